"""Takes the manual's pictures from the real window: `python -m docs.images.make`."""

import argparse
import os
from collections.abc import Callable
from pathlib import Path
from tempfile import TemporaryDirectory

import numpy as np
from PIL import Image
from PySide6.QtGui import QFont, QImage
from PySide6.QtTest import QTest
from PySide6.QtWidgets import QApplication, QWidget

from core.shops.catalog import DEFAULT_SHOP
from core.tables.rules.columns import CHANGEOVER_TABLE, SHIFT_TABLE
from schedgui import language, theme, userdata
from schedgui.app.startup import make_application
from schedgui.importing.preview import Preview
from schedgui.replanning.replan_dialog import ReplanDialog
from schedgui.window.main import MainWindow

# What a 1366 × 768 screen leaves beside the title bar and the taskbar.
SIZE = (1366, 700)
# The manual's page is narrower than a screen, and a picture that it shrinks is hard to read.
NARROW_SIZE, GRID_SIZE, DIALOG_SIZE = (1000, 600), (1200, 460), (840, 480)
WEEK_EXAMPLE, SEARCH_EXAMPLE = "plating_week.xlsx", "sixty_jobs.csv"
SECONDS_TO_SOLVE = 3
BREAKDOWN_MINUTE = 28 * 60
UNTIDY_SHEET = """Week 12,,,,,,
Job,Customer,Wash,Coat,Dry,Pack,Total
Brackets,North,12,30,8,6,56
Hinges,North,5,,20,4,29
Handles,South,9,14,25,6,54
Rails,East,15,22,18,9,64
Total,,41,66,71,25,203
"""
_SETTLE_MILLISECONDS, _DRAWING_MILLISECONDS = 300, 150
_FRAMES, _FRAME_MILLISECONDS = 30, 400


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
    window.showNormal()
    resize(window, NARROW_SIZE)
    wait_for_solver(window)
    take(window, folder / "welcome.png")
    take_week(window, folder)
    film_search(window, folder / "search.gif")

    window.document.mark_saved(None, len(window.document.runs))
    sheet = scratch / "Week 12.csv"
    sheet.write_text(UNTIDY_SHEET, encoding="utf-8")
    window.files.opener.importer.open_file(sheet, ask=True)
    wait_until(lambda: isinstance(QApplication.activeModalWidget(), Preview))
    take(window.findChildren(Preview)[0], folder / "preview.png")


def take_week(window: MainWindow, folder: Path) -> None:
    workspace = window.workspace
    open_example(window, WEEK_EXAMPLE)
    workspace.editor.show_rule(SHIFT_TABLE.name)
    take(workspace.editor, folder / "hours.png")
    resize(window, GRID_SIZE)
    workspace.editor.show_rule(CHANGEOVER_TABLE.name)
    take(workspace.editor.changeovers, folder / "changeovers.png")

    resize(window, SIZE)
    workspace.solver.form.time_limit.choose(SECONDS_TO_SOLVE)
    workspace.solver.solve_action.trigger()
    wait_for_solver(window)
    take(window, folder / "window.png")

    workspace.chart.replanner.progress.breakdown.trigger()
    dialog = window.findChildren(ReplanDialog)[0]
    plan = window.document.plan
    dialog.now.set_ticks(plan.clock.ticks(BREAKDOWN_MINUTE))
    dialog.breakdown.machine.setCurrentText("Degrease")
    dialog.resize(*DIALOG_SIZE)
    wait_until(lambda: all(card.outcome for card in dialog.cards.values()))
    take(dialog, folder / "replan.png")
    dialog.reject()


def film_search(window: MainWindow, path: Path) -> None:
    """A frame for each iteration of the thesis's tabu search."""
    solver, frames = window.workspace.solver, []
    resize(window, NARROW_SIZE)
    open_example(window, SEARCH_EXAMPLE)
    solver.form.choose_method("its")
    iterations: list[int] = []
    solver.progressed.connect(lambda _, progress: iterations.append(progress.iteration))
    solver.pace.slow.trigger()
    solver.solve_action.trigger()
    for _ in range(_FRAMES):
        wait_until(lambda: bool(iterations))
        iterations.clear()
        QTest.qWait(_DRAWING_MILLISECONDS)
        frames.append(Image.fromqpixmap(window.grab()).convert("RGB"))
    solver.stop_action.trigger()
    wait_for_solver(window)
    # With one palette for all frames, only what changes is stored.
    palette = frames[-1].quantize(128, Image.Quantize.FASTOCTREE)
    first, *rest = (each.quantize(palette=palette, dither=Image.Dither.NONE) for each in frames)
    first.save(path, save_all=True, append_images=rest, duration=_FRAME_MILLISECONDS, loop=0)


def open_example(window: MainWindow, file: str) -> None:
    document, opened = window.document, window.document.draft
    document.mark_saved(None, len(document.runs))
    window.files.opener.open_example(next(it for it in DEFAULT_SHOP.examples if it.file == file))
    wait_until(lambda: document.draft is not opened)


def resize(window: MainWindow, size: tuple[int, int]) -> None:
    window.resize(*size)
    QTest.qWait(_SETTLE_MILLISECONDS)


def wait_for_solver(window: MainWindow) -> None:
    solver = window.workspace.solver
    wait_until(lambda: not solver.is_running and not solver.runner.compiler.remaining)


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
