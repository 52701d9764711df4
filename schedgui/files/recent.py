"""The files that were opened or saved last, shared by all of the user's windows."""

from pathlib import Path

from PySide6.QtCore import QSettings

_KEY = "files/recent"
_MOST = 8


def paths() -> list[Path]:
    """Newest first. Whether they exist is not asked, since an absent network drive is slow."""
    stored = QSettings().value(_KEY)
    # A list of one comes back from the settings file as a plain text.
    texts = stored if isinstance(stored, list) else [stored]
    return [Path(text) for text in texts if text and isinstance(text, str)]


def remember(path: Path) -> None:
    _store([path, *(each for each in paths() if each != path)])


def forget(path: Path) -> None:
    _store([each for each in paths() if each != path])


def clear() -> None:
    _store([])


def _store(newest_first: list[Path]) -> None:
    QSettings().setValue(_KEY, [str(path) for path in newest_first[:_MOST]])
