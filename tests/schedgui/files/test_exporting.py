from core.sheets.book import read_book
from core.sheets.reading import read_draft
from core.sheets.schedules import read_schedule
from tests.lines import time_rows
from tests.schedgui.driving import CSV, type_cell, type_text

OVERLAPPING = "Job,Machine,Start,Finish\n" + "".join(
    f"{line}\n"
    for line in (
        *("A,M1,0,3", "A,M2,3,5", "A,M3,5,9"),
        *("B,M1,3,4", "B,M3,4,9"),
        *("C,M1,10,12", "C,M2,12,18", "C,M3,18,19"),
    )
)
FINER = OVERLAPPING.replace("B,M1,3,4", "B,M1,20.5,21.5").replace("4,9", "21.5,26.5")


def test_export_says_why_there_is_nothing_to_export(planner, window, view):
    planner.will_press("OK")
    window.files.export.trigger()
    assert "Press Solve" in planner.read[-1]

    planner.solve(window)
    planner.activate(window)
    view.setFocus()
    view.go_to(0, 1)
    type_text("9")
    planner.will_press("OK")
    window.files.export.trigger()
    assert "has changed" in planner.read[-1]


def test_the_plans_own_file_is_not_exported_over(planner, window, source, tmp_path):
    result = planner.solve(window)
    planner.will_choose_file(source).will_press("Save as…").will_choose_file(tmp_path / "out.csv")
    window.files.export.trigger()
    assert source.read_text() == CSV
    assert read_schedule(read_book(tmp_path / "out.csv"), result.plan) == result.schedule
    assert "out.csv" in window.notices.written.text.text()


def test_nor_is_the_table_that_the_plan_came_from(planner, window, source, saved):
    planner.solve(window)
    planner.will_choose_file(source).will_press("Cancel")
    window.files.export.trigger()
    assert source.read_text() == CSV


def test_a_template_is_for_the_chosen_shop(planner, window, tmp_path):
    planner.will_press("Graded machines").will_choose_file(tmp_path / "blank")
    window.files.template.trigger()
    assert read_draft(tmp_path / "blank.xlsx").draft.shop == "graded machines"


def test_a_wrong_schedule_is_shown_with_its_violations_but_not_exported(planner, window, tmp_path):
    path = tmp_path / "floor.csv"
    path.write_text(OVERLAPPING)
    planner.will_choose_file(path)
    window.files.import_schedule.trigger()
    assert [each.rule for each in window.document.run.violations] == ["overlap"]
    planner.will_press("OK")
    window.files.export.trigger()
    assert "breaks" in planner.read[-1]


def test_a_schedule_with_finer_times_is_current_until_an_edit(planner, window, view, tmp_path):
    path = tmp_path / "floor.csv"
    path.write_text(FINER)
    planner.will_choose_file(path)
    window.files.import_schedule.trigger()
    result = window.document.result
    assert result.plan.clock.number(result.value) == 26.5
    planner.activate(window)
    type_cell(view, 0, 1, "4")
    assert window.document.result is None


def test_without_a_plan_the_times_come_from_the_schedule(planner, tmp_path):
    path = tmp_path / "floor.csv"
    path.write_text(OVERLAPPING)
    window = planner.start_window()
    planner.will_choose_file(path)
    window.files.import_schedule.trigger()
    planner.wait(lambda: window.document.run)
    assert time_rows(window.document.plan) == ((3, 2, 4), (1, 0, 5), (2, 6, 1))
    assert len(window.document.run.violations) == 1


def test_a_schedule_with_finer_times_is_saved_and_shown_again(planner, window, saved, tmp_path):
    path = tmp_path / "floor.csv"
    path.write_text(FINER)
    planner.will_choose_file(path)
    window.files.import_schedule.trigger()
    window.files.save.trigger()
    other = planner.start_window(saved)
    result = other.document.result
    assert result.schedule == window.document.result.schedule
    assert result.plan.clock.number(result.value) == 26.5
    assert not other.isWindowModified()
