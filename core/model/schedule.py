"""The answer of every shop: which job runs where and when."""

from collections.abc import Iterable, Iterator, Sequence
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from core.model.routes import Flags, Ints


class _Work(NamedTuple):
    job: int
    machine: int
    start: int
    end: int


class Operation(_Work):
    """One step of a job, as it is scheduled. It unpacks as job, machine, start and end.

    `step` counts from 0 within the job. The job holds the machine until it `leaves`.
    """

    step: int | None = None
    _leaves: int | None = None

    def __new__(
        cls, job: int, machine: int, start: int, end: int,
        step: int | None = None, leaves: int | None = None,
    ) -> "Operation":  # fmt: skip
        operation = tuple.__new__(cls, (job, machine, start, end))
        operation.step, operation._leaves = step, leaves
        return operation

    @property
    def leaves(self) -> int:
        return self.end if self._leaves is None else self._leaves

    def _replace(self, **changes: int) -> "Operation":  # type: ignore[override]
        """The step is kept, and so is the length of any stay after the end."""
        step, leaves = changes.pop("step", self.step), changes.pop("leaves", None)
        work = _Work(*self)._replace(**changes)
        if leaves is None:
            leaves = work.end + self.leaves - self.end
        return Operation(*work, step, leaves)


class Schedule:
    """Operations as read-only columns of ticks and positions, sorted by job and then by start.

    Without `step`, each job's operations are numbered as they start. Without `leaves`, a job leaves
    each machine when its work there ends. Only `core.check` says whether all this is feasible.
    """

    def __init__(
        self,
        job: ArrayLike,
        machine: ArrayLike,
        start: ArrayLike,
        end: ArrayLike,
        step: ArrayLike | None = None,
        leaves: ArrayLike | None = None,
    ) -> None:
        rest = [job if step is None else step, end if leaves is None else leaves]
        columns = np.array([job, machine, start, end, *rest], dtype=np.int64)
        onward = np.diff(columns[0])
        if not ((onward > 0) | ((onward == 0) & (np.diff(columns[2]) > 0))).all():
            columns = np.ascontiguousarray(columns[:, np.lexsort(columns[[1, 2, 0]])])
        if step is None:
            columns[4] = np.arange(columns.shape[1]) - np.searchsorted(columns[0], columns[0])
        self._columns = columns
        self._columns.flags.writeable = False

    @classmethod
    def of(cls, operations: Iterable[Sequence[int]]) -> "Schedule":
        """From `Operation`s, or from tuples of job, machine, start and end."""
        rows = [
            (*each, -1 if each.step is None else each.step, each.leaves)
            if isinstance(each, Operation)
            else (*each, -1, each[-1])
            for each in operations
        ]
        job, machine, start, end, step, leaves = np.array(rows, dtype=np.int64).reshape(-1, 6).T
        return cls(job, machine, start, end, None if (step < 0).any() else step, leaves)

    @property
    def job(self) -> Ints:
        """Each operation's position in `plan.jobs`."""
        return self._columns[0]

    @property
    def machine(self) -> Ints:
        """Each operation's position in `plan.machines`."""
        return self._columns[1]

    @property
    def start(self) -> Ints:
        """When each operation's work begins."""
        return self._columns[2]

    @property
    def end(self) -> Ints:
        """When each operation's work is done."""
        return self._columns[3]

    @property
    def step(self) -> Ints:
        """Each operation's position in `plan.steps(job)`."""
        return self._columns[4]

    @property
    def leaves(self) -> Ints:
        """When each operation frees its machine."""
        return self._columns[5]

    @property
    def makespan(self) -> int:
        """When the last operation ends."""
        return int(self.end.max(initial=0))

    def releases(self) -> Ints:
        """Each job's first start, for a schedule in which every job has an operation."""
        return self.start[np.diff(self.job, prepend=-1) > 0]

    def __getitem__(self, chosen: Flags) -> "Schedule":
        """The operations that a mask chooses."""
        return Schedule(*self._columns[:, chosen])

    def __add__(self, other: "Schedule") -> "Schedule":
        return Schedule(*np.hstack((self._columns, other._columns)))

    def __len__(self) -> int:
        return self._columns.shape[1]

    def __iter__(self) -> Iterator[Operation]:
        return map(Operation, *self._columns.tolist())

    def __eq__(self, other: object) -> bool:
        same = [0, 1, 2, 3, 5]
        return isinstance(other, Schedule) and np.array_equal(
            self._columns[same], other._columns[same]
        )

    def __repr__(self) -> str:
        return f"<Schedule of {len(self)} operations, ending at {self.makespan}>"
