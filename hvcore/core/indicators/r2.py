"""The R2 estimate of a contribution: equation (1) of the R2HCA-EMOA paper."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer


@kernel
def segment_lengths(points: Floats, ref: Floats, directions: Floats, point: int, counters: Ints) -> Floats:
    """How far each unit direction leads from a point before another point covers it, or it leaves the box."""
    count, objectives = directions.shape
    inverse = np.empty((objectives, count))
    lengths = np.full(count, np.inf)
    entries = np.empty(count)
    for k in range(objectives):
        for j in range(count):
            inverse[k, j] = 1.0 / max(directions[j, k], 1e-300)
            lengths[j] = min(lengths[j], (ref[k] - points[point, k]) * inverse[k, j])
    for other in range(len(points)):
        if other != point:
            for j in range(count):
                entries[j] = 0.0
            for k in range(objectives):
                gap = points[other, k] - points[point, k]
                for j in range(count):
                    entries[j] = max(entries[j], gap * inverse[k, j])
            for j in range(count):
                lengths[j] = min(lengths[j], entries[j])
            spend(pointer(counters), directions.size)
    return lengths
