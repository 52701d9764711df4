"""What a reading comes to."""

from pathlib import Path

from core.shops.catalog import build_plan
from core.solve import time_sequence

INPUTS = Path(__file__).with_name("inputs")


def value(draft):
    """The objective when the jobs run in the table's order."""
    plan = build_plan(draft)
    return plan.value_in_units(time_sequence(plan, list(plan.jobs)).value)


def changeovers(imported):
    """By machine and the two jobs, wherever there is one."""
    plan = build_plan(imported.checked_draft())
    return {
        (name, before, after): plan.clock.units(time)
        for machine, name in enumerate(plan.machines)
        for first, before in enumerate(plan.jobs)
        for second, after in enumerate(plan.jobs)
        if first != second and (time := plan.changeover(machine, first, second))
    }
