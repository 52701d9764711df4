"""The floor's change list, and schedules that outlast edits, Save and reopening."""

import csv
from dataclasses import replace

import openpyxl
import pytest

from core.replan.runs import Run
from core.solve import time_sequence
from tests.schedgui.desk import cells
from tests.schedgui.driving import type_cell

JOBS = "Job,M1,M2,M3,Customer\nA,3,2,4,Ace\nB,1,-,5,Bo\nC,2,6,1,Cy\n"


@pytest.fixture
def source(tmp_path):
    path = tmp_path / "week.csv"
    path.write_text(JOBS)
    return path


def show(window, order):
    document = window.document
    result = time_sequence(document.plan, list(order))
    document.add_run(Run("Timed", document.draft, document.plan, result.schedule, result))


def listed(window):
    return [row[:2] for row in cells(window.workspace.results.changes.table)]


def export(planner, action, path):
    planner.will_choose_file(path)
    action.trigger()


def test_the_list_compares_with_what_the_floor_got_and_survives_reopening(planner, window, saved):
    show(window, "ABC")
    assert window.document.change_list() is None
    export(planner, window.files.export, saved.with_name("monday.csv"))
    show(window, "CBA")
    show(window, "ACB")
    expected = [["C", "Starts 3 min earlier"], ["B", "Starts 3 min later"]]
    assert listed(window) == expected
    window.files.save.trigger()
    again = planner.start_window(saved)
    assert listed(again) == expected

    export(planner, again.files.export_changes, path := saved.with_name("changes.csv"))
    with path.open(encoding="utf-8-sig") as file:
        assert [row[:2] for row in csv.reader(file)] == [["Job", "Change"], *expected]
    assert (listed(again), again.document.modified) == (expected, True)
    show(again, "ABC")
    assert listed(again) == [["C", "Starts 3 min later"], ["B", "Starts 3 min earlier"]]


def test_a_job_that_is_taken_out_is_listed_and_the_schedule_stays_current(window):
    show(window, "ABC")
    window.files.issue.trigger()
    draft = window.document.draft
    jobs = draft.table("Jobs")
    window.document.edit(draft.with_table(replace(jobs, rows=jobs.rows[1:])), "Remove")
    assert window.document.result.plan.jobs == ("B", "C")
    assert listed(window) == [["A", "Taken out"]]


def test_without_an_earlier_schedule_there_is_no_list_to_export(planner, window):
    show(window, "ABC")
    planner.will_press("OK")
    window.files.export_changes.trigger()
    assert "no other schedule" in planner.read[0]


def prove(window):
    """The best order, with a bound that only a search can have found."""
    document = window.document
    orders = ("ABC", "ACB", "BAC", "BCA", "CAB", "CBA")
    best = min((time_sequence(document.plan, list(it)) for it in orders), key=lambda it: it.value)
    assert not best.optimal
    proven = replace(best, lower_bound=best.value)
    document.add_run(Run("Exact", document.draft, document.plan, best.schedule, proven))


def test_a_customers_name_leaves_the_schedule_and_its_proof(planner, window, view, saved):
    prove(window)
    type_cell(view, 0, 4, "Acme")
    result = window.document.result
    assert (result.optimal, result.plan.notes[0].texts[0]) == (True, "Acme")
    window.files.save.trigger()
    assert planner.start_window(saved).document.result.optimal


def test_a_rule_that_is_lifted_leaves_the_schedule_but_not_its_proof(window):
    prove(window)
    schedule = window.document.result.schedule
    window.document.edit(replace(window.document.draft, waiting="any"), "Waiting")
    assert (window.document.result.schedule, window.document.result.optimal) == (schedule, False)
    window.menus.undo.trigger()
    assert window.document.result.optimal


def edit_in_excel(path, sheet, old, new):
    book = openpyxl.load_workbook(path)
    found = next(
        it for row in book[sheet].iter_rows() for it in row if str(it.value).startswith(old)
    )
    found.value = new
    book.save(path)


@pytest.mark.parametrize(
    ("sheet", "old", "new"),
    [
        ("Plan", "never", "any"),
        ("Plan", "makespan", "total-completion"),
        ("Jobs", "6", 5),
        ("Kept schedules", "_", "_AAAA"),
    ],
)
def test_no_proof_outlasts_an_edit_in_excel(planner, window, saved, sheet, old, new):
    prove(window)
    window.files.save.trigger()
    edit_in_excel(saved, sheet, old, new)
    run = planner.start_window(saved).document.run
    assert run.schedule == window.document.run.schedule
    assert run.result is None or not run.result.optimal


def test_a_frozen_period_survives_reopening(planner, window, saved):
    show(window, "ABC")
    window.document.add_run(replace(window.document.run, frozen_until=4))
    window.files.save.trigger()
    assert planner.start_window(saved).document.run.frozen_end == 4
