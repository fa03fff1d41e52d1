"""Bounds on the share of a unit cube that some boxes leave uncovered. All boxes reach its upper corner.

This is pivot splitting in single precision, which stops early. Of a region, the boxes leave at most what the largest
of them does. By Harris's inequality they leave at least the product of the shares that each alone leaves. A region in
which those two differ by no more than the *grain* is not split, and one with a handful of boxes is measured exactly.

Every length is one difference of two given coordinates, so all errors are relative to the regions that are left.
"""

from typing import NamedTuple

from hvcore.core.contribution.rough_regions import (
    ONE,
    WIDTH,
    ZERO,
    Region,
    bounds_of,
    choose_pivot,
    measure_parts,
    measure_wholes,
    order_cuts,
    pack,
    region_at,
    sides_of,
    whole_vectors,
)
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance
from hvcore.core.runtime.packing import as_float64
from hvcore.core.runtime.simd import load, splat, store
from hvcore.core.runtime.unrolled import LANES, LEAF_MOST, leaf_volumes

_DEEPEST = 32
#: The most by which one operation in single precision errs, as a share of its result.
ROUNDOFF = 2.0**-24
# The same for all terms of an inclusion-exclusion in double precision, in one objective, as a share of the region.
_CANCELLED = 2.0 ** (LEAF_MOST - 51)

#: The items of `Rough.sums`: the fields of `Precision`, both bounds, their rounding error, and the number listed.
GRAIN, GROWTH, ENOUGH, LOW, HIGH, ERROR, LISTED, SUMS = range(8)
# A region is listed if its lower bound is this share of the grain.
_NOTABLE = 0.015
#: No smaller grain is served, as products this small may have underflowed.
FINEST_GRAIN = 1e-20


class Precision(NamedTuple):
    """How far an enclosure goes."""

    grain: float
    growth: float  # the grain rises to this share of the lower bound so far, for a volume of unknown size
    enough: float  # once the lower bound is above this, no more work goes into either bound


class Rough(NamedTuple):
    """What all regions of one calculation share."""

    objectives: int
    sums: Pointer[float]  # and after them `table_length` items of scratch
    listing: Pointer[float]  # the notable regions: see `listed`
    room: int  # the most that are listed
    counters: Pointer[int]


@inlined
def floats_needed(count: int, objectives: int) -> int:
    """The memory for a region of so many boxes, and for all the splitting below it."""
    return (_DEEPEST + 2) * objectives * (2 * whole_vectors(count) + 8 * WIDTH)


@inlined
def ints_needed(objectives: int) -> int:
    """The integers of memory for the splitting of a region."""
    return (_DEEPEST + 2) * 2 * whole_vectors(objectives)


@inlined
def table_length(objectives: int) -> int:
    """The doubles in which a handful of boxes is measured."""
    return objectives * (LANES + 2)


@inlined
def listed_length(objectives: int) -> int:
    """The items that one listed region takes."""
    return 2 * whole_vectors(objectives) + 1


@inlined
def listed(rough: Rough, place: int) -> tuple[Pointer[float], Pointer[float], Pointer[float]]:
    """A listed region's lower corner, its upper corner, and a lower bound on what is uncovered of it."""
    lower = advance(rough.listing, place * listed_length(rough.objectives))
    upper = advance(lower, whole_vectors(rough.objectives))
    return lower, upper, advance(upper, whole_vectors(rough.objectives))


@inlined
def _error_of(objectives: int, volume: float) -> float:
    """The bound on the rounding error.

    An objective rounds a coordinate, and a side and a product of both region and box. Each share rounds twice.
    """
    return ROUNDOFF * (7 * objectives + 8) * volume


@inlined
def _settle(rough: Rough, region: Region, low: float, high: float, error: float) -> None:
    """Add a region's bounds to the others."""
    sums = rough.sums
    sums[LOW] += low
    sums[HIGH] += high
    sums[ERROR] += error
    sums[GRAIN] = max(sums[GRAIN], sums[GROWTH] * sums[LOW])
    if low > _NOTABLE * sums[GRAIN] and sums[LISTED] < rough.room:
        lower, upper, bound = listed(rough, int(sums[LISTED]))
        for start in range(0, rough.objectives, WIDTH):
            store(lower, start, load(region.lower, start, WIDTH))
            store(upper, start, load(region.upper, start, WIDTH))
        bound[0] = max(low - error, 0.0)
        sums[LISTED] += 1


