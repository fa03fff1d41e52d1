"""Inclusion-exclusion on a handful of points. Up to `LEAF_MOST` it is the runtime's unrolled code."""

from hvcore.core.runtime.jit import subroutine
from hvcore.core.runtime.native import Pointer, advance, count_bits, lowest_bit
from hvcore.core.runtime.unrolled import LANES, LEAF_MOST, leaf_volumes

#: The most for `wide_volumes`, whose rounding error doubles with every two points.
WIDE_MOST = 18


@subroutine
def wide_volumes(
    values: Pointer[float],
    lower: Pointer[float],
    upper: Pointer[float],
    objectives: int,
    members: int,
    spare: Pointer[float],
) -> tuple[float, float]:
    """`leaf_volumes` for more members. `spare` has room for a corner for each of them."""
    if count_bits(members) <= LEAF_MOST:
        return leaf_volumes(values, lower, upper, objectives, members)
    first = lowest_bit(members)
    others = members & (members - 1)
    whole, covered = wide_volumes(values, lower, upper, objectives, others, spare)
    for k in range(objectives):
        spare[k] = max(lower[k], values[k * LANES + first])
    own, shared = wide_volumes(values, spare, upper, objectives, others, advance(spare, objectives))
    return whole, covered + (own - shared)
