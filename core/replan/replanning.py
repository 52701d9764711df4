"""A new schedule for a changed plan, as near to the one that the floor has as is wished."""

from collections.abc import Callable, Iterator, Mapping
from contextlib import suppress
from dataclasses import dataclass, field, replace
from enum import Enum, StrEnum, auto
from functools import cached_property
from time import perf_counter

from core.booking.bookings import Booking, booked_schedule, bookings_by_job
from core.booking.earliest import finish_of
from core.booking.runs import with_facts
from core.errors import InputError, NoScheduleError
from core.model.checker import check, completions, evaluate
from core.model.plan import Plan
from core.model.result import Result
from core.model.routes import UNLIMITED
from core.model.schedule import Schedule
from core.model.translation import tr
from core.replan.anchoring import anchored
from core.replan.arrangement import Arrangement, OldSchedule
from core.replan.mending import Mending, keeping_order, keeping_times
from core.replan.runs import REPLANNED
from core.search.search import Progress, Settings
from core.solve import assess, solve

_BRIEF_SEARCH = Settings(iterations=20, threads=1)
_MOST_RUSH_PLACES = 6


class Keep(StrEnum):
    TIMES = auto()
    ORDER = auto()
    NOTHING = auto()


class Rush(Enum):
    FIRST = auto()
    ON_TIME = auto()


@dataclass(frozen=True)
class Wishes:
    """What was to start before `frozen_until` stays if it can. `rush` is by delivery."""

    frozen_until: int = 0
    rush: Mapping[int, Rush] = field(default_factory=dict)

    def unmet(self, result: Result) -> Iterator[str]:
        """A sentence for each rush job that is late although it was to meet its date."""
        plan, ends = result.plan, completions(result.plan, result.schedule)
        for at, kind in self.rush.items():
            order = plan.deliveries[at]
            if kind is Rush.ON_TIME and order.due is not None and ends[at] > order.due:
                time = plan.clock.moment_text(ends[at])
                yield tr(
                    "{job} misses its date, and finishes at {time}.", job=order.name, time=time
                )


