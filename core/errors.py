"""What can go wrong, in words that a planner can act on."""

from collections.abc import Iterable
from dataclasses import dataclass

from core.model.translation import tr


class SchedguiError(Exception):
    """Its text is a complete message for the user."""


@dataclass(frozen=True)
class Fault:
    """One thing wrong with the input.

    `place` says where in words, such as "Jobs!C5". `table`, `row` and `column` locate the cell in
    a draft, counting from 0; a fault in a header has no row.
    """

    cause: str
    place: str = ""
    table: str | None = None
    row: int | None = None
    column: int | None = None

    def __str__(self) -> str:
        return f"{self.place}: {self.cause}" if self.place else self.cause


class InputError(SchedguiError, ValueError):
    """A file, plan or setting cannot be used.

    Attributes:
        faults: All that was found. Each has a `cause`, and a `place` such as "Jobs!C5".
    """

    def __init__(self, faults: str | Iterable[Fault]) -> None:
        self.faults = (Fault(faults),) if isinstance(faults, str) else tuple(faults)
        super().__init__(self.faults)

    def __str__(self) -> str:
        return "\n".join(map(str, self.faults))


class TooManyTicksError(InputError):
    """The plan's times do not fit the numbers that we count in. A coarser clock may help."""

    def __init__(self, faults: str | Iterable[Fault] = "") -> None:
        cause = tr("The times or weights are too large to be scheduled. Check the time unit.")
        super().__init__(faults or cause)


class NoScheduleError(SchedguiError):
    """The plan's rules allow no schedule, or the search ended before it had one."""


class SolverError(SchedguiError):
    """A method's answer failed the independent check: a defect of ours, not of the input."""
