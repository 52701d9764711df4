"""Each `program()` stands for a new process, as importing the files afresh makes new kernels."""

import errno
import importlib
import os
import subprocess
import sys
from pathlib import Path

import pytest

from core.search import kernel_store

ROOT = Path(__file__).parents[3]
IMPORTS = """
import enum
from typing import NamedTuple
import numpy as np
from core.search.kernel import kernel, lean_kernel
"""
PAIR = "class Pair(NamedTuple):\n    {}: int\n    {}: int\n"
CALLEE = "@kernel\ndef value():\n    return {}\n"
# What another module defines, what the kernel returns, and two versions with their answers.
CHANGES = {
    "kernel": (CALLEE, "value()", ([1], 1), ([50], 50)),
    "constant": ("FAR = {}", "FAR", ([1], 1), ([50], 50)),
    "attribute": ("FAR = {}", "other.FAR", ([1], 1), ([50], 50)),
    "constant of a callee": ("FAR = {}\n" + CALLEE.format("FAR"), "value()", ([1], 1), ([5], 5)),
    "array": ("STEPS = np.arange(2000) * {}", "STEPS[900]", ([1], 900), ([2], 1800)),
    "enum": ("class Kind(enum.IntEnum):\n    A = {}", "Kind.A.value", ([1], 1), ([2], 2)),
    "named tuple": (PAIR, "Pair(1, 2).a", ("ab", 1), ("ba", 2)),
    "argument": (PAIR + "GIVEN = (0, Pair(1, 2))", "given[1].a", ("ab", 1), ("ba", 2)),
}


@pytest.fixture
def source(tmp_path, monkeypatch):
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(sys, "dont_write_bytecode", True)
    (tmp_path / "program").mkdir()
    monkeypatch.syspath_prepend(tmp_path / "program")

    def write(other, expression, folder=tmp_path / "program"):
        (folder / "other.py").write_text(f"{IMPORTS}\nGIVEN = 0\n{other}\n")
        caller = f"@kernel\ndef answer(given):\n    return {expression}\n"
        (folder / "caller.py").write_text(f"import other\nfrom other import *\n{caller}")
        return folder

    return write


def program():
    """The kernel's answer, and whether it came from the cache."""
    importlib.invalidate_caches()
    try:
        caller = importlib.import_module("caller")
        return caller.answer(caller.GIVEN), bool(caller.answer.stats.cache_hits)
    finally:
        del sys.modules["caller"], sys.modules["other"]


@pytest.mark.parametrize(("other", "expression", "old", "new"), CHANGES.values(), ids=CHANGES)
def test_a_kernel_follows_a_change_in_another_module(source, other, expression, old, new):
    source(other.format(*old[0]), expression)
    assert [program(), program()] == [(old[1], False), (old[1], True)]
    source(other.format(*new[0]), expression)
    assert program() == (new[1], False)


def test_another_copy_with_other_changes_compiles_nothing_and_gets_no_files(source, tmp_path):
    def run(folder, seed):
        script = "from caller import answer as a; print(a(0), len(a.stats.cache_hits))"
        environment = os.environ | {"PYTHONPATH": str(ROOT), "PYTHONHASHSEED": seed}
        command = [sys.executable, "-B", "-c", script]
        return subprocess.check_output(command, cwd=folder, env=environment, text=True).split()

    callee = CALLEE.format("7 if 1 in (1, 2) else 0").replace("@kernel", "@lean_kernel")
    first = source(callee, "value()")
    (tmp_path / "copy").mkdir()
    second = source(f"UNUSED = 1\n\n{callee}", "value()", tmp_path / "copy")
    assert [run(first, "1"), run(second, "2")] == [["7", "0"], ["7", "1"]]
    assert sorted(file.name for file in first.iterdir()) == ["caller.py", "other.py"]


def test_kernels_with_and_without_index_checks_are_kept_apart(source, monkeypatch):
    source("", "3")
    program()
    monkeypatch.setenv("NUMBA_BOUNDSCHECK", "0")
    monkeypatch.setattr("numba.config.BOUNDSCHECK", 0)
    assert program() == (3, False)


def test_a_damaged_entry_is_made_again(source):
    source("", "3")
    program()
    (entry,) = kernel_store.folder().iterdir()
    entry.write_bytes(entry.read_bytes()[:-100] + bytes(100))
    assert [program(), program()] == [(3, False), (3, True)]


def test_a_folder_that_cannot_be_made_stops_nothing(source, tmp_path):
    source("", "3")
    (tmp_path / "cache").write_text("a file in the folder's place")
    assert [program(), program()] == [(3, False), (3, False)]


@pytest.mark.parametrize("cause", [errno.ENOSPC, errno.EACCES])
def test_a_full_or_forbidden_folder_stops_nothing(source, monkeypatch, cause):
    def refuse(path, content):
        path.touch()
        raise OSError(cause, os.strerror(cause))

    source("", "3")
    monkeypatch.setattr(Path, "write_bytes", refuse)
    assert program() == (3, False)
    assert not list(kernel_store.folder().iterdir())


def test_a_folder_past_its_limit_keeps_what_was_used_last(source, monkeypatch):
    for age, name in enumerate("abcde"):
        kernel_store.write(name, bytes(20_000))
        os.utime(kernel_store.folder() / name, (0, 1_000_000 - age))
    kernel_store.leave_note("all there")
    kernel_store.read("e")
    monkeypatch.setattr(kernel_store, "MOST_BYTES", 100_000)
    kernel_store._make_room.cache_clear()
    kernel_store.write("new", b"")
    assert sorted(file.name for file in kernel_store.folder().iterdir()) == ["a", "e", "new"]
