"""Routes without an order list: a flat export, a lone list of operations, and matrices."""

from datetime import datetime

import pytest

from core.sheets.choices import Choices
from tests.core.sheets.plant.plants import cells, makespan, steps
from tests.files import faults, warned

FLAT = (
    "Order,Model,Op no,Op name,Assigned machine,Time (h),Due,Arrival"
    " ; S1,A,10,Cut,Saw,1,8,0 ; S1,A,20,Face,Mill,2,8,0"
    " ; S2,B,10,Face,Mill,1.5,9,1 ; S2,B,20,Cut,Saw,0.5,9,1"
    " ; S3,A,10,Cut,Saw,1,12,2 ; S3,A,20,Face,Mill,2,12,2"
)
TIMES = "Time,O1,O2,O3 ; J1,29,70,9 ; J2,40,90,75 ; J3,91,85,30"
ORDER = "order,O1,O2,O3 ; J1,1,2,3 ; J3,2,3,1 ; J2,3,1,2"


def test_a_flat_export(read):
    imported = read(Export=FLAT)
    assert (imported.draft.unit, imported.warnings) == ("hours", ())
    assert steps(imported)["S2"] == [{"Mill": 1.5}, {"Saw": 0.5}]
    jobs = cells(imported, "Jobs", "Job", "Product", "Due", "Ready")
    assert jobs == ["S1,A,8,0", "S2,B,9,1", "S3,A,12,2"]
    routes = cells(imported, "Routes", "Product", "Step name")
    assert routes == ["A,Cut", "A,Face", "B,Face", "B,Cut"]


def test_orders_of_one_product_with_times_of_their_own(read):
    imported = read(Export=FLAT.replace("Mill,2,12", "Mill,3,12"))
    assert (steps(imported)["S1"][1], steps(imported)["S3"][1]) == ({"Mill": 2}, {"Mill": 3})
    assert cells(imported, "Jobs", "Family") == ["A", "B", "A"]


def test_repeats_that_disagree_are_faults(read):
    table = FLAT.replace("Mill,2,8,0", "Mill,2,7,0").replace("S2,B,20", "S2,C,20")
    assert faults(read(Export=table)) == {
        "Export!G3": "S1 can have only one Due, but its rows say 8, 7.",
        "Export!B5": "S2 can have only one Product, but its rows say B, C.",
    }


def test_dates_of_arrival_wait_for_a_start(read):
    table = "Job,Step,Machine,Time,Arrival ; A,1,X,1,2027-03-02 ; A,1,Y,2,2027-03-02"
    assert warned(read(A=table), "“Arrival”", "Start")
    assert not read(A=table).faults
    imported = read(Choices(start=datetime(2027, 3, 1)), A=table)
    assert (cells(imported, "Jobs", "Ready"), imported.warnings) == (["2027-03-02"], ())


@pytest.mark.parametrize(
    "table",
    [
        "Job,Step,Machine,Time ; A,1,Saw,15 ; A,2,Mill 1,100 ; A,2,Mill 2,100"
        " ; B,1,Saw,15 ; B,2,Mill 1,100 ; B,2,Mill 2,100",
        "Työ,Vaihe,Kone,Kesto ; A,1,Saw,15 ; A,2,Mill 1,100 ; A,2,Mill 2,100"
        " ; B,1,Saw,15 ; B,2,Mill 1,100 ; B,2,Mill 2,100",
        "Job,Process,Machine,Time ; A,Saw,Saw,15 ; A,Mill,Mill 1,100 ; A,Mill,Mill 2,100"
        " ; B,Saw,Saw,15 ; B,Mill,Mill 1,100 ; B,Mill,Mill 2,100",
        "Job,Machine,Time ; A,Saw,15 ; A,Mill 1 / Mill 2,100 ; B,Saw,15 ; B,Mill 1 / Mill 2,100",
    ],
)
def test_a_choice_of_machines(read, table):
    imported = read(A=table)
    assert steps(imported)["B"] == [{"Saw": 15}, {"Mill 1": 100, "Mill 2": 100}]
    assert bool(imported.warnings) == table.startswith("Työ")
    assert makespan(imported, ["A", "B"]) == 130


@pytest.mark.parametrize(
    "header",
    ["Order,Work center,Setup time,Run time,Qty", "Auftrag,Maschine,Rüstzeit,Stückzeit,Menge"],
)
def test_set_up_run_and_quantity(read, header):
    rows = "A,Print,30,0.5,200 ; A,Slit,10,0.2,200 ; B,Print,45,0.5,100 ; B,Slit,10,0.2,100"
    imported = read(A=f"{header} ; {rows}")
    assert steps(imported) == {
        "A": [{"Print": 130}, {"Slit": 50}],
        "B": [{"Print": 95}, {"Slit": 30}],
    }
    assert warned(imported, "“Run time”", "one piece") == header.startswith("Order")
    assert makespan(imported, ["A", "B"]) == 255


