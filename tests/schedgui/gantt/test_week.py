"""The powder-coating week on the chart: folded nights, zooms, colours and a breakdown."""

from dataclasses import replace
from datetime import datetime, timedelta
from functools import cache

import numpy as np
import pytest
from PySide6.QtCore import QPoint, QPointF
from PySide6.QtGui import QAction, QContextMenuEvent
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QMenu

from core.report.colours import contrast
from core.report.round_times import ticks_per_second
from core.solve import time_sequence
from schedgui import theme
from schedgui.document import Run
from schedgui.gantt.controls import ChartControls
from schedgui.gantt.periods import Period
from schedgui.gantt.ticks import time_scale
from schedgui.window.views import View
from tests.schedgui.desk import LEFT
from tests.schedgui.plans import with_rows
from tests.week import START, week_draft

week_draft = cache(week_draft)
MONDAY_NIGHT, TUESDAY = datetime(2026, 12, 21, 22), datetime(2026, 12, 22, 6)


def show(desk, draft):
    desk.chart.wall_clock = lambda: START - timedelta(30)
    desk.document.replace(draft)
    desk.show_order(desk.document.plan.jobs)
    desk.workspace.show_view(View.SCHEDULE)
    desk.qtbot.wait(1)
    return desk


@pytest.fixture
def week(desk):
    return show(desk, week_draft())


def ticks(desk, moment):
    return int((moment - START).total_seconds() * ticks_per_second(desk.document.plan.clock))


def x(desk, moment):
    return desk.chart.view.frame.x(ticks(desk, moment))


def in_view(desk):
    """The first and last minutes that are not folded away."""
    view, per_second = desk.chart.view, ticks_per_second(desk.document.plan.clock)
    ends = (view.timeline.time(place) for place in (view.left + 0.1, view.left + view.width - 0.1))
    return [f"{START + timedelta(seconds=end / per_second):%a %H:%M}" for end in ends]


def click(desk, action):
    QTest.mouseClick(desk.area.controls.buttons[action], LEFT)


def keys(desk):
    return [key.name for key in desk.area.legend.keys]


def test_every_bar_on_the_oven_has_its_label_on_a_full_hd_screen(planner):
    window = planner.start_window()
    document, chart = window.document, window.workspace.chart.chart
    document.replace(week_draft())
    result = time_sequence(document.plan, document.plan.jobs)
    document.add_run(Run("Timed", document.draft, document.plan, result.schedule, result))
    window.workspace.show_view(View.SCHEDULE)
    window.resize(1920, 1000)  # less the title and task bars
    planner.qtbot.wait(1)
    window.grab()
    oven = np.flatnonzero(result.schedule.machine == document.plan.machines.index("Oven"))
    assert chart.view.fitted
    assert len(oven) == 40
    assert set(oven.tolist()) <= set(chart.labelled_bars)


def test_nights_and_holidays_fold_away_but_lunch_stays(week):
    lunch = datetime(2026, 12, 21, 12)
    assert x(week, MONDAY_NIGHT) == x(week, TUESDAY)
    assert x(week, datetime(2026, 12, 24, 22)) == x(week, datetime(2026, 12, 28, 6))
    assert x(week, lunch + timedelta(minutes=30)) > x(week, lunch) + 5
    days = time_scale(week.document.plan.clock, week.chart.view.frame).upper
    assert [day.texts[2] for day in days] == ["Mon 21", "Tue 22", "Wed 23", "Thu 24", "Mon 28"]
    seam = QPointF(x(week, TUESDAY), week.chart.view.frame.y(2.5))
    assert "from Mon 21 Dec 22:00 to Tue 22 Dec 06:00" in week.chart.text_at(seam)

    click(week, week.area.controls.fold)
    assert x(week, TUESDAY) > x(week, MONDAY_NIGHT) + 40
    assert "Folded time" not in keys(week)
    assert not ChartControls(week.chart).fold.isChecked()


def test_one_click_shows_a_shift_a_day_or_a_week_and_arrows_turn_the_page(week):
    controls = week.area.controls
    for action, expected in (
        (controls.periods[Period.DAY], ["Mon 06:00", "Mon 21:59"]),
        (controls.later, ["Tue 06:00", "Tue 21:59"]),
        (controls.periods[Period.SHIFT], ["Tue 06:00", "Tue 13:59"]),
        (controls.earlier, ["Mon 14:00", "Mon 21:59"]),
        (controls.periods[Period.WEEK], ["Mon 06:00", "Thu 21:59"]),
    ):
        click(week, action)
        assert in_view(week) == expected
    click(week, controls.fit)
    week.chart.wall_clock = lambda: datetime(2026, 12, 23, 15)
    click(week, controls.periods[Period.SHIFT])
    assert in_view(week) == ["Wed 14:00", "Wed 21:59"]
    assert [each.isChecked() for each in controls.zooms[:4]] == [True, False, False, False]


def test_the_rows_of_jobs_follow_the_day(week):
    week.area.controls.by_job.trigger()
    click(week, week.area.controls.periods[Period.DAY])
    click(week, week.area.controls.later)
    assert (
        week.chart.view.top == (week.document.run.schedule.releases() < ticks(week, TUESDAY)).sum()
    )


def test_a_job_is_dragged_across_folded_time(week):
    name, aim = "SO-4101", datetime(2026, 12, 22, 15)
    start = week.point_on(name)
    pixels = x(week, aim) - week.chart.view.frame.x(week.release_of(name))
    QTest.mousePress(week.chart.viewport(), LEFT, pos=start)
    QTest.mouseMove(week.chart.viewport(), start + QPoint(round(pixels), 0))
    week.let_go()
    near = 12 * week.chart.view.frame.ticks_per_pixel
    assert week.release_of(name) == pytest.approx(ticks(week, aim), abs=near)


