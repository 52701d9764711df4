"""One planner's week on a powder-coating line, through the real window.

The week's rules are worked out here again from the order list, so that no day's schedule is judged
by the program's own checker alone.
"""

import csv
from datetime import date, datetime, time, timedelta
from itertools import pairwise, permutations

import openpyxl
import pytest
from PySide6.QtCore import Qt
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QDialog

from core.replan.replanning import Keep
from core.search.search import Settings
from core.tables.draft import Header
from schedgui.answers.dialog import QuestionDialog
from schedgui.answers.promise_dialog import PromiseDialog
from schedgui.answers.what_if_dialog import WhatIfDialog
from schedgui.importing.preview import Preview
from schedgui.replanning.mark_dialog import MarkDialog
from schedgui.replanning.replan_dialog import ReplanDialog
from schedgui.widgets import Card
from schedgui.window.views import View
from tests.schedgui.desk import LEFT, cells, click_row
from tests.schedgui.driving import Planner, button, type_cell, type_text
from tests.schedgui.editor.gestures import click_item, click_rule, place_of_day
from tests.schedgui.printing.pages import texts_on
from tests.schedgui.printing.test_commands import PlannerInPreview, pages_in
from tests.week import BOOTH, START, WEEK_52, WEEK_53

COLOURS = ("Black", "Grey", "Red", "White")
# A lighter colour takes longer.
CHANGEOVERS = {(old, new): 30 if old < new else 15 for old, new in permutations(COLOURS, 2)}
HOURS = ((time(6), time(12)), (time(12, 30), time(22)))
HOLIDAY = date(2026, 12, 25)
BREAKDOWN = datetime(2026, 12, 22, 10)
REPAIRED = BREAKDOWN + timedelta(minutes=90)
NEXT_MONDAY = START + timedelta(weeks=1)


class PatientPlanner(Planner):
    """Leaves open the dialogs that work in the background, in which the test itself goes on."""

    def _look(self):
        if not isinstance(QApplication.activeModalWidget(), QuestionDialog):
            super()._look()


