"""What work in single precision needs of vectors beyond `simd`, with the same result on every processor."""

from collections.abc import Callable
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from hvcore.core.runtime.native import Lowering, intrinsic
from hvcore.core.runtime.simd import VectorType

_INT32 = ir.IntType(32)


@intrinsic
def permute(_typing: Any, vector: Any, places: Any) -> Lowering:
    """In each lane, the item of `vector` that `places` names."""

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        _, _, features = context.codegen().magic_tuple()
        if "+avx2" in features.split(",") and vector == VectorType(types.float32, 8):
            # In a loop, LLVM does not find this one instruction by itself.
            kind = ir.FunctionType(args[0].type, [each.type for each in args])
            return builder.call(cgutils.get_or_insert_function(builder.module, kind, "llvm.x86.avx2.permps"), args)
        result = args[0]
        for lane in range(vector.lanes):
            item = builder.extract_element(args[0], builder.extract_element(args[1], _INT32(lane)))
            result = builder.insert_element(result, item, _INT32(lane))
        return result

    return vector(vector, places), generate


@intrinsic
def as_float32(_typing: Any, vector: Any) -> Lowering:
    """Each lane in single precision."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.fptrunc(args[0], ir.VectorType(ir.FloatType(), vector.lanes))

    return VectorType(types.float32, vector.lanes)(vector), generate


@intrinsic
def as_float64(_typing: Any, vector: Any) -> Lowering:
    """Each lane in double precision."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.fpext(args[0], ir.VectorType(ir.DoubleType(), vector.lanes))

    return VectorType(types.float64, vector.lanes)(vector), generate


@intrinsic
def square_roots(_typing: Any, vector: Any) -> Lowering:
    """The square root of each lane, correctly rounded."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        kind = args[0].type
        name = f"llvm.sqrt.v{kind.count}{kind.element.intrinsic_name}"
        return builder.call(cgutils.get_or_insert_function(builder.module, ir.FunctionType(kind, [kind]), name), args)

    return vector(vector), generate


def _emit_fold(builder: Any, vector: Any, combine: Callable[[Any, Any], Any]) -> Any:
    """Combine the two halves, again and again."""
    while vector.type.count > 1:
        half = vector.type.count // 2
        places = ir.VectorType(_INT32, half)
        first = builder.shuffle_vector(vector, vector, places(list(range(half))))
        second = builder.shuffle_vector(vector, vector, places(list(range(half, 2 * half))))
        vector = combine(first, second)
    return builder.extract_element(vector, _INT32(0))


@intrinsic
def product_of_lanes(_typing: Any, vector: Any) -> Lowering:
    """The product of a vector's floats, in a number of lanes that is a power of two."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return _emit_fold(builder, args[0], builder.fmul)

    return vector.item(vector), generate


@intrinsic
def sum_of_lanes(_typing: Any, vector: Any) -> Lowering:
    """The sum of a vector's floats, in a number of lanes that is a power of two."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return _emit_fold(builder, args[0], builder.fadd)

    return vector.item(vector), generate


@intrinsic
def greatest_lane(_typing: Any, vector: Any) -> Lowering:
    """The greatest of a vector's floats, in a number of lanes that is a power of two."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        def greater(first: Any, second: Any) -> Any:
            return builder.select(builder.fcmp_ordered(">", first, second), first, second)

        return _emit_fold(builder, args[0], greater)

    return vector.item(vector), generate
