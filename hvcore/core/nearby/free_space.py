"""The free space in any number of objectives as disjoint boxes, in batches, so that their number needs no memory.

The boxes are those of `corner_boxes`, one for each local upper bound, and no division has fewer. Here the corners are
followed depth first: each looks ahead for the first point below it, which ends its box and leaves the next corners.
A box's ends are *levels*: 0 is minus infinity, then come the points' values in ascending order, and last is `ref`.
"""

from collections.abc import Iterator

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.nearby.corner_boxes import remains
from hvcore.core.primitives.ranking import auto_ranks
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import lowest_bit, pointer
from hvcore.core.runtime.simd import bits, load

LOWER, UPPER = range(2)

_LANES = 16
_BATCH = 1 << 18


@kernel
def _ranked(points: Floats, ref: Floats) -> tuple[Floats, Ranks]:
    """The value of each [objective, level], and the level of each [objective, point].

    The points are a stand-in for each side of `ref`, those given by their last objective, and a lid that covers all.
    """
    size, objectives = points.shape
    sides = objectives - 1
    values = np.empty((objectives, size + 2))
    columns = np.zeros((objectives, sides + size + _LANES), np.int32)
    numbers = np.empty(size, np.int64)
    for k in range(sides, -1, -1):
        values[k, 0] = -np.inf
        values[k, size + 1] = ref[k]
        columns[k, k if k < sides else sides + size] = size + 1
        level = 0
        for place, row in enumerate(order_by(points, k)):
            if k == sides:
                numbers[row] = sides + place
            values[k, place + 1] = points[row, k]
            if values[k, place] < points[row, k]:
                level = place + 1
            columns[k, numbers[row]] = level
    return values, columns


@inlined
def _first_below(columns: Ranks, heights: Ranks, start: int) -> int:
    """The first point from `start` on that is below a corner. The lid is below all."""
    while True:
        below = (1 << _LANES) - 1
        for side in range(len(heights)):
            below &= bits(load(pointer(columns), side * columns.shape[1] + start, _LANES) < heights[side])
        if below:
            return start + lowest_bit(below)
        start += _LANES


@kernel
def _fill_batch(columns: Ranks, rests: Ints, corners: int, boxes: Ranks, counters: Ints) -> tuple[int, int]:
    """Work off a stack of corners, each the points that it `rests` on. Returns how many are left, and of `boxes`."""
    sides = rests.shape[1]
    lid = columns.shape[1] - _LANES
    levels = columns.T
    heights = np.empty(sides, np.int32)
    count = 0
    while corners and count < len(boxes):
        corner = corners - 1
        start = 0
        for side in range(sides):
            heights[side] = columns[side, rests[corner, side]]
            start = max(start, rests[corner, side] + 1)
        point = _first_below(columns, heights, start)
        has_volume = True
        for k in range(sides + 1):
            lower = 0
            for side in range(k):
                lower = max(lower, columns[k, rests[corner, side]])
            boxes[count, k, LOWER] = lower
            boxes[count, k, UPPER] = heights[k] if k < sides else columns[k, point]
            has_volume &= lower < boxes[count, k, UPPER]
        count += has_volume
        for side in range(sides if point < lid else 0):
            if remains(levels, rests, corner, point, side):
                for other in range(sides):
                    rests[corners, other] = point if other == side else rests[corner, other]
                corners += 1
        corners -= 1
        for side in range(sides):
            rests[corner, side] = rests[corners, side]
        spend(pointer(counters), sides * (2 * sides + (point - start) // 8) + 32)
    return corners, count


def _batches(columns: Ranks, counters: Ints) -> Iterator[Ranks]:
    objectives, points = columns.shape
    rests = np.empty((objectives * points, objectives - 1), np.int64)
    rests[0] = range(objectives - 1)
    boxes = np.empty((_BATCH, objectives, 2), np.int32)
    corners = 1
    while corners:
        corners, count = _fill_batch(columns, rests, corners, boxes, counters)
        yield boxes[:count]


def free_space(points: Floats, ref: Floats, counters: Ints) -> tuple[Floats, Iterator[Ranks]]:
    """The value of each [objective, level], and batches of levels as [box, objective, end]. Each overwrites the last.

    The points lie strictly below `ref`, and there may be none.
    """
    if len(points):
        points = points[auto_ranks(points, 1, counters) == 0]
    values, columns = _ranked(points, ref)
    return values, _batches(columns, counters)
