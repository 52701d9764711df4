"""The decorator for compiled hot loops."""

from collections.abc import Callable, Iterator
from contextlib import contextmanager
from contextvars import ContextVar
from functools import cache
from types import FunctionType
from typing import Any, TypeVar, cast

import numba
import numpy as np
from numba.core.dispatcher import Dispatcher
from numba.extending import typeof_impl

from core.search.kernel_cache import KernelCache
from core.search.kernel_indexing import index_plainly
from core.search.kernel_linking import for_other_kernels
from core.search.kernel_sharing import called_by_address, fill_slots_before_use

_Function = TypeVar("_Function", bound=Callable[..., Any])
_OPTIONS: dict[str, object] = {"nogil": True, "error_model": "numpy", "no_cfunc_wrapper": True}
# Sums of floats can use SIMD only if they may be added in any order.
_LEAN = {"_nrt": False, "fastmath": {"reassoc"}}
_is_hurrying = ContextVar("is_hurrying", default=False)
_inner: dict[Dispatcher, Dispatcher] = {}
_shared: dict[Dispatcher, numba.types.Function] = {}
# For a number that one kernel passes to another, or numba compiles that anew for each value.
as_int = cast(Callable[[int], int], np.int64)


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


def bare_kernel(function: _Function) -> _Function:
    """A lean kernel in which no index counts from the end, which saves a test at every item."""
    return lean_kernel(index_plainly(function))


def bare_inline_kernel(function: _Function) -> _Function:
    return lean_inline_kernel(index_plainly(function))


def shared_kernel(function: _Function) -> _Function:
    """A large bare kernel that its callers do not compile again. It returns a plain number."""
    compiled = cast(Dispatcher, bare_kernel(function))
    _shared[compiled] = called_by_address(compiled)
    return cast(_Function, compiled)


def without_compiling(function: _Function) -> _Function:
    """Runs the kernel as it is compiled or, rather than wait for the compiler, as plain Python."""
    dispatcher = cast(Dispatcher, function)

    def run(*arguments: object) -> object:
        types = tuple(map(dispatcher.typeof_pyval, arguments))
        is_compiled = types in dispatcher.overloads or KernelCache(dispatcher).holds(types)
        return (dispatcher if is_compiled else _interpreted(dispatcher))(*arguments)

    return cast(_Function, run)


@contextmanager
def hurrying() -> Iterator[None]:
    """Meanwhile, this thread does not compile the kernels that are marked `unless_hurrying`."""
    token = _is_hurrying.set(True)
    try:
        yield
    finally:
        _is_hurrying.reset(token)


def unless_hurrying(function: _Function) -> _Function:
    """For the kernels that a first schedule needs. The result can be called only from Python."""
    hurried = without_compiling(function)

    def run(*arguments: object) -> object:
        return (hurried if _is_hurrying.get() else function)(*arguments)

    return cast(_Function, run)


@cache
def _interpreted(dispatcher: Dispatcher) -> FunctionType:
    function = dispatcher.py_func
    names = dict(function.__globals__)
    for name in function.__code__.co_names:
        if isinstance(names.get(name), Dispatcher):
            names[name] = _interpreted(names[name])
    return FunctionType(function.__code__, names)


def _compile(function: _Function, **options: object) -> _Function:
    compiled = numba.njit(**_OPTIONS, **options)(function)
    compiled._cache = KernelCache(compiled)
    fill_slots_before_use(compiled)
    _inner[compiled] = for_other_kernels(function, _OPTIONS | options)
    return cast(_Function, compiled)


@typeof_impl.register(Dispatcher)
def _as_seen_by_kernels(dispatcher: Dispatcher, _: object) -> object:
    return _shared.get(dispatcher) or numba.types.Dispatcher(_inner.get(dispatcher, dispatcher))
