"""Replaces a file in one step, or leaves it as it was and says why."""

import errno
import os
import shutil
import stat
from collections.abc import Iterator
from contextlib import contextmanager, suppress
from pathlib import Path
from typing import BinaryIO

from core.errors import SchedguiError
from core.model.translation import phrase, tr
from core.sheets.writing import leftovers

NO_ROOM = (errno.ENOSPC, errno.EDQUOT, errno.EFBIG)

_LOCKED = phrase("It is open in another program, such as Excel. Close it there and try again.")
_FULL = phrase("The disk is full. Free some space, or choose another place.")
_NO_FOLDER = phrase("Its folder does not exist.")
_NO_PERMISSION = phrase("You may not write to its folder. Choose another place.")
_BAD_NAME = phrase("That name is too long, or has characters that a file's name cannot have.")
_LONGEST_NAME = 255

_CAUSES = {
    **dict.fromkeys(NO_ROOM, _FULL),
    errno.ENOENT: _NO_FOLDER,
    errno.ENOTDIR: _NO_FOLDER,
    errno.EACCES: _NO_PERMISSION,
    errno.EPERM: _NO_PERMISSION,
    errno.EROFS: _NO_PERMISSION,
    errno.EBUSY: _LOCKED,
    errno.ENAMETOOLONG: _BAD_NAME,
    errno.EINVAL: _BAD_NAME,
}


class WriteError(SchedguiError):
    """A file could not be written. Whatever was at `path` is unchanged."""

    def __init__(self, path: str | Path, cause: str) -> None:
        super().__init__(path, cause)
        self.path, self.cause = Path(path), cause

    def __str__(self) -> str:
        return tr("“{path}” could not be written. {cause}", path=self.path, cause=self.cause)


@contextmanager
def atomic_write(path: str | Path) -> Iterator[BinaryIO]:
    """A new file that takes the place of `path` once the block has ended without an error."""
    with _temporary_beside(path) as (temporary, target):
        with temporary.open("xb") as file:
            leftovers.hold(file)
            yield file
            file.flush()
            os.fsync(file.fileno())
            # There may be no old file, and network drives may have no modes.
            with suppress(OSError):
                shutil.copymode(target, temporary)
            leftovers.release(file, temporary)
        try:
            temporary.replace(target)
        except PermissionError as error:
            raise WriteError(path, tr(_LOCKED)) from error


def require_suffix(path: str | Path, *suffixes: str) -> str:
    """The path's suffix in lower case, which must be one of these."""
    suffix = Path(path).suffix.lower()
    if suffix not in suffixes:
        raise WriteError(path, tr("Its name must end in {endings}.", endings=" / ".join(suffixes)))
    return suffix


def require_writable(path: str | Path) -> None:
    """Raise the WriteError that writing would, as far as it can be foreseen."""
    with _temporary_beside(path) as (temporary, _):
        temporary.touch(exist_ok=False)


@contextmanager
def _temporary_beside(path: str | Path) -> Iterator[tuple[Path, Path]]:
    """An unused name and the real target, in one folder, since only there is renaming atomic."""
    target = Path(os.path.realpath(path))
    temporary = leftovers.new_temporary(target.parent)
    try:
        _require_replaceable(path, target)
        leftovers.remove_temporaries(target.parent)
        yield temporary, target
    except OSError as error:
        cause = _CAUSES.get(error.errno or 0)
        raise WriteError(path, tr(cause) if cause else error.strerror or str(error)) from error
    finally:
        with suppress(OSError):
            temporary.unlink()


def _require_replaceable(path: str | Path, target: Path) -> None:
    # Windows would report a name that is too long as a missing folder.
    if len(target.name) > _LONGEST_NAME:
        raise WriteError(path, tr(_BAD_NAME))
    try:
        mode = target.stat().st_mode
    except FileNotFoundError:
        return
    if not stat.S_ISREG(mode):
        raise WriteError(path, tr("It is a folder or a device, not a file."))
    # Renaming would get round the file's own protection.
    if not (mode & stat.S_IWUSR and os.access(target, os.W_OK)):
        raise WriteError(path, tr("It is read-only. Choose another name."))
    try:
        target.open("r+b").close()
    except PermissionError as error:
        raise WriteError(path, tr(_LOCKED)) from error
