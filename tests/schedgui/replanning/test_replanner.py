from dataclasses import replace

from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from schedgui.replanning.release_dialog import ReleaseDialog
from tests.schedgui.desk import Desk
from tests.schedgui.plans import MONDAY, with_column, with_first_time, with_rows

CONTROL = Qt.KeyboardModifier.ControlModifier


def pins(desk):
    plan = desk.document.plan
    starts = {name: plan.pinned_start(job) for job, name in enumerate(plan.jobs)}
    return {name: start for name, start in starts.items() if start is not None}


def test_drag_pin_optimise_and_undo_in_the_main_window(qtbot, planner, draft):
    window = planner.start_window()
    window.document.replace(draft)
    desk = Desk(qtbot, window.document, window.workspace)
    document, replanner = desk.document, desk.area.replanner
    first = desk.show_order()
    desk.pick_up("J7", 10)
    assert replanner.drag.placement.conflict.jobs
    assert document.run is first
    desk.let_go()
    assert pins(desk) == {"J7": 10}
    dropped = document.result

    desk.set_up("auto", iterations=50)
    QTest.keyClick(window, Qt.Key.Key_F5, CONTROL)
    assert desk.panel.is_running
    desk.wait_for_rest()
    assert desk.release_of("J7") == 10
    assert document.result.value < dropped.value

    desk.chart.setFocus()
    QTest.keyClick(desk.chart, "z", CONTROL)
    assert (document.draft, document.run, document.result) == (draft, first, first.result)


def test_a_free_release_attracts_the_job(desk):
    desk.workspace.resize(700, 700)
    desk.show_order()
    origin = desk.release_of("J3")
    desk.pick_up("J3", origin - 1)
    placement = desk.area.replanner.drag.placement
    assert (placement.release, placement.conflict) == (origin, None)


def test_downtime_is_named_and_never_landed_on(desk, draft):
    desk.document.replace(with_rows(draft, "Downtime", ("M1", 70, 80)))
    desk.show_order()
    desk.pick_up("J2", 77)
    assert "M1 is not working" in desk.area.replanner.drag.placement.barrier.message
    desk.let_go()
    assert pins(desk) == {"J2": 80}
    assert desk.document.result is not None


def test_escape_gives_up_a_drag(desk, draft):
    run = desk.show_order()
    desk.pick_up("J7", 10)
    QTest.keyClick(desk.chart, Qt.Key.Key_Escape)
    desk.let_go()
    assert (desk.document.draft, desk.document.run, desk.chart.overlay) == (draft, run, None)


def test_an_out_of_date_schedule_cannot_be_dragged(desk, draft):
    desk.show_order()
    desk.document.edit(with_first_time(draft, "9"), "edit")
    desk.pick_up("J7", 10)
    desk.let_go()
    assert pins(desk) == {}
    replanner = desk.area.replanner
    assert not any(
        each.isEnabled() for each in (replanner.pin, replanner.later, replanner.optimise)
    )


def test_the_keyboard_moves_pins_and_unpins(desk):
    desk.show_order()
    origin = desk.release_of("J4")
    desk.chart.setFocus()
    desk.document.select_job("J4")
    for key in "...,":
        QTest.keyClick(desk.chart, key, CONTROL)
    assert pins(desk) == {}
    QTest.keyClick(desk.chart, Qt.Key.Key_Return)
    assert pins(desk)["J4"] > origin
    moved = desk.document.run.schedule
    QTest.keyClick(desk.chart, "k", CONTROL | Qt.KeyboardModifier.ShiftModifier)
    assert (pins(desk), desk.document.result.schedule) == ({}, moved)
    QTest.keyClick(desk.chart, "k", CONTROL)
    assert pins(desk) == {"J4": desk.release_of("J4")}


def test_unpinning_keeps_the_schedule_when_the_clock_gets_coarser(desk, draft):
    desk.document.replace(with_column(draft, "Pinned start", ["", "0.5", "", "", "", "", ""]))
    desk.show_order()
    desk.area.replanner.unpin_all.trigger()
    assert desk.document.plan.clock.ticks_per_unit == 1
    assert desk.document.result is not None


def test_a_release_can_be_typed_as_a_date(desk, draft):
    desk.document.replace(replace(draft, start=MONDAY))
    desk.show_order()
    desk.document.select_job("J2")
    desk.area.replanner.release_at.trigger()
    dialog = desk.area.findChild(ReleaseDialog)
    dialog.time.setDateTime(dialog.time.dateTime().addSecs(3 * 3600))
    assert "Mon 1 Mar 09:00" in dialog.outcome.text()
    dialog.pin_button.click()
    assert pins(desk) == {"J2": 180}
