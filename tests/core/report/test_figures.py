from dataclasses import replace
from datetime import datetime
from fractions import Fraction

import pytest

from core.model.clock import Clock
from core.model.result import Result
from core.report.figures import elapsed_text, gain, key_figures, proof, share_text, summary
from core.shops.catalog import build_plan
from core.shops.line.generate import random_draft
from core.solve import time_sequence
from core.tables.draft import Header, Table
from core.tables.spec import JOBS
from tests.exports import shop_draft


def plan_with(objective):
    draft = random_draft(1, 1, 9, seed=0)
    jobs = Table(JOBS, (*draft.table(JOBS).headers, Header("Due")), (("A", "5", "50"),))
    return build_plan(replace(draft.with_table(jobs), objective=objective))


@pytest.mark.parametrize(
    ("objective", "value", "bound", "sentences"),
    [
        (
            "makespan",
            12345,
            1000,
            "Total time: 12,345 min. No schedule can be shorter than 1,000 min.",
        ),
        ("max-lateness", -105, -105, "Everything is at least 105 min early. Proven best."),
        (
            "max-lateness",
            3,
            -9,
            "Greatest lateness: 3 min. No schedule can have everything more than 9 min early.",
        ),
        ("tardiness", 0, 0, "Nothing is late. Proven best."),
        ("tardiness", 40, 0, "Sum of delays: 40 min."),
    ],
)
def test_the_summary_speaks_plainly(objective, value, bound, sentences):
    assert summary(Result(plan_with(objective), None, "auto", value, bound)) == sentences


def test_long_times_between_dates_are_in_days_and_hours():
    dated = Clock(start=datetime(2027, 3, 1))
    texts = [elapsed_text(dated, minutes) for minutes in (95, 240, 5285)]
    assert texts == ["95 min", "4 h", "3 d 16 h 5 min"]
    assert elapsed_text(Clock(ticks_per_unit=2), 10571) == "5,285.5 min"


@pytest.mark.parametrize(
    ("objective", "value", "baseline", "words"),
    [
        ("makespan", 80, 100, "20 min sooner than the sheet's order"),
        ("makespan", 100, 100, "As good as the sheet's order"),
        ("makespan", 103, 100, "3 min worse than the sheet's order"),
        ("makespan", 80, None, "Total time: 80 min"),
        ("tardiness", 0, None, "Nothing is late"),
        ("tardiness", 1, 1000, "99% less delay than the sheet's order"),
        ("total-completion", 75, 100, "Jobs finish 25% sooner than in the sheet's order"),
        ("max-lateness", 5, 30, "Worst delay 25 min less than the sheet's order"),
        ("max-lateness", -30, -5, "25 min more to spare than the sheet's order"),
        ("max-lateness", -5, 30, "30 min less delay than the sheet's order"),
        ("tardiness", 0, 30, "30 min less delay than the sheet's order"),
    ],
)
def test_the_gain_is_in_the_goals_own_words(objective, value, baseline, words):
    assert gain(Result(plan_with(objective), None, "auto", value, -99, baseline)) == words


@pytest.mark.parametrize(
    ("value", "bound", "words"),
    [
        (100, 100, "Proven best for this goal"),
        (1011, 1000, "Within 2% of the best possible"),
        (200, 100, "Not proven best"),
        (5, 0, "Not proven best"),
        (-5, -6, "Not proven best"),
    ],
)
def test_a_proof_is_never_overstated(value, bound, words):
    assert proof(Result(plan_with("max-lateness"), None, "auto", value, bound)) == words


def test_only_an_exact_share_is_none_or_all():
    shares = (0, Fraction(1, 500), Fraction(499, 500), 1)
    assert list(map(share_text, shares)) == ["0%", "1%", "99%", "100%"]


def test_an_order_that_a_breakdown_hits_is_not_counted_as_on_time():
    jobs = [("A", "Rye", 50, 0), ("B", "Rye", 15, ""), ("C", "Rye", 50, ""), ("D", "Rye", "", "")]
    draft = shop_draft(
        "job shop",
        Jobs=[("Job", "Product", "Due", "Pinned start"), *jobs],
        Routes=[("Product", "Step", "Machine", "Time"), ("Rye", 1, "Oven", 10)],
        Replanning=[("Now",), (1,)],
        Downtime=[("Machine", "From", "To"), ("Oven", 2, 5)],
    )
    plan = build_plan(draft)
    found = key_figures(plan, time_sequence(plan, "ABCD").schedule)
    assert (found.late, found.worst_delay, found.in_doubt) == ((1,), 5, 1)
    assert (found.on_time, found.finish, found.last_job) == (Fraction(1, 3), 40, 3)


def test_nothing_is_said_to_be_on_time_while_an_order_is_in_doubt():
    draft = shop_draft(
        "job shop",
        Jobs=[("Job", "Product", "Due", "Pinned start"), ("A", "Rye", 50, 0)],
        Routes=[("Product", "Step", "Machine", "Time"), ("Rye", 1, "Oven", 10)],
        Replanning=[("Now",), (1,)],
        Downtime=[("Machine", "From", "To"), ("Oven", 2, 5)],
    )
    plan = replace(build_plan(draft), objective="tardiness")
    result = Result(plan, time_sequence(plan, "A").schedule, "auto", 0, 0)
    assert gain(result) == "None late so far, 1 in doubt"
    assert summary(result).startswith("None late so far, 1 in doubt.")
