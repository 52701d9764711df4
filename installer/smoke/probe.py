"""Checks that run inside the installed Python. `probe.py NAME ARGUMENT…` calls one of them."""

import ctypes
import json
import os
import pkgutil
import subprocess
import sys
import time
import winreg
from contextlib import redirect_stdout
from ctypes import wintypes
from importlib import import_module
from pathlib import Path
from unittest.mock import patch


def examples() -> None:
    """Prints the path of each shop's examples."""
    from core.shops.catalog import SHOPS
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


def solve(answer: str, *arguments: str) -> None:
    """Solves as the command does, into a file, as pythonw.exe has no output. CP-SAT stays out."""
    from schedgui.cli import main

    assert (sys.stderr is None) == sys.executable.endswith("pythonw.exe")
    with Path(answer).open("w") as file, redirect_stdout(file):
        assert main(["solve", *arguments, "--json"]) == 0
    assert "ortools" not in sys.modules


def without_streams(*command: str) -> None:
    """Runs a program as the Start menu does: it inherits no handle, and has no console."""
    subprocess.run(command, check=True, creationflags=subprocess.DETACHED_PROCESS)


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
    from schedgui.language import ENGLISH, LANGUAGES, catalogue_path

    make_application()
    folder_of, kinds = QLibraryInfo.path, QLibraryInfo.LibraryPath
    for code in LANGUAGES.keys() - {ENGLISH}:
        assert QTranslator().load(f"qtbase_{code}", folder_of(kinds.TranslationsPath)), code
        assert QTranslator().load(str(catalogue_path(code, ".qm"))), code
    svg = str(FOLDER / "icons" / "schedgui.svg")
    assert not QImage(svg).isNull()
    assert QIcon(svg).pixmap(128).width() == 128
    # Wine cannot run this plugin, but it can tell whether the libraries that it needs are there.
    ctypes.CDLL(str(Path(folder_of(kinds.PluginsPath), "platforms", "qwindows.dll")))
    # Wine has its own copies of these, so it would not miss them as Windows does.
    for name in ("msvcp140", "msvcp140_1", "msvcp140_2", "vcruntime140", "vcruntime140_1"):
        assert Path(sys.executable).with_name(f"{name}.dll").exists(), name


def prepared() -> None:
    """Wine does not keep a process's taskbar ID, so only the call can be seen."""
    from schedgui.app import startup, windows

    shell, name = ctypes.windll.shell32, "SetCurrentProcessExplicitAppUserModelID"
    with patch.object(shell, name, wraps=getattr(shell, name)) as call:
        startup.make_application()
    call.assert_called_once_with(windows.APP_ID)
    assert int(sys.getswitchinterval() * 1000) > 0


def unwritable(*folders: str) -> None:
    for folder in folders:
        assert Path(folder).is_dir(), folder
        try:
            Path(folder, "trial").touch()
        except PermissionError:
            continue
        raise AssertionError(f"{folder} can be written to.")


def close_box(seconds: str) -> None:
    """Waits for a message box of ours, prints its text, and closes it."""
    user, text = ctypes.windll.user32, ctypes.create_unicode_buffer(4000)
    dialog_class, text_id, close = "#32770", 0xFFFF, 0x10
    deadline = time.monotonic() + float(seconds)
    while not (box := user.FindWindowW(dialog_class, "schedgui")) or not user.IsWindowVisible(box):
        assert time.monotonic() < deadline, "No message box appeared."
        time.sleep(0.2)
    user.GetDlgItemTextW(box, text_id, text, len(text))
    print(json.dumps(text.value))
    user.PostMessageW(box, close, 0, 0)
    while user.IsWindow(box):
        assert time.monotonic() < deadline, "The message box stayed."
        time.sleep(0.2)


def held_by_excel(plan: str) -> None:
    """Holds the file with the right to delete it, which shuts a plain reader out."""
    import core

    create = ctypes.windll.kernel32.CreateFileW
    read_write_delete, share_reading, existing = wintypes.DWORD(0xC001_0000), 1, 3
    assert create(plan, read_write_delete, share_reading, None, existing, 0, None) != -1
    try:
        Path(plan).read_bytes()
    except PermissionError:
        assert list(core.read_plan(plan).jobs) == ["A", "B"]
    else:
        raise AssertionError("The file is not held.")


def leftovers(folder: str) -> None:
    """Here it is an open file, and no lock, that tells the living from the dead."""
    from core.sheets.writing import atomic_write, require_writable
    from schedgui.files.recovery import Copy

    path = Path(folder, "copy.json")
    path.with_suffix(".lock").write_text("4242\npythonw\nOTHER-PC\nother-machine\n\n")
    first = Copy(path)
    assert first.claim()
    assert not Copy(path).claim()
    first.release()

    with atomic_write(path):
        (live,) = Path(folder).iterdir()
        (dead := Path(folder, "~schedgui-0123abcd.tmp")).touch()
        for file in (live, dead):
            os.utime(file, (1e9, 1e9))
        require_writable(path)
        assert (live.exists(), dead.exists()) == (True, False)
    path.unlink()


def busy(signal: str) -> None:
    """Stands in for an open window, until standard input ends."""
    Path(signal).touch()
    sys.stdin.read()


if __name__ == "__main__":
    globals()[sys.argv[1]](*sys.argv[2:])
