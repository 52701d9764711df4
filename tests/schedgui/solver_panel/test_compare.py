from PySide6.QtCore import Qt
from PySide6.QtTest import QTest

from schedgui.solver_panel.compare import CompareDialog
from tests.schedgui.desk import cells, click_row


def open_dialog(desk, *names):
    desk.panel.compare_action.trigger()
    dialog = desk.panel.findChild(CompareDialog)
    dialog.time_limit.choose(600)
    for row, name in enumerate(desk.document.shop.method_names):
        state = Qt.CheckState.Checked if name in names else Qt.CheckState.Unchecked
        dialog.methods.item(row).setCheckState(state)
    return dialog


def test_each_method_gets_a_row_a_curve_and_a_run(desk):
    desk.set_up(iterations=3)
    desk.panel.pace.pause.trigger()
    dialog = open_dialog(desk, "its", "exts1", "ts2")
    QTest.keyClick(dialog.methods, Qt.Key.Key_Return)
    desk.wait_for_rest()
    runs = desk.document.runs
    assert [run.result.method for run in runs] == ["its", "exts1", "ts2"]
    assert [row[2] for row in cells(dialog.table)] == [f"{run.result.value} min" for run in runs]
    assert set(dialog.plot.curves) == {"its", "exts1", "ts2", "Lower bound"}
    assert len({curve.xData[-1] for curve in dialog.plot.curves.values()}) == 1
    assert desk.document.result.value == min(run.result.value for run in runs)
    click_row(dialog.table, 1)
    assert desk.document.run is runs[1]
    dialog.reject()


def test_closing_stops_and_skips_the_remaining_methods(desk):
    desk.set_up(epoch=10**9)
    dialog = open_dialog(desk, "its", "exts1")
    dialog.start_button.click()
    desk.wait(lambda: dialog.plot.curves)
    dialog.reject()
    desk.wait_for_rest()
    assert [run.result.method for run in desk.document.runs] == ["its"]
    assert desk.solve().result.method == "its"
