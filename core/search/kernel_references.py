"""Lets kernels take a large named tuple by its address.

numba would copy every word of every array's description in each call and each assignment. That
makes the code several times as long, to compile and to run.
"""

from typing import NamedTuple, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.imputils import impl_ret_borrowed
from numba.core.pythonapi import _UnboxContext
from numba.core.typing.templates import AttributeTemplate, infer_getattr
from numba.extending import (
    NativeValue,
    lower_getattr_generic,
    models,
    register_model,
    typeof_impl,
    unbox,
)

_Class = TypeVar("_Class", bound=type)


class Reference(types.Type):
    """The address of a tuple's members, which stay as they are until the kernel returns."""

    def __init__(self, target: types.BaseNamedTuple) -> None:
        self.target = target
        super().__init__(f"&{target}")

    @property
    def key(self) -> types.BaseNamedTuple:
        return self.target

    @property
    def mangling_args(self) -> tuple[str, tuple[int]]:
        return self.target.instance_class.__name__, (self._code,)


def by_reference(kind: _Class) -> _Class:
    """Kernels can then read the tuple's members by name, but not make, unpack or return one."""

    @typeof_impl.register(kind)
    def _(value: NamedTuple, context: object) -> Reference:
        members = [typeof_impl(each, context) for each in value]
        return Reference(types.BaseTuple.from_types(members, kind))

    return kind


@register_model(Reference)
class _Model(models.PrimitiveModel):
    def __init__(self, manager: object, kind: Reference) -> None:
        super().__init__(manager, kind, cgutils.voidptr_t)


@infer_getattr
class _Members(AttributeTemplate):
    key = Reference

    def generic_resolve(self, kind: Reference, name: str) -> types.Type | None:
        return dict(zip(kind.target.fields, kind.target.types, strict=True)).get(name)


@lower_getattr_generic(Reference)
def _member(
    context: BaseContext, builder: ir.IRBuilder, kind: Reference, address: ir.Value, name: str
) -> ir.Value:
    place = kind.target.fields.index(name)
    members = builder.bitcast(address, context.get_value_type(kind.target).as_pointer())
    member = builder.load(cgutils.gep_inbounds(builder, members, 0, place))
    member.set_metadata("invariant.load", builder.module.add_metadata([]))
    return impl_ret_borrowed(context, builder, kind.target[place], member)


@unbox(Reference)
def _unbox(kind: Reference, value: ir.Value, tools: _UnboxContext) -> NativeValue:
    members, builder = tools.unbox(kind.target, value), tools.builder
    address = builder.bitcast(cgutils.alloca_once_value(builder, members.value), cgutils.voidptr_t)
    # Hides where the address comes from, so that no invariant load can go ahead of this store.
    hiding = ir.FunctionType(cgutils.voidptr_t, [cgutils.voidptr_t])
    address = builder.asm(hiding, "", "=r,0,~{memory}", [address], side_effect=True)

    def cleanup() -> None:
        if members.cleanup is not None:
            members.cleanup()
        if tools.context.enable_nrt:
            tools.context.nrt.decref(builder, kind.target, members.value)

    return NativeValue(address, members.is_error, cleanup)
