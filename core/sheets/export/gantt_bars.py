"""A machine's row of the Gantt sheet, as bars that cover whole columns."""

from collections.abc import Iterator, Sequence
from typing import NamedTuple

from core import colours
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Operation
from core.sheets.export import parts
from core.sheets.export.gantt_scale import Scale
from core.sheets.export.machine_lists import changeovers
from core.sheets.writing import Style

SMALL = Style(size=8, edges="")
CLOSED = SMALL.but(fill=colours.CLOSED)
CHANGEOVER = SMALL.but(fill=colours.CHANGEOVER, hatched=True)
LATE_MARK = "!"


class Bar(NamedTuple):
    """Covers the columns from `first` up to, but without, `end`."""

    first: int
    end: int
    style: Style
    label: str = ""
    late: bool = False


def job_style(colour: str, late: bool) -> Style:
    style = SMALL.but(fill=colour, colour=colours.text_colour(colour), edges="tb")
    if late:
        return style.but(bold=True, thick=True, edge_colour=colours.LATE)
    return style.but(edge_colour="#404040")


def job_bars(result: Result) -> list[Bar]:
    """How each job's bars look, wherever they are."""
    done = parts.completion_by_job(result)
    looks = zip(result.plan.jobs, colours.job_colours(result.plan), strict=True)
    return [
        Bar(0, 0, job_style(colour, done[job].late), name, done[job].late)
        for job, (name, colour) in enumerate(looks)
    ]


def background(plan: Plan, machine: int, until: int, scale: Scale) -> Iterator[Bar]:
    for start, end in plan.closed_periods(machine, until):
        yield Bar(max(0, scale.column(start)), scale.column(min(end, until)), CLOSED)


def work(
    plan: Plan, operations: Sequence[Operation], looks: Sequence[Bar], scale: Scale
) -> Iterator[Bar]:
    """One machine's changeovers and operations, side by side.

    An operation shorter than a column still gets one, unless that would misplace it by two.
    """
    free = 0
    for operation, changeover in zip(operations, changeovers(plan, operations), strict=True):
        wanted = scale.column(operation.start)
        first = max(wanted, free)
        end = max(scale.column(operation.end), first + (first - wanted < 2))
        if end <= first:
            continue
        if changeover:
            yield Bar(max(free, scale.column(operation.start - changeover)), first, CHANGEOVER)
        yield Bar(first, end, *looks[operation.job][2:])
        free = end
