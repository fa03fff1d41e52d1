"""Certain bounds on an exclusive volume, for a fraction of its price.

In many objectives most of the work of an exact calculation goes into tiny regions. `rough` leaves them out. The
*grain* is the volume that may stay open in one region. The bounds are some tens of grains apart.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.contribution.pivot import (
    Cover,
    add_uncovered,
    box_of,
    list_inside,
    make_cover,
    open_box,
    set_corner,
    shrink_box,
    toggle,
)
from hvcore.core.contribution.rough import (
    ENOUGH,
    FINEST_GRAIN,
    GRAIN,
    GROWTH,
    LISTED,
    SUMS,
    Precision,
    Rough,
    bound_uncovered,
    floats_needed,
    ints_needed,
    listed_length,
    table_length,
)
from hvcore.core.contribution.rough_regions import WIDTH, Region, region_at, whole_vectors
from hvcore.core.exact.pivot.columns import first_lanes
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, lowest_bit, pointer, wide
from hvcore.core.runtime.packing import as_float32
from hvcore.core.runtime.simd import load, maximum, minimum, splat, store
from hvcore.core.runtime.unrolled import LANES

# Far more than the relative error of an exact calculation, whose result the bounds must hold too.
_ROUNDING = 1e-9


class Encloser(NamedTuple):
    """A `Cover`, with the memory for bounds."""

    cover: Cover
    columns: Pointer[float]  # [k * whole_vectors(size) + point], and the reference point after the last
    rough: Rough
    floats: Pointer[float]
    ints: Pointer[int]


@subroutine
def make_encloser(points: Floats, ref: Floats, room: int, counters: Ints) -> tuple[Encloser, Ranks, object]:
    """An encloser with all points present and `room` to list regions, an exact stack, and the arrays to keep alive."""
    size, objectives = points.shape
    cover, stack, memory = make_cover(points, ref, counters, full=True)
    stride = whole_vectors(size)
    doubles = np.empty(objectives * stride + SUMS + table_length(objectives))
    for k in range(objectives):
        for i in range(stride):
            doubles[k * stride + i] = points[i, k] if i < size else ref[k]
    floats = np.empty(floats_needed(size, objectives) + room * listed_length(objectives), np.float32)
    listing = advance(pointer(floats), floats_needed(size, objectives))
    ints = np.empty(ints_needed(objectives), np.int32)
    rough = Rough(objectives, advance(pointer(doubles), objectives * stride), listing, room, pointer(counters))
    encloser = Encloser(cover, pointer(doubles), rough, pointer(floats), pointer(ints))
    return encloser, stack, (memory, doubles, floats, ints)


@inlined
def edges(cover: Cover, objective: int) -> tuple[float, float]:
    """Where the cover's box begins and ends."""
    lower, upper = box_of(cover)
    values = advance(cover.space.values, objective * cover.space.stride)
    return values[lower[objective]], values[upper[objective]]


@inlined
def _box_volume(cover: Cover) -> float:
    volume = 1.0
    for k in range(cover.space.objectives):
        lower, upper = edges(cover, k)
        volume *= upper - lower
    return volume


@inlined
def own_box(cover: Cover, point: int) -> float:
    """The volume that the point dominates."""
    set_corner(cover, point, point)
    return _box_volume(cover)


