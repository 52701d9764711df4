"""Why an order is late, as claims that can each be tested against the schedule."""

from collections import defaultdict
from collections.abc import Iterable, Iterator, Sequence
from dataclasses import dataclass, replace
from enum import Enum, auto
from itertools import chain
from typing import NamedTuple

from core.answers.rearranging import Jobs, inserted
from core.booking.bookings import Booking, Occupancy, bookings_by_job
from core.booking.earliest import earliest, finish_of
from core.model.calendar import Calendar
from core.model.checker import completions
from core.model.plan import Plan
from core.model.routes import UNLIMITED
from core.model.schedule import Schedule

# A closure is worth naming unless the delay is over so many times as long.
_TELLING = 5


class Obstacle(Enum):
    """What keeps an order from its date even in an empty shop."""

    BEGUN = auto()
    PIN = auto()
    AFTER = auto()
    READY = auto()
    CALENDAR = auto()
    WORK = auto()


class Resource(NamedTuple):
    """Machines between which a step can choose, or else a crew."""

    name: str
    machines: tuple[int, ...] = ()
    crew: int | None = None


class Queue(NamedTuple):
    """The operations of other jobs that have a resource when the late job could have had it."""

    resource: Resource
    ahead: tuple[Booking, ...]

    @property
    def jobs(self) -> tuple[int, ...]:
        """The nearest first."""
        return tuple(dict.fromkeys(each.job for each in reversed(self.ahead)))


class Closure(NamedTuple):
    """A resource does not work from `since` to `until`, before the job is through with it."""

    resource: Resource
    since: int
    until: int
    is_downtime: bool

    @property
    def length(self) -> int:
        return self.until - self.since


@dataclass(frozen=True)
class Explanation:
    """Times are ticks. A claim that does not apply is None or empty.

    Attributes:
        delivery, due, finish: What is late.
        job: Its job that finishes last.
        alone: No schedule completes it sooner, whatever becomes of the other orders.
        obstacle: Why even that is too late.
        sooner: A schedule that completes it sooner, at `sooner_finish`, and moves nothing else.
        follows: The job that it must come after, whose end alone makes it late.
        queues: With only these operations in the shop, and after the jobs that it must follow,
            `job` could not finish before `behind`. That is after `due` and after `alone`.
        closures: The longest breakdown and the longest time off that it meets while it waits.
    """

    delivery: int
    job: int
    due: int
    finish: int
    alone: int
    obstacle: Obstacle | None = None
    sooner: Schedule | None = None
    sooner_finish: int | None = None
    follows: int | None = None
    queues: tuple[Queue, ...] = ()
    behind: int | None = None
    closures: tuple[Closure, ...] = ()

    @property
    def jobs(self) -> tuple[int, ...]:
        """The jobs that it waits for."""
        earlier = () if self.follows is None else (self.follows,)
        return tuple(dict.fromkeys(chain(earlier, *(each.jobs for each in self.queues))))


def why_late(plan: Plan, schedule: Schedule, delivery: int) -> Explanation | None:
    """None unless the delivery is late. The schedule must keep the plan's rules."""
    order, finish = plan.deliveries[delivery], completions(plan, schedule)[delivery]
    if order.due is None or finish <= order.due:
        return None
    jobs = bookings_by_job(plan, schedule)
    job = max(order.jobs, key=lambda job: finish_of(plan, jobs[job]))
    alone = finish_alone(plan, order.jobs)
    found = Explanation(delivery, job, order.due, finish, alone)
    if alone > order.due:
        found = replace(found, obstacle=_obstacle(plan, order.jobs, order.due))
    if finish == alone:
        return found
    late = [each for each in order.jobs if finish_of(plan, jobs[each]) > order.due]
    sooner = inserted(plan, jobs, late)
    if sooner is not None and (end := completions(plan, sooner)[delivery]) < finish:
        found = replace(found, sooner=sooner, sooner_finish=end)
        if end <= max(order.due, alone):
            return found
    return _with_waits(plan, jobs, found)


