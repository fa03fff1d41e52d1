"""Contributions by WFG's limit set (thesis Paper 7, equations 5 to 7).

A point's contribution is its own box less the hypervolume of the others, each limited by it. Being a
difference, it is accurate only relative to that box, so a distant reference point costs it digits.
"""

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.exact.wfg import wfg
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.runtime.meter import Meter


def contributions(points: Floats, ref: Floats, meter: Meter) -> Floats:
    """The contribution of each point."""
    with np.errstate(over="ignore"):
        result: Floats = np.prod(ref - points, axis=1)
    if len(points) == 1:
        return result
    for i, point in enumerate(points):
        limited = np.maximum(np.delete(points, i, axis=0), point)
        if (limited == point).all(axis=1).any():
            result[i] = 0.0
        else:
            kept = limited[rank_points(limited, 1, meter.counters) == 0]
            result[i] = max(float(result[i]) - wfg(kept, ref, meter), 0.0)
    return result
