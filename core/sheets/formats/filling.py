"""Puts cells into a sheet, within the limits on its size."""

from core.sheets.formats.refusals import damaged
from core.sheets.grid import MAX_CELLS, Sheet

LAST_ROW, LAST_COLUMN = 2**20, 2**14


class Filler:
    """Once more than `room` cells are needed, the sheet is `too_large` and takes no more."""

    def __init__(self, sheet: Sheet, room: int = MAX_CELLS) -> None:
        self.sheet, self.room = sheet, room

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

    def give_up(self) -> None:
        """Mark the sheet as too large."""
        self.sheet.rows, self.sheet.too_large = [], True
        self.sheet.struck_cells.clear()