class Week:
    """Each public method is something that the planner does, with what must come of it."""

    def __init__(self, planner, folder):
        self.planner, self.folder = planner, folder
        self._use(planner.start_window())

    def set_up(self):
        def give_start(preview):
            self.planner.activate(preview)
            type_text("2026-12-21 06:00")
            self.planner.wait(preview.open_button.isEnabled)
            preview.open_button.click()

        self.planner.will_choose_file(WEEK_52).will(give_start)
        QTest.mouseClick(self.window.welcome.findChild(Card), LEFT)
        self.planner.wait(lambda: self.document.plan is not None)
        self.planner.activate(self.window)
        editor, goal = self.workspace.editor, self.workspace.solver.goal
        click_rule(editor, "Working hours")
        button(editor.hours, "Two shifts").click()
        button(editor.hours, "Add break").click()
        calendar = editor.hours.calendar
        QTest.mouseClick(calendar.days.viewport(), LEFT, pos=place_of_day(calendar, HOLIDAY.day))
        click_rule(editor, "Changeovers")
        button(editor.changeovers, "Use Colour as the family").click()
        click_item(editor.changeovers.machines, BOOTH)
        for minutes in CHANGEOVERS.values():
            type_text(f"{minutes}\t")
        while goal.currentData() != "tardiness":
            QTest.keyClick(goal, Qt.Key.Key_Down)
        assert (len(self.document.plan.jobs), self.document.faults) == (40, ())

    def solve(self):
        solver = self.workspace.solver
        solver.form.advanced.fields["iterations"].choose(3)
        solver.solve_button.click()
        self.planner.wait(lambda: self.document.result is not None and not solver.is_running)
        assert self.document.result.value < self.document.result.baseline
        self._assert_keeps_the_rules()

    def print_for_the_floor(self):
        paper = self._print(lambda: button(self.window.menus.commands, "Print").click())
        assert paper >= {*self._work(), *COLOURS}
        assert self.document.issued is self.document.run
        self.floor = self._work()

    def replan_for_a_breakdown_and_a_rush_order(self):
        before = self._work()
        self.progress.breakdown.trigger()
        dialog = self._shown(ReplanDialog)
        dialog.now.setDateTime(self._shown_as(dialog.now, BREAKDOWN))
        dialog.breakdown.machine.setCurrentText("Oven")
        dialog.breakdown.length.setValue(90)
        dialog.rush.setChecked(True)
        self._type_order(dialog.rush.fields, Job="Rush", Due="2026-12-22")
        self.planner.wait(dialog.cards[Keep.NOTHING].button.isEnabled)
        counts = {keep: int(card.moved.text()) for keep, card in dialog.cards.items()}
        dialog.cards[Keep.TIMES].button.click()

        after = self._work()
        moved = self._moved(before)
        assert len(moved) == counts[Keep.TIMES] <= 5 < counts[Keep.ORDER]
        assert all(before[job][0][1] >= BREAKDOWN for job in moved)
        assert after["Rush"][0][1] >= BREAKDOWN
        assert after["Rush"][-1][2].date() == BREAKDOWN.date()
        self.hit = [job for job in after if self._meets_the_breakdown(after[job])]
        assert self.hit
        assert all(after[job][0][1] < BREAKDOWN for job in self.hit)
        self._assert_keeps_the_rules()

    def say_what_became_of_the_hit_jobs(self):
        warning = self.workspace.chart.replanner.warning
        assert all(job in warning.banner.text() for job in self.hit)
        assert self._exported_as_hit() == set(self.hit)
        for _ in self.hit:
            warning.button.click()
            dialog = self._shown(MarkDialog)
            dialog.status.setCurrentText("It was scrapped")
            self._record(dialog)
        assert warning.isHidden()
        plan, work = self.document.result.plan, self._work()
        assert {plan.jobs[job] for job in plan.scrapped} == set(self.hit)
        assert not any(map(self._meets_the_breakdown, work.values()))
        assert not self._exported_as_hit()
        self.floor = work

    def record_a_late_start(self):
        before = self._work()
        planned, job = min(
            (own[0][1], job)
            for job, own in before.items()
            if own[0][1] > REPAIRED + timedelta(hours=1)
        )
        started = planned + timedelta(minutes=20)
        self.document.select_job(job)
        self.progress.started.trigger()
        dialog = self._shown(MarkDialog)
        dialog.time.setDateTime(self._shown_as(dialog.time, started))
        assert dialog.difference.text() == "20 min later than planned"
        self._record(dialog)
        assert self._work()[job][0][1] == started
        assert job in self._moved(before)
        assert all(before[each][0][1] >= planned for each in self._moved(before))
        self.now = started
        self._assert_keeps_the_rules(since=started + timedelta(minutes=1))

    def correct_a_customers_name(self):
        before = self._work()
        self.planner.activate(self.window)
        self.workspace.show_view(View.PLAN)
        click_rule(self.workspace.editor, "Jobs")
        type_cell(self.workspace.editor.tabs.front_view(), 0, 1, "Delta Racks")
        assert self.document.result.plan.notes[0].texts[0] == "Delta Racks"
        assert self._work() == before

    def ask_why_an_order_is_late(self):
        strip, work = self.workspace.answers.explanation, self._work()
        delays = {
            job: work[job][-1][2] - datetime.fromisoformat(row["Due"]) - timedelta(days=1)
            for job, row in self._orders().items()
            if job not in self.hit
        }
        self.document.select_job(None)
        button(self.window.menus.commands, "Why late?").click()
        self.planner.wait(lambda: not strip.reasons.text().startswith("Looking"))
        latest = max(delays, key=delays.get)
        assert delays[latest] > timedelta()
        assert strip.headline.text().startswith(f"{latest} is ")
        in_its_way = self.workspace.chart.chart.highlighted - {latest}
        assert any(job in strip.reasons.text() for job in in_its_way)
        assert all(work[job][0][1] < work[latest][-1][2] for job in in_its_way)
        button(strip, "Close").click()

    def promise_an_order(self):
        before, draft = self._work(), self.document.draft
        button(self.window.menus.commands, "Promise an order").click()
        dialog = self._shown(PromiseDialog)
        self._type_order(dialog.fields, Job="Enquiry")
        dialog.ask_button.click()
        self.planner.wait(dialog.harmless.button.isEnabled)
        promised = dialog.unmoved.finish.text()
        assert (self.document.draft, self._work()) == (draft, before)
        dialog.unmoved.button.click()

        own = self._work()["Enquiry"]
        finish = own[-1][2]
        assert promised == f"{finish:%a} {finish.day} {finish:%b %H:%M}"
        assert self._orders()["Enquiry"]["Due"] == finish.date().isoformat()
        assert (self._moved(before), own[0][1] >= self.now) == (set(), True)
        self._assert_keeps_the_rules(since=self.now + timedelta(minutes=1))

    def ask_what_would_help(self):
        before, draft = self._work(), self.document.draft
        button(self.window.menus.commands, "What would help?").click()
        dialog = self._shown(WhatIfDialog)
        self.planner.wait(dialog.again_button.isEnabled)
        gains = {row[0]: row[1] for row in cells(dialog.table)[1:]}
        assert gains.keys() >= {"A Saturday shift", "One more Oven", "Changeovers half as long"}
        best = next(iter(gains))
        assert dialog.headline.text().startswith(f"“{best}” helps most.")
        value = self.document.result.value
        click_row(dialog.table, 1)
        dialog.apply_button.click()
        assert (self.document.run.title, self.document.result.value < value) == (best, True)
        self.window.menus.undo.trigger()
        assert (self.document.draft, self._work()) == (draft, before)

    def read_the_change_list(self):
        listed = {row[0] for row in cells(self.workspace.results.changes.table)}
        assert listed == self._moved(self.floor) | {"Enquiry"}
        return listed

    def save_and_reopen(self):
        path, draft, before = self.folder / "week.xlsx", self.document.draft, self._work()
        self.planner.will_choose_file(path)
        self.window.files.save_as.trigger()
        assert not self.document.modified
        self._use(self.planner.start_window(path))
        assert (self.document.draft, self._work()) == (draft, before)

    def hand_out_the_change_list(self):
        listed, path = self.read_the_change_list(), self.folder / "changes.csv"
        changes = self.workspace.results.changes
        paper = self._print(button(changes, "Print the change list").click)
        assert paper & set(self._work()) == listed
        self.planner.will_choose_file(path)
        self.window.files.export_changes.trigger()
        with path.open(encoding="utf-8-sig") as file:
            assert {row["Job"] for row in csv.DictReader(file)} == listed

    def take_next_weeks_orders(self):
        old, before = self.document.draft, self._work()

        def update(dialog):
            if isinstance(dialog, Preview):
                self.planner.will(update)
                dialog.open_button.click()
            else:
                dialog.update_button.click()

        self.planner.will_choose_file(WEEK_53).will(update)
        button(self.window.menus.commands, "Update orders").click()
        self.planner.wait(lambda: self.document.draft != old)
        new = self.document.draft
        assert (new.start, new.objective) == (NEXT_MONDAY, "tardiness")
        for rule in ("Shifts", "Holidays", "Changeovers"):
            assert new.table(rule) == old.table(rule)
        self.solve()
        rows = openpyxl.load_workbook(WEEK_53).active.iter_rows(values_only=True)
        listed = {text for row in rows for text in row if str(text).startswith("SO-")}
        assert set(self._work()) == listed
        self.window.menus.undo.trigger()
        assert self.document.draft == old
        assert self.document.issued.plan.jobs == tuple(before)

    def _use(self, window):
        self.window, self.document, self.workspace = window, window.document, window.workspace
        self.progress = self.workspace.chart.replanner.progress

    def _shown(self, kind):
        self.planner.wait(lambda: self._visible(kind))
        return self._visible(kind)[0]

    def _visible(self, kind):
        return [each for each in self.window.findChildren(kind) if each.isVisible()]

    def _shown_as(self, field, moment):
        return field.minimumDateTime().addSecs(int((moment - START).total_seconds()))

    def _type_order(self, fields, **texts):
        fields.like.setCurrentText("SO-4102")
        for heading, text in texts.items():
            fields.shared[Header(heading)].selectAll()
            QTest.keyClicks(fields.shared[Header(heading)], text)

    def _record(self, dialog):
        """If other jobs must move, Replan opens."""
        before = self.document.draft
        dialog.record_button.click()
        self.planner.wait(lambda: self.document.draft != before)
        for replan in self._visible(ReplanDialog):
            self.planner.wait(replan.cards[Keep.TIMES].button.isEnabled)
            replan.cards[Keep.TIMES].button.click()

    def _print(self, command):
        """Returns every text on the paper."""
        path, pages = self.folder / "paper.pdf", []

        def confirm(chooser):
            chooser.printer().setOutputFileName(str(path))
            QDialog.done(chooser, QDialog.DialogCode.Accepted)

        def send(preview):
            pages.extend(texts_on(preview.booklet, at) for at in range(len(preview.booklet.pages)))
            inner = PlannerInPreview(self.planner.qtbot).will(confirm)
            try:
                preview.print_button.click()
            finally:
                inner.leave()

        self.planner.will(send)
        command()
        assert pages_in(path) == len(pages)
        return {text for page in pages for text in page}

    def _exported_as_hit(self):
        self.planner.will_choose_file(path := self.folder / "export.xlsx")
        self.window.files.export.trigger()
        rows = (row for sheet in openpyxl.load_workbook(path) for row in sheet.values)
        return {text for row in rows if "Hit on Oven" in row for text in row} & set(self._work())

    def _orders(self):
        table = self.document.draft.table("Jobs")
        headings = [each.name for each in table.headers]
        return {row[0]: dict(zip(headings, row, strict=True)) for row in table.rows}

    def _work(self):
        """By job: the machine, start and end of each step of the current schedule."""
        result = self.document.result
        plan, work = result.plan, {name: [] for name in result.plan.jobs}
        for job, machine, *ticks in result.schedule:
            work[plan.jobs[job]].append((plan.machines[machine], *map(plan.clock.moment, ticks)))
        return work

    def _moved(self, before):
        return {job for job, own in self._work().items() if own != before.get(job, own)}

    def _meets_the_breakdown(self, steps):
        return any(
            at == "Oven" and start < REPAIRED and end > BREAKDOWN for at, start, end in steps
        )

    def _assert_keeps_the_rules(self, since=START):
        """A job that is released before then may break them: it has happened."""
        orders, lanes = self._orders(), {}
        for job, steps in self._work().items():
            if steps[0][1] < since:
                continue
            assert all(one[2] == two[1] for one, two in pairwise(steps))
            for machine, start, end in steps:
                assert end - start == timedelta(minutes=int(orders[job][machine]))
                assert start.date() == end.date() != HOLIDAY
                assert start.weekday() < 5
                assert any(opens <= start.time() and end.time() <= ends for opens, ends in HOURS)
                lanes.setdefault(machine, []).append((start, end, orders[job]["Colour"]))
        for machine, lane in lanes.items():
            for (_, end, old), (start, _, new) in pairwise(sorted(lane)):
                minutes = CHANGEOVERS.get((old, new), 0) if machine == BOOTH else 0
                assert start - end >= timedelta(minutes=minutes)


