"""Recording what has happened and replanning, through the real dialogs."""

from dataclasses import replace

import pytest
from PySide6.QtTest import QTest

from core.replan.replanning import Keep
from schedgui.dialogs import paths
from schedgui.replanning.mark_dialog import MarkDialog
from schedgui.replanning.replan_dialog import ReplanDialog
from tests.drafts import MONDAY, shop_draft
from tests.schedgui.desk import LEFT

JOBS = "Job,M1,M2,Due | A,20,20,200 | B,20,20,200 | C,20,20,200 | D,20,20,100"


@pytest.fixture
def floor(desk):
    """The jobs A to D are released at 0, 20, 40 and 60."""
    desk.document.replace(shop_draft("no-wait line", jobs=JOBS, start=MONDAY))
    desk.show_order("ABCD")
    desk.set_up("auto", iterations=2)
    return desk


def shown(desk, kind):
    def find():
        return [each for each in desk.workspace.findChildren(kind) if each.isVisible()]

    desk.wait(find)
    return find()[0]


def use(desk, dialog, keep):
    desk.wait(lambda: dialog.cards[keep].button.isEnabled() or dialog.error.text())
    assert dialog.error.text() == ""
    dialog.cards[keep].button.click()


def record(desk, dialog):
    before = desk.document.draft
    dialog.record_button.click()
    desk.wait(lambda: desk.document.draft != before)


def releases(desk):
    return {name: desk.release_of(name) for name in desk.document.result.plan.jobs}


def break_down(desk, machine, now, minutes):
    desk.area.replanner.progress.breakdown.trigger()
    dialog = shown(desk, ReplanDialog)
    dialog.now.set_ticks(now)
    dialog.breakdown.machine.setCurrentText(machine)
    dialog.breakdown.length.setValue(minutes)
    return dialog


def test_three_results_stand_side_by_side_and_the_chosen_one_is_one_undo_step(floor):
    document = floor.document
    before = document.draft, document.run
    dialog = break_down(floor, "M1", now=20, minutes=10)
    floor.wait(dialog.cards[Keep.NOTHING].button.isEnabled)
    figures = [(it.moved.text(), it.late.text(), it.finish.text()) for it in dialog.cards.values()]
    assert figures[:2] == [("1", "0", "Mon 1 Mar 02:00"), ("3", "1", "Mon 1 Mar 01:50")]
    assert figures[2][2] == "Mon 1 Mar 01:50"
    assert (document.draft, document.run) == before

    use(floor, dialog, Keep.TIMES)
    assert releases(floor) == {"A": 0, "B": 80, "C": 40, "D": 60}
    assert document.run.title == "M1 down 10 min: fewest moves"
    document.undo_stack.undo()
    assert (document.draft, document.run) == before


def test_a_running_job_that_is_hit_is_marked_until_the_planner_says_what_became_of_it(floor):
    dialog = break_down(floor, "M2", now=25, minutes=10)
    floor.wait(dialog.warning.text)
    assert dialog.warning.text().startswith("A is already released")
    use(floor, dialog, Keep.ORDER)
    warning = floor.area.replanner.warning
    floor.solve("auto", iterations=2)
    assert warning.banner.text().startswith("A is already released")

    warning.button.click()
    dialog = shown(floor, MarkDialog)
    assert dialog.difference.text() == "10 min later than planned"
    dialog.status.setCurrentText("It was scrapped")
    record(floor, dialog)
    assert warning.isHidden()
    assert floor.document.result.plan.scrapped == (0,)
    assert floor.document.result.schedule.end[1] == 25
    assert floor.document.run.title == "A scrapped"


