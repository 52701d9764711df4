"""Replanning random plans that mix every rule, and small ones whose answers are known."""

import random
from dataclasses import replace

import pytest

from core.booking.consequences import with_consequences
from core.model.calendar import merged
from core.model.checker import check, completions
from core.model.progress import Work, with_progress
from core.replan.recording import Breakdown, with_breakdown
from core.replan.replanning import Keep, Replanning, Rush, Wishes
from core.replan.situation import situation_at, with_pins_giving_way, with_way_on
from core.search.search import Settings
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.drafts import draft_of, shop_draft
from tests.plants import random_plant

BRIEF = Settings(iterations=2, threads=1)


def disturbed(seed, with_breakdown=True):
    """A plan part of the way through its schedule, when a machine has broken down."""
    draw, plan = random.Random(seed), random_plant(seed, jobs=7, solvable=True)
    old = time_sequence(plan, plan.jobs).schedule
    now, first = draw.randint(plan.now, max(plan.now, old.makespan // 2)), plan.routes.first_step
    begun = {
        int(first[it.job]) + it.step: Work(it.start, it.end, (it.machine,))
        for it in old
        if it.start < now
    }
    calendars, down = list(plan.calendars), draw.randrange(len(plan.machines))
    if with_breakdown:
        downtime = merged([*calendars[down].downtime, (now, now + draw.randint(1, 9))])
        calendars[down] = replace(calendars[down], downtime=tuple(downtime))
    plan = replace(plan, now=now, calendars=tuple(calendars))
    return with_consequences(with_progress(plan, begun, {}, {})), old


def begun(schedule, now):
    return {tuple(each) for each in schedule if each.start < now}


@pytest.mark.parametrize("seed", range(40))
def test_nothing_that_has_begun_moves_and_every_result_keeps_the_rules(seed):
    plan, old = disturbed(seed)
    rush = {0: Rush.ON_TIME if seed % 2 else Rush.FIRST} if seed % 3 == 0 else {}
    replanning = Replanning(plan, old, Wishes(plan.now + 4 * (seed % 4 == 0), rush))
    for keep in Keep if seed % 4 < 2 else (Keep.TIMES, Keep.ORDER):
        schedule = replanning.result(keep, BRIEF).schedule
        assert check(plan, schedule) == []
        assert begun(schedule, plan.now) == begun(old, plan.now)


@pytest.mark.parametrize("seed", range(40))
def test_nothing_moves_if_nothing_has_happened(seed):
    plan, old = disturbed(seed, with_breakdown=False)
    for keep in (Keep.TIMES, Keep.ORDER):
        assert Replanning(plan, old).result(keep).schedule == old


def situation(draft, now, *breakdown, changed=None):
    plan = build_plan(draft)
    old = time_sequence(plan, plan.jobs).schedule
    draft = changed or draft
    if breakdown:
        draft = with_breakdown(draft, plan, Breakdown(*breakdown))
    return with_way_on(situation_at(draft, plan, old, now))


def releases(found, keep, wishes=None):
    result = Replanning(found.plan, found.old, wishes).result(keep, BRIEF)
    return dict(zip(found.plan.jobs, result.schedule.releases().tolist(), strict=True))


LINE = "Job,M1,M2,Due | A,2,2, | B,2,2, | C,2,2, | D,2,2,"


def test_only_the_job_that_is_hit_moves_or_all_slide_in_their_order():
    found = situation(draft_of(LINE), 1, "M1", 2, 3)
    assert releases(found, Keep.TIMES) == {"A": 0, "B": 8, "C": 4, "D": 6}
    assert releases(found, Keep.ORDER) == {"A": 0, "B": 3, "C": 5, "D": 7}
    assert max(releases(found, Keep.NOTHING).values()) == 7


@pytest.mark.parametrize("keep", Keep)
def test_a_frozen_period_is_left_alone(keep):
    found = situation(draft_of(LINE), 1, "M1", 2, 3)
    assert releases(found, keep, Wishes(frozen_until=5))["C"] == 4


@pytest.mark.parametrize("keep", Keep)
def test_a_rush_job_goes_first_or_meets_its_date(keep):
    found = situation(draft_of(LINE), 1, changed=draft_of(LINE + " | R,2,2,10"))
    assert releases(found, keep, Wishes(rush={4: Rush.FIRST}))["R"] == 2
    result = Replanning(found.plan, found.old, Wishes(rush={4: Rush.ON_TIME})).result(keep, BRIEF)
    assert completions(found.plan, result.schedule)[4] <= 10
    assert keep is Keep.NOTHING or len(found.moved(result.schedule)) == 1


def test_a_date_that_cannot_be_met_is_said():
    found = situation(draft_of(LINE), 1, changed=draft_of(LINE + " | R,2,2,5"))
    wishes = Wishes(rush={4: Rush.ON_TIME})
    result = Replanning(found.plan, found.old, wishes).result(Keep.TIMES)
    assert list(wishes.unmet(result)) == ["R misses its date, and finishes at 6."]


def test_a_pin_that_a_breakdown_covers_gives_way():
    draft = draft_of("Job,M1,Pinned start | A,2, | B,2,2 | C,2,4")
    found = with_pins_giving_way(situation(draft, 1, "M1", 2, 3))
    assert found.unpinned == ("B",)
    assert releases(found, Keep.TIMES) == {"A": 0, "B": 6, "C": 4}


@pytest.mark.parametrize(
    ("waiting", "start"), [("any", 30), ("20", 30), ("on machine", 30), ("5", 10), ("never", 10)]
)
def test_a_started_job_waits_for_the_repair_as_far_as_it_may(waiting, start):
    draft = shop_draft("no-wait line", waiting=waiting, jobs="Job,M1,M2 | A,10,10")
    found = situation(draft, 5, "M2", 8, 30)
    assert Replanning(found.plan, found.old).result(Keep.TIMES).schedule.start[1] == start


def test_running_jobs_that_have_no_way_on_together_still_get_a_schedule():
    jobs = "Job,M1,M2,M3 | A,10,,10 | B,,20,10"
    found = situation(shop_draft("no-wait line", waiting="10", jobs=jobs), 5, "M3", 6, 20)
    assert check(found.plan, Replanning(found.plan, found.old).result(Keep.TIMES).schedule) == []
    late = situation(
        shop_draft("no-wait line", waiting="6", jobs="Job,M1,M2,M3 | A,10,,10 | B,,15,10"),
        *(5, "M3", 6, 16),
    )
    schedule = Replanning(late.plan, late.old).result(Keep.TIMES).schedule
    assert check(late.plan, schedule) == []
    assert schedule.releases().tolist() == [0, 0]
