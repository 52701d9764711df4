import pytest

from core.shops.catalog import build_plan
from tests.shops import draft, faults

JOBS = ("Job", "Time", "Grade", "Allowed machines")
MACHINES = [("Machine", "Grade"), ("A1", 1), ("A2", 3), ("Old press", 4)]


def with_jobs(*rows, machines=MACHINES):
    return draft("graded machines", Jobs=[JOBS, *rows], Machines=machines)


@pytest.mark.parametrize(
    ("grade", "listed", "machines"),
    [
        (1, None, {0}),
        (2, None, {0}),
        (3, None, {0, 1}),
        (9, None, {0, 1, 2}),
        (None, None, {0, 1, 2}),
        (None, "Old press", {2}),
        (None, "A2, Old press,", {1, 2}),
        (None, "A1、A2", {0, 1}),
        (None, "A1 A2", {0, 1}),
        (None, "A1/A2; A1", {0, 1}),
        (3, "A2, Old press", {1}),
    ],
)
def test_grade_and_list_choose_the_machines(grade, listed, machines):
    assert build_plan(with_jobs(("a", 1, grade, listed))).steps(0) == [dict.fromkeys(machines, 1)]


def test_every_fault_is_reported_at_its_cell():
    rows = [("a", 0, 2, ""), ("b", 1, 1, ""), ("c", 1, "", "A2, A7"), ("d", 1, 2, "A2")]
    machines = [("Machine", "Grade"), ("A1", 2), ("A2", 3)]
    assert faults(with_jobs(*rows, ("e", 1, "", ","), machines=machines)) == {
        "Jobs, row 1, Time": "The time must be above 0.",
        "Jobs, row 2, Grade": "No machine has this grade or a higher one.",
        "Jobs, row 3, Allowed machines": "The Machines table has no “A7”.",
        "Jobs, row 4, Allowed machines": (
            "None of these machines has the job's grade or a higher one."
        ),
        "Jobs, row 5, Allowed machines": "The Machines table has no “,”.",
    }


def test_machines_need_grades_only_if_jobs_have_them():
    machines = [("Machine", "Grade"), ("A1", 1), ("A2", None)]
    assert set(faults(with_jobs(("a", 1, 1, ""), machines=machines))) == {"Machines, row 2, Grade"}
    assert build_plan(with_jobs(("a", 1, "", "A2"), machines=machines)).steps(0) == [{1: 1}]
