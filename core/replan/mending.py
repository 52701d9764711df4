"""Mends a schedule without a search: by moving few jobs, or by letting later ones slide back."""

from collections.abc import Callable, Iterator, Sequence

from core.booking.bookings import Booking
from core.booking.earliest import earliest_steps
from core.model.checker import check
from core.model.routes import UNLIMITED
from core.replan.arrangement import Arrangement

# Completes an arrangement in some ways. What is new or was due later starts from the given time.
Mending = Callable[[Arrangement, int], Iterator[Arrangement]]

_MOST_DELAYS = 30


def keeping_times(begun: Arrangement, calm_until: int) -> Iterator[Arrangement]:
    """Every run whose place is free keeps it. The others fill gaps, in a few orders."""
    base, old = begun.copy(), begun.old
    loose = base.keep_all(old.runs)
    due = {job: it.due for it in base.plan.deliveries for job in it.jobs if it.due is not None}
    times = base.plan.routes.least(base.plan.routes.time)
    work = {run: int(times[run.start : run.stop].sum()) for run in loose}
    orders = (
        loose,
        sorted(loose, key=lambda run: due.get(old.job(run), UNLIMITED)),
        sorted(loose, key=lambda run: work[run]),
        sorted(loose, key=lambda run: -work[run]),
    )
    for order in dict.fromkeys(map(tuple, orders)):
        trial = base.copy()
        runs = old.in_order(order)
        if all(trial.keep(run) or _fill_gap(trial, run, calm_until) for run in runs):
            yield trial


def keeping_order(begun: Arrangement, calm_until: int) -> Iterator[Arrangement]:
    """No run starts sooner than it did, and no job sooner than one that was released before it."""
    for slide in (_each_as_far_as_it_must, _all_alike):
        trial, old = begun.copy(), begun.old
        known = [run for run in old.runs if run in old.start and run not in trial.placed]
        if slide(trial, known) and all(_fill_gap(trial, run, calm_until) for run in old.runs):
            yield trial


def _fill_gap(trial: Arrangement, run: range, calm_until: int) -> bool:
    was_due_soon = trial.old.start.get(run, UNLIMITED) < calm_until
    return trial.place(run, 0 if was_due_soon else calm_until)


def _each_as_far_as_it_must(trial: Arrangement, runs: Sequence[range]) -> bool:
    old, releases, last_release = trial.old, dict[int, int](), 0
    for run in old.in_order(runs):
        if run in trial.placed:
            continue
        job = old.job(run)
        is_first = job not in releases and trial.plan.pinned_start(job) is None
        since = max(old.start.get(run, 0), last_release if is_first else releases.get(job, 0))
        if not (trial.keep(run, since) or trial.place(run, since)):
            return False
        if is_first:
            last_release = releases[job] = trial.placed[run][0].start
    return True


def _all_alike(trial: Arrangement, runs: Sequence[range]) -> bool:
    """From the first run that cannot stay, all go back by the same time.

    Where jobs overtake one another, that can beat giving each its earliest place in turn.
    """
    old = trial.old
    first = next((at for at, run in enumerate(runs) if not trial.keep(run)), len(runs))
    later, delay = runs[first:], 0
    if any(run not in old.whole for run in later):
        return False
    for _ in range(_MOST_DELAYS):
        shifted = {run: [_later(each, delay) for each in old.whole[run]] for run in later}
        whole = trial.copy()
        whole.placed.update(shifted)
        faults = [it for it in check(trial.plan, whole.schedule()) if it.rule != "missing"]
        if not faults:
            for run, own in shifted.items():
                trial.book(run, own)
            return True
        jobs, further = {job for each in faults for job in each.jobs}, 0
        for run, own in shifted.items():
            if own[0].job in jobs and (found := earliest_steps(trial.taken, run, own[0].start)):
                further = max(further, found[0].start - own[0].start)
        if not further:
            break
        delay += further
    return False


def _later(booking: Booking, delay: int) -> Booking:
    start, end, leaves = (time + delay for time in booking[:3])
    return booking._replace(start=start, end=end, leaves=leaves)