@inlined
def _is_open(rough: Rough, gap: float, depth: int) -> bool:
    """Whether a region is worth splitting.

    The `gap` includes the error, since rounding hides the sliver that a near copy leaves.
    """
    return gap > rough.sums[GRAIN] and rough.sums[LOW] <= rough.sums[ENOUGH] and depth < _DEEPEST


@subroutine
def _settles_exactly(rough: Rough, region: Region) -> bool:
    """Measure a region of at most `LEAF_MOST` boxes by inclusion-exclusion, unless too many digits cancel."""
    objectives = rough.objectives
    lower = advance(rough.sums, SUMS)
    upper = advance(lower, objectives)
    table = advance(upper, objectives)
    for k in range(objectives):
        lower[k] = region.lower[k]
        upper[k] = region.upper[k]
        store(table, k * LANES, as_float64(load(region.corners, k * region.stride, WIDTH)))
    spend(rough.counters, 24 * objectives)
    whole, covered = leaf_volumes(table, lower, upper, objectives, (1 << region.size) - 1)
    if region.size and _CANCELLED * objectives * whole > rough.sums[GRAIN]:
        return False
    left = whole - covered
    _settle(rough, region, left, left, _error_of(objectives, left) + _CANCELLED * objectives * whole)
    return True


@subroutine
def _split(rough: Rough, region: Region, depth: int, floats: Pointer[float], order: Pointer[int]) -> None:
    """Add the bounds of what is left of a region beside its pivot. `floats` and `order` are free memory."""
    if region.size <= LEAF_MOST and _settles_exactly(rough, region):
        return
    objectives = rough.objectives
    volumes = floats
    wholes = advance(volumes, objectives * region.stride)
    lows = advance(wholes, whole_vectors(objectives))
    highs = advance(lows, whole_vectors(objectives))
    room, floats = region_at(advance(highs, whole_vectors(objectives)), region.size, objectives)
    ints = advance(order, whole_vectors(objectives))
    spend(rough.counters, 4 * objectives * (region.size + 12))
    pivot = choose_pivot(objectives, region, wholes)
    cuts = order_cuts(objectives, region, pivot, wholes, order, ints)
    measure_wholes(objectives, region, pivot, order, wholes)
    measure_parts(objectives, region, pivot, order, cuts, volumes)
    for start in range(0, objectives, WIDTH):
        store(room.lower, start, load(region.lower, start, WIDTH))
        store(room.upper, start, load(region.upper, start, WIDTH))
    # Ahead of the branches below, so that a wrong guess at one does not hold this up.
    for cut in range(cuts):
        lows[cut], highs[cut] = bounds_of(region.size, advance(volumes, cut * region.stride), wholes[cut])
    for cut in range(cuts):
        k = order[cut]
        edge = region.corners[k * region.stride + pivot]
        room.upper[k] = edge
        error = _error_of(objectives, wholes[cut])
        if _is_open(rough, highs[cut] - lows[cut] + error, depth):
            part = pack(objectives, region, advance(volumes, cut * region.stride), room)
            _split(rough, part, depth + 1, floats, ints)
        else:
            _settle(rough, room, lows[cut], highs[cut], error)
        room.upper[k] = region.upper[k]
        room.lower[k] = edge


@subroutine
def bound_uncovered(rough: Rough, cube: Region, floats: Pointer[float], ints: Pointer[int]) -> tuple[float, float]:
    """Both bounds on what is uncovered of the cube. Only its `corners` need be filled, and its boxes may be empty."""
    objectives = rough.objectives
    volumes = floats
    room, floats = region_at(advance(volumes, cube.stride), cube.size, objectives)
    for k in range(objectives):
        cube.upper[k] = ONE
        room.lower[k] = ZERO
        room.upper[k] = ONE
    for start in range(0, cube.size, WIDTH):
        found = splat(ONE, WIDTH)
        for k in range(objectives):
            found = found * sides_of(cube, k, start)
        store(volumes, start, found)
    for item in range(LOW, SUMS):
        rough.sums[item] = 0.0
    low, high = bounds_of(cube.size, volumes, ONE)
    error = _error_of(objectives, ONE)
    if _is_open(rough, high - low + error, 0):
        _split(rough, pack(objectives, cube, volumes, room), 1, floats, ints)
    else:
        _settle(rough, room, low, high, error)
    error = rough.sums[ERROR] + 2 * ROUNDOFF * cube.size * rough.sums[LOW] + FINEST_GRAIN
    return max(rough.sums[LOW] - error, 0.0), rough.sums[HIGH] + error
