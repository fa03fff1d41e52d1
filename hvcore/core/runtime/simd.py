"""Fixed-width vectors for kernels.

These are LLVM's own vector types, which it lowers for any processor with the same results.
Operators work lane by lane, and a scalar on the right is copied to every lane. A comparison
gives a vector of truth values, for `bits` or `where`.
"""

import operator
from collections.abc import Callable
from functools import partial
from typing import Any, TypeAlias

from llvmlite import ir
from numba import types
from numba.core import cgutils
from numba.extending import lower_builtin, models, register_model, type_callable

from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.native import Lowering, constant_intrinsic, intrinsic

#: A vector inside a kernel. Its lanes and their type are known only to numba.
Vector: TypeAlias = Any

_INT32 = ir.IntType(32)


class VectorType(types.Type):
    """numba's type for `lanes` items in a register."""

    def __init__(self, item: Any, lanes: int) -> None:
        self.item = item
        self.lanes = lanes
        super().__init__(f"Vector({item}, {lanes})")


@register_model(VectorType)
class _VectorModel(models.PrimitiveModel):
    def __init__(self, manager: Any, vector: VectorType) -> None:
        item = manager.lookup(vector.item).get_value_type()
        super().__init__(manager, vector, ir.VectorType(item, vector.lanes))


def emit_splat(builder: Any, scalar: Any, lanes: int) -> Any:
    """Emit the code that copies a scalar to every lane."""
    blank = ir.VectorType(scalar.type, lanes)(ir.Undefined)
    first = builder.insert_element(blank, scalar, _INT32(0))
    return builder.shuffle_vector(first, blank, ir.VectorType(_INT32, lanes)(None))


def _emit_as(context: Any, builder: Any, value: Any, given: Any, wanted: VectorType) -> Any:
    if isinstance(given, VectorType):
        return value
    return emit_splat(builder, context.cast(builder, value, given, wanted.item), wanted.lanes)


def _emit_compare(symbol: str, builder: Any, item: Any, left: Any, right: Any) -> Any:
    if isinstance(item, types.Float):
        return builder.fcmp_ordered(symbol, left, right)
    return (builder.icmp_signed if item.signed else builder.icmp_unsigned)(symbol, left, right)


def _emit_call(builder: Any, name: str, result: Any, vector: Any) -> Any:
    suffix = f"v{vector.type.count}{vector.type.element.intrinsic_name}"
    signature = ir.FunctionType(result, [vector.type])
    function = cgutils.get_or_insert_function(builder.module, signature, f"llvm.{name}.{suffix}")
    return builder.call(function, [vector])


def _define(function: Any, emit: Callable[..., Any], *, compares: bool = False) -> None:
    """Make `function` work on a vector and a vector or scalar, by the code that `emit` writes."""

    @type_callable(function)
    def _type(_context: Any) -> Any:
        def result(left: Any, right: Any) -> Any:
            if not isinstance(left, VectorType) or not (right == left or isinstance(right, types.Number)):
                return None
            return VectorType(types.boolean, left.lanes) if compares else left

        return result

    def generate(context: Any, builder: Any, signature: Any, args: Any) -> Any:
        left, right = signature.args
        return emit(builder, left.item, args[0], _emit_as(context, builder, args[1], right, left))

    lower_builtin(function, VectorType, VectorType)(generate)
    lower_builtin(function, VectorType, types.Number)(generate)


def _emit_arithmetic(instruction: str, builder: Any, item: Any, left: Any, right: Any) -> Any:
    prefix = "f" if isinstance(item, types.Float) else ""
    return getattr(builder, prefix + instruction)(left, right)


_INSTRUCTIONS = {
    operator.add: "add",
    operator.iadd: "add",
    operator.sub: "sub",
    operator.isub: "sub",
    operator.mul: "mul",
    operator.and_: "and_",
    operator.iand: "and_",
    operator.or_: "or_",
    operator.xor: "xor",
    operator.lshift: "shl",
    operator.rshift: "lshr",  # zeros come in, whatever the sign
}
_COMPARISONS = {operator.lt: "<", operator.le: "<=", operator.eq: "==", operator.ne: "!="}

for _operator, _instruction in _INSTRUCTIONS.items():
    _define(_operator, partial(_emit_arithmetic, _instruction))
