"""The fields that say what has happened: a breakdown, and a rush job."""

import math

from PySide6.QtCore import Signal
from PySide6.QtWidgets import (
    QComboBox,
    QFormLayout,
    QGroupBox,
    QHBoxLayout,
    QRadioButton,
    QScrollArea,
    QVBoxLayout,
)

from core.answers.new_order import OrderForm
from core.model.plan import Plan
from core.model.translation import tr
from core.replan.recording import Breakdown
from core.replan.replanning import Rush
from core.report.figures import elapsed_text
from core.report.round_times import grain
from schedgui.answers.order_fields import OrderFields
from schedgui.moments import LengthField, moment_field

_USUAL_REPAIR_MINUTES = 60


class BreakdownBox(QGroupBox):
    changed = Signal()

    def __init__(self, plan: Plan, now: int, makespan: int) -> None:
        super().__init__(tr("A &breakdown"), checkable=True, checked=False)
        self._clock = clock = plan.clock
        self.machine = QComboBox()
        self.machine.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        for name in (*plan.machines, *(crew.name for crew in plan.crews)):
            self.machine.addItem(name, name)
        self.machine.addItem(tr("Everything"), "")
        self.start, self.length = moment_field(clock, now), LengthField(clock)
        if clock.start is None:
            self.length.set_ticks(grain(clock, makespan / 20))
        else:
            self.length.setValue(_USUAL_REPAIR_MINUTES)
        form = QFormLayout(self)
        form.addRow(tr("&Machine:"), self.machine)
        form.addRow(tr("&From:"), self.start)
        form.addRow(tr("&Down for:"), self.length)
        for signal in (
            self.toggled,
            self.machine.currentIndexChanged,
            self.start.changed,
            self.length.changed,
        ):
            signal.connect(self.changed)

    def breakdown(self) -> Breakdown | None:
        start = self.start.ticks()
        span = math.floor(start), math.ceil(start + self.length.ticks())
        return Breakdown(self.machine.currentData(), *span) if self.isChecked() else None

    def summary(self) -> str:
        length = elapsed_text(self._clock, math.ceil(self.length.ticks()))
        text = tr("{machine} down {length}", machine=self.machine.currentText(), length=length)
        return text if self.isChecked() else ""


class RushBox(QGroupBox):
    """A new order, or one of the plan's that has not begun."""

    changed = Signal()

    def __init__(self, form: OrderForm, plan: Plan) -> None:
        super().__init__(tr("A r&ush job"), checkable=True, checked=False)
        self.order = QComboBox()
        self.order.setSizeAdjustPolicy(
            QComboBox.SizeAdjustPolicy.AdjustToMinimumContentsLengthWithIcon
        )
        self.order.setAccessibleName(tr("The rush job"))
        self.order.addItem(tr("A new order"))
        waiting = (each for each in plan.deliveries if not all(map(plan.is_released, each.jobs)))
        self.order.addItems([each.name for each in waiting])
        self.first = QRadioButton(tr("&Goes first"))
        self.first.setChecked(True)
        self.on_time = QRadioButton(tr("Meets &its date"))
        self.fields = OrderFields(form, plan.clock)
        self._name = form.shared[0]
        scroll = QScrollArea(widgetResizable=True)
        scroll.setFrameShape(QScrollArea.Shape.NoFrame)
        scroll.setWidget(self.fields)
        row = QHBoxLayout()
        row.addWidget(self.order, 1)
        row.addWidget(self.first)
        row.addWidget(self.on_time)
        layout = QVBoxLayout(self)
        layout.addLayout(row)
        layout.addWidget(scroll, 1)
        self.order.currentIndexChanged.connect(lambda index: self.fields.setVisible(not index))
        for signal in (
            self.toggled,
            self.order.currentIndexChanged,
            self.first.toggled,
            self.fields.changed,
        ):
            signal.connect(self.changed)

    @property
    def is_new(self) -> bool:
        return self.isChecked() and not self.order.currentIndex()

    def wish(self) -> dict[str, Rush]:
        """By the order's name. It is empty without a rush job."""
        name = self.fields.typed()[0][self._name] if self.is_new else self.order.currentText()
        kind = Rush.FIRST if self.first.isChecked() else Rush.ON_TIME
        return {name: kind} if self.isChecked() else {}

    def summary(self) -> str:
        return "".join(tr("Rush job {job}", job=name) for name in self.wish())
