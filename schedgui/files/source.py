"""Notices when another program changes one of the document's files."""

from collections.abc import Mapping
from pathlib import Path

from PySide6.QtCore import QFileSystemWatcher, QObject, QTimer, Signal

Stamp = tuple[int, int]
Stamps = Mapping[Path, Stamp | None]

# Programs save in several steps, so the file is looked at once they have paused.
_QUIET_MILLISECONDS = 400


def stamp_of(path: Path) -> Stamp | None:
    try:
        status = path.stat()
    except OSError:
        return None
    return status.st_mtime_ns, status.st_size


class SourceWatcher(QObject):
    """`stamp` identifies the version of the file that the document was read from or saved as.

    `added` has those of its further files, such as the routes. `changed_name` names the file for
    which `changed` was last emitted.
    """

    changed = Signal()
    settled = Signal()

    def __init__(self, parent: QObject) -> None:
        super().__init__(parent)
        self.stamp: Stamp | None = None
        self.added: Stamps = {}
        self.changed_name = ""
        self._path: Path | None = None
        self._announced: dict[Path, Stamp | None] = {}
        self._watcher = QFileSystemWatcher(self)
        self._timer = QTimer(self, singleShot=True, interval=_QUIET_MILLISECONDS)
        self._timer.timeout.connect(self._look)
        self._watcher.fileChanged.connect(self.look_soon)
        self._watcher.directoryChanged.connect(self.look_soon)

    def watch(
        self, path: Path | None, stamp: Stamp | None = None, added: Stamps | None = None
    ) -> None:
        self._path, self.stamp, self.added = path, stamp, dict(added or {})
        self._announced = {} if path is None else {path: stamp, **self.added}
        if watched := self._watcher.files() + self._watcher.directories():
            self._watcher.removePaths(watched)
        if self._announced:
            self._watcher.addPaths(list({str(each.parent) for each in self._announced}))
            self.look_soon()
        self.settled.emit()

    def settle(self, stamps: Stamps) -> None:
        """These versions have been dealt with, though the document is not theirs."""
        if not self._announced.keys().isdisjoint(stamps):
            self._announced |= {path: stamps[path] for path in self._announced if path in stamps}
            self.settled.emit()
            self.look_soon()

    def has_changed(self) -> bool:
        """Of the document's own file, which a save would replace."""
        return self._path is not None and stamp_of(self._path) not in (None, self.stamp)

    def look_soon(self) -> None:
        if not self._timer.isActive():
            self._timer.start()

    def _look(self) -> None:
        for path, announced in list(self._announced.items()):
            stamp = stamp_of(path)
            if stamp is None:
                continue
            # A file that was replaced, as Excel does it, is no longer being watched.
            if path not in map(Path, self._watcher.files()):
                self._watcher.addPath(str(path))
            if stamp != announced:
                self._announced[path], self.changed_name = stamp, path.name
                self.changed.emit()
