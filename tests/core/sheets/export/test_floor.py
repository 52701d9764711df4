"""What the floor must not miss: families, and jobs that a breakdown hits."""

from dataclasses import replace

import openpyxl
import pytest

from core.report import listings
from core.report.changes import changes
from core.sheets.book import read_book
from core.sheets.export import export
from core.sheets.schedules import read_schedule
from core.tables.draft import Header, Table
from tests.exports import broken_down, in_listed_order, shop_draft, values


@pytest.fixture
def path(tmp_path):
    return tmp_path / "out.xlsx"


def column(path, sheet, heading):
    rows = values(path, sheet)
    top = next(at for at, row in enumerate(rows) if heading in row)
    return [row[rows[top].index(heading)] for row in rows[top + 1 : top + 4]]


@pytest.mark.parametrize(
    ("due", "status", "lateness"), [(500, "Interrupted", None), (9, "Late", 51)]
)
def test_a_job_that_a_breakdown_hits_is_marked_and_never_on_time(path, due, status, lateness):
    export(result := in_listed_order(broken_down(due)), path)
    for sheet in ("Release times", "Release order", "Machine lists", "Summary"):
        assert column(path, sheet, "Breakdown") == ["Hit on Oven", None, None]
    for sheet in ("Release order", "Summary"):
        assert column(path, sheet, "Status") == [status, "On time", "On time"]
        assert column(path, sheet, "Lateness (minutes)") == [lateness, -350, -290]
    assert {row[0]: row[1] for row in values(path, "Summary")}["On time"] == "67%"
    assert {"?A", "B", "? Hit by a breakdown"} <= {
        it for row in values(path, "Gantt") for it in row
    }
    assert read_schedule(read_book(path), result.plan) == result.schedule


def test_a_job_that_is_reported_scrapped_is_marked_as_that_instead(path):
    headers = tuple(map(Header, ("Job", "Actual start", "Actual finish", "Status")))
    progress = Table("Progress", headers, (("A", "0", "30", "scrapped"),))
    export(result := in_listed_order(broken_down().with_table(progress)), path)
    for sheet in ("Release times", "Release order", "Machine lists"):
        assert column(path, sheet, "Progress") == ["Scrapped", None, None]
    assert values(path, "Release order")[0][1:4] == ["Job", "Colour", "Progress"]
    assert column(path, "Release order", "Status") == [None, "On time", "On time"]
    assert read_schedule(read_book(path), result.plan) == result.schedule


def test_the_family_is_on_every_list_and_colours_the_chart(path):
    export(in_listed_order(broken_down()), path)
    for sheet in ("Release times", "Release order", "Machine lists"):
        assert column(path, sheet, "Colour") == ["Red", "Blue", "Blue"]
    cells = (cell for row in openpyxl.load_workbook(path)["Gantt"] for cell in row)
    fills = {cell.value: cell.fill.fgColor.rgb for cell in cells}
    assert fills["B"] == fills["C"] == fills["Blue"] != fills["Red"]


@pytest.mark.parametrize(
    ("heading", "of_step", "shown"),
    [
        ("Family", "", [("Family", ["Red"])]),
        ("Family", "Hot", [("Family", ["Hot"])]),
        ("Colour", "", [("Colour", ["Red"])]),
        ("Colour", "Hot", [("Colour", ["Red"]), ("Family", ["Hot"])]),
    ],
)
def test_a_work_list_gives_a_steps_family_once(heading, of_step, shown):
    routes = [("Product", "Step", "Machine", "Time", "Family"), ("A", 1, "Oven", 5, of_step)]
    draft = shop_draft("job shop", Jobs=[("Job", heading), ("A", "Red")], Routes=routes)
    result = in_listed_order(replace(draft, family="Colour"))
    columns = listings.work(result.plan, result.schedule).columns
    assert [(it.heading, it.values) for it in columns if it.heading in (heading, "Family")] == shown


def test_the_change_list_gives_the_family_of_each_job_that_is_still_there():
    jobs = broken_down().table("Jobs")
    fewer = broken_down().with_table(replace(jobs, rows=jobs.rows[::2]))
    old, new = in_listed_order(broken_down()), in_listed_order(fewer)
    names, colours, *_ = changes(old.plan, old.schedule, new.plan, new.schedule).columns
    assert dict(zip(names.values, colours.values, strict=True)) == {"B": None, "C": "Blue"}
