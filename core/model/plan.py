"""The one model of a scheduling problem, which every shop's tables build."""

from collections import Counter
from collections.abc import Callable, Iterable, Iterator, Sequence, Sized
from dataclasses import dataclass, field
from enum import Enum, auto
from fractions import Fraction
from functools import cached_property
from graphlib import CycleError, TopologicalSorter
from typing import NamedTuple, TypeVar, cast

import numpy as np

from core.errors import InputError, TooManyTicksError
from core.model.calendar import AtBreaks, Calendar, Span
from core.model.changeovers import Changeover, ChangeoverMatrices
from core.model.clock import Clock, Exact
from core.model.facts import Fact, on_likely_machines
from core.model.limits import MAX_JOBS, MAX_MACHINES, MAX_OBJECTIVE, MAX_TICKS, MAX_WEEKS_OF_A_JOB
from core.model.objective import MAKESPAN, OBJECTIVES
from core.model.routes import Flags, Need, Routes, Step
from core.model.translation import phrase, tr

_View = TypeVar("_View")
_ALWAYS_OPEN = Calendar()


class Flow(Enum):
    """How a job's steps follow one another."""

    NO_WAIT = auto()
    MAY_WAIT = auto()
    ANY_ORDER = auto()


@dataclass(frozen=True)
class Delivery:
    """Jobs that are complete together: a customer order or, in most shops, a single job."""

    name: str
    jobs: tuple[int, ...]
    due: int | None = None
    weight: int = 1


@dataclass(frozen=True)
class Note:
    """A column that travels through to the exports, with one text a job or one text a step."""

    heading: str
    texts: tuple[str, ...]
    is_family: bool = False


class Stage(NamedTuple):
    """Machines that stand side by side, such as the copies of one machine or those of a site."""

    name: str
    machines: tuple[int, ...]


class Crew(NamedTuple):
    """Operators or tools, of which so many can be in use at a time."""

    name: str
    size: int
    calendar: Calendar = _ALWAYS_OPEN


class WorkingTime(NamedTuple):
    """A step starts while `to_start` works. Its work fits into `to_work`, or else `pauses`."""

    to_start: Calendar
    to_work: Calendar
    pauses: bool


