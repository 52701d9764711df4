"""The page Working hours: patterns, the week, breaks and holidays."""

from dataclasses import replace
from datetime import date, datetime, time, timedelta
from functools import partial

from PySide6.QtCore import QTime, Signal
from PySide6.QtWidgets import QComboBox, QHBoxLayout, QLabel, QTimeEdit, QVBoxLayout, QWidget

from core.model.calendar import AtBreaks, Span
from core.model.translation import phrase, tr
from core.sheets.findings import listed
from core.tables.cells import CellError
from core.tables.draft import Table
from core.tables.rules.columns import HOLIDAY_TABLE, MACHINE_TABLE, SHIFT_TABLE
from schedgui.controls import Banner
from schedgui.document import Document
from schedgui.editor.forms import RuleForm, push_button, row_of
from schedgui.editor.hours import at_breaks
from schedgui.editor.hours.calendar import HolidayCalendar
from schedgui.editor.hours.holidays import holiday_ranges, toggled
from schedgui.editor.hours.shift_rows import USUAL, Change, ShiftRows
from schedgui.editor.hours.week import (
    DAY_NAMES,
    EVERY_DAY,
    HOUR,
    NONSTOP,
    WEEKDAYS,
    Week,
    hours_text,
    span_between,
)
from schedgui.editor.hours.week_view import WeekView
from schedgui.editor.machines import machine_choices, stages_of
from schedgui.widgets import label, tooltip

_EARLY, _LATE, _NIGHT = ((hour * HOUR, (hour + 8) * HOUR) for hour in (6, 14, 22))
_PATTERNS = {
    phrase("One shift"): [(8 * HOUR, 16 * HOUR)],
    phrase("Two shifts"): [_EARLY, _LATE],
    phrase("Three shifts"): [_EARLY, _LATE, _NIGHT],
}
_MOST_BREAKS_OFFERED = 3
_MOST_HOLIDAYS_NAMED = 6


