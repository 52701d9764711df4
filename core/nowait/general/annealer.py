"""Drives one thread's annealing: what to work on, how hot, and what to report."""

import math
from collections.abc import Iterable
from typing import NamedTuple

import numpy as np

from core.kernel import Ints
from core.nowait.general.anneal import Heat, anneal
from core.nowait.general.chain import Timed, chain_of, retime
from core.nowait.general.placing import empty_lanes
from core.nowait.general.pricing import Window
from core.nowait.general.problem import Problem
from core.search import Search
from core.walks import kernel_seed

# About three milliseconds.
_WORK_PER_STEP = 80_000
# The last part of a cooling starts again from its best solution, and only descends.
_POLISH = 0.92
# Weighs the objective so heavily that only the makespan can still change.
_STRICT = 1e6
# Temperatures, in typical gaps.
_COLDEST, _FIRST, _HOTTEST = 0.005, 0.08, 3.0


class Style(NamedTuple):
    """`climbs` is how many worsening moves a step should make at first; it falls to one.

    Rules make some plans far more rugged than others, so the temperature is steered by this count
    and not set in advance. With a `width`, the order is annealed in windows of that many jobs.
    """

    climbs: float
    gap_weight: float
    width: int | None = None


class Annealer:
    def __init__(self, problem: Problem, search: Search, thread: int) -> None:
        self._problem, self._search = problem, search
        self._random = np.random.default_rng([search.settings.seed, thread])
        self._lanes = empty_lanes(problem.floor)
        self._chain = chain_of(problem.free, problem.anchors.machines, problem.steady)
        self._current, self._size = self._chain.current, len(problem.free) + 1
        self._warmth = _FIRST

    def improve(self, releases: Ints, style: Style, progress: Iterable[float]) -> None:
        """Anneal once from the order of these releases, as `progress` goes from 0 to 1."""
        self._warmth = _FIRST
        self._load(self._problem.order_of(releases))
        if style.width is None:
            self._cool(style, progress)
        else:
            self._sweep(style, style.width, progress)

    def _cool(self, style: Style, progress: Iterable[float]) -> None:
        problem, search = self._problem, self._search
        window, best = problem.window(self._current, 1, self._size), self._current.copy()
        polishing = False
        for done in progress:
            if done > _POLISH and not polishing:
                polishing = True
                self._load(best.order[1:])
            climbs = 0 if polishing else style.climbs ** (1 - done)
            if self._step(window, best, style, climbs, strict=2 * done > 1 + _POLISH):
                search.offer(problem.candidate(best))
            search.step(problem.candidate(self._current))

    def _sweep(self, style: Style, width: int, progress: Iterable[float]) -> None:
        """Windows overlap, and go from front to back without regard to how the rest will fit."""
        problem, search = self._problem, self._search
        firsts = range(1, max(2, self._size - width // 2), width // 2)
        best, shown, shown_at = self._current.copy(), problem.candidate(self._current), 0
        window = problem.window(self._current, 1, min(1 + width, self._size))
        for step, done in enumerate(progress):
            index, within = divmod(done * len(firsts), 1)
            if (first := firsts[int(index)]) > window.first:
                end = min(first + width, self._size)
                # Timing all the rest for the chart must stay a small part of the work.
                showing = (step - shown_at) * 200 >= self._size
                self._retime(window.end, self._size if showing else end)
                if showing:
                    shown, shown_at = problem.candidate(self._current), step
                best, window = self._current.copy(), problem.window(self._current, first, end)
            self._step(window, best, style, style.climbs * (1 - within) ** 2, strict=False)
            search.step(shown)
        self._retime(window.end, self._size)
        search.offer(problem.candidate(self._current))

    def _step(self, window: Window, best: Timed, style: Style, climbs: float, strict: bool) -> bool:
        floor, goal = self._problem.floor, self._problem.goal_before(window.end)
        temperature = self._warmth * window.typical_gap
        unscreened = self._problem.has_obstacles / (window.end - window.first)
        if goal.dated and (strict or self._search.proven):
            heat = Heat(temperature, _STRICT, 0.3, 0.7, unscreened)
        else:
            heat = Heat(temperature, 1.0, style.gap_weight, style.gap_weight / 10, unscreened)
        seed = kernel_seed(self._random)
        improved, climbed = anneal(
            floor, goal, self._lanes, self._chain, window, heat, best, seed, _WORK_PER_STEP
        )
        lack = max((climbs - climbed) / (climbs + 2), -2) if climbs else -1
        self._warmth = min(max(self._warmth * math.exp(lack / 5), _COLDEST), _HOTTEST)
        return improved

    def _load(self, order: Ints) -> None:
        self._current.order[1:] = order
        self._retime(1, self._size)
        self._search.offer(self._problem.candidate(self._current))

    def _retime(self, first: int, end: int) -> None:
        retime(self._problem.floor, self._lanes, self._chain, first, end)
