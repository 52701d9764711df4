"""What the build itself runs on, kept apart from the Python that started it."""

import subprocess
import sys
import venv
from importlib import import_module
from pathlib import Path
from types import ModuleType

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent
STEP_SECONDS = 1200

_LIBRARIES = ("distlib==0.4.5", "resvg-py==0.5.0")


class BuildError(Exception):
    pass


class Tools:
    """A throw-away environment with pip and the build's libraries. `folder` is scratch space."""

    def __init__(self, folder: Path) -> None:
        self.folder = folder
        environment, libraries = folder / "venv", folder / "libraries"
        venv.create(environment, with_pip=True, symlinks=sys.platform != "win32")
        self._python = environment / ("Scripts" if sys.platform == "win32" else "bin") / "python"
        self.install(libraries, *_LIBRARIES)
        sys.path.insert(0, str(libraries))

    def pip(self, command: str, *arguments: str | Path) -> None:
        quietly = ("--quiet", "--no-input", "--disable-pip-version-check")
        words = [self._python, "-m", "pip", command, "--no-deps", *quietly, *arguments]
        subprocess.run(words, check=True, timeout=STEP_SECONDS)

    def install(self, target: Path, *arguments: str | Path) -> None:
        self.pip("install", "--only-binary=:all:", "--no-compile", "--target", target, *arguments)

    def library(self, name: str) -> ModuleType:
        return import_module(name)
