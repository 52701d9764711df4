"""Tables with a row for each operation, and the shapes that a line cannot hold."""

import pytest

from core.sheets.reading import read_draft
from tests.core.sheets.reading.test_evidence import read
from tests.files import assert_clean, faults, read_rows, times, warned, write_xlsx

ROWS = [
    ["A", 20, "Fräse", 20],
    ["A", 10, "Säge", 30],
    ["B", 10, "Säge", 15],
    ["B", 20, "Fräse", 40],
]
LINE = {"A": {"Säge": 30, "Fräse": 20}, "B": {"Säge": 15, "Fräse": 40}}
ROUTES = [["order", "O1", "O2", "O3"], ["J1", 1, 2, 3], ["J2", 3, 1, 2], ["J3", 2, 3, 1]]


@pytest.mark.parametrize(
    "header",
    [
        ["Auftrag", "Vorgang", "Arbeitsplatz", "Dauer (min)"],
        ["Order", "Op no", "Assigned machine", "Run time"],
        ["Job", "Stage", "Machine", "Time"],
        ["Job", "Step", "M/C", "Minutes"],
        ["Pedido", "Operación", "Máquina", "Tiempo"],
        ["주문", "공정", "설비", "시간"],
    ],
)
def test_known_headings_raise_no_question(header):
    assert_clean(read_rows([header, *ROWS]), LINE)


@pytest.mark.parametrize(
    "header",
    [
        ["Tilaus", "Vaihe", "Kone", "Kesto"],
        ["Order", "Operation", "Where", "Duration"],
        ["Job", "Vaihe", "Machine", "Kesto"],
    ],
)
@pytest.mark.parametrize("order", [(0, 1, 2, 3), (0, 2, 3, 1), (2, 0, 1, 3)])
def test_the_shape_tells_in_any_language(header, order):
    imported = read_rows([[row[at] for at in order] for row in [header, *ROWS]])
    assert [list(route.items()) for route in times(imported).values()] == [
        list(route.items()) for route in LINE.values()
    ]
    assert warned(imported, f"“{header[0]}”, “{header[2]}” and “{header[3]}” were read as job")


def test_steps_are_not_machines():
    table = "Order,Operation,Work Ctr,Duration ; A,10,Saw,30 ; A,20,Mill,20 ; B,10,Mill,40"
    imported = read(f"{table} ; B,20,Paint,10")
    assert_clean(imported, {"A": {"Saw": 30, "Mill": 20}, "B": {"Mill": 40, "Paint": 10}})
    assert warned(read("Job,Step,Time ; A,10,5 ; A,20,6"), "“Step”", "read as job, machine")


def test_numbered_machines_beside_numbered_steps():
    imported = read("Job,Operation,Kone,Time ; A,10,100,3 ; A,20,200,4 ; B,10,200,1")
    assert times(imported) == {"A": {"100": 3, "200": 4}, "B": {"200": 1}}
    assert warned(imported, "“Kone”")


def test_named_steps_are_machines_where_nothing_else_is():
    imported = read("Job,Operation,Time ; A,Cut,3 ; A,Weld,4 ; B,Cut,1")
    assert_clean(imported, {"A": {"Cut": 3, "Weld": 4}, "B": {"Cut": 1}})


def test_an_unknown_heading_of_times_is_named():
    assert warned(read("Job,Machine,Tunnit ; A,Cut,6 ; A,Weld,3"), "“Tunnit”")


def test_steps_may_have_a_prefix():
    imported = read("Job,Op,Machine,Time ; A,OP100,Weld,2 ; A,OP20,Cut,1")
    assert_clean(imported, {"A": {"Cut": 1, "Weld": 2}})


def test_a_table_of_jobs_with_recurring_notes_is_not_long():
    table = "Asiakas,Väri,Työ,Sahaus ; X,red,A,5 ; X,blue,B,6 ; Y,red,C,7 ; Y,blue,D,8"
    assert list(times(read(table))) == list("ABCD")


