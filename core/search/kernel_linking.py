"""Compiles a kernel for use within other kernels.

numba would give it an entry from Python, optimise it and turn it into machine code, and then do all
that again within each caller. Leaving that out shortens the wait.
"""

from collections.abc import Callable
from typing import Self

import numba
from numba.core.base import BaseContext
from numba.core.codegen import JITCodeLibrary
from numba.core.compiler import Compiler
from numba.core.dispatcher import Dispatcher


def for_other_kernels(function: Callable[..., object], options: dict[str, object]) -> Dispatcher:
    """The result has no machine code, and must never be called from Python."""
    return numba.njit(no_cpython_wrapper=True, pipeline_class=_Pipeline, **options)(function)


class _Pipeline(Compiler):
    def __init__(self, typing: object, target: BaseContext, _: None, *rest: object) -> None:
        super().__init__(typing, target, _Unfinished(target.codegen(), "inner"), *rest)


class _Unfinished(JITCodeLibrary):
    """Code that is only ever linked into other code."""

    def get_pointer_to_function(self, name: str) -> int:
        self._ensure_finalized()
        return 0

    @property
    def codegen(self) -> Self:
        """numba asks for this only to call `set_env`, which would write into the machine code."""
        return self

    def set_env(self, *_: object) -> None:
        pass

    def _optimize_final_module(self) -> None:
        pass

    def _finalize_final_module(self) -> None:
        self._finalized = True
