"""Our own icons. They are drawn in middle tones, which show on light and dark backgrounds."""

from PySide6.QtGui import QIcon

from core.shops.declaration import Shop
from resources import FOLDER

ICONS = FOLDER / "icons"


def icon(name: str) -> QIcon:
    return QIcon(str(ICONS / f"{name}.svg"))


def shop_picture(shop: Shop) -> QIcon:
    return icon("shop-" + shop.name.replace(" ", "-"))
