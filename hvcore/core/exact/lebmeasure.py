"""LebMeasure: Fleischer's algorithm, as While corrected it (thesis section 2.4.2).

The point on top of a stack has the largest box that it alone dominates lopped off, and is replaced
by spawns that dominate the rest of its volume. Each spawn carries the last objective in which
it may spawn again. The cost is O(n^m) boxes at worst, each O(n m), and the work count is the boxes.

Departure: one pass over the stack finds both the opposite corner and the dominated spawns.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import borrowing_kernel, inlined
from hvcore.core.runtime.meter import WORK, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer


@inlined
def _opposite_corner(
    stack: Pointer[float],
    size: int,
    objectives: int,
    point: Pointer[float],
    corner: Pointer[float],
    blocked: Pointer[float],
) -> bool:
    """Lower `corner` to the next worse values on the stack. False if the stack dominates `point`.

    `blocked[k]` becomes the least value of a point that is worse in objective k alone. If that is
    the corner's value, it dominates spawn k.
    """
    for i in range(size):
        other = advance(stack, i * objectives)
        worse_in = 0
        last = 0
        for k in range(objectives):  # branch-free
            worse = other[k] > point[k]
            corner[k] = min(corner[k], other[k] if worse else np.inf)
            worse_in += worse
            last = k if worse else last
        if worse_in == 0:
            return False
        if worse_in == 1:
            blocked[last] = min(blocked[last], other[last])
    return True


@borrowing_kernel
def _lebmeasure(
    stack: Floats, spawning: Ints, size: int, ref: Floats, scratch: Floats, counters: Ints, steps: int
) -> tuple[float, int]:
    """Take at most that many points off the stack. Returns the volume lopped off, and the points left."""
    objectives = len(ref)
    rows = pointer(stack)
    point = pointer(scratch)
    corner = advance(pointer(scratch), objectives)
    blocked = advance(pointer(scratch), 2 * objectives)
    total = 0.0
    lost = 0.0
    while size > 0 and steps > 0:
        size -= 1
        steps -= 1
        for k in range(objectives):
            point[k] = rows[size * objectives + k]
            corner[k] = blocked[k] = ref[k]
        spend(pointer(counters), (size + 4) * objectives)
        if not _opposite_corner(rows, size, objectives, point, corner, blocked):
            continue
        counters[WORK] += 1
        box = 1.0
        for k in range(objectives):
            box *= corner[k] - point[k]
        # Kahan's summation: there may be billions of boxes.
        term = box - lost
        summed = total + term
        lost = (summed - total) - term if summed < np.inf else 0.0
        total = summed
        for k in range(spawning[size] - 1, -1, -1):
            if corner[k] < blocked[k]:
                for j in range(objectives):
                    rows[size * objectives + j] = corner[k] if j == k else point[j]
                spawning[size] = k + 1
                size += 1
    return total, size


def lop(points: Floats, ref: Floats, meter: Meter, steps: int) -> tuple[float, Floats]:
    """The volume lopped off in so many steps, and the list of points and spawns that is left."""
    size, objectives = points.shape
    # The spawns on the stack all differ in their last objective, so there are at most m of them.
    stack = np.empty((size + objectives, objectives))
    spawning = np.full(size + objectives, objectives, np.int64)
    stack[:size] = points[::-1]
    volume, left = _lebmeasure(stack, spawning, size, ref, np.empty(3 * objectives), meter.counters, steps)
    return volume, stack[:left][::-1]


def lebmeasure(points: Floats, ref: Floats, meter: Meter) -> float:
    """The hypervolume, taking the points in the order given."""
    return lop(points, ref, meter, 2**63 - 1)[0]
