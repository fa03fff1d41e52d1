"""How near each of some targets a set comes, which the distance indicators average or take the greatest of."""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

#: The distance, the distance in the objectives where the point is worse, and the most by which it is worse.
EUCLIDEAN, WORSE_ONLY, SHIFT = range(3)


@kernel
def nearest(points: Floats, targets: Floats, measure: int, counters: Ints) -> Floats:
    """For each target, the least `measure` over the points. No memory is needed for the pairs."""
    columns = points.T.copy()
    found = np.empty(len(targets))
    values = np.empty(len(points))
    floor = 0.0 if measure == WORSE_ONLY else -np.inf
    for row in range(len(targets)):
        for i in range(len(points)):
            values[i] = -np.inf if measure == SHIFT else 0.0
        for k in range(len(columns)):
            target = targets[row, k]
            for i in range(len(points)):
                gap = max(columns[k, i] - target, floor)
                values[i] = max(values[i], gap) if measure == SHIFT else values[i] + gap * gap
        least = np.inf
        for value in values:
            least = value if value < least else least  # branch-free
        found[row] = least if measure == SHIFT else math.sqrt(least)
        spend(pointer(counters), points.size)
    return found
