"""Files that are made for others: the exported schedule, and blank templates."""

from collections.abc import Callable, Sequence
from functools import partial
from pathlib import Path

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from core.model.result import Result
from core.model.translation import tr
from core.sheets.change_list import write_change_list
from core.sheets.export import export
from core.sheets.templates import write_template
from schedgui.dialogs import messages, paths
from schedgui.dialogs.shop_choice import choose_shop
from schedgui.document import Document, Run
from schedgui.files.destination import RefusedError, is_same_file, write_with_retry
from schedgui.gantt.choices import chosen_basis


class Exporter(QObject):
    written = Signal(Path)

    def __init__(self, window: QWidget, document: Document) -> None:
        super().__init__(window)
        self._window, self._document = window, document
        self._opened: Path | None = None
        document.replaced.connect(self._note_source)

    def export_schedule(self, path: Path | None = None) -> None:
        """Without a path, the planner is asked for one."""
        result = self.fit_result(tr("There is no schedule to export."))
        if result is None:
            return
        name = tr("{name} schedule", name=self._document.stem)
        choose = self._chooser(tr("Export the schedule"), name, (paths.WORKBOOK, paths.CSV))
        run = self._document.run
        self._write(
            path or choose(), partial(export, result, colour_by=chosen_basis()), choose, issued=run
        )

    def export_changes(self) -> None:
        """The change list alone. A floor that has it has the new schedule too."""
        document = self._document
        result = self.fit_result(tr("There is no change list to export."))
        if result is None:
            return
        run, listing = document.run, document.change_list()
        if listing is None:
            messages.warn(
                self._window,
                tr("There is no change list to export."),
                tr("The floor has had no other schedule. Print or export this one for it."),
            )
            return
        name = tr("{name} changes", name=document.stem)
        choose = self._chooser(tr("Export the change list"), name, (paths.WORKBOOK, paths.CSV))
        self._write(choose(), partial(write_change_list, result, listing), choose, issued=run)

    def issue(self) -> None:
        """For a schedule that reaches the floor in some other way."""
        if self.fit_result(tr("There is no schedule to give to the floor.")) is not None:
            self._document.issue()

    def save_template(self) -> None:
        shop = choose_shop(self._window, tr("Blank template"))
        if shop is not None:
            name = tr("{name} template", name=tr(shop.title))
            write = partial(write_template, shop)
            self.write_as(tr("Save the template as"), name, (paths.WORKBOOK,), write)

    def fit_result(self, headline: str) -> Result | None:
        """The shown result. If it may not be handed out, the planner is told why."""
        self._document.end_typing()
        if self._document.result is None:
            messages.warn(self._window, headline, self._why_not())
            return None
        return self._document.result

    def write_as(
        self, title: str, name: str, suffixes: Sequence[str], write: Callable[[Path], None]
    ) -> bool:
        """Ask where a file should go, and say whether it was written."""
        choose = self._chooser(title, name, suffixes)
        return self._write(choose(), write, choose)

    def _note_source(self) -> None:
        """After Save As, the table that the plan came from still deserves protection."""
        self._opened = self._document.path

    def _why_not(self) -> str:
        run = self._document.run
        if run is None:
            return tr("Press Solve to make one.")
        if not self._document.is_current(run):
            return tr("The plan has changed since this schedule was made. Solve it again.")
        return tr("This schedule breaks the plan's rules. Press Solve to make one that does not.")

    def _chooser(self, title: str, name: str, suffixes: Sequence[str]) -> Callable[[], Path | None]:
        own = self._document.path
        suggestion = (paths.last_folder() if own is None else own.parent) / f"{name}{suffixes[0]}"
        return partial(paths.ask_destination, self._window, title, suggestion, suffixes)

    def _write(
        self,
        path: Path | None,
        write: Callable[[Path], None],
        choose: Callable[[], Path | None],
        issued: Run | None = None,
    ) -> bool:
        own = (self._document.path, self._opened)

        def write_unless_own(target: Path) -> None:
            if any(is_same_file(target, each) for each in own):
                raise RefusedError(target, tr("That is the plan's own file. Choose another name."))
            write(target)

        path = write_with_retry(self._window, path, write_unless_own, choose)
        if path is not None:
            if issued is not None:
                self._document.issue(issued)
            self.written.emit(path)
        return path is not None
