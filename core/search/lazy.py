"""Names a function without importing it, which keeps numba and ortools out of start-up."""

from collections.abc import Callable
from dataclasses import dataclass
from functools import cache
from importlib import import_module
from operator import call
from typing import Any

_once = cache(call)


@dataclass(frozen=True)
class Lazy:
    """The `target` is "module:name".

    If the module has a `warm_up()`, loading calls it once. It compiles every kernel that the module
    can reach, which keeps compiling off the search's clock.
    """

    target: str

    @property
    def module(self) -> str:
        return self.target.partition(":")[0]

    def load(self) -> Callable[..., Any]:
        module = import_module(self.module)
        if hasattr(module, "warm_up"):
            _once(module.warm_up)
        return getattr(module, self.target.partition(":")[2])
