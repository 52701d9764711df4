"""Finds a schedule's table in a book, and says which of its columns hold what."""

import re
from collections.abc import Sequence
from dataclasses import dataclass
from itertools import pairwise
from typing import NamedTuple

from core.errors import Fault, InputError
from core.model.translation import tr
from core.sheets.export import release_times
from core.sheets.grid import Book, Position, Sheet
from core.sheets.words import (
    Content,
    content_of,
    is_item_heading,
    is_job_heading,
    is_machine_heading,
    is_time_heading,
    key,
)

SAVED_SHEET = "Schedule"

_ROWS_SEARCHED = 60
_START = r"(?:start(?:s|ing)?|begin|開始|开始)(?: ?time|時間|时间)?"
_FINISH = r"(?:finish(?:es|ing)?|end|completion|結束|结束|完成|完工)(?: ?time|時間|时间)?"
_LEAVES = r"leaves|離開|离开"
_STEP = r"(?:step|op|operation)(?: ?no| number)?|工序|步驟|步骤"


class Pair(NamedTuple):
    """The columns of Start and Finish, and the machine that heads them, unless each row names one.

    A third column may say when the job `leaves` the machine.
    """

    start: int
    finish: int
    machine: str = ""
    heading: Position | None = None
    leaves: int | None = None

    @property
    def columns(self) -> tuple[int, ...]:
        return (self.start, self.finish, *([] if self.leaves is None else [self.leaves]))


@dataclass(frozen=True)
class Layout:
    """With a `machine_column`, the table is a list of operations; otherwise a row is a job."""

    sheet: Sheet
    header: int
    job_column: int
    pairs: tuple[Pair, ...]
    machine_column: int | None = None
    step_column: int | None = None

    @property
    def time_columns(self) -> set[int]:
        return {column for pair in self.pairs for column in pair.columns}


def is_schedule(book: Book) -> bool:
    """Whether the book holds starts and finishes, and not a list of how long each job takes."""
    return any(not _has_job_times(layout) for layout in filter(None, map(layout_of, book.sheets)))


def _has_job_times(layout: Layout) -> bool:
    """A job table may have a start and a finish of its own, beside its times."""
    sheet = layout.sheet
    if layout.machine_column is not None:
        return any(map(is_time_heading, sheet.rows[layout.header]))
    others = set(range(len(sheet.rows[layout.header]))) - {layout.job_column, *layout.time_columns}
    rows = range(layout.header + 1, layout.header + _ROWS_SEARCHED)
    numeric = sum(
        any(content_of(sheet.text(row, column)) is Content.NUMBER for row in rows)
        for column in others
    )
    return sheet.name != release_times.NAME and numeric > 2 * (len(layout.pairs) - 1)


def find_layout(book: Book) -> Layout:
    """An export's Release times decide, even if they are unreadable: edits are made there."""
    named = book.sheet(release_times.NAME) or book.sheet(SAVED_SHEET)
    if named is not None and named.too_large:
        raise InputError(tr("The sheet {name} is too large to be read.", name=named.name))
    layouts = list(filter(None, map(layout_of, [named] if named else book.sheets)))
    if not layouts:
        cause = tr(
            "No schedule was found. It needs a row for each job, and the headings Start and "
            "Finish under each machine's name; or the columns Job, Machine, Start and Finish."
        )
        raise InputError([Fault(cause, named.name if named else "")])
    if len(layouts) > 1:
        raise InputError(
            tr(
                "Several sheets hold a schedule: {names}. Rename the right one “{name}”.",
                names=", ".join(layout.sheet.name for layout in layouts),
                name=release_times.NAME,
            )
        )
    return layouts[0]


def layout_of(sheet: Sheet) -> Layout | None:
    for header, cells in enumerate(sheet.rows[:_ROWS_SEARCHED]):
        starts, finishes = _headed(cells, _START), _headed(cells, _FINISH)
        pairs = _pairs_under_names(sheet, header, starts, finishes)
        if len(pairs) < 2 and (listed := _as_list(sheet, header, starts, finishes)):
            return listed
        pairs = pairs or _pairs_with_names(header, cells)
        if pairs and pairs[0].start > 0:
            return Layout(sheet, header, _job_column(sheet, header, pairs[0].start), tuple(pairs))
    return None


def is_time_mark(heading: str) -> bool:
    return bool(re.fullmatch(f"{_START}|{_FINISH}", key(heading)))


def _headed(cells: Sequence[str], word: str) -> list[int]:
    return [column for column, text in enumerate(cells) if text and re.fullmatch(word, key(text))]


def _pairs_under_names(
    sheet: Sheet, header: int, starts: list[int], finishes: list[int]
) -> list[Pair]:
    """As in the thesis: a machine's name, and Start and Finish in the row below it."""
    pairs, stays = [], _headed(sheet.rows[header], _LEAVES)
    for start in starts if header else ():
        named = [at for at in (start, start + 1) if sheet.text(header - 1, at).strip()]
        if named and start + 1 in finishes:
            heading = (header - 1, named[0])
            leaves = start + 2 if start + 2 in stays else None
            pairs.append(Pair(start, start + 1, sheet.text(*heading), heading, leaves))
    return pairs


def _pairs_with_names(header: int, cells: Sequence[str]) -> list[Pair]:
    """Headings in one row, such as “M1 Start” and “M1 Finish”."""
    pairs = []
    for column, (left, right) in enumerate(pairwise(cells)):
        name = _name_beside(_START, left)
        if name and name == _name_beside(_FINISH, right):
            pairs.append(Pair(column, column + 1, name, (header, column)))
    # A lone pair, such as “Planned start” and “Planned end”, names no machine.
    return pairs if len(pairs) > 1 else []


def _name_beside(word: str, heading: str) -> str | None:
    pattern = rf"(.+?)[ _:-]*{word}|{word}[ _:-]+(.+)"
    match = re.fullmatch(pattern, heading.strip()[:200], re.IGNORECASE)
    return match and (match[1] or match[2])


def _as_list(sheet: Sheet, header: int, starts: list[int], finishes: list[int]) -> Layout | None:
    if len(starts) != 1 or len(finishes) != 1:
        return None
    cells = sheet.rows[header]
    jobs = [column for column, text in enumerate(cells) if is_job_heading(text)]
    machines = [column for column, text in enumerate(cells) if is_machine_heading(text)]
    if not (jobs and machines):
        return None
    pair = Pair(starts[0], finishes[0], leaves=next(iter(_headed(cells, _LEAVES)), None))
    steps = (column for column in _headed(cells, _STEP) if column not in (jobs[0], machines[0]))
    return Layout(sheet, header, jobs[0], (pair,), machines[0], next(steps, None))


def _job_column(sheet: Sheet, header: int, first_time: int) -> int:
    """The column headed Job or the like; failing that, the first with anything in it."""
    columns, rows = range(first_time), (header, max(header - 1, 0))
    for heads_jobs in (is_job_heading, is_item_heading):
        for column in columns:
            if any(heads_jobs(sheet.text(row, column)) for row in rows):
                return column
    return next((column for column in columns if sheet.text(header + 1, column).strip()), 0)
