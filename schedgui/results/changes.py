"""The tab with the change list: what the floor has to do differently."""

from PySide6.QtCore import Signal
from PySide6.QtGui import QAction
from PySide6.QtWidgets import QHBoxLayout, QVBoxLayout, QWidget

from core.model.translation import tr
from core.replan.runs import says_the_same
from core.report.changes import changes
from core.report.columns import Listing, Purpose, ResultColumn, ValueKind
from schedgui.controls import Button, Sentence
from schedgui.document import Document, Run
from schedgui.gantt.times import spoken
from schedgui.results.table import Field, ResultTable


class ChangeList(QWidget):
    """`listing` is None while there is nothing to compare with. `changed` follows each refresh.

    Until the floor has been given a schedule, a drag or a replan is compared with its beginning.
    """

    changed = Signal()

    def __init__(self, document: Document) -> None:
        super().__init__()
        self._document = document
        self._shown: object = None
        self.listing: Listing | None = None
        self.caption = Sentence()
        self.table = ResultTable(tr("Changes"))
        self.table.if_empty = tr("Nothing has changed")
        self._top = QHBoxLayout()
        self._top.setContentsMargins(6, 2, 4, 0)
        self._top.addWidget(self.caption, 1)
        layout = QVBoxLayout(self)
        layout.setContentsMargins(0, 0, 0, 0)
        layout.setSpacing(2)
        layout.addLayout(self._top)
        layout.addWidget(self.table, 1)

        self.table.chosen.connect(self._select)
        # A replan changes the draft first, and the tabs then ask whether there is a list.
        document.draft_changed.connect(self._refresh)
        document.runs_changed.connect(self._refresh)
        document.issued_changed.connect(self._refresh)
        document.selection_changed.connect(self._show_selection)
        self._refresh()

    @property
    def title(self) -> str:
        if self.listing is None or not self.listing.rows:
            return tr("Changes")
        return tr("Changes ({count:,})", count=len(self.listing.rows))

    def offer(self, *actions: QAction) -> None:
        """Adds a button for each command, such as printing the list."""
        for each in actions:
            self._top.addWidget(Button(each))

    def _refresh(self) -> None:
        run, shown = self._document.run, (self._document.run, self._document.issues)
        if shown == self._shown:
            return
        self._shown = shown
        earlier, caption = (None, "") if run is None else self._comparison(run)
        listing = None
        if run is not None and earlier is not None:
            listing = changes(earlier.plan, earlier.schedule, run.plan, run.schedule)
        self.listing = listing
        self.caption.say(caption)
        if listing is None:
            self.table.fill((), ())
        else:
            self.table.fill([_field(listing, each) for each in listing.text_columns], listing.rows)
        self._show_selection()
        self.changed.emit()

    def _comparison(self, run: Run) -> tuple[Run | None, str]:
        if not self._document.issues:
            return run.before, tr("Compared with the previous schedule.")
        last, before = self._document.issues[-1], self._document.issue_before(run)
        time = last.time.isoformat(" ", "minutes")
        if not says_the_same(last.run, run):
            return last.run, tr(
                "Compared with the schedule that the floor got at {time}.", time=time
            )
        if before is None:
            return run, tr("The floor got this schedule at {time}.", time=time)
        caption = tr("The floor got this schedule at {time}, with these changes.", time=time)
        return before.run, caption

    def _select(self, row: int) -> None:
        if self.listing is not None and self.listing.jobs[row]:
            self._document.select_job(str(self.listing.columns[0].values[row]))

    def _show_selection(self) -> None:
        names = self.listing.columns[0].values if self.listing else ()
        name = self._document.selected_job
        self.table.mark(lambda row: row < len(names) and names[row] == name)


def _field(listing: Listing, column: ResultColumn) -> Field[int]:
    is_text = column.kind is ValueKind.TEXT
    return Field(
        column.title,
        column.values.__getitem__,
        None if is_text else spoken(column),
        copied=None if is_text else column.text,
        alarming=listing.late.__getitem__ if column.purpose is Purpose.NAME else None,
        widest=max(map(column.text, column.values), key=len, default="") if is_text else "",
    )
