"""Reads changeovers that are laid out as grids: a row for each From, a column for each To."""

import re
from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core.model.translation import tr
from core.sheets import words
from core.sheets.choices import Choices
from core.sheets.findings import Findings, listed
from core.sheets.grid import Position, Sheet
from core.sheets.layout.body import Body
from core.sheets.layout.cell_checks import check_cells
from core.sheets.layout.found import FoundTable
from core.sheets.layout.frame import Frame
from core.sheets.layout.machine_names import machines_in
from core.sheets.layout.spelling import Spelling
from core.sheets.timing import Timing, read_heading, split_amount, timing_named
from core.sheets.words import Content, content_of
from core.tables.cells import fold
from core.tables.draft import Table
from core.tables.rules.columns import CHANGEOVER_TABLE, CHANGEOVER_TIME, FROM_FAMILY, TO_FAMILY
from core.tables.rules.families import ANY_FAMILY
from core.tables.spec import Column, Kind

_CORNER_PARTS = re.compile(r"[/\\|→↓>,;\n]|\s+-\s+|\s{2,}")
_FROM, _TO = (
    {words.key(name) for name in (column.name, *column.aliases)}
    for column in (FROM_FAMILY, TO_FAMILY)
)
_ANY_SIDE = _FROM | _TO
_FORBIDDING = ("x", "×", "n/a")
_LABELS_WITHIN = 30


class _Grid(NamedTuple):
    """The headings are in the row `top`, and the rows' names in the column `left`."""

    top: int
    left: int
    rows: list[int]
    columns: list[int]


class _Entry(NamedTuple):
    """A row of the Changeovers table, and where each of its cells came from."""

    cells: tuple[str, ...]
    places: tuple[Position, ...]


def has_grid(sheet: Sheet) -> bool:
    return next(_grids(sheet), None) is not None


def read_grids(
    sheet: Sheet, machines: Sequence[str], choices: Choices, unit: str, findings: Findings
) -> FoundTable:
    """One grid, or several below each other, as the rows of the Changeovers table."""
    entries: list[_Entry] = []
    first_free = 0
    for grid in _grids(sheet):
        reader = _GridReader(sheet, grid, first_free, findings)
        entries += reader.entries(machines, choices, unit)
        first_free = grid.rows[-1] + 1
    for place in _filled(sheet, range(first_free, len(sheet.rows)))[:1]:
        findings.warn_at(sheet, place, tr("The cells below the grid were not read."))

    def origin(row: int | None, column: int | None) -> Position | None:
        return None if row is None else entries[row].places[column or 0]

    headers = Table.empty(CHANGEOVER_TABLE).headers
    rows = tuple(entry.cells for entry in entries)
    return FoundTable(sheet, Table(CHANGEOVER_TABLE.name, headers, rows), origin)


def _filled(sheet: Sheet, rows: range) -> list[Position]:
    return [(row, at) for row in rows for at, text in enumerate(sheet.rows[row]) if text.strip()]


def _sides(text: str) -> list[Column]:
    """From and To, in the order in which a label such as “From \\ To” has them."""
    keys = [words.key(part) for part in _CORNER_PARTS.split(text)]
    if not _ANY_SIDE.intersection(keys):
        keys = [words.key(part) for part in re.split(r"[\s-]+", text)]
        keys = keys if _ANY_SIDE.issuperset(keys) else []
    return [FROM_FAMILY if key in _FROM else TO_FAMILY for key in keys if key in _ANY_SIDE]


def _grids(sheet: Sheet) -> Iterator[_Grid]:
    top, tried = 0, 0
    while top < len(sheet.rows) and tried < _LABELS_WITHIN:
        found = (_grid_at(sheet, top, left) for left in _corners(sheet, top))
        grid = next(filter(None, found), None)
        if grid is None:
            top, tried = top + 1, tried + bool("".join(sheet.rows[top]).strip())
        else:
            yield grid
            top, tried = grid.rows[-1] + 1, 0


def _corners(sheet: Sheet, top: int) -> range:
    """The corner is empty, or the first cell of its row, or comes after a cell such as Machine."""
    filled = _filled(sheet, range(top, top + 1))
    return range(max(filled[0][1] - 1, 0), filled[0][1] + 2) if filled else range(0)


