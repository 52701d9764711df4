"""A shop's methods, of which one is chosen."""

from collections.abc import Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QButtonGroup, QRadioButton, QVBoxLayout, QWidget

from core.model.translation import tr
from schedgui.controls import Sentence
from schedgui.solver_panel.methods import Offer
from schedgui.widgets import tooltip


class MethodList(QWidget):
    """Those that cannot take the plan are greyed, and `reasons` says why."""

    chosen = Signal(str)

    def __init__(self) -> None:
        super().__init__()
        self.buttons: dict[str, QRadioButton] = {}
        self.reasons = Sentence()
        self._titles: list[tuple[str, str]] = []
        self._group = QButtonGroup(self)
        self._group.buttonClicked.connect(lambda button: self.chosen.emit(button.objectName()))
        self._layout = QVBoxLayout(self)
        self._layout.setContentsMargins(0, 0, 0, 4)
        self._layout.setSpacing(2)
        self._layout.addWidget(self.reasons)

    def show_offers(self, offers: Sequence[Offer]) -> None:
        titles = [(method.name, tr(method.title)) for method, _ in offers]
        if titles != self._titles:
            self._titles = titles
            self._make_buttons()
        for method, unfit in offers:
            self.buttons[method.name].setEnabled(unfit is None)
            self.buttons[method.name].setToolTip(tooltip(unfit) if unfit else "")
        reasons = " ".join(dict.fromkeys(unfit for _, unfit in offers if unfit))
        self.reasons.say(
            reasons and tr("A greyed method cannot solve this plan. {reasons}", reasons=reasons)
        )

    def mark(self, name: str) -> None:
        self.buttons[name].setChecked(True)
        self.setFocusProxy(self.buttons[name])

    def _make_buttons(self) -> None:
        for button in self.buttons.values():
            self._group.removeButton(button)
            button.hide()
            button.deleteLater()
        self.buttons = {name: QRadioButton(title) for name, title in self._titles}
        for row, (name, button) in enumerate(self.buttons.items()):
            button.setObjectName(name)
            self._group.addButton(button)
            self._layout.insertWidget(row, button)
