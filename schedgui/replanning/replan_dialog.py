"""Asks what time it is, and what has happened."""

import math

from PySide6.QtCore import QSize, Qt, QTimer
from PySide6.QtWidgets import (
    QComboBox,
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QGroupBox,
    QLineEdit,
    QScrollArea,
    QVBoxLayout,
    QWidget,
)

from core.errors import InputError, SchedguiError
from core.model.translation import tr
from core.replan.edits import Breakdown, Replanned, RushJob, replan
from core.report.round_times import grain
from core.tables.draft import Header, Role
from core.tables.spec import JOBS
from schedgui.controls import Banner, Sentence, shortened
from schedgui.document import Run
from schedgui.replanning.moments import likely_now, moment_field
from schedgui.widgets import label, open_at

_PREVIEW_DELAY_MS = 250
_FIELDS_A_ROW = 4


class ReplanDialog(QDialog):
    """Once it is accepted, `replanned` holds the edit."""

    def __init__(self, run: Run, parent: QWidget) -> None:
        super().__init__(parent)
        self.setWindowTitle(tr("Replan from now"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.run = run
        self.replanned: Replanned | None = None
        clock, now = run.plan.clock, likely_now(run)
        self.now = moment_field(clock, now)
        self.breakdown = QGroupBox(tr("A &breakdown"), checkable=True, checked=False)
        self.machine = QComboBox()
        self.machine.addItems([*run.plan.machines, tr("The whole line")])
        self.down_from, self.down_to = moment_field(clock, now), moment_field(clock, now)
        self.rush = QGroupBox(tr("A r&ush job"), checkable=True, checked=False)
        self.cells = {header: QLineEdit() for header in run.draft.table(JOBS).headers}
        self.released, self.warning = Sentence(), Banner(alarming=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.replan_button = buttons.addButton(tr("&Replan"), buttons.ButtonRole.AcceptRole)
        self._lay_out(buttons)

        self._preview = QTimer(self, singleShot=True, interval=_PREVIEW_DELAY_MS)
        self._preview.timeout.connect(self._show_preview)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.now.changed.connect(self._follow_now)
        for signal in (self.now.changed, self.down_from.changed, self.down_to.changed):
            signal.connect(self._preview.start)
        self.breakdown.toggled.connect(self._show_preview)
        self.machine.currentIndexChanged.connect(self._show_preview)
        self._follow_now()
        self._show_preview()

    def accept(self) -> None:
        self._preview.stop()
        self.replanned = self._try(with_rush_job=self.rush.isChecked())
        if self.replanned is not None:
            super().accept()

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        when = QFormLayout()
        when.addRow(tr("It is &now:"), self.now)
        down = QFormLayout(self.breakdown)
        down.addRow(tr("&Machine:"), self.machine)
        down.addRow(tr("&From:"), self.down_from)
        down.addRow(tr("Un&til:"), self.down_to)
        rush = QVBoxLayout(self.rush)
        unit = tr(self.run.plan.clock.unit)
        rush.addWidget(label(tr("Times are in {unit}. Leave a skipped machine empty.", unit=unit)))
        if self.run.plan.clock.start is not None:
            example = self.run.plan.clock.moment_text(0)
            rush.addWidget(label(tr("Write dates as in {example}.", example=example)))
        rush.addWidget(self._job_fields())
        layout = QVBoxLayout(self)
        layout.addLayout(when)
        for widget in (self.released, self.breakdown, self.rush, self.warning, buttons):
            layout.addWidget(widget)
        open_at(self, QSize(620, 560))

    def _job_fields(self) -> QScrollArea:
        fields = QWidget()
        grid = QGridLayout(fields)
        grid.setContentsMargins(0, 0, 0, 0)
        grid.setVerticalSpacing(2)
        for index, (header, cell) in enumerate(self.cells.items()):
            row, column = divmod(index, _FIELDS_A_ROW)
            cell.setAccessibleName(_heading(header))
            grid.addWidget(label(_heading(header)), 2 * row, column)
            grid.addWidget(cell, 2 * row + 1, column)
        grid.setRowStretch(grid.rowCount(), 1)
        area = QScrollArea(widgetResizable=True)
        area.setFrameShape(QScrollArea.Shape.NoFrame)
        area.setFocusPolicy(Qt.FocusPolicy.NoFocus)
        area.setWidget(fields)
        return area

    def _follow_now(self) -> None:
        """Until it is switched on, the breakdown begins now and lasts a short, round time."""
        if not self.breakdown.isChecked():
            now = math.ceil(self.now.ticks())
            self.down_from.set_ticks(now)
            self.down_to.set_ticks(
                now + grain(self.run.plan.clock, self.run.schedule.makespan / 20)
            )

    def _show_preview(self) -> None:
        # A half-typed rush job is no mistake yet, and does not change what is shown here.
        replanned = self._try(with_rush_job=False)
        if replanned is not None:
            text = tr(
                "Jobs already released stay as they are: {count:,} of {all:,}.",
                count=len(replanned.released),
                all=len(self.run.plan.jobs),
            )
            self.released.say(text)
            self.warning.say(shortened(replanned.interrupted))

    def _try(self, *, with_rush_job: bool) -> Replanned | None:
        run, now = self.run, math.ceil(self.now.ticks())
        cells = tuple(cell.text() for cell in self.cells.values())
        try:
            if with_rush_job and not "".join(cells).strip():
                raise InputError(tr("Give the rush job a name and its times."))
            rush_jobs = [RushJob(cells)] if with_rush_job else []
            return replan(run.draft, run.plan, run.schedule, now, rush_jobs, self._breakdowns())
        except SchedguiError as error:
            self.warning.say(shortened(str(error).splitlines()))
            return None

    def _breakdowns(self) -> list[Breakdown]:
        if not self.breakdown.isChecked():
            return []
        start, end = self.down_from.ticks(), self.down_to.ticks()
        if end <= start:
            raise InputError(tr("The breakdown must end after it begins."))
        index = self.machine.currentIndex()
        machine = index if index < len(self.run.plan.machines) else None
        return [Breakdown(machine, math.floor(start), math.ceil(end))]


def _heading(header: Header) -> str:
    return tr(header.name) if header.role is Role.DECLARED else header.name
