"""What differs between two schedules, whose plans may differ in their jobs, unit and Start."""

from collections.abc import Iterator, Sequence
from dataclasses import dataclass, replace
from datetime import timedelta
from difflib import SequenceMatcher
from enum import Enum, auto
from fractions import Fraction
from itertools import zip_longest
from typing import NamedTuple

import numpy as np

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.plan import Flow, Plan
from core.model.routes import Ints
from core.model.schedule import Schedule

# A workbook keeps a date to the millisecond, so less than that is no move.
_TRIFLE_SECONDS = 0.00075


class ChangeKind(Enum):
    NEW = auto()
    GONE = auto()
    MOVED = auto()


class Visit(NamedTuple):
    """Where and when a step is done. Times are in the new plan's unit, since its Start."""

    machine: str
    start: Fraction
    end: Fraction
    leaves: Fraction


@dataclass(frozen=True)
class Change:
    """A job that the floor must treat differently. Times are as in a `Visit`.

    A new job has no old times, and one that is gone no new ones. `steps` has the old and the new
    visit of each step that did more than move with the release: it changed its machine, its wait
    or its length, or only one of the schedules has it.
    """

    job: str
    old_release: Fraction | None = None
    old_finish: Fraction | None = None
    release: Fraction | None = None
    finish: Fraction | None = None
    steps: tuple[tuple[Visit | None, Visit | None], ...] = ()

    @property
    def kind(self) -> ChangeKind:
        if self.release is None:
            return ChangeKind.GONE
        return ChangeKind.NEW if self.old_release is None else ChangeKind.MOVED

    @property
    def shift(self) -> Fraction | None:
        """How much later the job is released."""
        if self.release is None or self.old_release is None:
            return None
        return self.release - self.old_release


def change_list(old_plan: Plan, old: Schedule, new_plan: Plan, new: Schedule) -> list[Change]:
    """The jobs that are new, gone or moved, matched by name, as the floor will meet them.

    A job that was to be finished before the new plan's Start or its last replanning is not missed.
    """
    if (names := names_in(old_plan, new_plan)) != old_plan.jobs:
        old_plan = replace(old_plan, jobs=names)
    old = _since_start(old_plan, old, new_plan)
    before, after = _Jobs(old_plan, old, new_plan.clock), _Jobs(new_plan, new, new_plan.clock)
    changes = [Change(name, None, None, *after.span(name)) for name in after if name not in before]
    gone = (Change(name, *before.span(name)) for name in before if name not in after)
    now = new_plan.clock.units(new_plan.now)
    changes += (each for each in gone if (each.old_finish or 0) > now)
    changes += filter(None, (_moved(name, before, after) for name in after if name in before))
    return sorted(changes, key=_first_felt)


def rescaled(schedule: Schedule, old_plan: Plan, new_plan: Plan) -> Schedule:
    """The same operations on the other plan's clock, rounded down if that is too coarse."""
    start, end, leaves = on_clock(_times(schedule), old_plan.clock, new_plan.clock)
    return Schedule(schedule.job, schedule.machine, start, end, schedule.step, leaves)


def carried_over(schedule: Schedule, old_plan: Plan, new_plan: Plan) -> Schedule:
    """The operations whose job and machine the new plan has too, by name, at the same moments.

    Only the checker says whether they are enough, and still keep the rules.
    """
    jobs = positions(names_in(old_plan, new_plan), new_plan.jobs)
    machines = positions(old_plan.machines, new_plan.machines)
    return renumbered(rescaled(schedule, old_plan, new_plan), jobs, machines)


def names_in(old: Plan, new: Plan) -> tuple[str, ...]:
    """What the new plan calls the old one's jobs.

    A job's name has its order in front only while another order uses the name too.
    """
    if old.jobs == new.jobs:
        return old.jobs
    owners = {new.jobs[job]: order.name for order in new.deliveries for job in order.jobs}
    names, taken = list(old.jobs), set(old.jobs)
    for order in old.deliveries:
        for job in (job for job in order.jobs if names[job] not in owners):
            for other in (f"{order.name}/{names[job]}", names[job].removeprefix(f"{order.name}/")):
                if owners.get(other) == order.name and other not in taken:
                    names[job] = other
    return tuple(names)


def positions(names: Sequence[str], among: Sequence[str]) -> Ints:
    """Where each name is among the others, or -1."""
    found = {name: at for at, name in enumerate(among)}
    return np.array([found.get(name, -1) for name in names], np.int64)


def renumbered(schedule: Schedule, jobs: Ints, machines: Ints) -> Schedule:
    """With new positions for jobs and machines. An operation that gets a -1 is left out."""
    job, machine = jobs[schedule.job], machines[schedule.machine]
    columns = (job, machine, schedule.start, schedule.end, schedule.step, schedule.leaves)
    kept = (job >= 0) & (machine >= 0)
    return Schedule(*(column[kept] for column in columns))


