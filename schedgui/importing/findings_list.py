"""The faults and assumptions of a reading, each leading to its cell."""

from collections.abc import Sequence

from PySide6.QtCore import Qt, Signal
from PySide6.QtWidgets import QListWidget, QListWidgetItem, QStyle

from core.errors import Fault
from core.model.translation import tr
from core.sheets.findings import Assumption, SheetFault

_MOST_SHOWN = 500


class FindingsList(QListWidget):
    """`pointed_at(sheet, position)` follows the current line; `picked` is a click or Enter."""

    pointed_at = Signal(str, object)
    picked = Signal()

    def __init__(self) -> None:
        super().__init__()
        self._findings: list[Fault | str] = []
        self.setAccessibleName(tr("Faults and assumptions"))
        self.setWordWrap(True)
        self.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
        self.currentRowChanged.connect(self._point)
        self.itemClicked.connect(self._pick)
        self.itemActivated.connect(self._pick)

    def show_findings(self, faults: Sequence[Fault], warnings: Sequence[str]) -> None:
        self.clear()
        self._findings = [*faults[:_MOST_SHOWN], *warnings[:_MOST_SHOWN]]
        symbols = QStyle.StandardPixmap
        stop = self.style().standardIcon(symbols.SP_MessageBoxCritical)
        doubt = self.style().standardIcon(symbols.SP_MessageBoxWarning)
        for finding in self._findings:
            self.addItem(
                QListWidgetItem(stop if isinstance(finding, Fault) else doubt, str(finding))
            )
        if more := len(faults) + len(warnings) - len(self._findings):
            self.addItem(tr("Not listed: {count:,} more", count=more))

    def assumptions(self) -> list[Assumption]:
        """Those that have a place, with the current line's first."""
        row = max(self.currentRow(), 0)
        findings = (*self._findings[row : row + 1], *self._findings)
        return [finding for finding in findings if isinstance(finding, Assumption)]

    def _point(self, row: int) -> bool:
        finding = self._findings[row] if 0 <= row < len(self._findings) else None
        if not isinstance(finding, SheetFault | Assumption):
            return False
        self.pointed_at.emit(finding.sheet, finding.position)
        return finding.position is not None

    def _pick(self, item: QListWidgetItem) -> None:
        if self._point(self.row(item)):
            self.picked.emit()
