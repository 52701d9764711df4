"""What a method is handed while it runs: its settings, its stop rules, and where to report."""

import math
import os
import threading
from collections.abc import Callable
from concurrent.futures import ThreadPoolExecutor
from dataclasses import dataclass, fields
from functools import cached_property
from time import perf_counter

from core.errors import InputError
from core.model.limits import MAX_THREADS
from core.model.result import Improvement
from core.model.schedule import Schedule
from core.model.translation import tr


@dataclass(frozen=True, kw_only=True)
class Settings:
    """How long and how a method searches. None means the method's own default.

    Attributes:
        time_limit: In seconds. `auto` and `exact` take 10, unless `iterations` is given.
        iterations: The most iterations. With this limit and one thread, a run repeats exactly.
        epoch: A tabu search ends after so many iterations without a new best; 100 by default.
        tabu_size: How many of its last orders a tabu search avoids; three for each job by default.
        seed: Decides the random choices.
        threads: All cores by default. At most 16 are used.
    """

    time_limit: float | None = None
    iterations: int | None = None
    epoch: int | None = None
    tabu_size: int | None = None
    seed: int = 0
    threads: int | None = None

    def __post_init__(self) -> None:
        for field in fields(self):
            value = getattr(self, field.name)
            least = 1 if field.name in ("epoch", "threads") else 0
            if value is not None and not least <= value < math.inf:
                raise InputError(
                    tr(
                        "The setting “{name}” must be a number from {least} up, not {value}.",
                        name=field.name.replace("_", " "),
                        least=least,
                        value=value,
                    )
                )


@dataclass(frozen=True, eq=False)
class Candidate:
    """A solution whose schedule is built only if somebody looks at it.

    `build` may be called later and from another thread, so it must own its data. Of two equal
    values, the smaller `tiebreak` wins: it is the makespan under due-date objectives, else 0.
    """

    value: int
    build: Callable[[], Schedule]
    tiebreak: int = 0

    @cached_property
    def schedule(self) -> Schedule:
        """It is built when first asked for."""
        return self.build()

    def beats(self, other: "Candidate | None") -> bool:
        return other is None or (self.value, self.tiebreak) < (other.value, other.tiebreak)


@dataclass(frozen=True)
class Progress:
    """A snapshot of a running search. Its schedules have not been through the checker.

    Attributes:
        iteration: How many are done.
        seconds: How long the search has run.
        fraction: The share of its limit that is used, if it has a limit.
        current, best: Where it stands, and the best so far. Each has a `value` and a `schedule`.
        lower_bound: No schedule has a smaller value.
        move: After an iteration of a tabu search, a sentence that says what it did.
        moved_jobs: The positions in `plan.jobs` of the jobs that this move took.
    """

    iteration: int
    seconds: float
    fraction: float | None
    current: Candidate
    best: Candidate
    lower_bound: int
    move: str = ""
    moved_jobs: tuple[int, ...] = ()


# Gives `Progress.move` and `Progress.moved_jobs`. It is called only if somebody watches.
MoveReport = Callable[[], tuple[str, tuple[int, ...]]]


class Search:
    """One run of one method. Every member may be used from any of the method's threads.

    The clock stands still while `on_progress` runs, so a watcher can pause the search by blocking.
    """

    def __init__(
        self,
        settings: Settings,
        *,
        start: Schedule | None = None,
        stop: Callable[[], bool] | None = None,
        on_progress: Callable[[Progress], None] | None = None,
    ) -> None:
        self.settings = settings
        self.threads = min(settings.threads or _cores(), MAX_THREADS)
        self.start = start
        self.best: Candidate | None = None
        self.lower_bound = -(2**62)
        self.tiebreak_bound = 2**62
        self.iteration = 0
        self.history: list[Improvement] = []
        self._stop = stop
        self._on_progress = on_progress
        self._aborted = False
        self._lock = threading.RLock()
        # One tuple, so that other threads read the origin and the pause together.
        self._clock: tuple[float, float | None] = (perf_counter(), None)

    @property
    def seconds(self) -> float:
        origin, paused_at = self._clock
        return (perf_counter() if paused_at is None else paused_at) - origin

    @property
    def fraction(self) -> float | None:
        """How much of the budget is used. An iteration limit comes first, so that runs repeat."""
        limit, iterations = self.settings.time_limit, self.settings.iterations
        if iterations is not None:
            return min(1.0, self.iteration / iterations) if iterations else 1.0
        if limit is not None:
            return min(1.0, self.seconds / limit) if limit else 1.0
        return None

    @property
    def cancelled(self) -> bool:
        """Whether the caller has asked to stop. Only this may cut short a first solution."""
        return self._aborted or (self._stop is not None and self._stop())

    @property
    def stopped(self) -> bool:
        """Whether a limit is reached or the search is cancelled."""
        limit, iterations = self.settings.time_limit, self.settings.iterations
        return (
            self.cancelled
            or (iterations is not None and self.iteration >= iterations)
            or (limit is not None and self.seconds >= limit)
        )

    @property
    def proven(self) -> bool:
        return self.best is not None and self.best.value <= self.lower_bound

    @property
    def finished(self) -> bool:
        """A method that lowers `tiebreak_bound` goes on until the tie is proven too."""
        is_settled = self.best is not None and self.best.tiebreak <= self.tiebreak_bound
        return (self.proven and is_settled) or self.stopped

    def step(self, current: Candidate, move: MoveReport | None = None) -> bool:
        """Count one iteration that ended at `current`. True if that is a new best."""
        with self._lock:
            self.iteration += 1
            improved = self._keep(current)
            self._report(current, move)
            return improved

    def offer(self, candidate: Candidate) -> bool:
        """Hand in a solution without counting an iteration. True if it is a new best."""
        with self._lock:
            improved = self._keep(candidate)
            if improved:
                self._report(candidate)
            return improved

    def raise_bound(self, bound: int) -> None:
        """Record a proof that no schedule has a smaller value."""
        with self._lock:
            self.lower_bound = max(self.lower_bound, int(bound))

    def in_threads(self, work: Callable[[int], None]) -> None:
        """Run `work(0)`, `work(1)`, … side by side, one a thread. A failure stops them all."""

        def guarded(index: int) -> None:
            try:
                work(index)
            except BaseException:
                self._aborted = True
                raise

        with ThreadPoolExecutor(self.threads) as pool:
            others = [pool.submit(guarded, index) for index in range(1, self.threads)]
            guarded(0)
            for other in others:
                other.result()

    def _keep(self, candidate: Candidate) -> bool:
        if not candidate.beats(self.best):
            return False
        self.best = candidate
        self.history.append(Improvement(self.seconds, self.iteration, int(candidate.value)))
        return True

    def _report(self, current: Candidate, move: MoveReport | None = None) -> None:
        if self._on_progress is None or self.best is None:
            return
        origin, paused_at = self._clock = (self._clock[0], perf_counter())
        try:
            self._on_progress(
                Progress(
                    self.iteration,
                    self.seconds,
                    self.fraction,
                    current,
                    self.best,
                    self.lower_bound,
                    *(move() if move else ("", ())),
                )
            )
        finally:
            self._clock = (origin + perf_counter() - paused_at, None)


def _cores() -> int:
    if hasattr(os, "sched_getaffinity"):
        return len(os.sched_getaffinity(0))
    return os.cpu_count() or 1
