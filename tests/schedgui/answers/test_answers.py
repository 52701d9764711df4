from dataclasses import replace

import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from core.model.checker import check
from core.report.figures import lateness
from core.search.search import Settings
from core.tables.draft import Header, Role
from schedgui.answers.on_time_dialog import OnTimeDialog
from schedgui.answers.promise_dialog import PromiseDialog
from schedgui.answers.what_if_dialog import WhatIfDialog
from tests.core.answers.shops import overloaded
from tests.drafts import MONDAY, draft_of
from tests.schedgui.desk import LEFT, cells, click_row
from tests.schedgui.driving import button

# M2 is the bottleneck. In this order, the jobs end after 4, 7, 10 and 13 hours.
JOBS = "Job,M1,M2,Due | A,1,3,8 | B,1,3,7 | C,1,3,5 | D,1,3,2"


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    quick = Settings(iterations=3, threads=1)
    monkeypatch.setattr("schedgui.answers.what_if_dialog.Settings", lambda **_: quick)
    monkeypatch.setattr("schedgui.answers.on_time_dialog.SEARCH", quick)
    monkeypatch.setattr("schedgui.answers.promise_dialog.SEARCH", quick)


@pytest.fixture
def draft():
    return draft_of(JOBS, start=MONDAY, objective="tardiness")


@pytest.fixture
def answers(desk):
    desk.show_order("ABCD")
    return desk.workspace.answers


def settled(desk, kind):
    dialog = next(each for each in desk.workspace.findChildren(kind) if each.isVisible())
    desk.wait(lambda: not dialog.stop_button.isVisible())
    return dialog


def reasons(desk):
    strip = desk.workspace.answers.explanation
    desk.wait(lambda: not strip.reasons.text().startswith("Looking"))
    return strip.reasons.text()


def test_the_questions_wait_for_a_schedule(desk):
    answers = desk.workspace.answers
    assert [each.isEnabled() for each in answers.all_actions] == [False, False, True]
    assert "Press Solve" in answers.promise.toolTip()
    desk.show_order("ABCD")
    assert all(each.isEnabled() for each in answers.all_actions)


def test_the_latest_order_is_explained_first_and_then_any_that_is_clicked(desk, answers):
    strip = answers.explanation
    answers.why_late.trigger()
    assert strip.headline.text().startswith("D is 11 h late: due ")
    assert reasons(desk).startswith("Its work takes too long for its date: even alone")

    button(strip, "Next late order").click()
    assert desk.document.selected_job == "C"
    assert reasons(desk) == "It has to wait for M2 (busy with B and A)."
    assert (desk.chart.highlighted, desk.chart.highlighted_row) == ({"A", "B", "C"}, "M2")

    QTest.mouseClick(desk.chart.viewport(), LEFT, pos=desk.point_on("A"))
    assert strip.headline.text().startswith("A is on time")
    assert not strip.make_on_time.isEnabled()
    button(strip, "Close").click()
    assert (strip.isVisible(), desk.chart.highlighted) == (False, frozenset())


def test_an_explanation_goes_when_its_schedule_is_out_of_date(desk, answers):
    answers.why_late.trigger()
    desk.document.edit(draft_of(JOBS.replace("A,1,3", "A,2,9"), start=MONDAY), "Edit")
    assert not answers.explanation.isVisible()
    assert not desk.chart.highlighted


def test_making_an_order_on_time_shows_its_cost_and_can_be_undone(desk, answers):
    document, before = desk.document, desk.document.run
    document.select_job("C")
    answers.why_late.trigger()
    reasons(desk)
    button(answers.explanation, "Make it on time…").click()
    dialog = settled(desk, OnTimeDialog)
    assert dialog.headline.text().startswith("C can be on time")
    assert [row[:1] + row[2:4] for row in cells(dialog.table)] == [["A", "on time", "2 h late"]]
    dialog.moves_few.click()
    assert not dialog.accept_button.isEnabled()
    desk.wait(dialog.accept_button.isEnabled)
    assert document.run is before

    dialog.accept_button.click()
    assert document.run.title == "C on time"
    assert lateness(document.plan, document.result.schedule) == [2, 0, -1, 11]
    assert answers.explanation.headline.text().startswith("C is on time")
    document.undo_stack.undo()
    assert document.run is before


def ask_for_a_date(desk, **typed):
    desk.workspace.answers.promise.trigger()
    dialog = settled(desk, PromiseDialog)
    for name, text in typed.items():
        field = dialog.fields.shared[Header(name, Role.MACHINE)]
        QTest.keyClicks(field, text)
    QTest.keyClick(field, Qt.Key.Key_Return)
    return settled(desk, PromiseDialog)


