"""The thread in which one search runs."""

import gc
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager
from dataclasses import dataclass
from threading import Event

from PySide6.QtCore import QThread

from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.search.search import Settings
from core.shops.catalog import shop_named
from core.shops.declaration import Lazy, Method
from core.solve import solve
from core.tables.draft import Draft
from core.warmup import Compiler, needed_by
from schedgui.document import Run
from schedgui.solver_panel.feed import Feed


@dataclass(frozen=True, eq=False)
class Request:
    """`before` is the run against which the result's moved releases are listed."""

    title: str
    draft: Draft
    plan: Plan
    method: Method
    settings: Settings
    start: Schedule | None = None
    before: Run | None = None

    @property
    def kernels(self) -> list[Lazy]:
        return needed_by(shop_named(self.plan.shop), self.method)


class Worker(QThread):
    """Ends with a `result` or an `error`, or with neither if it was stopped before it began."""

    def __init__(self, request: Request, feed: Feed, compiler: Compiler) -> None:
        super().__init__()
        self.request, self.feed = request, feed
        self.searching = False
        self.result: Result | None = None
        self.error: Exception | None = None
        self._compiler = compiler

    def run(self) -> None:
        try:
            if load_kernels(self.request.kernels, self._compiler, self.feed.stopping):
                self.searching = True
                self.result = self._solve()
        except Exception as error:
            self.error = error

    def _solve(self) -> Result:
        request = self.request
        return solve(
            request.plan,
            request.method.name,
            request.settings,
            start=request.start,
            stop=self.feed.stopping.is_set,
            on_progress=self.feed.publish,
        )


def load_kernels(kernels: Sequence[Lazy], compiler: Compiler, stopping: Event) -> bool:
    """Waits for their compiling, so it is not for the window's thread. False if stopped."""
    if not compiler.wait_for(kernels, stopping.wait):
        return False
    with _sparing_the_collector():
        for kernel in kernels:
            if not stopping.is_set():
                kernel.load()
    return not stopping.is_set()


@contextmanager
def _sparing_the_collector() -> Iterator[None]:
    """numba brings so many lasting objects that a garbage collection would stall the window."""
    modules = len(sys.modules)
    gc.disable()
    try:
        yield
    finally:
        if len(sys.modules) > modules:
            gc.freeze()
        gc.enable()
