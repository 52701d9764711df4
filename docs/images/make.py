"""Takes the manual's screenshots from the real window: `python docs/images/make.py`."""

import argparse
import os
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PySide6.QtGui import QFont, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from core.shops.catalog import DEFAULT_SHOP
from schedgui import language, theme, userdata
from schedgui.app.startup import make_application
from schedgui.importing.preview import Preview
from schedgui.window.main import MainWindow

# What a 1366 × 768 screen leaves beside the title bar and the taskbar.
SIZE = (1366, 700)
EXAMPLE = "plating_week.xlsx"
UNTIDY_SHEET = """Week 12,,,,,,
Job,Customer,Wash,Coat,Dry,Pack,Total
Brackets,North,12,30,8,6,56
Hinges,North,5,,20,4,29
Handles,South,9,14,25,6,54
Rails,East,15,22,18,9,64
Total,,41,66,71,25,203
"""
_SETTLE_MILLISECONDS = 300


def main() -> None:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--language", choices=language.LANGUAGES, default=language.ENGLISH)
    parser.add_argument("--theme", choices=theme.THEMES, default=theme.LIGHT)
    parser.add_argument("--scale", default="1", help="1.5 for a screen set to 150%%")
    parser.add_argument("--folder", type=Path, default=Path(__file__).parent)
    options = parser.parse_args()
    os.environ["QT_SCALE_FACTOR"] = options.scale
    make_application(offscreen_if_needed=True)
    font = QApplication.font()
    font.setStyleStrategy(QFont.StyleStrategy.NoSubpixelAntialias)
    QApplication.setFont(font)
    language.speak(options.language)
    theme.wear(options.theme)
    options.folder.mkdir(parents=True, exist_ok=True)
    with TemporaryDirectory() as scratch, userdata.moved_to(Path(scratch)):
        window = MainWindow()
        try:
            take_all(window, options.folder, Path(scratch))
        finally:
            window.shutdown()


def take_all(window: MainWindow, folder: Path, scratch: Path) -> None:
    solver = window.workspace.solver
    window.showNormal()
    window.resize(1000, 600)
    QTest.qWait(_SETTLE_MILLISECONDS)
    wait_until(lambda: not solver.runner.compiler.remaining)
    take(window, folder / "welcome.png")

    window.resize(*SIZE)
    QTest.qWait(_SETTLE_MILLISECONDS)
    example = next(each for each in DEFAULT_SHOP.examples if each.file == EXAMPLE)
    window.files.opener.open_example(example)
    solver.solve_action.trigger()
    wait_until(lambda: not solver.is_running and not solver.runner.compiler.remaining)
    take(window, folder / "window.png")

    sheet = scratch / "Week 12.csv"
    sheet.write_text(UNTIDY_SHEET, encoding="utf-8")
    window.files.opener.importer.open_file(sheet, ask=True)
    wait_until(lambda: isinstance(QApplication.activeModalWidget(), Preview))
    take(window.findChildren(Preview)[0], folder / "preview.png")


def wait_until(condition: Callable[[], bool]) -> None:
    while not condition():
        QTest.qWait(50)


def take(widget: QWidget, path: Path) -> None:
    QTest.qWait(_SETTLE_MILLISECONDS)
    with_few_colours(widget.grab().toImage()).save(str(path), "PNG", 0)


def with_few_colours(image: QImage) -> QImage:
    """The commonest colours, and one of every hue, look the same in half the bytes."""
    image = image.convertToFormat(QImage.Format.Format_RGB32)
    colours, counts = np.unique(np.frombuffer(image.constBits(), np.uint32), return_counts=True)
    commonest = colours[np.argsort(-counts)]
    _, firsts = np.unique(commonest & 0xE0E0E0, return_index=True)
    kept = dict.fromkeys([*commonest[:96].tolist(), *commonest[np.sort(firsts)].tolist()])
    return image.convertToFormat(QImage.Format.Format_Indexed8, list(kept)[:256])


if __name__ == "__main__":
    main()
