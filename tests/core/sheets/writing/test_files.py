import errno
import os
import subprocess
import sys
import time
from pathlib import Path

import pytest

from core.sheets.writing import WriteError, atomic_write, require_writable, write_workbook

posix_only = pytest.mark.skipif(os.name != "posix", reason="needs links and file modes")


@pytest.fixture
def old(tmp_path):
    path = tmp_path / "plan.xlsx"
    path.write_bytes(b"old")
    return path


@pytest.fixture
def scratch(tmp_path_factory, monkeypatch):
    folder = tmp_path_factory.mktemp("temporary")
    monkeypatch.setattr("tempfile.tempdir", str(folder))
    return folder


def write(path):
    with atomic_write(path) as file:
        file.write(b"new")


def failing(number):
    def fail(*_, **__):
        raise OSError(number, os.strerror(number))

    return fail


def age(path, seconds):
    os.utime(path, (time.time() - seconds,) * 2)


def write_table(path):
    with write_workbook(path) as workbook:
        workbook.add_table("Jobs", ["Job"], [["J1"]])


def assert_untouched(old):
    assert old.read_bytes() == b"old"
    assert list(old.parent.iterdir()) == [old]


def test_the_old_file_stays_until_the_new_one_is_complete(old):
    with atomic_write(old) as file:
        file.write(b"new")
        file.flush()
        assert old.read_bytes() == b"old"
    assert old.read_bytes() == b"new"
    assert list(old.parent.iterdir()) == [old]


@pytest.mark.parametrize("error", [ValueError, KeyboardInterrupt])
@pytest.mark.parametrize("writer", [atomic_write, write_workbook])
def test_a_failure_half_way_leaves_nothing_behind(old, writer, error):
    with pytest.raises(error), writer(old):
        raise error
    assert_untouched(old)


def test_a_killed_save_leaves_the_old_file_whole_and_the_next_one_tidies_up(old):
    script = (
        "import sys; from core.sheets.writing import atomic_write\n"
        "with atomic_write(sys.argv[1]) as file:\n"
        "    file.write(b'half'); file.flush(); print('writing', flush=True); input()"
    )
    pipes = {"stdin": subprocess.PIPE, "stdout": subprocess.PIPE, "text": True}
    with subprocess.Popen([sys.executable, "-c", script, old], **pipes) as child:
        assert child.stdout.readline() == "writing\n"
        (unfinished,) = old.parent.glob("~*")
        age(unfinished, 3600)
        write(other := old.with_name("other.csv"))
        assert unfinished.exists(), "A slow save is not a dead one."
        child.kill()
    assert old.read_bytes() == b"old"
    (mine := old.with_name("~schedgui-my notes.tmp")).touch()
    age(mine, 3600)
    write(other)
    assert set(old.parent.iterdir()) == {old, other, mine}


def test_a_workbook_puts_nothing_beside_its_target_until_it_is_complete(old):
    with write_workbook(old) as workbook:
        workbook.add_table("Jobs", ["Job"], [["J1"]])
        assert_untouched(old)


def test_the_rows_of_a_killed_save_leave_the_temporary_folder_too(old, scratch):
    dead, live, mine = (scratch / n for n in ("~schedgui-rows-a", "~schedgui-rows-b", "schedgui-1"))
    for folder, hours in ((dead, 25), (live, 1), (mine, 25)):
        folder.mkdir()
        (folder / "rows").touch()
        age(folder, 3600 * hours)
    write_table(old)
    assert set(scratch.iterdir()) == {live, mine}


@pytest.mark.parametrize(
    ("step", "number", "cause"),
    [
        ("os.fsync", errno.ENOSPC, "disk is full"),
        ("os.fsync", errno.EDQUOT, "disk is full"),
        ("os.fsync", errno.EIO, os.strerror(errno.EIO)),
        ("pathlib.Path.replace", errno.EACCES, "open in another program"),
    ],
)
def test_a_refusal_gets_a_plain_cause(old, monkeypatch, step, number, cause):
    monkeypatch.setattr(step, failing(number))
    with pytest.raises(WriteError, match=cause) as caught:
        write(old)
    assert caught.value.path == old
    assert_untouched(old)


@pytest.mark.parametrize("step", ["tempfile.mkdtemp", "tempfile.mkstemp", "zipfile.ZipFile.write"])
@pytest.mark.parametrize(
    ("number", "cause"), [(errno.ENOSPC, "is full"), (errno.EACCES, "cannot be used")]
)
def test_a_fault_of_the_temporary_folder_names_it(old, scratch, monkeypatch, step, number, cause):
    monkeypatch.setattr(step, failing(number))
    with pytest.raises(WriteError) as caught:
        write_table(old)
    assert f"temporary files, “{scratch}”, {cause}" in caught.value.cause
    assert_untouched(old)


def test_having_no_temporary_folder_is_not_blamed_on_the_target(old, monkeypatch):
    monkeypatch.setattr("core.sheets.writing.workbook.gettempdir", failing(errno.ENOENT))
    with pytest.raises(WriteError, match="no folder for temporary files"):
        write_table(old)


def test_a_full_target_is_not_blamed_on_the_temporary_folder(old, monkeypatch):
    monkeypatch.setattr("os.fsync", failing(errno.ENOSPC))
    with pytest.raises(WriteError, match="The disk is full"):
        write_table(old)
    assert_untouched(old)


@pytest.mark.parametrize("attempt", [write, require_writable])
class TestForeseeableRefusals:
    def test_held_open_by_excel(self, old, monkeypatch, attempt):
        with monkeypatch.context() as patch:
            patch.setattr(Path, "open", failing(errno.EACCES))
            with pytest.raises(WriteError, match="open in another program"):
                attempt(old)
        assert_untouched(old)

    def test_read_only_file(self, old, attempt):
        old.chmod(0o444)
        with pytest.raises(WriteError, match="read-only"):
            attempt(old)
        assert_untouched(old)

    def test_read_only_folder(self, tmp_path, monkeypatch, attempt):
        for opener in ("open", "touch"):
            monkeypatch.setattr(Path, opener, failing(errno.EROFS))
        with pytest.raises(WriteError, match="may not write to its folder"):
            attempt(tmp_path / "new.xlsx")

    def test_missing_folder(self, tmp_path, attempt):
        with pytest.raises(WriteError, match="folder does not exist"):
            attempt(tmp_path / "nowhere" / "new.xlsx")

    def test_a_folder_in_the_way(self, tmp_path, attempt):
        with pytest.raises(WriteError, match="is a folder"):
            attempt(tmp_path)

    def test_an_impossible_name(self, tmp_path, attempt):
        with pytest.raises(WriteError, match="too long"):
            attempt(tmp_path / ("x" * 300))


def test_asking_beforehand_leaves_no_file(tmp_path):
    require_writable(tmp_path / "new.xlsx")
    assert not list(tmp_path.iterdir())


@posix_only
def test_a_link_stays_a_link_and_the_file_keeps_its_mode(old):
    old.chmod(0o640)
    link = old.with_name("link.xlsx")
    link.symlink_to(old)
    write(link)
    assert link.is_symlink()
    assert (old.read_bytes(), old.stat().st_mode & 0o777) == (b"new", 0o640)
