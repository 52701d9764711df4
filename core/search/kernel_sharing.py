"""Lets kernels call a large kernel by its address, so that it is compiled once for all of them.

The address lies in a slot, which is filled when a caller has been compiled or loaded. So one
process can compile a caller while another is still at the kernel itself.
"""

import ctypes
from collections.abc import Sequence
from functools import cache
from importlib import import_module
from typing import NamedTuple

from llvmlite import binding, ir
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.compiler import CompileResult
from numba.core.dispatcher import Dispatcher
from numba.core.typing import Signature
from numba.core.typing.templates import AbstractTemplate
from numba.extending import as_numba_type, lower_builtin

from core.search import kernel_store


class _Callee(NamedTuple):
    """It is stored with each caller, and called when that is loaded."""

    module: str
    name: str
    arguments: tuple[types.Type, ...]

    @property
    def symbol(self) -> str:
        return f"slot_{kernel_store.name_for(self.module, self.name, str(self.arguments))}"

    def __call__(self) -> None:
        kernel = getattr(import_module(self.module), self.name)
        kernel.compile(self.arguments)
        compiled = kernel.overloads[self.arguments]
        if compiled.signature.return_type != _result_of(kernel):
            raise TypeError(f"The kernel {self.name} does not return what its annotation says.")
        address = compiled.library.get_pointer_to_function(compiled.fndesc.llvm_func_name)
        _slot(self.symbol).value = address


@cache
def _slot(symbol: str) -> ctypes.c_void_p:
    slot = ctypes.c_void_p()
    binding.add_symbol(symbol, ctypes.addressof(slot))
    return slot


def _result_of(kernel: Dispatcher) -> types.Type:
    return as_numba_type(kernel.py_func.__annotations__["return"])


def fill_slots_before_use(caller: Dispatcher) -> None:
    """Once numba has added new code to a dispatcher, any thread may run it."""
    add = caller.add_overload

    def fill_and_add(compiled: CompileResult) -> None:
        for fill_slot in compiled.reload_init:
            fill_slot()
        add(compiled)

    vars(caller)["add_overload"] = fill_and_add


def called_by_address(kernel: Dispatcher) -> types.Function:
    """What other kernels see of this one."""

    class Typing(AbstractTemplate):
        key = kernel

        def generic(self, arguments: Sequence[types.Type], _: object) -> Signature:
            return _result_of(kernel)(*map(types.unliteral, arguments))

    @lower_builtin(kernel, types.VarArg(types.Any))
    def call(
        context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
    ) -> ir.Value:
        callee = _Callee(kernel.py_func.__module__, kernel.py_func.__name__, types_of.args)
        context.active_code_library._reload_init.add(callee)
        _slot(symbol := callee.symbol)
        calls, module = context.call_conv, builder.module
        kind = calls.get_function_type(types_of.return_type, types_of.args).as_pointer()
        slot = module.globals.get(symbol) or ir.GlobalVariable(module, kind, symbol)
        status, result = calls.call_function(
            builder, builder.load(slot), types_of.return_type, types_of.args, values
        )
        with cgutils.if_unlikely(builder, status.is_error):
            calls.return_status_propagate(builder, status)
        return result

    return types.Function(Typing)
