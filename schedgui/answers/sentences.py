"""The answers in a planner's words."""

from collections.abc import Iterator, Sequence

from core.answers.lateness import Closure, Explanation, Obstacle, Queue
from core.answers.offers import Offer
from core.model.plan import Plan
from core.model.translation import phrase, tr
from core.report.figures import elapsed_text
from schedgui.gantt.times import due_text, when

_MOST_JOBS = 3
_MOST_QUEUES = 2
_OBSTACLES = {
    Obstacle.BEGUN: phrase("It has begun, and even alone it could not finish before {alone}."),
    Obstacle.PIN: phrase("As it is pinned, it could not finish before {alone}."),
    Obstacle.AFTER: phrase(
        "It must come after other jobs, and so could not finish before {alone}."
    ),
    Obstacle.READY: phrase(
        "It cannot start before {ready}, so even alone it could not finish before {alone}."
    ),
    Obstacle.CALENDAR: phrase(
        "There is too little working time before it is due: "
        "even alone it could not finish before {alone}."
    ),
    Obstacle.WORK: phrase(
        "Its work takes too long for its date: even alone it could not finish before {alone}."
    ),
}


def moment(plan: Plan, ticks: int) -> str:
    """Without a Start, the time since the beginning has its unit."""
    clock = plan.clock
    return clock.duration_text(ticks) if clock.start is None else when(clock, ticks)


def due(plan: Plan, ticks: int) -> str:
    return moment(plan, ticks) if plan.clock.start is None else due_text(plan.clock, ticks)


def standing(plan: Plan, delivery: int, finish: int) -> str:
    """Whether the order is late, and by how much."""
    order = plan.deliveries[delivery]
    values = {"order": order.name, "finish": moment(plan, finish)}
    if order.due is None:
        return tr("{order} has no due date. It finishes at {finish}.", **values)
    values["due"] = due(plan, order.due)
    if finish <= order.due:
        return tr("{order} is on time: due {due}, finished {finish}.", **values)
    values["amount"] = elapsed_text(plan.clock, finish - order.due)
    return tr("{order} is {amount} late: due {due}, finished {finish}.", **values)


def reasons(plan: Plan, found: Explanation) -> str:
    return " ".join(_reasons(plan, found)) or tr("No one machine or crew is the cause.")


def _reasons(plan: Plan, found: Explanation) -> Iterator[str]:
    if found.obstacle is not None:
        ready = min(map(plan.ready_time, plan.deliveries[found.delivery].jobs))
        said = _OBSTACLES[found.obstacle]
        if found.due <= 0:
            said = phrase("It was due before the plan starts, and cannot finish before {alone}.")
        yield tr(said, alone=moment(plan, found.alone), ready=moment(plan, ready))
    if found.follows is not None:
        yield tr("It has to wait until {job} has ended.", job=plan.jobs[found.follows])
    if found.queues:
        yield _waits(plan, found.queues)
    if found.closures:
        closures = [_closure(plan, each) for each in found.closures]
        yield tr("Meanwhile, {closures}.", closures=listed(closures))
    if found.sooner_finish is not None:
        yield tr(
            "There is room to finish it at {finish} without moving any other order.",
            finish=moment(plan, found.sooner_finish),
        )


def _closure(plan: Plan, closure: Closure) -> str:
    resource, since, until, is_downtime = closure
    said = phrase("{name} does not work from {since} to {until}")
    if is_downtime:
        said = phrase("{name} is down from {since} to {until}")
    end = moment(plan, until) if plan.clock.start is None else when(plan.clock, until, since=since)
    return tr(said, name=resource.name, since=moment(plan, since), until=end)


def _waits(plan: Plan, queues: Sequence[Queue]) -> str:
    most = _MOST_JOBS if len(queues) == 1 else _MOST_JOBS - 1
    parts = [
        tr(
            "{name} (busy with {jobs})",
            name=queue.resource.name,
            jobs=listed([plan.jobs[job] for job in queue.jobs], most),
        )
        for queue in queues[:_MOST_QUEUES]
    ]
    parts += [queue.resource.name for queue in queues[_MOST_QUEUES:]]
    return tr("It has to wait for {resources}.", resources=listed(parts, len(parts)))


def listed(names: Sequence[str], most: int = _MOST_JOBS) -> str:
    """Such as “A, B and C”, or “A, B, C and 4 more”."""
    if len(names) > most + 1:
        names = [*names[:most], tr("{count:,} more", count=len(names) - most)]
    if len(names) == 1:
        return names[0]
    return tr("{first} and {last}", first=", ".join(names[:-1]), last=names[-1])


def cost(plan: Plan, offer: Offer) -> str:
    """What an offer does to the other orders."""
    if not offer.moved:
        return tr("No other job moves.")
    said = [tr("Other jobs that move: {count:,}.", count=len(offer.moved))]
    if newly := sum(not each.was_late for each in offer.delays):
        said.append(tr("Orders that become late: {count:,}.", count=newly))
    if later := len(offer.delays) - newly:
        said.append(tr("Late orders that get later: {count:,}.", count=later))
    if not offer.delays and any(each.due is not None for each in plan.deliveries):
        said.append(tr("No order becomes late, and no late one gets later."))
    if offer.end > max(offer.end_before, offer.finish):
        said.append(
            tr(
                "All work ends at {end} instead of {before}.",
                end=moment(plan, offer.end),
                before=moment(plan, offer.end_before),
            )
        )
    return " ".join(said)
