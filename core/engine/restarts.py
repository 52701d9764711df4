"""Where a search starts again once its best schedule has stopped giving way."""

from typing import NamedTuple

import numpy as np

from core.engine.timetable import Problem
from core.model.routes import Floats, Ints
from core.search.budget import Budget
from core.search.search import Candidate


class Tuning(NamedTuple):
    kept: int = 4
    # The shares of starts from a random order, and from a kept schedule that is shaken up.
    random: float = 0.4
    shaken: float = 0.4
    look_back: int = 20


TUNING = Tuning()


class Restarts:
    """Keeps the best few ends of earlier rounds: one that is just behind may lead further."""

    def __init__(self, problem: Problem, budget: Budget) -> None:
        self._problem, self._budget = problem, budget
        self._kept: list[Candidate] = []

    def next_start(self) -> Candidate:
        problem, budget, random = self._problem, self._budget, self._budget.random
        starts, count = [budget.best, *self._kept], len(problem.jobs)
        start, kind = starts[random.integers(len(starts))], random.random()
        if kind < TUNING.random:
            keys = random.random(count)
        elif kind < TUNING.random + TUNING.shaken:
            keys = _with_block_moved(np.argsort(problem.release_order(start)), random)
        else:
            return start
        order = problem.order_by(keys)
        return problem.fill_gaps(order, TUNING.look_back, lambda: budget.over) or start

    def keep(self, found: Candidate) -> bool:
        """Whether it is among the best few, and new."""
        if any(each.value == found.value for each in (self._budget.best, *self._kept)):
            return False
        self._kept = sorted([*self._kept, found], key=lambda each: each.value)[: TUNING.kept]
        return any(each is found for each in self._kept)


def _with_block_moved(places: Ints, random: np.random.Generator) -> Floats:
    """Up to a third of the order goes elsewhere, which no single move could afford."""
    count = len(places)
    size = 1 + random.integers(count // 3 + 1)
    first = random.integers(count - size + 1)
    is_moved = (first <= places) & (places < first + size)
    return np.where(is_moved, random.integers(-1, count) + places / count, places)
