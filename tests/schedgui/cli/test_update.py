from datetime import datetime

import pytest

from core.replan.runs import Issue, Run
from core.sheets.reading import read_draft, read_plan
from core.sheets.reopening import saved_schedules
from core.sheets.saving import save_with_schedules
from core.shops.catalog import build_plan
from core.solve import time_sequence
from tests.week import START, WEEK_53, week_draft


@pytest.fixture
def week(folder):
    draft = week_draft()
    plan = build_plan(draft)
    result = time_sequence(plan, plan.jobs)
    run = Run("", draft, plan, result.schedule, result)
    save_with_schedules(folder / "plan.xlsx", draft, run, [Issue(run, START)])
    return run


def test_next_week_keeps_the_rules_and_what_the_floor_got(schedgui, folder, week):
    status, out, _ = schedgui(
        "update plan.xlsx --out new.xlsx", WEEK_53, "--plan-start", "2026-12-28 06:00"
    )
    assert (status, out.splitlines()[0]) == (0, "New: 38. Changed: 0. Gone: 40.")
    imported = read_draft(folder / "new.xlsx")
    plan = build_plan(imported.checked_draft())
    assert (plan.clock.start, plan.objective) == (datetime(2026, 12, 28, 6), "tardiness")
    assert (len(plan.jobs), plan.longest_changeover, plan.week) == (38, 30, 7 * 24 * 60)
    run, issues, _ = saved_schedules(imported.book, imported.draft)
    assert run.schedule == issues[0].run.schedule == week.schedule
    # Read beside the new Start, the old schedule must still lie in the old week.
    assert "2026-12-21 06:00" in imported.book.sheet("Schedule").rows[2]


def test_the_start_moves_only_when_told(schedgui, folder, week):
    status, _, err = schedgui("update plan.xlsx --out new.xlsx", WEEK_53)
    assert (status, read_plan(folder / "new.xlsx").clock.start) == (0, START)
    assert "--plan-start '2026-12-28 06:00'" in err


def test_the_reading_options_are_for_the_orders(schedgui, folder):
    (folder / "old.csv").write_text("Job,M1,M2\nA,1,2\n")
    (folder / "next.csv").write_text("Job,M1,M2,M3\nB,1,2,99\n")
    assert (
        schedgui("update old.csv next.csv --out new.xlsx --unit hours --role M3=ignore").status == 0
    )
    plan = read_plan(folder / "new.xlsx")
    assert (plan.clock.unit, [*map(dict, plan.steps(0))]) == ("minutes", [{0: 60}, {1: 120}])


def test_a_fault_names_its_file_and_nothing_is_written(schedgui, folder):
    (folder / "next.csv").write_text("Job,M1,M2,M3,M4,M5\nB,1,2,3,4,5\nC,1,-2,3,4,5\n")
    status, _, err = schedgui("update jobs.csv next.csv --out new.xlsx")
    assert (status, (folder / "new.xlsx").exists()) == (2, False)
    assert "next.csv, C3" in err


@pytest.mark.parametrize("out", ["plan.xlsx", "own.xlsx", "new.csv"])
def test_no_input_or_foreign_workbook_is_written_over(schedgui, folder, week, out):
    (folder / "own.xlsx").write_bytes(WEEK_53.read_bytes())
    before = {path: path.read_bytes() for path in folder.iterdir()}
    assert schedgui(f"update plan.xlsx --out {out}", WEEK_53).status == 2
    assert {path: path.read_bytes() for path in folder.iterdir()} == before
