"""The free space in four or five objectives as disjoint boxes, and what candidates would cover of them.

The sweep is that of `hvcore.core.exact.corners`, where only the volume is kept. Here each corner leaves a box, which
reaches in the last objective from the point that made the corner to the one that removed it.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.nearby.uncovered import side_between
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import advance, claim, keep_alive, pointer
from hvcore.core.runtime.simd import lane, load, maximum, splat

_LANES = 8
_LOWER, _UPPER = range(2)
# Usual fronts give about 8 boxes a point in four objectives, and 40 in five. Some shapes give quadratically many.
_BOXES_EACH = 64


@inlined
def _numbered(points: Floats, ref: Floats) -> Floats:
    """A stand-in for each side of the reference point, the points in the sweep's order, and a lid that covers all."""
    size, objectives = points.shape
    sides = objectives - 1
    values = np.full((sides + size + 1, objectives), -np.inf)
    for side in range(sides):
        values[side, side] = ref[side]
    for place, row in enumerate(order_by(points, sides)):
        for k in range(objectives):
            values[sides + place, k] = points[row, k]
    values[-1, sides] = ref[sides]
    return values


@inlined
def _write_box(boxes: Floats, box: int, values: Floats, rests: Ints, corner: int, remover: int) -> None:
    """Write a corner's box. Each side starts at the greatest value of the points on which the earlier sides rest."""
    sides = rests.shape[1]
    for k in range(sides + 1):
        lower = -np.inf
        for side in range(k):
            lower = max(lower, values[rests[corner, side], k])
        boxes[box // _LANES, k, _LOWER, box % _LANES] = lower
        boxes[box // _LANES, k, _UPPER, box % _LANES] = values[rests[corner, k] if k < sides else remover, k]


@inlined
def remains(values: Floats | Ranks, rests: Ints, corner: int, point: int, side: int) -> bool:
    """Whether the corner still rests on its other points when this side is lowered to `point`."""
    stays = True
    for other in range(rests.shape[1]):
        stays &= (other == side) | (values[rests[corner, other], side] <= values[point, side])
    return stays


@inlined
def _copy_corner(rests: Ints, heights: Floats, source: int, target: int) -> None:
    for side in range(rests.shape[1]):
        rests[target, side] = rests[source, side]
        heights[target, side] = heights[source, side]


@kernel
def cut_free_space(points: Floats, ref: Floats) -> Floats:
    """The boxes as [block, objective, end, lane], by ascending top. There are no blocks if the boxes are too many."""
    size, objectives = points.shape
    sides = objectives - 1
    values = _numbered(points, ref)
    lid = len(values) - 1
    room = _BOXES_EACH * (size + 1)
    boxes = np.empty((room // _LANES + 1, objectives, 2, _LANES))
    rests = np.empty((room, sides), np.int64)
    heights = np.empty((room, sides))
    for side in range(sides):
        rests[0, side] = side
        heights[0, side] = ref[side]
    corners = 1
    count = 0
    for point in range(sides, lid + 1):
        # It goes backwards, so the corner that fills a gap is new or has been looked at.
        for corner in range(corners - 1, -1, -1):
            above = True
            for side in range(sides):
                above &= values[point, side] < heights[corner, side]
            if not above:
                continue
            if count + corners + sides > room:
                return boxes[:0]
            _write_box(boxes, count, values, rests, corner, point)
            count += 1
            for side in range(sides):
                if point < lid and remains(values, rests, corner, point, side):
                    _copy_corner(rests, heights, corner, corners)
                    rests[corners, side] = point
                    heights[corners, side] = values[point, side]
                    corners += 1
            corners -= 1
            _copy_corner(rests, heights, corners, corner)
    for k in range(objectives):
        for spare in range(count % _LANES, _LANES):
            boxes[count // _LANES, k, _LOWER, spare] = ref[k]
            boxes[count // _LANES, k, _UPPER, spare] = ref[k]
    return boxes[: count // _LANES + 1]


@kernel
def fill_by_boxes(boxes: Floats, candidates: Floats, claimed: Ints, result: Floats, counters: Ints) -> None:
    """Write to `result` the gains that no other thread has `claimed`."""
    size, objectives = candidates.shape
    last = objectives - 1
    for row in range(size):
        if not claim(advance(pointer(claimed), row), np.int64(counters.ctypes.data)):
            continue
        sums = splat(0.0, _LANES)
        block = len(boxes) - 1
        while block >= 0 and boxes[block, last, _UPPER, _LANES - 1] > candidates[row, last]:
            volumes = splat(1.0, _LANES)
            for k in range(objectives):
                ends = advance(pointer(boxes), (block * objectives + k) * 2 * _LANES)
                lower = maximum(load(ends, _LOWER * _LANES, _LANES), splat(candidates[row, k], _LANES))
                volumes = volumes * side_between(lower, load(ends, _UPPER * _LANES, _LANES))
            sums += volumes
            block -= 1
        total = 0.0
        for i in range(_LANES):
            total += lane(sums, i)
        result[row] = total
        spend(pointer(counters), 4 * len(boxes) + 16)
    keep_alive(boxes)
