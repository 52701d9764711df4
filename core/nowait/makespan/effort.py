"""One thread's share of a search: its clock, and where it hands in what it finds."""

from collections.abc import Callable
from dataclasses import dataclass, replace

import numpy as np

from core.kernel import Ints
from core.nowait.makespan.pairs import Tour
from core.search import Candidate, Search
from core.walks import kernel_seed

# Kernels count their work in rough nanoseconds, and return after about this much of it.
SLICE = 3_000_000
_SECONDS_PER_WORK = 1e-9


class Pace:
    """Under an iteration limit it counts work instead of seconds, so that a run repeats."""

    def __init__(self, search: Search) -> None:
        self.search = search
        self.current: Candidate | None = None
        self._work = 0
        iterations = search.settings.iterations
        self._counts_work = iterations is not None
        self.end = search.settings.time_limit or 0.0
        if iterations is not None:
            self.end = (iterations - search.iteration) * SLICE * _SECONDS_PER_WORK / search.threads

    @property
    def now(self) -> float:
        return self._work * _SECONDS_PER_WORK if self._counts_work else self.search.seconds

    def worked(self, work: int) -> None:
        iterations = (self._work + work) // SLICE - self._work // SLICE
        self._work += work
        current = self.current or self.search.best
        for _ in range(iterations):
            if current is not None and not self.search.stopped:
                self.search.step(current)


@dataclass(frozen=True)
class Effort:
    """A stretch of a thread's time. Solvers hand it each job's release, with the makespan."""

    pace: Pace
    random: np.random.Generator
    candidate: Callable[[Ints, int], Candidate]
    begin: float
    end: float

    @property
    def left(self) -> float:
        return self.end - self.pace.now

    @property
    def fraction(self) -> float:
        return min(1.0, (self.pace.now - self.begin) / max(self.end - self.begin, 1e-9))

    @property
    def over(self) -> bool:
        return self.left <= 0 or self.pace.search.finished

    @property
    def shortest(self) -> int:
        """The best makespan of any thread so far."""
        best = self.pace.search.best
        assert best is not None, "every search begins by showing a schedule"
        return best.value

    def part(self, seconds: float) -> "Effort":
        now = self.pace.now
        return replace(self, begin=now, end=min(self.end, now + seconds))

    def worked(self, work: int) -> None:
        self.pace.worked(int(work))

    def show(self, releases: Ints, makespan: int) -> None:
        """Make this the thread's current solution, and the search's best if it is."""
        self.pace.current = self.candidate(releases, int(makespan))
        self.pace.search.offer(self.pace.current)

    def show_tour(self, tour: Tour) -> None:
        self.show(tour.by_job(), tour.makespan)

    def seed(self) -> int:
        return kernel_seed(self.random)
