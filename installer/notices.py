"""Gathers the licences of everything that ships into one text file."""

import re
from collections.abc import Iterator
from importlib.metadata import Distribution, distributions
from pathlib import Path

from tools import HERE, ROOT, BuildError

_LICENCES = HERE / "licences"
_LICENCE_FILE = re.compile(r"licen[cs]e|copying|notice", re.IGNORECASE)
# These wheels hold only the commercial terms, and we use the LGPL.
_QT = {"PySide6_Essentials", "shiboken6"}
_RULE = "=" * 80


def write(path: Path, runtime: Path, libraries: Path) -> None:
    shipped = sorted(distributions(path=[str(libraries)]), key=lambda each: each.name.lower())
    listing = "\n".join(f"  {each.name} {each.version}" for each in shipped)
    parts = [
        _read(_LICENCES / "preface.txt").format(libraries=listing),
        _section("schedgui", _read(ROOT / "LICENSE")),
        _section("Qt, PySide6 and Shiboken6", _read(_LICENCES / "LGPL-3.0.txt")),
        _section("The GPL, which the LGPL builds on", _read(_LICENCES / "GPL-3.0.txt")),
        _section("Python", _read(runtime / "LICENSE.txt")),
        *(text for each in shipped if each.name not in _QT for text in _sections_of(each)),
    ]
    path.write_text("\n".join(parts), encoding="utf-8-sig", newline="\r\n")


def _sections_of(library: Distribution) -> Iterator[str]:
    files = [
        file
        for file in library.files or ()
        if _LICENCE_FILE.search(str(file)) and file.suffix not in (".py", ".pyi")
    ]
    if not files:
        raise BuildError(f"{library.name} comes without a licence text.")
    for file in files:
        yield _section(f"{library.name} {library.version}: {file.name}", _read(file.locate()))


def _section(title: str, text: str) -> str:
    return f"{_RULE}\n{title}\n{_RULE}\n\n{text}"


def _read(path: Path) -> str:
    return path.read_text("utf-8", errors="replace")
