from core.model.checker import completions
from core.model.plan import Delivery, Note
from core.shops.catalog import build_plan
from core.solve import solve, time_sequence
from tests.shops import draft, faults

JOBS = ("Order", "Job", "Time", "Site")
TWO_SITES = [("Machine", "Site"), ("N1", "North"), ("S1", "South"), ("N2", "North")]


def sheets(*rows, headers=JOBS, objective=None, **tables):
    tables.setdefault("Machines", TWO_SITES)
    return draft("customer orders", objective, Jobs=[headers, *rows], **tables)


def test_a_job_with_two_rows_runs_at_both_sites_at_once_and_waits_for_transport():
    rows = [("A", "Desk", 4, "North", "oak"), ("A", "Desk", 3, "South", "steel")]
    sites = [("Site", "Transport"), ("South", 2)]
    plan = build_plan(sheets(*rows, headers=(*JOBS, "Material"), Sites=sites))
    result = solve(plan)
    assert plan.jobs == ("Desk",)
    assert plan.notes == (Note("Material", ("oak; steel",)),)
    assert list(result.schedule) == [(0, 0, 0, 4), (0, 1, 0, 3)]
    assert result.value == 5


def test_job_names_may_repeat_across_orders():
    rows = [("A", "Lid"), ("B", "Lid"), ("B", "Box"), ("C", "A/Lid")]
    plan = build_plan(sheets(*((*row, 1, "South") for row in rows)))
    assert plan.jobs == ("A/Lid'", "B/Lid", "Box", "A/Lid")
    result = time_sequence(plan, ["Box", "A/Lid", "B/Lid", "A/Lid'"])
    assert completions(plan, result.schedule) == [4, 3, 2]


def test_an_order_without_a_row_has_no_due_date_and_weighs_one():
    rows = [("A", "a", 1, "North"), ("B", "b", 1, "North"), ("A", "c", 1, "South")]
    plan = build_plan(sheets(*rows, Orders=[("Order", "Due", "Weight"), ("B", 7, 1.5)]))
    assert plan.deliveries == (Delivery("A", (0, 2), None, 2), Delivery("B", (1,), 7, 3))
    assert plan.weight_scale == 2


def test_with_one_site_jobs_need_not_name_it():
    machines = [("Machine", "Site"), ("M1", "Here")]
    plan = build_plan(sheets(("A", "a", 1, ""), ("A", "b", 2, "Here"), Machines=machines))
    assert solve(plan).value == 3
    twice = sheets(("A", "a", 1, ""), ("A", "a", 2, "Here"), Machines=machines)
    assert faults(twice) == {"Jobs, row 2, Job": "An earlier row has this job at the same site."}


def test_every_fault_is_reported_at_its_cell():
    faulty = sheets(
        ("A", "a", 0, "North"),
        ("A", "b", 1, "West"),
        ("A", "c", 1, ""),
        ("A", "a", 1, "North"),
        Machines=[*TWO_SITES, ("X", "")],
        Orders=[("Order", "Due"), ("a", 3)],
        Sites=[("Site", "Transport"), ("East", 1)],
    )
    assert set(faults(faulty)) == {
        "Jobs, row 1, Time",
        "Jobs, row 2, Site",
        "Jobs, row 3, Site",
        "Jobs, row 4, Job",
        "Machines, row 4, Site",
        "Orders, row 1, Order",
        "Sites, row 1, Site",
    }
