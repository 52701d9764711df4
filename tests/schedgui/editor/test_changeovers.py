import pytest
from PySide6.QtWidgets import QApplication

from core.solve import time_sequence
from core.tables.draft import Header, Role, Table
from tests.schedgui.driving import button, press, type_text
from tests.schedgui.editor.gestures import click_item, click_rule, rule_item

HEADERS = (*map(Header, ("Machine", "From family", "To family", "Time")), Header("Why", Role.NOTE))


@pytest.fixture
def page(editor, document, draft):
    headers = (Header("Job"), Header("Booth", Role.MACHINE), Header("Oven", Role.MACHINE))
    rows = (("A", "5", "1", "Red"), ("B", "5", "1", "Blue"), ("C", "5", "1", "White"))
    document.replace(draft.with_table(Table("Jobs", (*headers, Header("Colour", Role.NOTE)), rows)))
    click_rule(editor, "Changeovers")
    button(editor.changeovers, "Use Colour as the family").click()
    return editor.changeovers


def shown(page):
    cells = page.grid.cells
    places = range(cells.rowCount())
    return [[cells.index(row, column).data() for column in places] for row in places]


def rows(document):
    return sorted(document.draft.table("Changeovers").rows)


@pytest.mark.parametrize("key", ["Return", "Tab"])
def test_the_times_are_typed_one_after_another(editor, page, document, key):
    click_item(page.machines, "Booth")
    for time in range(11, 17):
        type_text(str(time))
        press(key)
        QApplication.processEvents()
    assert [row[:3] for row in shown(page)[:3]] == [
        ["", "11", "12"],
        ["13", "", "14"],
        ["15", "16", ""],
    ]
    # From Red to Blue, and from Blue to White.
    assert time_sequence(document.plan, "ABC").value == 3 * 5 + 13 + 12 + 1
    assert document.draft.changeovers == "in working time"
    assert rule_item(editor, "Family").text() == "Family: Colour"
    document.undo_stack.undo()
    assert (shown(page)[2][1], len(rows(document))) == ("", 5)


def test_rows_that_the_grid_does_not_show_are_kept(page, document):
    others = [("", "*", "*", "9", ""), ("Booth", "", "Red", "1", "?"), ("Oven", "a", "b", "2", "")]
    table = Table("Changeovers", HEADERS, (*others, ("booth", "blue", "RED", "3", "purge")))
    document.edit(document.draft.with_table(table), "")
    click_item(page.machines, "Booth")
    assert shown(page)[0] == ["", "3", "9", "9"]
    type_text("4")
    document.end_typing()
    assert rows(document) == [*others, ("booth", "blue", "RED", "4", "purge")]
    press("Del")
    assert (rows(document), shown(page)[0][1]) == (others, "9")


def test_a_plan_opens_on_the_machine_that_has_changeovers(editor, page, document):
    table = Table("Changeovers", HEADERS, (("Oven", "Blue", "Red", "3", ""),))
    document.replace(document.draft.with_table(table))
    click_rule(editor, "Changeovers")
    assert (page.machines.currentItem().text(), shown(page)[0][1]) == ("Oven: 1", "3")


def test_a_pasted_grid_goes_by_its_names(page, document):
    QApplication.clipboard().setText("\tWhite\tRed\nRed\t30\t-\nWhite\t-\t10\n")
    press("Ctrl+V")
    assert rows(document) == [("", "Red", "White", "30"), ("", "White", "Red", "10")]


def test_a_mistyped_time_is_kept_and_explained(page, document):
    type_text("long")
    document.end_typing()
    assert (document.plan, shown(page)[0][1]) == (None, "long")
    assert "long" in document.faults[0].cause


def test_no_command_changes_a_table_behind_the_grid(editor, page):
    assert not editor.tabs.commands.remove_rows.isEnabled()
    button(page, "As a table").click()
    assert editor.tabs.views["Changeovers"].isVisible()
    button(editor, "Back to the grid").click()
    assert page.isVisible()
