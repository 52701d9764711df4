"""An order list with a routing, on two sheets or in two files."""

from datetime import datetime

import openpyxl
import pytest

from core.errors import InputError
from core.sheets.choices import Choices, SheetChoices
from core.sheets.description import describe
from core.sheets.reading import read_draft
from core.sheets.saving import save_workbook
from tests.core.sheets.plant.plants import (
    FOREIGN_ORDERS,
    FOREIGN_ROUTING,
    ORDERS,
    ROUTING,
    STEPS,
    cells,
    plan_of,
    rows_of,
    steps,
)
from tests.files import faults, warned, write_csv, write_xlsx

RATES = "Part,Cut pcs/h,Bend pcs/h,Paint (pcs/min) ; P-1,60,120,2 ; P-2,30,,4"
RATE_STEPS = {
    "S1": [{"Cut": 10}, {"Bend": 5}, {"Paint": 5}],
    "S2": [{"Cut": 40}, {"Paint": 5}],
    "S3": [{"Cut": 5}, {"Bend": 2.5}, {"Paint": 2.5}],
}


@pytest.mark.parametrize("names", [("Week", "Master"), ("Orders", "Routing"), ("Jobs", "Routes")])
@pytest.mark.parametrize("order", [1, -1])
def test_an_order_list_and_a_routing_leave_no_doubt(read, names, order):
    imported = read(**dict([*zip(names, (ORDERS, ROUTING), strict=True)][::order]))
    assert (steps(imported), imported.warnings) == (STEPS, ())
    assert describe(imported.draft) == (
        "3 jobs, 2 machines, minutes, jobs never wait. Kept as notes: Customer."
    )


@pytest.mark.parametrize("order", [1, -1])
def test_two_files_in_either_order(tmp_path, order):
    orders = write_csv(tmp_path / "week 51.csv", rows_of(ORDERS), ";")
    first, second = [orders, write_xlsx(tmp_path / "master.xlsx", rows_of(ROUTING))][::order]
    imported = read_draft(first, routes=[second])
    assert (steps(imported), imported.warnings) == (STEPS, ())


def test_a_second_file_that_cannot_be_read_is_named(tmp_path):
    (tmp_path / "empty.csv").touch()
    with pytest.raises(InputError, match=r"empty\.csv: The file is empty"):
        read_draft(write_csv(tmp_path / "a.csv", rows_of(ORDERS)), routes=[tmp_path / "empty.csv"])


def test_the_manuals_own_sheets_without_a_plan(read):
    routes = (
        "Product,Step,Machine,Time,Rate,Max wait,Needs ; A,1,Mix,5,,,Baker ; A,2,Oven,,30,any,"
        " ; B,1,Oven,7,,,"
    )
    crews = "Crew,Count ; Baker,2"
    alone = read(Routes=routes, Crews=crews)
    assert (steps(alone), alone.warnings) == (
        {"A": [{"Mix": 5}, {"Oven": 2}], "B": [{"Oven": 7}]},
        (),
    )
    imported = read(Routes=routes, Crews=crews, Jobs="Job,Product,Qty ; S1,A,10 ; B,,3")
    assert steps(imported) == {"S1": [{"Mix": 5}, {"Oven": 20}], "B": [{"Oven": 7}]}
    assert (cells(imported, "Crews", "Crew", "Count"), imported.warnings) == (["Baker,2"], ())


def test_part_numbers_as_text_and_as_numbers(read):
    orders = "Order,Part,Qty ; S1,123,2 ; S2,'45.0,1 ; S3,ab-1,1"
    routing = "Part,Op,Machine,Min per piece ; '00123,1,Saw,4 ; 45,1,Saw,5 ; AB-1,1,Saw,6"
    imported = read(A=orders, B=routing)
    assert steps(imported) == {"S1": [{"Saw": 8}], "S2": [{"Saw": 5}], "S3": [{"Saw": 6}]}


def test_part_numbers_that_differ_only_in_zeros_are_not_mixed_up(read):
    routing = "Part,Op,Machine,Min per piece ; '012,1,Saw,4 ; '12,1,Saw,5"
    imported = read(A="Order,Part,Qty ; S1,'012,1 ; S2,12,1", B=routing)
    assert steps(imported) == {"S1": [{"Saw": 4}], "S2": [{"Saw": 5}]}


