"""The tabs below the chart."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from core.model.translation import phrase, tr
from schedgui.controls import Banner
from schedgui.document import Document, Run
from schedgui.results import listings
from schedgui.results.listings import Tab
from schedgui.results.runs import RunsPage
from schedgui.results.table import ResultTable


class ListingPage(ResultTable):
    """`counted` is the tab's title while its listing has a count."""

    def __init__(
        self,
        document: Document,
        make: Callable[[Run], Tab | None],
        title: str,
        counted: str = "",
    ) -> None:
        super().__init__(tr(title))
        self._document, self._make, self._titles = document, make, (title, counted)
        self._run: Run | None = None
        self.listing: Tab | None = None
        self.chosen.connect(self._select)
        document.selection_changed.connect(self._show_selection)

    @property
    def title(self) -> str:
        if self.listing is not None and self.listing.in_title:
            return tr(self._titles[1], count=self.listing.in_title)
        return tr(self._titles[0])

    def show_run(self, run: Run | None) -> None:
        self._run, self.listing = run, None if run is None else self._make(run)
        shown = self.listing or Tab()
        self.fill(shown.fields, shown.rows)
        self._show_selection()

    def _select(self, row: int) -> None:
        if self._run and self.listing and self.listing.jobs and (jobs := self.listing.jobs[row]):
            self._document.select_job(self._run.plan.jobs[jobs[0]])

    def _show_selection(self) -> None:
        if self._run is not None and self.listing is not None:
            names, name, jobs = self._run.plan.jobs, self._document.selected_job, self.listing.jobs
            job = names.index(name) if name in names else None
            self.mark(lambda row: bool(jobs) and job in jobs[row])


class ResultTabs(QTabWidget):
    """`export_requested` asks for the shown run, which is fit to be exported."""

    export_requested = Signal()

    def __init__(self, document: Document, parent: QWidget | None = None) -> None:
        super().__init__(parent)
        self._document = document
        self._run: Run | None = None
        self.setDocumentMode(True)
        self.setAccessibleName(tr("Results"))
        self.releases = ListingPage(document, listings.releases, phrase("Releases"))
        self.machines = ListingPage(document, listings.machines, phrase("Utilisation"))
        self.crews = ListingPage(document, listings.crews, phrase("Crews"))
        self.deliveries = ListingPage(
            document,
            listings.deliveries,
            phrase("Deliveries"),
            phrase("Deliveries ({count:,} late)"),
        )
        self.changeovers = ListingPage(
            document, listings.changeovers, phrase("Changeovers"), phrase("Changeovers ({count:,})")
        )
        self.changeovers.if_empty = tr("This schedule needs no changeover")
        self.moves = ListingPage(
            document, listings.moves, phrase("Moved (none)"), phrase("Moved ({count:,})")
        )
        self.violations = ListingPage(
            document, listings.violations, phrase("Violations"), phrase("Violations ({count:,})")
        )
        self.violations.horizontalHeader().setStretchLastSection(True)
        self.moves.if_empty = tr("Every release is where it was")
        self._pages = (
            self.releases,
            self.machines,
            self.crews,
            self.deliveries,
            self.changeovers,
            self.moves,
            self.violations,
        )
        self.runs = RunsPage(document)
        for page in (*self._pages, self.runs):
            self.addTab(page, "")
        self.out_of_date = Banner()
        self.out_of_date.setWordWrap(False)
        self.out_of_date.setMinimumWidth(0)
        self.out_of_date.setContentsMargins(10, 2, 6, 2)
        self.setCornerWidget(self.out_of_date)

        self.runs.export_requested.connect(self.export_requested)
        document.runs_changed.connect(self._refresh)
        document.draft_changed.connect(self._refresh)
        self._refresh()

    def recolour(self) -> None:
        """The swatches beside the jobs follow the chart's colours."""
        for page in self._pages:
            page.viewport().update()

    def _refresh(self) -> None:
        document, run = self._document, self._document.run
        changed, self._run = run is not self._run, run
        for index, page in enumerate(self._pages):
            if changed:
                page.show_run(run)
            self.setTabText(index, page.title)
            visible = page.listing is not None or page in (self.releases, self.machines)
            if not visible and self.currentWidget() is page:
                self.setCurrentWidget(self.releases)
            self.setTabVisible(index, visible)
        count = len(document.runs)
        title = tr("Runs ({count:,})", count=count) if count else tr("Runs")
        self.setTabText(self.indexOf(self.runs), title)
        stale = run is not None and not document.is_current(run)
        self.out_of_date.say(tr("Out of date") if stale else None)
        if changed and self.currentWidget() is not self.runs:
            self._bring_news_forward()

    def _bring_news_forward(self) -> None:
        if self.violations.listing is not None:
            self.setCurrentWidget(self.violations)
        elif self.moves.listing is not None:
            self.setCurrentWidget(self.moves)
