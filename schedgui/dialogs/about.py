"""What the product is, and what it stands on."""

from importlib.metadata import version

from PySide6.QtCore import Qt, qVersion
from PySide6.QtWidgets import QMessageBox, QWidget

from core.model.translation import tr
from schedgui import userdata
from schedgui.dialogs import messages
from schedgui.icons import icon
from schedgui.language import translation_notice


def show_about(parent: QWidget) -> None:
    paragraphs = [
        f"{userdata.NAME} {version(userdata.NAME)}",
        tr("Turns a table of job times into a checked schedule for the shop floor."),
        tr("Copyright © The schedgui developers. Free to use and share under the MIT licence."),
        tr(
            "The tabu searches and the first example come from Tsung-Han Tsai's thesis "
            "(National Chiao Tung University, 2008)."
        ),
        tr(
            "Built with Qt {version} and PySide6, both under the LGPL, and with pyqtgraph, "
            "NumPy, Numba, OR-Tools and openpyxl.",
            version=qVersion(),
        ),
        translation_notice(),
        tr("Settings, recovery files and the log are in {folder}", folder=userdata.folder()),
    ]
    box = QMessageBox(parent)
    box.setWindowTitle(tr("About schedgui"))
    box.setIconPixmap(icon(userdata.NAME).pixmap(64))
    box.setTextFormat(Qt.TextFormat.PlainText)
    box.setText("\n\n".join(paragraphs))
    messages.run(box)
