"""Notices when another program changes the document's file."""

from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

Stamp = tuple[int, int]

# Programs save in several steps, so the file is looked at once they have paused.
_QUIET_MILLISECONDS = 400


def stamp_of(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class SourceWatcher(QObject):
    """`stamp` identifies the version of the file that the document was read from or saved as."""

    changed = Signal()
    settled = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.stamp: Stamp | None = None
        self._path: Path | None = None
        self._announced: Stamp | None = None
        self._watcher = QFileSystemWatcher(self)
        self._timer = QTimer(self, singleShot=True, interval=_QUIET_MILLISECONDS)
        self._timer.timeout.connect(self._look)
        self._watcher.fileChanged.connect(self.look_soon)
        self._watcher.directoryChanged.connect(self.look_soon)

    def watch(self, path: Path | None, stamp: Stamp | None = None) -> None:
        self._path, self.stamp, self._announced = path, stamp, stamp
        if watched := self._watcher.files() + self._watcher.directories():
            self._watcher.removePaths(watched)
        if path is not None:
            self._watcher.addPath(str(path.parent))
            self.look_soon()
        self.settled.emit()

    def has_changed(self) -> bool:
        return self._path is not None and stamp_of(self._path) not in (None, self.stamp)

    def look_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _look(self) -> None:
        stamp = None if self._path is None else stamp_of(self._path)
        if stamp is None:
            return
        # A file that was replaced, as Excel does it, is no longer being watched.
        if not self._watcher.files():
            self._watcher.addPath(str(self._path))
        if stamp != self._announced:
            self._announced = stamp
            self.changed.emit()
