"""Where a click on each of the figures leads."""

from collections.abc import Iterable

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from core.model.plan import Plan
from core.report.figures import KeyFigures
from schedgui.document import Document
from schedgui.results import ResultTabs
from schedgui.window.chart_area import ChartArea
from schedgui.window.figure_strip import FigureStrip
from schedgui.window.views import View


class Details(QObject):
    view_wanted = Signal(object)  # View

    def __init__(
        self, document: Document, strip: FigureStrip, chart: ChartArea, results: ResultTabs
    ) -> None:
        super().__init__(strip)
        self._document, self._strip, self._chart, self._results = document, strip, chart, results
        self._marked: tuple[frozenset[str], str | None] = (frozenset(), None)
        strip.finish.clicked.connect(self._show_last_job)
        strip.late.clicked.connect(self._show_late_jobs)
        strip.on_time.clicked.connect(lambda: self._show_page(results.deliveries))
        strip.changeover.clicked.connect(lambda: self._show_page(results.changeovers))
        strip.bottleneck.clicked.connect(self._show_bottleneck)
        strip.changed.clicked.connect(self._show_changes)
        strip.gain.clicked.connect(lambda: self.view_wanted.emit(View.SOLVER))
        results.changes.changed.connect(self._count_changes)
        results.currentChanged.connect(self.unmark)
        document.runs_changed.connect(self.unmark)

    def unmark(self) -> None:
        """Take back what a figure has highlighted, but nothing that others have since."""
        jobs, machine = self._marked
        self._marked = (frozenset(), None)
        if jobs and jobs == self._chart.chart.highlighted:
            self._chart.highlight(())
        if machine is not None and machine == self._chart.chart.highlighted_row:
            self._chart.highlight_machine(None)

    @property
    def _shown(self) -> tuple[Plan, KeyFigures]:
        assert self._strip.result is not None
        assert self._strip.figures is not None
        return self._strip.result.plan, self._strip.figures

    def _show_last_job(self) -> None:
        plan, figures = self._shown
        self._mark()
        self.view_wanted.emit(View.SCHEDULE)
        self._document.select_job(plan.jobs[figures.last_job])

    def _show_late_jobs(self) -> None:
        plan, figures = self._shown
        self._show_page(self._results.deliveries)
        self._results.deliveries.scrollToTop()
        late = (job for at in figures.late for job in plan.deliveries[at].jobs)
        self._mark([plan.jobs[job] for job in late])

    def _show_bottleneck(self) -> None:
        plan, figures = self._shown
        name, results = figures.bottleneck.name, self._results
        page = results.machines if name in plan.machines else results.crews
        self._show_page(page)
        page.mark(lambda row: page.content.fields[0].value(row) == name)
        self._mark(machine=name)

    def _count_changes(self) -> None:
        listing = self._results.changes.listing
        self._strip.count_changes(0 if listing is None else len(listing.rows))

    def _show_changes(self) -> None:
        listing = self._results.changes.listing
        assert listing is not None
        self._show_page(self._results.changes)
        self._mark(self._shown[0].jobs[job] for jobs in listing.jobs for job in jobs)

    def _show_page(self, page: QWidget) -> None:
        self._document.select_job(None)
        self._mark()
        self._results.setCurrentWidget(page)
        self.view_wanted.emit(View.RESULTS)

    def _mark(self, jobs: Iterable[str] = (), machine: str | None = None) -> None:
        self._marked = (frozenset(jobs), machine)
        self._chart.highlight(self._marked[0])
        self._chart.highlight_machine(machine)
