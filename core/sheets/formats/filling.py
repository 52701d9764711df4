"""Puts cells into a sheet, within the limits on its size."""

from core.sheets.formats.refusals import damaged
from core.sheets.grid import MAX_CELLS, Area, Sheet

LAST_ROW, LAST_COLUMN = 2**20, 2**14


def count_of(text: str) -> int:
    """An index, or a number of rows or columns. Raises a ValueError for any other text."""
    if not 0 <= (count := int(text)) <= LAST_ROW * LAST_COLUMN:
        raise ValueError(text)
    return count


class Filler:
    """Once more than `room` cells are needed, the sheet is `too_large` and takes no more."""

    def __init__(self, sheet: Sheet, room: int = MAX_CELLS) -> None:
        self.sheet, self.room = sheet, room
        self.hidden_rows: list[range] = []
        self.hidden_columns: list[range] = []

    def next_sheet(self, name: str) -> "Filler":
        """The sheets share their room, since a few bytes can stand for millions of cells."""
        return Filler(Sheet(name), self.room)

    def put(self, row: int, column: int, text: str, is_struck: bool = False) -> None:
        """A cell that is given twice means that the file is damaged."""
        sheet = self.sheet
        if sheet.too_large:
            return
        if not (0 <= row < LAST_ROW and 0 <= column < LAST_COLUMN):
            raise damaged()
        while len(sheet.rows) <= row:
            sheet.rows.append([])
        cells = sheet.rows[row]
        if (missing := column + 1 - len(cells)) > 0:
            cells.extend([""] * missing)
            self.room -= missing
        elif cells[column]:
            raise damaged()
        cells[column] = text
        if is_struck and text.strip():
            sheet.struck_cells.add((row, column))
        if self.room < 0:
            self.give_up()

    def merge(self, area: Area) -> None:
        """An area of one cell is no merge."""
        if (area.top, area.left) != (area.bottom, area.right):
            bottom, right = min(area.bottom, LAST_ROW - 1), min(area.right, LAST_COLUMN - 1)
            self.sheet.merged.append(area._replace(bottom=bottom, right=right))

    def finish(self) -> Sheet:
        """The sheet, with those of the hidden rows and columns that lie among its cells."""
        sheet = self.sheet
        sheet.hidden_rows = _below(len(sheet.rows), self.hidden_rows)
        sheet.hidden_columns = _below(sheet.width, self.hidden_columns)
        self.room -= sum(not cells for cells in sheet.rows)
        return sheet

    def give_up(self) -> None:
        """Mark the sheet as too large."""
        self.sheet.rows, self.sheet.too_large = [], True
        self.sheet.struck_cells.clear()


def _below(end: int, stretches: list[range]) -> set[int]:
    return {each for stretch in stretches for each in range(stretch.start, min(stretch.stop, end))}
