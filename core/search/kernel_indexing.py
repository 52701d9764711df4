"""Plain indexing for bare kernels: an index never counts from the end.

numba tests the sign of every index, and copies the array's description to do so. Where it checks
bounds, as under the tests, a negative index is out of them.
"""

import operator
from collections.abc import Callable, Sequence
from typing import Any, TypeVar

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.typing import Signature
from numba.extending import lower_builtin
from numba.np import arrayobj

_Function = TypeVar("_Function", bound=Callable[..., Any])
_chosen: set[tuple[str, str]] = set()


def index_plainly(function: _Function) -> _Function:
    _chosen.add((function.__module__, function.__qualname__))
    return function


def indexes_plainly(module: str, name: str) -> bool:
    return (module, name) in _chosen


def _item_address(
    context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
) -> ir.Value | None:
    """None if it is not a single item in a bare kernel."""
    array, index = types_of.args[:2]
    kinds = list(index) if isinstance(index, types.BaseTuple) else [index]
    is_item = len(kinds) == array.ndim and all(isinstance(each, types.Integer) for each in kinds)
    kernel = context.fndesc
    is_bare = kernel is not None and indexes_plainly(kernel.modname, kernel.qualname)
    if not (is_bare and is_item and array.layout == "C"):
        return None
    places = [values[1]] if index is kinds[0] else cgutils.unpack_tuple(builder, values[1])
    model, offset = context.data_model_manager[array], None
    for axis, (place, kind) in enumerate(zip(places, kinds, strict=True)):
        place = context.cast(builder, place, kind, types.intp)
        if axis or context.enable_boundscheck:
            size = builder.extract_value(values[0], [model.get_field_position("shape"), axis])
        if context.enable_boundscheck:
            cgutils.do_boundscheck(context, builder, place, size, axis)
        offset = builder.add(builder.mul(offset, size), place) if axis else place
    return builder.gep(model.get(builder, values[0], "data"), [offset], inbounds=True)


@lower_builtin(operator.getitem, types.Array, types.Integer)
@lower_builtin(operator.getitem, types.Array, types.BaseTuple)
def _read(
    context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
) -> ir.Value:
    if (address := _item_address(context, builder, types_of, values)) is not None:
        return arrayobj.load_item(context, builder, types_of.args[0], address)
    is_tuple = isinstance(types_of.args[1], types.BaseTuple)
    usual = arrayobj.getitem_array_tuple if is_tuple else arrayobj.getitem_arraynd_intp
    return usual(context, builder, types_of, values)


@lower_builtin(operator.setitem, types.Array, types.Integer, types.Any)
@lower_builtin(operator.setitem, types.Array, types.BaseTuple, types.Any)
def _write(
    context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
) -> ir.Value | None:
    if (address := _item_address(context, builder, types_of, values)) is None:
        return arrayobj.setitem_array(context, builder, types_of, values)
    array, _, kind = types_of.args
    item = context.cast(builder, values[2], kind, array.dtype)
    return arrayobj.store_item(context, builder, array, item, address)
