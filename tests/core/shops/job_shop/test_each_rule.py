"""Each rule of the job shop, in a plan whose best value can be worked out by hand."""

from fractions import Fraction

import pytest

from core.errors import NoScheduleError
from core.shops.catalog import build_plan
from tests.core.shops.job_shop.helpers import STEPS, best, job_shop
from tests.drafts import MONDAY

# A is pinned at 0 and cannot have Y before 10. B, ready at 1, needs X for 10.
BLOCKED = {
    "routes": f"{STEPS} | A,1,X,1 | A,2,Y,1 | B,1,X,10",
    "jobs": "Job,Ready,Pinned start | A,,0 | B,1",
    "downtime": "Machine,From,To | Y,0,10",
}
HOUR = "Machine,Days,From,To | ,,00:00,01:00"


def blocked(column, first, second):
    routes = f"{STEPS},{column} | A,1,X,1,{first} | A,2,Y,1,{second} | B,1,X,10"
    return {**BLOCKED, "routes": routes}


CASES = {
    "steps run by number": (
        5,
        {"routes": f"{STEPS} | A,Op 10,Y,2 | A,9,X,3", "downtime": "Machine,From,To | Y,0,3"},
    ),
    "re-entry": (6, {"routes": f"{STEPS} | A,1,X,1 | A,2,Y,4 | A,3,X,1 | B,1,X,4"}),
    "a choice": (7, {"routes": f"{STEPS} | A,1,X,4 | A,1,Y,7 | B,1,X,4"}),
    "set-up, pieces and rate": (
        5 + 20 + Fraction(600, 7),
        {
            "routes": f"{STEPS},Time per piece,Rate | P,1,X,5,2,7",
            "jobs": "Job,Product,Qty | A,P,10",
        },
    ),
    "loads overlap": (
        4 + 4 + 4 + 2,
        {
            "routes": "Product,Step,Machine,Time per piece | P,1,X,1 | P,2,Y,1",
            "jobs": "Job,Product,Qty,Load size | A,P,10,4",
            "waiting": "any",
        },
    ),
    "an order ends with its last load": (
        3 * 2,
        {
            "routes": f"{STEPS} | A,1,X,2",
            "jobs": "Job,Qty,Load size | A,3,1",
            "objective": "total-completion",
        },
    ),
    "after all loads": (
        7,
        {
            "routes": f"{STEPS} | A,1,X,2 | B,1,Y,3",
            "jobs": "Job,Qty,Load size,After | B,,,A | A,2,1",
        },
    ),
    "copies": (
        4,
        {"routes": f"{STEPS} | A,1,X,4 | B,1,x#2,4", "machines": "Machine,Copies | X,2"},
    ),
    "min wait": (8, {"routes": f"{STEPS},Min wait | A,1,X,1 | A,2,Y,2,5"}),
    "waiting any": (11, {**BLOCKED, "waiting": "any"}),
    "waiting a time": (11, {**BLOCKED, "waiting": "9"}),
    "waiting on machine": (20, {**BLOCKED, "waiting": "on machine"}),
    "waiting adds to min wait": (11, {**blocked("Min wait", "", "4"), "waiting": "5"}),
    "max wait": (11, blocked("Max wait", "", "9")),
    "max wait any": (11, blocked("Max wait", "", "ANY")),
    "max stay": (20, blocked("Max stay", "10", "")),
    "max stay any": (20, blocked("Max stay", "any", "")),
    "needs": (
        3 + 4,
        {
            "routes": f'{STEPS},Needs | A,1,X,3,"2 Fitters, Jig" | B,1,Y,4,fitter | C,1,Z,4,Fitter',
            "crews": "Crew,Count | Fitter,2 | Jig",
        },
    ),
    "a crew's shift": (
        35,
        {
            "routes": f"{STEPS},Needs | A,1,X,5,Fitter",
            "crews": "Crew | Fitter",
            "shifts": "Machine,Days,From,To | Fitter,,00:30,08:00",
            "start": MONDAY,
        },
    ),
    "products are families": (
        3 + 5,
        {
            "routes": f"{STEPS} | P,1,X,1 | Q,1,X,1",
            "jobs": "Job,Product | A,P | B,Q | C,P",
            "changeovers": "From family,To family,Time | *,*,5",
        },
    ),
    "a step's family overrides the job's": (
        2 + 5,
        {
            "routes": f"{STEPS},Family | A,1,X,1,hot | B,1,X,1",
            "jobs": "Job,Family | A,cold | B,cold",
            "changeovers": "From family,To family,Time | hot,cold,5 | cold,hot,7",
        },
    ),
    "pause": (
        1440 + 30,
        {
            "routes": f"{STEPS} | A,1,X,90",
            "machines": "Machine,At breaks | X,pause",
            "shifts": HOUR,
            "start": MONDAY,
        },
    ),
    "run on": (
        90,
        {
            "routes": f"{STEPS} | A,1,X,90",
            "machines": "Machine,At breaks | X,Run on",
            "shifts": HOUR,
            "start": MONDAY,
        },
    ),
    "an order's pin is its first load's": (
        9,
        {
            "routes": f"{STEPS} | A,1,X,2",
            "jobs": "Job,Qty,Load size,Pinned start | A,3,1,4",
            "pins": "Job,Pinned start | A/3,7",
        },
    ),
}


@pytest.mark.parametrize("rule", CASES)
def test_a_rule(rule):
    value, tables = CASES[rule]
    assert best(job_shop(**tables)) == value


@pytest.mark.parametrize(("working", "value"), [(False, 1440 + 50), (True, 1440 + 5 + 50)])
def test_a_changeover_in_working_time_resumes_after_the_break(working, value):
    draft = job_shop(
        routes=f"{STEPS} | A,1,X,50 | B,1,X,50",
        changeovers="From family,To family,Time | *,*,15",
        shifts=HOUR,
        start=MONDAY,
        working=working,
    )
    assert best(draft) == value


@pytest.mark.parametrize(
    "tables",
    [BLOCKED, {**BLOCKED, "waiting": "8.9"}, {**blocked("Max wait", "", "8"), "waiting": "any"}],
)
def test_too_short_a_wait_leaves_no_schedule(tables):
    with pytest.raises(NoScheduleError, match=r"(?s)No schedule exists.*A"):
        best(job_shop(**tables))


def test_no_schedule_names_the_job_the_step_and_the_rule():
    draft = job_shop(
        routes=f"{STEPS} | P,1,Saw,5 | P,2,Oven,90",
        jobs="Job,Product | S1,P",
        shifts=HOUR,
        start=MONDAY,
    )
    with pytest.raises(NoScheduleError) as refusal:
        best(draft)
    for part in ("No schedule exists", "S1", "step 2", "Oven", "90 min", "60 min"):
        assert part.lower() in str(refusal.value).lower()


def test_rows_for_every_machine_spare_crews_but_holidays_do_not():
    draft = job_shop(
        routes=f"{STEPS},Needs | A,1,X,5,Fitter",
        crews="Crew | Fitter",
        shifts=HOUR,
        downtime="Machine,From,To | ,0,10 | Fitter,20,30",
        holidays="Date | 2027-03-02",
        start=MONDAY,
    )
    calendar = build_plan(draft).crews[0].calendar
    assert calendar.closed(0, 10_000) == [(20, 30), (1440, 2880)]
