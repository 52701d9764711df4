"""The result tables of a run, as the tabs show them. Each is None where it has nothing to say."""

from collections.abc import Sequence
from functools import partial
from typing import NamedTuple

import numpy as np

from core.model.checker import completions
from core.model.plan import Plan
from core.report import listings
from core.report.colours import job_colours
from core.report.columns import Listing, Purpose, ResultColumn, ValueKind
from schedgui.document import Run
from schedgui.results.table import Field

# The start and end of each of a job's visits to one machine, and the job's release.
_Visits = tuple[tuple[tuple[int, int], ...], int]


class Tab(NamedTuple):
    """Rows are positions in a listing. Their `jobs` share the selection with the chart."""

    fields: Sequence[Field[int]] = ()
    rows: Sequence[int] = ()
    jobs: Sequence[Sequence[int]] = ()
    in_title: int = 0


def releases(run: Run) -> Tab:
    """Each job's times on every machine follow the release order's own columns."""
    plan, listing = run.plan, listings.releases(run.plan, run.schedule)
    tab = _tab(plan, listing)
    if len(run.schedule) == len(tab.rows):
        return tab
    text, widest = partial(_visits_text, plan), _widest_period(run)
    machines = [
        Field(name, partial(_visits, run, listing, machine), text, widest=widest)
        for machine, name in enumerate(plan.machines)
    ]
    return tab._replace(fields=[*tab.fields, *machines])


def machines(run: Run) -> Tab:
    return _tab(run.plan, listings.utilisation(run.plan, run.schedule))


def crews(run: Run) -> Tab | None:
    listing = listings.crew_loads(run.plan, run.schedule)
    return None if listing is None else _tab(run.plan, listing)


def deliveries(run: Run) -> Tab | None:
    """Late ones come first, and otherwise those that are complete first."""
    listing = listings.deliveries(run.plan, run.schedule)
    if listing is None:
        return None
    late, ends = listing.late, completions(run.plan, run.schedule)
    rows = sorted(listing.rows, key=lambda row: (not late[row], ends[row]))
    return _tab(run.plan, listing, sum(late))._replace(rows=rows)


def moves(run: Run) -> Tab | None:
    if run.before is None:
        return None
    listing = listings.moved(run.before.plan, run.before.schedule, run.plan, run.schedule)
    return _tab(run.plan, listing, len(listing.rows))


def violations(run: Run) -> Tab | None:
    found = run.violations
    return _tab(run.plan, listings.violations(run.plan, found), len(found)) if found else None


def _tab(plan: Plan, listing: Listing, in_title: int = 0) -> Tab:
    colours = job_colours(plan)

    def field(column: ResultColumn) -> Field[int]:
        is_name = column.purpose is Purpose.NAME
        warns = listing.late and (is_name or column.kind is ValueKind.LATENESS)
        return Field(
            column.title,
            column.values.__getitem__,
            None if column.kind is ValueKind.TEXT else column.text,
            (lambda row: colours[listing.jobs[row][0]]) if is_name else None,
            listing.late.__getitem__ if warns else None,
            max(map(str, column.values), key=len, default="") if is_name else "",
        )

    return Tab(list(map(field, listing.text_columns)), listing.rows, listing.jobs, in_title)


def _visits(run: Run, listing: Listing, machine: int, row: int) -> _Visits | None:
    schedule, job = run.schedule, listing.jobs[row][0]
    first, last = np.searchsorted(schedule.job, [job, job + 1])
    own = [at for at in range(first, last) if schedule.machine[at] == machine]
    periods = tuple((int(schedule.start[at]), int(schedule.end[at])) for at in own)
    return (periods, int(schedule.start[first])) if own else None


def _visits_text(plan: Plan, visits: _Visits) -> str:
    periods, release = visits
    return ", ".join(_period_text(plan, (*period, release)) for period in periods)


def _period_text(plan: Plan, period: tuple[int, int, int]) -> str:
    """A date is given only where it differs from the one before."""
    start, end, release = map(plan.clock.moment_text, period)
    return f"{_without_day_of(release, start)} – {_without_day_of(start, end)}"


def _widest_period(run: Run) -> str:
    """Room for a date is kept only if some job runs past midnight."""
    plan, schedule = run.plan, run.schedule

    def day(ticks: int) -> object:
        return (moment := plan.clock.moment(ticks)) and moment.date()

    firsts = np.unique(schedule.job, return_index=True)[1]
    ends = np.maximum.reduceat(schedule.end, firsts).tolist()
    spans = zip(schedule.start[firsts].tolist(), ends, strict=True)
    last = (schedule.makespan, schedule.makespan)
    start, end = next((span for span in spans if day(span[0]) != day(span[1])), last)
    visits = np.bincount(schedule.job * len(plan.machines) + schedule.machine).max()
    return _visits_text(plan, (((end, end),) * visits, start))


def _without_day_of(earlier: str, moment: str) -> str:
    day, _, time = moment.partition(" ")
    return time if time and earlier.startswith(day) else moment
