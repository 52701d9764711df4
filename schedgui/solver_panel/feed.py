"""Carries a search's iterations from its threads to the window, at the pace that the user chose."""

import threading
from enum import Enum, auto

from core.search.search import Progress

_MOST_SAMPLES = 1000


class Pace(Enum):
    FULL = auto()
    SLOW = auto()
    PAUSED = auto()


class Trace:
    """Points of (seconds, value): every new best, and an even sample of the current values."""

    def __init__(self) -> None:
        self.current: list[tuple[float, int]] = []
        self.best: list[tuple[float, int]] = []
        self._count = 0
        self._stride = 1

    def record(self, progress: Progress) -> None:
        if not self.best or progress.best.value < self.best[-1][1]:
            self.best.append((progress.seconds, progress.best.value))
        if self._count % self._stride == 0:
            self.current.append((progress.seconds, progress.current.value))
            if len(self.current) > _MOST_SAMPLES:
                self.current, self._stride = self.current[::2], 2 * self._stride
        self._count += 1


class Feed:
    """At full speed only the newest iteration is kept, as a signal each would flood the window.

    At any other pace `publish` blocks until its iteration has been taken and then let go, so none
    is missed. The search's clock stands still meanwhile.
    """

    def __init__(self, pace: Pace = Pace.FULL) -> None:
        self.trace = Trace()
        self.stopping = threading.Event()
        self._pace = pace
        self._newest: Progress | None = None
        self._permits = 0
        self._one_at_a_time = threading.Lock()
        self._changed = threading.Condition()

    def publish(self, progress: Progress) -> None:
        with self._one_at_a_time, self._changed:
            self.trace.record(progress)
            self._newest = progress
            self._changed.wait_for(self._may_go_on)
            self._permits = max(0, self._permits - 1)

    def carry_on(self) -> None:
        """Another search follows, whose clock begins at 0 again."""
        with self._changed:
            self.trace = Trace()

    def take(self) -> Progress | None:
        """The newest iteration, unless it has been taken before."""
        with self._changed:
            newest, self._newest = self._newest, None
            self._changed.notify_all()
            return newest

    def allow_one(self) -> None:
        with self._changed:
            self._permits += 1
            self._changed.notify_all()

    def set_pace(self, pace: Pace) -> None:
        with self._changed:
            self._pace, self._permits = pace, 0
            self._changed.notify_all()

    def stop(self) -> None:
        with self._changed:
            self.stopping.set()
            self._changed.notify_all()

    def _may_go_on(self) -> bool:
        if self._pace is Pace.FULL or self.stopping.is_set():
            return True
        return self._newest is None and self._permits > 0
