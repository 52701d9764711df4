"""The result tables of a run, as the tabs show them. Each is None where it has nothing to say."""

from collections.abc import Sequence
from fractions import Fraction
from functools import cache, partial
from heapq import nlargest
from typing import NamedTuple

import numpy as np

from core.model.checker import completions
from core.model.plan import Plan
from core.model.translation import tr
from core.report import figures, listings
from core.report.colours import colouring
from core.report.columns import Listing, Purpose, ResultColumn, ValueKind
from schedgui.document import Run
from schedgui.gantt.choices import chosen_basis
from schedgui.gantt.times import spoken, when
from schedgui.results.table import Field

# The start and end of each of a job's visits to one machine, and the job's release.
_Visits = tuple[tuple[tuple[int, int], ...], int]
_AMOUNTS = (ValueKind.DURATION, ValueKind.LATENESS)
_AMOUNTS_MEASURED = 100


class Tab(NamedTuple):
    """Rows are positions in a listing. Their `jobs` share the selection with the chart."""

    fields: Sequence[Field[int]] = ()
    rows: Sequence[int] = ()
    jobs: Sequence[Sequence[int]] = ()
    in_title: int = 0


def releases(run: Run) -> Tab:
    """Each job's times on every machine follow the release order's own columns."""
    plan, listing = run.plan, listings.releases(run.plan, run.schedule)
    tab = _tab(run, listing)
    if len(run.schedule) == len(tab.rows):
        return tab
    text, widest = partial(_visits_text, plan), _widest_period(run)
    machines = [
        Field(name, partial(_visits, run, listing, machine), text, widest=widest)
        for machine, name in enumerate(plan.machines)
    ]
    return tab._replace(fields=[*tab.fields, *machines])


def machines(run: Run) -> Tab:
    """The last column is what makes a machine the bottleneck, where that is more than its work."""
    tab = _tab(run, listings.utilisation(run.plan, run.schedule))
    loads = figures.machine_loads(run.plan, run.schedule)
    if all(load.occupied == load.utilisation for load in loads):
        return tab
    heading = tr("With changeovers and stays")
    occupied: Field[int] = Field(heading, lambda row: loads[row].occupied, "{:.1%}".format)
    return tab._replace(fields=[*tab.fields, occupied])


def changeovers(run: Run) -> Tab | None:
    """The operations that need one, machine by machine."""
    if not run.plan.longest_changeover or run.result is None:
        return None
    listing = listings.work(run.plan, run.schedule)
    own = [each for each in listing.columns if each.purpose is Purpose.CHANGEOVER]
    rows = [row for row in listing.rows if own and own[0].values[row] is not None]
    return _tab(run, listing._replace(late=()), len(rows))._replace(rows=rows)


def crews(run: Run) -> Tab | None:
    listing = listings.crew_loads(run.plan, run.schedule)
    return None if listing is None else _tab(run, listing)


def deliveries(run: Run) -> Tab | None:
    """The latest come first, and then those on time, as they are complete."""
    listing = listings.deliveries(run.plan, run.schedule)
    if listing is None:
        return None
    late, ends = listing.late, completions(run.plan, run.schedule)
    delays = figures.lateness(run.plan, run.schedule)
    rows = sorted(listing.rows, key=lambda row: (-max(0, delays[row] or 0), ends[row]))
    return _tab(run, listing, sum(late))._replace(rows=rows)


def violations(run: Run) -> Tab | None:
    found = run.violations
    return _tab(run, listings.violations(run.plan, found), len(found)) if found else None


def _tab(run: Run, listing: Listing, in_title: int = 0) -> Tab:
    @cache
    def colours(basis: str | None) -> list[str]:
        return colouring(run.plan, run.schedule, basis).of_jobs(run.plan, run.schedule)

    def field(column: ResultColumn) -> Field[int]:
        is_name = column.purpose is Purpose.NAME
        warns = listing.late and (is_name or column.kind is ValueKind.LATENESS)
        return Field(
            column.title,
            column.values.__getitem__,
            None if column.kind is ValueKind.TEXT else spoken(column),
            (lambda row: colours(chosen_basis())[listing.jobs[row][0]]) if is_name else None,
            listing.late.__getitem__ if warns else None,
            _widest(column),
            column.text,
        )

    return Tab(list(map(field, listing.text_columns)), listing.rows, listing.jobs, in_title)


def _widest(column: ResultColumn) -> str:
    """The longest text of names and amounts, which the first and last rows may not hold."""
    if column.purpose is Purpose.NAME:
        return max(map(str, column.values), key=len, default="")
    if column.kind not in _AMOUNTS:
        return ""
    amounts = {each for each in column.values if isinstance(each, int | Fraction)}
    largest = nlargest(_AMOUNTS_MEASURED, amounts, key=lambda amount: max(amount, -amount))
    return max(map(column.text, largest), key=len, default="")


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
    start, end, release = period
    return f"{when(plan.clock, start, since=release)} – {when(plan.clock, end, since=start)}"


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
