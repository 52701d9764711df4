"""A period of the chart, with all its rows, as one PNG or SVG picture."""

from functools import partial

from PySide6.QtCore import QBuffer, QRectF, QSizeF
from PySide6.QtGui import QImage, QImageWriter, QPainter
from PySide6.QtSvg import QSvgGenerator

from core.model.translation import tr
from schedgui.printing.booklet import FOOTER, HEADER, Page, Subject
from schedgui.printing.chart import LEAST_ROW, MOST_ROW, Chart
from schedgui.printing.lettering import INK, UNITS_PER_INCH
from schedgui.printing.tiling import Period, Tile, bars_in

_USUAL = QSizeF(1200, 700)
_LARGEST = QSizeF(6000, 4000)
_MARGIN = 16
_MOST_PIXELS = 30_000_000


class Picture:
    """It is as large as its names need, within what other programs open with ease."""

    def __init__(self, subject: Subject, period: Period, *, by_job: bool) -> None:
        scene = subject.scenes[by_job]
        busy = scene.row[bars_in(scene, period)]
        rows = range(busy.min(), busy.max() + 1) if by_job and len(busy) else range(scene.row_count)
        usual = Chart(scene, _USUAL)
        width = max(usual.plot.width(), usual.shown_length(period) / usual.readable_scale(period))
        height = min(max(usual.room_for_rows, LEAST_ROW * len(rows)), MOST_ROW * len(rows))
        growth = QSizeF(width - usual.plot.width(), height - usual.room_for_rows)
        chart = Chart(scene, (_USUAL + growth).boundedTo(_LARGEST))
        self._subject = subject
        self._page = Page(tr("Gantt chart"), period, partial(chart.paint, Tile(period, rows)))
        self._inner = chart.size + QSizeF(0, HEADER + FOOTER)
        self.size = (self._inner + QSizeF(2 * _MARGIN, 2 * _MARGIN)).toSize()

    def png(self) -> bytes:
        sharpness = 2 if 4 * self.size.width() * self.size.height() <= _MOST_PIXELS else 1
        image = QImage(self.size * sharpness, QImage.Format.Format_RGB32)
        with QPainter(image) as painter:
            painter.scale(sharpness, sharpness)
            self._paint(painter)
        buffer = QBuffer()
        QImageWriter(buffer, b"png").write(image)
        return bytes(buffer.data().data())

    def svg(self) -> bytes:
        buffer, generator = QBuffer(), QSvgGenerator()
        generator.setOutputDevice(buffer)
        generator.setResolution(UNITS_PER_INCH)
        generator.setSize(self.size)
        generator.setViewBox(QRectF(0, 0, self.size.width(), self.size.height()))
        generator.setTitle(self._page.title)
        with QPainter(generator) as painter:
            self._paint(painter)
        return bytes(buffer.data().data())

    def _paint(self, painter: QPainter) -> None:
        painter.fillRect(0, 0, self.size.width(), self.size.height(), INK.paper)
        painter.translate(_MARGIN, _MARGIN)
        self._subject.paint(painter, self._page, self._inner)
