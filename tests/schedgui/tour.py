"""A walk through the real window and its dialogs, for tests of what holds everywhere."""

from PySide6.QtWidgets import QApplication, QDialog, QMenu, QTabWidget, QWidget

from core.shops.catalog import DEFAULT_SHOP, SHOPS
from core.solve import time_sequence
from schedgui.document import Run
from schedgui.window.views import View
from tests.schedgui.driving import type_cell

FAULTY_SHEET = "Job,M1,M2,Qty\nJ1,3,?,4\nJ2,1,,5\nJ2,2,6,1\n"


def tour(planner, folder, visit, size):
    """Calls `visit(name, window_or_dialog)` at every stop."""
    window = planner.start_window()
    window.resize(size)
    _settle()
    visit("welcome", window)
    for shop in reversed(SHOPS.values()):
        window.files.opener.open_example(shop.examples[-1])
        show_listed_order(window.document)
        _visit_views(window, shop.name, visit)
        window.document.mark_saved(None, 1)
    assert window.document.shop is DEFAULT_SHOP

    def call(name, open_dialog):
        def look(dialog):
            visit(name, dialog)
            seen.append(name)
            dialog.done(QDialog.DialogCode.Rejected)

        seen = []
        planner.will(look)
        open_dialog()
        planner.wait(lambda: seen)

    sheet = folder / "1.csv"
    sheet.write_text(FAULTY_SHEET)
    workspace, menus = window.workspace, window.menus
    replanner, view = workspace.chart.replanner, workspace.editor.tabs.front_view()
    view.go_to(0, 1)
    window.document.select_job(window.document.plan.jobs[0])
    call("new", window.files.new.trigger)
    call("rename", workspace.editor.tabs.commands.rename.trigger)
    call("compare", workspace.solver.compare_action.trigger)
    call("release", replanner.release_at.trigger)
    call("replan", replanner.replan.trigger)
    call("breakdown", replanner.progress.breakdown.trigger)
    call("mark", replanner.progress.started.trigger)
    call("promise", workspace.answers.promise.trigger)
    call("what would help", workspace.answers.what_if.trigger)
    workspace.answers.why_late.trigger()
    _settle()
    visit("why late", window)
    workspace.show_view(View.PLAN)
    call("print", menus.printing.print.trigger)
    call("about", menus.about.trigger)
    call("preview", lambda: window.files.opener.open(sheet))
    call("refusal", lambda: window.files.opener.open(folder / "2.csv"))
    planner.activate(window)
    type_cell(view, 0, 1, "?")
    _settle()
    visit("fault", window)
    call("unsaved", window.close)
    menus.manual.bring_up()
    visit("manual", menus.manual)


def show_listed_order(document):
    result = time_sequence(document.plan, document.plan.jobs)
    document.add_run(Run("1", document.draft, document.plan, result.schedule, result))


def shown_widgets(top):
    """Those that belong to this window, and not to its dialogs."""
    return [each for each in top.findChildren(QWidget) if each.isVisible() and each.window() is top]


def menus_of(top):
    menus = top.findChildren(QMenu)
    for menu in menus:
        menu.aboutToShow.emit()
    return [menu for menu in menus if menu.title()]


def _settle():
    """A layout's change reaches the layout around it one round of events later."""
    for _ in range(5):
        QApplication.processEvents()


def _visit_views(window, name, visit):
    workspace = window.workspace
    for view in reversed(View):
        workspace.show_view(view)
        _settle()
        visit(name, window)
        for tabs in filter(QWidget.isVisible, workspace.findChildren(QTabWidget)):
            for index in filter(tabs.isTabVisible, reversed(range(tabs.count()))):
                tabs.setCurrentIndex(index)
                _settle()
                visit(name, window)
