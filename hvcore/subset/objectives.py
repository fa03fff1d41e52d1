"""Brockhoff and Zitzler's greedy choices of objectives that keep the dominance among some points.

The error of a choice is the most by which a point that is no worse than another in the chosen objectives
is worse than it in any. Both methods take memory for all pairs of points.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints


class ObjectiveSubset(NamedTuple):
    """The objectives kept, ascending, and the error in their own units."""

    objectives: Ints
    error: float


def _shortfalls(points: Floats) -> Floats:
    """[p, q]: the most by which p is worse than q, and at least 0."""
    shortfalls = np.zeros((len(points), len(points)))
    for values in points.T:
        np.maximum(shortfalls, values[:, None] - values, out=shortfalls)
    return shortfalls


def _no_worse(points: Floats, objective: int) -> Bools:
    return points[:, objective, None] <= points[:, objective]


def greedy_k_emoss(points: Floats, k: int) -> ObjectiveSubset:
    """Add the objective that leaves the least error, k times. Ties go to the lowest."""
    errors, free = _shortfalls(points), list(range(points.shape[1]))
    for _ in range(k):
        best = min(free, key=lambda objective: (errors * _no_worse(points, objective)).max())
        errors *= _no_worse(points, best)
        free.remove(best)
    return ObjectiveSubset(np.delete(np.arange(points.shape[1]), free), float(errors.max()))


def greedy_delta_moss(points: Floats, delta: float) -> ObjectiveSubset:
    """Add the objective that settles most pairs with an error above `delta`, until none is left. One is always kept."""
    errors, free = _shortfalls(points), list(range(points.shape[1]))
    while len(free) == points.shape[1] or errors.max() > delta:
        best = min(free, key=lambda objective: ((errors > delta) & _no_worse(points, objective)).sum())
        errors *= _no_worse(points, best)
        free.remove(best)
    return ObjectiveSubset(np.delete(np.arange(points.shape[1]), free), float(errors.max()))
