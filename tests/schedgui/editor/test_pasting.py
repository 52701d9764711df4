"""Pasting from Excel into the real window."""

from fractions import Fraction

import pytest
from PySide6.QtCore import QMimeData
from PySide6.QtWidgets import QApplication

from core.shops.catalog import DEFAULT_SHOP, SHOPS
from core.tables.draft import Role
from schedgui.editor.panel import Editor
from schedgui.editor.starters import starter_draft
from tests.lines import time_rows
from tests.markup import clipboard_xml, xml_cell, xml_rows, xml_workbook
from tests.schedgui.driving import press

LAST_WEEK = "Job\tCut\tWeld\tPaint\tDue\nA\t1\t2\t3\t50\nB\t4\t5\t6\t60\nC\t7\t8\t9\t70\n"


def copy(text, xml=b""):
    data = QMimeData()
    data.setText(text)
    if xml:
        data.setData('application/x-qt-windows-mime;value="XML Spreadsheet"', xml)
    QApplication.clipboard().setMimeData(data)


@pytest.fixture(autouse=True)
def empty_clipboard(qapp):
    yield
    QApplication.clipboard().clear()


@pytest.fixture
def editor(planner, qtbot, document):
    editor = Editor(document)
    qtbot.addWidget(editor)
    planner.show(editor)
    return editor


@pytest.fixture
def paste(planner, editor):
    def paste(text, *answers, xml=b"", at=(0, 0)):
        """The table's headings and rows afterwards."""
        planner.activate(editor)
        editor.focus_table()
        view = editor.tabs.front_view()
        view.go_to(*at)
        copy(text, xml)
        for answer in answers:
            planner.will_press(answer)
        press("Ctrl+V")
        table = view.cells.table
        return [",".join(row) for row in ([each.name for each in table.headers], *table.rows)]

    return paste


@pytest.fixture
def last_week(paste, document):
    document.replace(starter_draft(DEFAULT_SHOP))
    assert paste(LAST_WEEK, "Add as machines") == LAST_WEEK.replace("\t", ",").split()
    return document.draft


def test_a_new_list_replaces_the_old_one_in_one_step(paste, last_week, document, planner):
    table = paste("Job\tCut\tPaint\nX\t10\t11\nB\t12\t\n", "Replace the table")
    assert table == ["Job,Cut,Paint,Due", "X,10,11,", "B,12,,"]
    assert "Weld, Due" in planner.read[-1]
    document.undo_stack.undo()
    assert document.draft == last_week


def test_a_list_in_another_order_says_so(paste, last_week, planner):
    table = paste("Job\tPaint\tCut\tWeld\nX\t1\t2\t3\n", "Replace the table")
    assert table[:2] == ["Job,Paint,Cut,Weld,Due", "X,1,2,3,"]
    assert "another order" in planner.read[-1]


def test_cancel_changes_nothing(paste, last_week, document):
    paste("Job\tCut\nX\t10\n", "Cancel")
    assert document.draft == last_week


def test_rows_are_updated_by_name_and_not_by_place(paste, last_week):
    table = paste("due date\tJob\n99\tC\n11\tA\n5\tD\n", "Update by name")
    assert table[1:] == ["A,1,2,3,11", "B,4,5,6,60", "C,7,8,9,99", "D,,,,5"]


@pytest.mark.parametrize(("row", "answers"), [(3, []), (1, ["Add below"])])
def test_rows_are_added_without_their_totals(paste, last_week, row, answers):
    text = "Job\tCut\tWeld\tPaint\tTotal\tDue\nD\t1\t1\t1\t3\t9\nTotal\t1\t1\t1\t3\t\n"
    assert paste(text, *answers, at=(row, 0))[3:] == ["C,7,8,9,70", "D,1,1,1,9"]


def test_columns_without_names_are_put_to_the_planner(paste, last_week, planner):
    assert paste("Weld\tCut\n20\t10\n", "Paste", at=(1, 3))[2] == "B,10,20,6,60"
    assert "rows 2 to 2" in planner.read[-1]


@pytest.mark.parametrize(
    "text",
    [
        "Job\tCut (h)\tWeld (h)\nX\t1,5\t2\n",
        "All times in hours\t\t\n\t\t\nPart\tCut\tWeld\nX\t1.5\t2\n",
        "\tcut\tWELD\nX\t90\t120\n",
    ],
)
def test_units_titles_and_other_spellings(paste, last_week, document, text):
    paste(text, "Replace the table")
    plan = document.plan
    assert (plan.jobs, plan.machines) == (("X",), ("Cut", "Weld"))
    assert list(map(plan.clock.units, time_rows(plan)[0])) == [90, 120]


