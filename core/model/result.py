"""A schedule that has passed the checker, with what is known about it."""

from dataclasses import dataclass
from typing import NamedTuple

from core.model.plan import Plan
from core.model.schedule import Schedule


class Improvement(NamedTuple):
    """When a search found a new best value."""

    seconds: float
    iteration: int
    value: int


@dataclass(frozen=True, eq=False)
class Result:
    """A checked schedule. Values are in ticks; `plan.value_in_units` converts them.

    Attributes:
        plan: What was scheduled.
        schedule: The best that was found.
        method: The name that `solve` was given.
        value: The schedule's value under the plan's objective.
        lower_bound: No schedule has a smaller value.
        baseline: The value of taking the jobs as the sheet lists them, where that is known.
        seconds: How long the search ran, without compiling.
        iterations: How many it made.
        history: The `seconds`, `iteration` and `value` of each improvement.
    """

    plan: Plan
    schedule: Schedule
    method: str
    value: int
    lower_bound: int
    baseline: int | None = None
    seconds: float = 0.0
    iterations: int = 0
    history: tuple[Improvement, ...] = ()

    @property
    def optimal(self) -> bool:
        """Whether the value is proven best."""
        return self.value == self.lower_bound
