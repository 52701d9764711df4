"""The schedule as tables, one to a tab."""

from collections.abc import Callable

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabWidget, QWidget

from core.model.translation import phrase, tr
from schedgui.controls import Banner
from schedgui.document import Document, Run
from schedgui.results import listings
from schedgui.results.changes import ChangeList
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
        self.violations = ListingPage(
            document, listings.violations, phrase("Violations"), phrase("Violations ({count:,})")
        )
        self._pages = (
            self.releases,
            self.machines,
            self.crews,
            self.deliveries,
            self.changeovers,
            self.violations,
        )
        self.changes, self.runs = ChangeList(document), RunsPage(document)
        for page in (*self._pages, self.changes, self.runs):
            self.addTab(page, "")
        self.out_of_date = Banner()
        self.out_of_date.setWordWrap(False)
        self.out_of_date.setMinimumWidth(0)
        self.out_of_date.setContentsMargins(10, 2, 6, 2)
        self.setCornerWidget(self.out_of_date)

        self.runs.export_requested.connect(self.export_requested)
        self.changes.changed.connect(self._refresh)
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
        for page in self._pages:
            if changed:
                page.show_run(run)
            is_always_there = page in (self.releases, self.machines)
            self._show_tab(page, page.title, is_always_there or page.listing is not None)
        self._show_tab(self.changes, self.changes.title, self.changes.listing is not None)
        count = len(document.runs)
        self._show_tab(self.runs, tr("Runs ({count:,})", count=count) if count else tr("Runs"))
        stale = run is not None and not document.is_current(run)
        self.out_of_date.say(tr("Out of date") if stale else None)
        if changed and self.currentWidget() is not self.runs:
            self._bring_news_forward()

    def _show_tab(self, page: QWidget, title: str, is_wanted: bool = True) -> None:
        if not is_wanted and self.currentWidget() is page:
            self.setCurrentWidget(self.releases)
        index = self.indexOf(page)
        self.setTabText(index, title)
        # Told what it already knows, a hidden tab bar forgets that it has to be laid out again.
        if self.isTabVisible(index) != is_wanted:
            self.setTabVisible(index, is_wanted)

    def _bring_news_forward(self) -> None:
        if self.violations.listing is not None:
            self.setCurrentWidget(self.violations)
        elif self._run is not None and self._run.before is not None:
            self.setCurrentWidget(self.changes)
