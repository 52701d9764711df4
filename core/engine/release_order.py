"""One thread's annealing of the release order: what to work on, and how hot."""

from dataclasses import dataclass
from functools import partial
from typing import NamedTuple

import numpy as np

from core.engine.chain import Timed, chain_of, retime
from core.engine.goal import NEVER, STRICT
from core.engine.moves import Acceptance, make_moves
from core.engine.paces import adopt_paces, has_unlike_options, with_paces
from core.engine.portfolio import Improver, try_out
from core.engine.pricing import Stretch, pair_gaps
from core.engine.timetable import Problem
from core.model.objective import MAKESPAN
from core.search.annealing import Cooling, anneal, steered
from core.search.budget import Budget
from core.search.search import Candidate


@dataclass(frozen=True)
class Tuning:
    steps_per_slice: int = 80_000
    # Slices for each job and step, beyond which a round gains less than another one would.
    patience: float = 0.03
    paced_patience: float = 0.12
    # See `Acceptance`. The first is for plans with changeovers, and the others for unlike machines.
    batching: float = 0.5
    pacing: float = 0.25
    evening: float = 0.35
    # Jobs belong to one batch if the gap between them is within so many typical gaps of the least.
    batch_gap: float = 0.1
    # The last share of a round starts again from its best solution, and only descends.
    polish: float = 0.08
    # Temperatures, in typical gaps.
    coldest: float = 0.005
    first_temperature: float = 0.08
    hottest: float = 3.0
    # Up to this many segments, there is time for many short rounds, some of them very hot.
    few_segments: int = 60
    # Longer orders are annealed in stretches too, and only so once a table of pairs is too dear.
    most_segments_at_once: int = 400
    most_paired_steps: int = 10**7


TUNING = Tuning()


class Style(NamedTuple):
    """`climbs` is how many worsening moves a slice should make at first; it falls to one.

    Rules make some plans far more rugged than others, so the temperature is steered by this count,
    unless `temperatures` give its first and last. With a `width`, the order is annealed in
    stretches of so many segments.
    """

    climbs: float
    gap_weight: float
    width: int | None = None
    temperatures: Cooling | None = None


