"""What the shops with parallel machines have in common."""

import numpy as np

from core.model.clock import Clock
from core.model.routes import Ints
from core.model.translation import phrase, tr
from core.tables.spec import Column, Kind
from core.tables.values import TableValues

TIME = Column(
    phrase("Time"),
    Kind.DURATION,
    phrase("How long the job takes."),
    required=True,
    aliases=("duration", "processing time", "時間", "时间", "加工時間", "加工时间", "工時", "工时"),
)


def positive_ticks(jobs: TableValues, clock: Clock) -> tuple[int, ...]:
    """The column TIME, with a fault for every 0."""
    times = jobs.ticks(TIME, clock)
    for row, time in enumerate(times):
        if time == 0:
            jobs.fault(row, TIME, tr("The time must be above 0."))
    return tuple(time or 0 for time in times)


def back_to_back(machines: Ints, times: Ints) -> Ints:
    """When each operation ends, if every machine runs its own in the listed order, never idle."""
    by_machine = np.argsort(machines, kind="stable")
    grouped, running = machines[by_machine], times[by_machine].cumsum()
    before = (running - times[by_machine])[np.searchsorted(grouped, grouped)]
    ends = np.empty_like(running)
    ends[by_machine] = running - before
    return ends
