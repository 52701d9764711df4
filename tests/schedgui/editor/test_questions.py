import pytest

from core.sheets.reading import read_draft
from schedgui.editor.model import QUESTION
from schedgui.editor.names import type_into_cell
from schedgui.editor.panel import Editor
from tests.core.sheets.rules.values import INPUTS, value
from tests.schedgui.driving import press, type_text


@pytest.fixture
def edit(planner, qtbot, document):
    def open_editor(name):
        document.replace(read_draft(INPUTS / f"{name}.xlsx").draft)
        editor = Editor(document)
        qtbot.addWidget(editor)
        planner.show(editor)
        return editor

    return open_editor


def test_one_click_gives_a_machine_only_its_own_hours(edit, document):
    faults = edit("own_shift").faults
    assert faults.remedy.isVisible()
    assert faults.remedy.text() == "Give Oven only its own hours"
    faults.remedy.click()
    assert (value(document.draft), faults.isVisible()) == (360, False)
    document.undo_stack.undo()
    assert (value(document.draft), faults.isVisible()) == (150, True)


def test_a_slip_is_questioned_as_it_is_typed(edit, document, planner):
    editor = edit("changeover_wildcard")
    view = editor.tabs.show_table("Changeovers")
    view.go_to(0, 2)
    type_text("lihgt")
    press("Return")
    planner.wait(lambda: bool(document.questions))
    assert "Did you mean “light”?" in view.cells.index(0, 2).data(QUESTION)
    assert "Changeovers, row 1" in editor.faults.lines.item(0).text()
    assert value(document.draft) == 80
    editor.faults.remedy.click()
    assert value(document.draft) == 100


def test_a_holiday_is_typed(edit, document, planner):
    editor = edit("sheet_working_hours")
    editor.tabs.show_table("Holidays")
    editor.tabs.front_view().go_to(0, 0)
    type_text("2026-12-21")
    press("Return")
    planner.wait(lambda: bool(document.draft.table("Holidays").rows))
    assert value(document.draft) == 200 + 1440


def test_changeovers_follow_a_renamed_job():
    draft = read_draft(INPUTS / "changeover_no_family.xlsx").draft
    assert value(type_into_cell(draft, "Jobs", (0, 0), "Gear")) == 100
