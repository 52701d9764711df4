"""Asks which kind of shop a new plan or template is for."""

from functools import partial

from PySide6.QtCore import QSize
from PySide6.QtWidgets import QDialog, QDialogButtonBox, QGridLayout, QVBoxLayout, QWidget

from core.model.translation import tr
from core.shops.catalog import SHOPS
from core.shops.declaration import Shop
from schedgui.dialogs import messages
from schedgui.icons import shop_picture
from schedgui.widgets import Card, label

_PICTURE = QSize(84, 56)
_WIDTH = 800
_CARDS_A_ROW = 2


def choose_shop(parent: QWidget, title: str) -> Shop | None:
    dialog = QDialog(parent)
    dialog.setWindowTitle(title)
    dialog.setMinimumWidth(_WIDTH)
    layout = QVBoxLayout(dialog)
    layout.addWidget(label(tr("Which of these is most like your shop?"), scale=1.2, bold=True))
    chosen: list[Shop] = []
    cards = QGridLayout()
    layout.addLayout(cards)
    for place, shop in enumerate(SHOPS.values()):
        button = Card(shop_picture(shop), _PICTURE, tr(shop.title), tr(shop.description))
        button.clicked.connect(partial(chosen.append, shop))
        button.clicked.connect(dialog.accept)
        cards.addWidget(button, *divmod(place, _CARDS_A_ROW))
    cancel = QDialogButtonBox(QDialogButtonBox.StandardButton.Cancel)
    cancel.rejected.connect(dialog.reject)
    layout.addWidget(cancel)
    return chosen[0] if messages.run(dialog) else None
