"""Runs the NSIS compiler on our two scripts."""

import os
import re
import shutil
import subprocess
from collections.abc import Iterator
from pathlib import Path, PureWindowsPath
from tempfile import TemporaryDirectory

from tools import HERE, ROOT, STEP_SECONDS, BuildError


def find_compiler() -> str:
    usual = Path(os.environ.get("PROGRAMFILES(X86)", ""), "NSIS")
    if found := shutil.which("makensis") or shutil.which("makensis", path=usual):
        return found
    raise BuildError("It needs NSIS 3 (makensis). On Debian: apt-get install nsis")


def make_starter(icon: Path, version: str, out: Path) -> None:
    _compile("starter.nsi", icon, version, out)


def make_setup(payload: Path, icon: Path, version: str, out: Path) -> None:
    with TemporaryDirectory() as scratch:
        removals = Path(scratch, "removals.nsh")
        removals.write_text("\n".join(_removals(payload)), encoding="utf-8")
        files = {"PAYLOAD": payload, "REMOVALS": removals, "LICENCE": ROOT / "LICENSE"}
        _compile("setup.nsi", icon, version, out, **files)


def _removals(payload: Path) -> Iterator[str]:
    """The uninstaller's commands. They name each file, and RMDir spares a folder with others."""
    for path in sorted(payload.rglob("*"), reverse=True):
        installed = "$INSTDIR\\" + str(PureWindowsPath(path.relative_to(payload))).replace(
            "$", "$$"
        )
        if path.is_file():
            yield f'Delete "{installed}"'
            continue
        if any(path.glob("*.py")):
            yield f'RMDir /r "{installed}\\__pycache__"'
        yield f'RMDir "{installed}"'


def _compile(script: str, icon: Path, version: str, out: Path, **more: Path) -> None:
    four_numbers = ".".join([*re.findall(r"\d+", version), "0", "0", "0"][:4])
    values = {"ICON": icon, "VERSION": version, "NUMBERS": four_numbers, "OUT": out, **more}
    defines = [f"-D{name}={value}" for name, value in values.items()]
    words = [find_compiler(), "-V2", "-INPUTCHARSET", "UTF8", *defines, HERE / script]
    subprocess.run(words, check=True, timeout=STEP_SECONDS)
