"""Reads the pins and the time of replanning, and marks each fault at its cell."""

from dataclasses import replace

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.plan import Plan
from core.model.translation import tr
from core.tables.rules import columns
from core.tables.values import TableValues


def read_pins(jobs: TableValues, clock: Clock) -> tuple[int | None, ...]:
    pins = jobs.ticks(columns.PINNED_START, clock)
    for row, pin in enumerate(pins):
        if pin is not None and pin < 0:
            jobs.fault(row, columns.PINNED_START, tr("This is before the plan's start."))
    return tuple(pins) if any(pin is not None for pin in pins) else ()


def with_pins_kept_apart(plan: Plan) -> Plan:
    """Rounding times up can make pins overlap that only touched. The later one then gives way."""
    trifle = plan.clock.ticks_per_unit // SECONDS_PER_UNIT[plan.clock.unit]
    pins, last = list(plan.pins), dict[int, tuple[int, int]]()
    for pin, job in sorted((pin, job) for job, pin in enumerate(pins) if pin is not None):
        visits, time = [], pin
        for step in plan.steps(job):
            first = next(iter(step.options.values()))
            time += first.min_wait + first.time
            visits += [(first.machine, time - first.time, time)] * (len(step) == 1)
        lacking = (
            last[machine][0] + plan.changeover(machine, last[machine][1], job) - start
            for machine, start, _ in visits
            if machine in last
        )
        delay = max([0, *(lack for lack in lacking if lack <= trifle)])
        pins[job] = pin + delay
        for machine, _, end in visits:
            last[machine] = max(last.get(machine, (0, job)), (end + delay, job))
    return replace(plan, pins=tuple(pins))


def read_now(table: TableValues, clock: Clock) -> int:
    for row in range(1, len(table)):
        table.fault(row, columns.NOW, tr("This table takes only one row."))
    now = max(filter(None, table.ticks(columns.NOW, clock)), default=0)
    if now < 0:
        table.ask(0, columns.NOW, tr("This has no effect, as it is before the plan's start."))
    return max(now, 0)
