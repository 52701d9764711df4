"""Shares one thread's time among the ways of improving a schedule, as none suits all plans."""

from abc import ABC, abstractmethod
from collections.abc import Callable, Generator, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from core.engine.restarts import Restarts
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
    # It also ends once the first is ahead of the second by this share of its value.
    clear_lead: float = 0.3
    # What the losers get after each round of the leader, as a share of that round.
    losers_share: float = 0.15
    # That is halved after each round in which they gain nothing, down to this.
    least_losers_share: float = 0.04
    # To take the lead, a loser must gain this share of the value more than the leader.
    promoting_gain: float = 0.002
    # Once all are stuck: the leader's shortest round and the others' time, as shares of its own.
    shortest_restart: float = 0.03
    guests_share: float = 0.25


TUNING = Tuning()


def rounds(problem: Problem, improvers: Improvers, budget: Budget) -> Iterator[None]:
    """They race from the same start, in ever longer heats. Then the leader gets most time."""
    own = [make(problem) for make in improvers]
    slices = yield from _race(problem, own, budget)
    share, elsewhere = TUNING.losers_share, _rounds_elsewhere(problem, own, budget)
    while True:
        leader, before, gains = own[0], budget.best, {}
        slices = max(TUNING.first_slices, min(slices, leader.longest_round))
        for improver, part in zip(own, _parts(budget, slices, len(own) - 1, share), strict=True):
            start = budget.best
            gains[improver] = start.value - _improved(improver, start, part).value
            yield
        has_polish_paid = any(gains[each] > 0 for each in own[1:])
        share = (
            TUNING.losers_share if has_polish_paid else max(share / 2, TUNING.least_losers_share)
        )
        if not budget.best.beats(before) and slices >= leader.longest_round:
            while not budget.best.beats(before):
                yield next(elsewhere)
        elif not (problem.goal.dated and problem.goal.summed and leader.starts_afresh):
            # For tardiness, a wider beam gains more than a longer polish.
            gains[leader] += round(TUNING.promoting_gain * abs(before.value))
            own.sort(key=gains.__getitem__, reverse=True)
        slices *= TUNING.growth


def _race(problem: Problem, own: list[Improver], budget: Budget) -> Generator[None, None, int]:
    """Sorts them, the winner first. Returns the slices that the next heat would have had."""
    slices, first = TUNING.first_slices, budget.best
    while len(own) > 1 and slices <= own[0].longest_round:
        results = {}
        for improver in own:
            found = _improved(improver, first, budget.slices(slices))
            results[improver] = found.value, found.tiebreak
            yield
        own.sort(key=results.__getitem__)
        slices *= TUNING.growth
        is_dear = budget.seconds_for(len(own) * slices) > TUNING.race_share * budget.left
        ahead, behind = results[own[0]][0], results[own[1]][0]
        if is_dear or (problem.goal.summed and behind > (1 + TUNING.clear_lead) * ahead):
            break
    return slices


def _rounds_elsewhere(problem: Problem, own: list[Improver], budget: Budget) -> Iterator[None]:
    """Rounds from other starts. As the leader works, the others earn turns at taking its place."""
    restarts, earned, turns = Restarts(problem, budget), 0.0, 0
    wanted = dict.fromkeys(own, 4.0 * TUNING.first_slices)
    while True:
        improver, guest = own[0], own[-1 - turns % max(1, len(own) - 1)]
        slices = improver.longest_round * TUNING.shortest_restart ** budget.random.random()
        slices = max(TUNING.first_slices, slices)
        if guest is not improver and earned >= wanted[guest]:
            improver, slices, earned, turns = (
                guest,
                wanted[guest],
                earned - wanted[guest],
                turns + 1,
            )
            wanted[guest] = max(TUNING.first_slices, min(2 * slices, guest.longest_round))
        else:
            earned += TUNING.guests_share * slices
        start, before = restarts.next_start(), budget.best
        found = _improved(improver, start, budget.slices(slices))
        if found.beats(before) and not improver.starts_afresh:
            own.insert(0, own.pop(own.index(improver)))
        yield
        if restarts.keep(found):
            for other in own:
                if other is not improver and (improver.starts_afresh or not other.starts_afresh):
                    found = _improved(other, found, budget.slices(max(2, slices / 10)))
                    yield


def _improved(improver: Improver, start: Candidate, budget: Budget) -> Candidate:
    budget.meter.record = start
    if not budget.over:
        improver.improve(start, budget)
    return budget.meter.record


def _parts(budget: Budget, slices: int, losers: int, share: float) -> Iterator[Budget]:
    """The leader's and then the losers'. If too little would be left, they stretch to the end."""
    is_last = budget.seconds_for(2 * slices) > budget.left
    yield budget.share(1 - share * bool(losers)) if is_last else budget.slices(slices)
    for done in range(losers):
        brief = budget.slices(max(2, share * slices / losers))
        yield budget.share(1 / (losers - done)) if is_last else brief


def try_out(make: Callable[[Problem], Improver]) -> None:
    """Reach an improver's kernels, to compile them, and no others."""
    search = Search(Settings(iterations=3, threads=1))
    with hurrying():
        problem = Problem(tiny_plan(pinned=False), search)
        first = problem.fill_gaps(np.arange(len(problem.jobs)), 3, lambda: False)
    assert first is not None
    make(problem).improve(first, budgets(search)[0])
