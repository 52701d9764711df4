"""Looks for what a cell's text does not show: errors, merges, hidden and missing cells."""

from bisect import bisect_left, bisect_right
from collections.abc import Collection

from core.model.translation import tr
from core.sheets.choices import IGNORE, NOTE, TIMES, Choices
from core.sheets.findings import listed
from core.sheets.grid import Broken, address, column_letters
from core.sheets.layout.body import Body, Field
from core.tables.cells import is_error_value


def check_cells(body: Body, numeric: Collection[Field], choices: Choices) -> None:
    used = [field for field in body.fields if field.role != IGNORE]
    for field in used:
        _check_broken(body, field)
    _resolve_merges(body, used, numeric)
    _check_short_rows(body)
    if choices.skip_hidden is None:
        _mention_hidden(body, used)
    _mention_struck(body, used)


def _check_broken(body: Body, field: Field) -> None:
    is_text_file = bool(body.frame.sheet.separator)

    def is_broken(text: str) -> bool:
        """A text file shows an error only by its spelling."""
        return isinstance(text, Broken) or (is_text_file and "#" in text and is_error_value(text))

    if is_broken(field.heading):
        body.stop(field, Broken(field.heading).cause)
    for row, text in zip(body.rows, field.texts, strict=True):
        if is_broken(text):
            if field.role == NOTE:
                body.warn_cell(row, field.index, Broken(text).cause)
                return
            body.stop_cell(row, field.index, Broken(text).cause)


def _resolve_merges(body: Body, used: list[Field], numeric: Collection[Field]) -> None:
    """A name merged over several rows holds for each. A merged time could mean anything."""
    frame = body.frame
    lines = [frame.lines[row] for row in body.rows]
    for area in frame.sheet.merged:
        top, left, bottom, right = area
        if frame.turned:
            top, left, bottom, right = left, top, right, bottom
        rows = range(bisect_left(lines, top), bisect_right(lines, bottom))
        fields = [field for field in used if left <= frame.fields[field.index] <= right]
        if not rows or (top, left) == (bottom, right):
            continue
        if any(field in numeric for field in fields) and (len(rows) > 1 or len(fields) > 1):
            cause = tr("The cells {range} are merged. Give each its own value.", range=area)
            body.findings.stop(frame.sheet, (area.top, area.left), cause)
        elif fields:
            for at in rows:
                fields[0].texts[at] = frame.sheet.text(area.top, area.left)


def _check_short_rows(body: Body) -> None:
    """A text file has a separator even for an empty cell, so a short row may have been cut off."""
    frame, machines = body.frame, body.having(TIMES)
    if not frame.sheet.separator or not machines or not body.rows:
        return
    if frame.turned:
        ends = [frame.position(body.rows[-1], field.index) for field in machines]
    else:
        ends = [frame.position(row, machines[-1].index) for row in body.rows]
    if short := [row + 1 for row, column in ends if len(frame.sheet.rows[row]) <= column]:
        body.findings.warn(
            tr(
                "Some rows end early, and their missing times were read as skips: {rows}",
                rows=listed(short),
            )
        )


def _mention_hidden(body: Body, used: list[Field]) -> None:
    frame, sheet = body.frame, body.frame.sheet
    rows = {frame.lines[row] for row in body.rows}
    columns = {frame.fields[field.index] for field in used if field.role != NOTE and field.filled}
    if frame.turned:
        rows, columns = columns, rows
    if hidden := sorted(rows & sheet.hidden_rows):
        names = listed([row + 1 for row in hidden])
        text = tr("Hidden or filtered rows were read like the others: {rows}", rows=names)
        body.findings.warn_at(sheet, None, text)
    if hidden := sorted(columns & sheet.hidden_columns):
        names = listed([column_letters(column) for column in hidden])
        text = tr("Hidden columns were read like the others: {columns}", columns=names)
        body.findings.warn_at(sheet, None, text)


def _mention_struck(body: Body, used: list[Field]) -> None:
    """Planners strike through what is cancelled or done, and sometimes only to tick it off."""
    frame, sheet = body.frame, body.frame.sheet
    columns = [field.index for field in used if field.role != NOTE]
    firsts = []
    for row in [*range(body.header_size), *body.rows] if sheet.struck_cells else ():
        cells = (frame.position(row, column) for column in columns)
        firsts += [cell for cell in cells if cell in sheet.struck_cells][:1]
    if firsts:
        text = tr(
            "Cells that are struck through were read like the others: {places}. "
            "Empty them if they no longer count.",
            places=listed([address(*cell) for cell in firsts]),
        )
        body.findings.warn_at(sheet, firsts[0], text)
