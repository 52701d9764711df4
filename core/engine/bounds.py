"""Quick lower bounds for any plan: from each job alone, and from each bottleneck's capacity."""

from collections import Counter
from collections.abc import Iterator
from typing import NamedTuple

import numpy as np

from core.engine.goal import NEVER, Goal, goal_of
from core.model.calendar import Calendar
from core.model.plan import Plan
from core.model.routes import Flags, Ints

# Beyond these, a bound leaves something out, which weakens it but keeps it quick.
_MOST_STEPS_WITH_CALENDARS = 3000
_MOST_TRIES = 15_000
_MOST_WEEKS = 200
_MOST_GROUPS = 200


def lower_bound(plan: Plan) -> int:
    return _bound(plan, plan.view(goal_of))


def makespan_bound(plan: Plan) -> int:
    """A bound on the end of the last operation, whatever the plan's own objective is."""
    goal = plan.view(goal_of)
    unweighted = Goal(0 * goal.due, 0 * goal.due + 1, goal.delivery, False, False)
    return _bound(plan, unweighted) - max(plan.transports, default=0)


class _Pool(NamedTuple):
    """Steps that share some machines or a crew. Each machine or member has a calendar."""

    steps: Ints
    work: Ints
    calendars: list[Calendar]
    changeovers: int = 0


def _bound(plan: Plan, goal: Goal) -> int:
    jobs = plan.routes.job_of_step
    starts, ends, tails = plan.view(_steps_alone)
    bound = alone = goal.value(jobs, ends + tails)
    delays = np.zeros_like(goal.due)
    np.maximum.at(delays, goal.delivery[jobs], ends + tails - goal.due[goal.delivery[jobs]])
    # What has begun may run through a breakdown, and would seem to exceed the capacity.
    counted = goal.due[goal.delivery[jobs]] != NEVER
    counted[list(plan.facts)] = False
    for pool in _pools(plan, counted):
        delivery = goal.delivery[jobs[pool.steps]]
        queue = _Queue(plan.week, pool.calendars, int(starts[pool.steps].min()))
        if goal.summed:
            own, at = np.unique(delivery, return_inverse=True)
            work, tail = np.zeros_like(own), np.full_like(own, NEVER)
            np.add.at(work, at, pool.work)
            np.minimum.at(tail, at, tails[pool.steps])
            least = queue.least_delay(work, goal.due[own] - tail, goal.weights[own], delays[own])
            bound = max(bound, alone - int(goal.weights[own] @ delays[own]) + least)
        else:
            due = goal.due[delivery] - tails[pool.steps]
            bound = max(bound, queue.least_lateness(pool, starts[pool.steps], due))
    return bound


def _steps_alone(plan: Plan) -> tuple[Ints, Ints, Ints]:
    """Each step's earliest start and end, and the least time from then to its job's delivery."""
    routes, jobs = plan.routes, plan.routes.job_of_step
    times, waits = routes.least(routes.time), routes.least(routes.min_wait) * routes.follows
    for step, fact in plan.facts.items():
        times[step], waits[step] = fact.end - fact.start, 0
    total = (times + waits).cumsum()
    firsts = np.maximum.accumulate(np.arange(len(jobs)) * ~routes.follows)
    lasts = np.searchsorted(firsts, firsts, "right") - 1
    offsets = total - times - (total - times)[firsts]
    transports = np.array(plan.transports or (0,) * len(plan.machines))
    tails = total[lasts] - total + routes.least(transports[routes.machine])[lasts]
    releases = np.array(
        [plan.pinned_start(at) or plan.ready_time(at) for at in range(len(plan.jobs))]
    )
    uses_calendars = any(plan.calendars) and len(jobs) <= _MOST_STEPS_WITH_CALENDARS
    starts, ends = releases[jobs] + offsets, np.zeros_like(releases)
    special = uses_calendars or plan.facts or any(plan.after)
    for job in plan.in_feasible_order(()) if special else ():
        steps = routes.steps_of(job)
        if plan.is_released(job):
            for step in steps:
                follows = routes.follows[step] * (starts[step - 1] + times[step - 1] + waits[step])
                is_fact = step in plan.facts
                starts[step] = plan.facts[step].start if is_fact else max(plan.now, follows)
                tails[step] *= not is_fact
        elif plan.pinned_start(job) is None:
            release = max(
                [releases[job], *(ends[at] for at in (plan.after[job] if plan.after else ()))]
            )
            if uses_calendars and routes.in_order:
                release = _first_open_release(plan, steps, offsets, int(release))
            starts[steps] = release + offsets[steps]
        ends[job] = (starts[steps] + times[steps]).max()
    return starts, starts + times, tails


