"""Reads the pins and the time of replanning, and marks each fault at its cell."""

from core.model.clock import Clock
from core.nowait.rules import columns
from core.tables.values import TableValues
from core.text import tr


def read_pins(jobs: TableValues, clock: Clock) -> tuple[int | None, ...]:
    pins = jobs.ticks(columns.PINNED_START, clock)
    for row, pin in enumerate(pins):
        if pin is not None and pin < 0:
            jobs.fault(row, columns.PINNED_START, tr("This is before the plan's start."))
    return tuple(pins) if any(pin is not None for pin in pins) else ()


def read_now(table: TableValues, clock: Clock) -> int:
    for row in range(1, len(table)):
        table.fault(row, columns.NOW, tr("This table takes only one row."))
    now = max(filter(None, table.ticks(columns.NOW, clock)), default=0)
    if now < 0:
        table.ask(0, columns.NOW, tr("This has no effect, as it is before the plan's start."))
    return max(now, 0)
