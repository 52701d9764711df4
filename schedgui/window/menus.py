"""The menu bar and the command bar. The actions belong to the parts that perform them."""

from collections.abc import Sequence
from functools import cached_property, partial

from PySide6.QtGui import QAction, QKeySequence
from PySide6.QtWidgets import QMainWindow, QMenu

from core.model.translation import tr
from core.shops.catalog import SHOPS
from schedgui.dialogs.about import show_about
from schedgui.document import Document
from schedgui.files import recent
from schedgui.files.commands import FileCommands
from schedgui.icons import icon
from schedgui.manual.viewer import Manual
from schedgui.printing import PrintCommands
from schedgui.widgets import Keys, action, without_mnemonic
from schedgui.window.command_bar import CommandBar
from schedgui.window.preferences import Preferences
from schedgui.window.workspace import Workspace


class Menus:
    def __init__(
        self, window: QMainWindow, document: Document, files: FileCommands, workspace: Workspace
    ) -> None:
        self._window, self._files, self._workspace = window, files, workspace
        self.printing = PrintCommands(window, document, files.exporter, workspace.chart.chart)
        self.undo, self.redo = _undo_actions(window, document)
        self.recent = QMenu(tr("&Recent files"), window)
        self.recent.aboutToShow.connect(self._list_recent_files)
        self.file = self._file_menu()
        for_the_floor = [self.printing.print_changes, files.export_changes, files.issue]
        workspace.results.changes.offer(*for_the_floor)
        self._need_document = [
            self._edit_menu(),
            self._solve_menu(),
            self._menu(tr("Repl&an"), workspace.chart.replan_actions, for_the_floor),
            self._menu(tr("&Questions"), workspace.answers.all_actions),
            self._view_menu(),
        ]
        self.preferences = Preferences(window)
        choices = (self.preferences.themes, self.preferences.languages)
        self.options = self._menu(tr("Opt&ions"), [menu.menuAction() for menu in choices])
        manual = action(window, tr("&Manual"), lambda: self.manual.bring_up(), Keys.HelpContents)
        self.about = action(window, tr("&About schedgui"), partial(show_about, window))
        self.help = self._menu(tr("&Help"), [manual], [self.about])
        self.commands = self._command_bar()
        self.enable_for_document(False)

    @cached_property
    def manual(self) -> Manual:
        return Manual(self._window)

    def enable_for_document(self, enabled: bool = True) -> None:
        self.commands.setVisible(enabled)
        for menu in self._need_document:
            menu.menuAction().setEnabled(enabled)

    def _file_menu(self) -> QMenu:
        files = self._files
        examples = QMenu(tr("E&xamples"), self._window)
        for shop in SHOPS.values():
            examples.addSection(tr(shop.title))
            for example in shop.examples:
                show = partial(files.opener.open_example, example)
                examples.addAction(action(examples, without_mnemonic(tr(example.title)), show))
        return self._menu(
            tr("&File"),
            [files.new, files.open, files.paste, self.recent.menuAction(), examples.menuAction()],
            [files.update_orders, files.reload, files.reread],
            [files.save, files.save_as],
            [files.import_schedule, files.export, files.template],
            [self.printing.print, self.printing.pdf, self.printing.picture],
            [action(self._window, tr("&Quit"), self._window.close, "Ctrl+Q")],
        )

    def _edit_menu(self) -> QMenu:
        editor = self._workspace.editor
        tabs, commands = editor.tabs, editor.tabs.commands
        return self._menu(
            tr("&Edit"),
            [self.undo, self.redo],
            commands.for_cells,
            [tabs.add_menu.menuAction(), *commands.for_rows],
            [*commands.for_columns, tabs.remove_table_action],
            [editor.find_action, editor.faults.next_action],
        )

    def _solve_menu(self) -> QMenu:
        solver = self._workspace.solver
        return self._menu(
            tr("&Solve"),
            [solver.solve_action, solver.stop_action, solver.compare_action],
            solver.pace_actions,
        )

    def _view_menu(self) -> QMenu:
        workspace = self._workspace
        return self._menu(
            tr("&View"), list(workspace.tabs.actions_of.values()), workspace.chart.view_actions
        )

    def _menu(self, title: str, *groups: Sequence[QAction]) -> QMenu:
        menu = QMenu(title, self._window)
        for group in groups:
            menu.addActions(group)
            menu.addSeparator()
        self._window.menuBar().addMenu(menu)
        return menu

    def _command_bar(self) -> CommandBar:
        files, answers = self._files, self._workspace.answers
        replan = self._workspace.chart.replanner.replan
        for each, text, picture in (
            (replan, tr("Replan"), "replan"),
            (answers.why_late, tr("Why late?"), "why-late"),
            (answers.promise, tr("Promise an order"), "promise"),
            (answers.what_if, tr("What would help?"), "what-if"),
            (files.export, tr("Export"), "export"),
        ):
            each.setIconText(text)
            each.setIcon(icon(picture))
        return CommandBar(
            [files.new, files.open, files.save, self.undo, self.redo],
            [files.update_orders, self._progress_menu().menuAction(), replan],
            [answers.why_late, answers.promise, answers.what_if],
            [self.printing.print, files.export],
        )

    def _progress_menu(self) -> QMenu:
        progress = self._workspace.chart.replanner.progress
        menu = QMenu(tr("Progress"), self._window)
        menu.setIcon(icon("progress"))
        menu.menuAction().setToolTip(tr("Record what has happened on the floor."))
        table = action(menu, tr("Show the Progress &table"), self._workspace.show_progress)
        menu.addActions([progress.breakdown, progress.read_file, table])
        menu.addSection(tr("The job selected on the chart"))
        menu.addActions(progress.marks)
        return menu

    def _list_recent_files(self) -> None:
        menu, paths = self.recent, recent.paths()
        menu.clear()
        for number, path in enumerate(paths, 1):
            text = f"&{number}  {without_mnemonic(str(path))}"
            menu.addAction(action(menu, text, partial(self._files.opener.open_recent, path)))
        menu.addSeparator()
        clear = action(menu, tr("&Clear this list"), recent.clear)
        clear.setEnabled(bool(paths))
        menu.addAction(clear)


def _undo_actions(window: QMainWindow, document: Document) -> tuple[QAction, QAction]:
    undo = document.undo_stack.createUndoAction(window, tr("&Undo"))
    undo.setShortcuts(Keys.Undo)
    redo = document.undo_stack.createRedoAction(window, tr("Red&o"))
    redo.setShortcuts([QKeySequence("Ctrl+Y"), QKeySequence("Ctrl+Shift+Z")])
    for each, name, caption in ((undo, "undo", tr("Undo")), (redo, "redo", tr("Redo"))):
        each.setIcon(icon(name))
        each.setIconText(caption)
    return undo, redo