@pytest.mark.parametrize(
    ("headings", "times"),
    [
        ("Setup (h),Run (s/pc)", "0.5,90"),
        ("Setup (min),Run (h/100 pcs)", "30,2.5"),
        ("Setup (min),Speed (pcs/h)", "30,40"),
        ("Setup (min),Time (min/batch),Time per piece (s)", "20,10,90"),
        ("Setup,Unit,Time per piece,Unit", "0.5,h,90,s"),
    ],
)
def test_set_up_and_run_in_units_of_their_own(read, headings, times):
    imported = read(A="Order,Part,Qty ; S1,P,10", B=f"Part,Op,Machine,{headings} ; P,1,Saw,{times}")
    assert (steps(imported), imported.warnings) == ({"S1": [{"Saw": 45}]}, ())


def test_a_plain_time_beside_quantities_is_questioned(read):
    sheets = {"A": "Order,Part,Qty ; S1,P,10", "B": "Part,Op,Machine,Duration ; P,1,Saw,3"}
    assert steps(read(**sheets)) == {"S1": [{"Saw": 3}]}
    assert warned(read(**sheets), "B!D1", "whole order")
    told = read(Choices(roles={"Duration": "Time per piece"}), **sheets)
    assert (steps(told), told.warnings) == ({"S1": [{"Saw": 30}]}, ())


def test_rates_by_station_with_their_counts(read):
    assert steps(read(Week=ORDERS, Rates=RATES)) == RATE_STEPS
    imported = read(Week=ORDERS, Rates=RATES, Shop="Station,Number of stations ; Cut,2 ; Bend,1")
    assert (plan_of(imported).machines, imported.warnings) == (
        ("Cut#1", "Cut#2", "Bend", "Paint"),
        (),
    )


def test_counts_under_unknown_headings_are_questioned(read):
    imported = read(Week=ORDERS, Rates=RATES, List3="Stanice,Kolik ; Cut,2 ; Bend,1")
    assert cells(imported, "Machines", "Machine", "Copies") == ["Cut,2", "Bend,1"]
    assert warned(imported, "List3!B1", "Copies")


def test_one_column_said_to_hold_rates_speaks_for_its_neighbours(read):
    rates = "Díl,Řez,Ohyb ; P-1,60,120 ; P-2,30,"
    told = Choices(sheets={"B": SheetChoices(roles={"Řez": "rates"})})
    imported = read(told, A=FOREIGN_ORDERS, B=rates)
    assert steps(imported)["S1"] == [{"Řez": 10}, {"Ohyb": 5}]
    assert warned(imported, "“Ohyb”", "not known")


def test_a_choice_of_machines_with_their_own_speeds(read):
    speeds = (
        "Product,Process,Machine,Line speed ; P-1,Print,P1,60 ; P-1,Print,P2,120"
        " ; P-1,Slit,S1,200 ; P-2,Slit,S1,100"
    )
    imported = read(A=ORDERS, B=speeds)
    assert steps(imported)["S1"] == [{"P1": 10, "P2": 5}, {"S1": 3}]
    assert steps(imported)["S2"] == [{"S1": 12}]
    assert len(imported.warnings) == 1
    assert warned(imported, "B!D1", "pieces an hour")


def test_queue_times_in_the_routing(read):
    routing = (
        "Flow,Seq,Stage,Time (min),Max queue time (h),Min queue time (min)"
        " ; F1,1,Etch,10,, ; F1,2,Bake,20,2,5"
    )
    imported = read(Lots="Lot,Flow ; L1,F1 ; L2,F1", Flows=routing)
    assert steps(imported)["L2"] == [{"Etch": 10}, {"Bake": 20}]
    assert cells(imported, "Routes", "Min wait", "Max wait") == [",", "5,2 h"]
    assert imported.warnings == ()


def test_queue_times_on_a_sheet_of_their_own(read):
    limits = "Flow,Seq,Stage,Max queue time,Min queue time ; P-1,20,Mill,30,5 ; P-1,70,Mill,9,"
    imported = read(A=ORDERS, B=ROUTING, C=limits)
    assert cells(imported, "Routes", "Min wait", "Max wait")[:3] == [",", "5,30", ","]
    assert steps(imported) == STEPS
    assert imported.warnings == ("C!D3: No route has this step, so the row has no effect.",)


