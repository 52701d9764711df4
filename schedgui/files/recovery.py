"""Keeps a copy of unsaved work on disk, and finds the copies that a crash left behind.

Each window locks its own copy. The lock ends with the process, so a copy that can be locked
belongs to no running window.
"""

import logging
from collections.abc import Iterator
from concurrent.futures import ThreadPoolExecutor
from contextlib import suppress
from datetime import datetime
from pathlib import Path
from uuid import uuid4

from PySide6.QtCore import QLockFile, QObject, QTimer, Signal

from core.model.translation import tr
from core.sheets.kept.runs import Kept
from core.sheets.writing import WriteError, atomic_write
from schedgui import userdata
from schedgui.document import Document
from schedgui.files.snapshot import Snapshot
from schedgui.files.source import SourceWatcher, stamp_of

_DELAY_MILLISECONDS = 500


class Copy:
    """One recovery file. Only the holder of its lock may write or delete it."""

    def __init__(self, path: Path) -> None:
        self.path = path
        self._lock = QLockFile(str(path.with_suffix(".lock")))
        self._lock.setStaleLockTime(0)  # A lock never expires by age alone.
        self._is_held = False

    def claim(self) -> bool:
        """False while a running window holds it."""
        # Qt trusts a lock that names another computer, as in a roaming profile, or a process
        # number that is in use again. But only a lock that nobody holds open can be removed.
        lock = self._lock
        self._is_held = (
            self._is_held or lock.tryLock(0) or (lock.removeStaleLockFile() and lock.tryLock(0))
        )
        return self._is_held

    def release(self) -> None:
        self._lock.unlock()
        self._is_held = False

    def delete(self) -> None:
        with suppress(OSError):
            self.path.unlink()
        self.release()

    def written_at(self) -> datetime:
        return datetime.fromtimestamp(self.path.stat().st_mtime)


def abandoned_copies() -> Iterator[tuple[Copy, Snapshot]]:
    """Newest first. Each is claimed, and the caller must delete or release it."""
    found = _folder().glob("*.json")
    for path in sorted(found, key=lambda path: stamp_of(path) or (0, 0), reverse=True):
        copy = Copy(path)
        if not copy.claim():
            continue
        try:
            snapshot = Snapshot.decode(path.read_bytes())
        except (OSError, ValueError):
            logging.getLogger(__name__).exception("Cannot read %s", path)
            copy.release()
        else:
            yield copy, snapshot


class Recorder(QObject):
    """Writes shortly after each change, on a thread of its own."""

    failed = Signal(str)

    def __init__(self, parent: QObject, document: Document, source: SourceWatcher) -> None:
        super().__init__(parent)
        self._document, self._source = document, source
        self._copy = Copy(_folder() / f"{uuid4().hex}.json")
        self._writer = ThreadPoolExecutor(1)
        self._is_closed = False
        self._timer = QTimer(self, singleShot=True, interval=_DELAY_MILLISECONDS)
        self._timer.timeout.connect(self._record)
        for signal in (document.draft_changed, document.runs_changed, document.saved_state_changed):
            signal.connect(self._record_soon)

    def adopt(self, copy: Copy) -> None:
        """Go on with a recovered copy, so that the work is on disk at every moment."""
        self._writer.submit(self._copy.delete)
        self._copy = copy

    def flush(self) -> None:
        self._record()
        if not self._is_closed:
            self._writer.submit(lambda: None).result()

    def close(self) -> None:
        """The planner has saved the work or given it up."""
        self._is_closed = True
        self._writer.shutdown()
        self._copy.delete()

    def _record_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _record(self) -> None:
        document = self._document
        if self._is_closed:
            return
        if not document.modified:
            self._writer.submit(self._copy.delete)
            return
        kept = Kept.of(document.run_to_save, document.issues)
        stamp, added = self._source.stamp, self._source.added
        snapshot = Snapshot(document.draft, document.name, document.path, stamp, kept, added)
        self._writer.submit(self._write, self._copy, snapshot)

    def _write(self, copy: Copy, snapshot: Snapshot) -> None:
        try:
            copy.path.parent.mkdir(parents=True, exist_ok=True)
            copy.claim()
            with atomic_write(copy.path) as file:
                file.write(snapshot.encode())
        except (OSError, WriteError):
            logging.getLogger(__name__).exception("Cannot write %s", copy.path)
            self.failed.emit(tr("No recovery copy could be written. Save your work soon."))


def _folder() -> Path:
    return userdata.folder() / "recovery"
