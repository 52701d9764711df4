import gc
import subprocess
import sys
import threading

import pytest
from numba.core.dispatcher import Dispatcher

from core import Settings, read_plan, solve, warmup
from core.search.lazy import Lazy
from core.shops.catalog import SHOPS
from resources import EXAMPLES

QUICK, SLOW, BROKEN = Lazy("quick:run"), Lazy("slow:run"), Lazy("broken:run")


@pytest.fixture
def compiler(tmp_path, monkeypatch):
    """Stand-ins for kernels: one is ready at once, one never, and one fails."""
    for name, body in (("quick", "pass"), ("slow", "time.sleep(600)"), ("broken", "1 / 0")):
        (tmp_path / f"{name}.py").write_text(f"import time\nrun = print\ndef warm_up(): {body}\n")
    monkeypatch.setenv("PYTHONPATH", str(tmp_path))
    monkeypatch.setenv("NUMBA_CACHE_DIR", str(tmp_path / "cache"))
    monkeypatch.setattr(warmup, "everything", lambda: [SLOW, QUICK])
    monkeypatch.syspath_prepend(tmp_path)
    compiler = warmup.Compiler()
    yield compiler
    compiler.close()


def wait(compiler, target):
    return compiler.wait_for([target], threading.Event().wait)


def test_what_is_needed_goes_first_and_nothing_else_is_waited_for(compiler):
    compiler.start()
    assert compiler.remaining == (SLOW, QUICK)
    compiler.start([QUICK])
    assert wait(compiler, QUICK)
    assert compiler.remaining == (SLOW,)
    assert "quick" not in sys.modules


def test_two_children_share_what_is_needed(compiler):
    compiler.start([SLOW, QUICK])
    assert wait(compiler, QUICK)
    assert compiler.remaining == (SLOW,)


def test_a_wait_can_be_given_up(compiler):
    compiler.start()
    assert not compiler.wait_for([SLOW], lambda seconds: True)


def test_a_failed_child_holds_nobody_up(compiler):
    compiler.start([BROKEN])
    assert wait(compiler, BROKEN)
    assert warmup.pending([BROKEN]) == [BROKEN]


def test_compiling_is_remembered_until_the_installation_changes(compiler, monkeypatch, capsys):
    monkeypatch.setattr(warmup, "everything", lambda: [QUICK, Lazy("quick:warm_up")])
    warmup.main([])
    sys.modules.pop("quick")
    assert capsys.readouterr().out == "quick:run\n"
    compiler.start()
    assert compiler.remaining == ()
    monkeypatch.setattr(warmup, "_fingerprint", lambda: "upgraded")
    assert warmup.pending([QUICK]) == [QUICK]


def test_nothing_is_compiled_ahead_if_it_could_not_be_kept(compiler, tmp_path):
    (tmp_path / "cache").write_text("a file in the folder's place")
    compiler.start()
    assert wait(compiler, SLOW)
    assert warmup.pending([QUICK]) == [QUICK]


def test_after_warming_up_no_example_waits_for_a_compiler():
    """In a process of its own, since other tests have loaded kernels into this one."""
    script = "from tests.core.test_warmup import late_kernels; print(late_kernels())"
    run = subprocess.run([sys.executable, "-c", script], capture_output=True, text=True)
    assert run.stdout.strip() == "[]", run.stderr


def late_kernels():
    """Those that solving needs, but that `warm_up` did not reach."""
    for target in warmup.everything():
        target.load()
    warm = loaded_kernels()
    assert warm
    for shop in SHOPS.values():
        for example in shop.examples:
            plan = read_plan(EXAMPLES / example.file)
            for method in shop.methods:
                if shop.objection(method, plan) is None:
                    solve(plan, method.name, Settings(iterations=3, threads=1, time_limit=1))
    return sorted(name for name, _ in loaded_kernels() - warm)


def loaded_kernels():
    kernels = (each for each in gc.get_objects() if issubclass(type(each), Dispatcher))
    return {
        (f"{each.py_func.__module__}.{each.py_func.__name__}", signature)
        for each in kernels
        for signature in each.signatures
        if each.py_func.__module__.startswith("core.")
    }
