"""The indicators that measure a set against a front, each in one compiled call, since many calls are on few points."""

from hvcore.base.arrays import Floats
from hvcore.core.indicators.nearest import EUCLIDEAN, nearest
from hvcore.core.primitives.sums import exact_sum
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.native import pointer
from hvcore.core.runtime.simd import lane, load

_LANES = 8
_BLOCK = 128


@kernel
def _pairwise_sum(terms: Floats, start: int, count: int) -> float:
    """The sum of some terms, in the order that gives the bits of NumPy's."""
    if count > _BLOCK:
        half = count // 2 // _LANES * _LANES
        return _pairwise_sum(terms, start, half) + _pairwise_sum(terms, start + half, count - half)
    total = 0.0
    whole = count // _LANES * _LANES
    if whole:
        sums = load(pointer(terms), start, _LANES)
        for i in range(start + _LANES, start + whole, _LANES):
            sums += load(pointer(terms), i, _LANES)
        total = (lane(sums, 0) + lane(sums, 1)) + (lane(sums, 2) + lane(sums, 3))
        total += (lane(sums, 4) + lane(sums, 5)) + (lane(sums, 6) + lane(sums, 7))
    for i in range(start + whole, start + count):
        total += terms[i]
    return total


@kernel
def from_front(points: Floats, front: Floats, signs: Floats, measure: int, callback: int) -> float:
    """IGD, IGD+ or an epsilon, by the `measure` of `nearest`. It is not finite if a value is at fault."""
    found = nearest(points, front, signs, measure, callback)
    return _pairwise_sum(found, 0, len(found)) / len(found)


@kernel
def from_points(points: Floats, front: Floats, signs: Floats, callback: int) -> float:
    """GD as a mean. It is not finite if a value is at fault."""
    return exact_sum(nearest(front, points, signs, EUCLIDEAN, callback)) / len(points)
