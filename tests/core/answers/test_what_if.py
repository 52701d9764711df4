import os
from dataclasses import replace

import pytest

from core.answers import ranking_table
from core.answers.changes import changes_to_try
from core.answers.naming import what_changed
from core.answers.what_if import what_would_help
from core.errors import NoScheduleError
from core.model.checker import check, evaluate
from core.shops.catalog import SHOPS, build_plan
from tests.core.answers.shops import QUICK, as_listed, bottleneck, overloaded
from tests.core.shops.job_shop.test_random_drafts import random_draft
from tests.drafts import MONDAY, draft_of, shop_draft
from tests.week import week_draft

SEEDS = range(int(os.environ.get("ANSWER_SEEDS", 30)) // 5)


def changes_of(draft):
    present = as_listed(draft)
    return {each.title: each for each in changes_to_try(draft, present.plan, present.schedule)}


@pytest.mark.parametrize("shop", SHOPS)
def test_the_bottleneck_comes_first(shop):
    ranking = what_would_help(overloaded(shop), None, QUICK)
    best = ranking.trials[0]
    assert (best.change.title, best.is_clear) == (f"One more {bottleneck(shop)}", True)
    assert not any(each.gain > best.gain / 2 for each in ranking.trials[1:])
    assert ranking_table.verdict(ranking).startswith(f"“{best.change.title}” helps most.")


def test_every_change_can_be_applied_and_none_comes_out_worse():
    tried = 0
    for draft in map(random_draft, SEEDS):
        try:
            ranking = what_would_help(draft, None, replace(QUICK, iterations=1))
        except NoScheduleError:
            continue
        assert not ranking.untried
        values = [each.value for each in ranking.trials]
        assert values == sorted(values)
        for trial in ranking.trials:
            if trial.result is None:
                assert trial.gain == 0
                continue
            plan = build_plan(trial.change.draft)
            assert not check(plan, trial.result.schedule)
            assert plan.value_in_units(evaluate(plan, trial.result.schedule)) == trial.value
            assert trial.gain == ranking.value - trial.value >= 0
            tried += 1
    assert tried > 2 * len(SEEDS)


def test_hours_that_only_do_harm_are_left_unused():
    """Without its pause over the break, A would reach M2 during the downtime."""
    draft = shop_draft(
        "no-wait line",
        start=MONDAY,
        jobs="Job,M0,M1,M2 | A,10,60,10",
        machines="Machine,At breaks | M1,pause",
        shifts="Machine,From,To | M1,00:00,00:40 | M1,01:10,20:00",
        downtime="Machine,From,To | M2,0,100 | M0,10,300",
    )
    ranking = what_would_help(draft, None, QUICK)
    assert ranking.value == 110
    for trial in ranking.trials:
        assert trial.result is None or trial.result.value <= 110
    assert None in [each.result for each in ranking.trials]


def test_what_a_search_gains_anyway_is_not_put_down_to_a_change():
    """The sheet's order is poor, and all is over long before Saturday or the evening."""
    rows = (f"J{at},{5 + 7 * at % 23},{4 + 11 * at % 19},{40 * (7 - at)}" for at in range(7))
    draft = overloaded(
        "no-wait line",
        jobs=" | ".join(["Job,M1,M2,Due", *rows]),
        shifts="Machine,Days,From,To | ,Mon-Fri,00:00,16:00",
        objective="total-completion",
    )
    start = as_listed(draft)
    ranking = what_would_help(draft, start, QUICK)
    assert ranking.present.value < start.value
    gains = {each.change.title: each.gain for each in ranking.trials}
    assert gains["A Saturday shift"] == gains["Days two hours longer"] == 0


def test_stopping_ranks_what_has_been_tried():
    so_far = []
    draft = overloaded("job shop")
    ranking = what_would_help(
        draft, as_listed(draft), QUICK, stop=lambda: bool(so_far), on_ranking=so_far.append
    )
    assert len(ranking.trials) == 1
    assert ranking_table.verdict(ranking).endswith(f"Changes not tried: {ranking.untried}.")


def test_the_weeks_changes_are_what_their_titles_say():
    draft = week_draft()
    old = build_plan(draft)
    plans = {title: build_plan(each.draft) for title, each in changes_of(draft).items()}

    def minutes_in_a_week(plan):
        working = plan.calendar(0).working(plan.week, 2 * plan.week)
        return plan.clock.units(sum(end - start for start, end in working))

    hours = {
        title: minutes_in_a_week(plan) - minutes_in_a_week(old) for title, plan in plans.items()
    }
    assert {title: more for title, more in hours.items() if more} == {
        "A Saturday shift": 930,
        "Days two hours longer": 5 * 120,
        "Work through the breaks": 5 * 30,
    }
    shorter = plans["Changeovers half as long"]
    assert shorter.clock.units(shorter.longest_changeover) == 15
    booths = plans["One more Powder booth"]
    new = booths.machines.index("Powder booth#2")
    assert max(booths.changeover(new, 0, job) for job in range(40)) > 0
    waiting = next(plan for title, plan in plans.items() if title.startswith("Waiting up to"))
    assert waiting.routes.max_wait.any()


def test_a_new_machine_works_its_models_hours_but_does_not_share_its_breakdown():
    rules = {
        "shifts": "Machine,Days,From,To | {0},,00:00,16:00",
        "downtime": "Machine,From,To | {0},30,90",
    }
    for shop, name in (("no-wait line", "M2"), ("graded machines", "B")):
        draft = overloaded(shop, **{key: text.format(name) for key, text in rules.items()})
        plan = build_plan(changes_of(draft)[f"One more {name}"].draft)
        new = plan.machines.index(f"{name}#2")
        day = plan.clock.ticks(24 * 60)
        assert plan.calendar(new).working(0, day) == [(0, day * 2 // 3)]
        assert len(plan.calendar(new - 1).working(0, day)) == 2


def test_a_run_is_named_for_what_was_changed():
    old = draft_of("Job,M1,M2 | A,1,2 | B,3,4")
    for new, name in (
        (old, ""),
        (draft_of("Job,M1,M2 | A,1,2 | B,3,4 | C,1,1"), "C added"),
        (draft_of("Job,M1,M2 | A,1,2"), "B removed"),
        (draft_of("Job,M1,M2 | A,1,5 | B,3,4"), "A changed"),
        (draft_of("Job,M1,M2 | A,1,2 | B,3,4", machines="M2,2"), "One more M2"),
        (draft_of("Job,M1,M2 | A,1,2 | B,3,4", downtime="M2,2,3"), "Downtime changed"),
        (replace(old, waiting="any"), "Waiting: any"),
    ):
        assert what_changed(old, new) == name
