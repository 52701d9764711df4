"""What has already happened. It stands, whichever rule it breaks."""

from collections.abc import Callable, Mapping, Sequence
from typing import NamedTuple

# Each of these is one step tried on one machine.
_MOST_TRIES = 20_000


class Fact(NamedTuple):
    """A step that has begun, numbered as in `Routes`. It is on one of `machines`.

    While the job may still stay on its machine, `leaves` is None. It `is_confirmed` once the
    planner has said that it is over, so that nothing about it needs a warning any more. It
    `is_reported` if they have said that it, or a later step, has started.
    """

    step: int
    start: int
    end: int
    leaves: int | None
    machines: tuple[int, ...]
    is_confirmed: bool = False
    is_reported: bool = False

    @property
    def is_frozen(self) -> bool:
        """Whether nothing about it is left to choose. Only such facts may clash with each other."""
        return self.leaves is not None and len(self.machines) == 1


# Whether a fact's machine works all the while, and a machine's changeover between two steps.
Works = Callable[[Fact, int], bool]
Changeover = Callable[[int, int, int], int]


def on_likely_machines(facts: Sequence[Fact], works: Works, changeover: Changeover) -> list[Fact]:
    """Narrow each fact to its machines that work, as long as those can hold all the facts.

    Otherwise some rule has been broken already, and each gets the one machine that breaks least.
    """
    shared = {machine for fact in facts if len(fact.machines) > 1 for machine in fact.machines}
    settled = [fact for fact in facts if shared.isdisjoint(fact.machines)]
    open_facts = sorted(set(facts).difference(settled), key=lambda fact: (fact.start, fact.step))
    working = {
        fact: tuple(at for at in fact.machines if works(fact, at)) or fact.machines
        for fact in open_facts
    }

    def harm(fact: Fact, machine: int, last: Mapping[int, Fact]) -> tuple[int, bool, int]:
        """The overlap, whether the machine is closed, and what is lacking for the changeover."""
        before, closed = last.get(machine), machine not in working[fact]
        if before is None:
            return 0, closed, 0
        gap = fact.start - (before.leaves or before.end)
        return max(0, -gap), closed, max(0, changeover(machine, before.step, fact.step) - gap)

    pending: list[tuple[int, dict[int, Fact]]] = [(0, {})]
    for _ in range(_MOST_TRIES + len(facts)):
        if not pending:
            break
        held, last = pending.pop()
        if held == len(open_facts):
            return settled + [fact._replace(machines=working[fact]) for fact in open_facts]
        fact = open_facts[held]
        harmless = [machine for machine in fact.machines if not any(harm(fact, machine, last))]
        pending += [(held + 1, {**last, machine: fact}) for machine in harmless]

    last = {}
    for fact in open_facts:
        _, machine = min((harm(fact, machine, last), machine) for machine in fact.machines)
        settled.append(fact._replace(machines=(machine,)))
        last[machine] = max(last.get(machine, fact), fact, key=lambda each: each.end)
    return settled
