"""Vectors of `WIDTH` 32-bit floats for kernels, which the processor works on all at once.

They can be added, subtracted and multiplied, and a plain number stands for a vector that is full of
it. numba vectorises only long loops by itself. Nothing here can be called from Python.
"""

import operator
from collections.abc import Callable, Sequence

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.core.base import BaseContext
from numba.core.typing import Signature
from numba.extending import intrinsic, lower_builtin, models, register_model, type_callable

WIDTH = 16

_FLOATS = ir.VectorType(ir.FloatType(), WIDTH)
_Generator = Callable[[BaseContext, ir.IRBuilder, Signature, Sequence[ir.Value]], ir.Value]
_Intrinsic = tuple[Signature, _Generator]


class _VectorType(types.Type):
    pass


_VECTOR = _VectorType("vector")
register_model(_VectorType)(lambda manager, kind: models.PrimitiveModel(manager, kind, _FLOATS))


def _vector_of(builder: ir.IRBuilder, numbers: Sequence[ir.Value]) -> ir.Value:
    vector = _FLOATS(ir.Undefined)
    for place, number in enumerate(numbers):
        vector = builder.insert_element(vector, number, cgutils.int32_t(place))
    return vector


def _on_vectors(build: Callable[..., ir.Value]) -> _Generator:
    def generate(
        context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
    ) -> ir.Value:
        def widened(value: ir.Value, kind: types.Type) -> ir.Value:
            if kind == _VECTOR:
                return value
            first = _vector_of(builder, [context.cast(builder, value, kind, types.float32)])
            return builder.shuffle_vector(first, first, ir.VectorType(cgutils.int32_t, WIDTH)(None))

        return build(builder, *map(widened, values, types_of.args))

    return generate


def _define(symbol: Callable[..., object], instruction: Callable[..., ir.Value]) -> None:
    type_callable(symbol)(lambda _: lambda one, other: _VECTOR if one == _VECTOR else None)
    for other in (_VectorType, types.Number):
        lower_builtin(symbol, _VectorType, other)(_on_vectors(instruction))


_define(operator.add, ir.IRBuilder.fadd)
_define(operator.sub, ir.IRBuilder.fsub)
_define(operator.mul, ir.IRBuilder.fmul)


@intrinsic
def filled(_: object, number: types.Number) -> _Intrinsic:
    return _VECTOR(number), _on_vectors(lambda _, vector: vector)


@intrinsic
def if_less(
    _: object, one: types.Type, other: types.Type, then: types.Type, otherwise: types.Type
) -> _Intrinsic:
    def build(builder: ir.IRBuilder, *values: ir.Value) -> ir.Value:
        return builder.select(builder.fcmp_ordered("<", *values[:2]), *values[2:])

    return _VECTOR(one, other, then, otherwise), _on_vectors(build)


@intrinsic
def larger(_: object, one: types.Type, other: types.Type) -> _Intrinsic:
    def build(builder: ir.IRBuilder, *values: ir.Value) -> ir.Value:
        return builder.select(builder.fcmp_ordered(">", *values), *values)

    return _VECTOR(one, other), _on_vectors(build)


@intrinsic
def smaller(_: object, one: types.Type, other: types.Type) -> _Intrinsic:
    def build(builder: ir.IRBuilder, *values: ir.Value) -> ir.Value:
        return builder.select(builder.fcmp_ordered("<", *values), *values)

    return _VECTOR(one, other), _on_vectors(build)


@intrinsic
def any_less(_: object, one: types.Type, other: types.Type) -> _Intrinsic:
    def build(builder: ir.IRBuilder, *values: ir.Value) -> ir.Value:
        bits = builder.bitcast(builder.fcmp_ordered("<", *values), ir.IntType(WIDTH))
        return builder.icmp_unsigned("!=", bits, bits.type(0))

    return types.boolean(one, other), _on_vectors(build)


@intrinsic
def gather(_: object, table: types.Array, places: types.Array) -> _Intrinsic:
    """The table's numbers at the first `WIDTH` places."""

    def generate(
        context: BaseContext, builder: ir.IRBuilder, _: Signature, values: Sequence[ir.Value]
    ) -> ir.Value:
        def item(kind: types.Array, value: ir.Value, place: ir.Value) -> ir.Value:
            array = context.make_array(kind)(context, builder, value)
            return builder.load(cgutils.get_item_pointer(context, builder, kind, array, [place]))

        found = (item(places, values[1], cgutils.intp_t(each)) for each in range(WIDTH))
        numbers = (item(table, values[0], place) for place in found)
        return _vector_of(
            builder, [context.cast(builder, each, table.dtype, types.float32) for each in numbers]
        )

    return _VECTOR(table, places), generate


def _row(
    context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
) -> ir.Value:
    assert types_of.args[0].is_c_contig, "a vector's numbers must lie side by side"
    data = context.make_array(types_of.args[0])(context, builder, values[0]).data
    return builder.gep(builder.bitcast(data, _FLOATS.as_pointer()), [values[1]])


@intrinsic
def load(_: object, rows: types.Array, row: types.Integer) -> _Intrinsic:
    """`rows` has `WIDTH` columns of 32-bit floats."""

    def generate(
        context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
    ) -> ir.Value:
        return builder.load(_row(context, builder, types_of, values), align=4)

    return _VECTOR(rows, types.intp), generate


@intrinsic
def store(_: object, rows: types.Array, row: types.Integer, vector: types.Type) -> _Intrinsic:
    def generate(
        context: BaseContext, builder: ir.IRBuilder, types_of: Signature, values: Sequence[ir.Value]
    ) -> ir.Value:
        builder.store(values[2], _row(context, builder, types_of, values), align=4)
        return context.get_dummy_value()

    return types.none(rows, types.intp, _VECTOR), generate
