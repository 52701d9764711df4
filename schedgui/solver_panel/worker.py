"""The thread in which one search runs."""

import gc
import sys
from collections.abc import Iterator, Sequence
from contextlib import contextmanager, suppress
from dataclasses import dataclass
from threading import Event

from PySide6.QtCore import QThread

from core.errors import NoScheduleError
from core.model.plan import Plan
from core.model.result import Result
from core.model.schedule import Schedule
from core.search.lazy import Lazy
from core.search.search import Progress, Settings
from core.shops.catalog import shop_named
from core.shops.declaration import ENGINE_TIMETABLE, Method
from core.solve import solve, solve_meanwhile
from core.tables.draft import Draft
from core.warmup import Compiler
from schedgui.document import Run
from schedgui.solver_panel.feed import Feed

# For more, plain Python takes about as long as the compiler.
_MOST_INTERPRETED_OPTIONS = 10_000
_LEAST_REST, _LONGEST_REST = 0.2, 2.0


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
        return shop_named(self.plan.shop).kernels_for(self.method, self.plan)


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
        request, stopping = self.request, self.feed.stopping
        try:
            self.result, self.searching = self._bridge_the_wait(), False
            if load_kernels(request.kernels, self._compiler, stopping):
                self.searching = True
                self.feed.carry_on()
                self.result = self._solve()
        except Exception as error:
            self.result, self.error = None, error

    def _bridge_the_wait(self) -> Result | None:
        """The papers' methods keep their own starts, so they only wait."""
        request, compiler, stopping = self.request, self._compiler, self.feed.stopping
        kernels, worked = request.kernels, 0.0
        if request.method.name not in ("auto", "exact") or compiler.is_ready(kernels):
            return None

        def is_over(rest: float = 0) -> bool:
            return stopping.wait(rest) or compiler.is_ready(kernels)

        def publish(progress: Progress) -> None:
            nonlocal worked
            self.searching = True
            self.feed.publish(progress)
            # Plain Python would else take the compiler's processor, and the window's lock.
            stopping.wait(min(_LEAST_REST + 3 * (progress.seconds - worked), _LONGEST_REST))
            worked = progress.seconds

        is_large = len(request.plan.routes.machine) > _MOST_INTERPRETED_OPTIONS
        if is_large and not compiler.wait_for([ENGINE_TIMETABLE], is_over):
            return None
        # The real search will say so again, if there is no schedule.
        with suppress(NoScheduleError):
            return solve_meanwhile(request.plan, request.start, is_over, publish)
        return None

    def _solve(self) -> Result:
        request = self.request
        return solve(
            request.plan,
            request.method.name,
            request.settings,
            start=request.start if self.result is None else self.result.schedule,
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
