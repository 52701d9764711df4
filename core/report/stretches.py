"""When operations work, pause and are changed over, and when they hold a crew."""

from collections import defaultdict
from collections.abc import Callable, Iterator, Sequence
from functools import cache, reduce
from typing import NamedTuple

import numpy as np

from core.model.calendar import AtBreaks, Calendar, Span, intersection
from core.model.matching import matched_options
from core.model.plan import Plan
from core.model.routes import Ints
from core.model.schedule import Schedule


class Stretches(NamedTuple):
    """Periods, each of the operation at position `owner` in the schedule."""

    owner: Ints
    start: Ints
    end: Ints

    def of(self, owners: Ints) -> "Stretches":
        """Those of these operations."""
        kept = np.isin(self.owner, owners)
        return Stretches(self.owner[kept], self.start[kept], self.end[kept])

    def within(self, spans: Sequence[Span]) -> "Stretches":
        """The parts that lie in these sorted and separate spans."""
        since, until = np.array(spans, np.int64).reshape(-1, 2).T
        first = until.searchsorted(self.start, "right")
        counts = (since.searchsorted(self.end) - first).clip(min=0)
        own = np.arange(len(counts)).repeat(counts)
        span = np.arange(len(own)) + (first + counts - counts.cumsum())[own]
        start, end = (
            np.maximum(self.start[own], since[span]),
            np.minimum(self.end[own], until[span]),
        )
        return Stretches(self.owner[own], start, end)


class CrewUse(NamedTuple):
    """The operations that need a crew, earliest first, and the `number` that each holds.

    From each of `times` until the next, `load` of the crew are in use.
    """

    operations: Ints
    number: Ints
    times: Ints
    load: Ints

    def load_at(self, times: Ints) -> Ints:
        """How many are in use at each of these times."""
        return np.append(0, self.load)[self.times.searchsorted(times, "right")]


def whole(schedule: Schedule, operations: Ints) -> Stretches:
    """These operations from start to end."""
    return Stretches(operations, schedule.start[operations], schedule.end[operations])


def pauses(plan: Plan, schedule: Schedule) -> Stretches:
    """When work that has begun rests, as its machine or one of its crews does."""
    if AtBreaks.PAUSE not in plan.at_breaks:
        return _joined([])
    routes, options = plan.routes, matched_options(plan, schedule)
    may_pause = np.array([each is AtBreaks.PAUSE for each in plan.at_breaks])[schedule.machine]
    paused = np.flatnonzero(may_pause & (schedule.end - schedule.start > routes.time[options]))
    calendar_of, count = plan.view(_work_calendars), len(routes.needs)
    uses = schedule.machine[paused] * count + routes.need[options[paused]]
    groups = _by_calendar(paused, uses, lambda use: calendar_of(*divmod(use, count)))
    until = schedule.makespan
    return _joined([whole(schedule, own).within(each.closed(0, until)) for each, own in groups])


def work(schedule: Schedule, paused: Stretches) -> Stretches:
    """Every operation, in as many pieces as its pauses leave."""
    everything = whole(schedule, np.arange(len(schedule)))
    if not len(paused.owner):
        return everything
    owner = np.append(everything.owner, paused.owner)
    start, end = np.append(schedule.start, paused.end), np.append(schedule.end, paused.start)
    return Stretches(
        np.sort(owner), start[np.lexsort((start, owner))], end[np.lexsort((end, owner))]
    )


def changeovers(plan: Plan, schedule: Schedule) -> tuple[Ints, Ints]:
    """The changeover before each operation, and the latest time to begin it."""
    length = np.zeros(len(schedule), np.int64)
    if plan.longest_changeover:
        order = np.lexsort((schedule.start, schedule.machine))
        machine, options = schedule.machine[order], matched_options(plan, schedule)[order]
        family = plan.routes.family[options] * (options >= 0)
        times = plan.changeover_matrices.between(machine[1:], family[:-1], family[1:])
        length[order[1:]] = times * (np.diff(machine) == 0)
    begin, needed = schedule.start - length, np.flatnonzero(length)
    for calendar, own in _by_calendar(needed, schedule.machine[needed], plan.changeover_calendar):
        if calendar:
            begin[own] = _counted_back(calendar, schedule.start[own], length[own])
    return length, begin