@pytest.mark.parametrize("name", ["Changeovers", "Sheet3"])
@pytest.mark.parametrize(
    "table",
    [
        "from_sku,to_sku,changeover_min ; P-1,P-2,7 ; P-2,P-1,9",
        "to_sku,from_sku,changeover_min ; P-2,P-1,7 ; P-1,P-2,9",
        "From/To,P-1,P-2 ; P-1,,7 ; P-2,9,",
    ],
)
def test_changeovers_between_products(read, name, table):
    imported = read(A=ORDERS, B=ROUTING, **{name: table})
    found = cells(imported, "Changeovers", "From family", "To family", "Time")
    assert (found, imported.warnings) == (["P-1,P-2,7", "P-2,P-1,9"], ())


def test_changeovers_under_unknown_headings_are_questioned(read):
    imported = read(A=ORDERS, B=ROUTING, C="Odkud,Kam,Doba ; P-1,P-2,7")
    assert cells(imported, "Changeovers", "From family", "To family", "Time") == ["P-1,P-2,7"]
    assert warned(imported, "C!A1", "From family")


def test_priority_as_words_is_weight(read):
    orders = "Order,Part no,Qty,Priority ; S1,P-1,10,HIGH ; S2,P-2,20,low ; S3,P-1,5,P3"
    imported = read(A=orders, B=ROUTING)
    assert cells(imported, "Jobs", "Weight") == ["2", "0.5", "1"]
    assert [each[:30] for each in imported.warnings] == ["A!D1: “Priority” was read as W"]


def test_priority_as_numbers_needs_to_be_told(read):
    orders = "Order,Part no,Qty,Priority ; S1,P-1,10,1 ; S2,P-2,20,3"
    assert cells(read(A=orders, B=ROUTING), "Jobs", "Weight") == ["", ""]
    assert warned(read(A=orders, B=ROUTING), "A!D1", "no effect")
    told = read(Choices(roles={"Priority": "Priority"}), A=orders, B=ROUTING)
    assert cells(told, "Jobs", "Weight") == ["4", "1"]


def test_orders_without_a_route_are_one_fault_and_can_be_left_out(read):
    orders = ORDERS.replace(" ; S2", " ; X1,Ames,Q-7,1 ; X2,Ames,Q-8,1 ; S2")
    imported = read(A=orders, B=ROUTING)
    assert list(faults(imported)) == ["A!C3"]
    assert "X1 (Q-7), X2 (Q-8)" in imported.unrouted.cause
    rest = read(Choices(skip_unrouted=True), A=orders, B=ROUTING)
    assert steps(rest) == STEPS
    assert warned(rest, "X1 (Q-7), X2 (Q-8)", "left out")
    faulty = read(Choices(skip_unrouted=True), A=orders.replace(",20", ",many"), B=ROUTING)
    assert list(faults(faulty)) == ["A!D5"]


def test_faults_lead_to_their_cells_on_either_sheet(read):
    routing = ROUTING.replace("Mill,8,2", "Mill,soon,2").replace("Saw,0,3", "Saw,0,-3")
    imported = read(A=ORDERS.replace(",20", ",?"), B=routing)
    assert list(faults(imported)) == ["A!D3", "B!D3", "B!E5"]


def test_an_order_for_several_products(read):
    imported = read(A="Order,Part no,Qty ; S1,P-1,10 ; S1,P-2,20", B=ROUTING)
    assert steps(imported) == {"S1 P-1": STEPS["S1"], "S1 P-2": STEPS["S2"]}
    unnamed = read(A="Part no,Qty ; P-1,10 ; P-1,5 ; P-2,20", B=ROUTING)
    assert steps(unnamed) == {"P-1 (1)": STEPS["S1"], "P-1 (2)": STEPS["S3"], "P-2": STEPS["S2"]}


def test_operations_listed_by_order(read):
    operations = "Order,Op,Machine,Time (min/order) ; S1,1,Saw,5 ; S1,2,Mill,6 ; S2,1,Saw,7"
    imported = read(A="Order,Part no,Due ; S2,P-1,50 ; S1,P-1,60", B=operations)
    assert steps(imported) == {"S2": [{"Saw": 7}], "S1": [{"Saw": 5}, {"Mill": 6}]}
    assert (cells(imported, "Jobs", "Due"), imported.warnings) == (["50", "60"], ())


def test_titles_totals_and_products_named_once(read):
    routing = (
        "Routings ;  ; Part no,Op,Work centre,Setup,Run per piece ; P-1"
        " ; ,10,Saw,5,1 ; ,20,Mill,8,2 ; P-2,10,Mill,4,0.5 ; ,20,Saw,0,3"
    )
    imported = read(A=f"Week 51 ; {ORDERS} ; Total,,,35", B=routing)
    assert steps(imported) == STEPS
    assert warned(imported, "A!A6", "left out")


