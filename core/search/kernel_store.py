"""The user's folder of compiled kernels. Nothing here fails: what it cannot keep is made again.

An entry's name stands for all that went into it, so copies of schedgui can share the folder, and
an entry never goes stale. It only falls out of use.
"""

import os
import secrets
import sys
from contextlib import suppress
from functools import cache
from hashlib import blake2b
from pathlib import Path

# Room for several versions: all the kernels of one take about a tenth of it.
MOST_BYTES = 100_000_000

_BYTES_PER_FILE = 4096
_DIGEST_BYTES = 16
_NOTE = ".note"


def folder() -> Path | None:
    """None for an account without a home. Never the program's folder, which may be read-only."""
    usual = "LOCALAPPDATA" if sys.platform == "win32" else "XDG_CACHE_HOME"
    chosen = os.environ.get("NUMBA_CACHE_DIR") or os.environ.get(usual)
    try:
        return Path(chosen or Path.home() / ".cache").absolute() / "schedgui" / "kernels"
    except RuntimeError:
        return None


def name_for(*facts: object) -> str:
    """A name that changes with the `repr` of any of the facts."""
    return _digest(ascii(facts).encode()).hex()


def read(name: str) -> bytes | None:
    """None if the entry is missing, or damaged as by a power cut."""
    if (place := folder()) is None:
        return None
    try:
        stored = (place / name).read_bytes()
    except OSError:
        return None
    content = stored[_DIGEST_BYTES:]
    if stored[:_DIGEST_BYTES] != _digest(content):
        return None
    with suppress(OSError):
        os.utime(place / name)
    return content


def write(name: str, content: bytes) -> bool:
    """False if the folder is full or cannot be written to."""
    if (place := folder()) is None:
        return False
    _make_room(place)
    # Not `tempfile`: on Windows it takes a refusal for a name in use, and tries others for ever.
    unfinished = place / f"{secrets.token_hex(8)}.tmp"
    try:
        place.mkdir(parents=True, exist_ok=True)
        unfinished.write_bytes(_digest(content) + content)
        unfinished.replace(place / name)
    except OSError:
        with suppress(OSError):
            unfinished.unlink()
        return False
    return True


def leave_note(name: str) -> bool:
    """Record that some entries are here. The note goes as soon as any entry is cleared out."""
    return write(name + _NOTE, b"")


def has_note(name: str) -> bool:
    """Whether `leave_note` has left it, and it still holds."""
    return read(name + _NOTE) is not None


def is_writable() -> bool:
    """Found out by writing, since Windows tells no other way."""
    return write("trial", b"")


@cache
def _make_room(place: Path) -> None:
    """Once a process: if the folder has outgrown its limit, keep the half that was used last."""
    entries = []
    with suppress(OSError), os.scandir(place) as listing:
        for entry in listing:
            with suppress(OSError):
                facts = entry.stat()
                entries.append((facts.st_mtime, max(facts.st_size, _BYTES_PER_FILE), entry.name))
    if sum(size for _, size, _ in entries) <= MOST_BYTES:
        return
    room = MOST_BYTES // 2
    for _, size, name in sorted(entries, reverse=True):
        room -= size
        if room < 0 or name.endswith(_NOTE):
            with suppress(OSError):
                (place / name).unlink()


def _digest(content: bytes) -> bytes:
    return blake2b(content, digest_size=_DIGEST_BYTES).digest()
