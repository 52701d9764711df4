"""What follows from the facts, so that they never leave a plan without a schedule."""

from collections.abc import Iterator
from dataclasses import replace

from core.booking.bookings import Occupancy
from core.booking.earliest import earliest_steps
from core.booking.runs import booking_of, is_under_way, runs_of
from core.model.facts import Fact
from core.model.plan import Plan
from core.model.translation import tr


def with_consequences(plan: Plan) -> Plan:
    """A running job that has no way to keep the rules goes straight on, as a fact.

    A pin gives way if what has happened has taken its place.
    """
    while forced := [fact for run in _stuck(plan) for fact in straight_on(plan, run)]:
        facts = {fact.step: fact for fact in (*plan.facts.values(), *forced)}
        plan = replace(plan, progress=tuple(sorted(facts.values())))
    if not (lost := set(_lost_pins(plan))):
        return plan
    names = ", ".join(plan.jobs[job] for job in sorted(lost))
    remark = tr("What has happened leaves no room for these pinned starts: {jobs}.", jobs=names)
    pins = tuple(None if job in lost else pin for job, pin in enumerate(plan.pins))
    return replace(plan, pins=pins, remarks=(*plan.remarks, remark))


def straight_on(plan: Plan, run: range) -> list[Fact]:
    """A run that is under way, with each step as soon after the one before as it may be."""
    routes, facts = plan.routes, []
    last = plan.facts[run.start if run.start in plan.facts else run.start - 1]
    for step in range(last.step + 1, run.stop):
        choices = []
        for way in map(routes.option, plan.usable_options(step)):
            time = plan.working_time(way.machine, way.needs)
            start = max(plan.now, (last.leaves or last.end) + way.min_wait)
            end = time.to_work.after_work(start, way.time) if time.pauses else start + way.time
            is_closed = not time.pauses and bool(time.to_work.closed(start, end))
            choices.append((is_closed, end, start, way))
        _, end, start, way = min(choices)
        facts.append(last._replace(leaves=last.leaves or max(last.end, start - way.max_wait)))
        last = Fact(step, start, end, end, (way.machine,))
    return [*facts, last]


def _settled(plan: Plan) -> Occupancy:
    certain = (fact for fact in plan.facts.values() if len(fact.machines) == 1)
    return Occupancy(plan, (booking_of(plan, fact) for fact in certain))


def _stuck(plan: Plan) -> Iterator[range]:
    runs = [run for run in runs_of(plan) if is_under_way(plan, run) and run[-1] not in plan.facts]
    taken = _settled(plan) if runs else Occupancy(plan)
    for run in runs:
        fact = plan.facts.get(run.start)
        own = [booking_of(plan, fact)] if fact and len(fact.machines) == 1 else []
        arrival = None if fact else plan.facts[run.start - 1].leaves
        taken.cancel(own)
        if not taken.has_room_for(own) or earliest_steps(taken, run, arrival=arrival) is None:
            yield run
        taken.book(own)


def _lost_pins(plan: Plan) -> Iterator[int]:
    waiting = [job for job in plan.pinned_jobs if not plan.is_released(job)]
    if not waiting:
        return
    taken, empty, routes = _settled(plan), Occupancy(plan), plan.routes
    runs = {run.start: run for run in runs_of(plan)}

    def fits(room: Occupancy, job: int) -> bool:
        steps = routes.steps_of(job)
        firsts = steps[:1] if routes.in_order else steps
        found = (earliest_steps(room, runs[step]) for step in firsts)
        return any(own and own[0].start == plan.pinned_start(job) for own in found)

    yield from (job for job in waiting if not fits(taken, job) and fits(empty, job))
