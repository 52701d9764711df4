"""The cheapest way to give every job a successor: a lower bound, and a guide to good arcs."""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR
from core.model.routes import Flags, Ints
from core.search.budget import SLICE
from core.search.kernel import lean_kernel
from core.shops.line.makespan.budget import LineBudget


class Assignment(NamedTuple):
    """No arc costs less than its `row_prices` plus `column_prices`; the chosen ones cost that."""

    successors: Ints
    predecessors: Ints
    row_prices: Ints
    column_prices: Ints

    @property
    def bound(self) -> int:
        return int(self.row_prices.sum() + self.column_prices.sum())

    def reduced(self, costs: Ints) -> Ints:
        """What using each arc adds to the bound."""
        return costs - self.row_prices[:, None] - self.column_prices


def assign(costs: Ints, budget: LineBudget) -> Assignment | None:
    """The Hungarian method, a few rows at a time. None if the budget ran out first."""
    size = len(costs)
    assignment = Assignment(*np.full((2, size), -1, np.int64), *np.zeros((2, size), np.int64))
    distances, via = np.empty((2, size), np.int64)
    settled = np.empty(size, np.bool_)
    row = 0
    while row < size:
        if budget.over:
            return None
        row, work = _assign_rows(costs, assignment, row, distances, via, settled)
        budget.worked(work)
    return assignment


@lean_kernel
def _assign_rows(
    costs: Ints, assignment: Assignment, row: int, distances: Ints, via: Ints, settled: Flags
) -> tuple[int, int]:
    """Each row joins by the shortest path of reassignments that ends in a free column."""
    successors, predecessors, row_prices, column_prices = assignment
    size, work = len(costs), 0
    while row < size and work < SLICE:
        for column in range(size):
            distances[column], settled[column] = FAR, False
        at, nearest, distance = row, 0, 0
        while at >= 0:
            base, distance = distance - row_prices[at], FAR
            for column in range(size):
                if settled[column]:
                    continue
                through = base + costs[at, column] - column_prices[column]
                if through < distances[column]:
                    distances[column], via[column] = through, at
                if distances[column] < distance + (predecessors[column] < 0):
                    nearest, distance = column, distances[column]
            settled[nearest] = True
            at = predecessors[nearest]
            work += 2 * size
        row_prices[row] += distance
        for column in range(size):
            if settled[column] and column != nearest:
                row_prices[predecessors[column]] += distance - distances[column]
                column_prices[column] -= distance - distances[column]
        while nearest >= 0:
            at = predecessors[nearest] = via[nearest]
            successors[at], nearest = nearest, successors[at]
        row += 1
    return row, work