def changing_over(plan: Plan, schedule: Schedule, begin: Ints) -> Stretches:
    """Changeovers from `begin` on, without the breaks that do not count towards them."""
    needed, until = np.flatnonzero(begin < schedule.start), schedule.makespan
    groups = _by_calendar(needed, schedule.machine[needed], plan.changeover_calendar)
    return _joined(
        [
            Stretches(own, begin[own], schedule.start[own]).within(calendar.working(0, until))
            for calendar, own in groups
        ]
    )


def crew_uses(plan: Plan, schedule: Schedule) -> list[CrewUse]:
    """By crew. A step holds its crews from its start to its end."""
    if not plan.crews:
        return []
    options, uses = matched_options(plan, schedule), []
    needs = plan.routes.need[options] * (options >= 0)
    for crew in range(len(plan.crews)):
        numbers = [sum(at.number for at in own if at.crew == crew) for own in plan.routes.needs]
        held = np.array(numbers, np.int64)[needs]
        users = np.flatnonzero(held)
        users = users[np.argsort(schedule.start[users], kind="stable")]
        moments = np.append(schedule.start[users], schedule.end[users])
        times, at = np.unique(moments, return_inverse=True)
        change = np.zeros_like(times)
        np.add.at(change, at, np.append(held[users], -held[users]))
        uses.append(CrewUse(users, held[users], times[change != 0], change[change != 0].cumsum()))
    return uses


def crew_calendars(plan: Plan) -> list[Calendar]:
    """When each crew can work: in its own time, but not while all the machines it serves rest."""
    routes, calendars = plan.routes, []
    for at, crew in enumerate(plan.crews):
        needed = np.array([any(need.crew == at for need in own) for own in routes.needs])
        machines = np.unique(routes.machine[needed[routes.need]]).tolist()
        served = [plan.working_time(machine).to_work for machine in machines] or [Calendar()]
        breaks, holidays = (
            tuple(reduce(intersection, spans))
            for spans in ([list(it.breaks) for it in served], [list(it.holidays) for it in served])
        )
        calendars.append(crew.calendar & Calendar(plan.week if breaks else 0, breaks, (), holidays))
    return calendars


def _work_calendars(plan: Plan) -> Callable[[int, int], Calendar]:
    return cache(lambda machine, need: plan.working_time(machine, plan.routes.needs[need]).to_work)


def _by_calendar(
    operations: Ints, keys: Ints, calendar_of: Callable[[int], Calendar]
) -> Iterator[tuple[Calendar, Ints]]:
    """Most machines share their calendar, which is then unrolled only once."""
    sharing = defaultdict(list)
    for key in np.unique(keys).tolist():
        sharing[calendar_of(key)].append(key)
    return ((calendar, operations[np.isin(keys, own)]) for calendar, own in sharing.items())


def _counted_back(calendar: Calendar, ends: Ints, lengths: Ints) -> Ints:
    """The latest times from which so much working time passes until these ends."""
    since, until = np.array(calendar.closed(0, int(ends.max())), np.int64).reshape(-1, 2).T
    closed = np.append(0, (until - since).cumsum())
    begun = since.searchsorted(ends)
    worked = ends - closed[begun] + (np.append(0, until)[begun] - ends).clip(min=0) - lengths
    return worked + closed[(since - closed[:-1]).searchsorted(worked, "right")]


def _joined(parts: Sequence[Stretches]) -> Stretches:
    return Stretches(*np.hstack([np.empty((3, 0), np.int64), *map(np.array, parts)]))