class ReleaseOrder(Improver):
    def __init__(self, problem: Problem) -> None:
        plan = problem.plan
        self._problem, self._is_paced = problem, has_unlike_options(problem.arrays)
        floor = problem.empty_floor()
        self._floor = with_paces(floor) if self._is_paced else floor
        self._size = len(problem.jobs) + 1
        self._anchor_jobs, self._anchor_ends = problem.anchor_jobs, problem.anchor_ends
        steady = max(plan.settled, self._anchor_ends.max(initial=0)) + plan.longest_changeover
        steady = NEVER if plan.week else int(steady) * problem.has_obstacles
        self._chain = chain_of(len(problem.jobs), problem.anchors, steady)
        self._current = self._chain.current
        self._temperature = TUNING.first_temperature
        self._styles, self._rounds = _styles(problem), 0
        patience = TUNING.paced_patience if self._is_paced else TUNING.patience
        self.longest_round = int(len(problem.jobs) * len(problem.arrays.steps) * patience)

    def improve(self, start: Candidate, budget: Budget) -> None:
        """Anneal once from the release order of this schedule."""
        style = self._styles[(self._rounds + budget.thread) % len(self._styles)]
        self._rounds += 1
        self._temperature = TUNING.first_temperature
        if not self._load(start, budget):
            budget.worked()
        elif style.width is None:
            self._anneal_whole(style, budget)
        else:
            self._anneal_stretches(style, style.width, budget)

    def _anneal_whole(self, style: Style, budget: Budget) -> None:
        stretch, best = self._stretch(1, self._size), self._current.copy()

        def sweep(strict: bool, climbs: float) -> Candidate:
            if self._sweep(stretch, best, style, budget, climbs, strict):
                budget.offer(self._candidate(best))
            return self._candidate(self._current)

        def sweep_at(temperature: float) -> Candidate:
            self._temperature = temperature
            return sweep(False, 0)

        if style.temperatures is None:
            cooling = Cooling.of(style.climbs, 1)
            anneal(budget.share(1 - TUNING.polish), cooling, partial(sweep, False))
        else:
            anneal(budget.share(1 - TUNING.polish), style.temperatures, sweep_at)
        if not budget.over and self._load(self._candidate(best), budget):
            anneal(budget.share(1 / 2), Cooling.of(0, 0), partial(sweep, False))
            anneal(budget, Cooling.of(0, 0), partial(sweep, True))

    def _anneal_stretches(self, style: Style, width: int, budget: Budget) -> None:
        """Stretches overlap, and go from front to back without regard to how the rest will fit."""
        firsts = range(1, max(2, self._size - width // 2), width // 2)
        shown, unseen, timed = self._candidate(self._current), 0, self._size
        cooling = Cooling((0, 0.5, 0.75, 1), [style.climbs / less for less in (1, 4, 16, 256)])

        def sweep(stretch: Stretch, best: Timed, climbs: float) -> Candidate:
            nonlocal unseen
            unseen += 1
            self._sweep(stretch, best, style, budget, climbs, strict=False)
            return shown

        for done, first in enumerate(firsts):
            # Timing all the rest for the chart must stay a small part of the work.
            end, showing = min(first + width, self._size), unseen * 200 >= self._size
            if budget.over or not self._retime(timed, self._size if showing else end):
                break
            if showing:
                shown, unseen = self._candidate(self._current), 0
            stretch, timed = self._stretch(first, end), end
            share = budget.share(1 / (len(firsts) - done))
            anneal(share, cooling, partial(sweep, stretch, self._current.copy()))
        if self._retime(timed, self._size):
            budget.show(self._candidate(self._current))

    def _sweep(
        self,
        stretch: Stretch,
        best: Timed,
        style: Style,
        budget: Budget,
        climbs: float,
        strict: bool,
    ) -> bool:
        temperature = self._temperature * stretch.typical_gap
        unscreened = self._problem.has_obstacles / (stretch.end - stretch.first)
        unscreened = unscreened if _is_line(self._problem) else 1.0
        weights = 1.0, style.gap_weight, style.gap_weight / 10
        if stretch.dated and (strict or budget.search.proven):
            weights = STRICT, 0.3, 0.7
        rule = Acceptance(
            temperature,
            *weights,
            unscreened,
            batching=TUNING.batching * bool(self._floor.plan.longest_changeover),
            pacing=TUNING.pacing * self._is_paced,
            evening=TUNING.evening * (self._is_paced and not stretch.summed),
        )
        improved, climbed = make_moves(
            self._floor, self._chain, stretch, rule, best, budget.seed(), TUNING.steps_per_slice
        )
        self._temperature = steered(
            self._temperature, climbs, climbed, TUNING.coldest, TUNING.hottest
        )
        return improved

    def _load(self, start: Candidate, budget: Budget) -> bool:
        self._current.order[1:]["segment"] = self._problem.release_order(start)
        if self._is_paced:
            model = self._problem.placement(start)
            fits = adopt_paces(self._floor, self._chain, model, self._retime)
        else:
            fits = self._retime(1, self._size)
        if fits:
            budget.show(self._candidate(self._current))
        return fits

    def _retime(self, first: int, end: int) -> bool:
        return retime(self._floor, self._chain, first, end)

    def _candidate(self, timed: Timed) -> Candidate:
        releases = np.empty(self._size - 1, np.int64)
        releases[timed.order[1:]["segment"]] = timed.order[1:]["release"]
        order = timed.order[1:]["segment"].copy()
        return self._problem.candidate(timed.placed.copy(), releases, order)

    def _stretch(self, first: int, end: int) -> Stretch:
        problem, order, goal = self._problem, self._current.order, self._problem.goal
        lengths, delivery = problem.segments.rows["length"], goal.delivery[problem.jobs]
        due, weights, summed = goal.due[delivery], goal.weights[delivery], goal.summed
        anchor_value, done = (
            goal.value(self._anchor_jobs, self._anchor_ends),
            np.zeros((2, 0), np.int64),
        )
        if problem.plan.objective == MAKESPAN and problem.has_obstacles and end < self._size:
            # Among pins and breaks, a stretch's own makespan says little. It gets work done early.
            weights, summed = 1 + lengths * 30 // lengths.max(), True
        elif summed and len({*delivery, *goal.delivery[self._anchor_jobs]}) < len(delivery) + len(
            {*self._anchor_jobs}
        ):
            done = np.zeros((2, len(goal.due)), np.int64)
            np.maximum.at(done[0], goal.delivery[self._anchor_jobs], self._anchor_ends)
        segments, behind = order[first - 1 : end]["segment"].copy(), order[end:]
        gaps, rows = pair_gaps(self._floor, segments), np.zeros_like(delivery)
        rows[segments] = np.arange(len(segments))
        # Choices and skips can make every guess 0, which would leave no scale for the temperature.
        typical = max(gaps.mean(), lengths[segments].mean() / len(problem.plan.machines) / 2, 1)
        excess = order[first:end]["gap"] - np.diagonal(gaps, 1)
        late = behind["release"] + behind["delivered"] > due[behind["segment"]]
        return Stretch(
            first, end, due, weights, delivery, rows, summed, goal.dated, done, gaps,
            batch_gaps=gaps.min(axis=1) + round(TUNING.batch_gap * typical),
            allowance=round(excess.mean() - excess.std() / 2),
            typical_gap=round(typical),
            anchor_value=anchor_value,
            anchor_end=int(self._anchor_ends.max(initial=0)),
            unit_weight=float(weights[segments].mean()),
            tail=float(weights[behind["segment"]] @ late) if summed else 0.0,
            slopes=np.zeros(end + 1),
            scales=np.zeros(end + 1),
            slacks=np.zeros(4, np.int64),
        )  # fmt: skip


def _is_line(problem: Problem) -> bool:
    """Whether the gap between two neighbours says much: jobs hardly wait, and share no crew."""
    routes = problem.plan.routes
    return bool(not routes.max_stay.any() and not routes.max_wait.any() and not routes.need.any())


def _styles(problem: Problem) -> list[Style]:
    """No one style suits all plans, so rounds and threads take turns."""
    goal, size = problem.goal, len(problem.jobs)
    # Without obstacles, a sum feels every gap, and weighing the gaps again would only distort it.
    gap_weight = 0.02 if goal.summed and not goal.dated and not problem.has_obstacles else 0.1
    if size > TUNING.most_segments_at_once:
        if size * len(problem.arrays.steps) > TUNING.most_paired_steps:
            return [Style(4, gap_weight, 150), Style(4, gap_weight, 60)]
        return [Style(2, gap_weight), Style(4, gap_weight, 100)]
    if has_unlike_options(problem.arrays) and not problem.has_obstacles:
        cooled = Style(0, gap_weight / 5, temperatures=Cooling.of(0.09, 0.015))
        return [cooled, Style(8, gap_weight / 5), cooled, Style(20, gap_weight / 5)]
    if problem.plan.longest_changeover and goal.dated and not problem.has_obstacles:
        # Where a job is not late, moves cost nothing. So many climbs would keep it far too cold.
        return [
            Style(0, gap_weight / less, temperatures=Cooling.of(hot, TUNING.coldest))
            for hot, less in ((0.15, 1), (0.5, 5), (0.15, 5), (0.5, 1))
        ]
    if size <= TUNING.few_segments:
        return [Style(up, gap_weight / less) for up, less in ((8, 1), (20, 5), (3, 1), (60, 2))]
    if problem.plan.week:
        # Days are best packed one after another: a change to one upsets all that follow.
        wide, narrow = (100, 70) if goal.dated else (50, 30)
        return [Style(8, gap_weight, wide), Style(3, gap_weight), Style(8, gap_weight, narrow)]
    return [Style(8, gap_weight), Style(15, gap_weight / 3), Style(3, gap_weight)]


def warm_up() -> None:
    try_out(ReleaseOrder)
