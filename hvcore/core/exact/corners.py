"""The sweep for four and five objectives, by local upper bounds (Lacour, Klamroth and Fonseca).

It ascends the last objective. In the others, the space not yet covered is all that lies below a
set of *corners*. Each side of a corner rests on one point, and those points fix a box of the
corner's own. A new point removes the corners above it, covers a part of each one's box, and
leaves lower corners behind. The boxes are disjoint, so the volume is a sum of positive terms.

Corners are found by comparing 16-bit ranks in vectors. That is quadratic, but with a tiny constant.
Of equal values, the later point's counts as the greater.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.native import Pointer, advance, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.simd import Vector, bits, lane, lane_numbers, load, maximum, splat, where

_SIDES = 4  # with four objectives, the fourth side of every corner has length 1
_SCAN = 32  # the corners that are compared at once
_NUMBER = 0xFFFF  # the bits of one point's number
# With five objectives a set can have quadratically many corners. The sweep has room for so many for each point,
# and for some spare ones, which are still quicker to sweep than the set is to split. Past that it gives up.
_CORNERS_EACH = 12
_SPARE_CORNERS = 100_000


class _Corners(NamedTuple):
    """The sweep's corners.

    Points are numbered in the sweep's order, after one stand-in for each side of the reference point.
    """

    values: Pointer[float]  # [point * _SIDES + side]
    ranks: Pointer[int]  # [point * _SIDES + side]
    rests: Pointer[int]  # [corner]: the four points that it rests on, in one word
    heights: Pointer[int]  # the corners' ranks: for each `_SCAN` of them, a run for each side


@inlined
def _point_of(rests: int, side: int) -> int:
    return rests >> 16 * side & _NUMBER


@inlined
def _slot(corner: int) -> int:
    return (corner & -_SCAN) * _SIDES + (corner & _SCAN - 1)


@inlined
def _put(corners: _Corners, corner: int, rests: int, sides: int) -> None:
    corners.rests[corner] = rests
    for side in range(sides):
        corners.heights[_slot(corner) + side * _SCAN] = corners.ranks[_point_of(rests, side) * _SIDES + side]


@inlined
def _list_above(corners: _Corners, count: int, point: int, sides: int, found: Pointer[int]) -> int:
    """List the corners that the point lies below, in ascending order."""
    own = advance(corners.ranks, point * _SIDES)
    hits = 0
    first, second = splat(own[0], _SCAN), splat(own[1], _SCAN)
    third, fourth = splat(own[2], _SCAN), splat(own[3], _SCAN)
    for start in range(0, count, _SCAN):
        heights = advance(corners.heights, start * _SIDES)
        above = (first < load(heights, 0, _SCAN)) & (second < load(heights, _SCAN, _SCAN))
        above &= third < load(heights, 2 * _SCAN, _SCAN)
        lanes = bits(above & (fourth < load(heights, 3 * _SCAN, _SCAN))) if sides == _SIDES else bits(above)
        while lanes:
            found[hits] = start + lowest_bit(lanes)
            hits += found[hits] < count  # branch-free
            lanes &= lanes - 1
    return hits


@inlined
def _cover(corners: _Corners, rests: int, own: Vector, sides: int) -> tuple[float, int]:
    """The part of a corner's box that a point below it covers, and the sides in which a lower corner remains."""
    numbers = lane_numbers(splat(0, _SIDES))
    lower = own
    upper = splat(1.0, _SIDES)
    others = splat(-np.inf, _SIDES)
    for side in range(sides):
        support = load(corners.values, _point_of(rests, side) * _SIDES, _SIDES)
        upper = where(numbers == side, support, upper)
        lower = maximum(lower, where(splat(side, _SIDES) < numbers, support, -np.inf))
        others = maximum(others, where(numbers != side, support, -np.inf))
    lengths = upper - lower
    return (lane(lengths, 0) * lane(lengths, 2)) * (lane(lengths, 1) * lane(lengths, 3)), bits(others <= own)


@inlined
def _enter(corners: _Corners, points: Floats, ref: Floats, order: Pointer[int], floats: Pointer[float]) -> None:
    """Copy and rank the points in the sweep's `order`, which has scratch behind it."""
    size = len(points)
    sides = len(ref) - 1
    values = advance(corners.values, _SIDES * _SIDES)
    ranks = advance(corners.ranks, _SIDES * _SIDES)
    for i in range(_SIDES * _SIDES):
        corners.values[i] = -np.inf
        corners.ranks[i] = size
    for side in range(_SIDES):
        corners.values[side * _SIDES + side] = ref[side] if side < sides else 1.0
        for i in range(size):
            values[i * _SIDES + side] = points[order[i], side] if side < sides else 0.0
    for side in range(sides):
        sort_indices(advance(values, side), _SIDES, size, order, floats, advance(order, size))
        for i in range(size):
            ranks[order[i] * _SIDES + side] = i


@inlined
def _sweep(
    corners: _Corners, size: int, sides: int, depths: Pointer[float], top: float, lists: Pointer[int], room: int
) -> tuple[float, int]:
    """Sweep the points, and return their volume or -1, and the effort."""
    above = lists
    born = advance(lists, room + 1)
    _put(corners, 0, 1 << 16 | 2 << 32 | 3 << 48, sides)  # the reference point, which rests on the four stand-ins
    count = 1
    volume = 0.0
    effort = 0
    for point in range(_SIDES, _SIDES + size):
        hits = _list_above(corners, count, point, sides, above)
        own = load(corners.values, point * _SIDES, _SIDES)
        area = 0.0
        births = 0
        for i in range(hits):
            rests = corners.rests[above[i]]
            covered, remaining = _cover(corners, rests, own, sides)
            area += covered
            for side in range(sides):  # branch-free: each is written, and counted only if it remains
                born[births] = rests & ~(_NUMBER << 16 * side) | point << 16 * side
                births += remaining >> side & 1
        volume += area * (top - depths[point - _SIDES])
        effort += count // 8 + 24 * hits + 128
        if count + births - hits > room:
            return -1.0, effort
        for i in range(births):
            _put(corners, above[i] if i < hits else count + i - hits, born[i], sides)
        count += max(births - hits, 0)
        for i in range(hits - 1, births - 1, -1):
            count -= 1
            _put(corners, above[i], corners.rests[count], sides)
    return volume, effort


@kernel
def corner_volume(points: Floats, ref: Floats) -> tuple[float, int]:
    """The hypervolume of at most 32,000 points, or -1 if they have too many corners, and the effort."""
    size, objectives = points.shape
    spare = min(size * size, _SPARE_CORNERS)
    room = 2 * size + 1 if objectives == 4 else _CORNERS_EACH * size + spare
    table = (size + _SIDES) * _SIDES
    floats = np.empty(table + (SORT_SCRATCH + 1) * size)
    shorts = np.empty(table + (room + _SCAN) * _SIDES, np.int16)
    ints = np.empty((_SIDES + 2) * (room + 1), np.int64)
    corners = _Corners(pointer(floats), pointer(shorts), pointer(ints), advance(pointer(shorts), table))
    lists = advance(corners.rests, room)
    depths = advance(corners.values, table)
    sort_indices(advance(pointer(points), objectives - 1), objectives, size, lists, depths, advance(lists, size))
    _enter(corners, points, ref, lists, advance(depths, size))
    # A constant number of sides unrolls the loops over them.
    if objectives == 4:
        found = _sweep(corners, size, 3, depths, ref[3], lists, room)
    else:
        found = _sweep(corners, size, 4, depths, ref[4], lists, room)
    keep_alive((floats, shorts, ints))
    return found
