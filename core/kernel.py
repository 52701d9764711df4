"""The decorator for compiled hot loops, and the array type that they work on."""

import sys
import zlib
from collections.abc import Callable
from functools import cache
from pathlib import Path
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.extending import is_jitted
from numpy.typing import NDArray

Ints = NDArray[np.int64]
Floats = NDArray[np.float64]
Flags = NDArray[np.bool_]

_Function = TypeVar("_Function", bound=Callable[..., Any])
# Sums of floats can use SIMD only if they may be added in any order.
_LEAN = {"_nrt": False, "fastmath": {"reassoc"}}


def kernel(function: _Function) -> _Function:
    """Compile on first use, keep the result on disk, and release the GIL while running."""
    return _compile(function)


def inline_kernel(function: _Function) -> _Function:
    """A small kernel that is merged into its callers, which saves passing arrays around."""
    return _compile(function, forceinline=True)


def lean_kernel(function: _Function) -> _Function:
    """A kernel that cannot allocate arrays, and so need not count references to them."""
    return _compile(function, **_LEAN)


def lean_inline_kernel(function: _Function) -> _Function:
    return _compile(function, **_LEAN, forceinline=True)


def _compile(function: _Function, **options: object) -> _Function:
    # numba's cache misses a change to a kernel that is called from another file. It names its
    # files after the function, so a digest of those other files in the name makes it notice.
    imported = _imported_sources(function.__globals__)
    function.__qualname__ += f"_{zlib.crc32(imported):08x}"
    compiled = numba.njit(nogil=True, cache=True, error_model="numpy", **options)(function)
    return cast(_Function, compiled)


def _imported_sources(namespace: dict[str, Any]) -> bytes:
    """The source of every other module whose kernels this one can reach."""
    kernels = [value.py_func for value in namespace.values() if is_jitted(value)]
    modules = sorted({each.__module__ for each in kernels} - {namespace["__name__"]})
    return b"".join(map(_source_with_imports, modules))


@cache
def _source_with_imports(name: str) -> bytes:
    namespace = vars(sys.modules[name])
    return Path(namespace["__file__"]).read_bytes() + _imported_sources(namespace)
