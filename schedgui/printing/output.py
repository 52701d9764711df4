"""Puts a booklet on a printer's pages or into a PDF."""

from collections.abc import Callable, Sequence

from PySide6.QtCore import QBuffer, QMarginsF, QSizeF
from PySide6.QtGui import QPagedPaintDevice, QPageLayout, QPageSize, QPainter, QPdfWriter
from PySide6.QtPrintSupport import QPrinter

from core.errors import SchedguiError
from core.model.translation import tr
from schedgui.printing.booklet import Booklet
from schedgui.printing.lettering import UNITS_PER_INCH
from schedgui.userdata import NAME

# Told how many pages are done; it answers whether to go on.
Watcher = Callable[[int], bool]

_MARGIN_MM = 12


def page_layout(paper: QPageSize, orientation: QPageLayout.Orientation) -> QPageLayout:
    margins = QMarginsF(*[_MARGIN_MM] * 4)
    return QPageLayout(paper, orientation, margins, QPageLayout.Unit.Millimeter)


def inner_size(layout: QPageLayout) -> QSizeF:
    return layout.paintRect(QPageLayout.Unit.Inch).size() * UNITS_PER_INCH


def pdf(booklet: Booklet, layout: QPageLayout, watcher: Watcher = lambda _: True) -> bytes | None:
    """None if the watcher called it off."""
    buffer = QBuffer()
    buffer.open(QBuffer.OpenModeFlag.WriteOnly)
    writer = QPdfWriter(buffer)
    writer.setPageLayout(layout)
    writer.setTitle(booklet.subject.name)
    writer.setCreator(NAME)
    whole = send(writer, booklet, range(len(booklet.pages)), watcher)
    return bytes(buffer.data().data()) if whole else None


def chosen_pages(printer: QPrinter, count: int, current: int) -> list[int]:
    """The indices that the printer's dialog asks for, with any copies that it cannot make."""
    indices = list(range(count))
    if printer.printRange() is QPrinter.PrintRange.CurrentPage:
        indices = [current]
    elif printer.printRange() is QPrinter.PrintRange.PageRange:
        ranges = printer.pageRanges()
        indices = [index for index in indices if ranges.isEmpty() or ranges.contains(index + 1)]
    if not indices:
        raise SchedguiError(tr("The last page is page {count:,}.", count=count))
    if printer.pageOrder() is QPrinter.PageOrder.LastPageFirst:
        indices.reverse()
    return indices if printer.supportsMultipleCopies() else indices * printer.copyCount()


def send(
    device: QPagedPaintDevice, booklet: Booklet, indices: Sequence[int], watcher: Watcher
) -> bool:
    """False if the watcher called it off. Pages are scaled to whatever paper the device has."""
    painter, size = QPainter(), booklet.size
    if not painter.begin(device):
        raise SchedguiError(tr("The printer could not be started. Check it, or choose another."))
    with painter:
        scale = min(device.width() / size.width(), device.height() / size.height())
        painter.scale(scale, scale)
        for done, index in enumerate(indices):
            if not watcher(done):
                if isinstance(device, QPrinter):
                    device.abort()
                return False
            if done and not device.newPage():
                raise SchedguiError(tr("The printer stopped after page {count:,}.", count=done))
            booklet.paint(painter, index)
    return True
