"""The File menu's commands for paper and pictures. They take only a checked, current schedule."""

import math
from collections.abc import Callable
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from core.sheets.writing import atomic_write
from schedgui.dialogs import messages, paths
from schedgui.document import Document
from schedgui.files.exporter import Exporter
from schedgui.gantt.canvas import Canvas
from schedgui.printing.booklet import Changes, Subject
from schedgui.printing.dialog import PrintDialog
from schedgui.printing.form import PrintForm
from schedgui.printing.picture import Picture
from schedgui.printing.tiling import Period
from schedgui.widgets import Keys, action


class PrintCommands(QObject):
    def __init__(
        self, window: QWidget, document: Document, exporter: Exporter, chart: Canvas
    ) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._exporter, self._chart = exporter, chart
        self.print = action(self, tr("&Print…"), self._preview, Keys.Print, "print")
        self.pdf = action(self, tr("Save as PD&F…"), lambda: self._preview(for_pdf=True))
        self.picture = action(self, tr("Save the &chart as a picture…"), self._save_picture)
        self.print_changes = action(
            self, tr("&Print the change list…"), self._preview_changes, None, "print"
        )
        self.all_actions = [self.print, self.print_changes, self.pdf, self.picture]
        # Without a schedule they stay enabled, so that they can say what is missing.
        document.replaced.connect(self._enable)
        self._enable(False)

    def _enable(self, enabled: bool = True) -> None:
        for each in self.all_actions:
            each.setEnabled(enabled)

    @property
    def _by_job(self) -> bool:
        return self._chart.shown is not None and self._chart.shown.by_job

    def _subject(self, refusal: str) -> Subject | None:
        document, result = self._document, self._exporter.fit_result(refusal)
        if result is None or document.run is None:
            return None
        issue, listing = document.issue_before(document.run), document.change_list()
        changes = Changes(listing, issue.time) if issue and listing and listing.rows else None
        return Subject(document.name, result, changes, document.run.frozen_end)

    def _preview(self, *, for_pdf: bool = False) -> None:
        if subject := self._subject(tr("There is no schedule to print.")):
            self._show(subject, for_pdf=for_pdf)

    def _preview_changes(self) -> None:
        refusal = tr("There is no change list to print.")
        if (subject := self._subject(refusal)) is None:
            return
        if subject.changes is not None:
            self._show(subject, only_changes=True)
        elif self._document.issued is None:
            advice = tr("The floor has had no other schedule. Print or export this one for it.")
            messages.warn(self._window, refusal, advice)
        else:
            messages.warn(self._window, refusal, tr("Nothing has changed for the floor."))

    def _show(self, subject: Subject, *, for_pdf: bool = False, only_changes: bool = False) -> None:
        """What has gone out on paper or as a PDF is what the floor last got."""
        run, in_view = self._document.run, self._period_in_view(subject.whole)
        form = PrintForm(subject, in_view, by_job=self._by_job, only_changes=only_changes)
        dialog = PrintDialog(self._window, form, partial(self._save_pdf, only_changes))
        (dialog.pdf_button if for_pdf else dialog.print_button).setDefault(True)
        if messages.run(dialog):
            self._document.issue(run)

    def _save_pdf(self, only_changes: bool, content: bytes) -> bool:
        stem = self._document.stem
        name = tr("{name} changes", name=stem) if only_changes else tr("{name} schedule", name=stem)
        return self._save(tr("Save as PDF"), name, {paths.PDF: lambda: content})

    def _save_picture(self) -> None:
        if subject := self._subject(tr("There is no chart to save.")):
            picture = Picture(subject, self._period_in_view(subject.whole), by_job=self._by_job)
            name = tr("{name} chart", name=self._document.stem)
            makers = {paths.PNG: picture.png, paths.SVG: picture.svg}
            self._save(tr("Save the chart as a picture"), name, makers)

    def _period_in_view(self, whole: Period) -> Period:
        view = self._chart.view
        begin, end = math.floor(view.begin), math.ceil(view.begin + view.span)
        period = Period(max(begin, whole.begin), min(end, whole.end))
        return whole if view.fitted or period.length <= 0 else period

    def _save(self, title: str, name: str, makers: dict[str, Callable[[], bytes]]) -> bool:
        """`makers` has the content for each suffix that is offered."""

        def write(path: Path) -> None:
            with atomic_write(path) as file:
                file.write(makers[path.suffix.lower()]())

        return self._exporter.write_as(title, name, list(makers), write)
