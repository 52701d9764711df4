import os
from collections import Counter

from core.answers.lateness import why_late
from core.booking.bookings import Occupancy, booked_schedule, bookings_by_job
from core.booking.earliest import earliest, finish_of
from core.model.checker import check, completions
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.core.answers.brute_force import can_finish_before, timed_plant
from tests.drafts import MONDAY, draft_of

SEEDS = range(int(os.environ.get("ANSWER_SEEDS", 30)))


def operations(plan, bookings):
    return list(booked_schedule(plan, [bookings]))


def test_no_way_to_do_a_job_ends_before_the_earliest():
    exact = 0
    for plan, schedule in filter(None, map(timed_plant, SEEDS)):
        jobs, job = bookings_by_job(plan, schedule), len(plan.jobs) - 1
        others = [each for other, own in jobs.items() if other != job for each in own]
        since = max((it.end for it in others if it.job in plan.after[job]), default=0)
        if plan.pinned_start(job) is not None:
            continue
        found = earliest(Occupancy(plan, others), job, since)
        assert not can_finish_before(plan, job, operations(plan, others), finish_of(plan, found))
        faults = check(plan, booked_schedule(plan, [others, found]))
        assert all(each.rule == "changeover" and set(each.jobs) == {job} for each in faults)
        exact += not faults
    assert exact > len(SEEDS) / 2


def test_every_claim_holds_against_the_schedule():
    seen = Counter()
    for plan, schedule in filter(None, map(timed_plant, SEEDS)):
        for delivery, order in enumerate(plan.deliveries):
            found, finish = (
                why_late(plan, schedule, delivery),
                completions(plan, schedule)[delivery],
            )
            assert (found is not None) == (order.due is not None and finish > order.due)
            if found is not None:
                assert (found.due, found.finish) == (order.due, finish)
                seen.update(verified_claims(plan, schedule, found))
    assert {"alone", "sooner", "follows", "machine", "crew", "closure"} <= seen.keys()


def verified_claims(plan, schedule, found):
    order, job = plan.deliveries[found.delivery], found.job
    own = [each for each in schedule if each.job == job]
    earlier = [each for each in schedule if each.job in plan.after[job]]
    is_simple = not plan.is_released(job) and (plan.routes.in_order or job not in plan.pinned_jobs)
    assert found.alone <= found.finish
    assert (found.obstacle is not None) == (found.alone > found.due)
    if found.obstacle is not None and len(order.jobs) == 1 and is_simple and not earlier:
        assert not can_finish_before(plan, job, [], found.alone)
        yield "alone"
    if found.sooner is not None:
        assert not check(plan, found.sooner)
        assert completions(plan, found.sooner)[found.delivery] == found.sooner_finish < found.finish
        assert all(each in list(found.sooner) for each in schedule if each.job not in order.jobs)
        yield "sooner"
    if found.follows is not None and is_simple:
        assert found.follows in plan.after[job]
        last = max((each for each in earlier if each.job == found.follows), key=lambda it: it.end)
        assert not can_finish_before(plan, job, [last], found.due + 1)
        yield "follows"
    if found.queues and is_simple:
        ahead = operations(plan, {each for queue in found.queues for each in queue.ahead})
        assert all(each in list(schedule) and each.job != job for each in ahead)
        assert max(found.due, found.alone) < found.behind <= found.finish
        lasts = [each for each in earlier if each not in ahead]
        assert not can_finish_before(plan, job, [*ahead, *lasts], found.behind)
        yield from ("machine" if each.resource.machines else "crew" for each in found.queues)
    for resource, since, until, is_downtime in found.closures:
        if resource.machines:
            calendar = plan.calendar(*resource.machines)
            assert resource.machines[0] in {each.machine for each in own}
        else:
            calendar = plan.crews[resource.crew].calendar
        assert calendar.working(since, until) == []
        assert since < found.finish
        assert not is_downtime or (since, until) in calendar.downtime
        yield "closure"
    if not (found.obstacle or found.sooner or found.queues or found.follows is not None):
        yield "nothing"


def test_a_breakdown_and_the_night_are_named_but_not_a_short_break():
    draft = draft_of(
        "Job,M1,Due | A,3,20 | B,3,20 | C,3,20",
        start=MONDAY,
        shifts=",,00:00,07:00 | ,,07:15,12:00",
        downtime="M1,0,4",
    )
    plan = build_plan(draft)
    found = why_late(plan, time_sequence(plan, "ABC").schedule, 2)
    hours = [(*map(plan.clock.units, each[1:3]), each.is_downtime) for each in found.closures]
    assert (found.jobs, hours) == ((1, 0), [(0, 4, True), (12, 24, False)])
