"""The releases that the machines' working times leave open to a job."""

from collections.abc import Callable, Iterable, Sequence
from functools import cache
from itertools import islice

from core.errors import NoScheduleError
from core.nowait.plan import LinePlan, Visit
from core.nowait.rules.spans import Span, fitting_releases, intersection
from core.text import tr

_MOST_REASONS = 10

# The spans in which a machine is free, given the machine and a stretch of time.
FreeTime = Callable[[int, int, int], Sequence[Span]]


def open_releases(visits: Sequence[Visit], free: FreeTime, since: int, until: int) -> list[Span]:
    """The releases from `since` to `until` at which each visit finds one of its machines free."""
    releases = [(since, until)] if since < until else []
    for _, offset, duration, machines in visits:
        spans = (
            span
            for machine in machines
            for span in free(machine, since + offset, until + offset + duration)
        )
        releases = intersection(releases, fitting_releases(spans, offset, duration))
    return releases


def working_time(plan: LinePlan) -> FreeTime:
    return lambda machine, since, until: plan.calendar(machine).working(since, until)


def require_shifts_to_fit(plan: LinePlan) -> None:
    """Name every unpinned job that fits into no week, however empty the line is."""
    if not plan.week:
        return
    # A job that is shorter than a period in which all machines work is sure to fit.
    together = [(0, 2 * plan.week)]
    for calendar in {calendar.weekly for calendar in plan.calendars}:
        together = intersection(together, calendar.working(0, 2 * plan.week))
    safe = max((end - start for start, end in together), default=0)
    doubtful = (plan.totals > safe).nonzero()[0].tolist()
    weekly = cache(lambda machine: plan.calendar(machine).weekly.working(0, 3 * plan.week))
    reasons = (_misfit(plan, job, weekly) for job in doubtful if plan.pinned_start(job) is None)
    raise_reasons(filter(None, reasons))


def raise_reasons(reasons: Iterable[str]) -> None:
    """Say why no schedule exists, if there is any reason."""
    first = list(islice(reasons, _MOST_REASONS))
    if first:
        raise NoScheduleError("\n".join([tr("No schedule exists."), *first]))


def _misfit(plan: LinePlan, job: int, weekly: Callable[[int], list[Span]]) -> str | None:
    releases = [(0, plan.week)]
    passed = []
    for stage, offset, duration, machines in plan.visits(job):
        periods = [plan.calendar(machine).longest_period for machine in machines]
        if None in periods:
            continue
        longest = max(filter(None, periods))
        if duration > longest:
            return tr(
                "{job} needs {needed} on {machine}, whose longest working period is {longest}.",
                job=plan.jobs[job],
                needed=plan.clock.duration_text(duration),
                machine=plan.stage_name(stage),
                longest=plan.clock.duration_text(longest),
            )
        spans = (span for machine in machines for span in weekly(machine))
        releases = intersection(releases, fitting_releases(spans, offset % plan.week, duration))
        passed.append(plan.stage_name(stage))
        if not releases:
            return tr(
                "{job} cannot pass {machines} within their shifts without waiting in between.",
                job=plan.jobs[job],
                machines=", ".join(passed),
            )
    return None
