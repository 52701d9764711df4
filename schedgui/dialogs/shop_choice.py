"""Asks which kind of shop a new plan or template is for."""

from PySide6.QtCore import QSize, Qt
from PySide6.QtWidgets import (
    QDialog,
    QListWidget,
    QListWidgetItem,
    QVBoxLayout,
    QWidget,
)

from core.shop import Shop
from core.shops import SHOPS
from core.text import tr
from schedgui.dialogs import messages
from schedgui.icons import shop_picture
from schedgui.widgets import label

_PICTURE = QSize(108, 72)
_WIDTH = 580


def choose_shop(parent: QWidget, title: str) -> Shop | None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    question = label(tr("Which of these is most like your shop?"), scale=1.2, bold=True)
    shops = list(SHOPS.values())
    choices = QListWidget()
    choices.setIconSize(_PICTURE)
    choices.setWordWrap(True)
    choices.setSpacing(3)
    choices.setAccessibleName(question.text())
    choices.setHorizontalScrollBarPolicy(Qt.ScrollBarPolicy.ScrollBarAlwaysOff)
    for shop in shops:
        text = f"{tr(shop.title)}\n{tr(shop.description)}"
        choices.addItem(QListWidgetItem(shop_picture(shop), text))
    choices.setCurrentRow(0)
    choices.setMinimumSize(_WIDTH, len(shops) * (_PICTURE.height() + 14))
    choices.itemDoubleClicked.connect(dialog.accept)

    layout = QVBoxLayout(dialog)
    layout.addWidget(question)
    layout.addWidget(choices)
    layout.addWidget(messages.ok_and_cancel(dialog))
    return shops[choices.currentRow()] if messages.run(dialog) else None
