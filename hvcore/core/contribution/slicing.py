"""HvEA's exclusive volumes in three objectives (Li, Zheng, Li, Zhou and Lv, Algorithms 2 to 4).

A point's box is sliced in the first objective at each later point that cuts into it. A slice is a
rectangle, up to a temporary reference point, less a staircase. One point costs O(n^2) at worst.

Departures. The slices are added up, where the listings overwrite them. The paper's four cases are one
loop, and the area left of the rectangle is summed directly, which keeps its digits.
"""

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer

MOST_OBJECTIVES = 3


@inlined
def _area(steps: Floats, count: int, y: float, z: float, right: float, top: float) -> float:
    area = 0.0
    for i in range(count):
        if steps[i, 0] < right and steps[i, 1] < top:
            area = area + (steps[i, 0] - y) * (top - z)
            y = steps[i, 0]
            top = steps[i, 1]
    return area + (right - y) * (top - z)


@kernel
def in_three_objectives(points: Floats, ref: Floats) -> Floats:
    """The points and then the reference point. A missing objective is 0 for the points, and 1 for the reference."""
    solid = np.zeros((len(points) + 1, MOST_OBJECTIVES))
    for k in range(MOST_OBJECTIVES):
        solid[-1, k] = ref[k] if k < len(ref) else 1.0
        for i in range(len(points) if k < len(ref) else 0):
            solid[i, k] = points[i, k]
    return solid


@kernel
def exclusive_by_slices(solid: Floats, order: Ints, alive: Bools, point: int, counters: Ints) -> float:
    """One point's contribution among those alive. `order` has the points by their first objective."""
    level = solid[point, 0]
    y = solid[point, 1]
    z = solid[point, 2]
    far = solid[-1, 0]
    right = solid[-1, 1]
    top = solid[-1, 2]
    if level >= far or y >= right or z >= top:
        return 0.0
    steps = np.empty((len(order), 2))
    count = 0
    volume = 0.0
    spend(pointer(counters), 4 * len(order) + 64)
    for other in order:
        if other == point or not alive[other] or solid[other, 0] >= far:
            continue
        if solid[other, 1] >= right or solid[other, 2] >= top:
            continue
        if solid[other, 0] > level:
            volume = volume + (solid[other, 0] - level) * _area(steps, count, y, z, right, top)
            level = solid[other, 0]
        spend(pointer(counters), 4 * count)
        if solid[other, 1] <= y and solid[other, 2] <= z:
            return float(volume)
        if solid[other, 1] <= y:
            top = solid[other, 2]
        elif solid[other, 2] <= z:
            right = solid[other, 1]
        else:
            place = count
            count = count + 1
            while place > 0 and steps[place - 1, 0] > solid[other, 1]:
                steps[place, 0], steps[place, 1], place = steps[place - 1, 0], steps[place - 1, 1], place - 1
            steps[place, 0], steps[place, 1] = solid[other, 1], solid[other, 2]
    return float(volume + (far - level) * _area(steps, count, y, z, right, top))


def check_objectives(name: str, objectives: int) -> None:
    """The method has no form for more than three."""
    if objectives > MOST_OBJECTIVES:
        raise ValueError(f"{name} takes at most {MOST_OBJECTIVES} objectives, not {objectives}")


def contributions(points: Floats, ref: Floats, meter: Meter) -> Floats:
    """The contribution of each point."""
    check_objectives("slicing", len(ref))
    solid = in_three_objectives(points, ref)
    order = order_by(points, 0)
    alive = np.ones(len(points), np.bool_)
    return np.array([exclusive_by_slices(solid, order, alive, point, meter.counters) for point in range(len(points))])