def _grid_at(sheet: Sheet, top: int, left: int) -> _Grid | None:
    columns = [at for _, at in _filled(sheet, range(top, top + 1)) if at > left]
    headings = [fold(sheet.text(top, at)) for at in columns]
    if not columns or any(words.key(heading) in _ANY_SIDE for heading in headings):
        return None
    rows = []
    for row in range(top + 1, len(sheet.rows)):
        cells = [fold(sheet.text(row, at)) for at in columns]
        is_title = _is_title(sheet, row, headings, left)
        if cells == headings or is_title or (any(cells) and not sheet.text(row, left).strip()):
            break
        if sheet.text(row, left).strip():
            rows.append(row)
    shared = {fold(sheet.text(row, left)) for row in rows}.intersection(headings)
    # A column of remarks beside the grid is no family.
    columns = [
        at
        for at, heading in zip(columns, headings, strict=True)
        if heading in shared
        or {content_of(sheet.text(row, at)) for row in rows} - {Content.EMPTY} != {Content.WORD}
    ]
    contents = [content_of(sheet.text(row, at)) for row in rows for at in columns]
    has_times = contents.count(Content.NUMBER) > contents.count(Content.WORD)
    is_square = 2 * len(shared) >= min(len(rows), len(columns)) and len(shared) > 1
    is_marked = len(_sides(sheet.text(top, left))) == 2
    return _Grid(top, left, rows, columns) if has_times and (is_square or is_marked) else None


def _is_title(sheet: Sheet, row: int, headings: Sequence[str], left: int) -> bool:
    """A lone text that is no family heads the next grid, or is a remark."""
    filled = _filled(sheet, range(row, row + 1))
    return len(filled) == 1 and fold(sheet.text(row, left)) not in (*headings, ANY_FAMILY)


