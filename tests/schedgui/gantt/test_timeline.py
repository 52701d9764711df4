import pytest
from hypothesis import given
from hypothesis import strategies as st

from core.shops.catalog import build_plan
from core.solve import time_sequence
from schedgui.gantt.facts import PlanFacts
from schedgui.gantt.folding import folded
from schedgui.gantt.scene import Scene
from schedgui.gantt.timeline import Timeline
from tests.exports import shop_draft
from tests.schedgui.plans import MONDAY


@given(st.lists(st.integers(0, 40), unique=True))
def test_a_place_counts_the_ticks_that_are_not_folded(edges):
    edges = sorted(edges)
    folds = list(zip(edges[::2], edges[1::2], strict=False))
    timeline, hidden = Timeline(folds), {tick for fold in folds for tick in range(*fold)}
    shown = [tick for tick in range(45) if tick not in hidden]
    assert [timeline.place(tick) for tick in shown] == pytest.approx(range(len(shown)))
    assert [timeline.time(place) for place in range(len(shown))] == shown
    assert [tick for span in timeline.shown(0, 45) for tick in range(*span)] == shown


def night_scene(at_breaks, minutes):
    """One job from 06:00, in a shop that closes at 14:00."""
    draft = shop_draft(
        "job shop",
        start=MONDAY,
        Routes=[("Product", "Step", "Machine", "Time"), ("Pot", 1, "Kiln", minutes)],
        Machines=[("Machine", "At breaks"), ("Kiln", at_breaks)],
        Shifts=[("Machine", "From", "To"), ("", "06:00", "14:00")],
    )
    plan = build_plan(draft)
    return Scene(PlanFacts(plan), time_sequence(plan, plan.jobs).schedule, live=True)


@pytest.mark.parametrize(("at_breaks", "begins"), [("pause", 480), ("run on", 600)])
def test_work_that_runs_into_the_night_is_never_folded(at_breaks, begins):
    folds = folded(night_scene(at_breaks, 600)).folds
    assert next(fold for fold in folds if fold[1] > 0) == (begins, 1440)


@pytest.mark.parametrize(
    ("closing", "folds"), [(["A", "B"], True), (["A"], False), (["Hand"], True)]
)
def test_the_night_folds_if_most_machines_or_all_crews_rest(closing, folds):
    steps = [("Pot", step, machine, 10, "Hand") for step, machine in enumerate("ABC", 1)]
    draft = shop_draft(
        "job shop",
        start=MONDAY,
        Routes=[("Product", "Step", "Machine", "Time", "Needs"), *steps],
        Crews=[("Crew", "Count"), ("Hand", 1)],
        Shifts=[("Machine", "From", "To"), *((name, "06:00", "14:00") for name in closing)],
    )
    assert PlanFacts(build_plan(draft)).resting(1500) == [(480, 1440)] * folds


def test_a_live_chart_does_not_fold_again_what_it_has_shown():
    earlier, later = folded(night_scene("run on", 600)), night_scene("run on", 500)
    assert folded(later, earlier) is earlier
    assert folded(later).folds != earlier.folds
