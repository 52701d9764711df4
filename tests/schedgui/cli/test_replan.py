import json

import pytest
from openpyxl import Workbook

JOBS = [("Job", "M1", "M2", "Due"), *((name, 20, 20, 100) for name in "ABCD")]
DOWNTIME = ("Machine", "From", "To")
PROGRESS = ("Job", "Step", "Actual start", "Actual finish", "Status")


def save(name, jobs=JOBS, **sheets):
    book = Workbook()
    book.remove(book.active)
    for title, rows in {"Jobs": jobs, **sheets}.items():
        sheet = book.create_sheet(title)
        for row in rows:
            sheet.append(row)
    book.save(name)


@pytest.fixture
def replan(schedgui):
    """The floor has A to D released at 0, 20, 40 and 60."""
    save("old.xlsx")
    assert schedgui("solve old.xlsx --sequence A,B,C,D --out floor.xlsx").status == 0

    def run(options, jobs=JOBS, **sheets):
        save("new.xlsx", jobs, **sheets)
        return schedgui(f"replan new.xlsx floor.xlsx --json {options}")

    return run


def releases(outcome):
    assert outcome.status == 0, outcome.err
    operations = json.loads(outcome.out)["operations"]
    return {each["job"]: each["start"] for each in operations if each["step"] == 1}


@pytest.mark.parametrize(
    ("keep", "moved", "value"), [("", ["B"], 120), ("--keep order", ["B", "C", "D"], 110)]
)
def test_a_breakdown_moves_few_jobs_or_slides_all(replan, keep, moved, value):
    answer = json.loads(replan(f"--now 10 {keep}", Downtime=[DOWNTIME, ("M1", 20, 30)]).out)
    assert (answer["moved"], answer["value"]) == (moved, value)


def test_a_running_job_that_is_hit_is_a_warning_of_replan_and_check(replan, schedgui):
    downtime = [DOWNTIME, ("M2", 25, 35)]
    outcome = replan("--now 25 --out next.xlsx", Downtime=downtime)
    assert releases(outcome)["A"] == 0
    for each in (outcome, schedgui("check new.xlsx next.xlsx")):
        assert (each.status, "A is already released, and needs M2" in each.err) == (0, True)
    unaware = schedgui("check new.xlsx floor.xlsx")
    assert (unaware.status, "give --now" in unaware.err) == (1, True)
    assert schedgui("check new.xlsx floor.xlsx --now 25").status == 0

    save("new.xlsx", Downtime=downtime, Progress=[PROGRESS, ("A", 2, None, None, "done")])
    assert "already released" not in schedgui("check new.xlsx next.xlsx").err


def test_progress_new_jobs_and_lost_jobs_are_taken_in(replan, schedgui):
    jobs = [*JOBS[:4], ("R", 20, 20, 80)]
    progress = [PROGRESS, ("A", None, 15), ("C", None, None, None, "scrapped")]
    outcome = replan("--now 15 --keep order --first R --out next.xlsx", jobs, Progress=progress)
    assert releases(outcome) == {"A": 15, "R": 35, "B": 55}
    assert "Use Replan" not in outcome.err
    assert "Use Replan" in schedgui("solve new.xlsx --sequence A,B,R").err
    assert schedgui("check new.xlsx next.xlsx").status == 0


@pytest.mark.parametrize(
    ("options", "said"),
    [
        ("--now soon", "--now: "),
        ("--now=-5", "before the plan's start"),
        ("--now 5 --first X", "no job or order “X”"),
        ("--now 5 --out floor.xlsx", "input of this command"),
    ],
)
def test_bad_options_are_named(replan, options, said):
    outcome = replan(options)
    assert (outcome.status, said in outcome.err) == (2, True)


def test_a_pin_that_a_breakdown_covers_gives_way_and_a_new_one_holds(replan, schedgui):
    pins = ("Pinned start", None, 20, None, 200)
    jobs = [(*row, pin) for row, pin in zip(JOBS, pins, strict=True)]
    outcome = replan("--now 10 --out next.xlsx", jobs, Downtime=[DOWNTIME, ("M1", 20, 30)])
    assert releases(outcome) == {"A": 0, "B": 60, "C": 40, "D": 200}
    for each in (outcome, schedgui("check new.xlsx next.xlsx")):
        assert (each.status, "no longer be kept, and will go: B." in each.err) == (0, True)
    assert "pinned to 200" in schedgui("check new.xlsx floor.xlsx --now 10").out
