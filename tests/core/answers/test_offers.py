import os
import random
from dataclasses import replace

from core.answers.offers import make_on_time, promise
from core.errors import NoScheduleError
from core.model.checker import check, completions
from tests.core.answers.brute_force import timed_plant
from tests.core.answers.shops import QUICK, as_listed
from tests.drafts import shop_draft

SEEDS = range(int(os.environ.get("ANSWER_SEEDS", 30)))


def plants():
    return filter(None, (timed_plant(seed, 7, 3) for seed in SEEDS))


def search(number):
    return None if number % 3 else replace(QUICK, iterations=1)


def before(schedule, now):
    return schedule[schedule.start < now]


def test_every_promise_passes_the_checker_and_keeps_its_terms():
    answered = sooner = 0
    for number, (plan, whole) in enumerate(plants()):
        new, now = len(plan.deliveries) - 1, 4 * (number % 2)
        jobs = plan.deliveries[new].jobs
        schedule = whole[whole.job < jobs[0]]
        is_sound = all(each.rule == "missing" for each in check(plan, schedule))
        if not (new and is_sound) or set(jobs) & set(plan.pinned_jobs):
            continue
        try:
            unmoved, harmless = promise(plan, schedule, new, now=now, settings=search(number))
        except NoScheduleError:
            continue
        for offer in (unmoved, harmless):
            assert not check(plan, offer.schedule)
            assert completions(plan, offer.schedule)[new] == offer.finish
            assert before(offer.schedule, now) == before(schedule, now)
        assert unmoved.schedule[unmoved.schedule.job < jobs[0]] == schedule
        old, ends = completions(plan, schedule), completions(plan, harmless.schedule)
        for order, was, end in zip(plan.deliveries[:-1], old, ends, strict=False):
            assert order.due is None or end <= max(order.due, was)
        assert harmless.finish <= unmoved.finish
        answered, sooner = answered + 1, sooner + (harmless.finish < unmoved.finish)
    assert answered > len(SEEDS) / 3
    assert sooner


def test_making_it_on_time_names_every_order_that_suffers():
    met = harmful = 0
    for number, (plan, schedule) in enumerate(plants()):
        old, now = completions(plan, schedule), 2 * (number % 2)
        dues = [each.due for each in plan.deliveries]
        late = [at for at, due in enumerate(dues) if due is not None and old[at] > due]
        offer = late and make_on_time(plan, schedule, late[-1], now=now, settings=search(number))
        if not offer:
            continue
        ends = completions(plan, offer.schedule)
        assert not check(plan, offer.schedule)
        assert before(offer.schedule, now) == before(schedule, now)
        assert offer.finish == ends[late[-1]] < old[late[-1]]
        assert [tuple(each) for each in offer.delays] == [
            (at, old[at], ends[at], at in late)
            for at, due in enumerate(dues)
            if due is not None and ends[at] > max(due, old[at])
        ]
        assert (offer.end_before, offer.end) == (max(old), max(ends))
        met, harmful = met + (offer.finish <= dues[late[-1]]), harmful + bool(offer.delays)
    assert met
    assert harmful


def test_on_a_large_plan_few_jobs_move_to_make_one_on_time():
    draw = random.Random(0)
    rows = (f"J{at},{','.join(str(draw.randint(5, 60)) for _ in range(4))}" for at in range(120))
    jobs = " | ".join(["Job,M1,M2,M3,M4", *rows])
    listed = as_listed(shop_draft("no-wait line", jobs=jobs))
    ends = completions(listed.plan, listed.schedule)
    dues = [end + 150 for end in ends[:-1]] + [ends[10]]
    orders = (replace(it, due=due) for it, due in zip(listed.plan.deliveries, dues, strict=True))
    plan = replace(listed.plan, deliveries=tuple(orders))
    offer = make_on_time(plan, listed.schedule, 119, settings=None)
    assert offer.finish <= dues[-1]
    assert len(offer.moved) <= 3
    gentle = make_on_time(plan, listed.schedule, 119, settings=None, moves_few=False)
    assert len(gentle.delays) < len(offer.delays)
