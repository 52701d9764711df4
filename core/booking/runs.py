"""The pieces in which a job can be placed: runs of steps that longest waits tie together."""

from collections.abc import Iterable
from dataclasses import replace
from itertools import pairwise

import numpy as np

from core.booking.bookings import Booking
from core.model.facts import Fact
from core.model.plan import Plan


def runs_of(plan: Plan) -> list[range]:
    """All steps of the routes. A fact whose times are settled is a run to itself."""
    apart = np.append(~plan.routes.is_tied, True)
    for step, fact in plan.facts.items():
        if fact.leaves is not None:
            apart[step : step + 2] = True
        elif step - 1 in plan.facts:
            apart[step] = True
    return [range(*limits) for limits in pairwise(np.flatnonzero(apart).tolist())]


def is_under_way(plan: Plan, run: range) -> bool:
    """Whether the run has begun, or must follow a step that has within a longest wait."""
    first = run.start
    return first in plan.facts or (bool(plan.routes.is_tied[first]) and first - 1 in plan.facts)


def booking_of(plan: Plan, fact: Fact, machine: int | None = None) -> Booking:
    """On that machine, if the fact may be. A job that can still stay is booked for its work."""
    routes = plan.routes
    machine = machine if machine in fact.machines else fact.machines[0]
    option = next(at for at in routes.options_of(fact.step) if routes.machine[at] == machine)
    return Booking.of(plan, option, fact.start, fact.end, fact.leaves or fact.end)


def with_facts(plan: Plan, bookings: Iterable[Booking]) -> Plan:
    """The plan in which these operations stand, as if they had begun."""
    facts = dict(plan.facts)
    for each in bookings:
        step = int(plan.routes.step_of_option[each.option])
        facts[step] = Fact(step, each.start, each.end, each.leaves, (each.machine,))
    return replace(plan, progress=tuple(facts.values()))
