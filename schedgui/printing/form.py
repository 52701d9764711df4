"""The planner's choices for a printout. Paper and parts are remembered."""

import math

from PySide6.QtCore import QLocale, QSettings, QSignalBlocker, Signal
from PySide6.QtGui import QPageLayout, QPageSize
from PySide6.QtWidgets import QCheckBox, QComboBox, QFormLayout, QSpacerItem, QWidget

from core.model.clock import SECONDS_PER_UNIT, Clock, number_text
from core.model.translation import tr
from schedgui.moments import moment_field
from schedgui.printing.booklet import Contents, Subject
from schedgui.printing.output import page_layout
from schedgui.printing.periods import named_periods
from schedgui.printing.tiling import Period, spans

_Size, _Way = QPageSize.PageSizeId, QPageLayout.Orientation
_PAPERS = (_Size.A4, _Size.A3, _Size.Letter, _Size.Legal, _Size.Tabloid)
_LETTER_LANDS = (QLocale.Country.UnitedStates, QLocale.Country.Canada, QLocale.Country.Mexico)
_SETTINGS = "printing/{}"
_DAY = 86_400


class PrintForm(QWidget):
    changed = Signal()

    def __init__(
        self, subject: Subject, in_view: Period, *, by_job: bool, only_changes: bool = False
    ) -> None:
        super().__init__()
        self._only_changes = only_changes
        self.subject, clock = subject, subject.plan.clock
        self._named = named_periods(subject, in_view)
        self.begin, self.end = (moment_field(clock, time) for time in self._named[0][1])
        self.named = _combo(*(name for name, _ in self._named), tr("Another period"))
        self.changes = QCheckBox(tr("Cha&nge list"))
        self.changes.setChecked(subject.changes is not None)
        self.chart = QCheckBox(tr("&Gantt chart"))
        self.rows = _combo(tr("By machine"), tr("By job"))
        self.rows.setCurrentIndex(by_job)
        self.span = _combo()
        self._spans: list[int | None] = []
        self.releases = QCheckBox(tr("Release &list"))
        self.work = QCheckBox(tr("&Work list for each machine"))
        self.machine = _combo(tr("All machines"), *subject.plan.machines)
        if crews := subject.plan.crews:
            self.work.setText(tr("&Work list for each machine and crew"))
            self.machine.setItemText(0, tr("All machines and crews"))
            self.machine.addItems([crew.name for crew in crews])
        self.paper = _combo(*(QPageSize(paper).key() for paper in _PAPERS))
        self.orientation = _combo(tr("Landscape"), tr("Portrait"))
        self._parts = {"chart": self.chart, "releases": self.releases, "machines": self.work}
        self._recall()
        self._lay_out()
        self._offer_spans()
        self._enable()

        self.named.currentIndexChanged.connect(self._fill_in_period)
        for field in (self.begin, self.end):
            field.changed.connect(self._take_typed_period)
        for part in (self.changes, *self._parts.values()):
            part.toggled.connect(self._enable)
            part.toggled.connect(self.changed)
        for combo in (self.rows, self.span, self.machine, self.paper, self.orientation):
            combo.currentIndexChanged.connect(self.changed)

    def period(self) -> Period:
        """A named period is exact, whereas the fields may be coarser than the clock."""
        if self.named.currentIndex() < len(self._named):
            return self._named[self.named.currentIndex()][1]
        return Period(math.floor(self.begin.ticks()), math.ceil(self.end.ticks()))

    def contents(self) -> Contents:
        chosen, first_crew = self.machine.currentIndex(), len(self.subject.plan.machines)
        lists = [chosen - 1] if chosen else range(self.machine.count() - 1)
        lists = lists if self.work.isChecked() else []
        return Contents(
            self.period(),
            chart=self.chart.isChecked(),
            by_job=bool(self.rows.currentIndex()),
            span=self._spans[self.span.currentIndex()],
            releases=self.releases.isChecked(),
            machines=tuple(each for each in lists if each < first_crew),
            crews=tuple(each - first_crew for each in lists if each >= first_crew),
            changes=self.changes.isChecked(),
        )

    def page_layout(self) -> QPageLayout:
        orientation = _Way.Portrait if self.orientation.currentIndex() else _Way.Landscape
        return page_layout(QPageSize(_PAPERS[self.paper.currentIndex()]), orientation)

    def remember(self) -> None:
        settings = QSettings()
        # A change list by itself says nothing of what the next schedule should be printed with.
        if not self._only_changes and any(part.isChecked() for part in self._parts.values()):
            for key, part in self._parts.items():
                settings.setValue(_SETTINGS.format(key), part.isChecked())
        settings.setValue(_SETTINGS.format("paper"), self.page_layout().pageSize().key())
        settings.setValue(_SETTINGS.format("portrait"), bool(self.orientation.currentIndex()))

    def _recall(self) -> None:
        settings, keys = QSettings(), [QPageSize(paper).key() for paper in _PAPERS]
        for key, part in self._parts.items():
            is_usual = bool(settings.value(_SETTINGS.format(key), True, bool))
            part.setChecked(is_usual and not self._only_changes)
        paper = settings.value(_SETTINGS.format("paper"))
        usual = _Size.Letter if QLocale.system().territory() in _LETTER_LANDS else _Size.A4
        self.paper.setCurrentIndex(keys.index(paper) if paper in keys else _PAPERS.index(usual))
        portrait = settings.value(_SETTINGS.format("portrait"), False, bool)
        self.orientation.setCurrentIndex(bool(portrait))

    def _lay_out(self) -> None:
        layout = QFormLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        groups: list[tuple[QCheckBox | None, dict[str, QWidget]]] = [
            (None, {tr("Perio&d:"): self.named, tr("&From:"): self.begin, tr("Un&til:"): self.end}),
            (self.chart, {tr("&Rows:"): self.rows, tr("Time &on a page:"): self.span}),
            (self.releases, {}),
            (self.work, {tr("&Machine:"): self.machine}),
            (None, {tr("P&aper:"): self.paper, tr("Or&ientation:"): self.orientation}),
        ]
        if self.subject.changes is not None:
            groups.insert(1, (self.changes, {}))
        for part, fields in groups:
            if part is not None:
                layout.addRow(part)
            for caption, field in fields.items():
                layout.addRow(caption, field)
            layout.addItem(QSpacerItem(0, 8))

    def _fill_in_period(self) -> None:
        if self.named.currentIndex() < len(self._named):
            for field, time in zip((self.begin, self.end), self.period(), strict=True):
                with QSignalBlocker(field):
                    field.set_ticks(time)
        self._offer_spans()
        self.changed.emit()

    def _take_typed_period(self) -> None:
        with QSignalBlocker(self.named):
            self.named.setCurrentIndex(len(self._named))
        self._fill_in_period()

    def _enable(self) -> None:
        for each in (self.rows, self.span):
            each.setEnabled(self.chart.isChecked())
        self.machine.setEnabled(self.work.isChecked())

    def _offer_spans(self) -> None:
        """The choice stays if the new period still offers it."""
        clock, period, chosen = self.subject.plan.clock, self.period(), self.span.currentText()
        lengths = spans(clock, period)
        self._spans = [None, period.length, *lengths]
        self.span.clear()
        self.span.addItems([tr("As much as is legible"), tr("The whole period")])
        self.span.addItems([_span_text(clock, length) for length in lengths])
        self.span.setCurrentText(chosen)


def _combo(*texts: str) -> QComboBox:
    combo = QComboBox()
    combo.setSizeAdjustPolicy(QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon)
    combo.setMinimumContentsLength(19)
    combo.addItems(texts)
    return combo


def _span_text(clock: Clock, ticks: int) -> str:
    if clock.start is None:
        return clock.duration_text(ticks)
    seconds = clock.units(ticks) * SECONDS_PER_UNIT[clock.unit]
    if seconds > _DAY:
        return tr("{count} days", count=number_text(seconds / _DAY))
    unit = next(unit for unit, length in reversed(SECONDS_PER_UNIT.items()) if seconds >= length)
    return Clock(unit).duration_text(int(seconds / SECONDS_PER_UNIT[unit]))
