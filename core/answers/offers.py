"""Ways to finish one order sooner, and what each would cost the others."""

from collections.abc import Iterator
from contextlib import suppress
from dataclasses import dataclass, replace
from time import perf_counter
from typing import NamedTuple

from core.answers.lateness import finish_alone
from core.answers.rearranging import Stop, calmed, inserted, squeezed_in, standing_until
from core.booking.bookings import bookings_by_job
from core.errors import NoScheduleError, TooManyTicksError
from core.model.checker import check, completions, evaluate
from core.model.objective import TARDINESS
from core.model.plan import Plan
from core.model.schedule import Schedule
from core.model.translation import tr
from core.search.search import Candidate, Progress, Settings
from core.shops.catalog import SHOPS
from core.shops.declaration import ENGINE_METHODS
from core.solve import solve, time_sequence

SEARCH = Settings(time_limit=3)
# In a search, a tick beyond a date that must hold counts as so many of the other kind.
_FIRMNESS = 200
_MOST_JUDGED = 20
# The floor takes so many moved jobs in its stride, or else this share of them all.
_FEW_JOBS, _FEW_SHARE = 8, 0.05
# The seconds for each kind of rearranging. Only plans of hundreds of jobs use them up.
_PATIENCE = 3.0
# Not every shop's own methods know due dates, but the engine's take any plan.
_ANY_SHOP = next(shop for shop in SHOPS.values() if shop.methods == ENGINE_METHODS)


class Delay(NamedTuple):
    """A delivery that is late, and later than it was. It `was_late` before."""

    delivery: int
    before: int
    after: int
    was_late: bool


@dataclass(frozen=True, eq=False)
class Offer:
    """A schedule that has passed the checker, in which the order is complete at `finish`.

    `moved` are the other orders' jobs that it changes, and `delays` the harm to their dates. All
    work ends at `end` instead of `end_before`. `is_soonest` means that nothing could be sooner.
    """

    schedule: Schedule
    finish: int
    moved: tuple[int, ...]
    delays: tuple[Delay, ...]
    end_before: int
    end: int
    is_soonest: bool


class Promise(NamedTuple):
    """The earliest with nothing else moved, and with nothing else made later than its date."""

    unmoved: Offer
    harmless: Offer


def promise(
    plan: Plan,
    schedule: Schedule,
    delivery: int,
    *,
    now: int = 0,
    settings: Settings | None = SEARCH,
    stop: Stop = lambda: False,
    known: Promise | None = None,
) -> Promise:
    """When a delivery that the schedule lacks could be complete. Raises a NoScheduleError.

    Whatever starts before `now` stands. An order that is already late gets no later, and one
    without a date may move freely. Without `settings`, only quick rearrangements are tried.
    Their answer can be given back as `known`, and the search then goes on from it.
    """
    question = _Question(plan, schedule, delivery, now, stop)
    unmoved = question.unmoved()
    if unmoved is None:
        # This says why, if the order would not fit an empty shop either.
        time_sequence(plan, plan.jobs)
        name = plan.deliveries[delivery].name
        raise NoScheduleError(tr("{job} fits nowhere in this schedule.", job=name))

    def best(offers: list[Offer]) -> Offer:
        harmless = (each for each in offers if not each.delays)
        return min(harmless, key=lambda each: (each.finish, len(each.moved), each.end))

    offers = [unmoved] if known is None else [*known]
    if known is None and not unmoved.is_soonest:
        offers += question.squeezed(unmoved.finish - 1)
    if settings is not None and not best(offers).is_soonest:
        offers += question.searched(best(offers), question.alone, settings, favours_order=False)
    return Promise(unmoved, best(offers))


def make_on_time(
    plan: Plan,
    schedule: Schedule,
    delivery: int,
    *,
    now: int = 0,
    settings: Settings | None = SEARCH,
    stop: Stop = lambda: False,
    moves_few: bool = True,
) -> Offer | None:
    """The least harmful way found to meet a late delivery's date, or else to come nearest to it.

    With `moves_few`, one that moves few jobs comes before any that moves many.
    None if no way was found to finish it sooner. The other arguments are those of `promise`.
    """
    question = _Question(plan, schedule, delivery, now, stop)
    goal = max(plan.deliveries[delivery].due or 0, question.alone)
    present = question.offer(schedule)
    assert present is not None, "only a schedule that keeps the rules is explained"

    few = max(_FEW_JOBS, int(_FEW_SHARE * len(plan.jobs))) if moves_few else len(plan.jobs)

    def cost(offer: Offer) -> tuple[int, ...]:
        newly_late = sum(not each.was_late for each in offer.delays)
        added = sum(
            plan.deliveries[each.delivery].weight * (each.after - question.limits[each.delivery])
            for each in offer.delays
        )
        too_many = max(0, len(offer.moved) - few)
        return max(offer.finish, goal), too_many, newly_late, added, len(offer.moved), offer.end

    def is_free(offer: Offer) -> bool:
        return offer.finish <= goal and not offer.delays and len(offer.moved) <= few

    best = min(filter(None, (present, question.unmoved())), key=cost)
    if not is_free(best):
        best = min((best, *question.squeezed(goal)), key=cost)
    if settings is not None and not is_free(best):
        best = min((best, *question.searched(best, goal, settings, favours_order=True)), key=cost)
    return best if best.finish < present.finish else None