def test_each_new_column_of_numbers_is_asked_about(paste, last_week, document):
    text = "Job\tCustomer\tLot\tCut\tDry\nX\tAcme\t500\t1\t2\n"
    paste(text, "Ask for each", "Notes", "A machine", "Replace the table")
    table = document.draft.table("Jobs")
    assert document.plan.machines == ("Cut", "Dry")
    assert [table.rows[0][at] for at in table.positions(Role.NOTE)] == ["Acme", "500"]


def test_numbers_as_headings_do_not_become_a_job(paste, last_week, document):
    paste("Job\t10\t20\nX\t1\t2\n", "Add as machines", "Replace the table")
    assert (document.plan.jobs, document.plan.machines) == (("X",), ("10", "20"))


def test_a_job_named_like_a_machine_is_no_heading(paste, last_week):
    assert paste("Cut\t4\t5\nZ\t1\t2\n")[1:3] == ["Cut,4,5,3,50", "Z,1,2,6,60"]


def test_ditto_marks_stay_in_their_rows(paste, last_week):
    table = paste('"Rush" A\t1\n"\t2\n"\t3\n')
    assert [row.split(",")[0] for row in table[1:]] == ['"Rush" A', '"', '"']


def test_full_values_of_the_filtered_rows(paste, last_week):
    xml = clipboard_xml([[1.26], [9], [2.54]], hidden=[1])
    table = paste("1.3\r\n2.5\r\n", xml=xml, at=(0, 1))
    assert [row.split(",")[1] for row in table[1:]] == ["1.26", "2.54", "7"]


def test_rounded_values_are_put_to_the_planner(paste, last_week, document, planner):
    paste("1.3\r\n", "Cancel", xml=b"<Workbook", at=(0, 1))
    assert "rounded" in planner.read[-1]
    assert document.draft == last_week


def test_merged_times_are_not_pasted_as_skips(paste, last_week, document, planner):
    row = xml_cell("X") + xml_cell(5, attributes='ss:MergeAcross="1"')
    xml = xml_workbook(f"{xml_rows([['Job', 'Cut', 'Weld']])}<Row>{row}</Row>").encode()
    paste("Job\tCut\tWeld\nX\t5\t\n", "OK", xml=xml)
    assert "merged" in planner.read[-1]
    assert document.draft == last_week


def test_merged_cells_in_a_block_are_put_to_the_planner(paste, last_week, planner):
    cell = xml_cell(5, attributes='ss:MergeAcross="1"')
    xml = xml_workbook(f"<Row>{cell}</Row>").encode()
    assert paste("5\t\n", "Paste", xml=xml, at=(0, 1))[1] == "A,5,,3,50"
    assert "merged" in planner.read[-1]


def test_a_list_whose_headings_are_all_new(paste, last_week):
    table = paste("Part\tSaw\tDrill\nX\t1\t2\n", "Add as machines", "Replace the table")
    assert table == ["Job,Saw,Drill,Due", "X,1,2,"]


def test_a_list_replaces_a_table_of_rules(paste, last_week, editor):
    editor.tabs.show_table("Machines")
    paste("Machine\tCopies\nCut\t2\nWeld\t3\n")
    (row,) = paste("Copies\tMachine\n4\tPaint\n", "Replace the table")[1:]
    assert row.rstrip(",") == "Paint,4"


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_each_shop_takes_a_list_of_names(paste, document, shop):
    document.replace(starter_draft(shop))
    paste("Job\nA\nB\n")
    assert [row.strip(",") for row in paste("Job\nC\n", "Replace the table")[1:]] == ["C"]


def test_a_new_plan_gets_the_full_values(planner):
    window = planner.start_window()
    rows = [["Job", "Cut", "Weld"], ["A", 1.26, 2], ["B", 3, 4]]
    copy("Job\tCut\tWeld\r\nA\t1\t2\r\nB\t3\t4\r\n", clipboard_xml(rows))
    press("Ctrl+Shift+V")
    planner.wait(lambda: window.document.plan)
    plan = window.document.plan
    assert plan.clock.units(time_rows(plan)[0][0]) == Fraction("1.26")
