"""Where the window keeps its settings, recovery files and log."""

from collections.abc import Iterator
from contextlib import contextmanager
from pathlib import Path

from PySide6.QtCore import QCoreApplication, QSettings

NAME = "schedgui"


def set_up(parent_folder: Path | None = None) -> None:
    """Make every `QSettings()` one file, in the user's own folder unless another is given."""
    QCoreApplication.setOrganizationName(NAME)
    QCoreApplication.setApplicationName(NAME)
    QSettings.setDefaultFormat(QSettings.Format.IniFormat)
    if parent_folder is not None:
        QSettings.setPath(QSettings.Format.IniFormat, QSettings.Scope.UserScope, str(parent_folder))


def folder() -> Path:
    """The folder of the settings file. It may not exist yet."""
    return Path(QSettings().fileName()).parent


@contextmanager
def moved_to(parent_folder: Path) -> Iterator[None]:
    usual = folder().parent
    set_up(parent_folder)
    try:
        yield
    finally:
        QSettings().sync()
        set_up(usual)