class HoursPage(RuleForm):
    """`start_guessed` is emitted when a change needed a Start, and the plan was given today."""

    start_guessed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__(document)
        self.owner = QComboBox()
        self.owner.setAccessibleName(tr("Whose hours"))
        self.owner.setSizeAdjustPolicy(self.owner.SizeAdjustPolicy.AdjustToContents)
        self.owner.setMaximumWidth(260)
        self.like_others = push_button(tr("Remove own hours"), self._remove_own_hours)
        self.week_view, self.calendar = WeekView(), HolidayCalendar()
        self.break_from = _time_field(QTime(12, 0), tr("The break begins"))
        self.break_to = _time_field(QTime(12, 30), tr("The break ends"))
        self._breaks = [
            push_button("", partial(self._remove_break, at)) for at in range(_MOST_BREAKS_OFFERED)
        ]
        self.at_breaks = QComboBox(placeholderText=tr("differs by machine"))
        for choice, title in at_breaks.TITLES.items():
            self.at_breaks.addItem(tr(title), str(choice))
        self.remark, self._holidays = Banner(), label()
        self._lay_out()
        self.owner.activated.connect(self.refresh)
        self.week_view.change_wanted.connect(self._change)
        self.calendar.toggled.connect(self._toggle_holiday)
        self.at_breaks.activated.connect(self._choose_at_breaks)
        document.typing_must_end.connect(self.week_view.end_typing)
        document.replaced.connect(self._forget_owner)

    def refresh(self) -> None:
        draft, name = self.document.draft, self._name
        stages, rows = stages_of(draft), self._rows()
        machines = machine_choices(stages)
        own = {each for each in (*machines, *stages.crews) if rows.has_own_hours(each)}
        self.owner.clear()
        others = tr("All other machines") if own.intersection(machines) else tr("All machines")
        self.owner.addItem(others, USUAL)
        for each in (*machines, *stages.crews):
            self.owner.addItem(tr("{name} (own hours)", name=each) if each in own else each, each)
        self.owner.setCurrentIndex(max(self.owner.findData(name), 0))
        name = self._name
        week = rows.week(name)
        self.like_others.setVisible(name in own)
        self.week_view.present(week)
        for at, button in enumerate(self._breaks):
            button.setText(tr("Remove {hours}", hours=hours_text(week.breaks[at : at + 1])))
            button.setVisible(at < len(week.breaks))
        choice = at_breaks.at_breaks(draft.table(MACHINE_TABLE.name), stages, name)
        self.at_breaks.setCurrentIndex(self.at_breaks.findData(str(choice)))
        self.at_breaks.setEnabled(name not in stages.crews)
        self._show_holidays(week)
        if rows.unreadable:
            text = phrase("Rows of the table Shifts that cannot be read are not shown: {count}.")
            self.remark.say(tr(text, count=rows.unreadable))
        elif name in stages.crews and name not in own:
            self.remark.say(tr("A crew without hours of its own works whenever its machine does."))
        elif name == USUAL and own:
            self.remark.say(
                tr("These have hours of their own: {names}.", names=listed(sorted(own)))
            )
        else:
            self.remark.say(None if stages.machines else tr("Name the machines first."))

    @property
    def _name(self) -> str:
        return self.owner.currentData() or USUAL

    def _rows(self) -> ShiftRows:
        draft = self.document.draft
        return ShiftRows(draft.table(SHIFT_TABLE.name), stages_of(draft))

    def _lay_out(self) -> None:
        hours, holidays = QVBoxLayout(), QVBoxLayout()
        hours.setSpacing(4)
        as_table = self.table_button(SHIFT_TABLE.name)
        hours.addLayout(row_of(tr("Hours of"), self.owner, self.like_others, None, as_table))
        hours.addLayout(row_of(*self._pattern_buttons(), None))
        hours.addWidget(self.week_view, 10)
        add = push_button(tr("Add break"), self._add_break, tr("Every working day gets the break."))
        times = (self.break_from, QLabel("–"), self.break_to)
        hours.addLayout(row_of(tr("Break"), *times, add, *self._breaks, None))
        hours.addLayout(row_of(tr("At a break, work"), self.at_breaks, None))
        hours.addWidget(self.remark)
        hours.addStretch()
        as_table = self.table_button(HOLIDAY_TABLE.name)
        holidays.addLayout(row_of(label(tr("Holidays"), bold=True), None, as_table))
        holidays.addWidget(self.calendar)
        holidays.addWidget(self._holidays)
        holidays.addStretch()
        widest = max(self.fontMetrics().horizontalAdvance(tr(name)) for name in DAY_NAMES)
        self.calendar.setFixedSize(max(7 * (widest + 8), 220), self.fontMetrics().height() * 14)
        side = QWidget()
        side.setLayout(holidays)
        side.setFixedWidth(self.calendar.width())
        layout = QHBoxLayout(self)
        layout.setSpacing(4)
        for each in (layout, holidays):
            each.setContentsMargins(0, 0, 0, 0)
        layout.addLayout(hours, 1)
        layout.addWidget(side)

    def _pattern_buttons(self) -> list[QWidget]:
        changes: list[tuple[str, str, Change]] = [
            (tr(title), hours_text(hours), partial(Week.with_hours, hours=hours))
            for title, hours in _PATTERNS.items()
        ]
        changes += [
            (
                tr("Mon-Fri"),
                tr("Work from Monday to Friday."),
                partial(Week.with_days, days=WEEKDAYS),
            ),
            (
                tr("Every day"),
                tr("Work on all seven days."),
                partial(Week.with_days, days=EVERY_DAY),
            ),
            (tr("Nonstop"), tr("Work day and night, without a break."), lambda _: NONSTOP),
        ]
        return [
            push_button(text, partial(self._change, change), tip) for text, tip, change in changes
        ]

    def _show_holidays(self, week: Week) -> None:
        draft = self.document.draft
        ranges = sorted(holiday_ranges(draft.table(HOLIDAY_TABLE.name)).values())
        self.calendar.present(ranges, week.days, draft.start and draft.start.date())
        texts = [str(first) if first == last else f"{first} – {last}" for first, last in ranges]
        named = texts[:_MOST_HOLIDAYS_NAMED] + ["…"] * (len(texts) > _MOST_HOLIDAYS_NAMED)
        advice = tr("Click a day to make it a holiday for all, and again to take that back.")
        self._holidays.setText("\n".join(filter(None, (advice, ", ".join(named)))))
        self._holidays.setToolTip(tooltip("\n".join(texts)) if texts else "")

    def _forget_owner(self) -> None:
        self.owner.clear()
        self.follow_draft()

    def _change(self, change: Change) -> None:
        try:
            self._commit(self._rows().changed(self._name, change), tr("Change the working hours"))
        except CellError as error:
            self.refresh()
            self.remark.say(str(error))

    def _remove_own_hours(self) -> None:
        self._commit(self._rows().without_own_hours(self._name), tr("Change the working hours"))

    def _add_break(self) -> None:
        fields = (self.break_from, self.break_to)
        begins, ends = (field.time().msecsSinceStartOfDay() // 1000 for field in fields)
        hours: Span = span_between(begins, ends)
        week = self._rows().week(self._name)
        if hours[1] - hours[0] > 12 * HOUR:
            self.remark.say(tr("The break must end after it begins."))
        elif week.with_break(hours) == week:
            self.remark.say(tr("There is no work at {hours} anyway.", hours=hours_text([hours])))
        else:
            self._change(partial(Week.with_break, hours=hours))

    def _remove_break(self, at: int) -> None:
        self._change(partial(Week.without_break, hours=self._rows().week(self._name).breaks[at]))

    def _toggle_holiday(self, day: date) -> None:
        table = toggled(self.document.draft.table(HOLIDAY_TABLE.name), day)
        self._commit(table, tr("Change the holidays"))

    def _choose_at_breaks(self) -> None:
        draft, choice = self.document.draft, AtBreaks(self.at_breaks.currentData())
        table = draft.table(MACHINE_TABLE.name)
        table = at_breaks.with_at_breaks(table, stages_of(draft), self._name, choice)
        self.document.edit(draft.with_table(table), tr("Change what work does at breaks"))

    def _commit(self, table: Table, description: str) -> None:
        """Hours and dates need a Start, so a plan without one begins with today's first shift."""
        draft = self.document.draft.with_table(table)
        needs_start = draft.start is None and draft != self.document.draft
        if needs_start:
            usual = ShiftRows(draft.table(SHIFT_TABLE.name), stages_of(draft)).week(USUAL)
            first = timedelta(seconds=usual.on(usual.days[0])[0][0])
            draft = replace(draft, start=datetime.combine(date.today(), time()) + first)
        self.document.edit(draft, description)
        self.refresh()
        if needs_start:
            self.remark.say(
                tr("The plan now starts today. Type another Start above if you need to.")
            )
            self.start_guessed.emit()


def _time_field(first: QTime, name: str) -> QTimeEdit:
    field = QTimeEdit(first)
    field.setDisplayFormat("HH:mm")
    field.setAccessibleName(name)
    return field
