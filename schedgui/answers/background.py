"""Works out an answer on another thread, so that the window never waits for it."""

import threading
from collections.abc import Callable, Sequence
from concurrent.futures import Future, ThreadPoolExecutor
from typing import Any, TypeVar

from PySide6.QtCore import QObject, QTimer, Signal

from core.errors import SchedguiError
from core.model.plan import Plan
from core.search.lazy import Lazy
from core.shops.catalog import shop_named
from core.shops.declaration import ENGINE_METHODS
from core.warmup import Compiler
from schedgui.solver_panel.worker import load_kernels

_Answer = TypeVar("_Answer")
_POLL_MS = 30


def searches_for(plan: Plan) -> list[Lazy]:
    """The kernels that an answer with a search may need."""
    shop = shop_named(plan.shop)
    return [
        *shop.kernels_for(shop.method_for("auto", plan), plan),
        *shop.kernels_for(ENGINE_METHODS[0], plan),
    ]


class Background(QObject):
    """One question at a time. A new one stops the one before, whose answer is dropped."""

    changed = Signal()
    ticked = Signal()
    failed = Signal(object)  # SchedguiError

    def __init__(self, compiler: Compiler, parent: QObject) -> None:
        super().__init__(parent)
        self._compiler, self._pool = compiler, ThreadPoolExecutor(1)
        self._stopping = threading.Event()
        self._kernels: Sequence[Lazy] = ()
        self._awaited: tuple[Future[Any], Callable[[Any], None]] | None = None
        self._timer = QTimer(self, interval=_POLL_MS)
        self._timer.timeout.connect(self._look)

    @property
    def is_busy(self) -> bool:
        return self._awaited is not None

    @property
    def is_compiling(self) -> bool:
        return self.is_busy and not self._compiler.is_ready(self._kernels)

    def start(
        self,
        work: Callable[[Callable[[], bool]], _Answer],
        take: Callable[[_Answer], None],
        kernels: Sequence[Lazy] = (),
    ) -> None:
        """`work(stop)` must not touch any widget. It begins once the kernels are compiled."""
        self._stopping.set()
        stopping = self._stopping = threading.Event()
        self._kernels = kernels
        if kernels:
            self._compiler.start(kernels)

        def run() -> _Answer | None:
            is_wanted = load_kernels(kernels, self._compiler, stopping)
            return work(stopping.is_set) if is_wanted else None

        self._awaited = self._pool.submit(run), take
        self._timer.start()
        self.changed.emit()

    def stop(self) -> None:
        """Ends the work early. What it has found is still taken."""
        self._stopping.set()

    def drop(self) -> None:
        self.stop()
        self._timer.stop()
        if self._awaited is not None:
            self._awaited = None
            self.changed.emit()

    def shutdown(self) -> None:
        self.drop()
        self._pool.shutdown(cancel_futures=True)

    def _look(self) -> None:
        assert self._awaited is not None
        future, take = self._awaited
        self.ticked.emit()
        if not future.done():
            return
        self._timer.stop()
        self._awaited = None
        try:
            if (answer := future.result()) is not None:
                take(answer)
        except SchedguiError as error:
            self.failed.emit(error)
        finally:
            self.changed.emit()
