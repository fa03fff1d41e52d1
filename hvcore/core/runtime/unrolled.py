"""Inclusion-exclusion on a handful of points, in vector registers.

The eight lanes stand for the subsets of the first three points, and each further point
doubles the number of vectors. The code is generated for each count, fully unrolled.
"""

import math
from typing import Any

from llvmlite import ir
from numba import types
from numba.core import cgutils

from hvcore.core.runtime.native import Lowering, intrinsic
from hvcore.core.runtime.simd import emit_splat

#: The points in a block, and so the distance between two objectives' values of one point.
LANES = 32
#: The most points that a leaf takes.
LEAF_MOST = 7

_DOUBLE = ir.DoubleType()
_INT32 = ir.IntType(32)
_INT64 = ir.IntType(64)


def _emit_extreme(builder: Any, symbol: str, left: Any, right: Any) -> Any:
    return builder.select(builder.fcmp_ordered(symbol, left, right), left, right)


def _emit_sides(builder: Any, coordinates: list[Any], lower: Any, upper: Any, lane_points: int) -> list[Any]:
    """In one objective, the side of the box that all points of a subset cover, for each subset."""
    lanes = 1 << lane_points
    corner = emit_splat(builder, lower, lanes)
    for i, coordinate in enumerate(coordinates[:lane_points]):
        has_point = ir.VectorType(ir.IntType(1), lanes)([lane >> i & 1 for lane in range(lanes)])
        raised = _emit_extreme(builder, ">", corner, emit_splat(builder, coordinate, lanes))
        corner = builder.select(has_point, raised, corner)
    sides = [builder.fsub(emit_splat(builder, upper, lanes), corner)]
    for coordinate in coordinates[lane_points:]:
        own = emit_splat(builder, builder.fsub(upper, coordinate), lanes)
        sides += [_emit_extreme(builder, "<", side, own) for side in sides]
    return sides


def _emit_volumes(builder: Any, count: int, args: Any) -> tuple[Any, Any]:
    values, lower, upper, objectives, members = args
    rows = []
    for _ in range(count):
        rows.append(builder.gep(values, [builder.cttz(members, ir.IntType(1)(1))]))
        members = builder.and_(members, builder.sub(members, _INT64(1)))
    lane_points = min(count, 3)
    vector = ir.VectorType(_DOUBLE, 1 << lane_points)
    products = [cgutils.alloca_once(builder, vector) for _ in range(1 << (count - lane_points))]
    for product in products:
        builder.store(vector([1.0] * vector.count), product)
    with cgutils.for_range(builder, objectives) as loop:
        column = builder.mul(loop.index, _INT64(LANES))
        coordinates = [builder.load(builder.gep(row, [column])) for row in rows]
        low, high = (builder.load(builder.gep(bound, [loop.index])) for bound in (lower, upper))
        for product, side in zip(products, _emit_sides(builder, coordinates, low, high, lane_points), strict=True):
            builder.store(builder.fmul(builder.load(product), side), product)

    terms = [builder.load(product) for product in products]
    # The empty subset is the whole region. Left in, it would swamp a small covered volume.
    whole = builder.extract_element(terms[0], _INT32(0))
    terms[0] = builder.insert_element(terms[0], _DOUBLE(0.0), _INT32(0))
    while len(terms) > 1:
        terms = [builder.fsub(even, odd) for even, odd in zip(terms[::2], terms[1::2], strict=True)]
    signed = terms[0]
    for step in range(lane_points):
        partners = ir.VectorType(_INT32, vector.count)([lane ^ (1 << step) for lane in range(vector.count)])
        signed = builder.fsub(signed, builder.shuffle_vector(signed, signed, partners))
    return whole, builder.fsub(_DOUBLE(0.0), builder.extract_element(signed, _INT32(0)))


@intrinsic
def leaf_volumes(_typing: Any, values: Any, lower: Any, upper: Any, _objectives: Any, _members: Any) -> Lowering:
    """The volume of the region [lower, upper], and the part of it that the members cover.

    `members` has one bit for each of at most `LEAF_MOST` points, all below `upper`. Point i
    has `values[k * LANES + i]` in objective k.
    """
    result = types.UniTuple(types.float64, 2)

    def generate(context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        pair = cgutils.alloca_once_value(builder, ir.ArrayType(_DOUBLE, 2)([math.nan] * 2))
        done = builder.append_basic_block("leaf.done")
        switch = builder.switch(builder.ctpop(args[-1]), done)
        for count in range(LEAF_MOST + 1):
            case = builder.append_basic_block(f"leaf.{count}")
            switch.add_case(_INT64(count), case)
            builder.position_at_end(case)
            builder.store(context.make_tuple(builder, result, _emit_volumes(builder, count, args)), pair)
            builder.branch(done)
        builder.position_at_end(done)
        return builder.load(pair)

    return result(values, lower, upper, types.int64, types.int64), generate
