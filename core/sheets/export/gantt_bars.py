"""A machine's or a crew's row of the Gantt sheet, as bars that cover whole columns."""

import re
from collections.abc import Iterable, Iterator, Sequence
from enum import IntEnum
from functools import cache
from itertools import groupby, pairwise
from typing import NamedTuple

from core.model.calendar import Calendar
from core.model.result import Result
from core.replan.interruptions import interruptions
from core.report import colours
from core.report.figures import late_jobs
from core.report.stretches import CrewUse
from core.sheets.export.cells import WARNING
from core.sheets.export.gantt_scale import Scale
from core.sheets.writing import Cell, Line, Style, text_width

SMALL = Style(size=8, edges="")
_OUTLINED = SMALL.but(edges="tb", edge_colour="#000000")
CLOSED = SMALL.but(fill=colours.CLOSED)
CHANGEOVER = _OUTLINED.but(fill=colours.CHANGEOVER, hatched=True)
PAUSE = SMALL.but(fill=colours.CLOSED, edges="tb", edge_colour="#000000", line=Line.HAIR)
CREW, FULL_CREW = (
    _OUTLINED.but(fill=colour, colour=colours.text_colour(colour))
    for colour in (colours.paler(colours.CREW), colours.CREW)
)
STAY_MARK = "→"
LATE_MARK, HIT_MARK = "!", "?"
HIT = _OUTLINED.but(bold=True, fill=WARNING.fill, line=Line.THICK)
PIXELS_PER_DIGIT = 6
# A shortened name begins with a word, or with at least two digits or ideographs.
# A load's number alone would name nothing.
_CUT = re.compile(r"(?!(?<=/)\d+$)(?:\b(?=\w)|(?=[\d\u3040-\u9fff]{2}))")
_LOAD = re.compile(r"(\D{2}.*)(/\d+)")


class Doing(IntEnum):
    """What a machine does for a job."""

    CHANGEOVER, WORK, PAUSE, STAY = range(4)


class Bar(NamedTuple):
    """Covers the columns from `first` up to, but without, `end`."""

    first: int
    end: int
    style: Style
    name: str = ""
    mark: str = ""


@cache
def job_style(colour: str, late: bool) -> Style:
    style = _OUTLINED.but(fill=colour, colour=colours.text_colour(colour))
    if late:
        return style.but(bold=True, line=Line.THICK, edge_colour=colours.LATE)
    return style


def operation_bars(result: Result, colouring: colours.Colouring) -> list[Bar]:
    """How each operation's bar looks, wherever it is."""
    plan, schedule = result.plan, result.schedule
    late, hit = late_jobs(plan, schedule), {each.job for each in interruptions(plan, schedule)}

    @cache
    def look(job: int, colour: int) -> Bar:
        if job in hit:
            return Bar(0, 0, HIT, plan.jobs[job], HIT_MARK)
        style = job_style(colouring.colours[colour], late[job])
        return Bar(0, 0, style, plan.jobs[job], LATE_MARK if late[job] else "")

    return list(map(look, schedule.job.tolist(), colouring.of_operation.tolist()))


@cache
def stay_style(colour: str | None) -> Style:
    return _OUTLINED.but(fill=colour and colours.paler(colour), line=Line.HAIR)


def background(calendar: Calendar, until: int, scale: Scale) -> Iterator[Bar]:
    for start, end in calendar.closed(0, until):
        yield Bar(max(0, scale.column(start)), scale.column(min(end, until)), CLOSED)


def work(stretches: Iterable[Sequence[int]], looks: Sequence[Bar], scale: Scale) -> Iterator[Bar]:
    """All that one machine does, side by side. Each is a `Doing`, operation, start and end.

    Work that is shorter than a column still gets one, unless that would misplace it by two.
    """
    free = 0
    for doing, operation, start, finish in stretches:
        wanted, look = scale.column(start), looks[operation]
        first = max(wanted, free)
        end = max(scale.column(finish), first + (doing == Doing.WORK and first - wanted < 2))
        if end <= first:
            continue
        if doing == Doing.WORK:
            yield look._replace(first=first, end=end)
        elif doing == Doing.STAY:
            yield Bar(first, end, stay_style(look.style.fill), STAY_MARK)
        else:
            yield Bar(first, end, PAUSE if doing == Doing.PAUSE else CHANGEOVER)
        free = end


def load(use: CrewUse, size: int, calendar: Calendar, scale: Scale) -> Iterator[Bar]:
    """The most of a crew that are in use in each column, in its working time."""
    most: dict[int, int] = {}
    for period, number in zip(pairwise(use.times.tolist()), use.load.tolist(), strict=False):
        for start, end in calendar.working(*period) if number else ():
            first = scale.column(start)
            for column in range(first, max(first + 1, scale.column(end))):
                most[column] = max(number, most.get(column, 0))
    runs = groupby(enumerate(most), lambda each: (each[1] - each[0], most[each[1]]))
    for (_, number), run in runs:
        columns = [column for _, column in run]
        yield Bar(columns[0], columns[-1] + 1, FULL_CREW if number >= size else CREW, str(number))


def cells(row: Iterable[Bar], scale: Scale) -> Iterator[tuple[int, Cell]]:
    """A label sits in its bar's first cell and runs on over the others, which are empty."""
    for bar in row:
        opening, inner, closing, alone = _empty_cells(bar.style)
        length = bar.end - bar.first
        label = _label(bar, (length * scale.pixels - 3) / PIXELS_PER_DIGIT)
        yield bar.first + 1, Cell(label, (opening if length > 1 else alone).style)
        for column in range(bar.first + 2, bar.end):
            yield column, inner
        if length > 1:
            yield bar.end, closing


@cache
def _empty_cells(style: Style) -> list[Cell]:
    """For a bar's beginning, middle and end, and for a bar of one column."""
    return [
        Cell(None, style.but(edges=style.edges and style.edges + sides))
        for sides in ("l", "", "r", "lr")
    ]


def _label(bar: Bar, room: float) -> str:
    """Names tend to differ at their ends, so a long one loses its beginning."""
    mark = bar.mark
    room -= len(mark) / 2
    name = " ".join(bar.name.split())
    if text_width(name) <= room:
        return mark + name
    for cut in _CUT.finditer(name, max(1, len(name) - int(room))):
        if text_width(name[cut.start() :]) + 1 <= room:
            return f"{mark}…{name[cut.start() :]}"
    if load := _LOAD.fullmatch(name):
        shortened = (f"{load[1][:length]}…{load[2]}" for length in range(int(room), 1, -1))
        return mark + next((each for each in shortened if text_width(each) <= room), "")
    return mark
