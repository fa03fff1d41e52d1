"""Bounds on the share of a unit cube that some boxes leave uncovered. All boxes reach its upper corner.

This is pivot splitting in single precision, which stops early. Of a region, the boxes leave at most what the largest
of them does. By Harris's inequality they leave at least the product of the shares that each alone leaves. A region in
which those two differ by no more than the *grain* is not split.

Every length is one difference of two given coordinates, so all errors are relative to the regions that are left.
"""

from typing import NamedTuple, cast

import numpy as np

from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, lowest_bit, pointer
from hvcore.core.runtime.packing import greatest_lane, permute, product_of_lanes, square_roots
from hvcore.core.runtime.simd import Vector, bits, load, maximum, splat, store

WIDTH = 8
_DEEPEST = 32
_ZERO = cast(float, np.float32(0.0))
_ONE = cast(float, np.float32(1.0))
_TINY = cast(float, np.float32(1e-35))
# For each set of lanes, as bits, the order that brings them to the front.
_PACKING = np.array([sorted(range(WIDTH), key=lambda lane: not chosen >> lane & 1) for chosen in range(256)], np.int32)

#: The items of `Rough.sums`: the grain, the lower bound at which to stop, both bounds, and the regions' own volume.
GRAIN, ENOUGH, LOW, HIGH, WHOLES, SUMS = range(6)
#: No smaller grain is served, as products this small may have underflowed.
FINEST_GRAIN = 1e-20


class Rough(NamedTuple):
    """What all regions of one calculation share."""

    objectives: int
    sums: Pointer[float]
    counters: Pointer[int]


class Region(NamedTuple):
    """A part of the cube, and the boxes that reach into it, clipped."""

    size: int
    stride: int
    lower: Pointer[float]
    upper: Pointer[float]
    corners: Pointer[float]  # [k * stride + i] is where box i begins. The last vector is filled with `upper[k]`


@inlined
def whole_vectors(count: int) -> int:
    """The count, rounded up."""
    return (count + WIDTH - 1) // WIDTH * WIDTH


@inlined
def floats_needed(count: int, objectives: int) -> int:
    """The memory for a region of so many boxes, and for all the splitting below it."""
    return (_DEEPEST + 2) * objectives * (2 * whole_vectors(count) + 8 * WIDTH)


@inlined
def ints_needed(objectives: int) -> int:
    """Likewise."""
    return (_DEEPEST + 2) * 2 * whole_vectors(objectives)


@inlined
def region_at(floats: Pointer[float], count: int, objectives: int) -> tuple[Region, Pointer[float]]:
    """Room for a region of at most `count` boxes, and the memory after it."""
    stride = whole_vectors(count) + WIDTH
    upper = advance(floats, whole_vectors(objectives))
    corners = advance(upper, whole_vectors(objectives))
    return Region(count, stride, floats, upper, corners), advance(corners, objectives * stride)


@inlined
def _sides(region: Region, objective: int, start: int) -> Vector:
    return splat(region.upper[objective], WIDTH) - load(region.corners, objective * region.stride + start, WIDTH)


@inlined
def _shares_left(volumes: Vector, whole: float) -> Vector:
    scale = _ONE / max(whole, _TINY)
    return maximum(splat(_ONE, WIDTH) - volumes * scale, splat(_ZERO, WIDTH))


@inlined
def _settles(rough: Rough, whole: float, share_left: float, largest: float, depth: int) -> bool:
    """Whether a region is left as it is. If so, its bounds are added to the others."""
    low = whole * share_left
    high = whole - largest
    if high - low > rough.sums[GRAIN] and rough.sums[LOW] <= rough.sums[ENOUGH] and depth < _DEEPEST:
        return False
    rough.sums[LOW] += low
    rough.sums[HIGH] += high
    rough.sums[WHOLES] += whole
    return True


