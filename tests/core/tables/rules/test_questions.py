"""Rows that have no effect, or not the one that they seem to have."""

import pytest

from core.shops.review import remedied, review
from tests.drafts import MONDAY, draft_of

JOBS = "Job,M1,M2,M3,Family | A,1,2,,dark | B,1,,,light"
DAY = ",Mon-Fri,06:00,22:00"


def reviewed(jobs=JOBS, **tables):
    return review(draft_of(jobs, start=MONDAY, **tables))


@pytest.mark.parametrize(
    ("tables", "place", "cause"),
    [
        ({"changeovers": ",drak,light,1"}, ("Changeovers", 0, 1), "mean “dark”"),
        ({"changeovers": ",any,light,1"}, ("Changeovers", 0, 1), "mean “*”"),
        ({"changeovers": ",dark,B,1"}, ("Changeovers", 0, 2), "mean “light”"),
        ({"changeovers": ",dark,blue,1 | ,blue,dark,1"}, ("Changeovers", 0, 2), "“blue”"),
        ({"changeovers": "M2,dark,light,1"}, ("Changeovers", 0, 1), "never share"),
        (
            {"jobs": JOBS + " | C,1,,,ligth", "changeovers": ",dark,light,1"},
            ("Jobs", 2, 4),
            "“light”",
        ),
        ({"jobs": JOBS + " | C,1,,,", "changeovers": ",*,light,1"}, ("Jobs", 2, 4), "without"),
        ({"shifts": ",Mon,12:00,12:30 | " + DAY}, ("Shifts", 0, 2), "For a break"),
        ({"shifts": ",Sun,22:00,06:00 | ,Mon,01:00,02:00"}, ("Shifts", 1, 2), "no effect"),
        ({"shifts": DAY + " | M2,Mon-Sat,04:00,14:00"}, ("Shifts", 1, 0), "do not limit"),
        ({"shifts": ",Mon-Fri,8:00,5:00"}, ("Shifts", 0, 3), "17:00"),
        ({"shifts": "M3" + DAY}, ("Shifts", 0, 0), "No job has a time on M3"),
        ({"downtime": "M1,2026-03-01,2026-03-02"}, ("Downtime", 0, 2), "before the plan"),
        ({"shifts": DAY, "downtime": "M1,2027-03-13,2027-03-14"}, ("Downtime", 0, 1), "outside"),
        ({"holidays": "2027-03-02, | 2026-03-02, | 2026-03-03,"}, ("Holidays", 1, 0), "03-03"),
        ({"machines": "M1,"}, ("Machines", 0, 1), "fill in Copies"),
        ({"machines": "M2,1 | M1,1"}, ("Machines", 0, 0), "order"),
        ({"machines": "M3,2"}, ("Machines", 0, 0), "No job has a time on M3"),
        ({"replanning": "-5"}, ("Replanning", 0, 0), "no effect"),
    ],
)
def test_a_question_is_asked_once_at_its_cell(tables, place, cause):
    plan, _, (question,) = reviewed(**tables)
    assert plan is not None
    assert (question.table, question.row, question.column) == place
    assert cause in question.cause


@pytest.mark.parametrize(
    "tables",
    [
        {"shifts": DAY + " | M2,Mon-Fri,22:00,06:00"},
        {"shifts": DAY + " | M2,,00:00,24:00"},
        {"shifts": ",,06:00,14:30 | *,,14:00,22:00"},
        {"shifts": DAY, "downtime": "M1,2027-03-13,2027-03-15"},
        {"machines": "M1,1 | M2,2"},
        {"jobs": "Job,M1,Family | A,1,RAL 9010 | B,1,RAL 9016", "changeovers": ",*,RAL 9010,1"},
    ],
)
def test_rules_that_work_raise_none(tables):
    assert reviewed(**tables)[1:] == ((), ())


def test_a_twin_gets_only_its_own_hours():
    draft = draft_of(JOBS, start=MONDAY, machines="M2,2", shifts=DAY + " | M2#2,Mon,10:00,14:00")
    (question,) = review(draft).questions
    plan = review(remedied(draft, question)).plan
    hours = [plan.calendar(machine).working(0, 24) for machine in range(4)]
    assert hours == [[(6, 22)], [(6, 22)], [(10, 14)], [(6, 22)]]


def test_thousands_of_questions_are_counted():
    rows = " | ".join(f",dark,other {number},1" for number in range(3000))
    questions = reviewed(changeovers=rows).questions
    assert len(questions) == 21
    assert "2,980" in questions[-1].cause


@pytest.mark.parametrize(
    ("holidays", "cause"),
    [
        ("5,", "date alone"),
        ("2027-03-02 12:00,", "Downtime"),
        ("2027-03-05,2027-03-04", "last day"),
    ],
)
def test_holidays_are_whole_days(holidays, cause):
    (fault,) = reviewed(holidays=holidays).faults
    assert cause in fault.cause
