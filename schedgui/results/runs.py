"""This plan's runs, any of which can be shown again."""

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QHBoxLayout, QPushButton, QVBoxLayout, QWidget

from core.model.objective import OBJECTIVES
from core.model.translation import tr
from core.report.figures import value_text
from schedgui.document import Document, Run
from schedgui.results.table import Field, ResultTable


class RunsPage(QWidget):
    export_requested = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._listed: list[tuple[Run, bool]] = []
        self.table = ResultTable(tr("Runs"))
        self.table.setSelectionMode(ResultTable.SelectionMode.SingleSelection)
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

        self.table.chosen.connect(document.show_run)
        self.export_button.clicked.connect(self.export_requested)
        self.back_button.clicked.connect(self._go_back)
        document.runs_changed.connect(self._refresh)
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def _refresh(self) -> None:
        document, shown = self._document, self._document.run
        listed = [(run, document.is_current(run)) for run in document.runs]
        if listed != self._listed or not listed:
            self._listed = listed
            self.table.fill(_fields(dict(listed)), document.runs[::-1])
        self.table.mark(lambda run: run is shown)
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


def _value(run: Run) -> tuple[object, str] | None:
    """The figure to sort by, and its text."""
    if run.result is None:
        return None
    return run.plan.value_in_units(run.result.value), value_text(run.plan, run.result.value)
