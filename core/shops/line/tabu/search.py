"""The tabu search of thesis §3.5, and the four methods that differ in start and moves."""

from collections import deque
from collections.abc import Callable
from contextlib import suppress
from functools import partial
from hashlib import blake2b
from typing import NamedTuple

import numpy as np

from core.model.plan import Plan
from core.model.routes import Ints
from core.model.translation import phrase
from core.search.search import Candidate, Search
from core.shops.line import timing
from core.shops.line.instance import LineInstance
from core.shops.line.tabu import starts
from core.shops.line.tabu.moves import Move, Neighbour, Neighbourhood
from core.shops.line.timing import fill_gaps, gap_table, line_of

DEFAULT_EPOCH = 100
# A tiny plan may have no neighbour left that is not tabu.
_MOST_REDRAWS = 20
_ALL_TABU = phrase("Every move that was drawn is tabu, so the order stays.")

Start = Callable[[starts.Setup], Ints]
Moves = Callable[[Neighbourhood], list[Move]]


class _Timed(NamedTuple):
    order: Ints
    releases: Ints
    makespan: int


class _TabuList:
    """The last few whole orders, kept as digests so that large plans stay small."""

    def __init__(self, size: int) -> None:
        self._digests: deque[bytes] = deque(maxlen=min(size, 2**31))

    def add(self, order: Ints) -> None:
        self._digests.append(self._digest(order))

    def draw_allowed(self, move: Move) -> Neighbour | None:
        draws = (move() for _ in range(_MOST_REDRAWS))
        return next((each for each in draws if self._digest(each.order) not in self._digests), None)

    @staticmethod
    def _digest(order: Ints) -> bytes:
        return blake2b(order.tobytes(), digest_size=16).digest()


class _AbandonedError(Exception):
    pass


class _Timer:
    def __init__(self, times: Ints, search: Search) -> None:
        self.line = line_of(times)
        self._gaps, self._search = gap_table(self.line), search
        self._jobs_at_once = 4 * timing.PAIRS_AT_ONCE // len(times)

    def checkpoint(self) -> None:
        """A small plan always gets its first schedule, as that takes no time."""
        search = self._search
        if len(self.line.totals) > self._jobs_at_once and (
            search.cancelled if search.best is None else search.stopped
        ):
            raise _AbandonedError

    def timed(self, order: Ints, like: _Timed | None = None) -> _Timed:
        # A job's release depends only on the jobs before it, so a shared prefix keeps its times.
        kept = 0 if like is None else int((order != like.order).argmax())
        releases = np.zeros(len(order), np.int64) if like is None else like.releases.copy()
        for done in range(kept, len(order), self._jobs_at_once):
            self.checkpoint()
            part = order[: done + self._jobs_at_once]
            makespan = fill_gaps(self.line, self._gaps, part, done, releases)
        return _Timed(order, releases, makespan)


def _tabu_search(start: Start, moves: Moves, plan: Plan, search: Search) -> None:
    instance = plan.view(LineInstance)
    settings, times = search.settings, instance.matrix
    random = np.random.default_rng(settings.seed)
    timer = _Timer(times, search)
    tabu = _TabuList(3 * len(times) if settings.tabu_size is None else settings.tabu_size)
    epoch = settings.epoch or DEFAULT_EPOCH

    def candidate(solution: _Timed) -> Candidate:
        return Candidate(solution.makespan, partial(instance.released_at, solution.releases))

    with suppress(_AbandonedError):
        if search.start is None:
            current = timer.timed(start(starts.Setup(times, timer.line, random, timer.checkpoint)))
        else:
            current = timer.timed(np.argsort(search.start.releases(), kind="stable"))
        search.offer(candidate(current))
        since_best = 0
        while len(times) > 1 and since_best < epoch and not search.finished:
            tabu.add(current.order)
            around = Neighbourhood(
                times, timer.line.totals, current.order, current.releases, random
            )
            drawn = filter(None, map(tabu.draw_allowed, moves(around)))
            neighbours = [(timer.timed(each.order, current), each) for each in drawn]
            staying = (current, Neighbour(current.order, _ALL_TABU, current.order[:0]))
            current, chosen = min(neighbours, key=lambda pair: pair[0].makespan, default=staying)
            is_best = search.step(candidate(current), partial(chosen.report, plan.jobs))
            since_best = 0 if is_best else since_best + 1


its = partial(_tabu_search, starts.its_start, Neighbourhood.idle_gap_moves)
exts1 = partial(_tabu_search, starts.bertolissi_start, Neighbourhood.random_moves)
exts2 = partial(_tabu_search, starts.rajendran_start, Neighbourhood.random_moves)
ts2 = partial(_tabu_search, starts.ts2_start, Neighbourhood.release_gap_moves)


def warm_up() -> None:
    timing.warm_up()
    times = np.ones((2, 1), np.int64)
    for start in (starts.its_start, starts.bertolissi_start):
        start(starts.Setup(times, line_of(times), np.random.default_rng(0), lambda: None))
