import pytest

from core.answers.lateness import why_late
from core.model.schedule import Operation, Schedule
from core.shops.catalog import build_plan
from core.solve import time_sequence
from schedgui.answers import sentences
from tests.drafts import shop_draft

ROUTES = "Product,Step,Machine,Time,Needs | P,1,Saw,40,Fitter | Q,1,Drill,30,Fitter | R,1,Saw,10"
ALONE = "even alone it could not finish before"


def plan_with(second, **tables):
    jobs = f"Job,Product,Due,Ready,After,Pinned start | A,P | B,{second}"
    crews = "Crew,Count | Fitter,1"
    return build_plan(shop_draft("job shop", jobs=jobs, routes=ROUTES, crews=crews, **tables))


@pytest.mark.parametrize(
    ("second", "tables", "said"),
    [
        ("Q,50", {}, "It has to wait for Fitter (busy with A)."),
        ("R,20", {}, "It has to wait for Saw (busy with A)."),
        ("R,5,45", {}, f"Its work takes too long for its date: {ALONE} 55 min."),
        ("R,50,45", {}, f"It cannot start before 45 min, so {ALONE} 55 min."),
        ("R,45,,A", {}, "It must come after other jobs, and so could not finish before 50 min."),
        ("R,45,,,60", {}, "As it is pinned, it could not finish before 70 min."),
        (
            "Q,50",
            {"downtime": "Machine,From,To | Drill,10,60"},
            f"There is too little working time before it is due: {ALONE} 90 min.",
        ),
        (
            "R,20",
            {"downtime": "Machine,From,To | Saw,45,90"},
            "It has to wait for Saw (busy with A). Meanwhile, Saw is down from 45 min to 90 min.",
        ),
    ],
)
def test_each_reason_in_words(second, tables, said):
    plan = plan_with(second, **tables)
    found = why_late(plan, time_sequence(plan, "AB").schedule, 1)
    assert sentences.reasons(plan, found) == said


def test_a_job_that_waits_for_nothing_is_not_blamed_on_another():
    plan = plan_with("R,60")
    idle = Schedule.of([Operation(0, 0, 0, 40), Operation(1, 0, 70, 80)])
    assert sentences.reasons(plan, why_late(plan, idle, 1)) == (
        "There is room to finish it at 50 min without moving any other order."
    )
