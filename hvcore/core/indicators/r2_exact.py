"""The R2 indicator in two objectives, as an integral over all weights.

A point (x, y) has the distance max(w x, (1 - w) y), whose two terms meet at w = y / (x + y). So each edge of the
front's staircase is the nearest for one range of weights, in which the distance is linear.
"""

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel


@inlined
def _edge(level: float, start: float, end: float) -> float:
    """The integral along an edge that is at `level` in one objective, and from `start` to `end` in the other."""
    if level == 0.0:
        return 0.0
    low, high = 1 / (1 + level / start), 1 / (1 + level / end)
    return level / 2 * (high - low) * (high + low)


@kernel
def r2_in_plane(points: Floats, ideal: Floats, signs: Floats) -> float:
    """The indicator, or NaN unless there are points, and all are finite and no better than `ideal`."""
    gaps = np.empty(points.shape)
    fine = len(points) > 0
    for row in range(len(points)):
        for k in range(2):
            gaps[row, k] = (points[row, k] - ideal[k]) * signs[k] + 0.0  # the sum turns -0.0 into 0.0
            fine &= 0.0 <= gaps[row, k] < np.inf
    if not fine:
        return np.nan
    total = 0.0
    x, y = 0.0, np.inf
    for row in order_by(gaps, 0):
        if gaps[row, 1] < y:
            total += _edge(gaps[row, 0], gaps[row, 1], y) + (_edge(y, x, gaps[row, 0]) if y < np.inf else 0.0)
            x, y = gaps[row, 0], gaps[row, 1]
    return total + _edge(y, x, np.inf)
