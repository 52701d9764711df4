"""What the chart needs to know about a plan, worked out once and not for every frame."""

from collections import Counter
from collections.abc import Iterable
from dataclasses import replace
from functools import cached_property, reduce
from itertools import accumulate, pairwise

import numpy as np
from numpy.typing import NDArray

from core.model.calendar import Calendar, Span, merged
from core.model.plan import Plan
from core.report.labels import crew_title
from core.report.round_times import HOUR, ticks_per_second
from core.report.short_names import short_names
from core.report.stretches import Stretches, crew_calendars

Ints = NDArray[np.int64]
Flags = NDArray[np.bool_]

# In seconds. Anything shorter is a break within the working day.
SHORTEST_REST = 2 * HOUR


class PlanFacts:
    """`delivery_of` and `pinned` have an entry a job; `due` has one a delivery."""

    def __init__(self, plan: Plan) -> None:
        self.plan = plan
        jobs, deliveries = range(len(plan.jobs)), plan.deliveries
        self.position = {name: job for job, name in enumerate(plan.jobs)}
        self.delivery_of = np.zeros(len(jobs), np.int64)
        self.delivery_of[[job for each in deliveries for job in each.jobs]] = np.repeat(
            np.arange(len(deliveries)), [len(each.jobs) for each in deliveries]
        )
        self.first_job = np.array([each.jobs[0] for each in deliveries])
        self.has_due = np.array([each.due is not None for each in deliveries])
        self.due = np.array([each.due or 0 for each in deliveries], np.int64)
        # Jobs that were released before now are pinned too, but their pins would hide the bars.
        pins = map(plan.pinned_start, jobs)
        self.pinned = np.array([start is not None and start >= plan.now for start in pins])
        self.transport = np.array(list(map(plan.transport, range(len(plan.machines)))), np.int64)
        self.row_names = (*plan.machines, *map(crew_title, plan.crews))
        self.calendars = (*map(plan.calendar, range(len(plan.machines))), *crew_calendars(plan))
        self._closed: dict[int | None, Ints] = {}
        self._closed_until = -1

    def closed(self, machine: int | None, until: int) -> Ints:
        """Rows of (from, to), at least up to `until`. Without a machine: when all are closed.

        Crews are numbered on from the machines, as their rows are.
        """
        if until > self._closed_until:
            self._closed, self._closed_until = {}, until + until // 2
        if machine not in self._closed:
            self._closed[machine] = self._find_closed(machine)
        return self._closed[machine]

    def resting(self, until: int) -> list[Span]:
        """When most machines are off shift, or all crews. Downtime is not rest."""
        plan = self.plan
        spans = _off_shift(plan.calendars, len(plan.machines) // 2 + 1, until)
        spans += _off_shift([crew.calendar for crew in plan.crews], len(plan.crews), until)
        least = SHORTEST_REST * ticks_per_second(plan.clock)
        return [span for span in merged(spans) if span[1] - span[0] >= least]

    @cached_property
    def downtime(self) -> Stretches:
        """Owned by the rows of machines and crews."""
        spans = [(row, *span) for row, own in enumerate(self.calendars) for span in own.downtime]
        return Stretches(*np.array(spans, np.int64).reshape(-1, 3).T)

    @cached_property
    def short_jobs(self) -> list[tuple[str, ...]]:
        return short_names(self.plan.jobs)

    @cached_property
    def short_machines(self) -> list[tuple[str, ...]]:
        return short_names(self.plan.machines)

    def _find_closed(self, machine: int | None) -> Ints:
        if machine is None:
            machines = range(len(self.plan.machines))
            return reduce(_shared, (self.closed(each, self._closed_until) for each in machines))
        periods = self.calendars[machine].closed(0, self._closed_until)
        return np.array(periods, np.int64).reshape(-1, 2)


def _off_shift(calendars: Iterable[Calendar], least: int, until: int) -> list[Span]:
    """When at least so many of these are closed by their shifts or holidays."""
    changes: Counter[int] = Counter()
    for calendar, count in Counter(replace(each, downtime=()) for each in calendars).items():
        for start, end in calendar.closed(0, until):
            changes[start] += count
            changes[end] -= count
    times = sorted(changes)
    closed = accumulate(changes[time] for time in times)
    return [span for span, count in zip(pairwise(times), closed, strict=False) if count >= least]


def _shared(first: Ints, second: Ints) -> Ints:
    """The overlaps of two lists of separate periods."""
    # With starts and ends sorted apart, two periods are open wherever a start beats the last end.
    starts, ends = np.sort(np.concatenate([first, second]), axis=0).T
    periods = np.column_stack([starts[1:], ends[:-1]])
    return periods[periods[:, 0] < periods[:, 1]]
