"""With nothing compiled: how soon the window has a schedule, and how long the command waits.

QT_QPA_PLATFORM=offscreen python -m tests.bench.cold_start
"""

import os
import subprocess
import sys
import tempfile
from pathlib import Path
from time import perf_counter

from resources import EXAMPLES

FILES = "sixty_jobs.csv", "plating_week.xlsx"


def solve_in_window(file, folder):
    from PySide6.QtCore import QEventLoop

    from schedgui import userdata
    from schedgui.app.startup import make_application
    from tests.bench.window import open_window, spin_until

    make_application()
    userdata.set_up(Path(folder))
    window, loop, bests = open_window(), QEventLoop(), {}
    window.files.start(EXAMPLES / file)
    solver = window.workspace.solver
    runner = solver.runner
    spin_until(solver.solve_action.isEnabled)

    def note(_, progress):
        bests.setdefault(progress.best.value, perf_counter() - began)
        if runner.compiler.is_ready(runner.worker.request.kernels):
            loop.quit()

    runner.progressed.connect(note)
    began = perf_counter()
    solver.solve_action.trigger()
    loop.exec()
    print(
        f"{file}: the window has a schedule after {min(bests.values()):.1f} s (target 3 s), "
        f"and {len(bests) - 1} better ones "
        f"until the search begins at {perf_counter() - began:.0f} s"
    )
    window.shutdown()


def seconds_for(*arguments):
    with tempfile.TemporaryDirectory() as folder:
        began, environment = perf_counter(), os.environ | {"NUMBA_CACHE_DIR": folder}
        subprocess.run([sys.executable, "-m", *arguments], env=environment, check=True)
        return perf_counter() - began


def main():
    if sys.argv[1:]:
        solve_in_window(sys.argv[1], os.environ["NUMBA_CACHE_DIR"])
        return
    for file in FILES:
        seconds_for("tests.bench.cold_start", file)
        seconds = seconds_for("schedgui", "solve", EXAMPLES / file, "--time-limit", "0.1")
        print(f"{file}: the command takes {seconds:.1f} s", flush=True)


if __name__ == "__main__":
    main()
