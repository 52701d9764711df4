import os
import subprocess
import sys
import threading

import pytest
from PySide6.QtCore import QTimer
from PySide6.QtGui import QImage

from core.shops.catalog import DEFAULT_SHOP
from schedgui import selftest, userdata
from schedgui.app.errors import ErrorReporter, log_path
from tests.lines import time_rows
from tests.schedgui.driving import type_cell

linux_only = pytest.mark.skipif(
    sys.platform != "linux", reason="other systems always have a screen"
)


def python(*arguments, **environment):
    screens = ("DISPLAY", "WAYLAND_DISPLAY", "QT_QPA_PLATFORM")
    inherited = {name: value for name, value in os.environ.items() if name not in screens}
    return subprocess.run(
        [sys.executable, *arguments],
        env={**inherited, **environment},
        capture_output=True,
        text=True,
        timeout=300,
    )


def fail():
    raise ZeroDivisionError("a defect")


@pytest.mark.qt_no_exception_capture
@pytest.mark.parametrize(
    "provoke", [lambda: QTimer.singleShot(0, fail), lambda: threading.Thread(target=fail).start()]
)
def test_an_unexpected_error_is_shown_and_logged_and_the_work_is_kept(planner, provoke):
    window = planner.start_window()
    window.files.opener.open_example(DEFAULT_SHOP.examples[0])
    type_cell(window.workspace.editor.tabs.front_view(), 0, 1, "9")
    with ErrorReporter() as reporter:
        reporter.protect(window, window.files.recorder.flush)
        planner.will_press("OK")
        provoke()
        planner.wait(lambda: planner.read)
    assert str(log_path()) in planner.read[0]
    assert "ZeroDivisionError: a defect" in log_path().read_text()
    assert time_rows(window.document.plan)[0][0] == 9
    assert list(userdata.folder().glob("recovery/*.json"))


def test_the_selftest_passes_and_leaves_the_settings_alone(qapp, user_folder, tmp_path, capsys):
    assert selftest.run(tmp_path / "window.png") == 0
    assert "85 min" in capsys.readouterr().out
    assert QImage(str(tmp_path / "window.png")).width() >= 1366
    assert list(user_folder.iterdir()) == []
    assert userdata.folder().parent == user_folder


def test_the_selftest_notices_a_broken_export(qapp, monkeypatch, capsys):
    monkeypatch.setattr("schedgui.files.exporter.export", lambda *arguments, **options: fail())
    assert selftest.run(None) == 1
    assert "a defect" in capsys.readouterr().err


@linux_only
@pytest.mark.parametrize(
    ("arguments", "environment", "cause"),
    [
        (["-m", "schedgui"], {}, "no display"),
        (["-m", "schedgui"], {"QT_QPA_PLATFORM": "absent"}, "cannot open"),
        (
            ["-c", "import sys, schedgui.cli as c; sys.modules['PySide6'] = None; exit(c.main())"],
            {"QT_QPA_PLATFORM": "offscreen"},
            "apt-get install",
        ),
    ],
)
def test_a_system_that_cannot_show_a_window_is_told_so(arguments, environment, cause):
    ended = python(*arguments, **environment)
    assert ended.returncode == 2
    assert cause in ended.stderr
    assert "Traceback" not in ended.stderr


def test_starting_the_window_loads_no_solver_library():
    script = "import sys, schedgui.window.main; print({'numba', 'ortools'} & set(sys.modules))"
    assert python("-c", script).stdout.strip() == "set()"
