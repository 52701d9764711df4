"""Reads ready times, pins and the time of replanning, and marks each fault at its cell."""

from collections.abc import Mapping, Sequence
from dataclasses import replace

from core.model.clock import SECONDS_PER_UNIT, Clock
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.tables.rules import columns
from core.tables.rules.stages import NameIndex
from core.tables.values import TableValues

_PINNED_TWICE = phrase("Another row pins this job to a different time.")


def read_ready(jobs: TableValues, rows: Sequence[Sequence[int]], clock: Clock) -> tuple[int, ...]:
    """For each job, the latest Ready of its rows."""
    times = jobs.ticks(columns.READY, clock)
    return tuple(max([0, *(times[row] or 0 for row in own)]) for own in rows)


def read_pins(
    jobs: TableValues, rows: Sequence[Sequence[int]], clock: Clock
) -> tuple[int | None, ...]:
    """For each job, the Pinned start that any of its rows gives."""
    times, pins = _pinned_starts(jobs, clock), []
    for own in rows:
        pin = next((times[row] for row in own if times[row] is not None), None)
        for row in own:
            if times[row] not in (None, pin):
                jobs.fault(row, columns.PINNED_START, tr(_PINNED_TWICE))
        pins.append(pin)
    return tuple(pins)


def with_listed_pins(
    pins: Sequence[int | None], table: TableValues, jobs: Mapping[str, int], clock: Clock
) -> tuple[int | None, ...]:
    """Adds those of the table Pins. `jobs` has each name's position."""
    if not len(table) or not jobs:
        return tuple(pins)
    joined, index, positions = list(pins), NameIndex(jobs), list(jobs.values())
    rows = zip(table.texts(columns.PINNED_JOB), _pinned_starts(table, clock), strict=True)
    for row, (name, pin) in enumerate(rows):
        if (at := index.find(name)) is None:
            cause = tr("There is no job “{name}”, so this pin has no effect.", name=name)
            table.ask(row, columns.PINNED_JOB, cause)
        elif joined[positions[at]] in (None, pin):
            joined[positions[at]] = pin
        else:
            table.fault(row, columns.PINNED_START, tr(_PINNED_TWICE))
    return tuple(joined)


def _pinned_starts(table: TableValues, clock: Clock) -> list[int | None]:
    pins = table.ticks(columns.PINNED_START, clock)
    for row, pin in enumerate(pins):
        if pin is not None and pin < 0:
            table.fault(row, columns.PINNED_START, tr("This is before the plan's start."))
    return pins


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
