"""A schedule as rows of bars. Nothing here knows about pixels or Qt."""

from collections.abc import Iterator, Sequence
from functools import cached_property

import numpy as np

from core.model.checker import Violation
from core.model.matching import matched_options
from core.model.schedule import Operation, Schedule
from core.replan.interruptions import Interruption, interruptions
from core.report import stretches
from core.report.colours import BLANK, Colouring, colouring
from core.report.stretches import CrewUse, Stretches
from schedgui.gantt.facts import Flags, Ints, PlanFacts
from schedgui.gantt.progress import Standing, standings


class Scene:
    """A bar is an index into the schedule's columns. Rows of jobs are in release order.

    Below the rows of the machines, each crew has one for its load.
    """

    def __init__(
        self,
        facts: PlanFacts,
        schedule: Schedule,
        *,
        by_job: bool = False,
        violations: Sequence[Violation] = (),
        colour_by: str | None = None,
        live: bool = False,
        frozen_until: int = 0,
    ) -> None:
        self.facts, self.plan, self.schedule = facts, facts.plan, schedule
        self.by_job, self.violations = by_job, violations
        self.colour_by, self.live, self.frozen_until = colour_by, live, frozen_until
        self.begin = int(schedule.start.min(initial=0))
        self.end = max(schedule.makespan, self.begin + 1)
        self.names = self.plan.jobs if by_job else facts.row_names
        self.row_count = len(self.names)
        self.row = self.row_of_job[schedule.job] if by_job else schedule.machine

    def operation(self, bar: int) -> Operation:
        schedule = self.schedule
        columns = (schedule.job, schedule.machine, schedule.start, schedule.end)
        return Operation(*(int(each[bar]) for each in (*columns, schedule.step, schedule.leaves)))

    def bars_of(self, job: int) -> Ints:
        return np.arange(*np.searchsorted(self.schedule.job, [job, job + 1]))

    def row_of(self, operation: Operation) -> int:
        return int(self.row_of_job[operation.job]) if self.by_job else operation.machine

    def row_name(self, row: int) -> str:
        return self.names[self.job_order[row] if self.by_job else row]

    def bar_name(self, bar: int) -> str:
        if self.by_job:
            return self.plan.machines[self.schedule.machine[bar]]
        return self.plan.jobs[self.schedule.job[bar]]

    def bar_names(self, bar: int) -> Iterator[str]:
        """Its name on one line, and then ever shorter forms that no other name has."""
        at = (self.schedule.machine if self.by_job else self.schedule.job).item(bar)
        yield " ".join((self.plan.machines if self.by_job else self.plan.jobs)[at].split())
        yield from (self.facts.short_machines if self.by_job else self.facts.short_jobs)[at]

    def job_colour(self, job: int) -> str:
        bars = self.bars_of(job)
        return self.colouring.colours[self.colouring.of_operation[bars[0]]] if len(bars) else BLANK

    def bar_at(self, row: int, time: float, tolerance: float) -> int | None:
        """The bar at that time or, as thin ones are hard to hit, the nearest within `tolerance`."""
        bars = np.flatnonzero(self.row == row)
        away = np.maximum(self.schedule.start[bars] - time, time - self.schedule.leaves[bars])
        return int(bars[away.argmin()]) if len(bars) and away.min() <= tolerance else None

    @cached_property
    def colouring(self) -> Colouring:
        return colouring(self.plan, self.schedule, self.colour_by, steady=self.live)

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
    def options(self) -> Ints:
        """Each bar's position among the options of the plan's routes, or -1."""
        return matched_options(self.plan, self.schedule)

    @cached_property
    def interruptions(self) -> dict[int, Interruption]:
        """By bar."""
        found = {}
        for each in interruptions(self.plan, self.schedule):
            bars = self.bars_of(each.job)
            here = (self.schedule.machine[bars] == each.machine) & (
                self.schedule.start[bars] == each.start
            )
            found[int(bars[here.argmax()])] = each
        return found

    @cached_property
    def interrupted(self) -> Flags:
        return np.isin(np.arange(len(self.schedule)), list(self.interruptions))

    @cached_property
    def standing(self) -> Ints:
        """Each bar's `Standing`."""
        if not self.plan.facts:
            return np.zeros(len(self.schedule), np.int64)
        steps = np.where(self.options >= 0, self.plan.routes.step_of_option[self.options], -1)
        return standings(self.plan, self.schedule, steps, self.interrupted)

    @cached_property
    def has_sign(self) -> Flags:
        return self.interrupted | (self.standing >= Standing.STARTED)

    @cached_property
    def changeovers(self) -> tuple[Ints, Ints]:
        """The changeover before each bar, and the latest time to begin it."""
        return stretches.changeovers(self.plan, self.schedule)

    @cached_property
    def changing_over(self) -> Stretches:
        return stretches.changing_over(self.plan, self.schedule, self.changeovers[1])

    @cached_property
    def pauses(self) -> Stretches:
        return stretches.pauses(self.plan, self.schedule)

    def pieces(self, bars: Ints) -> Stretches:
        """These bars, cut where they pause."""
        if len(self.pauses.owner):
            return self._work.of(bars)
        return stretches.whole(self.schedule, bars)

    @cached_property
    def stays(self) -> Stretches:
        """From the end of a bar's work until its job leaves the machine."""
        schedule = self.schedule
        bars = np.flatnonzero(schedule.leaves > schedule.end)
        return Stretches(bars, schedule.end[bars], schedule.leaves[bars])

    @cached_property
    def waits(self) -> Stretches:
        """From leaving the previous machine until a bar starts."""
        schedule = self.schedule
        waiting = ~self.is_first[1:] & (schedule.start[1:] > schedule.leaves[:-1])
        bars = np.flatnonzero(waiting & self.plan.routes.in_order) + 1
        return Stretches(bars, schedule.leaves[bars - 1], schedule.start[bars])

    @cached_property
    def downtime(self) -> Stretches:
        """Owned by rows. A job's row has only the downtime that the job runs into."""
        if not self.by_job:
            return self.facts.downtime
        plan, found = self.plan, [np.empty((3, 0), np.int64)]
        for machine in range(len(plan.machines)) if plan.facts or self.violations else ():
            if downtime := plan.calendar(machine).downtime:
                bars = np.flatnonzero(self.schedule.machine == machine)
                bars, start, end = self.pieces(bars).within(downtime)
                found.append(np.array([self.row[bars], start, end]))
        return Stretches(*np.hstack(found))

    @cached_property
    def crew_uses(self) -> dict[int, CrewUse]:
        """By row."""
        uses = [] if self.by_job else stretches.crew_uses(self.plan, self.schedule)
        return dict(enumerate(uses, len(self.plan.machines)))

    @cached_property
    def _work(self) -> Stretches:
        return stretches.work(self.schedule, self.pauses)