class _Question:
    """One order, in a schedule that may lack it. `limits` are what the others must not pass."""

    def __init__(self, plan: Plan, schedule: Schedule, delivery: int, now: int, stop: Stop) -> None:
        self._rules, self._plan = plan, standing_until(plan, schedule, now)
        self._delivery, self._jobs, self._stop = delivery, plan.deliveries[delivery].jobs, stop
        self._standing = bookings_by_job(plan, schedule)
        self._before = completions(plan, schedule)
        self.alone = finish_alone(self._plan, self._jobs)
        self.limits = {
            at: max(each.due, self._before[at])
            for at, each in enumerate(plan.deliveries)
            if each.due is not None and at != delivery
        }

    def offer(self, schedule: Schedule | None) -> Offer | None:
        if schedule is None or check(self._rules, schedule):
            return None
        plan, before, after = self._rules, self._before, completions(self._rules, schedule)
        jobs = bookings_by_job(plan, schedule)
        moved = (job for job, own in self._standing.items() if own != jobs[job])
        delays = (
            Delay(at, before[at], after[at], before[at] > (plan.deliveries[at].due or 0))
            for at, limit in self.limits.items()
            if after[at] > limit
        )
        return Offer(
            schedule,
            after[self._delivery],
            tuple(job for job in moved if job not in self._jobs),
            tuple(delays),
            max(before),
            max(after),
            is_soonest=after[self._delivery] <= self.alone,
        )

    def unmoved(self) -> Offer | None:
        return self.offer(inserted(self._plan, self._standing, self._jobs))

    def squeezed(self, goal: int) -> Iterator[Offer]:
        is_over = _after(_PATIENCE)
        found = squeezed_in(
            self._plan, self._standing, self._jobs, goal, lambda: self._stop() or is_over()
        )
        return filter(None, map(self.offer, found))

    def searched(
        self, start: Offer, goal: int, settings: Settings, favours_order: bool
    ) -> list[Offer]:
        """The engine seeks the least tardiness, with the limits and the goal as due dates."""
        own, others = (_FIRMNESS, 1) if favours_order else (1, _FIRMNESS)
        deliveries = tuple(
            replace(each, due=goal, weight=own)
            if at == self._delivery
            else replace(each, due=self.limits.get(at), weight=others)
            for at, each in enumerate(self._plan.deliveries)
        )
        found: list[Candidate] = []
        with suppress(TooManyTicksError, NoScheduleError):
            plan = replace(
                self._plan,
                shop=_ANY_SHOP.name,
                objective=TARDINESS,
                deliveries=deliveries,
                weight_scale=1,
            )
            found = _improvements(plan, start.schedule, settings, self._stop)
        offers = list(filter(None, (self.offer(each.schedule) for each in found[-_MOST_JUDGED:])))
        chosen = offers[-1:] + [each for each in offers[:-1] if not each.delays][-1:]
        is_over = _after(_PATIENCE)
        calm = (
            calmed(self._plan, each.schedule, self._standing, self._jobs, is_over)
            for each in chosen
        )
        return list(filter(None, map(self.offer, calm)))


def _after(seconds: float) -> Stop:
    end = perf_counter() + seconds
    return lambda: perf_counter() > end


def _improvements(plan: Plan, start: Schedule, settings: Settings, stop: Stop) -> list[Candidate]:
    """Each better than the one before: the very best may still pass a limit by a little."""
    found: list[Candidate] = []
    first = evaluate(plan, start)

    def note(progress: Progress) -> None:
        if progress.best.value < (found[-1].value if found else first):
            found.append(progress.best)

    if not stop():
        solve(plan, "auto", settings, start=start, stop=stop, on_progress=note)
    return found
