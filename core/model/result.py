"""A schedule that has passed the checker, with what is known about it."""

from dataclasses import dataclass
from typing import NamedTuple

from core.model.plan import Plan
from core.model.schedule import Schedule


class Improvement(NamedTuple):
    seconds: float
    iteration: int
    value: int


@dataclass(frozen=True, eq=False)
class Result:
    """Values are in ticks; `plan.value_in_units` converts them.

    `baseline` is the value of taking the jobs as the sheet lists them, where that is known.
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
        return self.value == self.lower_bound
