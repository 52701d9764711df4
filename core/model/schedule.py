"""The answer of every shop: which job runs where and when."""

from collections.abc import Iterable, Iterator
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike, NDArray


class Operation(NamedTuple):
    job: int
    machine: int
    start: int
    end: int


class Schedule:
    """Operations as four read-only columns, sorted by job and then by start.

    Nothing here is known to be feasible: that is for `core.check` to say.
    """

    def __init__(
        self, job: ArrayLike, machine: ArrayLike, start: ArrayLike, end: ArrayLike
    ) -> None:
        columns = np.array([job, machine, start, end], dtype=np.int64)
        self._columns = np.ascontiguousarray(columns[:, np.lexsort(columns[[1, 2, 0]])])
        self._columns.flags.writeable = False

    @classmethod
    def of(cls, operations: Iterable[tuple[int, int, int, int]]) -> "Schedule":
        return cls(*np.array(list(operations), dtype=np.int64).reshape(-1, 4).T)

    @property
    def job(self) -> NDArray[np.int64]:
        return self._columns[0]

    @property
    def machine(self) -> NDArray[np.int64]:
        return self._columns[1]

    @property
    def start(self) -> NDArray[np.int64]:
        return self._columns[2]

    @property
    def end(self) -> NDArray[np.int64]:
        return self._columns[3]

    @property
    def makespan(self) -> int:
        return int(self.end.max(initial=0))

    def releases(self) -> NDArray[np.int64]:
        """Each job's first start, for a schedule in which every job has an operation."""
        return self.start[np.unique(self.job, return_index=True)[1]]

    def __len__(self) -> int:
        return self._columns.shape[1]

    def __iter__(self) -> Iterator[Operation]:
        return map(Operation, *self._columns.tolist())

    def __eq__(self, other: object) -> bool:
        return isinstance(other, Schedule) and np.array_equal(self._columns, other._columns)

    def __repr__(self) -> str:
        return f"<Schedule of {len(self)} operations, ending at {self.makespan}>"
