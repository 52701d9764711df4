import os
import subprocess
import sys
from dataclasses import replace
from datetime import datetime
from pathlib import Path

import pytest
from PySide6.QtCore import QLockFile

from core.model.schedule import Schedule
from core.sheets.kept.runs import Figures, Kept, KeptRun
from schedgui import userdata
from schedgui.files.recovery import abandoned_copies
from schedgui.files.snapshot import Snapshot
from tests.schedgui.driving import CSV, type_cell

# A window in another process, which opens a file, edits a cell and then waits to be killed.
EDITING = """
import sys
from pathlib import Path
from core.sheets.reading import read_draft
from schedgui import userdata
from schedgui.app.startup import make_application
from schedgui.window.main import MainWindow
import core.warmup

core.warmup.pending = lambda targets: []
application = make_application()
userdata.set_up(Path(sys.argv[1]))
window, source = MainWindow(), Path(sys.argv[2])
window.files.opener.begin(read_draft(source).draft, source)
cells = window.workspace.editor.tabs.front_view().cells
cells.setData(cells.index(1, 2), "half typed")
application.exec()
"""


def copies():
    return list(userdata.folder().glob("recovery/*.json"))


def leave_copy(snapshot_bytes):
    folder = userdata.folder() / "recovery"
    folder.mkdir(parents=True)
    (folder / "old.json").write_bytes(snapshot_bytes)


def test_edits_are_recovered_once_their_process_is_killed_and_not_before(
    planner, user_folder, source
):
    with subprocess.Popen([sys.executable, "-c", EDITING, user_folder, source]) as other:
        try:
            planner.wait(lambda: copies() or other.poll() is not None)
            window = planner.start_window()
            window.files.start(None)
            assert planner.read == []
        finally:
            other.kill()

    planner.will_press("Recover")
    window.files.start(source)
    assert window.document.draft.table("Jobs").rows[1] == ("B", "1", "half typed", "5")
    assert (window.document.path, window.isWindowModified()) == (source, True)
    assert source.read_text() == CSV
    assert len(copies()) == 1
    assert list(abandoned_copies()) == []


def test_the_copy_goes_when_the_work_is_saved_or_given_up(planner, window, view, saved):
    type_cell(view, 0, 1, "9")
    planner.wait(copies)
    window.files.save.trigger()
    planner.wait(lambda: not copies())
    planner.activate(window)
    type_cell(view, 0, 1, "8")
    planner.wait(copies)
    planner.will_press("Don't save")
    window.close()
    assert list(userdata.folder().glob("recovery/*")) == []


@pytest.mark.parametrize(("answer", "left"), [("Discard", 0), ("Ask next time", 1)])
def test_only_discard_deletes_a_copy(planner, draft, answer, left):
    leave_copy(Snapshot(draft, "week").encode())
    window = planner.start_window()
    planner.will_press(answer)
    window.files.start(None)
    window.close()
    assert len(copies()) == left


@pytest.mark.parametrize(
    "lock",
    [
        lambda ours: b"4242\npythonw\nOTHER-PC\nother-machine\nother-boot\n",
        lambda ours: ours,  # as if another process of ours now had the dead one's number
        lambda ours: b"",
    ],
    ids=["another computer", "a process number in use", "cut short"],
)
def test_a_dead_lock_is_claimed_whoever_it_names(draft, lock):
    leave_copy(Snapshot(draft, "week").encode())
    path = copies()[0].with_suffix(".lock")
    live = QLockFile(str(path))
    assert live.tryLock(0)
    ours = path.read_bytes()
    assert list(abandoned_copies()) == []
    live.unlock()
    path.write_bytes(lock(ours))
    assert [snapshot.name for _, snapshot in abandoned_copies()] == ["week"]


@pytest.mark.skipif(os.name != "posix", reason="Windows lets nobody write to a lock in use.")
def test_a_live_lock_of_another_computer_is_respected(draft):
    leave_copy(Snapshot(draft, "week").encode())
    path = copies()[0].with_suffix(".lock")
    live = QLockFile(str(path))
    assert live.tryLock(0)
    path.write_bytes(b"4242\npythonw\nOTHER-PC\nother-machine\nother-boot\n")
    assert list(abandoned_copies()) == []


def test_a_recovered_schedule_is_checked_again(planner, draft):
    kept = Kept(KeptRun(draft, Schedule.of([(0, 0, 0, 7)])))
    leave_copy(Snapshot(draft, "week", kept=kept).encode())
    window = planner.start_window()
    planner.will_press("Recover")
    window.files.start(None)
    assert window.document.run.violations
    assert window.document.result is None


@pytest.mark.parametrize("data", [b"", b"[]", b'{"format": 2}', b'{"format": 1}', b"\xff\x00"])
def test_an_unreadable_copy_is_passed_over_but_kept(data):
    leave_copy(data)
    assert list(abandoned_copies()) == []
    assert len(copies()) == 1


def test_a_snapshot_comes_back_unchanged(draft):
    draft = replace(draft, unit="hours", start=datetime(2027, 1, 4, 6, 30))
    shown = KeptRun(draft, Schedule.of([(0, 1, 2, 3)]), 1, Figures(3, 2, None))
    issued = KeptRun(replace(draft, family="Colour"), Schedule([1, 0], [0, 1], [2, 9], [3, 12]))
    kept = Kept(shown, ((issued, datetime(2027, 1, 3, 9)),))
    snapshot = Snapshot(draft, "工單\ud800", Path("a b/c.xlsx"), (5, 6), kept)
    assert Snapshot.decode(snapshot.encode()) == snapshot
