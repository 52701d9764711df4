"""The painting routine on an image of ten pixels a minute and fifty a row."""

from dataclasses import replace

import numpy as np
import pytest
from hypothesis import given
from hypothesis import strategies as st
from PySide6.QtCore import QRectF
from PySide6.QtGui import QColor, QImage, QPainter

from core.model.checker import check
from core.model.clock import Clock
from core.report.colours import PALETTE
from core.shops.catalog import build_plan
from core.solve import time_sequence
from schedgui.gantt.descriptions import describe_bar, describe_closed
from schedgui.gantt.facts import PlanFacts, _shared
from schedgui.gantt.frame import Frame, Ink
from schedgui.gantt.labels import Labeller
from schedgui.gantt.legend import keys_for
from schedgui.gantt.painting import paint_scene
from schedgui.gantt.scene import Scene
from schedgui.gantt.ticks import time_scale
from schedgui.gantt.viewport import Viewport
from tests.lines import line, released_at
from tests.schedgui.desk import THESIS_ORDER
from tests.schedgui.plans import MONDAY, with_column, with_rows

pytestmark = pytest.mark.usefixtures("qapp")

INK = Ink(QColor("white"), QColor("black"), QColor("red"))
FRAME = Frame(QRectF(0, 0, 1500, 250), 0, 150, 0, 5)
RED, BLACK, WHITE, HAZARD = "#FF0000", "#000000", "#FFFFFF", "#F5B800"


def scene_of(draft):
    plan = build_plan(draft)
    return Scene(PlanFacts(plan), time_sequence(plan, THESIS_ORDER).schedule)


def colours_in(scene, start, end, row, frame=FRAME):
    image = QImage(1500, 250, QImage.Format.Format_RGB32)
    image.fill(INK.paper)
    with QPainter(image) as painter:
        paint_scene(painter, scene, frame, INK, labels=False)
    columns = range(round(frame.x(start)), round(frame.x(end)))
    rows = range(round(frame.y(row)), round(frame.y(row + 1)))
    return {image.pixelColor(x, y).name().upper() for x in columns for y in rows}


def keys(scene):
    return [key.name for key in keys_for(scene)]


def test_any_period_is_painted_and_nothing_outside_its_frame(draft):
    scene = scene_of(draft)
    frame = Frame(QRectF(100, 0, 400, 250), 5, 9, 0, 5)
    assert PALETTE[1] in colours_in(scene, 5, 9, 2, frame)
    assert colours_in(scene, 4, 5, 2, frame) == colours_in(scene, 9.01, 10, 2, frame) == {WHITE}
    assert keys(scene) == []


@pytest.mark.parametrize(("due", "late"), [(20, True), (21, False)])
def test_a_late_job_stands_out(draft, due, late):
    scene = scene_of(with_column(draft, "Due", ["", due, "", "", "", "", ""]))
    assert (RED in colours_in(scene, 3, 14, 2)) == late
    assert ("1 min late" in describe_bar(scene, scene.bars_of(1)[0])) == late
    assert keys(scene) == ["Late"] * late + ["Due"]


def test_a_pin_is_marked(draft):
    pinned = scene_of(with_column(draft, "Pinned start", ["", 0, "", "", "", "", ""]))
    assert BLACK in colours_in(pinned, 0, 1, 0) - colours_in(scene_of(draft), 0, 1, 0)


def test_downtime_is_taped_off_on_its_machine_only(draft):
    scene = scene_of(with_rows(draft, "Downtime", ("M5", 1, 4)))
    assert HAZARD in colours_in(scene, 1, 4, 4) - colours_in(scene, 0, 150, 3)
    assert describe_closed(scene, 4, 2.5) == "Not working from 1 to 4"


def test_a_changeover_is_hatched_before_its_operation(draft):
    draft = with_column(draft, "Family", "BABBBBB")
    scene = scene_of(with_rows(draft, "Changeovers", ("M1", "A", "B", 3)))
    assert scene.operation(scene.bars_of(4)[0]).start == 5
    assert {WHITE, INK.tint(0.7).name().upper()} <= colours_in(scene, 2.5, 4.5, 0)
    assert keys(scene) == ["A", "B", "Changeover"]


def test_only_the_bars_of_a_violation_are_marked():
    plan = line([(4, 4), (4, 9), (0, 3)])
    schedule = released_at(plan, [0, 4, 15])
    scene = Scene(PlanFacts(plan), schedule, violations=check(plan, schedule))
    assert scene.faulty.tolist() == [False, False, False, True, True]
    assert scene.lane.tolist() == [0, 0, 0, -1, 1]
    assert RED in colours_in(scene, 15, 17, 1) - colours_in(scene, 0, 20, 0)


def test_a_crowded_chart_still_shows_which_machine_is_busy():
    plan = line([(10, 1)] * 5000)
    scene = Scene(PlanFacts(plan), released_at(plan, np.arange(5000) * 10))
    frame = replace(FRAME, end=50_000)
    busy, idle = (colours_in(scene, 20_000, 20_100, row, frame) for row in (0, 1))
    assert len(busy & set(PALETTE)) > len(idle & set(PALETTE))


@given(st.lists(st.lists(st.integers(0, 30), unique=True), min_size=2, max_size=2))
def test_shared_periods_equal_the_intersection_of_sets(edges):
    def minutes(periods):
        return {minute for start, end in periods for minute in range(start, end)}

    first, second = (np.array(sorted(e)[len(e) % 2 :], np.int64).reshape(-1, 2) for e in edges)
    assert minutes(_shared(first, second)) == minutes(first) & minutes(second)


def test_ticks_are_round_in_the_unit_or_on_the_clock():
    frame = replace(FRAME, rect=QRectF(0, 0, 400, 50))
    assert time_scale(Clock("hours", 100), frame).lower[1][:2] == (50, ("0.5 h",))
    days, hours = time_scale(Clock(start=MONDAY), replace(frame, begin=1040, end=1160))
    assert [(day.time, day.texts[1], day.end) for day in days] == [
        (-360, "Mon 1 Mar", 1080),
        (1080, "Tue 2 Mar", 2520),
    ]
    assert {(1050, "23:30"), (1080, "00:00")} < {(at.time, *at.texts) for at in hours}
    months, days = time_scale(Clock(start=MONDAY), replace(frame, begin=0, end=14_000))
    assert months[0].texts[0].startswith("March")
    assert days[1] == (1080, ("2",), 2520)


@pytest.mark.parametrize(
    ("width", "height", "fits"), [(90, 14, True), (14, 90, True), (14, 14, False)]
)
def test_a_name_goes_across_or_up_its_bar_and_stays_inside(width, height, fits):
    image = QImage(120, 120, QImage.Format.Format_RGB32)
    image.fill(INK.paper)
    blank, bar = image.copy(), QRectF(10, 10, width, height)
    with QPainter(image) as painter:
        assert Labeller(painter, 10).write(bar, ["Batch 12"], INK.text) == fits
    assert (image != blank) == fits
    with QPainter(image) as painter:
        painter.fillRect(bar, INK.paper)
    assert image == blank


def test_a_fitted_view_takes_in_near_due_dates_but_not_far_ones(draft):
    end = scene_of(draft).end
    view = Viewport()
    view.cover(scene_of(with_column(draft, "Due", [end + 9, 9 * end, *[""] * 5])))
    assert end + 9 < view.frame.end < end + 15