@inlined
def _fill_cube(encloser: Encloser, cube: Region) -> None:
    """Scale the cover's box to the unit cube, with what each point that is present dominates of it."""
    cover = encloser.cover
    zero = splat(np.float32(0.0), WIDTH)
    one = splat(np.float32(1.0), WIDTH)
    for k in range(cover.space.objectives):
        lower, upper = edges(cover, k)
        scale = 1.0 / (upper - lower)
        for start in range(0, cover.size, WIDTH):
            values = load(encloser.columns, k * whole_vectors(cover.size) + start, WIDTH)
            corners = as_float32((values - lower) * scale)
            store(cube.corners, k * cube.stride + start, minimum(maximum(corners, zero), one))
    for start in range(0, cover.size, LANES):
        absent = first_lanes(cover.size - start) & ~cover.present[start // LANES]
        while absent:
            cube.corners[start + lowest_bit(absent)] = 1.0
            absent &= absent - 1
    spend(encloser.rough.counters, cover.space.objectives * cover.size)


@inlined
def _nearest_inside(cover: Cover, stack: Ranks) -> int:
    """The point that leaves the least of the box's sides, or -1 if none reaches into it."""
    space = cover.space
    nearest = -1
    least = np.inf
    for i in range(list_inside(cover, stack)):
        left = 0.0
        for k in range(space.objectives):
            lower, upper = edges(cover, k)
            value = space.values[k * space.stride + space.ranks[k * space.stride + stack[i]]]
            left += max(value - lower, 0.0) / (upper - lower)
        if left < least:
            nearest = wide(stack[i])
            least = left
    spend(space.block.counters, 4 * space.objectives * cover.size)
    return nearest


@subroutine
def _enclose_cube(encloser: Encloser, whole: float, precision: Precision) -> tuple[float, float]:
    cover = encloser.cover
    cube, floats = region_at(encloser.floats, cover.size, cover.space.objectives)
    _fill_cube(encloser, cube)
    encloser.rough.sums[GRAIN] = precision.grain / whole
    encloser.rough.sums[GROWTH] = precision.growth
    encloser.rough.sums[ENOUGH] = precision.enough / whole
    low, high = bound_uncovered(encloser.rough, cube, floats, encloser.ints)
    return whole * low, whole * high


@subroutine
def _enclose_box(encloser: Encloser, stack: Ranks, precision: Precision) -> tuple[float, float]:
    cover = encloser.cover
    grain, growth, enough = precision
    objectives = cover.space.objectives
    encloser.rough.sums[LISTED] = 0
    if not shrink_box(cover):
        return 0.0, 0.0
    whole = _box_volume(cover)
    if whole < grain:
        return 0.0, whole * (1.0 + _ROUNDING)
    if 0.0 < whole * FINEST_GRAIN < grain:
        return _enclose_cube(encloser, whole, precision)
    nearest = _nearest_inside(cover, stack) if grain > 0.0 and whole < np.inf else -1
    if nearest < 0:
        _, top, volume = add_uncovered(cover, stack, open_box(cover, stack), 0.0, enough)
        return (volume, volume) if top == 0 else (volume * (1.0 - _ROUNDING), np.inf)

    # The grain is too fine for single precision, as beside a near copy. Each sliver gets a cube of its own.
    box, _ = box_of(cover)
    rest = np.empty(2 * objectives, np.int32)
    for i in range(2 * objectives):
        rest[i] = box[i]
    low = high = 0.0
    for k in range(objectives):
        edge = cover.space.ranks[k * cover.space.stride + nearest]
        if edge > rest[k]:
            for i in range(2 * objectives):
                box[i] = rest[i]
            box[objectives + k] = edge
            part_low, part_high = _enclose_box(encloser, stack, Precision(grain, growth, enough - low))
            encloser.rough.sums[LISTED] = 0  # they are not in the box's own cube
            low += part_low
            high += part_high
            rest[k] = edge
        if low > enough:
            return low * (1.0 - _ROUNDING), np.inf
    return low * (1.0 - _ROUNDING), high * (1.0 + _ROUNDING)


@inlined
def enclose(encloser: Encloser, stack: Ranks, point: int, precision: Precision) -> tuple[float, float]:
    """Bounds on a point's contribution. Its notable regions are listed, in the cube of the cover's box.

    A grain of 0 gives the exact volume twice, unless that is more than enough.
    """
    toggle(encloser.cover, point)
    set_corner(encloser.cover, point, point)
    bounds = _enclose_box(encloser, stack, precision)
    toggle(encloser.cover, point)
    return bounds