def test_a_job_that_started_late_is_recorded_from_the_chart(floor):
    QTest.mouseClick(floor.chart.viewport(), LEFT, pos=floor.point_on("B"))
    floor.area.replanner.progress.started.trigger()
    dialog = shown(floor, MarkDialog)
    dialog.time.set_ticks(45)
    assert dialog.difference.text() == "25 min later than planned"
    assert dialog.others.text().endswith("have not started yet: C")
    record(floor, dialog)
    use(floor, shown(floor, ReplanDialog), Keep.ORDER)
    assert releases(floor) == {"A": 0, "B": 45, "C": 65, "D": 85}
    assert floor.document.run.title == "B started at Mon 1 Mar 00:45: same order"
    assert floor.document.questions == ()


def test_a_mark_that_moves_nobody_needs_no_replanning(floor):
    floor.document.select_job("A")
    floor.area.replanner.progress.finished.trigger()
    dialog = shown(floor, MarkDialog)
    dialog.time.set_ticks(35)
    record(floor, dialog)
    assert floor.document.result.schedule.end[1] == 35
    assert not any(each.isVisible() for each in floor.workspace.findChildren(ReplanDialog))


def test_a_rush_job_is_typed_and_a_faulty_one_is_refused(floor):
    floor.area.replanner.replan.trigger()
    dialog = shown(floor, ReplanDialog)
    dialog.now.set_ticks(5)
    dialog.frozen.setValue(0.5)
    dialog.rush.setChecked(True)
    name, first, second, *_ = dialog.rush.fields.shared.values()
    name.setText("Rush")
    QTest.keyClicks(first, "soon")
    floor.wait(dialog.error.text)
    assert "soon" in dialog.error.text()
    assert not dialog.cards[Keep.TIMES].button.isEnabled()

    for field in (first, second):
        field.setText("20")
    floor.wait(dialog.cards[Keep.ORDER].button.isEnabled)
    use(floor, dialog, Keep.ORDER)
    assert releases(floor) == {"A": 0, "B": 20, "Rush": 40, "C": 60, "D": 80}
    assert floor.document.run.frozen_until == 35


def test_solve_says_when_it_has_changed_the_frozen_period(floor):
    document, warning = floor.document, floor.area.replanner.warning
    document.replace(shop_draft("no-wait line", jobs="Job,M1,M2 | A,30,5 | B,5,30"))
    document.add_run(frozen := replace(floor.show_order("AB"), frozen_until=2))
    floor.solve("auto", iterations=2)
    assert "frozen until 2, and has changed jobs in it: 2." in warning.banner.text()
    document.show_run(frozen)
    assert warning.isHidden()


def test_a_schedule_that_an_edit_has_outdated_can_be_replanned(floor):
    draft = floor.document.draft
    downtime = replace(draft.table("Downtime"), rows=(("M1", "60", "70"),))
    floor.document.edit(draft.with_table(downtime), "edit")
    assert floor.document.result is None
    floor.area.replanner.replan.trigger()
    use(floor, shown(floor, ReplanDialog), Keep.TIMES)
    assert releases(floor) == {"A": 0, "B": 20, "C": 40, "D": 70}


def test_progress_is_read_from_a_file(floor, tmp_path, monkeypatch):
    path = tmp_path / "floor.csv"
    path.write_text("Order,Started,Status\nA,2027-03-01 00:10,\nD,,scrapped\n")
    monkeypatch.setattr(paths, "ask_source", lambda *_: path)
    floor.area.replanner.progress.read_file.trigger()
    use(floor, shown(floor, ReplanDialog), Keep.ORDER)
    assert releases(floor) == {"A": 10, "B": 30, "C": 50}


def test_solve_finds_a_schedule_although_two_running_jobs_cannot_both_keep_their_waits(desk):
    tables = {"progress": "Job,Actual start | A,0 | B,0", "downtime": "Machine,From,To | M3,5,14"}
    jobs = "Job,M1,M2,M3 | A,10,,10 | B,,10,10"
    desk.document.replace(shop_draft("no-wait line", waiting="5", jobs=jobs, **tables))
    desk.solve("auto", iterations=2)
    desk.wait(lambda: desk.document.result)
    assert releases(desk) == {"A": 0, "B": 0}
