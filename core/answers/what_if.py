"""What would help: each change to the plan is solved, and ranked by what it gains.

A search that merely goes on also finds better schedules, and that must not pass for a gain. So in
each round all start from the present plan's best schedule, the present plan is searched as long as
any change and twice over, and whatever a change finds is carried back to it. How far the present
plan's own searches differ is the noise.
"""

from collections.abc import Callable, Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from fractions import Fraction
from itertools import count
from time import perf_counter

import numpy as np

from core.answers.changes import Change, changes_to_try
from core.answers.rearranging import mended
from core.errors import InputError, NoScheduleError
from core.model.checker import check
from core.model.objective import OBJECTIVES, TARDINESS
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.changes import rescaled
from core.search.search import Settings
from core.shops.catalog import build_plan, shop_named
from core.solve import assess, solve
from core.tables.draft import Draft

DEFAULT_SECONDS = 20.0
_METHOD = "auto"


@dataclass(frozen=True)
class Tuning:
    # In searches as long as one of the first round: the opening one, and one of the second round.
    opening: float = 3.0
    second_round: float = 1.5
    # Carrying a schedule back gets this share of the search that found it.
    carrying_back: float = 0.25
    controls: int = 2
    finalists: int = 3
    # A smaller share of the present value is no clear gain, unless it is proven.
    least_gain: Fraction = Fraction(1, 100)


TUNING = Tuning()


@dataclass(frozen=True, eq=False)
class Trial:
    """A change with its best `result`. `value` and `gain` are in the plan's unit.

    A change can be left unused, so its value is never worse than the present one. It has no
    `result` then: a pause over a break lets a job wait, and more hours can take that away.
    """

    change: Change
    result: Result | None
    value: Fraction
    gain: Fraction
    is_clear: bool


@dataclass(frozen=True, eq=False)
class Ranking:
    """`trials` has the best first. A gain up to `noise` is not clear. Some may be `untried`."""

    present: Result
    trials: tuple[Trial, ...]
    noise: Fraction
    untried: int

    @property
    def value(self) -> Fraction:
        return _value(self.present)

    @property
    def has_nothing_to_gain(self) -> bool:
        return self.present.plan.objective == TARDINESS and self.present.value == 0


def what_would_help(
    draft: Draft,
    start: Result | None = None,
    settings: Settings | None = None,
    *,
    stop: Callable[[], bool] = lambda: False,
    on_progress: Callable[[float, str], None] = lambda fraction, title: None,
    on_ranking: Callable[[Ranking], object] = lambda ranking: None,
) -> Ranking:
    """Raises as `solve` does for the present plan. After a stop, it ranks what has been tried.

    Args:
        draft: The present plan.
        start: The best that is known for it.
        settings: `time_limit` is for all searches together, and `iterations` for each.
        stop: Is asked every few milliseconds.
        on_progress: Is told the share that is done, and what is being tried.
        on_ranking: Is given the ranking so far, after each change.
    """
    plan = build_plan(draft) if start is None else start.plan
    searches = _Searches(settings or Settings(), stop, on_progress)
    searches.load(plan)
    present = start or searches.first(plan)
    variants = list(_variants(draft, present))
    for variant in variants:
        searches.load(variant.plan)
    study = _Study(present, variants, searches, on_ranking)
    finalists = min(len(variants), TUNING.finalists)
    searches.expect(
        TUNING.opening + _turns(len(variants)) + TUNING.second_round * _turns(finalists)
    )
    study.search_present(present.schedule, TUNING.opening)
    study.round(variants, 1)
    ranked = [trial.change for trial in study.ranking().trials[:finalists]]
    study.round([each for each in variants if each.change in ranked], TUNING.second_round)
    return study.ranking()


def _turns(variants: int) -> float:
    return TUNING.controls + variants * (1 + TUNING.carrying_back)


def _value(result: Result) -> Fraction:
    return result.plan.value_in_units(result.value)


def _rank(result: Result) -> tuple[int, int]:
    return result.value, result.schedule.makespan


class _Searches:
    """Shares out the time. A turn is one search of the first round."""

    def __init__(
        self, settings: Settings, stop: Callable[[], bool], report: Callable[[float, str], None]
    ) -> None:
        self._settings, self.stop, self._report = settings, stop, report
        self._left = settings.time_limit
        if settings.time_limit is None and settings.iterations is None:
            self._left = DEFAULT_SECONDS
        self._seeds, self._done, self._turns = count(settings.seed), 0.0, 1.0

    def load(self, plan: Plan) -> None:
        """Keeps compiling off the clock."""
        shop = shop_named(plan.shop)
        for kernels in shop.kernels_for(shop.method_for(_METHOD, plan), plan):
            if not self.stop():
                kernels.load()

    def first(self, plan: Plan) -> Result:
        """A schedule that shows what is busy, for a twentieth of the time."""
        self.expect(20)
        return self.run(plan, None, 1, tr("The present plan"))

    def expect(self, turns: float) -> None:
        self._done, self._turns = 0, turns

    def skip(self, turns: float) -> None:
        self._done += turns

    def run(self, plan: Plan, start: Schedule | None, turns: float, title: str) -> Result:
        self._report(self._done / self._turns, title)
        settings, began = replace(self._settings, seed=next(self._seeds)), perf_counter()
        if self._left is not None:
            share = turns / max(turns, self._turns - self._done)
            settings = replace(settings, time_limit=max(0, self._left) * share)
        if settings.iterations is not None:
            settings = replace(settings, iterations=round(settings.iterations * turns))
        try:
            return solve(plan, _METHOD, settings, start=start, stop=self.stop)
        finally:
            self._done += turns
            if self._left is not None:
                self._left -= perf_counter() - began


