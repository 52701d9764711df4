"""Quick lower bounds under any rules: from each job alone, and from each stage's capacity."""

import numpy as np
from numpy.typing import NDArray

from core.model.objective import MAKESPAN
from core.nowait import bounds as plain
from core.nowait.general.goal import NEVER, Goal, goal_of, value_of
from core.nowait.plan import LinePlan

# Beyond these, the calendars are left out, which weakens a bound but keeps it quick.
_MOST_VISITS_WITH_CALENDARS = 3000
_MOST_TRIES = 15_000
_MOST_WEEKS = 200


def lower_bound(plan: LinePlan) -> int:
    if plan.objective == MAKESPAN and not plan.has_rules:
        return plain.lower_bound(plan)
    return _bound(plan, goal_of(plan))


def makespan_bound(plan: LinePlan) -> int:
    """A bound on the makespan, whatever the plan's own objective is."""
    count = len(plan.jobs)
    return _bound(plan, Goal(np.zeros(count, np.int64), np.ones(count, np.int64), False, False))


def _bound(plan: LinePlan, goal: Goal) -> int:
    releases = _earliest_releases(plan)
    ends = releases + plan.totals
    bound = alone = value_of(goal, ends)
    leaves = plan.matrix.cumsum(axis=1)
    counted = goal.due != NEVER
    # Released jobs may run through a breakdown, and would seem to exceed the capacity.
    counted[[job for job in plan.pinned_jobs if plan.is_released(job)]] = False
    for stage in range(len(plan.stages)):
        jobs = np.flatnonzero(counted & (plan.matrix[:, stage] > 0))
        if len(jobs) < 2:
            continue
        times = plan.matrix[jobs, stage]
        arrivals = releases[jobs] + leaves[jobs, stage] - times
        due = goal.due[jobs] - (plan.totals[jobs] - leaves[jobs, stage])
        queue = _Queue(plan, stage, times, arrivals, due)
        if goal.summed:
            weights = goal.weights[jobs]
            others = alone - int(weights @ queue.delays_alone)
            bound = max(bound, others + queue.least_delay(weights))
        else:
            bound = max(bound, queue.least_lateness(_changeover_load(plan, stage, jobs)))
    return bound


def _earliest_releases(plan: LinePlan) -> NDArray[np.int64]:
    """Each job's first release that the calendars leave open, or a time before that."""
    releases = plan.earliest_releases.copy()
    visits = np.count_nonzero(plan.matrix)
    if not any(plan.calendars) or visits > _MOST_VISITS_WITH_CALENDARS:
        return releases
    for job in range(len(releases)):
        if plan.pinned_start(job) is None:
            releases[job] = _first_open_release(plan, job, _MOST_TRIES // visits)
    return releases


def _first_open_release(plan: LinePlan, job: int, tries: int) -> int:
    visits, release = plan.visits(job), plan.ready_time(job)
    for _ in range(tries):
        tried = release
        for _, offset, duration, machines in visits:
            start = release + offset
            release = min(plan.calendar(at).next_try(start, duration) for at in machines) - offset
        if release == tried:
            break
    return release


def _changeover_load(plan: LinePlan, stage: int, jobs: NDArray[np.int64]) -> int:
    """Every family but those that begin is entered at least once from another one."""
    machines = plan.stages[stage]
    # A changeover can be done while the machine is closed, and then takes none of its capacity.
    if not plan.changeover_times or any(map(plan.calendar, machines)):
        return 0
    users = np.flatnonzero(plan.matrix[:, stage]).tolist()
    # Released jobs may have gone without a changeover.
    if any(map(plan.is_released, users)):
        return 0
    present, needed = ({plan.families[job] for job in each} for each in (users, jobs.tolist()))
    if len(needed) <= len(machines) or not present <= set(plan.changing_families):
        return 0
    entries = sorted(
        min(
            plan.changeover_times.get((machine, before, after), 0)
            for machine in machines
            for before in present - {after}
        )
        for after in needed
    )
    return sum(entries[: -len(machines)])


class _Queue:
    """One stage on its own, as a single machine as fast as all its twins together."""

    def __init__(
        self,
        plan: LinePlan,
        stage: int,
        times: NDArray[np.int64],
        arrivals: NDArray[np.int64],
        due: NDArray[np.int64],
    ) -> None:
        self._calendars = [plan.calendar(machine) for machine in plan.stages[stage]]
        self._copies, self._week = len(self._calendars), plan.week
        self._times, self._arrivals, self._due = times, arrivals, due
        self._opening = int(arrivals.min())
        self.delays_alone = np.maximum(arrivals + times - due, 0)

    def least_lateness(self, changeovers: int) -> int:
        by_due = np.argsort(self._due)
        work = self._times[by_due].cumsum()
        work[-1] += changeovers
        late = (self._done(work) - self._due[by_due]).max()
        by_arrival = np.argsort(-self._arrivals)
        ends = self._arrivals[by_arrival] + self._at_full_speed(self._times[by_arrival].cumsum())
        return int(max(late, (ends - np.maximum.accumulate(self._due[by_arrival])).max()))

    def least_delay(self, weights: NDArray[np.int64]) -> int:
        # The k-th job to leave does so no sooner than the k shortest ones could.
        ends = self._done(np.sort(self._times).cumsum())
        least = int(weights.min())
        by_rank = least * int(np.maximum(ends - np.sort(self._due), 0).sum())
        by_rank += int((weights - least) @ self.delays_alone)
        return max(by_rank, self._least_weighted_lateness(weights))

    def _least_weighted_lateness(self, weights: NDArray[np.int64]) -> int:
        """Smith's rule. Floats could misorder close ratios, so those are compared exactly."""
        pairs = list(zip(self._times.tolist(), weights.tolist(), strict=True))
        scale = int(weights.max()) ** 2
        order = sorted(range(len(pairs)), key=lambda job: pairs[job][0] * scale // pairs[job][1])
        work = int(weights[order] @ self._times[order].cumsum())
        return work // self._copies + int(weights @ (self._opening - self._due))

    def _at_full_speed(self, work: NDArray[np.int64]) -> NDArray[np.int64]:
        return -(-work // self._copies)

    def _done(self, work: NDArray[np.int64]) -> NDArray[np.int64]:
        """The earliest times by which the stage can have done these amounts of work."""
        if not any(self._calendars):
            return self._opening + self._at_full_speed(work)
        # After `until`, all twins count as always working.
        reach = 8 * int(work[-1]) + self._week
        until = self._opening + min(reach, _MOST_WEEKS * self._week or reach)
        changes = [(self._opening, 0), (until, self._copies)]
        for calendar in self._calendars:
            for start, end in calendar.working(self._opening, until):
                changes += [(start, 1), (end, -1)]
        moments, steps = np.array(sorted(changes), np.int64).T
        speeds = steps.cumsum()
        capacity = np.concatenate(([0], (np.diff(moments) * speeds[:-1]).cumsum()))
        last = np.searchsorted(capacity, work) - 1
        return moments[last] - (capacity[last] - work) // speeds[last]