@dataclass(frozen=True, kw_only=True)
class Plan:
    """What is to be scheduled, and every rule that a schedule must keep. It never changes.

    Jobs, machines and crews are referred to by their positions. Times are whole ticks of `clock`,
    and weights are whole too: `weight_scale` of them make 1. A field that is by job or by machine
    may be empty, if it says nothing.

    Attributes:
        shop: The kind of shop, which decides the methods that `solve` offers.
        jobs, machines: Their names.
        routes: Each job's steps.
        clock: What a tick is, and when the plan starts.
        objective: What to minimise: makespan, total-completion, tardiness or max-lateness.
        deliveries: What has a due date and a weight; by default, each job.
        delivery_noun: What the planner calls a delivery.
        ready, pins: By job: the earliest release, and a release that must be kept.
        pinned_machines: By job: machines that a pinned job must take where it has the choice.
        after: By job: the jobs that must have ended before it starts.
        calendars, at_breaks, transports, speeds: By machine. A speed only explains the times.
        stages: Groups of machines.
        crews: What steps may need beside their machine.
        changeovers: Between families, at any time or only `changeovers_in_working_time`.
        now: When the plan was last replanned. Only what has begun may lie before it.
        progress: Steps that have begun. A job that is pinned before `now` has begun as well.
        scrapped: The jobs that were given up. Their steps end with the one that they had reached.
        steps_before: By job: how many of its first steps were over by the start, and are left out.
        left_out: The names of the jobs that are over, and have no step since the start.
        notes, step_notes: The planner's own columns, by job and by step of `routes`.
        remarks: Sentences to read with any schedule, such as that times were rounded.
    """

    shop: str
    jobs: tuple[str, ...]
    machines: tuple[str, ...]
    routes: Routes
    clock: Clock = field(default_factory=Clock)
    objective: str = MAKESPAN
    deliveries: tuple[Delivery, ...] = ()
    delivery_noun: str = phrase("Job")
    weight_scale: int = 1
    ready: tuple[int, ...] = ()
    pins: tuple[int | None, ...] = ()
    pinned_machines: tuple[tuple[int, ...], ...] = ()
    after: tuple[tuple[int, ...], ...] = ()
    calendars: tuple[Calendar, ...] = ()
    at_breaks: tuple[AtBreaks, ...] = ()
    transports: tuple[int, ...] = ()
    speeds: tuple[Exact, ...] = ()
    stages: tuple[Stage, ...] = ()
    crews: tuple[Crew, ...] = ()
    changeovers: tuple[Changeover, ...] = ()
    changeovers_in_working_time: bool = False
    now: int = 0
    progress: tuple[Fact, ...] = ()
    scrapped: tuple[int, ...] = ()
    steps_before: tuple[int, ...] = ()
    left_out: tuple[str, ...] = ()
    notes: tuple[Note, ...] = ()
    step_notes: tuple[Note, ...] = ()
    remarks: tuple[str, ...] = field(default=(), compare=False)

    def __post_init__(self) -> None:
        if not self.deliveries:
            own = tuple(Delivery(name, (job,)) for job, name in enumerate(self.jobs))
            object.__setattr__(self, "deliveries", own)
        if cause := next(_faults(self), None):
            raise InputError(cause)
        _require_countable(self)

    def steps(self, job: int) -> Sequence[Step]:
        """The job's steps in order, each a mapping from a machine that can do it to its ticks."""
        options = map(self.usable_options, self.routes.steps_of(job))
        return [Step(map(self.routes.option, own)) for own in options]

    def transport(self, machine: int) -> int:
        """The time from the end of an operation on this machine until it counts as delivered."""
        return self.transports[machine] if self.transports else 0

    def ready_time(self, job: int) -> int:
        """The job's earliest release."""
        return 0 if self.is_released(job) else max(self.now, self.ready[job] if self.ready else 0)

    def pinned_start(self, job: int) -> int | None:
        """The release that the job must keep, if it has one."""
        return self._releases.get(job, self.pins[job] if self.pins else None)

    def is_released(self, job: int) -> bool:
        """Whether one of the job's steps has begun."""
        return job in self._releases

    def changeover(self, machine: int, before: int, after: int) -> int:
        """What the machine needs between these two jobs, at their first steps on it."""
        routes, families = self.routes, []
        for job in (before, after):
            first, end = routes.first_option[routes.first_step[job : job + 2]]
            families.append(routes.family[first + (routes.machine[first:end] == machine).argmax()])
        return int(self.changeover_matrices.between(machine, *families))

    def calendar(self, machine: int) -> Calendar:
        """When the machine works."""
        return self.calendars[machine] if self.calendars else _ALWAYS_OPEN

    def closed_periods(self, machine: int, until: int) -> Sequence[Span]:
        """When the machine does not work, as sorted and separate (from, to), up to `until`."""
        return self.calendar(machine).closed(0, until)

    def working_time(self, machine: int, needs: Sequence[Need] = ()) -> WorkingTime:
        """When a step with these needs can work on this machine."""
        calendar = own = self.calendar(machine)
        at_breaks = self.at_breaks[machine] if self.at_breaks else AtBreaks.MUST_FIT
        if at_breaks is AtBreaks.RUN_ON:
            calendar = Calendar(downtime=own.downtime)
        for need in needs:
            calendar &= self.crews[need.crew].calendar
        to_start = own if at_breaks is AtBreaks.RUN_ON else _ALWAYS_OPEN
        return WorkingTime(to_start, calendar, at_breaks is AtBreaks.PAUSE and bool(calendar))

    def changeover_calendar(self, machine: int) -> Calendar:
        """The time that counts towards a changeover on this machine."""
        return self.calendar(machine) if self.changeovers_in_working_time else _ALWAYS_OPEN

    def place_name(self, step: int) -> str:
        """Where a step of `routes` is done: its stage, or else its machines."""
        machines = tuple(self.routes.machine[self.routes.options_of(step)].tolist())
        names = " / ".join(self.machines[machine] for machine in machines)
        return next((it.name for it in self.stages if it.machines == machines and it.name), names)

    def ancestors(self, jobs: Iterable[int]) -> set[int]:
        """All that these jobs must follow by After. A released job waits for none any more."""
        waiting, found = set(jobs) if self.after else set(), set[int]()
        while waiting:
            if not self.is_released(job := waiting.pop()):
                waiting |= set(self.after[job]) - found
                found |= set(self.after[job])
        return found

    def in_feasible_order(self, jobs: Iterable[int]) -> list[int]:
        """All jobs in this order of priority, but each ahead of any that comes after it."""
        order: dict[int, None] = {}
        waiting = [*jobs, *range(len(self.jobs))][::-1]
        while waiting:
            job = waiting[-1]
            earlier = self.after[job] if self.after and job not in order else ()
            if missing := [other for other in earlier if other not in order]:
                waiting += reversed(missing)
            else:
                order[waiting.pop()] = None
        return list(order)

    def value_in_units(self, value: int) -> Fraction:
        """An objective value as the planner counts it."""
        scale = self.weight_scale if OBJECTIVES[self.objective].weighted else 1
        return self.clock.units(value) / scale

    def usable_options(self, step: int) -> list[int]:
        """The positions in `routes` of those ways to do a step that pins and facts leave open."""
        return [at for at in self.routes.options_of(step) if self.usable[at]]

    def view(self, make: Callable[["Plan"], _View]) -> _View:
        """`make(plan)`, which is worked out only once."""
        views = self.__dict__.setdefault("_views", {})
        return cast(_View, views[make] if make in views else views.setdefault(make, make(self)))

    def __getstate__(self) -> dict[str, object]:
        return {name: value for name, value in self.__dict__.items() if name != "_views"}

    @cached_property
    def flow(self) -> Flow:
        """Whether no job may ever wait, or some may, or steps do not follow one another."""
        routes = self.routes
        if not routes.in_order:
            return Flow.ANY_ORDER
        return Flow.MAY_WAIT if routes.max_stay.any() or routes.max_wait.any() else Flow.NO_WAIT

    @cached_property
    def has_floor_rules(self) -> bool:
        """Whether anything but the routes restricts when jobs can run."""
        rules = (self.pinned_jobs, any(self.after), self.routes.need.any(), self.longest_changeover)
        return bool(self.settled or self.week or any(rules))

    @cached_property
    def pinned_jobs(self) -> tuple[int, ...]:
        """The jobs that are pinned or released."""
        pinned = (job for job, pin in enumerate(self.pins) if pin is not None)
        return tuple(sorted({*pinned, *self._releases}))

    @cached_property
    def facts(self) -> dict[int, Fact]:
        """By step of `routes`: all that has begun."""
        routes = self.routes

        def option(step: int, machine: int) -> int:
            return next(at for at in routes.options_of(step) if routes.machine[at] == machine)

        def works(fact: Fact, machine: int) -> bool:
            needs = routes.needs[routes.need[option(fact.step, machine)]]
            time = self.working_time(machine, needs)
            return time.pauses or not time.to_work.closed(fact.start, fact.end)

        def changeover(machine: int, *steps: int) -> int:
            before, after = (routes.family[option(step, machine)] for step in steps)
            return int(self.changeover_matrices.between(machine, before, after))

        reported = {routes.job_of_step[fact.step] for fact in self.progress}
        facts = list(self.progress)
        for job, pin in enumerate(self.pins):
            if pin is not None and pin < self.now and job not in reported:
                facts += self._first_run(job, pin)
        return {fact.step: fact for fact in on_likely_machines(facts, works, changeover)}

    @cached_property
    def usable(self) -> Flags:
        """By option of `routes`: whether pins and facts leave it open."""
        usable = self._as_pinned.copy()
        for fact in self.facts.values():
            own = self.routes.options_of(fact.step)
            usable[own] = [machine in fact.machines for machine in self.routes.machine[own]]
        return usable

    @cached_property
    def changeover_matrices(self) -> ChangeoverMatrices:
        """The changeovers, for looking up."""
        return ChangeoverMatrices.of(self.changeovers, len(self.machines), self.routes.families)

    @cached_property
    def longest_changeover(self) -> int:
        """Between any two families that the jobs have."""
        return int(self.changeover_matrices.times.max())

    @cached_property
    def week(self) -> int:
        """The time after which the shifts repeat; 0 without shifts."""
        return max((each.week for each in _all_calendars(self)), default=0)

    @cached_property
    def settled(self) -> int:
        """The last ready time, pin, fact or closure. From then on, all weeks are alike."""
        reopenings = [each.closures[-1][1] for each in _all_calendars(self) if each.closures]
        facts = [fact.leaves or fact.end for fact in self.progress]
        return max(0, self.now, *self.ready, *filter(None, self.pins), *reopenings, *facts)

    @cached_property
    def horizon(self) -> int:
        """If any schedule exists, one of the best is complete by this time."""
        routes, week = self.routes, self.week
        work = sum((routes.greatest(routes.time) + routes.greatest(routes.min_wait)).tolist())
        # Were all machines idle for longer than a changeover and a week, the rest could move up.
        may_wait = routes.greatest(routes.max_wait - routes.min_wait) > 0
        may_wait[1:] |= routes.greatest(routes.max_stay)[:-1] > 0
        pauses = int((may_wait | ~routes.follows).sum())
        work += pauses * self.longest_changeover
        if week and (AtBreaks.PAUSE in self.at_breaks or self.changeovers_in_working_time):
            uses = set(zip(routes.machine.tolist(), routes.need.tolist(), strict=True))
            calendars = {self.working_time(at, routes.needs[need]).to_work for at, need in uses}
            breaks = {each.breaks for each in (*calendars, *self.calendars)}
            hours = (week - sum(end - start for start, end in own) for own in breaks)
            work = work * week // min(filter(None, hours), default=week)
            pauses += 2 * len(routes.follows)
        return self.settled + work + pauses * week + max(self.transports, default=0)

    @cached_property
    def _releases(self) -> dict[int, int]:
        latest_first = sorted(self.facts.values(), key=lambda fact: -fact.start)
        return {int(self.routes.job_of_step[fact.step]): fact.start for fact in latest_first}

    @cached_property
    def _as_pinned(self) -> Flags:
        routes, usable = self.routes, np.ones(len(self.routes.machine), np.bool_)
        for job, machines in enumerate(self.pinned_machines):
            for step in routes.steps_of(job) if machines else ():
                named = np.isin(routes.machine[routes.options_of(step)], machines)
                usable[routes.options_of(step)] = named | ~named.any()
        return usable

    def _first_run(self, job: int, start: int) -> Iterator[Fact]:
        """A released job's steps that are tied to its release, each as early as it can be."""
        routes, end = self.routes, None
        for step in routes.steps_of(job):
            if end is not None and not routes.is_tied[step]:
                return
            ways = [routes.option(at) for at in routes.options_of(step) if self._as_pinned[at]]
            start = start if end is None else end + ways[0].min_wait
            ends = {}
            for way in ways:
                time = self.working_time(way.machine, way.needs)
                calendar = time.to_work if time.pauses else _ALWAYS_OPEN
                ends[way.machine] = calendar.after_work(start, way.time)
            end = ends[ways[0].machine]
            yield Fact(step, start, end, end, tuple(at for at in ends if ends[at] == end))


