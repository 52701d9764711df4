"""Tables whose jobs and machines have names, so that no J1 or M1 shows what is what."""

import pytest

from tests.files import assert_clean, read_rows, times, turned, warned, with_cell, with_column

BAKERY = [
    ["Product", "Mix", "Bake", "Pack"],
    ["Rye", 7, 30, 2],
    ["Bun", 2, 13, 6],
    ["Tart", 15, 10, 4],
    ["Loaf", 4, 25, 5],
]
TIMES = {name: dict(zip(BAKERY[0][1:], row, strict=True)) for name, *row in BAKERY[1:]}


@pytest.mark.parametrize("corner", ["Product", "Operation", None])
def test_kinds_of_work_across_the_top_are_machines(corner):
    assert times(read_rows(with_cell(0, 0, corner, BAKERY))) == TIMES


@pytest.mark.parametrize("corner", ["Process", "Step", "工序"])
def test_kinds_of_work_down_the_side_are_machines(corner):
    assert_clean(read_rows(turned(with_cell(0, 0, corner, BAKERY))), TIMES)


def test_without_a_telling_corner_the_orientation_is_questioned():
    imported = read_rows(turned(with_cell(0, 0, None, BAKERY)))
    assert times(imported) == TIMES
    assert warned(imported, "Each column was read as a job")
    assert warned(read_rows(turned(BAKERY)), "The labels disagree")


@pytest.mark.parametrize("row", [["Operators", 1, 2, 1], ["Per day", 480, 480, 960]])
@pytest.mark.parametrize("at", [1, 5])
def test_a_row_about_the_machines_is_questioned(row, at):
    assert warned(read_rows([*BAKERY[:at], row, *BAKERY[at:]]), f"“{row[0]}” stands out")


@pytest.mark.parametrize("heading", ["Pallets", "Menge", "Shift", "Line", "Temp"])
def test_other_numbers_are_no_machine(heading):
    imported = read_rows(with_column(heading, [1, 2, 2, 1], BAKERY))
    assert times(imported) == TIMES
    assert warned(imported, heading)


def test_a_machine_with_only_words_is_not_dropped_in_silence():
    assert warned(read_rows(with_column("Wrap", [None, "ask", None, None], BAKERY)), "holds words")


@pytest.mark.parametrize("label", ["Unit", "Time unit:", "單位"])
def test_a_unit_beside_its_label(label):
    imported = read_rows([[label, "hours"], [], *BAKERY])
    assert (imported.draft.unit, times(imported)) == ("hours", TIMES)


def test_a_column_of_units():
    imported = read_rows(with_column("Unit", ["h", "min", "min", "min"], BAKERY))
    assert_clean(imported, TIMES | {"Rye": {"Mix": 420, "Bake": 1800, "Pack": 120}})
    assert_clean(read_rows(with_column("Unit", ["kg", "m"] * 2, BAKERY)), TIMES)
    assert warned(read_rows(with_column("Unit", ["h", *["kg"] * 3], BAKERY)), "not used")
