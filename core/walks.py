"""Runs an improving search on every thread, with attempts at a proof in between."""

from collections.abc import Callable, Iterator
from itertools import count, islice

import numpy as np

from core.search import Candidate, Search

Random = np.random.Generator
# Yields where it stands every few milliseconds, without end. It gets its thread's number.
Walk = Callable[[Random, int], Iterator[Candidate]]
# Works on so many threads for so many of CP-SAT's deterministic seconds, or until it is done.
Proof = Callable[[int, float | None], None]

_STEPS_BEFORE_PROOF = 40
_FIRST_PROOF_WORK = 0.05
_GROWTH = 3


def improve(search: Search, walk: Walk, proof: Proof | None = None) -> None:
    """The last thread takes turns with the proof, for ever longer spells."""

    def work(thread: int) -> None:
        steps = _start(search, walk, thread)
        if proof is None or thread < search.threads - 1:
            _follow(search, steps)
            return
        for attempt in count():
            _follow(search, islice(steps, _STEPS_BEFORE_PROOF * _GROWTH**attempt))
            if search.finished:
                return
            proof(1, _FIRST_PROOF_WORK * _GROWTH**attempt)

    search.in_threads(work)


def prove(search: Search, walk: Walk, proof: Proof | None) -> None:
    """A brief try settles tiny plans. Others get a short search, then the proof on all threads."""
    if proof is not None and not search.finished:
        proof(1, _FIRST_PROOF_WORK)
        steps = 2 * _STEPS_BEFORE_PROOF
        search.in_threads(lambda own: _follow(search, islice(_start(search, walk, own), steps)))
        if not search.finished:
            proof(search.threads, None)
    if not search.finished:
        improve(search, walk)


def best_of(search: Search) -> Candidate:
    assert search.best is not None, "a walk starts from an offered solution"
    return search.best


def cooling(hot: float, cold: float, steps: int) -> list[float]:
    return np.geomspace(hot, cold, steps).tolist()


def lengthening(first: int, longest: int) -> Iterator[int]:
    """The steps of one round after another: quick answers first, and thorough ones later."""
    while True:
        yield first
        first = min(longest, first + first // 2)


def kernel_seed(random: Random) -> int:
    return int(random.integers(2**31))


def _start(search: Search, walk: Walk, thread: int) -> Iterator[Candidate]:
    return walk(np.random.default_rng([search.settings.seed, thread]), thread)


def _follow(search: Search, steps: Iterator[Candidate]) -> None:
    while not search.finished and (current := next(steps, None)) is not None:
        search.step(current)
