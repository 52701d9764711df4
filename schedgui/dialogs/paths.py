"""Asks for a file to read or write, beginning in the folder that was used last."""

import os
from collections.abc import Sequence
from pathlib import Path

from PySide6.QtCore import QDir, QSettings, QStandardPaths
from PySide6.QtWidgets import QFileDialog, QWidget

from core.model.translation import phrase, tr
from schedgui.dialogs import messages

WORKBOOK, CSV, PDF, PNG, SVG = ".xlsx", ".csv", ".pdf", ".png", ".svg"

_LAST_FOLDER = "files/folder"
_READABLE = (
    "*.xlsx *.xlsm *.xltx *.xls *.ods *.fods *.csv *.tsv *.txt *.xml *.htm *.html *.mht *.mhtml"
)
_FILTERS = {
    WORKBOOK: phrase("Excel workbook (*.xlsx)"),
    CSV: phrase("CSV table (*.csv)"),
    PDF: phrase("PDF document (*.pdf)"),
    PNG: phrase("PNG picture (*.png)"),
    SVG: phrase("SVG drawing (*.svg)"),
}


def ask_source(parent: QWidget, title: str) -> Path | None:
    return _chosen(_source_dialog(parent, title, QFileDialog.FileMode.ExistingFile))


def ask_sources(parent: QWidget, title: str) -> list[Path]:
    """Several may be chosen, such as an order list and its routes."""
    dialog = _source_dialog(parent, title, QFileDialog.FileMode.ExistingFiles)
    return list(map(Path, dialog.selectedFiles())) if _chosen(dialog) else []


def _source_dialog(parent: QWidget, title: str, mode: QFileDialog.FileMode) -> QFileDialog:
    dialog = QFileDialog(parent, title, str(last_folder()))
    dialog.setFileMode(mode)
    spreadsheets = tr("Spreadsheets ({patterns})", patterns=_READABLE)
    dialog.setNameFilters([spreadsheets, tr("All files (*)")])
    return dialog


def ask_destination(
    parent: QWidget, title: str, suggestion: Path, suffixes: Sequence[str] = (WORKBOOK,)
) -> Path | None:
    """A path with one of the suffixes. The planner has agreed to replace it if it exists."""
    filters = {tr(_FILTERS[suffix]): suffix for suffix in suffixes}
    dialog = QFileDialog(parent, title, str(suggestion.parent))
    dialog.setAcceptMode(QFileDialog.AcceptMode.AcceptSave)
    dialog.setNameFilters(list(filters))
    dialog.setDefaultSuffix(suffixes[0])
    dialog.selectFile(suggestion.name)
    dialog.filterSelected.connect(lambda chosen: dialog.setDefaultSuffix(filters[chosen]))
    path = _chosen(dialog)
    if path is None or path.suffix.lower() in suffixes:
        return path
    # In a name such as "Week 3.1", the dialog takes the end for a suffix.
    path = path.with_name(f"{path.name}.{dialog.defaultSuffix()}")
    question = tr("“{name}” already exists. Replace it?", name=path.name)
    if path.exists() and not messages.ask(parent, question, "", {tr("&Replace"): True}):
        return None
    return path


def last_folder() -> Path:
    documents = QStandardPaths.writableLocation(QStandardPaths.StandardLocation.DocumentsLocation)
    # A dialog would offer the name of a missing folder as that of a file.
    folders = (str(QSettings().value(_LAST_FOLDER, documents)), documents)
    return Path(next(filter(os.path.isdir, folders), QDir.homePath()))


def _chosen(dialog: QFileDialog) -> Path | None:
    if not messages.run(dialog):
        return None
    path = Path(dialog.selectedFiles()[0])
    QSettings().setValue(_LAST_FOLDER, str(path.parent))
    return path
