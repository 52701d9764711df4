"""This plan's runs, any of which can be shown again."""

from collections.abc import Sequence
from functools import cache

from PySide6.QtCore import QSize, Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from core.model.objective import OBJECTIVES
from core.model.translation import tr
from core.report.figures import lateness, long_value_text
from schedgui.document import Document, Run
from schedgui.gantt.times import when
from schedgui.results.table import Field, ResultTable


class RunsTable(ResultTable):
    """The newest comes first. Choosing one shows it."""

    def __init__(self, document: Document, *, in_brief: bool = False) -> None:
        super().__init__(tr("Runs"))
        self._document, self._in_brief = document, in_brief
        self._listed: list[tuple[Run, bool]] = []
        self.if_empty = tr("Each run will be listed here")
        self.setSelectionMode(ResultTable.SelectionMode.SingleSelection)
        self.chosen.connect(document.show_run)
        document.runs_changed.connect(self._refresh)
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def sizeHint(self) -> QSize:
        return self.minimumSizeHint()

    def _refresh(self) -> None:
        document, shown = self._document, self._document.run
        listed = [(run, document.is_current(run)) for run in document.runs]
        if listed != self._listed or not listed:
            self._listed = listed
            number, name, *values, remark, seconds = _fields(dict(listed))
            fields = [number, name, *values, remark, *_figures(document.runs), seconds]
            self.fill([number, values[-1], name] if self._in_brief else fields, document.runs[::-1])
        self.mark(lambda run: run is shown)


class RunsPage(QWidget):
    export_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self.table = RunsTable(document)
        self.export_button = QPushButton(tr("Export…"))
        self.back_button = QPushButton(tr("Go back to its plan"))
        self.back_button.setToolTip(
            tr("Put the tables back as they were for this run. You can undo that.")
        )
        buttons = QVBoxLayout()
        buttons.addWidget(self.export_button)
        buttons.addWidget(self.back_button)
        buttons.addStretch()
        layout = QHBoxLayout(self)
        layout.setContentsMargins(0, 0, 4, 0)
        layout.addWidget(self.table, 1)
        layout.addLayout(buttons)

        self.export_button.clicked.connect(self.export_requested)
        self.back_button.clicked.connect(self._go_back)
        document.runs_changed.connect(self._refresh)
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document, shown = self._document, self._document.run
        self.export_button.setEnabled(document.result is not None)
        self.back_button.setEnabled(shown is not None and not document.is_current(shown))

    def _go_back(self) -> None:
        self._document.end_typing()
        if (run := self._document.run) is not None:
            self._document.edit(run.draft, tr("Go back to an earlier plan"))


def _fields(is_current: dict[Run, bool]) -> list[Field[Run]]:
    numbers = {run: number for number, run in enumerate(is_current, 1)}

    def remark(run: Run) -> str:
        if not is_current[run]:
            return tr("For an earlier plan")
        if run.result is None:
            return tr("Breaks rules")
        return tr("Proven best") if run.result.optimal else ""

    def seconds(run: Run) -> float | None:
        return run.result.seconds if run.result and run.result.seconds else None

    measures = {run: tr(OBJECTIVES[run.plan.objective].measure) for run in is_current}
    fields: list[Field[Run]] = [
        Field(tr("No."), numbers.get, str),
        Field(tr("Run"), lambda run: run.title),
    ]
    heading, *others = set(measures.values()) or {tr("Value")}
    if others:
        fields.append(Field(tr("Measure"), measures.get))
    return [
        *fields,
        Field(tr("Value") if others else heading, _value, lambda value: value[1]),
        Field(tr("Remark"), remark, alarming=lambda run: run.result is None),
        Field(tr("Seconds"), seconds, "{:.2f}".format),
    ]


def _figures(runs: Sequence[Run]) -> list[Field[Run]]:
    """What a planner compares runs by, whatever their goals were."""

    def finish(run: Run) -> tuple[object, str] | None:
        clock, ticks = run.plan.clock, run.schedule.makespan
        if run.result is None or clock.start is None:
            return None
        return clock.moment(ticks), when(clock, ticks)

    @cache
    def late(run: Run) -> int | None:
        if run.result is None or not has_due_dates(run):
            return None
        return sum((delay or 0) > 0 for delay in lateness(run.plan, run.schedule))

    def has_due_dates(run: Run) -> bool:
        return any(each.due is not None for each in run.plan.deliveries)

    fields: list[Field[Run]] = []
    if any(run.plan.clock.start for run in runs):
        fields.append(Field(tr("Finish"), finish, lambda value: value[1]))
    if any(map(has_due_dates, runs)):
        fields.append(Field(tr("Late orders"), late, "{:,}".format))
    return fields


def _value(run: Run) -> tuple[object, str] | None:
    """The figure to sort by, and its text."""
    if run.result is None:
        return None
    return run.plan.value_in_units(run.result.value), long_value_text(run.plan, run.result.value)
