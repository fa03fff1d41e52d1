"""All contributions in up to three objectives, in O(n log n), dominated points included.

The sweep descends the third objective. In the plane, the area that exactly one point covers
lies between the front and the front of the remaining points. It is kept as vertical strips,
one for each point on either front, running from that point to the next such point. Whenever a
strip changes, the prism that it has swept so far goes to its owner. A contribution is thus a
sum of boxes whose sides are differences of input values, and nothing cancels.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives import ordered_set
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, keep_alive, pointer


class _Strips(NamedTuple):
    """The sweep's strips, indexed by a point's place: its position by x, from 1, between two sentinels."""

    x: Pointer[float]
    y: Pointer[float]
    top: Pointer[float]  # the strip's floor is its owner's y
    opened: Pointer[float]  # the depth at which it last changed
    volume: Pointer[float]
    owner: Pointer[int]
    following: Pointer[int]
    present: Pointer[int]


@inlined
def _close(strips: _Strips, place: int, depth: float) -> None:
    owner = strips.owner[place]
    width = strips.x[strips.following[place]] - strips.x[place]
    height = strips.top[place] - strips.y[owner]
    strips.volume[owner] += width * height * (depth - strips.opened[place])
    strips.opened[place] = depth


@inlined
def _remove_hidden(strips: _Strips, last: int, place: int, level: float, depth: float) -> int:
    """Link `last` past the second-front points from `place` on that are not below `level`."""
    while strips.owner[place] != place and strips.y[place] >= level:
        _close(strips, place, depth)
        ordered_set.remove(strips.present, place)
        place = strips.following[place]
    strips.following[last] = place
    return place


@inlined
def _insert(strips: _Strips, place: int, depth: float) -> None:
    level = strips.y[place]
    left = ordered_set.before(strips.present, place)
    if level >= strips.top[left]:
        return  # covered twice already
    _close(strips, left, depth)
    right = strips.following[left]
    floor = strips.y[strips.owner[left]]
    strips.following[left] = place
    strips.opened[place] = depth
    ordered_set.add(strips.present, place)
    if level >= floor:  # covered once: it joins the second front
        strips.owner[place] = strips.owner[left]
        strips.top[place] = level
        _remove_hidden(strips, place, right, level, depth)
        return

    strips.owner[place] = place
    strips.top[place] = floor
    right = _remove_hidden(strips, place, right, level, depth)
    while strips.y[right] >= level:  # the front points that it dominates fall to the second front
        _close(strips, right, depth)
        fallen = right
        right = _remove_hidden(strips, fallen, strips.following[fallen], level, depth)
        strips.owner[fallen] = place
        strips.top[fallen] = strips.y[fallen]
    if strips.following[right] >= 0:  # the next front point loses its area above the new one
        _close(strips, right, depth)
        strips.top[right] = level
        _remove_hidden(strips, right, strips.following[right], level, depth)


@subroutine
def _sweep_3d(points: Floats, ref: Floats, result: Floats, counters: Pointer[int]) -> None:
    size = len(points)
    floats = np.zeros((5, size + 2))
    ints = np.empty((3, size + 2), np.int64)
    present = np.empty(ordered_set.words_needed(size + 2), np.int64)
    strips = _Strips(
        x=pointer(floats[0]),
        y=pointer(floats[1]),
        top=pointer(floats[2]),
        opened=pointer(floats[3]),
        volume=pointer(floats[4]),
        owner=pointer(ints[0]),
        following=pointer(ints[1]),
        present=pointer(present),
    )
    places = pointer(ints[2])
    end = size + 1
    for i, row in enumerate(order_by(points, 0)):
        places[row] = i + 1
        strips.x[i + 1], strips.y[i + 1] = points[row, 0], points[row, 1]
    strips.y[0] = strips.top[0] = ref[1]
    strips.x[end], strips.y[end] = ref[0], -np.inf
    strips.owner[0] = 0
    strips.owner[end] = end
    strips.following[0] = end
    strips.following[end] = -1
    ordered_set.clear(strips.present, size + 2)
    ordered_set.add(strips.present, 0)

    for row in order_by(points, 2):
        _insert(strips, places[row], points[row, 2])
        spend(counters, 128)
    place = strips.following[0]
    while place != end:
        _close(strips, place, ref[2])
        place = strips.following[place]
    for row in range(size):
        result[row] = strips.volume[places[row]]
    keep_alive((floats, ints, present))


@subroutine
def _sweep_plane(points: Floats, ref: Floats, result: Floats) -> None:
    """Fill in the contributions in one or two objectives, where the strips are known in a single pass by x."""
    flat = points.shape[1] == 1
    floor = top = 1.0 if flat else ref[1]
    owner = -1
    edge = 0.0
    for row in order_by(points, 0):
        level = 0.0 if flat else points[row, 1]
        if level < top:
            if owner >= 0:
                result[owner] += (points[row, 0] - edge) * (top - floor)
            edge = points[row, 0]
            top = max(level, floor)
            if level < floor:
                owner = row
                floor = level
    if owner >= 0:
        result[owner] += (ref[0] - edge) * (top - floor)


@kernel
def sweep_contributions(points: Floats, ref: Floats, counters: Ints) -> Floats:
    """The contribution of each point, in one, two or three objectives."""
    result = np.zeros(len(points))
    counters[WORK] += len(points)
    if points.shape[1] == 3:
        _sweep_3d(points, ref, result, pointer(counters))
    else:
        _sweep_plane(points, ref, result)
        spend(pointer(counters), 32 * len(points))
    return result
