"""What every shop's plan tells the checker, the chart and the exports."""

from abc import ABC, abstractmethod
from collections import Counter
from collections.abc import Mapping, Sequence
from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property
from typing import ClassVar

from core.errors import InputError, TooManyTicksError
from core.limits import MAX_JOBS, MAX_MACHINES, MAX_OBJECTIVE, MAX_TICKS
from core.model.clock import Clock
from core.model.objective import MAKESPAN, OBJECTIVES
from core.text import phrase, tr

# The machines that can do one operation, each with the ticks that it would take.
Step = Mapping[int, int]


class Flow(Enum):
    """How a job's steps follow one another."""

    NO_WAIT = auto()
    MAY_WAIT = auto()
    ANY_ORDER = auto()


@dataclass(frozen=True)
class Delivery:
    """Jobs that are complete together: a customer order or, in most shops, a single job."""

    name: str
    jobs: tuple[int, ...]
    due: int | None = None
    weight: int = 1


@dataclass(frozen=True)
class Note:
    """A column of the planner's own, with one text a job, that travels through to the exports."""

    heading: str
    texts: tuple[str, ...]


@dataclass(frozen=True, kw_only=True)
class Plan(ABC):
    """Jobs and machines are referred to by their position in `jobs` and `machines`.

    Times are ticks of `clock`. Weights are whole numbers too: `weight_scale` of them make 1.
    `now` is the moment from which the plan was last replanned. `remarks` are sentences that the
    planner should read with any schedule, such as that times were rounded.
    A subclass validates its own fields first and then calls this class's `__post_init__`.
    """

    shop: ClassVar[str]
    flow: ClassVar[Flow]
    delivery_noun: ClassVar[str] = phrase("Job")

    jobs: tuple[str, ...]
    machines: tuple[str, ...]
    clock: Clock = field(default_factory=Clock)
    objective: str = MAKESPAN
    weight_scale: int = 1
    notes: tuple[Note, ...] = ()
    now: int = 0
    remarks: tuple[str, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        _require_names(self.jobs, MAX_JOBS, tr("jobs"))
        _require_names(self.machines, MAX_MACHINES, tr("machines"))
        if self.objective not in OBJECTIVES:
            raise InputError(tr("There is no objective “{name}”.", name=self.objective))
        objective = OBJECTIVES[self.objective]
        if objective.needs_due_dates and all(each.due is None for each in self.deliveries):
            raise InputError(
                tr("The objective {name} needs due dates: fill in Due.", name=self.objective)
            )
        reach = max(self.horizon, *(abs(each.due or 0) for each in self.deliveries))
        weight = sum(each.weight for each in self.deliveries) if objective.weighted else 1
        if reach > MAX_TICKS or reach * weight > MAX_OBJECTIVE:
            raise TooManyTicksError(
                tr("The times or weights are too large to be scheduled. Check the time unit.")
            )
        try:
            self.clock.moment_text(reach)
        except OverflowError:
            raise InputError(
                tr("The schedule could run past the year 9999. Check the Start and the time unit.")
            ) from None

    @abstractmethod
    def steps(self, job: int) -> Sequence[Step]:
        """The job's operations in order. No machine appears in two of them."""

    @property
    @abstractmethod
    def horizon(self) -> int:
        """A time by which any sensible schedule is complete."""

    @cached_property
    def deliveries(self) -> tuple[Delivery, ...]:
        return tuple(Delivery(name, (job,)) for job, name in enumerate(self.jobs))

    def transport(self, machine: int) -> int:
        """The time from the end of an operation on this machine until it counts as delivered."""
        return 0

    def ready_time(self, job: int) -> int:
        return 0

    def pinned_start(self, job: int) -> int | None:
        return None

    def is_released(self, job: int) -> bool:
        """Whether the job began before `now`. Its times are then facts, whatever they break."""
        pin = self.pinned_start(job)
        return pin is not None and pin < self.now

    def changeover(self, machine: int, before: int, after: int) -> int:
        """The least idle time on the machine between these two jobs, when none runs in between."""
        return 0

    def closed_periods(self, machine: int, until: int) -> Sequence[tuple[int, int]]:
        """When the machine cannot work, as sorted and separate (from, to), up to `until`."""
        return ()

    def value_in_units(self, value: int) -> Fraction:
        """An objective value as the planner counts it."""
        scale = self.weight_scale if OBJECTIVES[self.objective].weighted else 1
        return self.clock.units(value) / scale


def _require_names(names: Sequence[str], limit: int, things: str) -> None:
    if not names:
        raise InputError(tr("The plan has no {things}.", things=things))
    if len(names) > limit:
        raise InputError(
            tr(
                "The plan has {count:,} {things}; the limit is {limit:,}.",
                count=len(names),
                things=things,
                limit=limit,
            )
        )
    name, count = Counter(names).most_common(1)[0]
    if count > 1:
        raise InputError(tr("Two {things} are named “{name}”.", things=things, name=name))
