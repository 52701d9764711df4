"""Names the temporary files of a save, and removes those that a killed process left behind."""

import os
import secrets
import shutil
import sys
import time
from contextlib import suppress
from pathlib import Path
from typing import BinaryIO

if sys.platform != "win32":
    import fcntl

SCRATCH_PREFIX = "~schedgui-rows-"

_TEMPORARY = f"~schedgui-{'[0-9a-f]' * 8}.tmp"
# A writer does not hold its file in the moments after making it and before renaming it.
_UNHELD_SECONDS = 1
_SCRATCH_SECONDS = 24 * 3600


def new_temporary(folder: Path) -> Path:
    """An unused name in the folder."""
    return folder / f"~schedgui-{secrets.token_hex(4)}.tmp"


def hold(file: BinaryIO) -> None:
    """Keep other saves from removing a temporary file until it is closed, or the process ends."""
    with suppress(OSError):  # Where there are no locks, nobody gets one to remove it either.
        _lock(file)


def remove_temporaries(folder: Path) -> None:
    """Remove the folder's temporary files that no save is writing."""
    for path in _older(folder, _TEMPORARY, _UNHELD_SECONDS):
        with suppress(OSError):
            if path.is_file():
                with path.open("rb") as file:
                    _lock(file)
                path.unlink()


def remove_scratch(folder: Path) -> None:
    """Remove the folders of rows that are too old to belong to a save in progress."""
    for path in _older(folder, f"{SCRATCH_PREFIX}*", _SCRATCH_SECONDS):
        shutil.rmtree(path, ignore_errors=True)


def release(file: BinaryIO, path: Path) -> None:
    """Begin the moment between closing a temporary file and renaming it."""
    with suppress(OSError):
        os.utime(path)
    file.close()


def _lock(file: BinaryIO) -> None:
    # Windows needs no lock, as it refuses to delete a file that is open.
    if sys.platform != "win32":
        fcntl.flock(file, fcntl.LOCK_EX | fcntl.LOCK_NB)


def _older(folder: Path, pattern: str, seconds: float) -> list[Path]:
    found = []
    with suppress(OSError):
        for path in folder.glob(pattern):
            with suppress(OSError):
                if time.time() - path.lstat().st_mtime > seconds:
                    found.append(path)
    return found
