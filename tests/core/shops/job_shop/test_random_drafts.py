"""Seeded mixes of all rules, typed with the numbers that plants have."""

import random
from dataclasses import replace
from fractions import Fraction

import pytest

from core.errors import NoScheduleError
from core.model.checker import check
from core.search.search import Settings
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook
from core.shops.catalog import SHOPS, build_plan
from core.shops.review import review
from core.solve import solve
from schedgui.files.snapshot import Snapshot
from tests.core.shops.job_shop.helpers import job_shop
from tests.drafts import MONDAY
from tests.judge import brute_force


def random_draft(seed):
    draw = random.Random(seed)

    def maybe(*texts, chance=0.35):
        return draw.choice(texts) if draw.random() < chance else ""

    routes = [
        "Product,Step,Machine,Time,Time per piece,Rate,Min wait,Max wait,Max stay,Needs,Family"
    ]
    for product in "PQ":
        for step in range(draw.randint(1, 2)):
            for machine in draw.sample("XYZ", draw.choice([1, 1, 2])):
                times = (draw.choice(["5", "7.5", "20"]), maybe("0.35", "1.18"), maybe("37", "120"))
                limits = (maybe("2.5", "10"), maybe("10", "25", "any"), maybe("75", "any"))
                rest = (maybe("Fitter", "2 Fitter", '"Fitter, Jig"'), maybe("red", "blue"))
                routes.append(",".join((product, f"{step}0", machine, *times, *limits, *rest)))
    jobs = [
        "Job,Product,Qty,Load size,After,Ready,Due,Weight,Pinned start",
        f"A,P,12,{maybe('7')},,{maybe('15')},45,{maybe('1.5')},{maybe('30', chance=0.15)}",
        f"B,{draw.choice('PQQ')},9,,{maybe('A')},,{maybe('60')}",
    ]
    machines = [f"{name},{maybe('2', chance=0.15)},{maybe('pause', 'run on')}" for name in "XYZ"]
    shifts = [maybe(",,00:00,01:10 | ,,01:30,04:00", chance=0.5), maybe("Fitter,,00:20,03:00")]
    downtime = [maybe("X,12,31.5"), maybe("Jig,0,40")]
    return job_shop(
        routes=" | ".join(routes),
        jobs=" | ".join(jobs),
        crews="Crew,Count | Fitter,2 | Jig",
        machines=" | ".join(["Machine,Copies,At breaks", *machines]),
        shifts=" | ".join(["Machine,Days,From,To", *filter(None, shifts)]),
        downtime=" | ".join(["Machine,From,To", *filter(None, downtime)]),
        changeovers="From family,To family,Time" + maybe(" | *,*,6 | red,blue,12.5", chance=0.6),
        start=MONDAY,
        objective=draw.choice(SHOPS["job shop"].objectives),
        waiting=draw.choice(["never", "7.5", "on machine", "any"]),
        working=draw.random() < 0.5,
    )


@pytest.mark.parametrize("seed", range(25))
def test_exact_equals_brute_force(seed):
    plan = build_plan(random_draft(seed))
    if (rank := brute_force(plan)) is None:
        with pytest.raises(NoScheduleError, match="No schedule exists"):
            solve(plan, "exact", Settings(time_limit=60, threads=1))
        return
    exact = solve(plan, "exact", Settings(time_limit=60, threads=1))
    assert (exact.value, exact.optimal) == (rank[0], True)
    auto = solve(plan, "auto", Settings(iterations=20, threads=1))
    assert not check(plan, auto.schedule)


@pytest.mark.parametrize("seed", range(10))
def test_each_option_takes_what_its_row_says(seed):
    draft = random_draft(seed)
    plan = build_plan(draft)
    rows = {row[:3]: row[3:6] for row in draft.table("Routes").rows}
    for job, (product, pieces) in enumerate(zip(*(it.texts for it in plan.notes), strict=True)):
        for number, step in enumerate(plan.steps(job)):
            for machine, ticks in step.items():
                time, each, rate = rows[product, f"{number}0", plan.machines[machine][0]]
                each = Fraction(each or 0) + (60 / Fraction(rate) if rate else 0)
                assert plan.clock.units(ticks) == Fraction(time) + int(pieces) * each


@pytest.mark.parametrize("seed", range(6))
def test_saving_and_recovering_lose_nothing(seed, tmp_path):
    draft = random_draft(seed)
    save_workbook(tmp_path / "plan.xlsx", draft)
    assert read_draft(tmp_path / "plan.xlsx").checked_draft() == draft
    assert Snapshot.decode(Snapshot(draft, "plan").encode()).draft == draft


def spoilt(draft, draw):
    """With a few cells mistyped, and perhaps a table emptied."""
    texts = ["", "0", "-", "any", "-1", "1e30", "1e-30", "9e13", "A", "A/1", "X#2", "Jig", "*", "?"]
    for _ in range(draw.randint(1, 4)):
        table = draw.choice([each for each in draft.tables if each.rows])
        rows = [list(row) for row in table.rows] if draw.random() < 0.9 else []
        if rows:
            draw.choice(rows)[draw.randrange(len(table.headers))] = draw.choice(texts)
        draft = draft.with_table(replace(table, rows=tuple(map(tuple, rows))))
        if not any(each.rows for each in draft.tables):
            break
    return draft


def test_mistyped_cells_give_a_plan_or_faults():
    reviews = [review(spoilt(random_draft(seed), random.Random(seed))) for seed in range(150)]
    assert {(each.plan is None, bool(each.faults)) for each in reviews} == {
        (True, True),
        (False, False),
    }
