"""A schedule as rows of bars. Nothing here knows about pixels or Qt."""

from collections.abc import Sequence
from functools import cached_property

import numpy as np

from core.model.checker import Violation
from core.model.schedule import Operation, Schedule
from schedgui.gantt.facts import Flags, Ints, PlanFacts


class Scene:
    """A bar is an index into the schedule's columns. Rows of jobs are in release order."""

    def __init__(
        self,
        facts: PlanFacts,
        schedule: Schedule,
        *,
        by_job: bool = False,
        violations: Sequence[Violation] = (),
    ) -> None:
        self.facts, self.plan, self.schedule = facts, facts.plan, schedule
        self.by_job, self.violations = by_job, violations
        self.begin = int(schedule.start.min(initial=0))
        self.end = max(schedule.makespan, self.begin + 1)
        self.row_count = len(self.plan.jobs if by_job else self.plan.machines)
        self.row = self.row_of_job[schedule.job] if by_job else schedule.machine

    def operation(self, bar: int) -> Operation:
        schedule = self.schedule
        columns = (schedule.job, schedule.machine, schedule.start, schedule.end)
        return Operation(*(int(column[bar]) for column in columns))

    def bars_of(self, job: int) -> Ints:
        return np.arange(*np.searchsorted(self.schedule.job, [job, job + 1]))

    def row_of(self, operation: Operation) -> int:
        return int(self.row_of_job[operation.job]) if self.by_job else operation.machine

    def row_name(self, row: int) -> str:
        return self.plan.jobs[self.job_order[row]] if self.by_job else self.plan.machines[row]

    def bar_name(self, bar: int) -> str:
        if self.by_job:
            return self.plan.machines[self.schedule.machine[bar]]
        return self.plan.jobs[self.schedule.job[bar]]

    def bar_at(self, row: int, time: float, tolerance: float) -> int | None:
        """The bar at that time or, as thin ones are hard to hit, the nearest within `tolerance`."""
        bars = np.flatnonzero(self.row == row)
        away = np.maximum(self.schedule.start[bars] - time, time - self.schedule.end[bars])
        return int(bars[away.argmin()]) if len(bars) and away.min() <= tolerance else None

    @cached_property
    def is_first(self) -> Flags:
        """Whether each bar is its job's release."""
        return np.diff(self.schedule.job, prepend=-1) != 0

    @cached_property
    def job_order(self) -> Ints:
        releases = np.full(len(self.plan.jobs), self.end)
        releases[self.schedule.job[self.is_first]] = self.schedule.start[self.is_first]
        return releases.argsort(kind="stable")

    @cached_property
    def row_of_job(self) -> Ints:
        return self.job_order.argsort()

    @cached_property
    def completions(self) -> Ints:
        """When each delivery is complete."""
        facts, schedule = self.facts, self.schedule
        ends = np.zeros(len(facts.due), np.int64)
        delivered = schedule.end + facts.transport[schedule.machine]
        np.maximum.at(ends, facts.delivery_of[schedule.job], delivered)
        return ends

    @cached_property
    def late_deliveries(self) -> Flags:
        has_due = self.facts.has_due
        return has_due & (self.completions > self.facts.due) if has_due.any() else has_due

    @cached_property
    def late_jobs(self) -> Flags:
        return self.late_deliveries[self.facts.delivery_of]

    @cached_property
    def faulty(self) -> Flags:
        """Whether a violation names each bar. A missing operation marks the rest of its job."""
        named = np.zeros((len(self.plan.jobs), len(self.plan.machines)), bool)
        for violation in self.violations:
            whole_job = violation.machine is None or violation.rule == "missing"
            for job in violation.jobs:
                named[job, slice(None) if whole_job else violation.machine] = True
        return named[self.schedule.job, self.schedule.machine]

    @cached_property
    def lane(self) -> Ints:
        """Bars that would hide each other share their row: -1 is above, 1 below, 0 is all of it."""
        lanes = np.zeros((len(self.plan.jobs), len(self.plan.machines)), np.int64)
        for violation in self.violations:
            if violation.rule == "overlap" and not self.by_job:
                later, earlier = ((job, violation.machine) for job in violation.jobs)
                lanes[earlier] = lanes[earlier] or -1
                lanes[later] = -lanes[earlier]
        return lanes[self.schedule.job, self.schedule.machine]

    @cached_property
    def previous(self) -> Ints:
        """The bar before each one on its machine, or -1."""
        machine = self.schedule.machine
        order = np.lexsort((self.schedule.start, machine))
        previous = np.full(len(order), -1)
        follows = machine[order[1:]] == machine[order[:-1]]
        previous[order[1:][follows]] = order[:-1][follows]
        return previous

    def changeovers(self, bars: Ints) -> Ints:
        """The changeover before each of these bars."""
        schedule, previous = self.schedule, self.previous[bars]
        columns = (schedule.machine[bars], schedule.job[previous], schedule.job[bars])
        lengths = map(self.plan.changeover, *(column.tolist() for column in columns))
        return np.fromiter(lengths, np.int64, len(bars)) * (previous >= 0)
