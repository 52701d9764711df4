"""How fast the real window starts, draws, scrolls and stops.

    xvfb-run -s "-screen 0 1366x768x24" python -m tests.bench.window

It makes its own plans. A stall is the longest time for which the event loop did not turn.
"""

import argparse
import os
import subprocess
import sys
import tempfile
import time
from dataclasses import replace
from itertools import pairwise
from pathlib import Path
from statistics import median

from PySide6.QtCore import QEventLoop, Qt, QTimer

from schedgui import userdata
from schedgui.app.startup import make_application

USABLE = "usable"


class Pulse:
    """Notes each turn of the event loop, and each frame that the chart paints."""

    def __init__(self, chart):
        self.turns, self.frames = [time.perf_counter()], []
        self._chart = chart
        self._timer = QTimer(interval=2, timerType=Qt.TimerType.PreciseTimer)
        self._timer.timeout.connect(lambda: self.turns.append(time.perf_counter()))
        self._timer.start()
        self._connection = chart.painted.connect(lambda: self.frames.append(time.perf_counter()))

    def end(self):
        self._timer.stop()
        self._chart.disconnect(self._connection)
        self.turns.append(time.perf_counter())

    @property
    def stall_ms(self):
        return 1000 * max(after - before for before, after in pairwise(self.turns))


def spin(seconds):
    loop = QEventLoop()
    QTimer.singleShot(round(1000 * seconds), loop.quit)
    loop.exec()


def spin_until(condition):
    while not condition():
        spin(0.005)


def report(name, value, unit, *, most=None, least=None):
    target = "" if most is None and least is None else f"<= {most}" if most else f">= {least}"
    missed = (most is not None and value > most) or (least is not None and value < least)
    print(f"{name:<46}{value:>9.2f} {unit:<4}{target:>8}  {'MISSED' if missed else ''}", flush=True)


def open_window():
    from schedgui.window.main import MainWindow

    window = MainWindow()
    window.show()
    return window


def launch_and_say_when_usable():
    """The child's side of `launch`: the first example is open, and can be solved."""
    from core.shops.catalog import DEFAULT_SHOP
    from resources import FOLDER

    window = open_window()
    window.files.start(FOLDER / "examples" / DEFAULT_SHOP.examples[0].file)
    spin_until(window.workspace.solver.solve_action.isEnabled)
    window.repaint()
    print(USABLE, flush=True)
    pulse = Pulse(window.workspace.chart.chart)
    spin(2)
    pulse.end()
    print(pulse.stall_ms, flush=True)
    window.shutdown()


def launch(name, **environment):
    began = time.perf_counter()
    command = [sys.executable, "-m", "tests.bench.window", "--child"]
    with subprocess.Popen(
        command, stdout=subprocess.PIPE, text=True, env=os.environ | environment
    ) as child:
        assert child.stdout.readline().strip() == USABLE
        report(f"launch to usable, {name}", time.perf_counter() - began, "s", most=2)
        report("  longest stall just after", float(child.stdout.readline()), "ms", most=100)


def open_line(window, jobs):
    from core.shops.line.generate import random_draft

    window.document.replace(random_draft(jobs, 25, 100, seed=1))
    spin(0.5)


def watch(window, method, jobs, seconds, **targets):
    panel = window.workspace.solver
    open_line(window, jobs)
    panel.form.choose_method(method)
    panel.form.time_limit.choose(600)
    panel.form.advanced.fields["epoch"].choose(10**9)
    pulse = Pulse(window.workspace.chart.chart)
    panel.solve_action.trigger()
    spin_until(lambda: pulse.frames or not panel.is_running)
    until = time.perf_counter() + seconds
    spin_until(lambda: time.perf_counter() >= until or not panel.is_running)
    stopped, frames, was_running = time.perf_counter(), len(pulse.frames), panel.is_running
    panel.stop_action.trigger()
    spin_until(lambda: not panel.is_running)
    answered = time.perf_counter()
    spin(0.2)
    pulse.end()
    assert window.document.result is not None
    rate = (frames - 1) / (stopped - pulse.frames[0]) if frames else 0
    report(f"{method} at {jobs:,} x 25: frames", rate, "/s", least=targets.get("rate"))
    report("  longest stall, Solve to result", pulse.stall_ms, "ms", most=targets.get("stall"))
    if was_running:
        report("  Stop to result", answered - stopped, "s", most=targets.get("stop"))
    else:
        print("  Stop was not measured: the search ended by itself")


def scroll(window, least=None):
    area = window.workspace.chart
    for by_job in (False, True):
        area.controls.by_job.setChecked(by_job)
        for zoom in (1.5, 10, 40, 200):
            area.chart.fit()
            area.chart.zoom_by(zoom)
            bar, costs = area.scrolled.time_bar, []
            for step in range(40):
                began = time.perf_counter()
                bar.setValue(bar.value() + (5 if step < 20 else -5))
                area.chart.viewport().repaint()
                costs.append(time.perf_counter() - began)
            rows = "jobs" if by_job else "machines"
            report(f"  scrolling by {rows}, zoom {zoom}", 1 / median(costs), "/s", least=least)
    area.controls.by_job.setChecked(False)


def open_dated_line(window, jobs=1140):
    """With all that the chart draws: shifts to fold, families, changeovers and late jobs."""
    from core.shops.line.generate import random_draft
    from core.solve import time_sequence
    from schedgui.document import Run
    from schedgui.window.views import View
    from tests.schedgui.plans import MONDAY, with_column, with_rows

    draft = replace(random_draft(jobs, 25, 20, seed=1), start=MONDAY)
    draft = with_column(draft, "Family", ["ABCDE"[job % 5] for job in range(jobs)])
    draft = with_column(draft, "Due", [(job % 2 + 0.5) * 90 * job for job in range(jobs)])
    draft = with_rows(draft, "Changeovers", ("", "*", "*", 3))
    days = ("", "Mon-Fri", "06:00", "22:00")
    document = window.document
    document.replace(with_rows(with_rows(draft, "Shifts", days), "Downtime", ("M3", 500, 590)))
    result = time_sequence(document.plan, document.plan.jobs)
    document.add_run(Run("Timed", document.draft, document.plan, result.schedule, result))
    window.workspace.show_view(View.SCHEDULE)
    spin(0.5)
    print(f"{len(result.schedule):,} operations in two shifts, with due dates and changeovers")


def main():
    parser = argparse.ArgumentParser(description=__doc__.splitlines()[0])
    parser.add_argument("--seconds", type=float, default=5, help="how long to watch each search")
    parser.add_argument("--scroll", action="store_true", help="only scroll 20,000 operations")
    parser.add_argument("--child", action="store_true", help=argparse.SUPPRESS)
    arguments = parser.parse_args()
    make_application()
    with tempfile.TemporaryDirectory() as folder:
        userdata.set_up(Path(folder))
        if arguments.child:
            launch_and_say_when_usable()
            return
        if not arguments.scroll:
            subprocess.run([sys.executable, "-m", "core.warmup"], check=True, capture_output=True)
            launch("kernels compiled")
            launch("nothing compiled", NUMBA_CACHE_DIR=folder)
        window = open_window()
        open_dated_line(window)
        scroll(window, least=30)
        if not arguments.scroll:
            for method in ("its", "auto"):
                watch(window, method, 200, arguments.seconds, rate=30, stall=100, stop=0.3)
            watch(window, "auto", 2000, arguments.seconds)
            scroll(window, least=30)
            watch(window, "auto", 20_000, arguments.seconds)
            scroll(window)
        window.shutdown()


if __name__ == "__main__":
    main()
