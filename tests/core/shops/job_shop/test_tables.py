"""What the job shop's cells mean, and what is said of faulty ones."""

from fractions import Fraction

import pytest

from core.shops.catalog import build_plan
from core.shops.review import remedied, review
from tests.core.shops.job_shop.helpers import STEPS, job_shop

ONE = f"{STEPS} | A,1,X,1 | B,1,X,1"
LONG = STEPS + "".join(f" | A,{step},X,1" for step in range(20))
FAULTS = [
    ("Routes, row 1, Step", "not a step's number", {"routes": f"{STEPS} | A,cut,X,1"}),
    ("Routes, row 2, Step", "same machine", {"routes": f"{STEPS} | A,1,X,1 | A,01,x,2"}),
    ("Routes, row 1, Time", "needs a Time", {"routes": f"{STEPS} | A,1,X,"}),
    ("Routes, row 1, Product", "takes time", {"routes": f"{STEPS} | A,1,X,0"}),
    ("Routes, row 1, Min wait", "not a number", {"routes": f"{STEPS},Min wait | A,1,X,1,any"}),
    ("Routes, row 1, Max wait", "less", {"routes": f"{STEPS},Min wait,Max wait | A,1,X,1,5,4"}),
    ("Routes, row 1, Max stay", "takes 3 for A", {"routes": f"{STEPS},Max stay | A,1,X,3,2"}),
    ("Routes, row 1, Rate", "too large", {"routes": f"{STEPS},Rate | A,1,X,1,1e-20"}),
    ("Routes, row 1, Needs", "no “Jig”", {"routes": f"{STEPS},Needs | A,1,X,1,2 Jig"}),
    (
        "Routes, row 1, Needs",
        "only 1",
        {"routes": f"{STEPS},Needs | A,1,X,1,Jig x2", "crews": "Crew | Jig"},
    ),
    ("Crews, row 1, Crew", "already a machine", {"crews": "Crew | x"}),
    ("Crews, row 1, Count", "at most", {"crews": "Crew,Count | Jig,1000000"}),
    (
        "Crews, row 101, Crew",
        "at most",
        {"crews": "Crew" + "".join(map(" | c{}".format, range(101)))},
    ),
    ("Jobs, row 1, After", "no job “C”", {"jobs": 'Job,After | A,"B, C" | B'}),
    ("Jobs, row 1, After", "itself", {"jobs": "Job,After | A,A"}),
    ("Jobs, row 1, Load size", "20,000 jobs", {"jobs": "Job,Qty,Load size | A,1e25,0.001"}),
    ("Jobs", "200,000", {"jobs": "Job,Qty,Load size | A,15000,1", "routes": LONG}),
    ("Jobs, row 2, After", "pairs", {"jobs": "Job,Qty,Load size,After | A,999,1 | B,999,1,A"}),
    ("Jobs, row 2, Job", "A load of A", {"jobs": "Job,Product,Qty,Load size | A,A,2,1 | A/2,B"}),
    ("Machines, row 1, At breaks", "must fit", {"machines": "Machine,At breaks | X,stop"}),
    (
        "Changeovers, row 1, Machine",
        "is a crew",
        {"crews": "Crew | Jig", "changeovers": "Machine,From family,To family,Time | Jig,A,B,1"},
    ),
    (
        "Pins, row 1, Pinned start",
        "different",
        {"jobs": "Job,Pinned start | A,1", "pins": "Job,Pinned start | A,2"},
    ),
    ("Waiting", "on machine", {"waiting": "a bit"}),
]
QUESTIONS = [
    ("Routes, row 2, Time", "left out", {"routes": f"{STEPS} | A,1,X,1 | A,2,Y,0"}),
    ("Routes, row 1, Min wait", "first", {"routes": f"{STEPS},Min wait | A,1,X,1,5"}),
    ("Routes, row 3, Time", "No job uses", {"routes": f"{ONE} | C,1,X,soon", "jobs": "Job | A"}),
    ("Jobs, row 1, Load size", "without a Qty", {"jobs": "Job,Load size | A,5"}),
    ("Crews, row 1, Crew", "needs Jig", {"crews": "Crew | Jig"}),
    ("Machines, row 1, Machine", "No job", {"machines": "Machine,Copies | Y,2"}),
    ("Machines, row 1, At breaks", "no shifts", {"machines": "Machine,At breaks | X,pause"}),
    ("Pins, row 1, Job", "no job", {"pins": "Job,Pinned start | A/2,2"}),
]


