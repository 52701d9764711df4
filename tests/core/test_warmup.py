import sys
import threading

import pytest

from core import warmup
from core.shops.declaration import Lazy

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


def test_every_method_of_every_shop_is_covered():
    runs = {method.run for shop in warmup.SHOPS.values() for method in shop.methods}
    assert runs <= set(warmup.everything())
