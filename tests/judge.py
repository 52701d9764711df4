"""The best schedule of any tiny plan, by brute force. It shares no code with a solver.

It tries every machine for every step, in every order on that machine. For given orders, all rules
only push starts later, so the earliest times that keep them are best under every objective. The
work does not grow with the size of the numbers.
"""

from itertools import combinations, pairwise
from typing import NamedTuple

from core.check import check, evaluate
from core.model.objective import OBJECTIVES
from core.model.plan import Flow
from core.model.schedule import Schedule


class Task(NamedTuple):
    job: int
    step: int
    machine: int
    time: int


def rank(plan, schedule):
    """The value, and the makespan where it breaks ties."""
    dated = OBJECTIVES[plan.objective].needs_due_dates
    return evaluate(plan, schedule), schedule.makespan if dated else 0


def brute_force(plan):
    """The best rank, or None if no schedule exists."""
    return _Judge(plan).best_rank()


class _Judge:
    def __init__(self, plan):
        self.plan, self.best = plan, None
        jobs = range(len(plan.jobs))
        self.routes = [plan.steps(job) for job in jobs]
        urgent = sorted(jobs, key=lambda job: (plan.pinned_start(job) is None, -self._work(job)))
        self.order = [(job, step) for job in urgent for step in range(len(self.routes[job]))]
        self.limit = 2 * plan.horizon
        self.closed = [plan.closed_periods(at, 2 * self.limit) for at in range(len(plan.machines))]
        self.lanes = [[] for _ in plan.machines]

    def best_rank(self):
        self._extend({})
        return self.best

    def _work(self, job):
        return sum(min(step.values()) for step in self.routes[job])

    def _extend(self, starts):
        if len(starts) == len(self.order):
            self._judge(starts)
            return
        job, step = self.order[len(starts)]
        for machine, time in self.routes[job][step].items():
            task, lane = Task(job, step, machine, time), self.lanes[machine]
            for place in range(len(lane), -1, -1):
                lane.insert(place, task)
                earliest = self._earliest({**starts, task: self._ready(job)}, [])
                if earliest and (self.best is None or self._least_rank(earliest) < self.best):
                    self._extend(earliest)
                lane.pop(place)

    def _ready(self, job):
        return max(self.plan.ready_time(job), self.plan.pinned_start(job) or 0)

    def _judge(self, starts):
        """Changeovers come last, as a job put in between can make one shorter."""
        arcs = []
        for machine, lane in enumerate(self.lanes):
            before = None
            for task in lane:
                if before and self._are_facts(before, task):
                    before = max(before, task, key=lambda each: starts[each] + each.time)
                    continue
                if before:
                    pause = self.plan.changeover(machine, before.job, task.job)
                    arcs.append((before, task, before.time + pause))
                before = task
        if starts := self._earliest(starts, arcs):
            schedule = Schedule.of((t.job, t.machine, at, at + t.time) for t, at in starts.items())
            assert check(self.plan, schedule) == []
            self.best = min(filter(None, (self.best, rank(self.plan, schedule))))

    def _are_facts(self, *tasks):
        return all(
            self.plan.is_released(task.job) and len(self.routes[task.job][task.step]) == 1
            for task in tasks
        )

    def _earliest(self, starts, arcs):
        plan, starts, arcs = self.plan, dict(starts), list(arcs)
        for before, after in pairwise(starts):
            if before.job == after.job and plan.flow is not Flow.ANY_ORDER:
                arcs.append((before, after, before.time))
                if plan.flow is Flow.NO_WAIT:
                    arcs.append((after, before, -before.time))
        pairs = [pair for lane in self.lanes for pair in combinations(lane, 2)]
        arcs += [(one, two, one.time) for one, two in pairs if not self._are_facts(one, two)]
        while _follow_arcs(starts, arcs) and self._within_limits(starts):
            if not self._skip_closed_time(starts):
                turn = {task: (at, -task.time, task.job) for task, at in starts.items()}
                return starts if all(turn[one] < turn[two] for one, two in pairs) else None
        return None

    def _within_limits(self, starts):
        pins = {task: self.plan.pinned_start(task.job) for task in starts if task.step == 0}
        kept = all(pin in (None, starts[task]) for task, pin in pins.items())
        return kept and max(starts.values()) <= self.limit

    def _skip_closed_time(self, starts):
        before = dict(starts)
        for task in starts:
            for since, until in (
                () if self.plan.is_released(task.job) else self.closed[task.machine]
            ):
                if since >= starts[task] + task.time:
                    break
                starts[task] = max(starts[task], until)
        return starts != before

    def _least_rank(self, starts):
        """With every step that is still missing at its own earliest, on an empty machine."""
        plan, done, ends = self.plan, [0] * len(self.routes), {}
        for task, start in starts.items():
            ends[task.job, task.step] = end = start + task.time
            done[task.job] = max(done[task.job], end + plan.transport(task.machine))
        for job, step in self.order[len(starts) :]:
            follows = step and plan.flow is not Flow.ANY_ORDER
            start = ends[job, step - 1] if follows else self._ready(job)
            ends[job, step] = end = start + min(self.routes[job][step].values())
            done[job] = max(done[job], end)
        objective = OBJECTIVES[plan.objective]
        dated = objective.needs_due_dates
        terms = [
            (each.weight, max(done[job] for job in each.jobs) - (each.due if dated else 0))
            for each in plan.deliveries
            if each.due is not None or not dated
        ]
        value = max(late for _, late in terms)
        if objective.weighted:
            value = sum(weight * max(0, late) for weight, late in terms)
        return value, max(ends.values()) if dated else 0


def _follow_arcs(starts, arcs):
    """False if the arcs push each other round in a circle."""
    for _ in range(len(starts) + 1):
        pushed = False
        for before, after, lag in arcs:
            if starts[before] + lag > starts[after]:
                starts[after], pushed = starts[before] + lag, True
        if not pushed:
            return True
    return False
