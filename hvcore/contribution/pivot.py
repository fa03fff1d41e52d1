"""Contributions by pivot splitting: the volume of a point's box that the others leave uncovered.

That volume is summed directly, never as a difference of two hypervolumes, so a contribution
keeps its relative accuracy however far away the reference point is.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.base.jit import inlined, kernel, subroutine
from hvcore.base.meter import spend
from hvcore.base.native import Pointer, advance, claim, keep_alive, lowest_bit, pointer
from hvcore.base.simd import bits, load
from hvcore.base.sorting import order_by
from hvcore.exact.pivot.columns import first_lanes
from hvcore.exact.pivot.leaf import LANES
from hvcore.exact.pivot.regions import entry_length, push_region, visit_region, with_room
from hvcore.exact.pivot.workspace import Workspace, make_workspace


@inlined
def _others(size: int, start: int, point: int) -> int:
    """The lanes, of the vector that begins at `start`, which hold a point other than `point`."""
    return first_lanes(size - start) & ~(1 << (point - start) if start <= point < start + LANES else 0)


@subroutine
def _bound_contribution(space: Workspace, size: int, point: int, bounds: Pointer[int]) -> bool:
    """Find the ranks of a box around the point's exclusive region, or tell that it has none.

    A point that is worse in just one objective covers all of the box beyond it there.
    """
    objectives = space.objectives
    for k in range(objectives):
        bounds[k], bounds[objectives + k] = space.ranks[k * space.stride + point], size
    spend(space.block.counters, objectives * size // 4 + 32)
    for start in range(0, size, LANES):
        once = twice = 0
        for k in range(objectives):
            worse = ~bits(load(space.ranks, k * space.stride + start, LANES) <= bounds[k])
            twice |= once & worse
            once |= worse
        others = _others(size, start, point)
        if others & ~once:
            return False
        slabs = others & ~twice
        while slabs:
            other = start + lowest_bit(slabs)
            slabs &= slabs - 1
            for k in range(objectives):
                rank = space.ranks[k * space.stride + other]
                if bounds[k] < rank < bounds[objectives + k]:
                    bounds[objectives + k] = rank
    return True


@subroutine
def _contribution(space: Workspace, size: int, point: int, stack: Ranks, enough: float) -> float:
    """The point's contribution, or a lower bound on it as soon as that exceeds `enough`."""
    objectives, bounds = space.objectives, space.scratch
    if not _bound_contribution(space, size, point, bounds):
        return 0.0
    count = 0
    for start in range(0, size, LANES):
        inside = _others(size, start, point)
        for k in range(objectives):
            inside &= bits(load(space.ranks, k * space.stride + start, LANES) < bounds[objectives + k])
        while inside:
            stack[count] = start + lowest_bit(inside)
            inside &= inside - 1
            count += 1
    top = push_region(pointer(stack), 0, count, bounds, objectives, 0)
    total = 0.0
    while top > 0 and not total > enough:
        stack = with_room(stack, top, objectives)
        volume, top = visit_region(space, pointer(stack), top, True)
        total += volume
    keep_alive(stack)
    return total


@kernel
def fill_contributions(points: Floats, ref: Floats, claimed: Ints, result: Floats, counters: Ints) -> None:
    """Write to `result` the contributions that no other thread has `claimed`."""
    size, objectives = points.shape
    space, memory = make_workspace(points, ref, pointer(counters))
    stack = np.empty(2 * objectives * entry_length(size, objectives), np.int32)
    for point in range(size):
        if claim(advance(pointer(claimed), point), np.int64(counters.ctypes.data)):
            result[point] = _contribution(space, size, point, stack, np.inf)
    keep_alive(memory)


@kernel
def pivot_least(points: Floats, ref: Floats, counters: Ints) -> tuple[int, float]:
    """The first point with the least contribution, and that contribution.

    Points with small bounding boxes go first, and each is given up once it exceeds the best.
    """
    size, objectives = points.shape
    space, memory = make_workspace(points, ref, pointer(counters))
    boxes = np.ones((size, 1))
    for point in range(size):
        if not _bound_contribution(space, size, point, space.scratch):
            boxes[point, 0] = 0.0
            continue
        for k in range(objectives):
            values = advance(space.values, k * space.stride)
            boxes[point, 0] *= values[space.scratch[objectives + k]] - values[space.scratch[k]]
        if np.isnan(boxes[point, 0]):  # it underflowed and then met an infinite side
            boxes[point, 0] = np.inf

    stack = np.empty(2 * objectives * entry_length(size, objectives), np.int32)
    best, least = size, np.inf
    for point in order_by(boxes, 0):
        if least > 0.0 or point < best:
            volume = _contribution(space, size, point, stack, least)
            if volume < least or (volume == least and point < best):
                best, least = point, volume
    keep_alive(memory)
    return min(best, size - 1), least