def test_a_search_is_watched_with_the_nights_folded(week):
    frames = []
    week.panel.progressed.connect(
        lambda *_: frames.append((week.chart.shown.live, x(week, TUESDAY) - x(week, MONDAY_NIGHT)))
    )
    week.set_up("auto", iterations=10**6)
    week.solve_until_first_frame()
    week.panel.stop_button.click()
    week.wait_for_rest()
    assert set(frames) == {(True, 0)}
    assert not week.chart.shown.live


def test_a_due_date_that_ends_a_day_is_marked_and_named_within_that_day(week):
    click(week, week.area.controls.periods[Period.DAY])
    rect = week.chart.view.rect
    wedge = QPoint(round(rect.right()) - 3, round(rect.top()) + 3)
    assert week.colour_at(wedge) == week.chart.ink.alarm.name().upper()
    assert "due by the end of Mon 21 Dec" in week.chart.text_at(QPointF(wedge))


def test_the_planner_chooses_the_colours_and_the_legend_follows(week):
    assert keys(week)[:4] == ["Black", "Grey", "Red", "White"]
    tooltip = week.chart.text_at(QPointF(week.point_on("SO-4101")))
    assert "Family: Red" in tooltip
    customer = next(line for line in tooltip.splitlines() if line.startswith("Customer: "))
    choice, seen = week.area.controls.colours, set()
    for title, key in (("“Customer”", customer.partition(": ")[2]), ("Lateness", "On time")):
        choice.setCurrentText(f"Colour by {title}")
        choice.activated.emit(choice.currentIndex())
        assert key in keys(week)
        seen.add(week.chart.shown.job_colour(0))
    assert len(seen) == 2


@pytest.mark.parametrize("choice", ["light", "dark"])
def test_a_late_bar_stands_out_whatever_its_colour(week, choice, request):
    palette = QApplication.palette()
    request.addfinalizer(lambda: QApplication.setPalette(palette))
    theme.wear(choice)
    week.qtbot.wait(1)
    scene, frame, image = week.chart.shown, week.chart.view.frame, week.chart.grab().toImage()
    alarm, marked = week.chart.ink.alarm.name(), set()
    for bar in np.flatnonzero(scene.row == scene.plan.machines.index("Oven")).tolist():
        job, row, start, end = scene.operation(bar)
        left, top, width, _ = frame.boxes([row], [start], [end])[0].astype(int).tolist()
        column = [image.pixelColor(left + width // 2, top + down).name() for down in range(12)]
        assert (column[0] == alarm) == scene.late_jobs[job]
        if scene.late_jobs[job]:
            assert contrast(alarm, next(each for each in column if each != alarm)) > 3
            marked.add(scene.job_colour(job))
    assert len(marked) == 4


def test_downtime_is_drawn_even_in_the_night(desk):
    show(
        desk, with_rows(week_draft(), "Downtime", ("Mask", "2026-12-22 01:00", "2026-12-22 02:00"))
    )
    frame, row = desk.chart.view.frame, desk.document.plan.machines.index("Mask")
    point = QPointF(x(desk, TUESDAY), frame.y(row + 0.5))
    assert desk.chart.text_at(point) == "Downtime from Tue 22 Dec 01:00 to 02:00"
    image, left, top = desk.chart.grab().toImage(), round(point.x()), round(frame.y(row))
    assert "#f5b800" in {image.pixelColor(left + 1, top + down).name() for down in range(8)}


def test_a_replans_frozen_period_is_shaded(week):
    inside, outside = (
        QPoint(round(x(week, START + timedelta(hours=hours))), round(week.chart.view.frame.y(2.03)))
        for hours in (2.3, 4.3)
    )
    paper = week.colour_at(inside)
    until = ticks(week, START + timedelta(hours=4))
    week.document.add_run(replace(week.document.run, frozen_until=until))
    assert week.colour_at(inside) != week.colour_at(outside) == paper
    assert week.chart.text_at(QPointF(inside)) == "Frozen until Mon 21 Dec 10:00"
    assert "Frozen period" in keys(week)


def test_highlights_fade_other_jobs_and_tint_a_row(week):
    frame = week.chart.view.frame
    inside = QPoint(0, 2 - frame.bar_height // 2)
    points = [week.point_on(name) + inside for name in ("SO-4101", "SO-4102")]
    points.append(QPoint(round(frame.rect.left()) + 3, round(frame.y(5.5))))
    before = [*map(week.colour_at, points)]
    week.area.highlight(["SO-4101", "no such job"])
    week.area.highlight_machine("Oven")
    assert [week.colour_at(at) == old for at, old in zip(points, before, strict=True)] == [
        True,
        False,
        False,
    ]
    week.area.highlight([])
    week.area.highlight_machine(None)
    assert [*map(week.colour_at, points)] == before


def test_a_bars_menu_has_the_added_actions_and_knows_the_operation(week):
    week.area.add_job_actions(extra := QAction("Extra"))
    scene = week.chart.shown
    operation = scene.operation(scene.bars_of(1)[-2])
    point = week.point((operation.start + operation.end) / 2, operation.machine)
    event = QContextMenuEvent(QContextMenuEvent.Reason.Mouse, point, point)
    QApplication.sendEvent(week.chart.viewport(), event)
    menu = QApplication.activePopupWidget()
    assert isinstance(menu, QMenu)
    assert menu.actions()[0] is extra
    menu.close()
    assert (week.document.selected_job, week.chart.pointed_at) == (scene.plan.jobs[1], operation)
    week.document.select_job(scene.plan.jobs[0])
    assert week.chart.pointed_at is None
