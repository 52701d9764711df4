"""The floor's rules, pins and Waiting, in each shop that has them."""

from dataclasses import replace

import openpyxl
import pytest

from core import plan_from_tables
from core.errors import InputError
from core.model.checker import check
from core.replan import pins
from core.replan.changes import rescaled
from core.search.search import Settings
from core.sheets.reading import read_draft
from core.shops.catalog import SHOPS, build_plan, with_waiting
from core.shops.review import review
from core.solve import solve, time_sequence
from tests.core.shops.job_shop.helpers import STEPS, best, job_shop
from tests.drafts import MONDAY, shop_draft

# Each shop's headings and cells for jobs of 40 minutes on M1.
BASES = {
    "no-wait line": ("M1", "40", "Machine,At breaks | M1,{}"),
    "two-stage line": (
        "Stage 1,Stage 2",
        "80,0",
        "Machine,Stage,Speed,At breaks | M1,1,2,{} | Z,2",
    ),
    "graded machines": ("Time", "40", "Machine,At breaks | M1,{}"),
    "customer orders": ("Order,Time", "O,40", "Machine,At breaks | M1,{}"),
    "job shop": ("Product", "P", "Machine,At breaks | M1,{}"),
}
HOUR = "Machine,Days,From,To | M1,,00:00,01:00"
# The two ends of the best schedule.
RULES = {
    "ready": ((40, 140), {"b": "100"}),
    "pin": ((60, 100), {"b": ",,20"}),
    "changeover": ((40, 85), {"b": ",red", "changeovers": "From family,To family,Time | *,*,5"}),
    "downtime": ((90, 130), {"downtime": "Machine,From,To | M1,30,50"}),
    "holiday": ((1480, 1520), {"holidays": "Date | 2027-03-01"}),
    "must fit": ((40, 1480), {"shifts": HOUR}),
    "pause": ((40, 1460), {"shifts": HOUR, "at_breaks": "pause"}),
    "run on": ((40, 80), {"shifts": HOUR, "at_breaks": "run on"}),
}


def two_jobs(shop, b="", at_breaks="", **tables):
    headings, cells, machines = BASES[shop]
    jobs = f"Job,{headings},Ready,Family,Pinned start | A,{cells} | B,{cells},{b}"
    if shop == "job shop":
        tables["routes"] = f"{STEPS} | P,1,M1,40"
    return shop_draft(shop, jobs=jobs, machines=machines.format(at_breaks), start=MONDAY, **tables)


@pytest.mark.parametrize("rule", RULES)
@pytest.mark.parametrize("shop", SHOPS)
def test_a_rule_holds_in_every_shop(shop, rule):
    ends, tables = RULES[rule]
    draft = two_jobs(shop, **tables)
    assert best(draft) == (max(ends) if draft.objective == "makespan" else sum(ends))


@pytest.mark.parametrize("shop", SHOPS)
def test_a_papers_method_says_why_it_does_not_fit(shop):
    plan = build_plan(two_jobs(shop, shifts=HOUR))
    for name in set(SHOPS[shop].method_names) - {"auto", "exact"}:
        with pytest.raises(InputError, match="shifts"):
            solve(plan, name)


@pytest.mark.parametrize(
    ("waiting", "value", "words"),
    [
        ("never", 15, "jobs never wait"),
        ("0.5", 14.5, "jobs may wait up to 0.5 min"),
        ("on-machine", 15, "jobs wait only on their machines"),
        ("any", 13, "jobs may wait"),
    ],
)
def test_waiting_on_the_line(waiting, value, words):
    """M2 opens at 4, and B goes first. C starts at 4, or as much earlier as B can leave M1."""
    jobs = "Job,M1,M2,M3 | B,1,9 | C,4,,7"
    draft = shop_draft("no-wait line", jobs=jobs, downtime="Machine,From,To | M2,0,4 | M2,13,99")
    draft = with_waiting(draft, waiting)
    assert SHOPS[draft.shop].how_they_run(draft) == words
    assert SHOPS[draft.shop].how_they_run_in(build_plan(draft)) == words
    assert best(draft) == value


