import json
from pathlib import Path

import pytest

from tests.core.sheets.plant.plants import FOREIGN_ORDERS, FOREIGN_ROUTING, ORDERS, ROUTING, rows_of
from tests.files import write_csv, write_xlsx

SOLVE = "solve --sequence S1,S2,S3 --json"


def value(outcome):
    assert outcome.status == 0, outcome.err
    return json.loads(outcome.out)["value"]


@pytest.fixture
def known(schedgui, folder):
    """The makespan of the plant under headings that are all known."""
    write_csv(folder / "orders.csv", rows_of(ORDERS))
    write_csv(folder / "routing.csv", rows_of(ROUTING))
    outcome = schedgui(f"{SOLVE} orders.csv --routes routing.csv")
    assert outcome.err == ""
    return value(outcome)


def test_routes_from_a_second_file(schedgui, known):
    # S2 mills before S1 does and then saws for 60; S3 saws after that, and mills for 18.
    assert known == 15 + 60 + 10 + 18
    assert value(schedgui(f"{SOLVE} orders.csv --routes routing.csv --waiting any")) <= known
    assert "soon" in schedgui(f"{SOLVE} orders.csv --routes routing.csv --waiting soon").err


@pytest.mark.parametrize("prefix", ["", "B!", "routes!"])
def test_roles_for_either_sheet(schedgui, folder, known, prefix):
    write_xlsx(folder / "a.xlsx", A=rows_of(FOREIGN_ORDERS), B=rows_of(FOREIGN_ROUTING))
    assert "No column is known to hold this: Time" in schedgui(f"{SOLVE} a.xlsx").err
    roles = f"--role={prefix}Příprava=setup", f"--role={prefix}Kusový=Time per piece"
    assert value(schedgui(f"{SOLVE} a.xlsx --table b=routes", *roles)) == known


def test_a_table_that_there_is_not(schedgui, known):
    assert "Choose from Jobs, Routes" in schedgui(f"{SOLVE} orders.csv --table orders=Lunch").err


def test_orders_without_a_route(schedgui, folder, known):
    write_csv(folder / "orders.csv", rows_of(f"{ORDERS} ; X1,Ames,Q-7,1"))
    refused = schedgui(f"{SOLVE} orders.csv --routes routing.csv")
    assert refused.status
    assert all(part in refused.err for part in ("X1 (Q-7)", "--skip-unrouted"))
    outcome = schedgui(f"{SOLVE} orders.csv --routes routing.csv --skip-unrouted")
    assert (value(outcome), "X1 (Q-7)" in outcome.err) == (known, True)


@pytest.mark.parametrize("mark", ["n/a", "-", "x"])
@pytest.mark.parametrize("headings", ["Job,Product,Qty", "Order no,Part,Quantity"])
def test_a_quantity_that_is_no_number_is_questioned(schedgui, headings, mark):
    Path("list.csv").write_text(f"{headings}\nS1,Lid,10\nS2,Lid,{mark}\nS3,Lid,4\n")
    Path("ways.csv").write_text("Product,Step,Machine,Time per piece\nLid,10,Saw,2\n")
    outcome = schedgui("solve list.csv --routes ways.csv --sequence S1,S2,S3")
    assert f"“{mark}” is no number, and counts as 1." in outcome.err
