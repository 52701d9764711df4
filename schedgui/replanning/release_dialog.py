"""Pins a job to a typed time."""

from PySide6.QtCore import Qt
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QFormLayout, QWidget

from core.model.translation import tr
from core.replan.placer import Placer
from schedgui.controls import Banner
from schedgui.moments import moment_field
from schedgui.replanning.ghost import caption


class ReleaseDialog(QDialog):
    """`placement` is where the job would land."""

    def __init__(self, placer: Placer, parent: QWidget) -> None:
        super().__init__(parent)
        self.placer = placer
        plan = placer.plan
        self.setWindowTitle(tr("Release {job}", job=plan.jobs[placer.job]))
        self.setAttribute(Qt.WidgetAttribute.WA_DeleteOnClose)
        self.time = moment_field(plan.clock, placer.origin)
        self.outcome = Banner()
        self.outcome.setMinimumSize(380, 4 * self.fontMetrics().height())
        buttons = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
        self.pin_button = buttons.addButton(tr("&Pin"), buttons.ButtonRole.AcceptRole)
        form = QFormLayout(self)
        form.addRow(tr("&Release at:"), self.time)
        form.addRow(self.outcome)
        form.addRow(buttons)
        buttons.accepted.connect(self.accept)
        buttons.rejected.connect(self.reject)
        self.time.changed.connect(self._try_time)
        self.time.selectAll()
        self._try_time()

    def _try_time(self) -> None:
        self.placement = self.placer.place(round(self.time.ticks()))
        self.outcome.say(
            caption(self.placer.plan, self.placement),
            alarming=not self.placement.is_clear,
        )
        self.pin_button.setEnabled(self.placement.release is not None)
