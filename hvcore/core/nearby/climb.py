"""A point's exclusive volume among those of a tree, in three objectives.

A point that is worse than it in only one objective is a *wall*: beyond that, all of its box is covered. The search
climbs from the point's own slot, so it meets near walls first, and they spare it most of the tree. On a degenerate
front there are too few walls. A long search therefore also uses *screens*: points that are worse in two objectives,
and hide all that is worse still in both.
"""

import numpy as np

from hvcore.core.nearby.tree import WIDTH, Tree, items_of, lanes_below, point_at, vector_of
from hvcore.core.nearby.uncovered import Sweep, Triple, nearer_walls, uncovered
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, advance, lowest_bit
from hvcore.core.runtime.simd import bits, least_lane, splat

_LEAVES_IN_A_WORD = 64 // WIDTH
_LONG_SEARCH = 24  # points
_NO_SCREEN = (np.inf, np.inf)


@inlined
def _walled(upper: Triple, corner: Triple, other: Triple) -> Triple:
    """The box's upper end, once this other point has been seen."""
    x, y, z = other
    as_good_in_x = x <= corner[0]
    as_good_in_y = y <= corner[1]
    as_good_in_z = z <= corner[2]
    return (
        min(upper[0], x) if as_good_in_y & as_good_in_z else upper[0],
        min(upper[1], y) if as_good_in_x & as_good_in_z else upper[1],
        min(upper[2], z) if as_good_in_x & as_good_in_y else upper[2],
    )


@inlined
def _keep_below(sweep: Sweep, count: int, upper: Triple) -> int:
    kept = 0
    for i in range(count):
        x, y, z = sweep.x[i], sweep.y[i], sweep.z[i]
        sweep.x[kept], sweep.y[kept], sweep.z[kept] = x, y, z
        kept += (x < upper[0]) & (y < upper[1]) & (z < upper[2])  # branch-free
    return kept


@subroutine
def _screen(
    level: Pointer[float], first: Pointer[float], second: Pointer[float], count: int, corner: Triple
) -> tuple[float, float]:
    """Of the points whose `level` is as good as the corner's, the other two values of the nearest."""
    screen = _NO_SCREEN
    least = np.inf
    for i in range(count):
        area = (first[i] - corner[1]) * (second[i] - corner[2])
        if level[i] <= corner[0] and first[i] > corner[1] and second[i] > corner[2] and area < least:
            least = area
            screen = (first[i], second[i])
    return screen


@inlined
def _lanes_before(tree: Tree, vector: int, first: int, second: int, screen: tuple[float, float]) -> int:
    return bits((vector_of(tree, first, vector) < screen[0]) | (vector_of(tree, second, vector) < screen[1]))


@inlined
def _climb(
    present: Tree, slot: int, corner: Triple, ref: Triple, sweep: Sweep, counters: Pointer[int]
) -> tuple[int, Triple]:
    """List in the sweep the other points that reach inside the walls. Returns their number, and the walls."""
    upper = ref
    count = 0
    waiting = 0
    effort = 64
    own = WIDTH * present.first_leaf + slot  # the node that the climb has reached
    vector = own // WIDTH
    lanes = lanes_below(present, vector, upper) & ~(1 << own % WIDTH)
    x, y, z = corner
    x_screen = y_screen = z_screen = _NO_SCREEN
    renewal = _LONG_SEARCH
    while upper[0] > corner[0]:
        effort += 16
        if count >= renewal:
            renewal *= 2
            x_screen = _screen(sweep.x, sweep.y, sweep.z, count, (x, y, z))
            y_screen = _screen(sweep.y, sweep.x, sweep.z, count, (y, x, z))
            z_screen = _screen(sweep.z, sweep.x, sweep.y, count, (z, x, y))
        if count >= _LONG_SEARCH:
            lanes &= _lanes_before(present, vector, 1, 2, x_screen)
            lanes &= _lanes_before(present, vector, 0, 2, y_screen)
            lanes &= _lanes_before(present, vector, 0, 1, z_screen)
        if vector < present.first_leaf:
            while lanes:
                present.found[waiting] = WIDTH * vector + lowest_bit(lanes) + 1
                waiting += 1
                lanes &= lanes - 1
        while lanes:
            other = point_at(present, WIDTH * (vector - present.first_leaf) + lowest_bit(lanes))
            sweep.x[count], sweep.y[count], sweep.z[count] = other
            count += 1
            upper = _walled(upper, corner, other)
            lanes &= lanes - 1
        if waiting:
            waiting -= 1
            vector = present.found[waiting]
            lanes = lanes_below(present, vector, upper)
        elif own >= WIDTH:
            own = own // WIDTH - 1
            vector = own // WIDTH
            lanes = lanes_below(present, vector, upper) & ~(1 << own % WIDTH)
        else:
            break
    spend(counters, effort + 32 * count)
    return _keep_below(sweep, count, upper), upper


@inlined
def _look_at_all(
    present: Tree, slot: int, corner: Triple, ref: Triple, sweep: Sweep, counters: Pointer[int]
) -> tuple[int, Triple]:
    """List the points inside the walls by two passes over the leaves, which mispredict fewer branches than a climb."""
    end = present.stride // WIDTH
    own_x = advance(items_of(present, 0), slot)
    hidden = own_x[0]
    own_x[0] = np.inf
    walls = (splat(ref[0], WIDTH), splat(ref[1], WIDTH), splat(ref[2], WIDTH))
    for leaf in range(present.first_leaf, end):
        x, y, z = vector_of(present, 0, leaf), vector_of(present, 1, leaf), vector_of(present, 2, leaf)
        walls = nearer_walls(walls, corner, x, y, z)
    upper = (least_lane(walls[0]), least_lane(walls[1]), least_lane(walls[2]))
    count = 0
    for first in range(present.first_leaf, end, _LEAVES_IN_A_WORD):
        inside = 0
        for leaf in range(first, min(first + _LEAVES_IN_A_WORD, end)):
            inside |= lanes_below(present, leaf, upper) << WIDTH * (leaf - first)
        while inside:
            other = WIDTH * (first - present.first_leaf) + lowest_bit(inside)
            sweep.x[count], sweep.y[count], sweep.z[count] = point_at(present, other)
            count += 1
            inside &= inside - 1
    own_x[0] = hidden
    spend(counters, 64 + present.stride + 32 * count)
    return count, upper


@subroutine
def exclusive_at(
    present: Tree, slot: int, corner: Triple, ref: Triple, sweep: Sweep, climbs: bool, counters: Pointer[int]
) -> tuple[float, int, Triple]:
    """What `corner` dominates and no point of another slot does: its volume, its number of boxes and its upper end.

    Unless it `climbs`, it looks at every slot. That is faster in a small tree that is full.
    """
    counters[WORK] += 1
    if climbs:
        count, upper = _climb(present, slot, corner, ref, sweep, counters)
    else:
        count, upper = _look_at_all(present, slot, corner, ref, sweep, counters)
    if upper[0] <= corner[0]:  # another point covers all of it
        return 0.0, 0, upper
    volume, boxes = uncovered(sweep, count, corner, upper)
    return volume, boxes, upper
