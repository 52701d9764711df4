import pytest

from core.shops.catalog import SHOPS, build_plan, empty_draft
from core.tables.draft import Header, Table
from schedgui.editor.names import rename_column, type_into_cell
from tests.drafts import shop_draft


def with_tables(draft, **tables):
    for name, (headings, *rows) in tables.items():
        draft = draft.with_table(Table(name, tuple(map(Header, headings)), tuple(rows)))
    return draft


def column(draft, table, position=0):
    return [row[position] for row in draft.table(table).rows]


def line_with_rules(draft):
    return with_tables(
        draft,
        Machines=[("Machine", "Copies"), ("M1", "2")],
        Downtime=[("Machine", "From", "To"), ("M1#2", "1", "2"), ("M2", "1", "2"), ("", "3", "4")],
    )


def orders():
    return with_tables(
        empty_draft(SHOPS["customer orders"]),
        Jobs=[("Order", "Job", "Time"), ("A", "a1", "1"), ("A", "a2", "1"), ("B", "b1", "1")],
        Machines=[("Machine",), ("M1",)],
        Orders=[("Order", "Due"), ("A", "5"), ("B", "6")],
    )


def test_a_machine_of_the_line_is_renamed_in_every_table(draft):
    renamed = rename_column(line_with_rules(draft), "Jobs", 1, "Oven")
    assert column(renamed, "Machines") == ["Oven"]
    assert column(renamed, "Downtime") == ["Oven#2", "M2", ""]
    assert build_plan(renamed).machines[:2] == ("Oven#1", "Oven#2")


def test_pointing_a_rule_at_another_machine_renames_nothing(draft):
    edited = type_into_cell(line_with_rules(draft), "Machines", (0, 0), "M9")
    assert edited.table("Jobs") == draft.table("Jobs")
    assert column(edited, "Downtime")[0] == "M1#2"


def test_only_whole_names_in_a_list_are_renamed():
    draft = with_tables(
        empty_draft(SHOPS["graded machines"]),
        Jobs=[("Job", "Time", "Allowed machines"), ("J1", "1", "A10, A1"), ("J2", "1", "A10")],
        Machines=[("Machine",), ("A1",), ("A10",)],
    )
    renamed = type_into_cell(draft, "Machines", (0, 0), "Lathe")
    assert column(renamed, "Jobs", 2) == ["A10, Lathe", "A10"]


def test_an_order_is_renamed_in_its_jobs():
    assert column(type_into_cell(orders(), "Orders", (0, 0), "X"), "Jobs") == ["X", "X", "B"]


def test_an_order_is_renamed_with_its_only_job_but_not_with_one_of_several():
    assert column(type_into_cell(orders(), "Jobs", (2, 0), "X"), "Orders") == ["A", "X"]
    split = type_into_cell(orders(), "Jobs", (0, 0), "X")
    assert (column(split, "Jobs"), column(split, "Orders")) == (["X", "A", "B"], ["A", "B"])


def test_a_name_in_use_merges_nothing():
    assert column(type_into_cell(orders(), "Orders", (0, 0), "B"), "Jobs") == ["A", "A", "B"]


@pytest.mark.parametrize(
    ("jobs", "table", "old", "new"),
    [
        ("Job,Product,Qty,Load size | S,P,4,2", "Jobs", "S/", "T/"),
        ("Job", "Routes", "P", "T"),
    ],
)
def test_pins_and_progress_follow_a_renamed_job(jobs, table, old, new):
    first, second = ("S/1", "S/2") if table == "Jobs" else ("P", "P")
    draft = shop_draft(
        "job shop",
        routes="Product,Step,Machine,Time | P,1,X,5",
        jobs=jobs,
        pins=f"Job,Pinned start | {second},20",
        progress=f"Job,Actual start | {first},3",
        begun=f"Job,Step,Machine,Planned start,Planned finish | {first},1,X,0,5",
    )
    renamed = type_into_cell(draft, table, (0, 0), "T")
    named = [renamed.table(each).rows[0][0] for each in ("Pins", "Progress", "Begun")]
    assert named == [name.replace(old, new) for name in (second, first, first)]
    assert type_into_cell(draft, "Progress", (0, 0), "Z").table("Begun") == draft.table("Begun")