def finish_alone(plan: Plan, jobs: Sequence[int]) -> int:
    """No schedule completes all these jobs sooner. For one job that follows none, it is exact."""
    empty, wanted, alone = Occupancy(plan), set(jobs), dict[int, list[Booking]]()
    order = plan.in_feasible_order(jobs)
    for job in order[: 1 + max(at for at, job in enumerate(order) if job in wanted)]:
        alone[job] = earliest(empty, job, _after(plan, alone, job)) or []
    each_alone = max((finish_of(plan, alone[job]) for job in jobs if alone[job]), default=0)
    return max(each_alone, *_finishes_by_workload(plan, jobs))


def _after(plan: Plan, jobs: Jobs, job: int) -> int:
    earlier = plan.after[job] if plan.after and not plan.is_released(job) else ()
    return max((each.end for other in earlier for each in jobs[other]), default=0)


def _finishes_by_workload(plan: Plan, jobs: Sequence[int]) -> Iterator[int]:
    """The loads of an order also wait for one another."""
    routes, shares = plan.routes, defaultdict(list)
    times, waits = routes.least(routes.time), routes.least(routes.min_wait) * routes.follows
    for job in (each for each in jobs if not plan.is_released(each)):
        steps = routes.steps_of(job)
        lengths = ((times + waits)[steps] * routes.in_order).tolist()
        for at, step in enumerate(steps):
            machines = tuple(routes.machine[routes.options_of(step)].tolist())
            head = plan.ready_time(job) + sum(lengths[:at])
            shares[machines].append((head, int(times[step]), sum(lengths[at + 1 :])))
    yield 0
    for machines, own in shares.items():
        heads, works, tails = zip(*own, strict=True)
        # The busiest of the machines does at least an even share.
        share = -(-sum(works) // len(machines))
        calendars = (plan.working_time(machine).to_work for machine in machines)
        yield min(each.after_work(min(heads), share) for each in calendars) + min(tails)


def _obstacle(plan: Plan, jobs: Sequence[int], due: int) -> Obstacle:
    """Rules are lifted one after another, until the date could be met."""
    if any(map(plan.is_released, jobs)):
        return Obstacle.BEGUN
    crews = tuple(crew._replace(calendar=Calendar()) for crew in plan.crews)
    facts = tuple(plan.facts.values())
    free = replace(plan, pins=(), pinned_machines=(), after=(), progress=facts)
    if finish_alone(free, jobs) <= due:
        return Obstacle.PIN if finish_alone(replace(plan, after=()), jobs) > due else Obstacle.AFTER
    always = replace(free, calendars=(), crews=crews)
    if finish_alone(always, jobs) <= due:
        return Obstacle.CALENDAR
    at_once = replace(always, ready=(), now=0, progress=())
    is_ready_late = any(map(plan.ready_time, jobs))
    return Obstacle.READY if is_ready_late and finish_alone(at_once, jobs) <= due else Obstacle.WORK


def _with_waits(plan: Plan, jobs: Jobs, found: Explanation) -> Explanation:
    job, limit = found.job, max(found.due, found.alone)
    since = _after(plan, jobs, job)

    def behind(queues: Iterable[Queue]) -> int:
        bookings = earliest(_occupancy(plan, queues), job, since)
        return UNLIMITED if bookings is None else finish_of(plan, bookings)

    if since and behind(()) > limit:
        last = max(plan.after[job], key=lambda other: max(each.end for each in jobs[other]))
        return replace(found, follows=last)
    # Those that come after its own turn are named only if it would otherwise be on time.
    for only_ahead in (True, False):
        queues = list(_queues(plan, jobs, job, since, only_ahead))
        if behind(queues) <= limit:
            continue
        queues.sort(key=lambda queue: behind([queue]))
        for queue in queues[:]:
            if behind(rest := [each for each in queues if each is not queue]) > limit:
                queues = rest
        queues.reverse()
        found = replace(found, queues=tuple(queues), behind=behind(queues))
        return replace(found, closures=_closures(plan, jobs[job], found))
    return found


def _occupancy(plan: Plan, queues: Iterable[Queue]) -> Occupancy:
    taken, on_machines = Occupancy(plan), set[Booking]()
    for resource, ahead in queues:
        on_machines.update(ahead if resource.machines else ())
        for booking in ahead:
            for need in (each for each in booking.needs if each.crew == resource.crew):
                taken.take_crew(booking, need)
    for booking in sorted(on_machines):
        taken.take_machine(booking)
    return taken


def _queues(plan: Plan, jobs: Jobs, job: int, since: int, only_ahead: bool) -> Iterator[Queue]:
    routes, finish = plan.routes, finish_of(plan, jobs[job])
    others = sorted(each for other, own in jobs.items() if other != job for each in own)
    arrival, periods = max(since, plan.ready_time(job)), dict[Resource, tuple[int, int]]()
    for own in sorted(jobs[job], key=lambda each: each.option):
        step = int(routes.step_of_option[own.option])
        ways = [*map(routes.option, plan.usable_options(step))]
        crews = sorted({need.crew for way in ways for need in way.needs})
        wanted = [Resource(plan.place_name(step), tuple(way.machine for way in ways))]
        wanted += [Resource(plan.crews[crew].name, crew=crew) for crew in crews]
        for resource in wanted:
            first = periods.get(resource, (arrival,))[0]
            periods[resource] = first, own.start if only_ahead else finish
        if routes.in_order and step not in plan.facts:
            arrival += min(way.time for way in ways)
    for resource, (first, last) in periods.items():
        ahead = [
            each
            for each in others
            if _uses(each, resource) and _is_there_after(plan, each, resource, first)
            if each.start < last or not (only_ahead or each.start > last + plan.longest_changeover)
        ]
        if ahead:
            yield Queue(resource, tuple(ahead))


def _uses(booking: Booking, resource: Resource) -> bool:
    crews = [need.crew for need in booking.needs]
    return booking.machine in resource.machines or resource.crew in crews


def _is_there_after(plan: Plan, booking: Booking, resource: Resource, time: int) -> bool:
    """On a machine, the changeover that may follow counts too."""
    if resource.crew is not None:
        return booking.end > time
    matrices = plan.changeover_matrices
    pause = matrices.times[matrices.matrix[booking.machine], matrices.kind[booking.family]].max()
    calendar = plan.changeover_calendar(booking.machine)
    return booking.leaves > time or calendar.after_work(booking.leaves, int(pause)) > time


def _closures(plan: Plan, own: Sequence[Booking], found: Explanation) -> tuple[Closure, ...]:
    """Any breakdown since it was ready counts, but only the breaks since its turn or its date."""
    down, off = [], []
    queued = [
        (each, queue) for queue in found.queues for each in own if _uses(each, queue.resource)
    ]
    for booking, queue in (*queued, *((each, None) for each in own)):
        resource = Resource(plan.machines[booking.machine], (booking.machine,))
        calendar = plan.calendar(booking.machine)
        if queue is not None and (crew := queue.resource.crew) is not None:
            resource, calendar = queue.resource, plan.crews[crew].calendar
        pauses = plan.working_time(booking.machine, booking.needs).pauses
        ready, until = plan.ready_time(found.job), booking.end if pauses else booking.start
        if queue is not None:
            breakdowns = (each for each in calendar.downtime if each[0] < until and each[1] > ready)
            down += [Closure(resource, *each, is_downtime=True) for each in breakdowns]
        ends = (each.end for each in queue.ahead if each.start < booking.start) if queue else ()
        since = max(ready, min(found.due, max(ends, default=booking.start)))
        shifts = replace(calendar, downtime=())
        for start, end in shifts.closed(since, until) if since < until else ():
            whole = shifts.closed(max(0, start - plan.week), end + plan.week)
            span = next(each for each in whole if each[0] <= start < each[1])
            off.append(Closure(resource, *span, is_downtime=False))
    longest = (max(kind, key=lambda each: each.length) for kind in (down, off) if kind)
    telling = (it for it in longest if it.length * _TELLING >= found.finish - found.due)
    return tuple(sorted(telling, key=lambda each: each.since))
