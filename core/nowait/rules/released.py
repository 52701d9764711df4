"""Which twin machines a released job may be on, where the plan does not say."""

from collections.abc import Callable, Sequence
from typing import NamedTuple

# Each of these is one job tried on one machine.
_MOST_TRIES = 20_000

Changeover = Callable[[int, int, int], int]


class ReleasedVisit(NamedTuple):
    """`working` are those of its `machines` that work at the time."""

    start: int
    end: int
    job: int
    machines: Sequence[int]
    working: Sequence[int]


def released_choices(
    visits: Sequence[ReleasedVisit], changeover: Changeover
) -> dict[int, Sequence[int]]:
    """By job, for one stage: the working twins, as long as those can hold all the jobs.

    Otherwise some rule has been broken already, and each job gets the one twin that breaks least.
    """
    visits = sorted(visits)
    if _can_all_be_held(visits, changeover):
        return {each.job: each.working or each.machines for each in visits}
    last: dict[int, ReleasedVisit] = {}
    chosen: dict[int, Sequence[int]] = {}
    for visit in visits:
        harms = [(_harm(at, last.get(at), visit, changeover), at) for at in visit.machines]
        _, machine = min(harms)
        chosen[visit.job] = [machine]
        last[machine] = max(last.get(machine, visit), visit, key=lambda each: each.end)
    return chosen


def _harm(
    machine: int, before: ReleasedVisit | None, visit: ReleasedVisit, changeover: Changeover
) -> tuple[int, bool, int]:
    """The overlap, whether the machine is closed, and what is lacking for the changeover."""
    closed = bool(visit.working) and machine not in visit.working
    if before is None:
        return 0, closed, 0
    gap = visit.start - before.end
    return max(0, -gap), closed, max(0, changeover(machine, before.job, visit.job) - gap)


def _can_all_be_held(visits: Sequence[ReleasedVisit], changeover: Changeover) -> bool:
    pending: list[tuple[int, dict[int, ReleasedVisit]]] = [(0, {})]
    for _ in range(_MOST_TRIES + len(visits)):
        if not pending:
            break
        placed, last = pending.pop()
        if placed == len(visits):
            return True
        visit = visits[placed]
        for machine in visit.machines:
            if not any(_harm(machine, last.get(machine), visit, changeover)):
                pending.append((placed + 1, {**last, machine: visit}))
    return False
