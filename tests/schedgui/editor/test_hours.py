import random
from dataclasses import replace
from datetime import date, datetime

import pytest
from PySide6.QtCore import QPoint
from PySide6.QtTest import QTest

from core.model.calendar import AtBreaks
from core.shops.catalog import build_plan
from core.tables.cells import CellError
from core.tables.draft import Header, Role, Table
from schedgui.editor.hours.holidays import toggled
from schedgui.editor.hours.shift_rows import USUAL, ShiftRows
from schedgui.editor.hours.week import HOUR, NONSTOP, Week, parse_hours
from schedgui.editor.machines import stages_of
from tests.schedgui.driving import button, press, type_text
from tests.schedgui.editor.gestures import LEFT, click_rule, place_of_day, rule_item

MONDAY = datetime(2026, 12, 21)
DAY = 1440
HEADERS = (*map(Header, ("Machine", "Days", "From", "To")), Header("Who", Role.NOTE))


@pytest.fixture
def page(editor, document, draft):
    document.replace(replace(draft, start=MONDAY))
    click_rule(editor, "Working hours")
    return editor.hours


def click(page, *texts):
    for text in texts:
        QTest.mouseClick(button(page, text), LEFT)


def worked(document, day, machine=0):
    """In hours of the day, as the solver gets them."""
    spans = document.plan.calendar(machine).working(day * DAY, (day + 1) * DAY)
    return [(begins / 60 - 24 * day, ends / 60 - 24 * day) for begins, ends in spans]


def type_hours(page, day, text):
    page.week_view.fields[day].setFocus()
    press("Ctrl+A")
    type_text(text)
    press("Return")


def choose_owner(page, name):
    page.owner.setCurrentIndex(page.owner.findData(name))
    page.owner.activated.emit(page.owner.currentIndex())


def test_shifts_lunch_and_a_holiday_are_three_clicks_and_three_undo_steps(editor, page, document):
    before = document.draft
    click(page, "Two shifts", "Add break")
    QTest.mouseClick(page.calendar.days.viewport(), LEFT, pos=place_of_day(page.calendar, 25))
    assert [worked(document, day) for day in range(7)] == [[(6, 12), (12.5, 22)]] * 4 + [[]] * 3
    assert rule_item(editor, "Working hours").text() == "Working hours: Mon-Fri"
    for _ in range(3):
        document.undo_stack.undo()
    assert document.draft == before
    assert page.week_view.fields[6].text() == "00:00–24:00"


def test_a_break_outlasts_another_pattern_and_can_be_removed(page, document):
    click(page, "Two shifts", "Add break", "One shift")
    assert worked(document, 0) == [(8, 12), (12.5, 16)]
    click(page, "Remove 12:00–12:30")
    assert worked(document, 0) == [(8, 16)]


def test_days_are_ticked_typed_and_dragged(page, document):
    click(page, "One shift")
    page.week_view.ticks[5].click()
    type_hours(page, 1, "7-11, 22:00-2:00")
    bar = page.week_view.bars[0]
    QTest.mousePress(bar, LEFT, pos=QPoint(round(bar.width() * 18 / 24), 5))
    QTest.mouseMove(bar, end := QPoint(round(bar.width() * 20 / 24), 5))
    QTest.mouseRelease(bar, LEFT, pos=end)
    assert [worked(document, day) for day in (0, 1, 2, 5)] == [
        [(8, 16), (18, 20)],
        [(7, 11), (22, 24)],
        [(0, 2), (8, 16)],
        [(8, 16)],
    ]


@pytest.mark.parametrize("text", ["soon", "6-", "6-6", "25-26", "1-2-3"])
def test_hours_that_cannot_be_read_change_nothing_and_say_so(page, document, text):
    type_hours(page, 0, text)
    assert (document.undo_stack.count(), page.remark.isVisible()) == (0, True)


def test_a_machine_has_its_own_hours_until_they_are_removed(page, document):
    click(page, "Two shifts")
    choose_owner(page, "M2")
    click(page, "One shift")
    assert [worked(document, 0, each) for each in range(3)] == [[(6, 22)], [(8, 16)], [(6, 22)]]
    assert (document.questions, page.owner.currentText()) == ((), "M2 (own hours)")
    click(page, "Remove own hours")
    assert worked(document, 0, 1) == [(6, 22)]
    assert set(document.draft.table("Shifts").cells("Machine")) == {""}


def test_work_on_one_machine_may_run_on_through_a_break(page, document):
    click(page, "Two shifts")
    choose_owner(page, "M2")
    page.at_breaks.setFocus()
    press("End")
    assert document.plan.at_breaks[:2] == (AtBreaks.MUST_FIT, AtBreaks.RUN_ON)


def test_hours_give_a_plan_a_start_that_can_be_typed_over(editor, document):
    click_rule(editor, "Working hours")
    click(editor.hours, "Two shifts")
    assert (document.draft.start.hour, document.faults) == (6, ())
    type_text("2031-01-06")
    press("Return")
    assert document.draft.start == datetime(2031, 1, 6, 6)


def test_what_the_week_cannot_show_is_kept(page, document):
    rows = (("", "Mon-Fri", "6", "14", "Team A"), ("", "whenever", "1", "2", "ask"))
    document.edit(document.draft.with_table(Table("Shifts", HEADERS, rows)), "")
    assert "cannot be read" in page.remark.text()
    click(page, "Add break")
    assert document.draft.table("Shifts").rows == (
        ("", "Mon-Fri", "06:00", "12:00", "Team A"),
        ("", "Mon-Fri", "12:30", "14:00", "Team A"),
        rows[1],
    )


def test_a_day_is_taken_out_of_a_longer_holiday():
    headers = (Header("Date"), Header("To"), Header("Why", Role.NOTE))
    table = Table("Holidays", headers, (("2026-12-24", "2026-12-27", "Xmas"), ("?", "", "")))
    assert toggled(table, date(2026, 12, 25)).rows == (
        ("2026-12-24", "", "Xmas"),
        ("2026-12-26", "2026-12-27", "Xmas"),
        ("?", "", ""),
    )


@pytest.mark.parametrize("seed", range(40))
def test_the_plan_always_gets_the_weeks_that_are_shown(draft, seed):
    chance, draft = random.Random(seed), replace(draft, start=MONDAY)
    stages = stages_of(draft)
    for _ in range(8):
        begins, days = chance.randrange(7 * 24) * HOUR, chance.sample(range(7), 4)
        span = (begins, begins + chance.randint(1, 9) * HOUR)
        hours = parse_hours(chance.choice(["6-14, 14-22", "22-6", "8-16:30"]))
        changes = [
            lambda week, span=span: week.with_work(span),
            lambda week, span=span: week.without([span]),
            lambda week, days=days: week.with_days(days),
            lambda week, hours=hours: Week.with_hours(week, hours),
            lambda week: week.with_break((12 * HOUR, 13 * HOUR)),
            lambda _: NONSTOP,
        ]
        name, change = chance.choice([USUAL, USUAL, "M1", "M2"]), chance.choice(changes)
        before = ShiftRows(draft.table("Shifts"), stages)
        try:
            draft = draft.with_table(before.changed(name, change))
        except CellError:
            continue
        after, plan = ShiftRows(draft.table("Shifts"), stages), build_plan(draft)
        assert after.week(name).working == change(before.week(name)).working
        for at, machine in enumerate(plan.machines):
            shown = after.week(machine).working
            spans = plan.calendar(at).working(0, 7 * DAY)
            assert [(60 * since, 60 * until) for since, until in spans] == shown
            if name not in (USUAL, machine):
                assert shown == before.week(machine).working