for _operator, _symbol in _COMPARISONS.items():
    _define(_operator, partial(_emit_compare, _symbol), compares=True)


@constant_intrinsic
def load(_typing: Any, start: Any, _index: Any, lanes: Any) -> Lowering | None:
    """The `lanes` items from `start[index]` on. `lanes` is a constant."""
    if not isinstance(lanes, types.IntegerLiteral):
        return None
    vector = VectorType(start.dtype, lanes.literal_value)

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        address = builder.gep(args[0], [args[1]])
        return builder.load(builder.bitcast(address, context.get_value_type(vector).as_pointer()), align=1)

    return vector(start, types.int64, lanes), generate


@intrinsic
def store(_typing: Any, start: Any, _index: Any, vector: Any) -> Lowering:
    """Write the lanes to `start[index]` and on."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        address = builder.gep(args[0], [args[1]])
        builder.store(args[2], builder.bitcast(address, args[2].type.as_pointer()), align=1)
        return context.get_dummy_value()

    return types.none(start, types.int64, vector), generate


@constant_intrinsic
def splat(_typing: Any, scalar: Any, lanes: Any) -> Lowering | None:
    """`scalar` in each of `lanes` lanes."""
    if not isinstance(lanes, types.IntegerLiteral):
        return None

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return emit_splat(builder, args[0], lanes.literal_value)

    return VectorType(types.unliteral(scalar), lanes.literal_value)(scalar, lanes), generate


@intrinsic
def lane_numbers(_typing: Any, like: Any) -> Lowering:
    """0, 1, 2 and so on, in a vector of the same type as `like`."""

    def generate(context: Any, _builder: Any, _signature: Any, _args: Any) -> Any:
        return context.get_value_type(like)(list(range(like.lanes)))

    return like(like), generate


@intrinsic
def bits(_typing: Any, truth: Any) -> Lowering:
    """An integer with bit i set where lane i is true."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.zext(builder.bitcast(args[0], ir.IntType(truth.lanes)), ir.IntType(64))

    return types.int64(truth), generate


@intrinsic
def where(_typing: Any, truth: Any, chosen: Any, other: Any) -> Lowering:
    """`chosen` in the true lanes and `other` in the rest."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.select(args[0], args[1], _emit_as(context, builder, args[2], other, chosen))

    return chosen(truth, chosen, other), generate


@inlined
def minimum(left: Vector, right: Vector) -> Vector:
    """The lesser in each lane."""
    return where(left < right, left, right)


@inlined
def maximum(left: Vector, right: Vector) -> Vector:
    """The greater in each lane."""
    return where(right < left, left, right)


@intrinsic
def lane(_typing: Any, vector: Any, _index: Any) -> Lowering:
    """One lane's value."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.extract_element(args[0], args[1])

    return vector.item(vector, types.int64), generate


@intrinsic
def count_lane_bits(_typing: Any, vector: Any) -> Lowering:
    """The number of set bits in each lane."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return _emit_call(builder, "ctpop", args[0].type, args[0])

    return vector(vector), generate


@intrinsic
def least_lane(_typing: Any, vector: Any) -> Lowering:
    """The least of the lanes."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        kind = "f" if isinstance(vector.item, types.Float) else "s" if vector.item.signed else "u"
        return _emit_call(builder, f"vector.reduce.{kind}min", args[0].type.element, args[0])

    return vector.item(vector), generate


@intrinsic
def rough_log(_typing: Any, vector: Any) -> Lowering:
    """About 256 log2(x) plus a constant, for positive int32 lanes: the top bits of a float."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        floats = builder.sitofp(args[0], ir.VectorType(ir.FloatType(), vector.lanes))
        return builder.lshr(builder.bitcast(floats, args[0].type), args[0].type([15] * vector.lanes))

    return vector(vector), generate


@intrinsic
def as_int16(_typing: Any, vector: Any) -> Lowering:
    """The low 16 bits of the whole part of each float, which must fit 32 bits."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        whole = builder.fptosi(args[0], ir.VectorType(_INT32, vector.lanes))
        return builder.trunc(whole, ir.VectorType(ir.IntType(16), vector.lanes))

    return VectorType(types.int16, vector.lanes)(vector), generate
