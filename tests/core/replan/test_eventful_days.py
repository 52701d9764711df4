"""Random job shops meet breakdowns, late starts and scrap, and are replanned again and again."""

import random
from dataclasses import replace

import pytest

from core.errors import NoScheduleError
from core.model.checker import check
from core.model.progress import Status
from core.replan.recording import Breakdown, Mark, with_breakdown, with_mark
from core.replan.replanning import Keep, Replanning
from core.replan.situation import situation_at, with_pins_giving_way, with_way_on
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.core.shops.job_shop.test_random_drafts import random_draft


def solved_shop(seed):
    """With two more orders. A seed whose plan has no schedule gives way to another."""
    draft = random_draft(seed)
    jobs = draft.table("Jobs")
    more = [(name, product, "5", *[""] * 6) for name, product in ("CP", "DQ")]
    draft = draft.with_table(replace(jobs, rows=(*jobs.rows, *more)))
    plan = build_plan(draft)
    try:
        return draft, plan, time_sequence(plan, plan.jobs).schedule
    except NoScheduleError:
        return solved_shop(seed + 10_000)


def begun(plan, schedule, now, but):
    """A job that is still on its machine may leave it later."""
    return {
        (plan.jobs[job], machine, plan.clock.units(start), plan.clock.units(end))
        for job, machine, start, end in schedule
        if plan.clock.units(start) < now and plan.jobs[job] != but
    }


@pytest.mark.parametrize("seed", range(20))
def test_whatever_happens_there_is_a_schedule_in_which_the_past_stands(seed):
    draw, (draft, plan, schedule) = random.Random(seed), solved_shop(seed)
    for _ in range(3):
        coming = sorted((it for it in schedule if it.start >= plan.now), key=lambda it: it.start)
        if not coming:
            break
        it, minute = draw.choice(coming[:3]), plan.clock.ticks_per_unit
        now, status = it.start + draw.randint(1, 9) * minute, draw.choice([None, None, *Status])
        if status is None:
            down = Breakdown(draw.choice(plan.machines), now, now + draw.randint(5, 40) * minute)
            draft = with_breakdown(draft, plan, down)
        elif status is Status.NOT_STARTED:
            draft = with_mark(draft, plan, Mark(it.job, None, status))
        else:
            draft = with_mark(draft, plan, Mark(it.job, it.step, status, now))
        found = with_pins_giving_way(with_way_on(situation_at(draft, plan, schedule, now)))
        keep = draw.choice([Keep.TIMES, Keep.ORDER])
        new = Replanning(found.plan, found.old).result(keep).schedule

        assert check(found.plan, new) == []
        past = plan.clock.units(now), status and plan.jobs[it.job]
        assert begun(found.plan, new, *past) == begun(plan, schedule, *past)
        draft, plan, schedule = found.draft, found.plan, new
