"""A tab for each sheet, which also says what the sheet was read as."""

from collections.abc import Mapping, Sequence

from PySide6.QtCore import Signal
from PySide6.QtWidgets import QTabBar

from core.model.translation import tr
from schedgui.widgets import without_mnemonic


class SheetTabs(QTabBar):
    """`picked(name)` is emitted only when the planner changes the tab."""

    picked = Signal(str)

    def __init__(self, names: Sequence[str]) -> None:
        super().__init__()
        self._names = list(names)
        self.setAccessibleName(tr("Sheets"))
        self.setExpanding(False)
        self.setDrawBase(False)
        for name in names:
            self.addTab(without_mnemonic(name))
        if len(names) < 2:
            self.hide()
        self.currentChanged.connect(lambda index: self.picked.emit(self._names[index]))

    def show_sheet(self, shown: str, holdings: Mapping[str, str]) -> None:
        self.blockSignals(True)
        for index, name in enumerate(self._names):
            table = tr(holdings[name]) if name in holdings else tr("not read")
            text = name if holdings.get(name) == name else f"{name} ({table})"
            self.setTabText(index, without_mnemonic(text))
        self.setCurrentIndex(self._names.index(shown))
        self.blockSignals(False)
