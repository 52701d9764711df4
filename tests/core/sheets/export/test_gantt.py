from datetime import datetime

import openpyxl
import pytest

from core.report import colours
from core.sheets.export import export
from core.shops.line.generate import random_draft
from tests.exports import in_listed_order, line_draft, shop_draft, thesis_result


@pytest.fixture
def gantt(tmp_path):
    def sheet_of(result):
        export(result, tmp_path / "out.xlsx")
        return openpyxl.load_workbook(tmp_path / "out.xlsx")["Gantt"]

    return sheet_of


def fill(cell):
    return f"#{cell.fill.fgColor.rgb[2:]}" if cell.fill.patternType else None


def rows_of(sheet, name):
    return [row[1:] for row in sheet if row[0].value == name]


def axis(sheet, unit="minutes"):
    return [cell.value for row in rows_of(sheet, unit) for cell in row if cell.value is not None]


def test_every_minute_of_a_small_plan_has_its_jobs_colour(gantt):
    result = thesis_result()
    sheet = gantt(result)
    assert axis(sheet) == list(range(0, 90, 10))
    for machine, name in enumerate(result.plan.machines):
        fills, labels = [None] * 90, [None] * 90
        for job, _, start, end in (each for each in result.schedule if each.machine == machine):
            fills[start:end] = [colours.PALETTE[job]] * (end - start)
            labels[start] = result.plan.jobs[job]
        [row] = rows_of(sheet, name)
        assert list(map(fill, row)) == fills
        assert [cell.value for cell in row] == labels


def test_a_long_plan_wraps_into_bands_and_keeps_its_bars_readable(gantt):
    result = in_listed_order(random_draft(150, 3, 100, seed=1))
    sheet = gantt(result)
    marks, rows = axis(sheet), rows_of(sheet, "M1")
    assert marks == list(range(0, marks[-1] + 1, marks[1]))
    assert len(rows) > 3
    assert sheet.max_column <= 151
    cells = [cell for row in rows for cell in row]
    assert len({cell.value for cell in cells}) > 100
    step = marks[1] // 10
    as_in_chart = colours.colouring(result.plan, result.schedule).of_jobs(
        result.plan, result.schedule
    )
    for job, machine, start, end in result.schedule:
        if machine == 0 and end - start >= 4 * step:
            assert fill(cells[(start + end) // 2 // step]) == as_in_chart[job]


def test_the_axis_repeats_among_many_machines(gantt):
    sheet = gantt(in_listed_order(line_draft([[1] * 100])))
    assert len(rows_of(sheet, "minutes")) == 4
    assert len(sheet.row_breaks) == 3


@pytest.mark.parametrize("times", [[1, 1, 10**9], [0.0001, 0.0002], [1]])
@pytest.mark.parametrize("start", [None, datetime(2026, 3, 2, 6, 7, 11)])
def test_any_scale_gives_a_small_chart_with_every_job(gantt, times, start):
    sheet = gantt(in_listed_order(line_draft([[time] for time in times], start=start)))
    assert sheet.max_row < 10
    fills = {fill(cell) for row in rows_of(sheet, "M1") for cell in row}
    assert fills - {None} == set(colours.PALETTE[: len(times)])


def test_dates_on_the_axis_are_round(gantt):
    sheet = gantt(thesis_result(start=datetime(2026, 3, 2, 6, 7)))
    assert axis(sheet, None)[:2] == [datetime(2026, 3, 2, 6), datetime(2026, 3, 2, 6, 15)]


def test_lateness_changeovers_and_downtime_are_drawn_and_explained(gantt):
    draft = shop_draft(
        "no-wait line",
        machines=["M1"],
        Jobs=[("Job", "M1", "Family", "Due"), ("A", 4, "x", 9), ("B", 3, "y", 9)],
        Changeovers=[("Machine", "From family", "To family", "Time"), ("M1", "x", "y", 2)],
        Downtime=[("Machine", "From", "To"), ("M1", 4, 8)],
    )
    sheet = gantt(in_listed_order(draft))
    [row] = rows_of(sheet, "M1")
    first, second = colours.PALETTE[:2]
    expected = [first] * 4 + [colours.CLOSED] * 2 + [colours.CHANGEOVER] * 2 + [second] * 3
    assert list(map(fill, row[:11])) == expected
    assert (row[0].value, row[8].value) == ("A", "!B")
    assert {"! Late", "Changeover", "Not working"} < {cell.value for cell in sheet[1]}


def test_a_long_name_keeps_its_end(gantt):
    name = "Order 2026-03 for the northern warehouse, lot 417"
    sheet = gantt(in_listed_order(line_draft([[6], [90]], jobs=[name, "B"])))
    label = rows_of(sheet, "M1")[0][0].value
    assert label.startswith("…")
    assert label.endswith("lot 417")
