"""What the user sees of a running search, and how they stop it."""

import shutil
import signal
import sys
import threading
from collections.abc import Callable, Iterator
from contextlib import closing, contextmanager
from functools import cache
from time import perf_counter, sleep

from core.model.objective import OBJECTIVES
from core.model.plan import Plan
from core.model.translation import tr
from core.report.figures import value_text
from core.search.search import Progress
from core.shops.catalog import shop_named
from core.warmup import Compiler
from schedgui.cli import console

_REDRAW_SECONDS = 0.2
# Within this time, the children may only have found that all is compiled already.
_QUIET_SECONDS = 3


@contextmanager
def stop_on_interrupt() -> Iterator[Callable[[], bool]]:
    """Gives a function that is true once Ctrl+C was pressed. A second press ends the program."""
    pressed = False

    def on_interrupt(*_: object) -> None:
        nonlocal pressed
        if pressed:
            raise KeyboardInterrupt
        pressed = True

    if threading.current_thread() is not threading.main_thread():
        yield lambda: False
        return
    previous = signal.signal(signal.SIGINT, on_interrupt)
    try:
        yield lambda: pressed
    finally:
        signal.signal(signal.SIGINT, previous)


@cache
def _tell_of_compiling() -> None:
    console.tell(tr("Compiling this method for your computer. It is needed only once."))


def compile_side_by_side(plan: Plan, method: str, stop: Callable[[], bool]) -> None:
    """In two child processes, where this one would use a single core."""
    shop = shop_named(plan.shop)
    kernels = shop.kernels_for(shop.method_for(method, plan), plan)

    def rest(seconds: float) -> bool:
        if perf_counter() - began > _QUIET_SECONDS:
            _tell_of_compiling()
        sleep(seconds)
        return stop()

    began = perf_counter()
    with closing(Compiler()) as compiler:
        compiler.start(kernels, others=False)
        for each in kernels:
            if compiler.wait_for([each], rest):
                each.load()


@contextmanager
def compile_notice() -> Iterator[None]:
    """Explain the wait if numba finds that a kernel is not in its cache."""
    # Imported here, since a command that needs no kernel should not wait for numba.
    from numba.core import event

    class Notice(event.Listener):
        def on_start(self, _: object) -> None:
            _tell_of_compiling()

        def on_end(self, _: object) -> None:
            pass

    _tell_of_compiling.cache_clear()
    with event.install_listener("numba:compile", Notice()):
        yield


@contextmanager
def progress_line(plan: Plan) -> Iterator[Callable[[Progress], None] | None]:
    """Gives the search's callback, or None if there is no terminal to show progress on."""
    if not sys.stderr.isatty():
        yield None
        return
    line = _ProgressLine(plan)
    line.start()
    try:
        yield line.note
    finally:
        line.ended.set()
        line.join()


class _ProgressLine(threading.Thread):
    """Draws on its own beat, so the seconds run on while a proof has nothing new to report."""

    def __init__(self, plan: Plan) -> None:
        super().__init__(daemon=True)
        self.ended = threading.Event()
        self._plan = plan
        self._latest: tuple[Progress, float] | None = None

    def note(self, progress: Progress) -> None:
        self._latest = (progress, perf_counter())

    def run(self) -> None:
        width = shutil.get_terminal_size().columns - 1
        while not self.ended.wait(_REDRAW_SECONDS):
            if self._latest is not None:
                console.rewrite_line(self._text(*self._latest), width)
        console.rewrite_line("", width)

    def _text(self, progress: Progress, noted_at: float) -> str:
        return tr(
            "{seconds:.0f} s  {measure}: {value} (bound {bound})  Ctrl+C stops here",
            seconds=progress.seconds + perf_counter() - noted_at,
            measure=tr(OBJECTIVES[self._plan.objective].measure),
            value=value_text(self._plan, progress.best.value),
            bound=value_text(self._plan, progress.lower_bound),
        )
