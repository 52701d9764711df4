"""How quickly the window starts and answers: python -m tests.bench.editing

It makes its own plans. Run it on a real or virtual screen, with nothing else running.
"""

import subprocess
import sys
from itertools import pairwise
from pathlib import Path
from statistics import median
from tempfile import TemporaryDirectory
from time import perf_counter

from PySide6.QtCore import QTimer
from PySide6.QtWidgets import QApplication

from core.shops.line.generate import random_draft
from core.solve import time_sequence
from schedgui import userdata
from schedgui.app.startup import make_application
from schedgui.document import Run
from schedgui.window.main import MainWindow

LAUNCH = """
import sys
from pathlib import Path
import schedgui.cli
from schedgui.app.startup import make_application
application = make_application(offscreen_if_needed=True)
from schedgui import userdata
from schedgui.window.main import MainWindow
userdata.set_up(Path(sys.argv[1]))
window = MainWindow()
window.show()
application.processEvents()
window.repaint()
print("up", flush=True)
window.close()
"""


def launch_seconds(folder):
    began = perf_counter()
    with subprocess.Popen([sys.executable, "-c", LAUNCH, folder], stdout=subprocess.PIPE) as child:
        assert child.stdout.readline().strip() == b"up"
        return perf_counter() - began


def until_drawn(window, act):
    began = perf_counter()
    act()
    QApplication.processEvents()
    window.repaint()
    return perf_counter() - began


def longest_stall(act):
    beats, timer = [perf_counter()], QTimer(interval=5)
    timer.timeout.connect(lambda: beats.append(perf_counter()))
    timer.start()
    act()
    timer.stop()
    beats.append(perf_counter())
    return max(after - before for before, after in pairwise(beats))


def measure(jobs, folder):
    window = MainWindow()
    window.show()
    document, files, tabs = window.document, window.files, window.workspace.editor.tabs
    files.opener.begin(random_draft(jobs, 25, 99, seed=1), folder / f"plan {jobs}.xlsx")
    result = time_sequence(document.plan, document.plan.jobs)
    document.add_run(Run("timed", document.draft, document.plan, result.schedule, result))
    view, commands = tabs.front_view(), tabs.commands
    QApplication.processEvents()

    figures = {
        "save: longest stall": longest_stall(files.saver.save),
        "export: longest stall": longest_stall(
            lambda: files.exporter.export_schedule(folder / f"schedule {jobs}.xlsx")
        ),
    }
    rows = iter(range(jobs - 1, 0, -7))
    repeated = {
        "select a job": lambda: view.go_to(next(rows), 1),
        "edit a cell": lambda: view.cells.setData(view.cells.index(next(rows), 1), "100"),
        "undo": document.undo_stack.undo,
    }
    for name, act in repeated.items():
        figures[name] = median(until_drawn(window, act) for _ in range(5))
    for name, act in {
        "select all": view.selectAll,
        "cut all": commands.cut.trigger,
        "paste all": commands.paste.trigger,
        "add a machine": commands.add_machine.trigger,
    }.items():
        figures[name] = until_drawn(window, act)
    window.shutdown()
    window.hide()
    return figures


def main():
    make_application(offscreen_if_needed=True)
    with TemporaryDirectory() as name, userdata.moved_to(Path(name)):
        print(f"launch: {median(launch_seconds(name) for _ in range(3)):.2f} s (target: 2 s)")
        small, large = (measure(jobs, Path(name)) for jobs in (2_000, 20_000))
    print(f"{'ms, on 25 machines':24}{'2,000 jobs':>12}{'20,000 jobs':>13}")
    for what, seconds in small.items():
        print(f"{what:24}{1000 * seconds:12.0f}{1000 * large[what]:13.0f}")


if __name__ == "__main__":
    main()