def _all_calendars(plan: Plan) -> list[Calendar]:
    return [*plan.calendars, *(crew.calendar for crew in plan.crews)]


def _faults(plan: Plan) -> Iterator[str]:
    """The tables mark these at their cells. This guards plans that are made in other ways."""
    for names, limit, things in (
        (plan.jobs, MAX_JOBS, tr("jobs")),
        (plan.machines, MAX_MACHINES, tr("machines")),
    ):
        if not names:
            yield tr("The plan has no {things}.", things=things)
        if len(names) > limit:
            cause = phrase("The plan has {count:,} {things}; the limit is {limit:,}.")
            yield tr(cause, count=len(names), things=things, limit=limit)
        name, count = Counter(names).most_common(1)[0]
        if count > 1:
            yield tr("Two {things} are named “{name}”.", things=things, name=name)
    routes, count = plan.routes, len(plan.jobs)
    steps = np.bincount(routes.job_of_step, minlength=count)
    by_job: tuple[Sized, ...] = (steps, plan.ready, plan.pins, plan.pinned_machines, plan.after)
    delivered = sorted(job for each in plan.deliveries for job in each.jobs)
    if set(map(len, by_job)) - {0, count} or delivered != list(range(count)):
        yield tr("The plan needs one row of values for each job.")
    by_machine = (plan.calendars, plan.at_breaks, plan.transports, plan.speeds)
    if set(map(len, by_machine)) - {0, len(plan.machines)}:
        yield tr("The plan needs one row of values for each machine.")
    if not steps.all():
        yield tr("{job} has no time on any machine.", job=plan.jobs[steps.argmin()])
    wrong = (routes.time <= 0) | (routes.machine >= len(plan.machines))
    wrong |= (routes.min_wait > routes.max_wait) | (routes.max_stay > 0) & (
        routes.max_stay < routes.time
    )
    idle = [*routes.step_of_option[wrong], *np.flatnonzero(np.diff(routes.first_option) == 0)]
    if idle:
        job = plan.jobs[routes.job_of_step[idle[0]]]
        yield tr("{job} has a step without a machine, or with impossible times.", job=job)
    if any(plan.transports) and routes.follows.any():
        yield tr("Only steps that do not wait for one another can have a transport time.")
    if {each.week for each in _all_calendars(plan)} - {0, plan.week}:
        yield tr("The shifts of all machines must repeat together.")
    if plan.objective not in OBJECTIVES:
        yield tr("There is no goal “{name}”.", name=plan.objective)
    elif (goal := OBJECTIVES[plan.objective]).needs_due_dates and all(
        each.due is None for each in plan.deliveries
    ):
        yield tr("The goal “{goal}” needs due dates: fill in Due.", goal=tr(goal.goal))
    try:
        TopologicalSorter(dict(enumerate(plan.after))).prepare()
    except CycleError as error:
        jobs = ", ".join(plan.jobs[job] for job in error.args[1][1:])
        yield tr("These jobs wait for one another in a circle: {jobs}.", jobs=jobs)


def _require_countable(plan: Plan) -> None:
    reach = max(plan.horizon, *(abs(each.due or 0) for each in plan.deliveries))
    weighted = OBJECTIVES[plan.objective].weighted
    weight = sum(each.weight for each in plan.deliveries) if weighted else 1
    if reach > MAX_TICKS or reach * weight > MAX_OBJECTIVE:
        raise TooManyTicksError
    lengths = np.bincount(plan.routes.job_of_step, plan.routes.least(plan.routes.time))
    if plan.week and lengths.max() > MAX_WEEKS_OF_A_JOB * plan.week:
        job = plan.jobs[lengths.argmax()]
        raise InputError(tr("{job} would take over a century. Check its times.", job=job))
    try:
        plan.clock.moment_text(reach)
    except OverflowError:
        raise InputError(
            tr("The schedule could run past the year 9999. Check the Start and the time unit.")
        ) from None
