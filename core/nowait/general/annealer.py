"""Drives one thread's annealing: what to work on, how hot, and what to report."""

from collections.abc import Iterator
from dataclasses import dataclass

import numpy as np

from core.kernel import Ints
from core.nowait.general.anneal import Heat, Window, anneal
from core.nowait.general.chain import Sequence, chain_of, retime
from core.nowait.general.floor import Floor, Placement
from core.nowait.general.gaps import pair_gaps
from core.nowait.general.goal import NEVER, Goal, candidate_of, value_of
from core.nowait.general.placing import empty_lanes
from core.nowait.plan import LinePlan
from core.search import Candidate, Search

K = dict(hot=0.15, cold=0.02, gap=1.0, span=0.1, tol=1.0, cap=2.5, urg=1.0, mar=0.4)
STATS = np.zeros(6, np.int64)
# About three milliseconds.
_WORK_PER_STEP = 80_000
# A longer order is improved in overlapping windows, from front to back.
_MOST_IN_WINDOW = 400
_WINDOW, _STRIDE = 150, 100
# Weighs the objective so heavily that only the makespan can still change.
_STRICT = 1e6


@dataclass(frozen=True)
class Problem:
    """`anchors` places the jobs that stand still; `free` lists the others."""

    plan: LinePlan
    goal: Goal
    floor: Floor
    anchors: Placement
    free: Ints

    def order_of(self, releases: Ints) -> Ints:
        return self.free[np.argsort(releases[self.free], kind="stable")]


class Annealer:
    def __init__(self, problem: Problem, search: Search, thread: int) -> None:
        self._problem, self._search = problem, search
        self._random = np.random.default_rng([search.settings.seed, thread])
        self._lanes = empty_lanes(problem.floor)
        self._size = len(problem.free) + 1
        plan, releases = problem.plan, problem.anchors.releases
        self._anchor_ends = np.where(releases < 0, -NEVER, releases + plan.totals)
        steady = max(plan.settled, int(self._anchor_ends.max()) + plan.longest_changeover)
        self._chain = chain_of(
            problem.free, problem.anchors.machines, NEVER if plan.week else steady
        )

    def improve(self, releases: Ints, progress: Iterator[float], heat: float = 1.0) -> None:
        """Cool down once from the order of these releases, as `progress` goes from 0 to 1."""
        self._chain.current.order[1:] = self._problem.order_of(releases)
        self._retime(1, self._size)
        self._search.offer(self._candidate(self._chain.current))
        if self._size > _MOST_IN_WINDOW:
            self._sweep(progress)
        else:
            self._cool(progress, heat)

    def _cool(self, progress: Iterator[float], heat: float) -> None:
        current, search = self._chain.current, self._search
        window, best = self._window(1, self._size), _copied(current)
        polishing = False
        for done in progress:
            if done > 0.9 and not polishing:
                polishing = True
                self._load(best)
            before = best.releases.copy()
            self._step(
                window,
                best,
                done,
                heat,
                strict=self._problem.goal.dated and (done > 0.95 or search.proven),
            )
            if not np.array_equal(before, best.releases):
                search.offer(self._candidate(best))
            search.step(self._candidate(current))

    def _sweep(self, progress: Iterator[float]) -> None:
        current, search = self._chain.current, self._search
        firsts = range(1, self._size - _WINDOW + _STRIDE, _STRIDE)
        best, shown = _copied(current), self._candidate(current)
        index, window = -1, None
        for done in progress:
            reached, within = divmod(done * len(firsts), 1)
            if window is None or reached > index:
                index = min(int(reached), len(firsts) - 1)
                first, end = firsts[index], min(firsts[index] + _WINDOW, self._size)
                shown = self._complete(window)
                window = self._window(first, end)
            self._step(window, best, within, 0.5, strict=False)
            search.step(shown)
        search.offer(self._complete(window))

    def _complete(self, window: Window | None) -> Candidate:
        if window is not None:
            self._retime(window.end, self._size)
        return self._candidate(self._chain.current)

    def _step(self, window: Window, best: Sequence, done: float, heat: float, strict: bool) -> None:
        problem = self._problem
        hot = max(K["hot"] * heat, K["cold"])
        temperature = window.longest_gap / K["cap"] * hot * (K["cold"] / hot) ** done
        weights = Heat(
            temperature * (1 + K["gap"]), _STRICT if strict else K["urg"], K["gap"], K["span"]
        )
        seed = int(self._random.integers(2**63))
        anneal(
            problem.floor,
            problem.goal,
            self._lanes,
            self._chain,
            window,
            weights,
            best,
            seed,
            _WORK_PER_STEP,
            STATS,
        )

    def _window(self, first: int, end: int) -> Window:
        plan, goal, floor = self._problem.plan, self._problem.goal, self._problem.floor
        order, releases, _ = self._chain.current
        jobs = order[first - 1 : end].copy()
        gaps = pair_gaps(floor, jobs)
        rows = np.zeros(len(plan.jobs), np.int64)
        rows[jobs] = np.arange(len(jobs))
        # Gaps that the calendar forces, or that twins make 0, say nothing about the jobs' scale.
        real, guessed = np.diff(releases[first:end]), np.diagonal(gaps, 1)[1:]
        typical = max(
            float(gaps.mean()), float(plan.totals[jobs].mean()) / len(plan.machines) / 2, 0.5
        )
        longest = int(K["cap"] * typical) + 1
        excess = (real - guessed)[real < longest]
        allowance = round(excess.mean() - K["tol"] * excess.std()) if len(excess) else 0
        behind = order[end:]
        late = releases[end:] + plan.totals[behind] > goal.due[behind]
        return Window(
            first,
            end,
            gaps,
            rows,
            np.zeros(end + 1),
            np.zeros(4, np.int64),
            int(K["mar"] * typical),
            allowance,
            longest,
            value_of(goal, self._anchor_ends),
            int(self._anchor_ends.max()),
            float(goal.weights[jobs].mean()),
            float(goal.weights[behind] @ late) * goal.summed,
        )

    def _retime(self, first: int, end: int) -> None:
        retime(self._problem.floor, self._lanes, self._chain, first, end)

    def _load(self, sequence: Sequence) -> None:
        self._chain.current.order[:] = sequence.order
        self._retime(1, self._size)

    def _candidate(self, sequence: Sequence) -> Candidate:
        problem = self._problem
        releases = problem.anchors.releases.copy()
        releases[sequence.order[1:]] = sequence.releases[1:]
        machines = sequence.machines.copy() if problem.plan.copies else None
        return candidate_of(problem.plan, problem.goal, releases, machines)


def _copied(sequence: Sequence) -> Sequence:
    return Sequence(*(array.copy() for array in sequence))
