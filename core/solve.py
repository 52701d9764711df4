"""The one way from a plan to a checked result."""

from collections.abc import Callable, Sequence
from contextlib import suppress
from dataclasses import replace
from time import perf_counter

from core.engine import bounds
from core.engine.goal import candidate_of
from core.errors import Fault, InputError, NoScheduleError, SolverError
from core.model.checker import check, evaluate
from core.model.matching import numbered
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.translation import tr
from core.search.lazy import Lazy
from core.search.search import Candidate, Progress, Search, Settings
from core.shops.catalog import shop_named
from core.shops.declaration import Shop

_MEANWHILE = Lazy("core.engine.meanwhile:improve_order")


def solve(
    plan: Plan,
    method: str = "auto",
    settings: Settings | None = None,
    *,
    start: Schedule | None = None,
    stop: Callable[[], bool] | None = None,
    on_progress: Callable[[Progress], None] | None = None,
) -> Result:
    """Search until a limit is reached, `stop()` is true, or the best schedule is proven.

    The result has passed the checker. Raises an InputError if the method cannot take the plan, and
    a NoScheduleError if there is no schedule to return.

    Args:
        plan: What to schedule.
        method: "auto", "exact", or one of the methods of the plan's shop.
        settings: The limits, the seed and the threads.
        start: A schedule to continue from. It may break rules, and then only guides the search.
        stop: Is asked every few milliseconds, from any of the search's threads.
        on_progress: Is given a `Progress` after each iteration and each improvement, from any of
            those threads. The search's clock stands still meanwhile.
    """
    shop = _shop_of(plan)
    chosen = shop.method_for(method, plan)
    settings = settings or Settings()
    # An iteration limit replaces the default time limit, or the run could not be repeated.
    if settings.time_limit is None and settings.iterations is None:
        settings = replace(settings, time_limit=chosen.time_limit)
    timetable, *_, run = (each.load() for each in shop.kernels_for(chosen, plan))

    start = start if chosen.continues and _has_every_job(plan, start) else None
    search = Search(settings, start=start, stop=stop, on_progress=on_progress)
    search.raise_bound(_lower_bound(plan))
    baseline = None
    if len(plan.jobs) <= shop.most_jobs_in_baseline:
        with suppress(NoScheduleError):
            listed = timetable(plan, range(len(plan.jobs)), lambda: search.stopped)
            baseline = None if listed is None else candidate_of(plan, listed)
    if start is not None and not check(plan, start):
        search.offer(candidate_of(plan, start))
    if baseline is not None and method in ("auto", "exact"):
        search.offer(baseline)
    run(plan, search)
    return _result(plan, search, method, baseline)


def solve_meanwhile(
    plan: Plan,
    start: Schedule | None,
    stop: Callable[[], bool],
    on_progress: Callable[[Progress], None],
) -> Result:
    """A modest search until `stop()`, which compiles nothing. Each best is checked at once."""
    checked = None

    def report(progress: Progress) -> None:
        nonlocal checked
        if progress.best is not checked:
            _verify(plan, checked := progress.best, progress.lower_bound)
        on_progress(progress)

    start = start if _has_every_job(plan, start) else None
    search = Search(Settings(threads=1), start=start, stop=stop, on_progress=report)
    search.raise_bound(bounds.lower_bound(plan))
    if start is not None and not check(plan, start):
        search.offer(candidate_of(plan, start))
    _MEANWHILE.load()(plan, search)
    return _result(plan, search, "auto", None)


def _result(plan: Plan, search: Search, method: str, baseline: Candidate | None) -> Result:
    seconds = search.seconds
    if search.best is None:
        raise NoScheduleError(tr("The search ended before it had found a schedule."))
    _verify(plan, search.best, search.lower_bound)
    return Result(
        plan,
        numbered(plan, search.best.schedule),
        method,
        int(search.best.value),
        search.lower_bound,
        baseline=None if baseline is None else baseline.value,
        seconds=seconds,
        iterations=search.iteration,
        history=tuple(search.history),
    )


def time_sequence(plan: Plan, names: Sequence[str]) -> Result:
    """Schedule the jobs in the given priority order, without any search."""
    shop = _shop_of(plan)
    order = _positions(plan, names)
    timetable = shop.timetable_for(plan).load()
    began = perf_counter()
    timed = candidate_of(plan, timetable(plan, order, lambda: False))
    seconds = perf_counter() - began
    bound = _lower_bound(plan)
    _verify(plan, timed, bound)
    return Result(
        plan, numbered(plan, timed.schedule), "sequence", timed.value, bound, seconds=seconds
    )


def assess(plan: Plan, schedule: Schedule, method: str) -> Result:
    """A result for a schedule from elsewhere, or an InputError that lists its violations."""
    violations = check(plan, schedule)
    if violations:
        raise InputError(Fault(violation.message) for violation in violations)
    return Result(
        plan, numbered(plan, schedule), method, evaluate(plan, schedule), _lower_bound(plan)
    )


def _shop_of(plan: Plan) -> Shop:
    shop = shop_named(plan.shop)
    shop.require_objective(plan.objective)
    return shop


def _has_every_job(plan: Plan, schedule: Schedule | None) -> bool:
    return schedule is not None and set(schedule.job.tolist()) == set(range(len(plan.jobs)))


def _lower_bound(plan: Plan) -> int:
    shop = _shop_of(plan)
    is_plain = shop.not_plain(plan) is None
    return (shop.lower_bound if is_plain and shop.lower_bound else bounds.lower_bound)(plan)


def _positions(plan: Plan, names: Sequence[str]) -> list[int]:
    unused = {name: job for job, name in enumerate(plan.jobs)}
    order, faults = [], []
    for name in names:
        if name in unused:
            order.append(unused.pop(name))
        elif name in plan.jobs:
            faults.append(Fault(tr("The sequence names “{job}” twice.", job=name)))
        else:
            faults.append(Fault(tr("The sequence names “{job}”, which is not a job.", job=name)))
    if unused:
        faults.append(Fault(tr("The sequence leaves out {jobs}.", jobs=", ".join(unused))))
    if faults:
        raise InputError(faults)
    return order


def _verify(plan: Plan, answer: Candidate, bound: int) -> None:
    violations = check(plan, answer.schedule)
    if violations:
        cause = violations[0].message
    elif evaluate(plan, answer.schedule) != answer.value:
        cause = tr("Its value is not the one that the method reported.")
    elif answer.value < bound:
        cause = tr("Its value is below the lower bound.")
    else:
        return
    raise SolverError(
        tr("The schedule failed the independent check and was discarded. {cause}", cause=cause)
    )
