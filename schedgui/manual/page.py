"""One Markdown page of the manual, made to read as it does on the web."""

import re
from collections.abc import Iterator

from PySide6.QtCore import Qt, QUrl
from PySide6.QtGui import (
    QDesktopServices,
    QImage,
    QTextBlock,
    QTextCursor,
    QTextDocument,
    QTextFrameFormat,
    QTextLength,
    QTextTable,
)
from PySide6.QtWidgets import QTextBrowser

from core.model.translation import tr

_MARGIN = 16
_WHOLE_WIDTH = QTextLength(QTextLength.Type.PercentageLength, 100)


def anchor_of(heading: str) -> str:
    """What follows # in a link to a heading."""
    return re.sub(r"[^\w\- ]", "", heading.strip().lower()).replace(" ", "-")


class Page(QTextBrowser):
    def __init__(self) -> None:
        super().__init__(openLinks=False)
        self.setAccessibleName(tr("Page of the manual"))
        self.anchorClicked.connect(self._follow)

    def doSetSource(
        self,
        url: QUrl | str,
        kind: QTextDocument.ResourceType = QTextDocument.ResourceType.UnknownResource,
    ) -> None:
        super().doSetSource(url, kind)
        self.document().setDocumentMargin(_MARGIN)
        for block in self._blocks():
            self._dress(block)
        for frame in self.document().rootFrame().childFrames():
            if isinstance(frame, QTextTable):
                self._rule(frame)
        self.scrollToAnchor(QUrl(url).fragment())

    def loadResource(self, kind: int, url: QUrl | str) -> object:
        """Qt shrinks a picture by dropping pixels, which garbles the text in a screenshot."""
        if kind != QTextDocument.ResourceType.ImageResource:
            return super().loadResource(kind, url)
        picture = QImage(self.source().resolved(QUrl(url)).toLocalFile())
        beside = 2 * (_MARGIN + self.frameWidth()) + self.verticalScrollBar().sizeHint().width()
        width, ratio = min(picture.width(), self.width() - beside), self.devicePixelRatio()
        smooth = Qt.TransformationMode.SmoothTransformation
        picture = picture.scaledToWidth(int(width * ratio), smooth)
        picture.setDevicePixelRatio(ratio)
        return picture

    def _follow(self, link: QUrl) -> None:
        if link.isRelative() or link.isLocalFile():
            self.setSource(self.source().resolved(link))
        else:
            QDesktopServices.openUrl(link)

    def _blocks(self) -> Iterator[QTextBlock]:
        return map(self.document().findBlockByNumber, range(self.document().blockCount()))

    def _dress(self, block: QTextBlock) -> None:
        """Qt gives headings no anchors and no space, and lets a picture overflow the page."""
        cursor, spacing = QTextCursor(block), block.blockFormat()
        cursor.movePosition(
            QTextCursor.MoveOperation.NextCharacter, QTextCursor.MoveMode.KeepAnchor
        )
        first = cursor.charFormat()
        is_picture = bool(block.text()) and first.isImageFormat()
        if spacing.headingLevel() or is_picture:
            spacing.setTopMargin(_MARGIN)
            spacing.setBottomMargin(_MARGIN if is_picture else _MARGIN / 2)
            cursor.setBlockFormat(spacing)
        if spacing.headingLevel():
            first.setAnchor(True)
            first.setAnchorNames([anchor_of(block.text())])
            cursor.setCharFormat(first)
        elif is_picture:
            picture = first.toImageFormat()
            picture.setMaximumWidth(_WHOLE_WIDTH)
            cursor.setCharFormat(picture)

    def _rule(self, table: QTextTable) -> None:
        style = table.format()
        style.setBorder(1)
        style.setBorderStyle(QTextFrameFormat.BorderStyle.BorderStyle_Solid)
        style.setBorderBrush(self.palette().mid())
        style.setBorderCollapse(True)
        style.setCellPadding(5)
        style.setTopMargin(_MARGIN / 2)
        style.setBottomMargin(_MARGIN / 2)
        table.setFormat(style)