class Replanning:
    """`old` is on the plan's clock, and may lack jobs. Making one raises a NoScheduleError."""

    def __init__(self, plan: Plan, old: Schedule, wishes: Wishes | None = None) -> None:
        self.plan, self._wishes = plan, wishes or Wishes()
        for at, kind in self._wishes.rush.items():
            if kind is Rush.ON_TIME and plan.deliveries[at].due is None:
                name = plan.deliveries[at].name
                raise InputError(tr("{job} has no due date to meet.", job=name))
        self._old = OldSchedule(plan, old)
        self._fixed = anchored(self._old)
        soon = [run for run, start in self._old.start.items() if start < self._wishes.frozen_until]
        self._fixed.keep_all(soon)
        for run in self._rush_runs(Rush.FIRST):
            self._fixed.place(run)

    def result(
        self,
        keep: Keep,
        settings: Settings | None = None,
        method: str = "auto",
        stop: Callable[[], bool] | None = None,
        on_progress: Callable[[Progress], None] | None = None,
    ) -> Result:
        """It has passed the checker. Only `Keep.NOTHING` searches, and takes the other values."""
        began = perf_counter()
        if keep is not Keep.NOTHING:
            schedule = self._times_kept if keep is Keep.TIMES else self._order_kept
            return replace(assess(self.plan, schedule, REPLANNED), seconds=perf_counter() - began)
        start = min(self._times_kept, self._order_kept, key=self._worth)
        narrowed = self._narrowed(start)
        found = solve(narrowed, method, settings, start=start, stop=stop, on_progress=on_progress)
        if narrowed is self.plan:
            return found
        # What was proven with the wishes fixed does not hold for the plan itself.
        with suppress(InputError):
            return replace(assess(self.plan, found.schedule, method), seconds=found.seconds)
        return assess(self.plan, start, REPLANNED)

    @cached_property
    def _times_kept(self) -> Schedule:
        def rank(schedule: Schedule) -> tuple[int, ...]:
            missed, *value = self._worth(schedule)
            return missed, self._moves(schedule), *value

        return min(self._mended(keeping_times), key=rank, default=None) or self._searched()

    @cached_property
    def _order_kept(self) -> Schedule:
        def rank(schedule: Schedule) -> tuple[int, ...]:
            missed, value, _ = self._worth(schedule)
            return missed, value, self._moves(schedule)

        return min(self._mended(keeping_order), key=rank, default=None) or self._times_kept

    def _mended(self, mending: Mending) -> Iterator[Schedule]:
        for begun in self._beginnings():
            for trial in mending(begun, self._wishes.frozen_until):
                if not check(self.plan, schedule := trial.schedule()):
                    yield schedule

    def _beginnings(self) -> Iterator[Arrangement]:
        """The fixed runs alone, and with the rush jobs at the last places that meet their dates."""
        yield self._fixed
        if not (rush := self._rush_runs(Rush.ON_TIME)):
            return
        others = [run for run in self._old.runs if run not in self._fixed.placed]
        others = [run for run in others if run in self._old.start and run not in rush]

        def behind(count: int) -> Arrangement:
            trial = self._fixed.copy()
            for run in others[:count]:
                if not trial.keep(run):
                    break
            for run in rush:
                trial.place(run)
            return trial

        def delay(trial: Arrangement) -> int:
            is_whole = all(run in trial.placed for run in rush)
            return self._rush_delay(trial.schedule()) if is_whole else UNLIMITED

        least, low, high = delay(behind(0)), 0, len(others)
        while low < high:
            middle = (low + high + 1) // 2
            low, high = (middle, high) if delay(behind(middle)) <= least else (low, middle - 1)
        yield from map(behind, {0, *range(low, -1, -1)[:_MOST_RUSH_PLACES]})

    def _rush_runs(self, *kinds: Rush) -> list[range]:
        """With the runs that they must wait for."""
        deliveries = [
            self.plan.deliveries[at] for at, it in self._wishes.rush.items() if it in kinds
        ]
        deliveries.sort(key=lambda each: UNLIMITED if each.due is None else each.due)
        jobs = (job for each in deliveries for job in each.jobs)
        return self._old.in_order(run for job in jobs for run in self._old.of_job[job])

    def _rush_delay(self, schedule: Schedule) -> int:
        if Rush.ON_TIME not in self._wishes.rush.values():
            return 0
        jobs, delay = bookings_by_job(self.plan, schedule), 0
        for at, kind in self._wishes.rush.items():
            if kind is Rush.ON_TIME and (due := self.plan.deliveries[at].due) is not None:
                own = [each for job in self.plan.deliveries[at].jobs for each in jobs[job]]
                delay += max(0, finish_of(self.plan, own) - due)
        return delay

    def _worth(self, schedule: Schedule) -> tuple[int, int, int]:
        return self._rush_delay(schedule), evaluate(self.plan, schedule), schedule.makespan

    def _moves(self, schedule: Schedule) -> int:
        now = {each for own in bookings_by_job(self.plan, schedule).values() for each in own}
        return len({own[0].job for own in self._old.whole.values() if not now.issuperset(own)})

    def _narrowed(self, schedule: Schedule) -> Plan:
        """The plan in which the frozen period and the rush jobs stand as in this schedule."""
        plan, until = self.plan, self._wishes.frozen_until
        if until <= plan.now and not self._wishes.rush:
            return plan
        steps = self._by_step(schedule)
        runs = [run for run in self._old.runs if steps[run.start].start < until]
        if not plan.routes.in_order:
            runs = [own for run in runs for own in self._old.of_job[self._old.job(run)]]
        runs += self._rush_runs(*Rush)
        standing = with_facts(plan, [steps[step] for run in runs for step in run])
        return replace(standing, now=max(plan.now, until))

    def _by_step(self, schedule: Schedule) -> dict[int, Booking]:
        jobs, steps = bookings_by_job(self.plan, schedule), self.plan.routes.step_of_option
        return {int(steps[each.option]): each for own in jobs.values() for each in own}

    def _searched(self) -> Schedule:
        """For the rare run that only the engine can place, or can say why it fits nowhere."""
        trial = self._fixed.copy()
        trial.keep_all(self._old.runs)
        kept = [each for own in trial.placed.values() for each in own]
        with suppress(NoScheduleError):
            found = solve(with_facts(self.plan, kept), settings=_BRIEF_SEARCH).schedule
            if not check(self.plan, found):
                return found
        guide = booked_schedule(self.plan, self._old.whole.values())
        return solve(self.plan, settings=_BRIEF_SEARCH, start=guide).schedule
