"""Runs searches for a document, one after another, and turns them into signals and runs."""

from collections import deque
from collections.abc import Iterable
from time import perf_counter

from PySide6.QtCore import QObject, Qt, QTimer, Signal

from core.errors import SchedguiError
from core.model.result import Result
from core.warmup import Compiler
from schedgui.document import Document, Run
from schedgui.solver_panel.feed import Feed, Pace, Trace
from schedgui.solver_panel.naming import distinct
from schedgui.solver_panel.worker import Request, Worker

FRAME_MS = 22
SLOW_STEP_MS = 400


class Runner(QObject):
    """Editing the plan stops the search and keeps its best, which is then out of date.

    Replacing the document stops it and keeps nothing.
    """

    running_changed = Signal(bool)
    began = Signal(object)  # Request
    progressed = Signal(object, object)  # Plan, Progress
    ticked = Signal()
    succeeded = Signal(object, object)  # Request, Run
    failed = Signal(object, str)  # Request, message

    def __init__(self, document: Document, parent: QObject | None = None) -> None:
        super().__init__(parent)
        self.compiler = Compiler()
        self.pace = self._chosen_pace = Pace.FULL
        self.worker: Worker | None = None
        self.traces: dict[Run, Trace] = {}
        self._document = document
        self._queue: deque[Request] = deque()
        self._discard = False
        self._next_frame = 0.0
        self._frames = QTimer(self, interval=FRAME_MS, timerType=Qt.TimerType.PreciseTimer)
        self._frames.timeout.connect(self._tick)
        self._slow_step = QTimer(self, singleShot=True)
        self._slow_step.timeout.connect(self.step)
        document.draft_changed.connect(self._stop_if_edited)
        document.replaced.connect(self._abandon)

    @property
    def is_running(self) -> bool:
        return self.worker is not None

    def start(self, requests: Iterable[Request], pace: Pace | None = None) -> None:
        """Run at `pace`, or else at the one that the user has chosen."""
        if self.is_running:
            return
        self.pace = pace or self._chosen_pace
        self._queue.extend(requests)
        if self._queue:
            self._discard = False
            self._frames.start()
            self._begin_next()
            self.running_changed.emit(True)

    def stop(self) -> None:
        self._queue.clear()
        if self.worker is not None:
            self.worker.feed.stop()

    def set_pace(self, pace: Pace) -> None:
        self.pace = self._chosen_pace = pace
        self._slow_step.stop()
        if self.worker is not None:
            self.worker.feed.set_pace(pace)
            if pace is Pace.SLOW:
                self._slow_step.start(SLOW_STEP_MS)

    def step(self) -> None:
        if self.worker is not None:
            self.worker.feed.allow_one()

    def shutdown(self) -> None:
        self._abandon()
        if self.worker is not None:
            self.worker.wait()
            self._finish()
        self.compiler.close()

    def _begin_next(self) -> None:
        request = self._queue.popleft()
        self.compiler.start(request.kernels)
        self.worker = Worker(request, Feed(self.pace), self.compiler)
        self.worker.start()
        self.began.emit(request)

    def _tick(self) -> None:
        if self.worker is None:
            return
        if self.worker.isFinished():
            self._finish()
            return
        if perf_counter() >= self._next_frame and not self.worker.feed.stopping.is_set():
            self._show_newest(self.worker)
        self.ticked.emit()

    def _show_newest(self, worker: Worker) -> None:
        progress = worker.feed.take()
        if progress is None:
            return
        began = perf_counter()
        self.progressed.emit(worker.request.plan, progress)
        # A huge plan gets fewer frames, so that the window and the search keep most of the time.
        self._next_frame = began + 3 * (perf_counter() - began)
        if self.pace is Pace.SLOW:
            self._slow_step.start(SLOW_STEP_MS)

    def _finish(self) -> None:
        worker = self.worker
        assert worker is not None
        worker.wait()
        self._slow_step.stop()
        try:
            if not self._discard:
                self._report(worker)
        finally:
            if self._queue:
                self._begin_next()
            else:
                self.worker = None
                self._frames.stop()
                self.running_changed.emit(False)

    def _report(self, worker: Worker) -> None:
        if worker.result is not None:
            self._keep(worker.request, worker.result, worker.feed.trace)
        elif isinstance(worker.error, SchedguiError):
            self.failed.emit(worker.request, str(worker.error))
        elif worker.error is not None:
            # A defect of ours: the application's handler logs it and tells the user.
            self._queue.clear()
            raise worker.error

    def _keep(self, request: Request, result: Result, trace: Trace) -> None:
        document, shown = self._document, self._document.run
        run = Run(
            distinct(request.title, (run.title for run in document.runs)),
            request.draft,
            request.plan,
            result.schedule,
            result,
            before=request.before,
        )
        self.traces[run] = trace
        document.add_run(run)
        if shown is not None and document.is_current(shown) and not document.is_current(run):
            document.show_run(shown)
        self.succeeded.emit(request, run)

    def _stop_if_edited(self) -> None:
        if self.worker is not None and self.worker.request.plan != self._document.plan:
            self.stop()

    def _abandon(self) -> None:
        self._discard = True
        self.traces.clear()
        self.stop()