def test_unknown_headings_are_told_by_their_cells_and_never_silently(read):
    imported = read(List1=FOREIGN_ROUTING, List2=FOREIGN_ORDERS)
    assert imported.holdings == {"List1": "Routes", "List2": "Jobs"}
    for place, role in {
        "1!A": "Product",
        "1!B": "Step",
        "1!C": "Machine",
        "2!A": "Job",
        "2!C": "Product",
    }.items():
        assert warned(imported, f"List{place}1", f"read as {role}")
    assert "hold this: Time" in faults(imported)["List1"]
    assert not imported.can_open
    roles = {"Příprava": "Setup", "E": "Time per piece"}
    told = read(
        Choices(sheets={"Routes": SheetChoices(roles=roles)}),
        List1=FOREIGN_ROUTING,
        List2=FOREIGN_ORDERS,
    )
    assert steps(told) == STEPS
    assert warned(told, "List2!D1", "read as Qty")


def test_no_quantity_is_picked_from_several(read):
    imported = read(A="Order,Part no,Počet,Sklad ; S1,P-1,10,3", B=ROUTING)
    assert "Počet, Sklad" in faults(imported)["A!C1"]


def test_a_lone_column_of_dates_may_be_due(read):
    start = Choices(start=datetime(2027, 3, 1))
    imported = read(start, A="Order,Part no,Qty,Lhůta ; S1,P-1,10,2027-03-02", B=ROUTING)
    assert cells(imported, "Jobs", "Due") == ["2027-03-02"]
    assert warned(imported, "A!D1", "read as Due")
    ordered = read(start, A="Order,Part no,Qty,Order date ; S1,P-1,10,2027-02-02", B=ROUTING)
    assert cells(ordered, "Jobs", "Due") == [""]
    assert warned(ordered, "A!D1", "no effect")


def test_a_line_beside_a_list_of_the_same_jobs_stays_a_line(read):
    imported = read(A="Job,M1,M2 ; J1,3,4 ; J2,5,6", B="Job,Customer,Due ; J1,Ames,9 ; J2,Birk,8")
    assert imported.draft.shop == "no-wait line"
    assert warned(imported, "B: ", "not read")


def test_sheets_can_be_left_out_or_pointed_at(read):
    sheets = {"Old": ORDERS.replace("S1", "S0"), "New": ORDERS, "Master": ROUTING}
    assert warned(read(**sheets), "New: ", "not read")
    assert steps(read(Choices(sheet="New"), **sheets)) == STEPS
    imported = read(Choices(sheets={"Old": SheetChoices("ignore")}), **sheets)
    assert (steps(imported), imported.warnings) == (STEPS, ())
    with pytest.raises(InputError, match="no sheet “Older”"):
        read(Choices(sheets={"Older": SheetChoices("ignore")}), **sheets)


@pytest.mark.parametrize("text", ["", "n/a"])
def test_an_order_without_a_quantity_is_questioned(read, text):
    imported = read(A=ORDERS.replace(",20", f",{text}"), B=ROUTING)
    assert steps(imported)["S2"] == [{"Mill": 4.5}, {"Saw": 3}]
    assert warned(imported, "A!D3", "one piece")


def test_a_list_in_which_no_order_has_a_route_is_still_the_orders(read):
    assert "S1 (Z)" in faults(read(A="Order,Part no,Qty ; S1,Z,10", B=ROUTING))["A!B2"]


def test_a_plant_is_saved_whole_and_can_be_edited_elsewhere(read, tmp_path):
    draft, path = read(A=ORDERS, B=ROUTING).draft, tmp_path / "saved.xlsx"
    save_workbook(path, draft)
    assert read_draft(path).draft == draft
    workbook = openpyxl.load_workbook(path)
    workbook["Jobs"]["C2"] = 20
    workbook.save(path)
    edited = read_draft(path)
    assert (steps(edited), edited.warnings) == (STEPS | {"S1": [{"Saw": 25}, {"Mill": 48}]}, ())


@pytest.mark.parametrize("unit", ["pcs", "-"])
def test_a_row_of_units_is_no_order(read, unit):
    assert steps(read(A=ORDERS.replace(" ; S1", f" ; ,,,{unit} ; S1"), B=ROUTING)) == STEPS


def test_an_empty_order_list_is_questioned(read):
    assert warned(read(Orders="Order,Part no,Qty", Routes=ROUTING), "Orders: ", "no orders")
