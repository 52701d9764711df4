"""Squeezes jobs that never wait into less time than the best schedule takes, and then parts them.

A job that overlaps others goes to the release at which it overlaps least. The longer two jobs stay
in each other's way, the more their overlap weighs, until one of them gives way. This is the guided
local search of strip packing (Umetani and others), in one dimension.
"""

from typing import NamedTuple

import numpy as np

from core.engine.arrays import FAR, Records, record_type, records
from core.engine.lags import Lags, from_release, lags_of
from core.engine.portfolio import Improver, try_out
from core.engine.timetable import Problem
from core.model.routes import Floats, Ints
from core.search.budget import SLICE, Budget
from core.search.kernel import bare_inline_kernel, bare_kernel
from core.search.random_draws import below
from core.search.search import Candidate


class Tuning(NamedTuple):
    spans_per_slice: int = 80_000
    # After each pass over the jobs, all weights decay, and those of pairs that overlap grow.
    decay: float = 0.995
    growth: float = 1.2
    heaviest: float = 1e7
    # A squeeze takes up to this share of the makespan.
    squeeze: float = 0.005
    # After so many moves for each job, it is given up for one at another time.
    patience: int = 300


TUNING = Tuning()
# Weights are counted in whole sixteenths, so that no rounding can hide a gap that just fits.
_UNIT = 16
_WORK_PER_SPAN = SLICE // TUNING.spans_per_slice
_WORK_PER_SCHEDULE = SLICE // 30
# So many weights decay in the time that one span takes.
_DECAYS_PER_SPAN = 100

# `earliest` and `latest` limit the release. `overlaps` counts the jobs in its way.
_JOB = record_type("release earliest latest overlaps")
# The `change` in the slope of a job's overlap. `time` is doubled, as a peak may lie between ticks.
_KINK = record_type("time change bucket")


class _Shop(NamedTuple):
    """`weights` is by pair of jobs. `kinks`, `by_time` and `counts` are scratch."""

    jobs: Records
    order: Ints
    weights: Floats
    heaviest: float
    kinks: Records
    by_time: Records
    counts: Ints


@bare_inline_kernel
def _sort_kinks(shop: _Shop, count: int, begin: int, end: int) -> None:
    """Into twice as many buckets first, which leaves little to insert."""
    kinks, by_time, counts = shop.kinks, shop.by_time, shop.counts
    buckets_per_time = 2 * count / (end - begin + 1)
    for bucket in range(2 * count + 2):
        counts[bucket] = 0
    for at in range(count):
        kinks[at].bucket = int((kinks[at].time - begin) * buckets_per_time)
        counts[kinks[at].bucket + 1] += 1
    for bucket in range(2 * count):
        counts[bucket + 1] += counts[bucket]
    for at in range(count):
        by_time[counts[kinks[at].bucket]] = kinks[at]
        counts[kinks[at].bucket] += 1
    for place in range(1, count):
        time, change, at = by_time[place].time, by_time[place].change, place
        while at > 0 and by_time[at - 1].time > time:
            by_time[at], at = by_time[at - 1], at - 1
        by_time[at].time, by_time[at].change = time, change


@bare_kernel
def _best_release(lags: Lags, shop: _Shop, job: int) -> int:
    """The earliest of those with the least weighted overlap, which is a sum of triangles."""
    kinks, count, overlap, slope = shop.kinks, 0, 0, 0
    begin, end = 2 * shop.jobs[job].earliest, 2 * shop.jobs[job].latest
    for at in range(lags.first[job], lags.first[job + 1]):
        span = lags.spans[at]
        weight, other = int(_UNIT * shop.weights[job, span.other]), shop.jobs[span.other]
        low, high = other.release + span.low, other.release + span.high
        for time, change in ((2 * low, weight), (low + high, -2 * weight), (2 * high, weight)):
            kinks[count].time, kinks[count].change = time, change
            overlap += change * max(begin - time, 0)
            slope += change * (time <= begin)
            count += (begin < time) & (time < end)
    kinks[count].time, kinks[count].change = end, 0
    _sort_kinks(shop, count + 1, begin, end)
    least, best, time = overlap, begin, begin
    for at in range(count + 1):
        kink = shop.by_time[at]
        overlap += slope * (kink.time - time)
        time, slope = kink.time, slope + kink.change
        if overlap < least:
            least, best = overlap, time
    return best // 2


@bare_inline_kernel
def _collides(lags: Lags, shop: _Shop, at: int, release: int) -> bool:
    span = lags.spans[at]
    lag = release - shop.jobs[span.other].release
    return (span.low < lag) & (lag < span.high)


@bare_kernel
def _move(lags: Lags, shop: _Shop, job: int, release: int) -> None:
    own = shop.jobs[job]
    for at in range(lags.first[job], lags.first[job + 1] if release != own.release else 0):
        change = int(_collides(lags, shop, at, release)) - _collides(lags, shop, at, own.release)
        if change:
            own.overlaps += change
            shop.jobs[lags.spans[at].other].overlaps += change
    own.release = release


