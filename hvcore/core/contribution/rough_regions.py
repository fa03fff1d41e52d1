"""A region of `rough` as columns in single precision, and the vector passes that cut it at a pivot."""

from typing import NamedTuple, cast

import numpy as np

from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.native import Pointer, advance, count_bits, lowest_bit, pointer
from hvcore.core.runtime.packing import greatest_lane, permute, product_of_lanes, square_roots
from hvcore.core.runtime.simd import Vector, bits, load, maximum, splat, store

WIDTH = 8
ZERO = cast(float, np.float32(0.0))
ONE = cast(float, np.float32(1.0))
_STEPS = cast(float, np.float32(4096.0))
_LEAST = cast(float, np.float32(-np.inf))
_TINY = cast(float, np.float32(1e-35))
# For each set of lanes, as bits, the order that brings them to the front.
_PACKING = np.array([sorted(range(WIDTH), key=lambda lane: not chosen >> lane & 1) for chosen in range(256)], np.int32)


class Region(NamedTuple):
    """A part of the cube, and the boxes that reach into it, clipped."""

    size: int
    stride: int
    lower: Pointer[float]
    upper: Pointer[float]
    corners: Pointer[float]  # [k * stride + i] is where box i begins. The last vector is filled with `upper[k]`


@inlined
def whole_vectors(count: int) -> int:
    """A count, rounded up to whole vectors."""
    return (count + WIDTH - 1) // WIDTH * WIDTH


@inlined
def region_at(floats: Pointer[float], count: int, objectives: int) -> tuple[Region, Pointer[float]]:
    """Room for a region of at most `count` boxes, and the memory after it."""
    stride = whole_vectors(count) + WIDTH
    upper = advance(floats, whole_vectors(objectives))
    corners = advance(upper, whole_vectors(objectives))
    return Region(count, stride, floats, upper, corners), advance(corners, objectives * stride)


@inlined
def sides_of(region: Region, objective: int, start: int) -> Vector:
    """The lengths of one vector of boxes."""
    return splat(region.upper[objective], WIDTH) - load(region.corners, objective * region.stride + start, WIDTH)


@inlined
def pack(objectives: int, region: Region, volumes: Pointer[float], part: Region) -> Region:
    """Fill `part` with the boxes that have `volumes` in it, clipped to it."""
    count = 0
    for start in range(0, region.size, WIDTH):
        inside = bits(load(volumes, start, WIDTH) != ZERO)
        places = load(pointer(_PACKING), inside * WIDTH, WIDTH)
        for k in range(objectives):
            corners = permute(load(region.corners, k * region.stride + start, WIDTH), places)
            store(part.corners, k * part.stride + count, maximum(corners, splat(part.lower[k], WIDTH)))
        count += count_bits(inside)
    for k in range(objectives):
        store(part.corners, k * part.stride + count, splat(part.upper[k], WIDTH))
    return Region(count, part.stride, part.lower, part.upper, part.corners)


@inlined
def choose_pivot(objectives: int, region: Region, scales: Pointer[float]) -> int:
    """The box nearest to the lower corner, by the sum of roots. That favours one which is level with it in most."""
    for k in range(objectives):
        scales[k] = ONE / (region.upper[k] - region.lower[k])
    pivot = 0
    best = _LEAST
    for start in range(0, region.size, WIDTH):
        nearness = splat(ZERO, WIDTH)
        for k in range(objectives):
            offsets = load(region.corners, k * region.stride + start, WIDTH) - region.lower[k]
            nearness -= square_roots(offsets * scales[k])
        greatest = greatest_lane(nearness)
        pivot += (greatest > best) * (start + lowest_bit(bits(nearness == greatest)) - pivot)  # branch-free
        best = max(best, greatest)
    return min(pivot, region.size - 1)


@inlined
def order_cuts(
    objectives: int, region: Region, pivot: int, scales: Pointer[float], order: Pointer[int], keys: Pointer[int]
) -> int:
    """Sort the objectives by the share of the region's side that the pivot leaves. Returns how many leave any."""
    store(keys, whole_vectors(objectives) - WIDTH, splat(np.int32(2**31 - 1), WIDTH))
    cuts = 0
    for k in range(objectives):
        offset = region.corners[k * region.stride + pivot] - region.lower[k]
        steps = int(min(offset * scales[k], ONE) * _STEPS) + (offset > ZERO)
        keys[k] = k - steps * objectives
        cuts += offset > ZERO
    for k in range(objectives):
        place = 0
        for start in range(0, objectives, WIDTH):
            place += count_bits(bits(load(keys, start, WIDTH) < keys[k]))
        order[place] = k
    return cuts


@inlined
def measure_parts(
    objectives: int, region: Region, pivot: int, order: Pointer[int], cuts: int, volumes: Pointer[float]
) -> None:
    """For each cut, a column of every box's volume in its part.

    The part of a cut lies beside the pivot in that objective, and within it in those of the earlier cuts.
    """
    for start in range(0, region.size, WIDTH):
        later = splat(ONE, WIDTH)
        for cut in range(objectives - 1, -1, -1):
            store(volumes, cut * region.stride + start, later)
            later = later * sides_of(region, order[cut], start)
        earlier = splat(ONE, WIDTH)
        for cut in range(cuts):
            column = advance(region.corners, order[cut] * region.stride)
            corners = load(column, start, WIDTH)
            clipped = maximum(corners, splat(column[pivot], WIDTH))
            found = earlier * (clipped - corners) * load(volumes, cut * region.stride + start, WIDTH)
            earlier = earlier * (splat(region.upper[order[cut]], WIDTH) - clipped)
            store(volumes, cut * region.stride + start, found)


@inlined
def bounds_of(size: int, volumes: Pointer[float], whole: float) -> tuple[float, float]:
    """Bounds on what boxes with these volumes leave of the whole."""
    scale = ONE / max(whole, _TINY)
    shares_left = splat(ONE, WIDTH)
    largest = splat(ZERO, WIDTH)
    for start in range(0, size, WIDTH):
        found = load(volumes, start, WIDTH)
        shares_left = shares_left * maximum(splat(ONE, WIDTH) - found * scale, splat(ZERO, WIDTH))
        largest = maximum(largest, found)
    return whole * product_of_lanes(shares_left), whole - greatest_lane(largest)


@inlined
def measure_wholes(objectives: int, region: Region, pivot: int, order: Pointer[int], wholes: Pointer[float]) -> None:
    """The volume of each cut's part."""
    later = ONE
    for cut in range(objectives - 1, -1, -1):
        wholes[cut] = later
        later *= region.upper[order[cut]] - region.lower[order[cut]]
    earlier = ONE
    for cut in range(objectives):
        k = order[cut]
        edge = region.corners[k * region.stride + pivot]
        wholes[cut] *= earlier * (edge - region.lower[k])
        earlier *= region.upper[k] - edge
