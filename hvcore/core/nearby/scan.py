"""A point's exclusive volume among a plain list of others, in any number of objectives.

Two passes in vectors find the walls of its box and the few points that reach inside them. Only those are then swept,
or split around pivots. A list needs no preparation, so it suits sets that change, and a few questions.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.pivot import exclusive, make_cover
from hvcore.core.nearby.tree import WIDTH
from hvcore.core.nearby.uncovered import Sweep, make_sweep, nearer_walls, uncovered, value_in_three
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.simd import Vector, bits, least_lane, load, minimum, splat, where


class Scan(NamedTuple):
    """Points in columns, to be looked through.

    There are at least three objectives. A slot with NaN in the first is empty.
    """

    columns: Pointer[float]  # [objective * stride + slot]
    stride: int
    objectives: int
    ref: Pointer[float]
    corner: Pointer[float]  # the point in question
    upper: Pointer[float]  # the walls of its box
    inside: Pointer[int]
    sweep: Sweep


def many_or_none(objectives: int) -> int | None:
    """The kernels' argument `many`. With None, numba compiles them for three objectives and without the pivots."""
    return objectives if objectives > 3 else None


@inlined
def objectives_of(many: int | None) -> int:
    """The number of objectives, as a constant if there are three, which unrolls the loops."""
    return 3 if many is None else many


@subroutine
def make_scan(size: int, ref: Floats, further_columns: int) -> tuple[Scan, object]:
    """A scan of empty slots, with further columns for the caller after the objectives, and the arrays to keep alive."""
    objectives = max(len(ref), 3)
    stride = (size // WIDTH + 1) * WIDTH
    table = (objectives + further_columns) * stride
    floats = np.zeros(table + 3 * objectives)
    inside = np.empty(stride, np.int64)
    for slot in range(stride):
        floats[slot] = np.nan
    for k in range(objectives):
        floats[table + k] = ref[k] if k < len(ref) else 1.0
    sweep, sweep_memory = make_sweep(size)
    own_ref = advance(pointer(floats), table)
    corner = advance(own_ref, objectives)
    upper = advance(corner, objectives)
    scan = Scan(pointer(floats), stride, objectives, own_ref, corner, upper, pointer(inside), sweep)
    return scan, (floats, inside, sweep_memory)


@inlined
def column_at(scan: Scan, column: int, start: int) -> Vector:
    """A column's values in the slots from `start` on."""
    return load(scan.columns, column * scan.stride + start, WIDTH)


@inlined
def enter(scan: Scan, slot: int, points: Floats, row: int) -> None:
    """Put a point in a slot."""
    for k in range(scan.objectives):
        scan.columns[k * scan.stride + slot] = value_in_three(points, row, k)


@inlined
def ask_about(scan: Scan, points: Floats, row: int) -> None:
    """Make a point the one in question."""
    for k in range(scan.objectives):
        scan.corner[k] = value_in_three(points, row, k)


@inlined
def _find_three_walls(scan: Scan, count: int) -> bool:
    """Find where the box ends in each of three objectives, in one pass."""
    corner = (scan.corner[0], scan.corner[1], scan.corner[2])
    walls = (splat(scan.ref[0], WIDTH), splat(scan.ref[1], WIDTH), splat(scan.ref[2], WIDTH))
    for start in range(0, count, WIDTH):
        x, y, z = column_at(scan, 0, start), column_at(scan, 1, start), column_at(scan, 2, start)
        walls = nearer_walls(walls, corner, x, y, z)
    scan.upper[0] = least_lane(walls[0])
    scan.upper[1] = least_lane(walls[1])
    scan.upper[2] = least_lane(walls[2])
    return scan.upper[0] > scan.corner[0]


@subroutine
def find_walls(scan: Scan, count: int, many: int | None) -> bool:
    """Set `upper` from the first `count` slots, and tell whether any of the box is left."""
    if many is None:
        return _find_three_walls(scan, count)
    objectives = objectives_of(many)
    for k in range(objectives):
        nearest = splat(scan.ref[k], WIDTH)
        for start in range(0, count, WIDTH):
            walls = column_at(scan, k, start)
            for other in range(objectives):
                if other != k:
                    walls = where(column_at(scan, other, start) <= scan.corner[other], walls, np.inf)
            nearest = minimum(walls, nearest)
        scan.upper[k] = least_lane(nearest)
        if scan.upper[k] <= scan.corner[k]:
            return False
    return True


@inlined
def _list_inside(scan: Scan, count: int, objectives: int, counters: Ints) -> int:
    found = 0
    for start in range(0, count, WIDTH):
        below = column_at(scan, 0, start) < scan.upper[0]
        for k in range(1, objectives):
            below &= column_at(scan, k, start) < scan.upper[k]
        lanes = bits(below)
        while lanes:
            scan.inside[found] = start + lowest_bit(lanes)
            found += 1
            lanes &= lanes - 1
    counters[WORK] += 1
    spend(pointer(counters), objectives * objectives * count // 4 + 32 * found + 64)
    return found


@subroutine
def _by_pivots(scan: Scan, found: int, counters: Ints) -> float:
    points = np.empty((found + 1, scan.objectives))
    upper = np.empty(scan.objectives)
    for k in range(scan.objectives):
        upper[k] = scan.upper[k]
        points[found, k] = scan.corner[k]
        for i in range(found):
            points[i, k] = scan.columns[k * scan.stride + scan.inside[i]]
    cover, stack, memory = make_cover(points, upper, counters, full=True)
    volume = exclusive(cover, stack, found, found)
    keep_alive(memory)
    return volume


@subroutine
def boxes_within_walls(scan: Scan, count: int, counters: Ints) -> tuple[float, int]:
    """`volume_within_walls` in three objectives, and the number of its boxes, which are left in the sweep."""
    found = _list_inside(scan, count, 3, counters)
    sweep = scan.sweep
    for i in range(found):
        values = advance(scan.columns, scan.inside[i])
        sweep.x[i], sweep.y[i], sweep.z[i] = values[0], values[scan.stride], values[2 * scan.stride]
    corner = (scan.corner[0], scan.corner[1], scan.corner[2])
    return uncovered(sweep, found, corner, (scan.upper[0], scan.upper[1], scan.upper[2]))


@inlined
def volume_within_walls(scan: Scan, count: int, many: int | None, counters: Ints) -> float:
    """What the first `count` slots leave free of the box that `find_walls` has given."""
    if many is not None:
        return _by_pivots(scan, _list_inside(scan, count, many, counters), counters)
    volume, _ = boxes_within_walls(scan, count, counters)
    return volume
