"""From a planner's order list to paper, with every click counted."""

from datetime import datetime
from itertools import pairwise, permutations
from pathlib import Path

from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from core.report import listings
from schedgui.widgets import Card
from tests.schedgui.driving import button, type_text
from tests.schedgui.editor.gestures import LEFT, item_named, place_of_day
from tests.schedgui.printing.pages import texts_on
from tests.schedgui.printing.test_commands import PlannerInPreview, pages_in

ORDERS = Path(__file__).parents[2] / "inputs" / "week" / "orders_week_52.xlsx"
COLOURS = ("Black", "Grey", "Red", "White")
CHANGEOVERS = dict(zip(permutations(COLOURS, 2), range(11, 23), strict=True))
DAY = 1440
HOURS = ((0, 360), (390, 960))  # In minutes from 06:00.


class Mouse:
    """It clicks only on what is in sight, without scrolling."""

    def __init__(self):
        self.clicks = 0

    def click(self, widget, place=None):
        QApplication.processEvents()
        place = place or widget.rect().center()
        assert widget.isEnabled()
        assert widget.visibleRegion().contains(place)
        self.clicks += 1
        QTest.mouseClick(widget, LEFT, pos=place)

    def choose(self, listed, name):
        QApplication.processEvents()
        self.click(listed.viewport(), listed.visualItemRect(item_named(listed, name)).center())


def test_a_week_is_set_up_and_printed_in_15_clicks(planner, qtbot, tmp_path):
    window, mouse, pages = planner.start_window(), Mouse(), []
    window.resize(1366, 697)
    document, editor, solver = window.document, window.workspace.editor, window.workspace.solver

    def give_start(preview):
        planner.activate(preview)
        type_text("2026-12-21 06:00")
        planner.wait(preview.open_button.isEnabled)
        mouse.click(preview.open_button)

    planner.will_choose_file(ORDERS).will(give_start)
    mouse.click(window.welcome.findChild(Card))
    mouse.clicks += 2  # The file, and Open, in the system's dialog.
    planner.wait(lambda: document.plan is not None)
    planner.activate(window)

    mouse.choose(editor.rules, "Working hours")
    mouse.click(button(editor.hours, "Two shifts"))
    mouse.click(button(editor.hours, "Add break"))
    mouse.click(editor.hours.calendar.days.viewport(), place_of_day(editor.hours.calendar, 25))

    mouse.choose(editor.rules, "Changeovers")
    mouse.click(button(editor.changeovers, "Use Colour as the family"))
    mouse.choose(editor.changeovers.machines, "Powder booth")
    for time in CHANGEOVERS.values():
        type_text(f"{time}\t")

    solver.form.advanced.fields["iterations"].choose(5)  # Only to spare the test the wait.
    mouse.click(solver.solve_button)
    planner.wait(lambda: document.result is not None and not solver.is_running)

    def confirm(chooser):
        mouse.clicks += 1  # Print, in the system's dialog.
        chooser.printer().setOutputFileName(str(tmp_path / "paper.pdf"))
        QDialog.done(chooser, QDialog.DialogCode.Accepted)

    def send(preview):
        pages.extend(texts_on(preview.booklet, at) for at in range(len(preview.booklet.pages)))
        inner = PlannerInPreview(qtbot).will(confirm)
        try:
            mouse.click(preview.print_button)
        finally:
            inner.leave()

    planner.will(send)
    mouse.click(button(window.menus.commands, "Print"))

    assert mouse.clicks <= 15
    assert pages_in(tmp_path / "paper.pdf") == len(pages)
    assert all("Red" in texts for texts in pages if "Colour" in texts)
    assert document.issued is document.run
    assert_has_the_weeks_rules(document.result)


def assert_has_the_weeks_rules(result):
    plan = result.plan
    assert plan.clock.start == datetime(2026, 12, 21, 6)
    shifts = [(day * DAY + at, day * DAY + end) for day in range(4) for at, end in HOURS]
    assert {tuple(each.working(0, 7 * DAY)) for each in plan.calendars} == {tuple(shifts)}
    work = {each.heading: each.values for each in listings.work(plan, result.schedule).columns}
    rows = zip(work["Machine"], work["Colour"], work["Changeover"], strict=True)
    booth = [(colour, time) for machine, colour, time in rows if machine == "Powder booth"]
    wanted = [CHANGEOVERS.get((old[0], new[0])) for old, new in pairwise(booth)]
    assert [time for _, time in booth[1:]] == wanted
    assert sum(filter(None, work["Changeover"])) == sum(filter(None, wanted)) > 0
    assert plan.changeovers_in_working_time
