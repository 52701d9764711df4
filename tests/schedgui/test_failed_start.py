"""A start without a console, in a process that has no standard error, as under pythonw.exe."""

import os
import subprocess
import sys
from types import SimpleNamespace

import pytest

from schedgui import failed_start
from schedgui.app import windows
from schedgui.cli import main
from schedgui.cli.status import Status

# `missing` names a module that cannot be imported. The box is a stand-in, which prints its text.
START = """
import runpy, sys, types
from schedgui import failed_start

def box(owner, text, title, style):
    print(ascii(text), flush=True)

class OnWindows:
    platform = "win32"
    def __getattr__(self, name):
        return getattr(sys, name)

missing, console = sys.argv.pop(1), sys.argv.pop(1)
failed_start.sys = OnWindows()
user32 = types.SimpleNamespace(MessageBoxW=box)
failed_start.ctypes = types.SimpleNamespace(windll=types.SimpleNamespace(user32=user32))
sys.modules[missing] = None
if not console:
    sys.stderr = sys.__stderr__ = None
runpy.run_module("schedgui", run_name="__main__")
"""


@pytest.fixture
def log(tmp_path):
    return tmp_path / "設定" / "schedgui" / "schedgui.log"


@pytest.fixture
def start(log):
    def start(missing, *words, console="", **environment):
        folders = dict.fromkeys(("APPDATA", "XDG_CONFIG_HOME"), str(log.parents[1]))
        return subprocess.run(
            [sys.executable, "-c", START, missing, console, *words],
            env=os.environ | folders | environment,
            capture_output=True,
            text=True,
            timeout=300,
        )

    return start


@pytest.mark.parametrize(
    ("missing", "status"),
    [
        ("core", Status.FAILED),
        ("schedgui.cli", Status.FAILED),
        ("schedgui.app.startup", Status.FAILED),
        ("PySide6.QtWidgets", Status.BAD_INPUT),
        ("schedgui.window.main", Status.FAILED),
    ],
)
def test_a_failed_import_is_shown_and_logged(start, log, missing, status):
    ended = start(missing)
    (box,) = ended.stdout.splitlines()
    assert ended.returncode == status
    assert missing in box
    assert ascii(str(log))[1:-1] in box
    assert "Traceback" not in box
    assert "Traceback" in log.read_text("utf-8")


def test_so_is_a_screen_that_qt_cannot_reach(start, log):
    ended = start("nothing", QT_QPA_PLATFORM="absent")
    assert "The window cannot open" in ended.stdout
    assert "The window cannot open" in log.read_text("utf-8")


def test_a_wrong_argument_is_shown_and_not_blamed_on_the_installation(start):
    box = start("nothing", "slove").stdout
    assert ("neither a command nor a file" in box, "Installing" in box) == (True, False)


def test_a_command_is_logged_but_waits_for_no_box(start, log):
    ended = start("nothing", "solve", "nowhere.csv")
    assert (ended.returncode, ended.stdout) == (Status.BAD_INPUT, "")
    assert "nowhere.csv" in log.read_text("utf-8")


def test_a_console_gets_the_cause_and_no_box(start, log):
    ended = start("core", console="yes")
    assert (ended.returncode, ended.stdout, log.exists()) == (Status.FAILED, "", False)
    assert "could not start" in ended.stderr
    assert "Traceback" not in ended.stderr


def test_a_log_that_cannot_be_written_goes_to_the_temporary_folder(tmp_path, monkeypatch):
    (tmp_path / "file").touch()
    for name in ("APPDATA", "XDG_CONFIG_HOME"):
        monkeypatch.setenv(name, str(tmp_path / "file"))
    monkeypatch.setattr("tempfile.tempdir", str(tmp_path))
    monkeypatch.setattr(sys, "__stderr__", None)
    assert failed_start.log("the cause") == tmp_path / "schedgui.log"
    assert "the cause" in (tmp_path / "schedgui.log").read_text()


@pytest.mark.parametrize(("build", "is_blamed"), [(17134, True), (17763, False)])
def test_a_windows_too_old_for_qt_is_named(monkeypatch, capsys, build, is_blamed):
    system = SimpleNamespace(
        platform="win32", getwindowsversion=lambda: SimpleNamespace(build=build)
    )
    monkeypatch.setattr(windows, "sys", system)
    monkeypatch.setitem(sys.modules, "PySide6.QtWidgets", None)
    assert main([]) == Status.BAD_INPUT
    assert ("version 1809" in capsys.readouterr().err) is is_blamed
