"""The time axis, from which nights, weekends and holidays can be folded away."""

from collections.abc import Sequence
from typing import Any

import numpy as np

from core.model.calendar import Span, complement


class Timeline:
    """A time's *place* is its ticks less all that is folded before it. A fold takes no room.

    `folds` are sorted and separate. Nothing is known of them beyond `horizon`.
    """

    def __init__(self, folds: Sequence[Span] = (), horizon: int = 0) -> None:
        self.folds, self.horizon = list(folds), horizon
        spans = np.array(self.folds, float).reshape(-1, 2)
        self._hidden = np.append(0, np.diff(spans).cumsum())
        self._edges, self._hidden_at_edges = spans.ravel(), self._hidden.repeat(2)[1:-1]
        self.fold_places = spans[:, 0] - self._hidden[:-1]

    def place(self, time: Any) -> Any:
        if not self.folds:
            return time
        return time - np.interp(time, self._edges, self._hidden_at_edges)

    def time(self, place: float) -> float:
        """At a fold, this is the time when work resumes."""
        return float(place + self._hidden[self.fold_places.searchsorted(place, "right")])

    def folds_at(self, left: float, right: float) -> list[Span]:
        """Those between these places."""
        places = self.fold_places
        return self.folds[places.searchsorted(left) : places.searchsorted(right, "right")]

    def folds_before(self, time: int) -> bool:
        return bool(self.folds) and self.folds[0][0] < time

    def shown(self, begin: int, end: int) -> list[Span]:
        """The parts of a period that are not folded."""
        return complement(self.folds_at(self.place(begin), self.place(end)), begin, end)


UNFOLDED = Timeline()
