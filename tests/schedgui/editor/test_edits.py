import pytest

from core.shops.catalog import SHOPS
from core.shops.line.tables import JOB_TABLE
from core.tables.draft import Header, Role, Table
from schedgui.editor import blocks, edits
from schedgui.editor.starters import starter_draft

TABLE = Table(
    "Jobs",
    (Header("Job"), Header("M1", Role.MACHINE), Header("M2", Role.MACHINE)),
    (("A", "1", "2"), ("B", "3", "4"), ("C", "5", "6"), ("D", "7", "8")),
)


def headings(table):
    return [header.name for header in table.headers]


def test_text_below_the_table_makes_it_longer_and_other_rows_are_shared():
    table = edits.set_cells(TABLE, [((5, 1), "9"), ((900, 0), "")])
    assert table.rows[4:] == (("", "", ""), ("", "9", ""))
    assert table.rows[0] is TABLE.rows[0]


@pytest.mark.parametrize(
    ("rows", "step", "order"),
    [([1, 2], -1, "BCAD"), ([0, 2], 1, "BADC"), ([0, 1], -1, "ABCD"), ([3], 1, "ABCD")],
)
def test_rows_move_together_or_not_at_all(rows, step, order):
    assert "".join(row[0] for row in edits.move_rows(TABLE, rows, step).rows) == order


def test_columns_take_their_cells_along():
    moved = edits.move_columns(TABLE, [1], 1)
    assert (headings(moved), moved.rows[0]) == (["Job", "M2", "M1"], ("A", "2", "1"))
    assert edits.remove_columns(moved, [1]).rows[0] == ("A", "1")


def test_a_new_machine_gets_a_name_that_is_free():
    table = edits.set_header(TABLE, 1, Header("m3", Role.NOTE))
    assert edits.new_header(table, Role.MACHINE) == Header("M4", Role.MACHINE)


def test_find_goes_round():
    assert edits.find(TABLE, "b", (2, 0)) == (1, 0)
    assert edits.find(TABLE, "A1", (0, 0)) is None


def test_a_block_grows_the_table_both_ways_but_its_empty_edge_does_not():
    block = [["10", "11", ""], ["12", "13", ""], ["", "", ""]]
    table = blocks.paste_at(TABLE, JOB_TABLE, (3, 2), block)
    assert table.headers[3:] == (Header("M3", Role.MACHINE),)
    assert table.rows[3:] == (("D", "7", "10", "11"), ("", "", "12", "13"))


@pytest.mark.parametrize("shop", SHOPS.values(), ids=SHOPS)
def test_a_new_plan_has_a_place_for_times(shop):
    assert len(starter_draft(shop).table("Jobs").headers) >= 3
