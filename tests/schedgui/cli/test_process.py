"""How the command starts, and how it copes with the streams that it is given."""

import io
import json
import os
import subprocess
import sys
import threading
from importlib.metadata import version
from pathlib import Path

import numba
import pytest

from core.search.search import Candidate, Progress
from schedgui.cli import COMMANDS, main
from schedgui.cli.watching import compile_notice, progress_line
from tests.lines import TABLE_5_1, line

SOLVE = "solve jobs.csv --method its --iterations 5 --out out.xlsx"


def test_solve_check_generate_and_template_never_import_qt(folder):
    commands = [
        SOLVE,
        "check jobs.csv out.xlsx",
        "generate --jobs 2 --machines 2 --out line.xlsx",
        "template --out blank.xlsx",
    ]
    script = (
        "import sys; from schedgui.cli import main\n"
        f"assert [main(words.split()) for words in {commands}] == [0, 0, 0, 0]\n"
        "assert not {'PySide6', 'shiboken6', 'pyqtgraph', 'ortools'} & set(sys.modules)"
    )
    subprocess.run([sys.executable, "-c", script], check=True, capture_output=True)


def test_a_closed_pipe_is_no_failure_and_the_export_is_still_made(folder):
    reading, writing = os.pipe()
    os.close(reading)
    command = [sys.executable, "-m", "schedgui", *SOLVE.split()]
    done = subprocess.run(command, stdout=writing, stderr=subprocess.PIPE, text=True)
    os.close(writing)
    assert (done.returncode, "Error" in done.stderr) == (0, False)
    assert (folder / "out.xlsx").exists()


def test_without_any_streams(folder, monkeypatch):
    monkeypatch.setattr(sys, "stdout", None)
    monkeypatch.setattr(sys, "stderr", None)
    statuses = [main(words.split()) for words in (SOLVE, "solve nowhere.csv", "solve", "--help")]
    sys.stdout.close()
    sys.stderr.close()
    assert statuses == [0, 2, 2, 0]


def test_a_legacy_code_page(folder, monkeypatch):
    (folder / "odd.csv").write_text("Job,M1,M2\n齒輪,1,2\né\x1b[2J,3,4\n", encoding="utf-8")

    def output(words):
        stream = io.TextIOWrapper(io.BytesIO(), "cp437")
        monkeypatch.setattr(sys, "stdout", stream)
        monkeypatch.setattr(sys, "stderr", stream)
        main(words.split())
        return stream.buffer.getvalue().decode("cp437")

    summary = output("solve odd.csv --method its")
    assert "\\u9f52\\u8f2a" in summary
    assert "é\\x1b[2J" in summary
    answer = output("solve odd.csv --method its --json").splitlines()[-1]
    assert json.loads(answer)["operations"][0]["job"] == "齒輪"
    assert '"nowhere.csv"' in output("solve nowhere.csv")


def test_compiling_is_announced_once_and_only_when_it_happens(capsys):
    kernel = numba.njit(lambda number: number + 1)
    for notices in (1, 0):
        with compile_notice():
            kernel(1)
            kernel(1.0)
        assert capsys.readouterr().err.count("Compiling") == notices


def test_progress_is_shown_on_a_terminal_only(monkeypatch):
    drawn = threading.Event()

    class Terminal(io.StringIO):
        def isatty(self):
            return True

        def flush(self):
            drawn.set()

    monkeypatch.setattr(sys, "stderr", io.StringIO())
    with progress_line(line(TABLE_5_1)) as note:
        assert note is None
    monkeypatch.setattr(sys, "stderr", Terminal())
    best = Candidate(91, lambda: None)
    with progress_line(line(TABLE_5_1)) as note:
        note(Progress(1, 0.0, None, best, best, 65))
        assert drawn.wait(60)
    *_, shown, _, cleared, _ = sys.stderr.getvalue().split("\r")
    assert "Total time: 91 min (bound 65 min)" in shown
    assert cleared.isspace()


def test_version(schedgui):
    assert schedgui("--version") == (0, f"schedgui {version('schedgui')}\n", "")


@pytest.mark.parametrize("command", COMMANDS)
def test_every_command_is_listed_and_has_its_help(schedgui, command):
    assert f"  {command} " in schedgui("--help").out
    status, out, _ = schedgui(f"{command} --help")
    assert (status, out.startswith(f"usage: schedgui {command}")) == (0, True)


@pytest.mark.parametrize(
    ("words", "entry", "path"),
    [
        ("", "app", None),
        ("jobs.csv", "app", Path("jobs.csv")),
        ("selftest", "selftest", None),
        ("selftest --screenshot a.png", "selftest", Path("a.png")),
    ],
)
def test_the_window_is_handed_its_file(schedgui, monkeypatch, words, entry, path):
    monkeypatch.setattr(f"schedgui.{entry}.run", lambda given: 7 if given == path else 8)
    assert schedgui(words).status == 7


def test_a_mistyped_command_does_not_open_the_window(schedgui):
    status, _, err = schedgui("slove jobs.csv")
    assert (status, "neither a command nor a file" in err) == (2, True)