@pytest.mark.parametrize("spelling", ["cut 1", "CUT1", "Cut-1", "Cut 01", "Cut 1.", "Ｃｕｔ  1"])
def test_spellings_of_one_machine(spelling):
    imported = read(f"Job,Machine,Time ; A,Cut 1,30 ; A,Weld,20 ; B,{spelling},15 ; B,Weld,10")
    assert_clean(imported, {"A": {"Cut 1": 30, "Weld": 20}, "B": {"Cut 1": 15, "Weld": 10}})


def test_slips_in_names_are_asked_about():
    table = "Job,Machine,Time ; A,Cut,3 ; A,Weld,2 ; B,Cut,1 ; {}"
    assert warned(read(table.format("B,Wled,1")), "B5", "Did you mean Weld?")
    assert warned(read(table.format("b,Weld,1")), "A5", "the job “B”")
    assert read("Job,Machine,Time ; A,Oven A,3 ; B,Oven B,2").warnings == ()


@pytest.mark.parametrize("heading", ["Hours", "Run hrs", "Stunden", "工時(小時)", "Time (H)"])
def test_the_heading_is_the_unit(heading):
    imported = read(f"Job,Machine,{heading} ; A,Cut,1.5 ; A,Weld,0.5 ; B,Cut,2 ; B,Weld,1")
    assert_clean(imported, {"A": {"Cut": 1.5, "Weld": 0.5}, "B": {"Cut": 2, "Weld": 1}})
    assert imported.draft.unit == "hours"


def test_a_unit_in_each_row():
    imported = read("Job,Machine,Time,Yksikkö ; A,Cut,30,min ; A,Cure,2,d")
    assert_clean(imported, {"A": {"Cut": 30, "Cure": 2880}})


@pytest.mark.parametrize("heading", ["Qty", "Asetus"])
def test_other_numbers_are_never_silently_a_note(heading):
    imported = read(f"Job,Machine,{heading},Time ; A,Cut,7,3 ; A,Weld,4,2")
    assert times(imported) == {"A": {"Cut": 3, "Weld": 2}}
    assert warned(imported, f"C1: “{heading}”")


def test_a_quantity_in_a_jobs_first_row():
    imported = read("Job,Qty,Machine,Min per piece ; A,10,Cut,3 ; A,,Weld,2")
    assert times(imported) == {"A": {"Cut": 30, "Weld": 20}}


@pytest.mark.parametrize(
    ("table", "place", "cause"),
    [
        ("Job,Step,Machine,Time ; A,2,Mill 1,100 ; A,2,Mill 2,100", "C3", "choice of machines"),
        ("Job,Machine,Time ; A,Saw,15 ; A,Mill 1 / Mill 2,100", "B3", "choice of machines"),
        ("Job,Machine,Setup,Run time,Qty ; A,Print,30,0.5,200 ; A,Slit,9,1,200", "C1", "Qty"),
        ("Job,Machine 1,Time 1,Machine 2,Time 2 ; A,2,10,1,20 ; B,1,30,2,40", "B1", "routes"),
    ],
)
def test_a_workbook_that_asks_for_a_line_is_told_of_the_job_shop(tmp_path, table, place, cause):
    rows = [row.split(",") for row in table.split(" ; ")]
    path = write_xlsx(tmp_path / "a.xlsx", Plan=[["Shop", "no-wait line"]], Jobs=rows)
    fault = faults(read_draft(path))[f"Jobs!{place}"]
    assert cause in fault
    assert "job shop" in fault


def test_no_time_is_picked_from_many():
    imported = read("Job,Machine,Plan time,Set time,Open time ; A,Cut,1,2,3 ; A,Weld,4,5,6")
    assert "No column is known to hold this: Time" in str(imported.faults[0])


def test_machine_numbers_alone_are_questioned():
    assert warned(read_rows(ROUTES), "routes of their own")


def test_priorities_and_arrivals_hold_on_a_line_too():
    imported = read("Job,Machine,Time,Priority,Arrival ; A,Cut,3,HIGH,5 ; A,Weld,2,HIGH,5")
    jobs = imported.draft.table("Jobs")
    assert (jobs.cells("Weight"), jobs.cells("Ready")) == (["2"], ["5"])
    assert times(imported) == {"A": {"Cut": 3, "Weld": 2}}