def on_clock(ticks: Ints, old: Clock, new: Clock) -> Ints:
    """The same moments in the other clock's ticks, rounded down."""
    ratio, offset = _tick_seconds(old) / _tick_seconds(new), _lead(old, new) / _tick_seconds(new)
    if ratio == 1 and offset.denominator == 1:
        return ticks + int(offset)
    scaled = ticks.astype(object) * (ratio.numerator * offset.denominator)
    scaled += offset.numerator * ratio.denominator
    most = np.iinfo(np.int64).max // 4
    return (scaled // (ratio.denominator * offset.denominator)).clip(-most, most).astype(np.int64)


def _since_start(old_plan: Plan, old: Schedule, plan: Plan) -> Schedule:
    """A plan with a later Start shows only the rest of a running job, so only that is compared."""
    zero = int(on_clock(np.zeros(1, np.int64), plan.clock, old_plan.clock)[0])
    if not (old.start < zero).any():
        return old
    had = dict(zip(old_plan.jobs, np.bincount(old.job), strict=False))
    running = [
        name
        for job, name in enumerate(plan.jobs)
        if plan.is_released(job) or len(plan.routes.steps_of(job)) < had.get(name, 0)
    ]
    is_cut = (positions(old_plan.jobs, running) >= 0)[old.job]
    start = np.where(is_cut, old.start.clip(zero), old.start)
    columns = (old.job, old.machine, start, old.end, old.step, old.leaves)
    return Schedule(*(column[~is_cut | (old.end > zero)] for column in columns))


def _tick_seconds(clock: Clock) -> Fraction:
    return Fraction(SECONDS_PER_UNIT[clock.unit], clock.ticks_per_unit)


def _lead(clock: Clock, other: Clock) -> Fraction:
    """The seconds from the other's Start to this one's. Without two Starts, both begin together."""
    if clock.start is None or other.start is None:
        return Fraction(0)
    return Fraction((clock.start - other.start) // timedelta(microseconds=1), 10**6)


def _times(schedule: Schedule) -> Ints:
    return np.array([schedule.start, schedule.end, schedule.leaves])


class _Jobs:
    """A schedule's operations by the job's name, with times as another clock counts them."""

    def __init__(self, plan: Plan, schedule: Schedule, clock: Clock) -> None:
        # Steps that do not follow one another may swap, and must still be compared like with like.
        is_free = plan.flow is Flow.ANY_ORDER
        order = np.lexsort((schedule.step if is_free else schedule.start, schedule.job))
        self._ticks = _times(schedule)[:, order]
        self._machines = np.array(plan.machines, object)[schedule.machine[order]]
        tick, lead = _tick_seconds(plan.clock), _lead(plan.clock, clock)
        self._seconds = self._ticks * float(tick) + float(lead)
        self._tick, self._lead = (each / SECONDS_PER_UNIT[clock.unit] for each in (tick, lead))
        limits = np.searchsorted(schedule.job, np.arange(len(plan.jobs) + 1)).tolist()
        spans = zip(plan.jobs, limits, limits[1:], strict=False)
        self._own = {name: slice(first, end) for name, first, end in spans if first < end}

    def __iter__(self) -> Iterator[str]:
        return iter(self._own)

    def __contains__(self, name: str) -> bool:
        return name in self._own

    def machines(self, name: str) -> list[str]:
        return self._machines[self._own[name]].tolist()

    def seconds(self, name: str) -> np.ndarray:
        """A row each of starts, ends and leavings."""
        return self._seconds[:, self._own[name]]

    def span(self, name: str) -> tuple[Fraction, Fraction]:
        starts, ends, _ = self._ticks[:, self._own[name]]
        return self._time(starts.min()), self._time(ends.max())

    def visit(self, name: str, step: int | None) -> Visit | None:
        if step is None:
            return None
        at = self._own[name].start + step
        return Visit(self._machines[at], *map(self._time, self._ticks[:, at]))

    def _time(self, ticks: int) -> Fraction:
        return int(ticks) * self._tick + self._lead


def _moved(name: str, before: _Jobs, after: _Jobs) -> Change | None:
    old, new = before.seconds(name), after.seconds(name)
    were, are = before.machines(name), after.machines(name)
    shift = new[0].min() - old[0].min()
    stays = abs(shift) < _TRIFLE_SECONDS
    pairs: list[tuple[int | None, int | None]] = []
    if were != are or np.abs(new - old - shift).max() >= _TRIFLE_SECONDS:
        pairs = [
            (one, other)
            for one, other in _paired(were, are)
            if one is None
            or other is None
            or were[one] != are[other]
            or np.abs(new[:, other] - old[:, one] - shift).max() >= _TRIFLE_SECONDS
        ]
    if stays and not pairs:
        return None
    steps = tuple((before.visit(name, one), after.visit(name, other)) for one, other in pairs)
    (old_release, old_finish), (release, finish) = before.span(name), after.span(name)
    return Change(name, release if stays else old_release, old_finish, release, finish, steps)


def _paired(were: list[str], are: list[str]) -> Iterator[tuple[int | None, int | None]]:
    """Steps in turn or, if the route has grown or shrunk, by the machines that both have."""
    if len(were) == len(are):
        yield from ((step, step) for step in range(len(are)))
        return
    blocks = SequenceMatcher(None, were, are, autojunk=False).get_opcodes()
    for _, first, end, other_first, other_end in blocks:
        yield from zip_longest(range(first, end), range(other_first, other_end))


def _first_felt(change: Change) -> Fraction:
    return min(each for each in (change.old_release, change.release) if each is not None)