@pytest.fixture
def planner(qtbot):
    planner = PatientPlanner(qtbot)
    yield planner
    planner.leave()


@pytest.fixture(autouse=True)
def short_searches(monkeypatch):
    quick = Settings(iterations=2, threads=1)
    monkeypatch.setattr("schedgui.answers.what_if_dialog.Settings", lambda **_: quick)
    monkeypatch.setattr("schedgui.answers.promise_dialog.SEARCH", quick)


@pytest.fixture(autouse=True)
def long_before_the_week(monkeypatch):
    """The dialogs suggest the computer's time if a schedule is under way by it."""

    class Earlier(datetime):
        @classmethod
        def now(cls):
            return START - timedelta(weeks=4)

    monkeypatch.setattr("schedgui.moments.datetime", Earlier)


def test_a_planners_week(planner, tmp_path):
    week = Week(planner, tmp_path)
    # Monday
    week.set_up()
    week.solve()
    week.print_for_the_floor()
    # Tuesday
    week.replan_for_a_breakdown_and_a_rush_order()
    week.say_what_became_of_the_hit_jobs()
    week.record_a_late_start()
    week.correct_a_customers_name()
    # Wednesday
    week.ask_why_an_order_is_late()
    week.promise_an_order()
    week.ask_what_would_help()
    # Thursday
    week.read_the_change_list()
    week.save_and_reopen()
    week.hand_out_the_change_list()
    # The next Monday
    week.take_next_weeks_orders()
