"""Runs several methods on the open plan, and shows them side by side."""

from dataclasses import dataclass, replace

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QDialog,
    QDialogButtonBox,
    QFormLayout,
    QGridLayout,
    QListWidget,
    QListWidgetItem,
    QWidget,
)

from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.result import Result
from core.model.translation import tr
from core.report.figures import value_text
from core.search.search import Progress
from core.shops.declaration import Method
from schedgui.controls import Banner
from schedgui.document import Document, Run
from schedgui.gantt.convergence import ConvergencePlot, best_points
from schedgui.results.table import Field, ResultTable
from schedgui.solver_panel.feed import Pace
from schedgui.solver_panel.form import SolverForm
from schedgui.solver_panel.methods import offers, short_title
from schedgui.solver_panel.runner import Runner
from schedgui.solver_panel.settings import TIME_LIMIT, SettingField
from schedgui.solver_panel.worker import Request
from schedgui.widgets import label, open_at, tooltip

_DEFAULT_SECONDS = 3


@dataclass
class _Entry:
    method: Method
    remark: str
    run: Run | None = None

    @property
    def result(self) -> Result | None:
        return None if self.run is None else self.run.result


class CompareDialog(QDialog):
    """The methods run one after another, so that each has the whole computer for the same time."""

    def __init__(
        self, document: Document, runner: Runner, form: SolverForm, parent: QWidget
    ) -> None:
        super().__init__(parent)
        assert document.plan is not None
        self.setWindowTitle(tr("Compare methods"))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self._document, self._runner, self._form = document, runner, form
        self._draft, self._plan = document.draft, document.plan
        self._entries: dict[Request, _Entry] = {}
        self._offers = offers(document.shop, self._plan)
        self.methods = self._method_list()
        self.time_limit = SettingField(TIME_LIMIT)
        self.time_limit.allow_unset(False)
        self.time_limit.choose(_DEFAULT_SECONDS)
        self.table = ResultTable(tr("Results of the methods"))
        self.table.if_empty = tr("Tick the methods, and press Compare")
        self.plot = ConvergencePlot()
        self.error = Banner(alarming=True)
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Close)
        self.start_button = buttons.addButton(tr("C&ompare"), buttons.ButtonRole.ActionRole)
        self.stop_button = buttons.addButton(tr("&Stop"), buttons.ButtonRole.ActionRole)
        self._lay_out(buttons)
        self.start_button.setDefault(True)

        buttons.rejected.connect(self.reject)
        self.finished.connect(runner.stop)
        self.start_button.clicked.connect(self._start)
        self.stop_button.clicked.connect(runner.stop)
        self.methods.itemChanged.connect(self._enable)
        self.table.chosen.connect(self._show_run)
        runner.began.connect(self._begin)
        runner.progressed.connect(self._draw)
        runner.succeeded.connect(self._succeed)
        runner.failed.connect(self._fail)
        runner.running_changed.connect(self._follow_runner)
        document.replaced.connect(self.reject)
        self.plot.reset(self._plan)
        self._show_entries()
        self._enable()

    def _method_list(self) -> QListWidget:
        methods = QListWidget()
        methods.setAccessibleName(tr("Methods to compare"))
        methods.setWordWrap(True)
        methods.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        for method, unfit in self._offers:
            item = QListWidgetItem(tr(method.title), methods)
            item.setCheckState(Qt.CheckState.Checked if unfit is None else Qt.CheckState.Unchecked)
            if unfit is not None:
                item.setFlags(Qt.ItemFlag.NoItemFlags)
                item.setToolTip(tooltip(unfit))
        return methods

    def _lay_out(self, buttons: QDialogButtonBox) -> None:
        limit = QFormLayout()
        limit.addRow(tr("&Time for each method:"), self.time_limit)
        advice = tr("Each result joins this plan's runs. Choose a row to show it in the chart.")
        grid = QGridLayout(self)
        grid.addWidget(self.methods, 0, 0)
        grid.addLayout(limit, 1, 0)
        grid.addWidget(self.plot, 0, 1, 2, 1)
        for row, widget in enumerate((self.table, self.error, label(advice), buttons), 2):
            grid.addWidget(widget, row, 0, 1, 2)
        grid.setColumnStretch(0, 1)
        grid.setColumnStretch(1, 2)
        grid.setRowStretch(0, 4)
        grid.setRowStretch(2, 3)
        open_at(self, QSize(900, 580))

    def _ticked(self) -> list[Method]:
        return [
            offer.method
            for row, offer in enumerate(self._offers)
            if self.methods.item(row).checkState() is Qt.CheckState.Checked
        ]

    def _enable(self) -> None:
        running = self._runner.is_running
        self.start_button.setEnabled(not running and bool(self._ticked()))
        self.stop_button.setEnabled(running)
        self.methods.setEnabled(not running)
        self.time_limit.setEnabled(not running)

    def _start(self) -> None:
        self._entries = {}
        for method in self._ticked():
            settings = replace(self._form.settings_for(method), time_limit=self.time_limit.chosen())
            request = Request(short_title(method), self._draft, self._plan, method, settings)
            self._entries[request] = _Entry(method, tr("Waiting"))
        self.error.say(None)
        self.plot.reset(self._plan)
        self._runner.start(self._entries, pace=Pace.FULL)

    def _begin(self, request: Request) -> None:
        self._entries[request].remark = tr("Searching…")
        self._show_entries()

    def _draw(self, plan: Plan, progress: Progress) -> None:
        worker = self._runner.worker
        if worker is not None:
            points = [*worker.feed.trace.best, (progress.seconds, progress.best.value)]
            self.plot.show_method(worker.request.method.name, points)

    def _succeed(self, request: Request, run: Run) -> None:
        assert run.result is not None
        entry = self._entries[request]
        entry.run, entry.remark = run, tr("Proven best") if run.result.optimal else ""
        self.plot.show_method(request.method.name, best_points(run.result))
        self.plot.show_bound(max(result.lower_bound for result in self._results()))
        self._show_entries()

    def _fail(self, request: Request, message: str) -> None:
        self._entries[request].remark = tr("No schedule")
        self.error.say(tr("{method}: {message}", method=request.title, message=message))
        self._show_entries()

    def _follow_runner(self, running: bool) -> None:
        self._enable()
        if running:
            return
        for entry in self._entries.values():
            if entry.remark in (tr("Waiting"), tr("Searching…")):
                entry.remark = tr("Not run")
        self._show_entries()
        self.table.setFocus()
        ranked = [(each.result.value, each) for each in self._entries.values() if each.result]
        if ranked:
            self._show_run(min(ranked, key=lambda pair: pair[0])[1])

    def _results(self) -> list[Result]:
        return [entry.result for entry in self._entries.values() if entry.result]

    def _show_run(self, entry: _Entry) -> None:
        if entry.run is not None and not self._runner.is_running:
            self._document.show_run(entry.run)

    def _show_entries(self) -> None:
        plan = self._plan
        best = min((result.value for result in self._results()), default=0)

        def behind(amount: int) -> str:
            if not amount:
                return tr("best")
            if best <= 0:
                return value_text(plan, amount)
            share = amount / best
            return tr("{amount} ({share:.1%})", amount=value_text(plan, amount), share=share)

        fields: list[Field[_Entry]] = [
            Field(tr("Method"), lambda entry: tr(entry.method.title)),
            Field(tr("Curve"), lambda entry: entry.method.name),
            Field(
                tr(OBJECTIVES[plan.objective].measure),
                lambda entry: entry.result and entry.result.value,
                lambda value: value_text(plan, value),
            ),
            Field(tr("Behind"), lambda entry: entry.result and entry.result.value - best, behind),
            Field(
                tr("Seconds"), lambda entry: entry.result and entry.result.seconds, "{:.2f}".format
            ),
            Field(
                tr("Iterations"),
                lambda entry: entry.result and entry.result.iterations,
                "{:,}".format,
            ),
            Field(tr("Remark"), lambda entry: entry.remark),
        ]
        self.table.fill(fields, list(self._entries.values()))
