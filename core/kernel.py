"""The decorator for compiled hot loops, and the array type that they work on."""

from collections.abc import Callable
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numpy.typing import NDArray

from core.kernel_cache import KernelCache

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
    compiled = numba.njit(nogil=True, error_model="numpy", **options)(function)
    compiled._cache = KernelCache(compiled)
    return cast(_Function, compiled)
