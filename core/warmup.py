"""Compiles the kernels ahead of use, in a child process, where that cannot stall a window.

`python -m core.warmup` compiles all that are not compiled yet. An installer can run it.
"""

import gc
import os
import socket
import subprocess
import sys
import threading
from collections.abc import Callable, Iterable, Sequence
from contextlib import suppress
from functools import cache
from importlib.util import find_spec
from pathlib import Path

from core.search import kernel_store
from core.search.lazy import Lazy
from core.shops.catalog import SHOPS

_CORE = Path(__file__).resolve().parent
_POLL_SECONDS = 0.02


def everything() -> list[Lazy]:
    """What any shop can load, with each shop's default method ahead of the others."""
    defaults = [(shop, shop.methods[0]) for shop in SHOPS.values()]
    others = [(shop, method) for shop in SHOPS.values() for method in shop.methods]
    return [each for shop, method in defaults + others for each in shop.kernels_for(method, None)]


def pending(targets: Iterable[Lazy]) -> list[Lazy]:
    """One target for each module that this installation has not compiled yet, in order."""
    modules: dict[str, Lazy] = {}
    for target in targets:
        modules.setdefault(target.module, target)
    return [each for each in modules.values() if not kernel_store.has_note(_note_name(each))]


class Compiler:
    """Looks after the child processes. Only `is_ready` and `wait_for` suit other threads.

    Nothing depends on a child's success: what it leaves undone is compiled on first use.
    """

    def __init__(self) -> None:
        self._children: list[_Child] = []

    @property
    def remaining(self) -> Sequence[Lazy]:
        return tuple(each for child in self._children for each in child.remaining)

    def start(self, first: Sequence[Lazy] = (), others: bool = True) -> None:
        """Compile what is pending. If other work is ahead of `first`, begin again.

        Two children share `first`. One of them goes on to the `others`, which leaves a core free.
        """
        urgent = {each.module for each in first}
        orders = ([each.module not in urgent for each in own.remaining] for own in self._children)
        if self._children and all(order == sorted(order) for order in orders):
            return
        self.close()
        targets = pending([*first, *(everything() if others else ())])
        shared = [each for each in targets if each.module in urgent][1::2]
        with suppress(OSError):
            for own in filter(None, ([each for each in targets if each not in shared], shared)):
                self._children.append(_Child(own))

    def is_ready(self, targets: Iterable[Lazy]) -> bool:
        return {each.module for each in targets}.isdisjoint(each.module for each in self.remaining)

    def wait_for(self, targets: Sequence[Lazy], stop: Callable[[float], bool]) -> bool:
        """False if told to give up. `stop(seconds)` may sleep that long, like `Event.wait`."""
        while not self.is_ready(targets):
            if stop(_POLL_SECONDS):
                return False
        return True

    def close(self) -> None:
        """Kernels that are finished stay on disk, so a later child goes on from there."""
        children, self._children = self._children, []
        for child in children:
            child.end()


class _Child:
    def __init__(self, targets: Sequence[Lazy]) -> None:
        self.remaining = tuple(targets)
        flags = 0
        if sys.platform == "win32":
            flags = subprocess.CREATE_NO_WINDOW | subprocess.BELOW_NORMAL_PRIORITY_CLASS
        self._process = subprocess.Popen(
            [sys.executable, "-m", "core.warmup", *(each.target for each in targets)],
            cwd=_CORE.parent,
            stdin=subprocess.DEVNULL,
            stdout=subprocess.PIPE,
            stderr=subprocess.DEVNULL,
            creationflags=flags,
        )
        self._reader = threading.Thread(target=self._follow, daemon=True)
        self._reader.start()

    def end(self) -> None:
        self._process.kill()
        self._reader.join()

    def _follow(self) -> None:
        with self._process as process:
            for line in process.stdout or ():
                done = line.decode(errors="replace").strip()
                self.remaining = tuple(each for each in self.remaining if each.target != done)
        self.remaining = ()


@cache
def _fingerprint() -> str:
    """Changes with whatever may need compiling again: our code, libraries, Python, the computer."""
    libraries = [find_spec(name) for name in ("numba", "llvmlite", "numpy")]
    origins = [Path(each.origin) for each in libraries if each and each.origin]
    files = [(file, file.stat().st_mtime) for file in (*sorted(_CORE.rglob("*.py")), *origins)]
    checked = os.environ.get("NUMBA_BOUNDSCHECK")
    return kernel_store.name_for(sys.version, socket.gethostname(), checked, files)


def _note_name(target: Lazy) -> str:
    return kernel_store.name_for(target.module, _fingerprint())


def main(arguments: Sequence[str]) -> None:
    """Compile the named "module:function" targets, or else all, and print each when it is done."""
    if not kernel_store.is_writable():
        sys.exit(f"Compiled solvers cannot be kept in {kernel_store.folder()}.")
    for target in list(map(Lazy, arguments)) or pending(everything()):
        target.load()
        kernel_store.leave_note(_note_name(target))
        print(target.target, flush=True)


if __name__ == "__main__":
    if hasattr(os, "nice"):
        os.nice(5)
    # The compiler makes millions of objects, among which there is little garbage to find.
    gc.set_threshold(500_000)
    main(sys.argv[1:])
