"""One worksheet, written from top to bottom."""

import unicodedata
from collections import defaultdict
from collections.abc import Callable, Iterable, Mapping, Sequence
from datetime import datetime
from functools import lru_cache
from typing import Any

from core.sheets.writing.printing import prepare_pages
from core.sheets.writing.rows import Placed, RowWriter, default_format
from core.sheets.writing.styles import PLAIN, Cell, Style, Value

MAX_ROWS = 1_048_576

# Widths count digits of the standard font.
_NARROWEST, _WIDEST, _PADDING = 4, 60, 2
_FILTER_BUTTON = 2
_BOLD = 1.1
_PIXELS_PER_DIGIT = 7
# Excel's limits on the note that it shows beside a selected cell.
_HINT_TITLE, _HINT_TEXT = 32, 255


class Sheet:
    """Rows and columns count from 0. A str is always written as text, never as a formula."""

    def __init__(self, worksheet: Any, format_of: Callable[[Style], Any]) -> None:
        self._sheet, self._format_of = worksheet, format_of
        self._writer = RowWriter(worksheet, format_of)
        self._needed: defaultdict[int, float] = defaultdict(float)
        self._fixed: dict[int, int] = {}
        self._column_styles: dict[int, Style] = {}
        self._page_breaks: list[int] = []
        self.rows = 0

    def append(
        self,
        cells: Iterable[Value | Cell] = (),
        style: Style = PLAIN,
        *,
        fit: bool = True,
        height: float | None = None,
    ) -> None:
        """Add a row. Without `fit` it does not widen its columns, which suits titles."""
        placed: list[Placed] = []
        column = 0
        for cell in cells:
            value, own, span = cell if isinstance(cell, Cell) else (cell, style, 1)
            placed.append((column, value, own, span))
            column += span
        if fit:
            self._widen(placed)
        self._writer.write(self.rows, placed, height, None)
        self.rows += 1

    def append_sparse(
        self, cells: Mapping[int, Cell], height: float, rest: Style | None = None
    ) -> None:
        """Add a row of cells by column, leaving all widths as they are."""
        placed = [(column, *cells[column]) for column in sorted(cells)]
        self._writer.write(self.rows, placed, height, rest)
        self.rows += 1

    def set_column(
        self, column: int, style: Style | None = None, pixels: int | None = None
    ) -> None:
        """Style the column's unwritten cells, or fix its width."""
        if style is not None:
            self._column_styles[column] = style
        if pixels is not None:
            self._fixed[column] = pixels

    def hint(self, rows: range, column: int, title: str, text: str) -> None:
        """Have Excel show our own help text while one of these cells is selected."""
        options = {
            "validate": "any",
            "input_title": title[:_HINT_TITLE],
            "input_message": text[:_HINT_TEXT],
        }
        self._sheet.data_validation(rows[0], column, rows[-1], column, options)

    def offer_choices(self, row: int, column: int, choices: Sequence[str]) -> None:
        options = {"validate": "list", "source": list(choices)}
        self._sheet.data_validation(row, column, row, column, options)

    def add_filter(self) -> None:
        """Put filter buttons in the first row, once every row has been added."""
        self._sheet.autofilter(0, 0, self.rows - 1, max(self._needed))
        for column in self._needed:
            self._needed[column] += _FILTER_BUTTON

    def hide(self) -> None:
        self._sheet.hide()

    def new_page(self) -> None:
        """Print the next row on a new page."""
        self._page_breaks.append(self.rows)

    def finish(
        self,
        header_rows: int = 1,
        label_columns: int = 1,
        *,
        together: int = 1,
        print_titles: range | None = None,
        gridlines: bool = True,
    ) -> None:
        """Fit the columns, freeze the headers and labels, and set up printing.

        Printed pages repeat the labels and the header rows, or else the rows `print_titles`.
        After the labels, each `together` columns stay on one page.
        """
        count = 1 + max([0, *self._needed, *self._fixed, *self._column_styles])
        widths = [self._pixels(column) for column in range(count)]
        for column, width in enumerate(widths):
            style = self._column_styles.get(column)
            self._sheet.set_column_pixels(column, column, width, style and self._format_of(style))
        self._sheet.freeze_panes(header_rows, label_columns)
        if not gridlines:
            self._sheet.hide_gridlines(2)
        # Names such as 007 are text on purpose.
        self._sheet.ignore_errors({"number_stored_as_text": f"A1:XFD{MAX_ROWS}"})
        titles = range(header_rows) if print_titles is None else print_titles
        prepare_pages(self._sheet, widths, titles, label_columns, together)
        self._sheet.set_h_pagebreaks(self._page_breaks)

    def _pixels(self, column: int) -> int:
        digits = min(max(self._needed[column], _NARROWEST), _WIDEST) + _PADDING
        return self._fixed.get(column) or round(digits * _PIXELS_PER_DIGIT)

    def _widen(self, placed: Iterable[Placed]) -> None:
        needed = self._needed
        for column, value, style, span in placed:
            width = (_width(value, style) * (_BOLD if style.bold else 1) + style.indent) / span
            if span > 1 or width > needed[column]:
                for each in range(column, column + span):
                    needed[each] = max(needed[each], width)


@lru_cache(maxsize=1 << 16)
def text_width(text: str) -> float:
    """Roughly how many digits would take the same room."""
    if text.isascii():
        return len(text) * (1.15 if text.isupper() else 1)
    return sum(2 if unicodedata.east_asian_width(each) in "WF" else 1.1 for each in text)


def _width(value: Value, style: Style) -> float:
    if value is None:
        return 0
    if isinstance(value, str):
        return text_width(value)
    if isinstance(value, int):
        return len(str(value))
    shown = style.number_format or default_format(value)
    if shown is None:
        return len(str(value))
    return len(shown) + (0 if isinstance(value, datetime) else len(f"{value:.0f}"))
