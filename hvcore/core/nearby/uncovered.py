"""What some points leave uncovered of a box in three objectives, as disjoint boxes that stand on its floor.

The sweep ascends the third objective. The area that a point is the first to cover has been free from the floor up to
that point. So the volume is a sum of positive terms, in O(n log n), and n points give at most 2 n + 1 boxes.
"""

from typing import NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives import ordered_set
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer, advance, count_bits, pointer
from hvcore.core.runtime.simd import Vector, bits, load, minimum, where

Triple: TypeAlias = tuple[float, float, float]
Walls: TypeAlias = tuple[Vector, Vector, Vector]

# The slots of a box: its ends in the first objective, those in the second, and its upper end in the third.
LEFT, RIGHT, FRONT, BACK, TOP, BOX = range(6)

_FEW = 16  # so many values are ranked in one vector


class Sweep(NamedTuple):
    """A sweep's memory. The caller lists the points in `x`, `y` and `z`, and finds the result in `boxes`."""

    x: Pointer[float]
    y: Pointer[float]
    z: Pointer[float]
    boxes: Pointer[float]
    floats: Pointer[float]
    ints: Pointer[int]


@inlined
def value_in_three(points: Floats, row: int, objective: int) -> float:
    """A point's value in one of three objectives, which is 0 in those that it lacks."""
    return points[row, objective] if objective < points.shape[1] else 0.0


@inlined
def ref_in_three(ref: Floats) -> Triple:
    """The reference point in three objectives, with 1 in those that it lacks."""
    return ref[0], ref[1] if len(ref) > 1 else 1.0, ref[2] if len(ref) > 2 else 1.0


@inlined
def side_between(low: Vector, high: Vector) -> Vector:
    """In each lane the length from `low` to `high`, or 0 if there is none."""
    return where(low < high, high - low, 0.0)


@inlined
def nearer_walls(walls: Walls, corner: Triple, x: Vector, y: Vector, z: Vector) -> Walls:
    """Where the corner's box ends in each objective, lane by lane, once these points have been seen."""
    as_good_in_x = x <= corner[0]
    as_good_in_y = y <= corner[1]
    as_good_in_z = z <= corner[2]
    return (
        minimum(where(as_good_in_y & as_good_in_z, x, np.inf), walls[0]),
        minimum(where(as_good_in_x & as_good_in_z, y, np.inf), walls[1]),
        minimum(where(as_good_in_x & as_good_in_y, z, np.inf), walls[2]),
    )


@subroutine
def make_sweep(size: int) -> tuple[Sweep, object]:
    """Room for so many points, and the arrays to keep alive."""
    room = size + _FEW
    floats = np.empty((3 + 2 * BOX + 2 + SORT_SCRATCH) * room)
    ints = np.empty((3 + SORT_SCRATCH) * room + ordered_set.words_needed(room), np.int64)
    x = pointer(floats)
    boxes = advance(x, 3 * room)
    scratch = advance(boxes, 2 * BOX * room)
    return Sweep(x, advance(x, room), advance(x, 2 * room), boxes, scratch, pointer(ints)), (floats, ints)


@inlined
def _sort(values: Pointer[float], count: int, order: Pointer[int], floats: Pointer[float], ints: Pointer[int]) -> None:
    """Sort the listed points.

    Most lists are short. Counting the lesser values then beats a sort, whose branches cannot be foreseen.
    """
    if count > _FEW:
        sort_indices(values, 1, count, order, floats, ints)
        return
    keys = load(values, 0, _FEW)
    for i in range(count):
        lesser = bits(keys < values[i]) & ~(-1 << count)
        equal_before = bits(keys == values[i]) & ~(-1 << i)
        order[count_bits(lesser | equal_before)] = i


@subroutine
def uncovered(sweep: Sweep, count: int, corner: Triple, upper: Triple) -> tuple[float, int]:
    """The free volume between `corner` and `upper`, and the number of its boxes. The points lie below `upper`."""
    # A place is a position by x. 0 and `end` are sentinels, and 1 is a lid that covers all that is left at the top.
    end = count + 2
    x = sweep.floats
    y = advance(x, end + 1)
    keys = advance(y, end + 1)
    places = sweep.ints
    following = advance(places, end + 1)
    order = advance(following, end + 1)
    spare = advance(order, end + 1)
    steps = advance(spare, SORT_SCRATCH * count)
    _sort(sweep.x, count, order, keys, spare)
    for i in range(count):
        places[order[i]] = i + 2
        x[i + 2] = max(sweep.x[order[i]], corner[0])
        y[i + 2] = max(sweep.y[order[i]], corner[1])
    y[0] = upper[1]
    x[1], y[1] = corner[0], corner[1]
    x[end], y[end] = upper[0], -np.inf
    following[0] = end
    ordered_set.clear(steps, end + 1)
    ordered_set.add(steps, 0)

    _sort(sweep.z, count, order, keys, spare)
    order[count] = count
    places[count] = 1
    sweep.z[count] = upper[2]
    total = 0.0
    boxes = 0
    for i in range(count + 1):
        place = places[order[i]]
        before = ordered_set.before(steps, place)
        if y[before] <= y[place]:
            continue
        top = max(sweep.z[order[i]], corner[2])
        left = x[place]
        back = y[before]
        step = following[before]
        while True:
            box = advance(sweep.boxes, boxes * BOX)
            box[LEFT], box[RIGHT] = left, x[step]
            box[FRONT], box[BACK] = y[place], back
            box[TOP] = top
            volume = (x[step] - left) * (back - y[place]) * (top - corner[2])
            total += volume
            boxes += volume > 0.0  # branch-free
            if y[step] < y[place]:
                break
            ordered_set.remove(steps, step)
            left = x[step]
            back = y[step]
            step = following[step]
        following[before] = place
        following[place] = step
        ordered_set.add(steps, place)
    return total, boxes
