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

# The columns of a step of the staircase.
_Y = 0
_Z = 1


@inlined
def _area(steps: Floats, count: int, y: float, z: float, right: float, top: float) -> float:
    area = 0.0
    for i in range(count):
        if steps[i, _Y] < right and steps[i, _Z] < top:
            area += (steps[i, _Y] - y) * (top - z)
            y = steps[i, _Y]
            top = steps[i, _Z]
    return area + (right - y) * (top - z)


@kernel
def in_three_objectives(points: Floats, ref: Floats) -> Floats:
    """The points and then the reference point. A missing objective is 0 for the points, and 1 for the reference."""
    solid = np.zeros((len(points) + 1, MOST_OBJECTIVES))
    for k in range(MOST_OBJECTIVES):
        solid[-1, k] = 1.0
    for k in range(len(ref)):
        solid[-1, k] = ref[k]
        for i in range(len(points)):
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
        other_y = solid[other, 1]
        other_z = solid[other, 2]
        if other_y >= right or other_z >= top:
            continue
        if solid[other, 0] > level:
            volume += (solid[other, 0] - level) * _area(steps, count, y, z, right, top)
            level = solid[other, 0]
        spend(pointer(counters), 4 * count)
        if other_y <= y and other_z <= z:
            return float(volume)
        if other_y <= y:
            top = other_z
        elif other_z <= z:
            right = other_y
        else:
            place = count
            count += 1
            while place > 0 and steps[place - 1, _Y] > other_y:
                steps[place, _Y] = steps[place - 1, _Y]
                steps[place, _Z] = steps[place - 1, _Z]
                place -= 1
            steps[place, _Y] = other_y
            steps[place, _Z] = other_z
    return float(volume + (far - level) * _area(steps, count, y, z, right, top))


def check_objectives(name: str, objectives: int) -> None:
    """Refuse more than three objectives, for which the method has no form."""
    if objectives > MOST_OBJECTIVES:
        raise ValueError(f"{name} takes at most {MOST_OBJECTIVES} objectives, not {objectives}")


def contributions(points: Floats, ref: Floats, meter: Meter) -> Floats:
    """The contribution of each point."""
    check_objectives("slicing", len(ref))
    solid = in_three_objectives(points, ref)
    order = order_by(points, 0)
    alive = np.ones(len(points), np.bool_)
    return np.array([exclusive_by_slices(solid, order, alive, point, meter.counters) for point in range(len(points))])
