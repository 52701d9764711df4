"""Kernels that allocate nothing, and so need not count references to their arrays."""

from core.kernel import _compile, _Function


def lean_kernel(function: _Function) -> _Function:
    return _compile(function, _nrt=False)


def lean_inline_kernel(function: _Function) -> _Function:
    return _compile(function, _nrt=False, forceinline=True)