@bare_inline_kernel
def _reweigh(lags: Lags, shop: _Shop) -> bool:
    """False if no overlap is left."""
    jobs, weights, is_any_left = shop.jobs, shop.weights, False
    for job in range(len(jobs)):
        for other in range(len(jobs)):
            weights[job, other] = max(1.0, weights[job, other] * TUNING.decay)
        for at in range(lags.first[job], lags.first[job + 1] if jobs[job].overlaps else 0):
            if _collides(lags, shop, at, jobs[job].release):
                pair, is_any_left = (job, lags.spans[at].other), True
                weights[pair] = min(weights[pair] * TUNING.growth, shop.heaviest)
    return is_any_left


@bare_kernel
def _part(
    lags: Lags, shop: _Shop, releases: Ints, patience: int, seed: int
) -> tuple[bool, int, int]:
    """From these releases. Returns whether all jobs are parted, the moves, and the spans seen."""
    np.random.seed(seed)
    jobs, order, moves, work = shop.jobs, shop.order, 0, 0
    for job in range(len(jobs)):
        _move(lags, shop, job, releases[job])
    while work < TUNING.spans_per_slice and moves < patience:
        for place in range(len(order)):
            drawn = place + below(len(order) - place)
            job = order[drawn]
            order[drawn], order[place] = order[place], job
            if jobs[job].overlaps:
                _move(lags, shop, job, _best_release(lags, shop, job))
                moves, work = moves + 1, work + lags.first[job + 1] - lags.first[job]
        work += 1 + len(jobs) ** 2 // _DECAYS_PER_SPAN
        if not _reweigh(lags, shop):
            return True, moves, work
    return False, moves, work


@bare_kernel
def _close_gaps(lags: Lags, shop: _Shop, order: Ints) -> None:
    """Where no jobs overlap, each in turn takes the earliest gap that it fits."""
    for job in order:
        _move(lags, shop, job, _best_release(lags, shop, job))


class Squeezing(Improver):
    def __init__(self, problem: Problem) -> None:
        plan, goal, count = problem.plan, problem.goal, len(problem.jobs)
        self._problem, self._lags, self._placed = problem, plan.view(lags_of), from_release(plan)
        self.longest_round = count**2 // 2
        self._due_release = goal.due[goal.delivery] - self._lags.lengths
        earliest = problem.segments.rows["ready"]
        kinks = 3 * int(np.diff(self._lags.first).max()) + 1
        horizon = int(earliest.max() + self._lags.lengths.sum())
        self._shop = _Shop(
            records(_JOB, count, earliest=earliest),
            np.arange(count),
            np.ones((count, count)),
            # No weighted overlap may outgrow 64 bits.
            max(1.0, min(TUNING.heaviest, FAR / (_UNIT * kinks * horizon))),
            records(_KINK, kinks),
            records(_KINK, kinks),
            np.zeros(2 * kinks + 2, np.int64),
        )

    def improve(self, start: Candidate, budget: Budget) -> None:
        problem, lags, shop, jobs = self._problem, self._lags, self._shop, self._shop.jobs
        jobs["release"] = problem.placement(start)["start"][problem.plan.routes.first_step[:-1]]
        jobs["overlaps"], is_parted, patience = 0, True, 0
        while True:
            if is_parted:
                # Jobs that block each other can come forward only together.
                jobs["release"] -= (jobs["release"] - jobs["earliest"]).min()
                jobs["latest"] = jobs["release"]
                _close_gaps(lags, shop, np.argsort(jobs["release"]))
                best, patience = jobs["release"].copy(), 0
                start = problem.candidate(self._placed, best)
                budget.show(start)
                budget.worked(_WORK_PER_SPAN * len(lags.spans) + _WORK_PER_SCHEDULE)
            if budget.over:
                return
            releases = jobs["release"].copy()
            if patience <= 0:
                releases = self._squeezed(best, start.value, budget.random)
                shop.weights[:], patience = 1, TUNING.patience * len(best)
            is_parted, moves, work = _part(lags, shop, releases, patience, budget.seed())
            patience -= moves
            budget.worked(_WORK_PER_SPAN * work)

    def _squeezed(self, releases: Ints, value: int, random: np.random.Generator) -> Ints:
        """All jobs after a random time come forward, and none may go back to this value."""
        jobs, makespan = self._shop.jobs, int((releases + self._lags.lengths).max())
        gain = 1 + int(makespan * TUNING.squeeze * random.random())
        jobs["latest"] = np.clip(value - gain + self._due_release, jobs["earliest"], makespan)
        moved = releases - gain * (releases > random.integers(makespan))
        # One goes anywhere, or a few jobs could chase each other for ever.
        moved[random.integers(len(moved))] = random.integers(makespan)
        return moved.clip(jobs["earliest"], jobs["latest"])


def warm_up() -> None:
    try_out(Squeezing)
