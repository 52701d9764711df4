"""Drives simulated annealing: within one round, and in rounds on all threads between proofs."""

import math
from collections.abc import Callable, Iterator, Sequence
from typing import NamedTuple

import numpy as np

from core.search.budget import SLICE, Budget, budgets
from core.search.search import Candidate, Search

# Works within the budget, and yields after each round, without end.
Rounds = Callable[[Budget], Iterator[None]]
# Works on so many threads for so many of CP-SAT's deterministic seconds, or until it is done.
Proof = Callable[[int, float | None], None]

_SLICES_BEFORE_PROOF = 40
_FIRST_PROOF_WORK = 0.05
_GROWTH = 3


class Cooling(NamedTuple):
    """The temperature at some shares of a round. In between, it changes by a steady factor."""

    shares: Sequence[float]
    temperatures: Sequence[float]

    @classmethod
    def of(cls, hot: float, cold: float) -> "Cooling":
        return cls((0, 1), (hot, cold))

    def at(self, share: float) -> float:
        if not all(self.temperatures):
            return 0.0
        return math.exp(np.interp(share, self.shares, np.log(self.temperatures)))


def anneal(
    budget: Budget, cooling: Cooling, sweep: Callable[[float], Candidate], work: int = SLICE
) -> None:
    """One round. A `sweep` does so much work at a temperature, and returns where it stands."""
    while not budget.over:
        budget.show(sweep(cooling.at(budget.fraction)))
        budget.worked(work)


def steered(
    temperature: float, wanted: float, climbed: int, coldest: float, hottest: float
) -> float:
    """The next temperature, after a slice made fewer or more worsening moves than were wanted."""
    lack = max((wanted - climbed) / (wanted + 2), -2) if wanted else -1
    return min(max(temperature * math.exp(lack / 5), coldest), hottest)


def lengthening(budget: Budget, first: int, longest: int) -> Iterator[int]:
    """The slices of one round after another: quick answers first, and thorough ones later."""
    while not budget.over:
        yield first
        first = min(longest, first + first // 2)


def improve(
    search: Search,
    rounds: Rounds,
    proof: Proof | None = None,
    first_slices: int = _SLICES_BEFORE_PROOF,
) -> None:
    """The last thread takes turns with the proof, for ever longer spells."""
    shares = budgets(search)

    def work(thread: int) -> None:
        budget, spell = shares[thread], 1
        own, until_proof = rounds(budget), budget.slices(first_slices)
        while not budget.over:
            next(own, None)
            if proof is not None and thread == search.threads - 1 and until_proof.over:
                proof(1, _FIRST_PROOF_WORK * spell)
                spell *= _GROWTH
                until_proof = budget.slices(first_slices * spell)

    search.in_threads(work)


def prove(search: Search, rounds: Rounds, proof: Proof | None, work: float | None = None) -> None:
    """A brief try settles tiny plans. Others get a short search, then the proof on all threads."""

    def briefly(thread: int) -> None:
        budget = shares[thread].share(1 / 3).slices(2 * _SLICES_BEFORE_PROOF)
        own = rounds(budget)
        while not budget.over:
            next(own, None)

    if proof is not None and not search.finished:
        proof(1, _FIRST_PROOF_WORK)
        shares = budgets(search)
        search.in_threads(briefly)
        if not search.finished:
            proof(search.threads, work)
    if not search.finished:
        improve(search, rounds)