@inlined
def _pack(objectives: int, region: Region, volumes: Pointer[float], part: Region) -> Region:
    """Fill `part` with the boxes that have `volumes` in it, clipped to it."""
    count = 0
    for start in range(0, region.size, WIDTH):
        inside = bits(load(volumes, start, WIDTH) != _ZERO)
        places = load(pointer(_PACKING), inside * WIDTH, WIDTH)
        for k in range(objectives):
            corners = permute(load(region.corners, k * region.stride + start, WIDTH), places)
            store(part.corners, k * part.stride + count, maximum(corners, splat(part.lower[k], WIDTH)))
        count += count_bits(inside)
    for k in range(objectives):
        store(part.corners, k * part.stride + count, splat(part.upper[k], WIDTH))
    return Region(count, part.stride, part.lower, part.upper, part.corners)


@inlined
def _choose_pivot(objectives: int, region: Region, scales: Pointer[float]) -> int:
    """The box nearest to the lower corner, by the sum of roots. That favours one which is level with it in most."""
    for k in range(objectives):
        scales[k] = _ONE / (region.upper[k] - region.lower[k])
    pivot = 0
    best = -np.inf
    for start in range(0, region.size, WIDTH):
        nearness = splat(_ZERO, WIDTH)
        for k in range(objectives):
            offsets = load(region.corners, k * region.stride + start, WIDTH) - region.lower[k]
            nearness -= square_roots(offsets * scales[k])
        greatest = greatest_lane(nearness)
        pivot = start + lowest_bit(bits(nearness == greatest)) if greatest > best else pivot
        best = max(best, greatest)
    return min(pivot, region.size - 1)


@inlined
def _order_cuts(objectives: int, region: Region, pivot: int, order: Pointer[int], keys: Pointer[int]) -> None:
    """Sort the objectives by the share of the region's side that the pivot covers."""
    store(keys, whole_vectors(objectives) - WIDTH, splat(np.int32(2**31 - 1), WIDTH))
    for k in range(objectives):
        share = (region.upper[k] - region.corners[k * region.stride + pivot]) / (region.upper[k] - region.lower[k])
        keys[k] = int(share * 4096) * objectives + k
    for k in range(objectives):
        place = 0
        for start in range(0, objectives, WIDTH):
            place += count_bits(bits(load(keys, start, WIDTH) < keys[k]))
        order[place] = k


@inlined
def _measure_parts(
    objectives: int,
    region: Region,
    pivot: int,
    order: Pointer[int],
    wholes: Pointer[float],
    volumes: Pointer[float],
    totals: Pointer[float],
) -> None:
    """For each cut, every box's volume in its part, which is `wholes[cut]`.

    `totals` gets two vectors for each cut: the products of the shares left, and the greatest volumes.
    The part of a cut lies beside the pivot in that objective, and within it in those of the earlier cuts.
    """
    for cut in range(objectives):
        store(totals, 2 * cut * WIDTH, splat(_ONE, WIDTH))
        store(totals, (2 * cut + 1) * WIDTH, splat(_ZERO, WIDTH))
    for start in range(0, region.size, WIDTH):
        later = splat(_ONE, WIDTH)
        for cut in range(objectives - 1, -1, -1):
            store(volumes, cut * region.stride + start, later)
            later = later * _sides(region, order[cut], start)
        earlier = splat(_ONE, WIDTH)
        for cut in range(objectives):
            column = advance(region.corners, order[cut] * region.stride)
            corners = load(column, start, WIDTH)
            clipped = maximum(corners, splat(column[pivot], WIDTH))
            found = earlier * (clipped - corners) * load(volumes, cut * region.stride + start, WIDTH)
            earlier = earlier * (splat(region.upper[order[cut]], WIDTH) - clipped)
            store(volumes, cut * region.stride + start, found)
            store(totals, 2 * cut * WIDTH, load(totals, 2 * cut * WIDTH, WIDTH) * _shares_left(found, wholes[cut]))
            store(totals, (2 * cut + 1) * WIDTH, maximum(load(totals, (2 * cut + 1) * WIDTH, WIDTH), found))