class _Variant:
    """A change's plan, and the ways between its schedules and those of the present plan."""

    def __init__(self, change: Change, present: Plan) -> None:
        self.change, self._present = change, present
        self.plan = build_plan(change.draft)
        self.best: Result | None = None
        positions = {name: at for at, name in enumerate(self.plan.machines)}
        names = (name if name in positions else f"{name}#1" for name in present.machines)
        self._forth = np.array([positions[name] for name in names])
        self._back = np.full(len(positions), change.like or 0)
        self._back[self._forth] = np.arange(len(self._forth))

    def start_from(self, present: Result) -> Schedule:
        """The better of its own best and the present one."""
        carried = _carried(present.schedule, self._present, self.plan, self._forth)
        # Other hours or another clock can change how long a step lasts.
        if (sound := mended(self.plan, carried)) is not None and not check(self.plan, sound):
            self.offer(assess(self.plan, sound, _METHOD))
        return carried if self.best is None else self.best.schedule

    def offer(self, result: Result) -> None:
        self.best = min(result, self.best or result, key=_rank)

    def carried_back(self, schedule: Schedule) -> Schedule:
        """It may break the present rules, and then tells a search in which order to begin."""
        return _carried(schedule, self.plan, self._present, self._back)


def _carried(schedule: Schedule, old: Plan, new: Plan, machines: np.ndarray) -> Schedule:
    timed = rescaled(schedule, old, new)
    where = machines[timed.machine]
    return Schedule(timed.job, where, timed.start, timed.end, timed.step, timed.leaves)


def _variants(draft: Draft, present: Result) -> Iterator[_Variant]:
    for change in changes_to_try(draft, present.plan, present.schedule):
        # A plan at the limit of its size has no room for another machine.
        with suppress(InputError):
            variant = _Variant(change, present.plan)
            if variant.plan != present.plan:
                yield variant


class _Study:
    def __init__(
        self,
        present: Result,
        variants: list[_Variant],
        searches: _Searches,
        report: Callable[[Ranking], object],
    ) -> None:
        self._present, self._variants = present, variants
        self._searches, self._report = searches, report
        self._tried: list[_Variant] = []
        # In the present plan's ticks: how far equal searches differed, and the round's first value.
        self._spread, self._round_began = 0, present.value

    def search_present(self, start: Schedule, turns: float, title: str = "") -> int:
        found = self._present
        with suppress(NoScheduleError):
            found = self._searches.run(found.plan, start, turns, title or tr("The present plan"))
        bound = max(found.lower_bound, self._present.lower_bound)
        self._present = replace(min(found, self._present, key=_rank), lower_bound=bound)
        return found.value

    def round(self, variants: list[_Variant], turns: float) -> None:
        start, stop = self._present, self._searches.stop
        if stop():
            return
        self._round_began = start.value
        controls = [self.search_present(start.schedule, turns) for _ in range(TUNING.controls)]
        self._spread = max(self._spread, max(controls) - min(controls))
        for variant in variants:
            if stop():
                return
            with suppress(NoScheduleError):
                self._try(variant, start, turns)
            self._report(self.ranking())

    def _try(self, variant: _Variant, start: Result, turns: float) -> None:
        title = variant.change.title
        found = self._searches.run(variant.plan, variant.start_from(start), turns, title)
        variant.offer(found)
        if variant not in self._tried and not self._searches.stop():
            self._tried.append(variant)
        if _value(found) < _value(self._present) and not self._present.optimal:
            back = variant.carried_back(found.schedule)
            self.search_present(back, TUNING.carrying_back * turns, title)
        else:
            self._searches.skip(TUNING.carrying_back * turns)

    def ranking(self) -> Ranking:
        present, plan = self._present, self._present.plan
        size = present.value if OBJECTIVES[plan.objective].weighted else present.schedule.makespan
        noise = plan.value_in_units(max(self._spread, self._round_began - present.value))
        noise = max(noise, TUNING.least_gain * plan.value_in_units(size))
        # What no schedule of the present plan can reach is a gain for certain.
        noise = min(noise, _value(present) - plan.value_in_units(present.lower_bound))
        trials = []
        for variant in self._tried:
            assert variant.best is not None
            if _value(variant.best) > _value(present):
                variant.start_from(present)
            value = min(_value(variant.best), _value(present))
            gain = _value(present) - value
            result = variant.best if _value(variant.best) == value else None
            trials.append(Trial(variant.change, result, value, gain, gain > noise))
        # Of equals, the busiest resource stays first.
        trials.sort(key=lambda trial: trial.value)
        return Ranking(present, tuple(trials), noise, len(self._variants) - len(trials))
