"""Shares one thread's time among the ways of improving a schedule, as none suits all plans."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from core.engine.timetable import Problem, tiny_plan
from core.search.budget import Budget, budgets
from core.search.kernel import hurrying
from core.search.search import Candidate, Search, Settings


class Improver(ABC):
    """`longest_round` is the slices beyond which a round gains less than another one would.

    One that `starts_afresh` gains only in long rounds, and leaves something for others to polish.
    """

    longest_round: int
    starts_afresh = False

    @abstractmethod
    def improve(self, start: Candidate, budget: Budget) -> None:
        """One round from this schedule, which shows the budget what it finds."""


Improvers = Sequence[Callable[[Problem], Improver]]


class Tuning(NamedTuple):
    first_slices: int = 8
    growth: int = 4
    # The race ends once a heat would take more than this share of the time left.
    race_share: float = 0.22
    # What the losers get after each round of the leader, as a share of that round.
    losers_share: float = 0.15


TUNING = Tuning()


def rounds(problem: Problem, improvers: Improvers, budget: Budget) -> Iterator[None]:
    """They race from the same start, in ever longer heats. Then the leader gets most time."""
    own, slices = [make(problem) for make in improvers], TUNING.first_slices
    first = budget.best

    def result(improver: Improver, heat: int) -> tuple[int, int]:
        budget.meter.record = None
        improver.improve(first, budget.slices(heat))
        found = budget.meter.record or budget.best
        return found.value, found.tiebreak

    def gain(improver: Improver, part: Budget) -> int:
        before = budget.meter.record = budget.best
        if not part.over:
            improver.improve(before, part)
        return before.value - budget.meter.record.value

    while len(own) > 1 and slices <= own[0].longest_round:
        results = {}
        for improver in own:
            results[improver] = result(improver, slices)
            yield
        own.sort(key=results.__getitem__)
        slices *= TUNING.growth
        if budget.seconds_for(len(own) * slices) > TUNING.race_share * budget.left:
            break
    while True:
        leader, *others = own
        slices = max(TUNING.first_slices, min(slices, leader.longest_round))
        # A round that would leave too little for another one is stretched to the end instead.
        is_last = budget.seconds_for(2 * slices) > budget.left
        rest = 1 - TUNING.losers_share * bool(others)
        gains = {leader: gain(leader, budget.share(rest) if is_last else budget.slices(slices))}
        yield
        for done, other in enumerate(others):
            part = budget.slices(max(2, TUNING.losers_share * slices / len(others)))
            gains[other] = gain(other, budget.share(1 / (len(others) - done)) if is_last else part)
            yield
        if not any(gains.values()) and slices >= leader.longest_round:
            own = [*others, leader]
        elif not (problem.goal.dated and leader.starts_afresh):
            # Under due dates, a wider beam gains more than a longer polish.
            own.sort(key=gains.__getitem__, reverse=True)
        slices *= TUNING.growth


def try_out(make: Callable[[Problem], Improver]) -> None:
    """Reach an improver's kernels, to compile them, and no others."""
    search = Search(Settings(iterations=3, threads=1))
    with hurrying():
        problem = Problem(tiny_plan(pinned=False), search)
        first = problem.fill_gaps(np.arange(len(problem.jobs)), 3, lambda: False)
    assert first is not None
    make(problem).improve(first, budgets(search)[0])