@inlined
def _measure_wholes(objectives: int, region: Region, pivot: int, order: Pointer[int], wholes: Pointer[float]) -> None:
    """The volume of each cut's part."""
    later = _ONE
    for cut in range(objectives - 1, -1, -1):
        wholes[cut] = later
        later *= region.upper[order[cut]] - region.lower[order[cut]]
    earlier = _ONE
    for cut in range(objectives):
        k = order[cut]
        edge = region.corners[k * region.stride + pivot]
        wholes[cut] *= earlier * (edge - region.lower[k])
        earlier *= region.upper[k] - edge


@subroutine
def _split(rough: Rough, region: Region, depth: int, floats: Pointer[float], order: Pointer[int]) -> None:
    """Add the bounds of what is left of a region beside its pivot. `floats` and `order` are free memory."""
    objectives = rough.objectives
    volumes = floats
    totals = advance(volumes, objectives * region.stride)
    wholes = advance(totals, 2 * objectives * WIDTH)
    room, floats = region_at(advance(wholes, whole_vectors(objectives)), region.size, objectives)
    ints = advance(order, whole_vectors(objectives))
    spend(rough.counters, 4 * objectives * (region.size + 12))
    pivot = _choose_pivot(objectives, region, wholes)
    _order_cuts(objectives, region, pivot, order, ints)
    _measure_wholes(objectives, region, pivot, order, wholes)
    _measure_parts(objectives, region, pivot, order, wholes, volumes, totals)
    for k in range(objectives):
        room.lower[k] = region.lower[k]
        room.upper[k] = region.upper[k]
    for cut in range(objectives):
        k = order[cut]
        edge = region.corners[k * region.stride + pivot]
        share_left = product_of_lanes(load(totals, 2 * cut * WIDTH, WIDTH))
        largest = greatest_lane(load(totals, (2 * cut + 1) * WIDTH, WIDTH))
        if not _settles(rough, wholes[cut], share_left, largest, depth):
            room.upper[k] = edge
            part = _pack(objectives, region, advance(volumes, cut * region.stride), room)
            _split(rough, part, depth + 1, floats, ints)
            room.upper[k] = region.upper[k]
        room.lower[k] = edge


@subroutine
def bound_uncovered(rough: Rough, cube: Region, floats: Pointer[float], ints: Pointer[int]) -> tuple[float, float]:
    """Both bounds. Only the cube's `corners` need be filled, and its boxes may be empty."""
    objectives = rough.objectives
    volumes = floats
    room, floats = region_at(advance(volumes, cube.stride), cube.size, objectives)
    for k in range(objectives):
        cube.upper[k] = _ONE
        room.lower[k] = _ZERO
        room.upper[k] = _ONE
    shares_left = splat(_ONE, WIDTH)
    maxima = splat(_ZERO, WIDTH)
    for start in range(0, cube.size, WIDTH):
        found = splat(_ONE, WIDTH)
        for k in range(objectives):
            found = found * _sides(cube, k, start)
        store(volumes, start, found)
        shares_left = shares_left * _shares_left(found, _ONE)
        maxima = maximum(maxima, found)
    for item in range(LOW, SUMS):
        rough.sums[item] = 0.0
    if not _settles(rough, _ONE, product_of_lanes(shares_left), greatest_lane(maxima), 0):
        _split(rough, _pack(objectives, cube, volumes, room), 1, floats, ints)
    # An objective rounds a coordinate, and a side and a product of both region and box. Each share rounds twice.
    error = 2.0**-24 * ((7 * objectives + 8) * rough.sums[WHOLES] + 2 * cube.size * rough.sums[LOW]) + FINEST_GRAIN
    return max(rough.sums[LOW] - error, 0.0), rough.sums[HIGH] + error