def test_the_thesis_needs_jobs_that_never_wait():
    plan = plan_from_tables({"Plan": {"Waiting": 15}, "Jobs": [{"Job": "A", "M1": 1, "M2": 2}]})
    assert plan.routes.max_wait.tolist() == [0, 15]
    with pytest.raises(InputError, match="jobs that never wait"):
        solve(plan, "its", Settings(iterations=1))


def test_other_shops_have_no_waiting():
    with pytest.raises(InputError, match="does not apply"):
        with_waiting(two_jobs("graded machines"), "any")


PINNABLE = {
    **{shop: two_jobs(shop) for shop in SHOPS},
    "loads": job_shop(
        routes=f"{STEPS},Rate | P,1,X,2,37",
        jobs="Job,Product,Qty,Load size,Pinned start | S1,P,5,2,0 | , | S2,P",
    ),
    "no order list": job_shop(routes=f"{STEPS} | A,1,X,2 | B,1,X,3"),
    "sites": shop_draft(
        "customer orders",
        jobs="Order,Job,Time,Site | O,A,2,N | P,A,3,N | O,A,4,S | P,B,1,S",
        machines="Machine,Site | X,N | Y,S",
    ),
    "speeds": shop_draft(
        "two-stage line",
        jobs="Job,Stage 1,Stage 2 | A,7,3 | B,5,4 | C,2,9",
        machines="Machine,Stage,Speed | X,1,1.18 | Y,1,1.07 | Z,2,1.13",
    ),
}


@pytest.mark.parametrize("kind", PINNABLE)
def test_each_job_can_be_pinned_and_unpinned(kind):
    draft = PINNABLE[kind]
    plan = build_plan(draft)
    schedule, jobs = time_sequence(plan, plan.jobs).schedule, range(len(plan.jobs))
    draft = pins.pin(draft, plan, schedule, jobs)
    pinned = build_plan(draft)
    assert pinned.pins == tuple(schedule.releases())
    assert not check(pinned, rescaled(schedule, plan, pinned))
    for job in jobs:
        freed = build_plan(pins.unpin(draft, pinned, [job]))
        assert freed.pinned_jobs == tuple(other for other in jobs if other != job)


def test_a_job_at_two_sites_has_one_pin_and_one_family():
    jobs = "Order,Job,Time,Site,Family,Pinned start | O,A,2,N,red,1 | O,A,4,S,blue,2"
    draft = shop_draft(
        "customer orders",
        jobs=jobs,
        machines="Machine,Site | X,N | Y,S",
        changeovers="From family,To family,Time | *,*,1",
    )
    places = [fault.place for fault in review(draft).faults]
    assert places == ["Jobs, row 2, Family", "Jobs, row 2, Pinned start"]


@pytest.mark.parametrize("number", [1, 2])
def test_format_1_keeps_its_own_notes_and_sheets(number, tmp_path):
    sheets = {
        "Jobs": [["Job", "Time", "Ready", "Pinned start"], ["A", 5, 30, 40]],
        "Machines": [["Machine", "At breaks"], ["X", "pause"]],
        "Downtime": [["Machine", "From", "To"], ["X", 0, 9]],
        "Plan": [["Format", number], ["Shop", "graded machines"]],
    }
    workbook = openpyxl.Workbook()
    for name, rows in sheets.items():
        sheet = workbook.create_sheet(name)
        for row in rows:
            sheet.append(row)
    workbook.save(tmp_path / "plan.xlsx")
    plan = build_plan(read_draft(tmp_path / "plan.xlsx").checked_draft())
    rules = (plan.ready, plan.pins, plan.at_breaks, plan.calendars)
    assert [bool(rule) for rule in rules] == [number == 2] * 4
    assert len(plan.notes) == (2 if number == 1 else 0)


def test_format_1_has_no_waiting():
    tables = {"Plan": {"Format": 1, "Waiting": "any"}, "Jobs": [{"Job": "A", "M1": 1, "M2": 2}]}
    with pytest.warns(UserWarning, match="no effect in Format 1"):
        assert not plan_from_tables(tables).routes.max_wait.any()


def test_an_unknown_word_for_changeovers_is_a_fault():
    [fault] = review(replace(two_jobs("job shop"), changeovers="nights")).faults
    assert "in working time" in fault.cause
