"""Places first what has no choice: the facts, the runs that are under way, and the pinned jobs."""

from core.booking.bookings import Booking, bookings_by_job
from core.booking.runs import booking_of, is_under_way
from core.model.routes import UNLIMITED
from core.replan.arrangement import Arrangement, OldSchedule
from core.search.search import Search, Settings

_MOST_ATTEMPTS = 12
_EXACT_SEARCH = Settings(iterations=200, threads=1)


def anchored(old: OldSchedule) -> Arrangement:
    """They keep their old places as far as they can. Raises a NoScheduleError."""
    plan, settled, open_runs = old.plan, Arrangement(old), []
    for run in old.runs:
        if (fact := plan.facts.get(run.start)) is not None and fact.is_frozen:
            settled.book(run, [booking_of(plan, fact)])
        elif is_under_way(plan, run):
            open_runs.append(run)
    open_runs.sort(key=lambda run: run[-1] not in plan.facts)
    waiting = [job for job in plan.pinned_jobs if not plan.is_released(job)]
    pinned = [run for job in waiting for run in old.of_job[job][: _pinned_runs(old)]]
    runs = [*open_runs, *(run for run in old.in_order(pinned) if run not in open_runs)]
    runs = [run for run in runs if run not in settled.placed]
    if not runs:
        return settled
    # The run that found no place goes first next time, and takes one that another had kept.
    first: list[range] = []
    for _ in range(_MOST_ATTEMPTS):
        trial = settled.copy()
        if (failed := _attempt(trial, runs, first)) is None:
            if trial.is_sound():
                return trial
            break
        first = [failed, *(run for run in first if run != failed)]
    return _by_exact_search(settled)


def _pinned_runs(old: OldSchedule) -> int:
    """Of steps that do not wait for one another, any may be the one that keeps the pin."""
    return 1 if old.plan.routes.in_order else UNLIMITED


def _attempt(trial: Arrangement, runs: list[range], first: list[range]) -> range | None:
    """Returns the run that found no place, if any."""
    plan = trial.plan
    # Until a running job has its way on, it holds its machine at least for its work.
    held: dict[range, list[Booking]] = {
        run: [booking_of(plan, fact)]
        for run in runs
        if (fact := plan.facts.get(run.start)) is not None and len(fact.machines) == 1
    }
    for own in held.values():
        trial.taken.book(own)

    def settle(run: range, may_move: bool) -> bool:
        if run in trial.placed:
            return True
        trial.taken.cancel(held.get(run, ()))
        if trial.keep(run) or (may_move and trial.place(run)):
            return True
        trial.taken.book(held.get(run, ()))
        return False

    for run in trial.old.in_order(first):
        settle(run, may_move=True)
    for run in runs:
        settle(run, may_move=False)
    return next((run for run in runs if not settle(run, may_move=True)), None)


def _by_exact_search(settled: Arrangement) -> Arrangement:
    # It brings numba, which most replanning does without.
    from core.engine.anchors import find_anchors, schedule_from

    plan, old = settled.plan, settled.old
    rows, is_anchor = find_anchors(plan, Search(_EXACT_SEARCH))
    jobs = bookings_by_job(plan, schedule_from(plan, rows[is_anchor]))
    steps = {int(plan.routes.step_of_option[it.option]): it for own in jobs.values() for it in own}
    for run in old.runs:
        if run not in settled.placed and all(step in steps for step in run):
            settled.book(run, [steps[step] for step in run])
    return settled