@pytest.mark.parametrize(("place", "words", "tables"), FAULTS)
def test_a_fault_is_marked_at_its_cell(place, words, tables):
    [fault] = review(job_shop(**{"routes": ONE, **tables})).faults
    assert fault.place == place
    assert words in fault.cause


@pytest.mark.parametrize(("place", "words", "tables"), QUESTIONS)
def test_a_row_without_effect_is_questioned(place, words, tables):
    plan, _, [question] = review(job_shop(**{"routes": ONE, **tables}))
    assert plan
    assert question.place == place
    assert words in question.cause


def test_a_circle_is_marked_in_each_of_its_rows():
    jobs = "Job,Product,Qty,Load size,After | A,A,2,1,B | C,A,,,B | B,B,,,A/1"
    faults = review(job_shop(routes=ONE, jobs=jobs)).faults
    assert [fault.place for fault in faults] == ["Jobs, row 1, After", "Jobs, row 3, After"]
    assert faults[0].cause.endswith("circle: A, B.")


def test_orders_without_a_route_are_left_out_in_one_step():
    draft = job_shop(routes=ONE, jobs="Job,Product | S1,A | S2,Z | S3 | S4,B")
    [fault] = review(draft).faults
    assert "S2 (Z), S3." in fault.cause
    assert build_plan(remedied(draft, fault)).jobs == ("S1", "S4")


def test_no_remedy_empties_the_order_list():
    [fault] = review(job_shop(routes=ONE, jobs="Job | S1")).faults
    assert getattr(fault, "remedy", None) is None


def test_a_part_number_is_the_same_as_text_and_as_a_number():
    routes = f"{STEPS} | 1001,1,X,1 | 1001.0,2,X,2 | 007,1,X,3 | 08,1,X,4 | 8,1,X,5"
    plan = build_plan(job_shop(routes=routes, jobs="Job,Product | A,1001.0 | B,7 | C,08 | D,8"))
    assert plan.routes.time.tolist() == [1, 2, 3, 4, 5]


def test_loads_and_steps_carry_what_the_floor_needs():
    draft = job_shop(
        routes=f"{STEPS},Step name,Family,#Tool | P,020,Y,1,Paint,Red | P,010,X,1,Cut,,T7",
        jobs="Job,Product,Qty,Load size,Family,#Customer | S1,p,5,3,Steel,Shop | S2,P,2,3",
    )
    plan = build_plan(draft)
    assert plan.jobs == ("S1/1", "S1/2", "S2")
    assert [(each.name, each.jobs) for each in plan.deliveries] == [("S1", (0, 1)), ("S2", (2,))]
    assert {note.heading: note.texts for note in plan.notes} == {
        "Product": ("P", "P", "P"),
        "Qty": ("3", "2", "2"),
        "Customer": ("Shop", "Shop", ""),
        "Family": ("Steel", "Steel", ""),
    }
    assert {note.heading: note.texts for note in plan.step_notes} == {
        "Step": ("010", "020") * 3,
        "Step name": ("Cut", "Paint") * 3,
        "Family": ("Steel", "Red", "Steel", "Red", "", "Red"),
        "Tool": ("T7", "") * 3,
    }


def test_times_per_piece_do_not_refine_the_clock():
    draft = job_shop(routes=f"{STEPS},Time per piece | A,1,X,,0.004", jobs="Job,Qty | A,500")
    assert build_plan(draft).clock.ticks_per_unit == 1


def test_awkward_rates_are_rounded_up_and_their_limits_down():
    rates = [37, 41, 43, 47, 53, 59, 61, 67, 71, 73, 79, 83]
    rows = "".join(f" | A,{rate},X,{rate},1/7" for rate in rates)
    plan = build_plan(job_shop(routes="Product,Step,Machine,Rate,Max wait" + rows))
    assert plan.remarks
    for rate, time in zip(rates, plan.routes.time, strict=True):
        assert 0 <= plan.clock.units(time) - Fraction(60, rate) < Fraction(1, 6000)
    assert 0 < Fraction(1, 7) - plan.clock.units(plan.routes.max_wait[1]) < Fraction(1, 6000)


def test_a_misspelt_product_in_changeovers_is_questioned_without_an_order_list():
    routes = f"{STEPS} | Brown loaf,1,X,1 | Brown loafs,1,X,1"
    draft = job_shop(routes=routes, changeovers="From family,To family,Time | Brown loaf,*,5")
    assert [question.row for question in review(draft).questions] == [1]
