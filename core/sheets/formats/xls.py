"""The workbooks of Excel 97 to 2003."""

import io
from typing import Any

from core.model.translation import tr
from core.sheets.formats import foreign, stored
from core.sheets.formats.refusals import damaged, password_protected
from core.sheets.grid import Area, Book, Broken, Progress, Sheet

_CONTAINER = b"\xd0\xcf\x11\xe0"
# The oldest kinds, which simple exports still write, have no container.
_BARE_RECORDS = (b"\x09\x00\x04\x00", b"\x09\x02\x06\x00", b"\x09\x04\x06\x00", b"\x09\x08")
# An .xlsx with a password is wrapped in the same container as an .xls.
_ENCRYPTED = "EncryptedPackage".encode("utf-16-le")


def is_xls(content: bytes) -> bool:
    """Other Office files of that time begin in the same way."""
    return content.startswith((_CONTAINER, *_BARE_RECORDS))


def read_xls(content: bytes, progress: Progress) -> Book:
    import xlrd  # only this format needs it

    if _ENCRYPTED in content:
        raise password_protected()
    progress(0)
    try:
        workbook = xlrd.open_workbook(
            file_contents=content, formatting_info=True, ragged_rows=True, logfile=io.StringIO()
        )
        styles = [_style(workbook, style) for style in workbook.xf_list] or [stored.PLAIN]
        sheets = tuple(_sheet(source, styles) for source in workbook.sheets())
    except Exception as error:  # xlrd meets damage with errors of every type
        if content.startswith(_BARE_RECORDS):
            raise foreign.unreadable(foreign.EARLY_EXCEL) from error
        if other := foreign.format_of_container(content):
            raise foreign.unreadable(other) from error
        raise (password_protected() if "encrypted" in str(error) else damaged()) from error
    progress(1)
    warnings = map(_empty_formulas, workbook.sheets(), sheets)
    return Book(sheets, tuple(filter(None, warnings)), has_extras=True)


def _style(workbook: Any, style: Any) -> stored.Style:
    key, fonts = style.format_key, workbook.font_list
    own = workbook.format_map[key].format_str if key in workbook.format_map else ""
    return stored.Style(
        stored.renderer(stored.BUILT_IN_FORMATS.get(key) or own or "", bool(workbook.datemode)),
        style.font_index < len(fonts) and bool(fonts[style.font_index].struck_out),
    )


def _sheet(source: Any, styles: list[stored.Style]) -> Sheet:
    import xlrd

    def text(cell: Any) -> str:
        if cell.ctype in (xlrd.XL_CELL_NUMBER, xlrd.XL_CELL_DATE):
            return styles[cell.xf_index].render(float(cell.value))
        if cell.ctype == xlrd.XL_CELL_ERROR:
            return Broken(xlrd.error_text_from_code.get(cell.value, "#VALUE!"))
        if cell.ctype == xlrd.XL_CELL_BOOLEAN:
            return "TRUE" if cell.value else "FALSE"
        return str(cell.value)

    struck = {index for index, style in enumerate(styles) if style.is_struck}
    return Sheet(
        source.name,
        [list(map(text, row)) for row in source.get_rows()],
        [Area(top, left, end - 1, beyond - 1) for top, end, left, beyond in source.merged_cells],
        {row for row, info in source.rowinfo_map.items() if info.hidden},
        {column for column, info in source.colinfo_map.items() if info.hidden},
        hidden=bool(source.visibility),
        struck_cells={
            (row, column)
            for row, cells in enumerate(source.get_rows() if struck else ())
            for column, cell in enumerate(cells)
            if cell.xf_index in struck and text(cell).strip()
        },
    )


def _empty_formulas(source: Any, sheet: Sheet) -> str | None:
    """This format stores a formula that was never worked out like one whose result is empty."""
    import xlrd

    for row, cells in enumerate(sheet.rows):
        for column, text in enumerate(cells):
            if not text and source.cell_type(row, column) == xlrd.XL_CELL_TEXT:
                return tr(
                    "Formulas without a result, the first in {place}, were read as empty cells.",
                    place=sheet.place(row, column),
                )
    return None