def test_a_set_up_without_quantities_is_added(read):
    imported = read(A="Job,Machine,Setup,Time ; A,Cut,7,3 ; A,Weld,4,2")
    assert (steps(imported), imported.warnings) == ({"A": [{"Cut": 10}, {"Weld": 6}]}, ())


@pytest.mark.parametrize(
    ("rows", "shop", "route"),
    [
        ("B,2,Y,4 ; B,1,X,3", "no-wait line", [{"X": 3}, {"Y": 4}]),
        ("B,2,X,4 ; B,1,Y,3", "job shop", [{"Y": 3}, {"X": 4}]),
        ("B,1,X,3 ; B,2,Y,4 ; B,3,X,5", "job shop", [{"X": 3}, {"Y": 4}, {"X": 5}]),
    ],
)
def test_a_lone_table_is_a_line_if_it_fits_one(read, rows, shop, route):
    imported = read(A=f"Job,Step,Machine,Time ; A,1,X,1 ; A,2,Y,2 ; {rows}")
    assert (imported.draft.shop, steps(imported)["B"], imported.warnings) == (shop, route, ())


def test_a_role_that_a_line_lacks_makes_a_job_shop(read):
    table = "Job,Machine,Asetus,Time ; A,Cut,7,3 ; A,Weld,4,2"
    assert steps(read(Choices(roles={"Asetus": "Setup"}), A=table)) == {
        "A": [{"Cut": 10}, {"Weld": 6}]
    }


def test_a_span_of_times_is_a_soak_window(read):
    imported = read(A="Job,Step,Machine,Time,Max wait ; A,1,Dip,8-10 min, ; A,2,Dry,1h,5")
    assert cells(imported, "Routes", "Time", "Max stay") == ["8 min,10 min", "1 h,"]
    assert warned(imported, "A!D2", "Max stay")


def test_a_jobs_value_beside_a_later_step_is_questioned(read):
    imported = read(A="Job,Step,Machine,Time,Ready ; A,1,X,1, ; A,2,Y,2,5 ; A,3,X,1,")
    assert warned(imported, "A!E3", "whole job's Ready")


@pytest.mark.parametrize("order", [1, -1])
@pytest.mark.parametrize("prefix", ["", "M"])
def test_two_matrices(read, order, prefix):
    machines = (
        ORDER.replace(",1", f",{prefix}1").replace(",2", f",{prefix}2").replace(",3", f",{prefix}3")
    )
    imported = read(**dict([("One", machines), ("Two", TIMES)][::order]))
    assert steps(imported)["J2"] == [{f"{prefix}3": 40}, {f"{prefix}1": 90}, {f"{prefix}2": 75}]
    assert imported.warnings == ()


def test_two_matrices_on_one_sheet(read):
    imported = read(A=f"{TIMES} ;  ; {ORDER}")
    assert (steps(imported)["J3"], imported.warnings) == ([{"2": 91}, {"3": 85}, {"1": 30}], ())


def test_matrices_of_routes_that_return_or_end_early(read):
    imported = read(
        Machine_order="Job,O1,O2,O3 ; J1,1,2,1 ; J2,2,1,", Times="Job,O1,O2,O3 ; J1,5,6,7 ; J2,8,9,"
    )
    assert steps(imported) == {"J1": [{"1": 5}, {"2": 6}, {"1": 7}], "J2": [{"2": 8}, {"1": 9}]}


def test_a_machine_beside_each_time(read):
    imported = read(A="Job,Machine 1,Time 1,Machine 2,Time 2 ; A,X,10,Y,20 ; B,Y,30,,")
    assert (steps(imported), imported.warnings) == (
        {"A": [{"X": 10}, {"Y": 20}], "B": [{"Y": 30}]},
        (),
    )


def test_changeovers_beside_each_jobs_time(read):
    imported = read(A="Job,Time,Due,J1,J2,J3 ; J1,5,9,0,1,2 ; J2,6,9,3,0,0 ; J3,7,30,4,5,0")
    assert steps(imported) == {"J1": [{"Time": 5}], "J2": [{"Time": 6}], "J3": [{"Time": 7}]}
    assert imported.warnings == ()
    assert makespan(imported, ["J2", "J1", "J3"]) == 18 + 3 + 2