def _first_open_release(plan: Plan, steps: range, offsets: Ints, release: int) -> int:
    """Goes by the job's first steps, as far as their times from the release are fixed."""
    rigid: list[tuple[int, int, list[Calendar]]] = []
    for step in steps:
        ways = [*map(plan.routes.option, plan.usable_options(step))]
        times = [plan.working_time(way.machine, way.needs) for way in ways]
        waits = {wait for way in ways for wait in (way.min_wait, way.max_wait)}
        if len({way.time for way in ways}) > 1 or (rigid and len(waits) > 1):
            break
        if any(time.pauses for time in times):
            break
        rigid.append((int(offsets[step]), ways[0].time, [time.to_work for time in times]))
        if any(way.max_stay for way in ways):
            break
    for _ in range(_MOST_TRIES // len(offsets)):
        tried = release
        for offset, time, calendars in rigid:
            release = min(_next_try(each, release + offset, time) for each in calendars) - offset
        if release == tried:
            break
    return release


def _next_try(calendar: Calendar, start: int, time: int) -> int:
    """This start if the work fits there. Otherwise a later one, with none that fits between."""
    closed = calendar.closed(start, start + min(time, calendar.week or time))
    return closed[-1][1] if closed else start


def _pools(plan: Plan, counted: Flags) -> Iterator[_Pool]:
    routes, times = plan.routes, plan.routes.least(plan.routes.time)
    # A random number for each machine sums to a name for each set of machines.
    marks = np.random.default_rng(0).integers(2**52, size=len(plan.machines))
    names = np.add.reduceat(marks[routes.machine], routes.first_option[:-1])
    _, samples, group = np.unique(names, return_index=True, return_inverse=True)
    members = np.zeros((len(samples), len(plan.machines)), np.bool_)
    members[group[routes.step_of_option], routes.machine] = True
    busiest = np.argsort(-np.bincount(group, times) / members.sum(axis=1))[:_MOST_GROUPS]
    for own in [*members[busiest], members.any(axis=0)]:
        steps = np.flatnonzero(counted & (members[:, ~own].sum(axis=1) == 0)[group])
        machines = np.flatnonzero(own).tolist()
        if len(steps) > 1:
            calendars = [plan.working_time(machine).to_work for machine in machines]
            yield _Pool(steps, times[steps], calendars, _changeover_load(plan, machines, steps))
    for at, crew in enumerate(plan.crews):
        numbers = np.array([sum(it.number for it in own if it.crew == at) for own in routes.needs])
        work = routes.least(numbers[routes.need] * routes.time) * counted
        if len(steps := np.flatnonzero(work)) > 1:
            yield _Pool(
                steps,
                work[steps],
                [crew.calendar] * min(crew.size, int(numbers.max()) * len(steps)),
            )


def _changeover_load(plan: Plan, machines: list[int], steps: Ints) -> int:
    """Every family but those that begin is entered at least once from another one."""
    routes, (times, matrix, kind) = plan.routes, plan.changeover_matrices
    # A changeover can be done while the machine is closed, and a released job may have had none.
    if not matrix[machines].all() or any(map(plan.calendar, machines)) or plan.facts:
        return 0
    kinds = kind[routes.family]
    is_certain = routes.least(kinds) == routes.greatest(kinds)
    needed = np.unique(routes.least(kinds)[steps[is_certain[steps]]])
    present = np.unique(kinds[np.isin(routes.machine, machines)])
    if len(needed) <= len(machines):
        return 0
    entries = times[np.ix_(matrix[machines], present, needed)].min(axis=0)
    entries[present[:, None] == needed] = NEVER
    return int(np.sort(entries.min(axis=0))[: -len(machines)].sum())


class _Queue:
    """A pool on its own from its `opening`, as a single machine as fast as all its units."""

    def __init__(self, week: int, calendars: list[Calendar], opening: int) -> None:
        self._week, self._calendars, self._opening = week, calendars, opening

    def least_lateness(self, pool: _Pool, arrivals: Ints, due: Ints) -> int:
        by_due = np.argsort(due)
        work = pool.work[by_due].cumsum()
        work[-1] += pool.changeovers
        late = (self._done(work) - due[by_due]).max()
        by_arrival = np.argsort(-arrivals)
        ends = arrivals[by_arrival] + self._at_full_speed(pool.work[by_arrival].cumsum())
        return int(max(late, (ends - np.maximum.accumulate(due[by_arrival])).max()))

    def least_delay(self, work: Ints, due: Ints, weights: Ints, delays_alone: Ints) -> int:
        # The k-th delivery to leave does so no sooner than the k shortest ones could.
        ends, least = self._done(np.sort(work).cumsum()), int(weights.min())
        by_rank = least * int(np.maximum(ends - np.sort(due), 0).sum())
        by_rank += int((weights - least) @ delays_alone)
        # Smith's rule. Floats could misorder close ratios, so those are compared exactly.
        pairs, scale = (
            list(zip(work.tolist(), weights.tolist(), strict=True)),
            int(weights.max()) ** 2,
        )
        pairs.sort(key=lambda pair: pair[0] * scale // pair[1])
        times, ranked = np.array(pairs, object).T
        by_ratio = int(ranked @ times.cumsum()) // len(self._calendars)
        return max(by_rank, by_ratio + int(weights @ (self._opening - due)))

    def _at_full_speed(self, work: Ints) -> Ints:
        return -(-work // len(self._calendars))

    def _done(self, work: Ints) -> Ints:
        """The earliest times by which the pool can have done these amounts of work."""
        if not any(self._calendars):
            return self._opening + self._at_full_speed(work)
        # After `until`, all units count as always working.
        reach = 8 * int(work[-1]) + self._week
        until = self._opening + min(reach, _MOST_WEEKS * self._week or reach)
        changes = [(self._opening, 0), (until, len(self._calendars))]
        for calendar, units in Counter(self._calendars).items():
            for start, end in calendar.working(self._opening, until):
                changes += [(start, units), (end, -units)]
        moments, steps = np.array(sorted(changes), np.int64).T
        speeds = steps.cumsum()
        capacity = np.concatenate(([0], (np.diff(moments) * speeds[:-1]).cumsum()))
        last = np.searchsorted(capacity, work) - 1
        return moments[last] - (capacity[last] - work) // speeds[last]