class _GridReader:
    def __init__(self, sheet: Sheet, grid: _Grid, first_free: int, findings: Findings) -> None:
        self._sheet, self._grid, self._findings = sheet, grid, findings
        self._corner = (grid.top, grid.left)
        above = _filled(sheet, range(first_free, grid.top))
        beside = [(grid.top, at) for at in range(grid.left) if sheet.text(grid.top, at).strip()]
        self._labels = [self._corner, *beside, *reversed(above)]
        self._cells = [(row, at) for row in grid.rows for at in grid.columns]

    def entries(self, machines: Sequence[str], choices: Choices, unit: str) -> Iterator[_Entry]:
        sheet, grid = self._sheet, self._grid
        machine_of, is_turned = self._machines(machines), self._is_turned()
        times = self._spelt_times(choices, unit)
        self._question_gaps()
        for row, column in self._cells:
            time = times[row, column]
            sides = [(row, grid.left), (grid.top, column)][:: -1 if is_turned else 1]
            before, after = (sheet.text(*place).strip() for place in sides)
            if content_of(time) is Content.SKIP:
                time = "0"
            if not time or (
                split_amount(time)[0] == "0" and fold(before) == fold(after) != ANY_FAMILY
            ):
                continue
            machine, place = machine_of[row]
            yield _Entry((machine, before, after, time), (place, *sides, (row, column)))

    def _machines(self, machines: Sequence[str]) -> dict[int, tuple[str, Position]]:
        """For each row: the machine in a column before the names, or else in a title."""
        sheet, (top, left, rows, _) = self._sheet, self._grid
        known = set(map(fold, machines))
        is_column = left > 0 and (
            words.is_machine_heading(sheet.text(top, left - 1))
            or any(fold(sheet.text(row, left - 1)) in known for row in rows)
        )
        is_filled = is_column and sheet.text(rows[0], left - 1).strip()
        current = ("", self._corner) if is_filled else self._titled_machine(machines)
        found, unread = {}, []
        for row in rows:
            for _, at in _filled(sheet, range(row, row + 1)):
                if is_column and at == left - 1:
                    current = sheet.text(row, at).strip(), (row, at)
                elif at != left and at not in self._grid.columns:
                    unread += [] if _sides(sheet.text(row, at)) else [(row, at)]
            found[row] = current
        for place in unread[:1]:
            self._findings.warn_at(sheet, place, tr("The cells beside the grid were not read."))
        return found

    def _titled_machine(self, machines: Sequence[str]) -> tuple[str, Position]:
        for place in self._labels:
            title = fold(self._sheet.text(*place))
            if named := machines_in(title, machines):
                name = max(named, key=len)
                twin = re.search(rf"{re.escape(fold(name))}(#\d+)", title)
                name += twin[1] if twin else ""
                if not re.fullmatch(rf"(\w+ ?: ?)?{re.escape(fold(name))}", title):
                    text = tr("This grid was read as the changeovers of {name} alone.", name=name)
                    self._findings.warn_at(self._sheet, place, text)
                return name, place
        for place in self._labels:
            title = self._sheet.text(*place)
            if not _is_plain_title(title):
                text = tr(
                    "“{text}” names no machine of the line, so this grid holds for every machine.",
                    text=listed([title]),
                )
                self._findings.warn_at(self._sheet, place, text)
                break
        return "", self._corner

    def _is_turned(self) -> bool:
        """Whether the rows are the To. A corner names the rows first."""
        sheet, (top, left, rows, _) = self._sheet, self._grid
        beside = [(row, at) for row in (top, *rows) for at in range(left)]
        for place in (self._corner, *beside):
            if sides := _sides(sheet.text(*place)):
                return sides[0] is TO_FAMILY
        for place in self._labels:
            if place[1] > left and (sides := _sides(sheet.text(*place))):
                return sides == [FROM_FAMILY]
        times = self._times()
        if any(times.get(pair[::-1], time) != time for pair, time in times.items()):
            text = tr(
                "The rows were read as From, and the columns as To. "
                "Write From/To or To/From in this corner to settle it."
            )
            self._findings.warn_at(sheet, self._corner, text)
        return False

    def _times(self) -> dict[tuple[str, str], str]:
        sheet, grid = self._sheet, self._grid
        return {
            (fold(sheet.text(row, grid.left)), fold(sheet.text(grid.top, at))): fold(
                sheet.text(row, at)
            )
            for row, at in self._cells
        }

    def _spelt_times(self, choices: Choices, unit: str) -> dict[Position, str]:
        """The cells, checked and spelt as in any other table, in the unit that a label names."""
        sheet, (top, _, rows, columns) = self._sheet, self._grid
        lines = [top, *rows]
        cells = [[sheet.text(row, at) for at in columns] for row in lines]
        body = Body(Frame(sheet, cells, lines, columns), 1, self._findings)
        timing = self._timing()
        for field in body.fields:
            field.role, field.timing = CHANGEOVER_TIME.name, timing
        check_cells(body, body.fields, choices)
        spelling = Spelling(body, body.fields, choices, unit)
        return {
            (row, column): text
            for column, field in zip(columns, body.fields, strict=True)
            for row, text in zip(rows, spelling.rewritten(field, Kind.DURATION), strict=True)
        }

    def _timing(self) -> Timing:
        texts = [self._sheet.text(*place) for place in self._labels]
        below = _filled(self._sheet, range(self._grid.rows[-1] + 1, len(self._sheet.rows)))
        if len(below) == 1:  # a footnote, and not the next grid
            texts.append(self._sheet.text(*below[0]))
        texts.append(self._sheet.name)
        timings = (timing_named(text) or words.timing_mentioned(text) for text in texts)
        found = (read_heading(texts[0])[1], *filter(None, timings))
        return next((timing for timing in found if timing.unit), Timing())

    def _question_gaps(self) -> None:
        sheet, grid, findings = self._sheet, self._grid, self._findings
        crossed = [
            (row, at)
            for row, at in self._cells
            if fold(sheet.text(row, at)) in _FORBIDDING
            and fold(sheet.text(row, grid.left)) != fold(sheet.text(grid.top, at))
        ]
        for place in crossed[:1]:
            text = tr(
                "“{text}” was read as no changeover. To avoid a change, give it a long time.",
                text=sheet.text(*place).strip(),
            )
            findings.warn_at(sheet, place, text)
        times = self._times()
        backs = [times.get(pair[::-1]) for pair, time in times.items() if time and len({*pair}) > 1]
        if backs and set(backs) == {""}:
            text = tr("Half of the grid is empty, so those directions need no changeover.")
            findings.warn_at(sheet, self._corner, text)
        elif not any(ANY_FAMILY in pair for pair in times):
            gaps = [
                (row, at)
                for row, at in self._cells
                if not sheet.text(row, at).strip()
                and fold(sheet.text(row, grid.left)) != fold(sheet.text(grid.top, at))
            ]
            # Whoever writes 0 for no changeover has probably forgotten an empty cell.
            if gaps and "0" in times.values():
                text = tr("Empty cells of the grid, such as this one, were read as no changeover.")
                findings.warn_at(sheet, gaps[0], text)


def _is_plain_title(text: str) -> bool:
    """Whether a label says only what the grid is, as “Setup times (min)” and “From” do."""
    names = (CHANGEOVER_TABLE.name, *CHANGEOVER_TABLE.aliases, "family", "colour", "color", "time")
    rest = words.key(re.sub(r"\bin \w+$", "", fold(text)))
    for word in sorted({*map(words.key, names), "matrix", "grid", "table"}, key=len, reverse=True):
        rest = rest.replace(word, "")
    return (
        rest in ("", "s")
        or words.is_machine_heading(text)
        or bool(_sides(text) or words.unit_named(text))
    )