def test_asking_for_a_date_changes_nothing_and_accepting_is_one_step(desk, draft):
    document = desk.document
    document.replace(draft_of("Job,M1,M2,Due | A,1,3,4 | B,1,3,30 | C,1,3,30", start=MONDAY))
    before, typed = desk.show_order("ABC"), document.draft
    dialog = ask_for_a_date(desk, M1="0.5", M2="1.25")
    assert dialog.unmoved.finish.text().endswith("11:15")
    assert dialog.harmless.finish.text().endswith("05:15")
    assert (document.draft, document.run, document.undo_stack.count()) == (typed, before, 0)

    dialog.harmless.button.click()
    assert document.draft.table("Jobs").rows[-1] == ("New 1", "0.5", "1.25", "2027-03-01")
    assert not check(document.plan, document.result.schedule)
    assert max(lateness(document.plan, document.result.schedule)) <= 0
    assert (document.run.title, document.selected_job) == ("New 1 added", "New 1")
    document.undo_stack.undo()
    assert (document.draft, document.run) == (typed, before)


def test_a_promise_leaves_the_frozen_period_alone(desk):
    document = desk.document
    document.replace(draft_of("Job,M1,M2,Due | A,1,3,30 | B,1,3,30 | C,1,3,30"))
    document.add_run(replace(desk.show_order("ABC"), frozen_until=4))
    dialog = ask_for_a_date(desk, M2="1.5")
    assert dialog.harmless.finish.text() == "8.5 h"
    dialog.harmless.button.click()
    assert document.plan.clock.units(document.run.frozen_until) == 4
    assert document.draft.table("Jobs").rows[-1] == ("New 1", "", "1.5", "9")


def test_a_mistyped_order_is_named_and_typing_withdraws_an_answer(desk, answers):
    dialog = ask_for_a_date(desk, M2="2x")
    assert dialog.error.text().startswith("M2: ")
    field = dialog.fields.shared[Header("M2", Role.MACHINE)]
    QTest.keyClick(field, Qt.Key.Key_Backspace)
    dialog.ask_button.click()
    assert settled(desk, PromiseDialog).unmoved.button.isEnabled()
    assert not dialog.error.isVisible()
    QTest.keyClicks(field, "0")
    assert not dialog.unmoved.button.isEnabled()
    dialog.reject()


def test_an_order_of_several_jobs_can_be_copied_from_another(desk):
    desk.document.replace(overloaded("customer orders"))
    desk.show_order(desk.document.plan.jobs)
    desk.workspace.answers.promise.trigger()
    dialog = settled(desk, PromiseDialog)
    dialog.fields.like.setCurrentText("O0")
    dialog.ask_button.click()
    settled(desk, PromiseDialog).unmoved.button.click()
    order = desk.document.result.plan.deliveries[-1]
    assert (order.name, len(order.jobs)) == ("New 1", 4)
    assert order.due is not None


def test_the_change_that_helps_most_can_be_applied_and_undone(desk, answers, draft):
    document = desk.document
    answers.what_if.trigger()
    dialog = settled(desk, WhatIfDialog)
    assert dialog.headline.text().startswith("“One more M2” helps most.")
    assert [row[0] for row in cells(dialog.table)[:2]] == ["The present plan", "One more M2"]
    desk.qtbot.wait(1)
    assert [each.row() for each in dialog.table.selectionModel().selectedRows()] == [1]
    click_row(dialog.table, 0)
    assert dialog.detail.text().startswith("Searching on has found a better schedule")
    click_row(dialog.table, 1)
    assert document.draft == draft

    dialog.apply_button.click()
    assert document.result.plan.machines == ("M1", "M2#1", "M2#2")
    assert document.run.title == "One more M2"
    document.undo_stack.undo()
    assert (document.draft, document.run.title) == (draft, "Timed")


def test_stop_ends_the_trials(desk, answers, monkeypatch):
    endless = Settings(time_limit=3600, threads=1)
    monkeypatch.setattr("schedgui.answers.what_if_dialog.Settings", lambda **_: endless)
    answers.what_if.trigger()
    desk.workspace.findChild(WhatIfDialog).stop_button.click()
    dialog = settled(desk, WhatIfDialog)
    assert "tried" in dialog.headline.text()
    assert dialog.again_button.isEnabled()
    dialog.reject()


def test_a_run_is_named_for_the_edit_before_it(desk, answers, draft):
    desk.document.edit(replace(draft, waiting="any"), "Edit")
    assert "Waiting: any" in desk.solve("auto", iterations=1).title
