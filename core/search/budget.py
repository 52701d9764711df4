"""A budget is a stretch of one thread's share of a search."""

import math
from dataclasses import dataclass, replace
from typing import Self

import numpy as np

from core.search.search import Candidate, Search

# Kernels count their work in rough nanoseconds, and return after a slice of it: one iteration.
SLICE = 3_000_000
_SECONDS_PER_WORK = 1e-9


class _Meter:
    """One thread's clock. Under an iteration limit it counts work, so that a run repeats."""

    def __init__(self, search: Search) -> None:
        self.current: Candidate | None = None
        self.record: Candidate | None = None
        self.work = 0
        self._search, self._began = search, search.seconds
        self._counts_work = search.settings.iterations is not None

    @property
    def now(self) -> float:
        return self.work * _SECONDS_PER_WORK if self._counts_work else self._search.seconds

    @property
    def seconds_per_work(self) -> float:
        is_known = self.work and not self._counts_work
        return (self.now - self._began) / self.work if is_known else _SECONDS_PER_WORK


@dataclass(frozen=True)
class Budget:
    """It is over at its `end`, at the thread's `last_work`, or with the search."""

    search: Search
    thread: int
    random: np.random.Generator
    meter: _Meter
    begin: float
    end: float
    first_work: int = 0
    last_work: float = math.inf

    @property
    def left(self) -> float:
        """In seconds."""
        return self.end - self.meter.now

    @property
    def slices_left(self) -> float:
        return min(self.left / self.seconds_for(1), (self.last_work - self.meter.work) / SLICE)

    @property
    def fraction(self) -> float:
        """From 0 at the beginning to 1 in the last slice."""
        time = (self.meter.now - self.begin) / max(self.end - self.begin, 1e-9)
        work = (self.meter.work - self.first_work) / max(
            self.last_work - self.first_work - SLICE, 1
        )
        return min(1.0, max(time, work))

    @property
    def over(self) -> bool:
        return self.left <= 0 or self.meter.work >= self.last_work or self.search.finished

    @property
    def best(self) -> Candidate:
        """The best solution of any thread so far."""
        assert self.search.best is not None, "every search begins by offering a solution"
        return self.search.best

    def part(self, seconds: float) -> Self:
        now, work = self.meter.now, self.meter.work
        return replace(self, begin=now, end=min(self.end, now + seconds), first_work=work)

    def slices(self, count: float) -> Self:
        last_work = min(self.last_work, self.meter.work + count * SLICE)
        return replace(self.part(math.inf), last_work=last_work)

    def share(self, share: float) -> Self:
        """So much of what is left."""
        return self.part(share * self.left).slices(
            share * (self.last_work - self.meter.work) / SLICE
        )

    def seconds_for(self, slices: int) -> float:
        """How long these would take, going by the thread's pace so far."""
        return slices * SLICE * self.meter.seconds_per_work

    def offer(self, candidate: Candidate) -> None:
        """Hand in a solution. It becomes the meter's `record` if it beats that."""
        if candidate.beats(self.meter.record):
            self.meter.record = candidate
        self.search.offer(candidate)

    def show(self, candidate: Candidate) -> None:
        """Make this the thread's current solution, and the search's best if it is."""
        self.meter.current = candidate
        self.offer(candidate)

    def worked(self, work: int = SLICE) -> None:
        meter = self.meter
        iterations = (meter.work + int(work)) // SLICE - meter.work // SLICE
        meter.work += int(work)
        current = meter.current or self.search.best
        for _ in range(iterations):
            if current is not None and not self.search.stopped:
                self.search.step(current)

    def seed(self) -> int:
        """For a kernel's own random numbers."""
        return int(self.random.integers(2**31))


def budgets(search: Search) -> list[Budget]:
    """All that is left of the search, for each of its threads."""
    settings, found = search.settings, []
    end = math.inf if settings.time_limit is None else settings.time_limit
    if settings.iterations is not None:
        end = (settings.iterations - search.iteration) * SLICE * _SECONDS_PER_WORK / search.threads
    for thread in range(search.threads):
        meter, random = _Meter(search), np.random.default_rng([settings.seed, thread])
        found.append(Budget(search, thread, random, meter, meter.now, end))
    return found
