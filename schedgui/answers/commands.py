"""The three questions as commands of the window."""

from PySide6.QtCore import QObject, Signal
from PySide6.QtWidgets import QWidget

from core.model.translation import tr
from schedgui.answers.background import Background
from schedgui.answers.explanation import ExplanationStrip
from schedgui.answers.on_time_dialog import OnTimeDialog
from schedgui.answers.promise_dialog import PromiseDialog
from schedgui.answers.what_if_dialog import WhatIfDialog
from schedgui.document import Document
from schedgui.solver_panel import SolverPanel
from schedgui.widgets import action


class Answers(QObject):
    """`explanation` is for the window to place near the chart. It shows and hides itself."""

    highlighted = Signal(tuple)  # names of jobs
    machine_highlighted = Signal(object)  # name of a machine or crew, or None

    def __init__(self, document: Document, solver: SolverPanel, parent: QWidget) -> None:
        super().__init__(parent)
        self._document, self._solver, self._window = document, solver, parent
        self._for_strip = Background(solver.runner.compiler, self)
        self._for_dialogs = Background(solver.runner.compiler, self)
        self.explanation = ExplanationStrip(document, self._for_strip, parent)
        self.why_late = action(self, tr("Why is this &late?"), self._explain)
        self.promise = action(self, tr("When can we &promise an order?…"), self._promise)
        self.what_if = action(self, tr("What would &help?…"), self._what_if)
        self.all_actions = (self.why_late, self.promise, self.what_if)

        self.explanation.highlighted.connect(self.highlighted)
        self.explanation.machine_highlighted.connect(self.machine_highlighted)
        self.explanation.on_time_wanted.connect(self._make_on_time)
        for signal in (document.draft_changed, document.runs_changed, solver.running_changed):
            signal.connect(self._enable)
        self._enable()

    def shutdown(self) -> None:
        """End any work in the background, and wait for it."""
        self._for_strip.shutdown()
        self._for_dialogs.shutdown()

    def _enable(self) -> None:
        plan, is_idle = self._document.plan, not self._solver.is_running
        is_solved = is_idle and self._document.result is not None
        has_dates = plan is not None and any(each.due is not None for each in plan.deliveries)
        self.why_late.setEnabled(is_solved and has_dates)
        self.promise.setEnabled(is_solved)
        self.what_if.setEnabled(is_idle and plan is not None)
        unsolved = "" if is_solved else tr("This needs a schedule. Press Solve first.")
        undated = "" if has_dates else tr("No order has a due date.")
        self.why_late.setToolTip(
            undated or unsolved or tr("Explain the selected order, or else the latest one.")
        )
        self.promise.setToolTip(unsolved or tr("Find the earliest finish for a new order."))
        self.what_if.setToolTip(tr("Try more machines, more hours and looser rules."))
        if not is_idle:
            self.explanation.put_away()

    def _explain(self) -> None:
        self._document.end_typing()
        if self.why_late.isEnabled():
            self.explanation.explain()

    def _make_on_time(self, delivery: int) -> None:
        self._document.end_typing()
        if self._document.result is not None:
            OnTimeDialog(self._document, delivery, self._for_dialogs, self._window).open()

    def _promise(self) -> None:
        self._document.end_typing()
        if self.promise.isEnabled():
            PromiseDialog(self._document, self._for_dialogs, self._window).open()

    def _what_if(self) -> None:
        self._document.end_typing()
        if self.what_if.isEnabled():
            dialog = WhatIfDialog(self._document, self._for_dialogs, self._window)
            dialog.open()
            dialog.ask()
