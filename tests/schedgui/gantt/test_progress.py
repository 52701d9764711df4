"""What has happened on the floor, on the screen and on paper."""

import pytest
from PySide6.QtCore import QRectF, QSizeF
from PySide6.QtGui import QImage, QPainter

from core.shops.catalog import build_plan
from core.solve import time_sequence
from core.tables.draft import Header, Table
from schedgui.gantt.descriptions import describe_bar
from schedgui.gantt.facts import PlanFacts
from schedgui.gantt.legend import keys_for
from schedgui.gantt.progress import Standing
from schedgui.gantt.scene import Scene
from schedgui.printing.chart import Chart
from schedgui.printing.tiling import Period, Tile
from tests.exports import shop_draft
from tests.schedgui.plans import with_rows

pytestmark = pytest.mark.usefixtures("qapp")

HAZARD, GREEN, BLUE, GREY = "#f5b800", "#1e7d3c", "#1976d2", "#4a4a4a"


def scene_at(now, *downtime, by_job=False, progress=()):
    """A, B and C are released at 0, 20 and 90. Each is washed for 10 and then baked for 20."""
    pins = (("A", 0), ("B", 20), ("C", 90))
    draft = shop_draft(
        "job shop",
        Jobs=[
            ("Job", "Product", "Due", "Pinned start"),
            *((job, "Pot", 120, pin) for job, pin in pins),
        ],
        Routes=[
            ("Product", "Step", "Machine", "Time"),
            ("Pot", 1, "Wash", 10),
            ("Pot", 2, "Oven", 20),
        ],
    )
    schedule = time_sequence(build_plan(draft), ["A", "B", "C"]).schedule
    draft = with_rows(with_rows(draft, "Replanning", (now,)), "Downtime", *downtime)
    if progress:
        headers = tuple(map(Header, ("Job", "Step", "Status")))
        draft = draft.with_table(Table("Progress", headers, (progress,)))
    return Scene(PlanFacts(build_plan(draft)), schedule, by_job=by_job)


def printed_colours(scene):
    """Within each bar."""
    chart, tile = Chart(scene, QSizeF(900, 300)), Tile(Period(0, 120), range(scene.row_count))
    image = QImage(900, 300, QImage.Format.Format_RGB32)
    image.fill("white")
    with QPainter(image) as painter:
        chart.paint(tile, painter)
    boxes = chart.frame(tile).boxes(scene.row, scene.schedule.start, scene.schedule.end)
    corners = [QRectF(*box).toRect().topLeft() for box in boxes.tolist()]
    return [
        {
            image.pixelColor(at.x() + x, at.y() + y).name()
            for x in range(4, 16)
            for y in range(4, 16)
        }
        for at in corners
    ]


def bars_with(colour, scene):
    return [bar for bar, colours in enumerate(printed_colours(scene)) if colour in colours]


def test_what_lies_before_now_is_finished_or_started():
    scene = scene_at(25)
    assert [Standing(each).name for each in scene.standing] == [
        *("FINISHED", "STARTED", "STARTED", "FIXED", "OPEN", "OPEN")
    ]
    assert (bars_with(GREEN, scene), bars_with(BLUE, scene)) == ([0], [1, 2])
    assert "Finished" in describe_bar(scene, 0).splitlines()
    assert {"Started", "Finished"} < {key.name for key in keys_for(scene)}


@pytest.mark.parametrize("by_job", [False, True])
def test_the_running_jobs_that_a_breakdown_hits_are_marked(by_job):
    scene = scene_at(25, ("Oven", 25, 40), by_job=by_job)
    assert bars_with(HAZARD, scene) == [1, 3]
    assert "Hit by a breakdown" in describe_bar(scene, 3)
    assert "B is due at 120: in doubt" in describe_bar(scene, 2)
    assert {"Hit by a breakdown", "Downtime"} < {key.name for key in keys_for(scene)}


def test_a_step_that_is_reported_early_has_started():
    assert scene_at(25, progress=("C", "1", "started")).standing[4] == Standing.STARTED


def test_a_hit_job_is_not_taken_as_finished_until_the_planner_says_so():
    breakdown = ("Oven", 15, 20)
    assert scene_at(60, breakdown).standing[1] == Standing.STARTED
    finished = scene_at(60, breakdown, progress=("A", "2", "done"))
    assert (bars_with(HAZARD, finished), bars_with(GREEN, finished)) == ([], [0, 1, 2, 3])
    assert bars_with(GREY, scene_at(60, breakdown, progress=("A", "2", "scrapped"))) == [0, 1]
