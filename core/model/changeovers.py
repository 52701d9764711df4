"""The time that a machine needs between steps of two families."""

from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from core.errors import InputError
from core.model.routes import Ints
from core.model.translation import tr

_MOST_CELLS = 50_000_000


class Changeover(NamedTuple):
    machine: int
    before: str
    after: str
    time: int


class ChangeoverMatrices(NamedTuple):
    """`times[matrix[machine], kind[family before], kind[family after]]`.

    Matrix 0 is for machines without changeovers, and kind 0 for families without any.
    """

    times: Ints
    matrix: Ints
    kind: Ints

    @classmethod
    def of(
        cls, changeovers: Sequence[Changeover], machines: int, families: Sequence[str]
    ) -> "ChangeoverMatrices":
        known = {family: at for at, family in enumerate(families)}
        rows = [
            (machine, known[before], known[after], time)
            for machine, before, after, time in changeovers
            if time and before in known and after in known
        ]
        machine, before, after, time = np.array(rows, np.int64).reshape(-1, 4).T
        matrix, kind = _numbered(machine, machines), _numbered(np.append(before, after), len(known))
        matrices, kinds = int(matrix.max()), int(kind.max())
        if matrices * kinds**2 > _MOST_CELLS:
            raise InputError(tr("The changeovers name too many families. Merge similar ones."))
        times = np.zeros((matrices + 1, kinds + 1, kinds + 1), np.int64)
        times[matrix[machine], kind[before], kind[after]] = time
        return cls(times, matrix, kind)

    def between(self, machine: int | Ints, before: int | Ints, after: int | Ints) -> Ints:
        """By positions in `Routes.families`."""
        return self.times[self.matrix[machine], self.kind[before], self.kind[after]]


def _numbered(used: Ints, count: int) -> Ints:
    """From 1 up for those that are used, and 0 for the others."""
    is_used = np.bincount(used, minlength=count) > 0
    return is_used.cumsum() * is_used
