"""Chooses the searches and proofs that suit a line, and shares the threads out among them."""

from collections.abc import Callable
from dataclasses import replace
from functools import cache, partial

import numpy as np

from core.kernel import Ints
from core.nowait.makespan.assignment import assign
from core.nowait.makespan.effort import Effort, Pace
from core.nowait.makespan.enumeration import can_enumerate, enumerate_schedules
from core.nowait.makespan.evolution import Evolution
from core.nowait.makespan.pairs import arc_costs, pairs_of
from core.nowait.makespan.portfolio import Portfolio, settling_time
from core.nowait.makespan.proofs import prove_releases, prove_tour
from core.nowait.makespan.windows import LARGEST_WINDOW, improve_in_windows
from core.nowait.plan import LinePlan
from core.search import Candidate, Search, Settings

# Up to this size, a tour is enumerated in less time than it takes to load CP-SAT.
_SMALL_TOUR = 15
_CYCLES_BEFORE_PROOF = 20

EffortOf = Callable[[int], Effort]


def auto(plan: LinePlan, search: Search) -> None:
    _solve(plan, search, most_enumerated=20, most_modelled=14)


def exact(plan: LinePlan, search: Search) -> None:
    """As `auto`, but it tries for a proof on larger lines, at the cost of time to improve."""
    _solve(plan, search, most_enumerated=22, most_modelled=60)


def _solve(plan: LinePlan, search: Search, *, most_enumerated: int, most_modelled: int) -> None:
    times = _used_machines(plan.matrix)
    count = len(times)
    effort_of = _efforts(plan, search)
    order = np.arange(count) if search.start is None else np.argsort(search.start.releases())
    if count > LARGEST_WINDOW:
        improve_in_windows(times, search, effort_of, _improve_window)
    elif times.all() and count > _SMALL_TOUR:
        prover = search.threads - 1
        search.in_threads(lambda own: _improve_tour(times, effort_of(own), own == prover))
    elif can_enumerate(times, most_enumerated):
        _improve_line(times, order, search, effort_of, _CYCLES_BEFORE_PROOF * settling_time(count))
        enumerate_schedules(times, search, effort_of)
    elif count <= most_modelled:
        seconds = min(_CYCLES_BEFORE_PROOF * settling_time(count), effort_of(0).left / 2)
        _improve_line(times, order, search, effort_of, seconds)
        prove_releases(times, effort_of(0), search.threads)
        if not search.finished:
            _improve_line(times, order, search, effort_of, np.inf)
    else:
        _improve_line(times, order, search, effort_of, np.inf)


def _used_machines(times: Ints) -> Ints:
    return np.ascontiguousarray(times[:, times.any(axis=0)])


def _efforts(plan: LinePlan, search: Search) -> EffortOf:
    def candidate(releases: Ints, makespan: int) -> Candidate:
        return Candidate(makespan, partial(plan.released_at, releases))

    paces = [Pace(search) for _ in range(search.threads)]
    efforts = [
        Effort(pace, np.random.default_rng([search.settings.seed, thread]), candidate, 0, pace.end)
        for thread, pace in enumerate(paces)
    ]
    return efforts.__getitem__


def _improve_line(
    times: Ints, order: Ints, search: Search, effort_of: EffortOf, seconds: float
) -> None:
    """Every other thread solves the line backwards in time, which favours other schedules."""

    def work(thread: int) -> None:
        effort, own_times, own_order = effort_of(thread).part(seconds), times, order
        if thread % 2:
            own_times, own_order = np.ascontiguousarray(times[:, ::-1]), order[::-1]
            effort = _mirrored(effort, times.sum(axis=1))
        pairs = pairs_of(own_times)
        portfolio = Portfolio(own_times, pairs, own_order, effort)
        if thread < 2 and (assignment := assign(arc_costs(pairs), effort.part(effort.left / 10))):
            search.raise_bound(assignment.bound)
        portfolio.run(resume=search.start is not None)

    search.in_threads(work)


def _mirrored(effort: Effort, totals: Ints) -> Effort:
    def candidate(releases: Ints, makespan: int) -> Candidate:
        return effort.candidate(makespan - totals - releases, makespan)

    return replace(effort, candidate=candidate)


def _improve_tour(times: Ints, effort: Effort, proves: bool) -> None:
    pairs = pairs_of(times)
    assignment = assign(arc_costs(pairs), effort)
    if assignment is None:
        return
    effort.pace.search.raise_bound(assignment.bound)
    evolution = Evolution(pairs, assignment, effort)
    if proves:
        # The shorter the best tour, the fewer arcs the proof has to consider.
        evolution.run(effort.part(min(effort.left / 2, (len(times) / 220) ** 2)))
        if not effort.over:
            prove_tour(pairs, assignment, effort, threads=1)
    evolution.run(effort)


def _improve_window(times: Ints, order: Ints, effort: Effort) -> None:
    times = _used_machines(times)
    pairs = pairs_of(times)
    if not times.all():
        Portfolio(times, pairs, order, effort).run()
    elif assignment := assign(arc_costs(pairs), effort):
        Evolution(pairs, assignment, effort).run(effort)


@cache
def warm_up() -> None:
    """Each kind of line, for just long enough to reach all its kernels."""
    rows = ((6, 8, 0, 5), (5, 0, 9, 9), (4, 7, 3, 0), (3, 0, 0, 2))
    plan = LinePlan(jobs=tuple("abcd"), machines=tuple("abcd"), times=rows)
    search = Search(Settings(iterations=10**6, threads=1))
    effort_of = _efforts(plan, search)
    _improve_window(plan.matrix, np.arange(4), effort_of(0).part(0.004))
    _improve_window(plan.matrix + 1, np.arange(4), effort_of(0).part(0.001))
    enumerate_schedules(plan.matrix, search, effort_of)
