"""Tells a workbook that we wrote, and may replace, from one with somebody's work in it."""

import re
import zlib
from collections.abc import Collection
from pathlib import Path
from zipfile import BadZipFile, ZipFile

from defusedxml import ElementTree

from core.model.limits import MAX_UNPACKED_BYTES
from core.model.translation import tr
from core.sheets.sharing import open_shared
from core.sheets.writing import WriteError

_ADDED_PART = re.compile(r"xl/(charts|chartsheets|media|pivot|comments|threadedComments|vba)")
_FORMULA = re.compile(rb"<(\w+:)?f[ >/]")
# A table too long for one sheet goes on in "Name (2)".
_CONTINUED = re.compile(r"(.*) \(\d+\)")
_UNREADABLE = (OSError, BadZipFile, KeyError, ValueError, SyntaxError, RuntimeError, EOFError)


def require_own_workbook(
    path: Path, sheet_names: Collection[str], optional: Collection[str] = ()
) -> None:
    """Refuse an existing workbook, unless it has just these sheets and nothing was added.

    It need not have those that are `optional`.
    """
    try:
        if not path.exists() or path.stat().st_size == 0:
            return
        with open_shared(path) as file, ZipFile(file) as archive:
            own = _has_just(archive, sheet_names, optional) and not _has_additions(archive)
    except (*_UNREADABLE, zlib.error):
        own = False
    if not own:
        cause = tr("It holds other work, which would be lost. Choose another name.")
        raise WriteError(path, cause)


def _has_just(archive: ZipFile, sheet_names: Collection[str], optional: Collection[str]) -> bool:
    if any(part.file_size > 4 * MAX_UNPACKED_BYTES for part in archive.infolist()):
        return False
    root = ElementTree.fromstring(archive.read("xl/workbook.xml"))
    names = [sheet.get("name", "") for sheet in root.iterfind(".//{*}sheet")]
    return {_CONTINUED.sub(r"\1", name) for name in names} | {*optional} == set(sheet_names)


def _has_additions(archive: ZipFile) -> bool:
    return any(
        _ADDED_PART.match(name)
        or (name.startswith("xl/worksheets/") and _has_formula(archive, name))
        for name in archive.namelist()
    )


def _has_formula(archive: ZipFile, name: str) -> bool:
    with archive.open(name) as part:
        tail = b""
        while block := part.read(1 << 20):
            if _FORMULA.search(tail + block):
                return True
            tail = block[-16:]
    return False
