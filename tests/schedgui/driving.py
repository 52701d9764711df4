"""Does what a planner does, with real widgets, keys and dialogs."""

from collections import deque

from PySide6.QtCore import Qt, QTimer
from PySide6.QtTest import QTest
from PySide6.QtWidgets import (
    QAbstractButton,
    QApplication,
    QDialog,
    QFileDialog,
    QLabel,
    QLineEdit,
    QProgressDialog,
)

from schedgui.dialogs.waiting import WaitingDialog

PATIENCE = 180_000
CSV = "Job,M1,M2,M3\nA,3,2,4\nB,1,-,5\nC,2,6,1\n"


class Planner:
    """Say what to answer, then trigger the question. `read` holds the texts that were shown."""

    def __init__(self, qtbot):
        self.qtbot = qtbot
        self.read = []
        self._answers = deque()
        self._surprises = []
        self._windows = []
        self._timer = QTimer(interval=5)
        self._timer.timeout.connect(self._look)
        self._timer.start()
        QApplication.setAttribute(Qt.ApplicationAttribute.AA_DontUseNativeDialogs)

    def will(self, answer):
        self._answers.append(answer)
        return self

    def will_press(self, text):
        return self.will(lambda dialog: button(dialog, text).click())

    def will_choose_file(self, path):
        def choose(dialog):
            dialog.setOption(QFileDialog.Option.DontConfirmOverwrite)
            dialog.findChild(QLineEdit, "fileNameEdit").setText(str(path))
            dialog.accept()

        return self.will(choose)

    def will_type(self, text):
        def type_in(dialog):
            QTest.keyClicks(dialog.findChild(QLineEdit), text)
            button(dialog, "OK").click()

        return self.will(type_in)

    def start_window(self, path=None):
        from schedgui.window.main import MainWindow

        window = MainWindow()
        self._windows.append(window)
        self.show(window)
        if path is not None:
            self.open(window, path)
        return window

    def show(self, widget):
        widget.showNormal()
        widget.resize(1280, 680)
        self.activate(widget)

    def activate(self, widget):
        QApplication.processEvents()
        widget.activateWindow()
        self.wait(widget.isActiveWindow)

    def open(self, window, path):
        with self.qtbot.waitSignal(window.document.saved_state_changed, timeout=PATIENCE):
            window.files.opener.open(path)
        self.wait(lambda: window.document.path == path and not window.document.modified)
        self.activate(window)

    def solve(self, window):
        solver = window.workspace.solver
        solver.form.choose_method("its")
        solver.solve_action.trigger()
        self.wait(lambda: not solver.is_running)
        return window.document.result

    def wait(self, condition):
        self.qtbot.waitUntil(lambda: bool(condition()), timeout=PATIENCE)

    def leave(self):
        self._timer.stop()
        for window in self._windows:
            window.shutdown()
            window.hide()
            window.deleteLater()
        assert not self._surprises
        assert not self._answers, "an expected dialog never came"

    def _look(self):
        dialog = QApplication.activeModalWidget()
        if not isinstance(dialog, QDialog) or isinstance(dialog, WaitingDialog | QProgressDialog):
            return
        self.read.append("\n".join(each.text() for each in dialog.findChildren(QLabel)))
        try:
            self._answers.popleft()(dialog)
            assert not dialog.isVisible()
        except Exception as error:
            self._surprises.append((self.read[-1], error))
            dialog.done(QDialog.DialogCode.Rejected)


def button(parent, text):
    buttons = parent.findChildren(QAbstractButton)
    return next(each for each in buttons if each.text().replace("&", "") == text)


def press(keys):
    QTest.keySequence(QApplication.focusWidget(), keys)


def type_text(text):
    """The first letter opens the cell's editor, which takes the rest."""
    for letter in text:
        QTest.keyClicks(QApplication.focusWidget(), letter)


def type_cell(view, row, column, text):
    view.setFocus()
    view.go_to(row, column)
    type_text(text)
    view.end_typing()
