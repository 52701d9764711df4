"""Checks that run inside the installed Python. `probe.py NAME ARGUMENT…` calls one of them."""

import ctypes
import json
import pkgutil
import sys
import winreg
from importlib import import_module
from pathlib import Path
from unittest.mock import patch


def examples() -> None:
    """Prints the path of each shop's examples."""
    from core.shops import SHOPS
    from resources import EXAMPLES

    files = [str(EXAMPLES / each.file) for shop in SHOPS.values() for each in shop.examples]
    print(json.dumps(files))


def users_path() -> None:
    with winreg.OpenKey(winreg.HKEY_CURRENT_USER, "Environment") as key:
        print(json.dumps(winreg.QueryValueEx(key, "Path")[0]))


def compiled() -> None:
    """The window would start no compiler."""
    from core import warmup

    assert not warmup.pending(warmup.everything())


def proof(*arguments: str) -> None:
    """Solves as the command does, and fails unless CP-SAT was called and finished its work."""
    from ortools.sat.python import cp_model

    from schedgui.cli import main

    solve, statuses = cp_model.CpSolver.solve, []

    def watched(*words: object) -> object:
        statuses.append(solve(*words))
        return statuses[-1]

    with patch.object(cp_model.CpSolver, "solve", watched):
        assert main(["solve", *arguments]) == 0
    assert {cp_model.OPTIMAL, cp_model.INFEASIBLE}.intersection(statuses), statuses


def complete() -> None:
    """Nothing that we use has been pruned."""
    for package in map(import_module, ("core", "schedgui")):
        for module in pkgutil.walk_packages(package.__path__, f"{package.__name__}."):
            import_module(module.name)
    import_module("pyqtgraph")

    from PySide6.QtCore import QLibraryInfo, QTranslator
    from PySide6.QtGui import QIcon, QImage

    from resources import FOLDER
    from schedgui.app.startup import make_application

    make_application()
    folder_of, kinds = QLibraryInfo.path, QLibraryInfo.LibraryPath
    assert QTranslator().load("qtbase_zh_TW", folder_of(kinds.TranslationsPath))
    svg = str(FOLDER / "icons" / "schedgui.svg")
    assert not QImage(svg).isNull()
    assert QIcon(svg).pixmap(128).width() == 128
    # Wine cannot run this plugin, but it can tell whether the libraries that it needs are there.
    ctypes.CDLL(str(Path(folder_of(kinds.PluginsPath), "platforms", "qwindows.dll")))
    # Wine has its own copies of these, so it would not miss them as Windows does.
    for name in ("msvcp140", "msvcp140_1", "msvcp140_2", "vcruntime140", "vcruntime140_1"):
        assert Path(sys.executable).with_name(f"{name}.dll").exists(), name


def busy(signal: str) -> None:
    """Stands in for an open window, until standard input ends."""
    Path(signal).touch()
    sys.stdin.read()


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
