"""Beam search over the order of release, as wide as its time allows."""

from dataclasses import dataclass

import numpy as np

from core.shops.line.makespan.budget import LineBudget
from core.shops.line.makespan.guide import Guide
from core.shops.line.makespan.layers import (
    CONTEXT,
    Cursor,
    Layer,
    Shortlist,
    Tree,
    Workspace,
    grow,
    prefilter_of,
    trace_shortest,
)
from core.shops.line.makespan.pairs import IdenticalJobs, Pairs, Tour
from core.shops.line.makespan.tuning import BEAM


@dataclass
class _Pass:
    """One search under way. Its layers take turns at being the current one."""

    space: Workspace
    layers: tuple[Layer, Layer]
    cursor: Cursor

    @property
    def layers_left(self) -> int:
        return len(self.space.guide.prices) - self.cursor.depth

    def advance(self, width: int, budget: LineBudget) -> int:
        self.cursor, scored, work = grow(self.space, self.layers, self.cursor, width)
        budget.worked(work)
        return scored

    def follow(self, other: "_Pass") -> None:
        """Go on from the other's best partial schedule."""
        depth, first, size = other.cursor[:3]
        layer, tree = other.layers[depth % 2], other.space.tree
        best = int((layer.fronts[:size] - layer.paid[:size]).argmin())
        for name in Layer._fields:
            getattr(self.layers[depth % 2], name)[0] = getattr(layer, name)[best]
        path = [first + best]
        for _ in range(depth):
            path.append(tree.parents[path[-1]])
        self.space.tree.jobs[: depth + 1] = tree.jobs[path[::-1]]
        self.space.tree.releases[: depth + 1] = tree.releases[path[::-1]]
        self.space.tree.parents[: depth + 1] = np.arange(-1, depth)
        self.cursor = Cursor(depth, first=depth, size=1, done=0, width=1)

    def show(self, budget: LineBudget) -> Tour:
        order = np.empty(self.cursor.depth, np.int64)
        trace_shortest(self.space, self.cursor, order)
        tour = Tour.timed(self.space.pairs, order)
        budget.show(budget.candidate_of(tour))
        return tour


class Beam:
    """Its searches show what they find. They run to their end, or give None if all search stops."""

    def __init__(self, pairs: Pairs, identical: IdenticalJobs, guide: Guide) -> None:
        self.guide = guide
        self._pairs, self._identical = pairs, identical
        self._count = len(guide.prices)
        self._prefilter = prefilter_of(pairs)
        self._seconds_per_node = (700 + self._count) * 1e-9

    def narrow(
        self, budget: LineBudget, width: int = BEAM.narrow_width, after: _Pass | None = None
    ) -> Tour | None:
        own = self._begin(width, budget.random)
        if after is not None:
            own.follow(after)
        while own.layers_left:
            if budget.search.finished:
                return None
            own.advance(width, budget)
        return own.show(budget)

    def wide(self, budget: LineBudget) -> Tour | None:
        """Each layer gets its share of the time left."""
        meter, count = budget.meter, self._count
        widest = min(BEAM.widest, BEAM.most_nodes // count // max(2, budget.search.threads))
        room = min(2 * self._width_for(budget.left, count), widest)
        own = self._begin(room, budget.random)
        preview_at = meter.now + BEAM.preview_seconds
        while own.layers_left:
            if budget.search.finished:
                return None
            began = meter.now
            if began >= preview_at:
                self.narrow(budget, after=own)
                preview_at = began + max(
                    BEAM.preview_seconds, (meter.now - began) / BEAM.preview_share
                )
                began = meter.now
            width = min(room, self._width_for(budget.left, own.layers_left))
            scored = own.advance(width, budget)
            error = (meter.now - began) / scored - self._seconds_per_node
            self._seconds_per_node += error * min(0.3, scored / (4 * width))
        return own.show(budget)

    def learn(self, tour: Tour, stride: float) -> None:
        """Raise the price of jobs that were left late, and lower that of jobs taken early."""
        places = (np.argsort(tour.jobs[1:-1]) + 0.5) / self._count
        fair_places = (self._identical.rank + 0.5) / self._identical.size
        self.guide.prices[:] += stride * (places - fair_places)

    def _width_for(self, seconds: float, layers: int) -> int:
        return int(max(1, seconds / layers / self._seconds_per_node))

    def _begin(self, room: int, random: np.random.Generator) -> _Pass:
        nodes = room * self._count + 1
        tree = Tree(np.empty(nodes, np.int32), np.empty(nodes, np.int32), np.empty(nodes, np.int64))
        tree.jobs[0], tree.parents[0], tree.releases[0] = self._count, -1, 0
        self._prefilter.handicaps[: self._count] = self.guide.fronts - self.guide.prices
        space = Workspace(
            self._pairs,
            self.guide,
            self._prefilter,
            tree,
            Shortlist(np.empty(room), np.zeros((room, 3), np.int64)),
            Tour(*np.zeros((2, CONTEXT), np.int64)),
            shape=np.empty_like(self.guide.shapes[0]),
            job_keys=random.integers(2**62, size=self._count + 1),
            next_identical=self._identical.following,
            rivals=np.empty((2 * room, 2), np.int64),
            overhang=np.zeros(1),
            reach=int(self._pairs.reach[:-1].max()),
        )
        layers = self._first_layer(room), self._first_layer(room)
        return _Pass(space, layers, Cursor(depth=0, first=0, size=1, done=0, width=1))

    def _first_layer(self, room: int) -> Layer:
        layer = Layer(
            np.empty(room),
            np.empty((room, self.guide.shapes.shape[1]), np.float32),
            np.zeros(room),
            np.zeros(room, np.int64),
            np.zeros((room, len(self._prefilter.lags)), np.bool_),
        )
        layer.fronts[0], layer.shapes[0] = -np.inf, 0
        layer.open[0, : self._count] = self._identical.rank == 0
        return layer
