"""Brockhoff and Zitzler's greedy choices of objectives that keep the dominance among some points.

The error of a choice is the most by which a point that is no worse than another in the chosen objectives
is worse than it in any. Each choice looks at all pairs of points, and stores none.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer


class ObjectiveSubset(NamedTuple):
    """The objectives kept, ascending, and the error in their own units."""

    objectives: Ints
    error: float


@kernel
def _try_objectives(columns: Floats, chosen: Ints, delta: float, counters: Ints) -> tuple[Floats, Ints]:
    """[objective, q], were it chosen too: the greatest error of a pair (p, q), and how many are above `delta`."""
    objectives, size = columns.shape
    errors = np.zeros((objectives, size))
    unsettled = np.zeros((objectives, size), np.int64)
    shortfalls = np.empty(size)
    for p in range(size):
        for q in range(size):
            shortfalls[q] = 0.0
        for k in range(objectives):
            own = columns[k, p]
            for q in range(size):
                shortfalls[q] = max(shortfalls[q], own - columns[k, q])
        for k in chosen:
            own = columns[k, p]
            for q in range(size):
                shortfalls[q] = shortfalls[q] if own <= columns[k, q] else 0.0
        for k in range(objectives):
            own = columns[k, p]
            for q in range(size):
                error = shortfalls[q] if own <= columns[k, q] else 0.0
                errors[k, q] = max(errors[k, q], error)
                unsettled[k, q] += error > delta  # branch-free
        spend(pointer(counters), 2 * columns.size)
    return errors, unsettled


def _next_objective(points: Floats, chosen: list[int], delta: float) -> tuple[Floats, Ints]:
    """For each objective, if it were chosen too: the error, and the number of pairs with an error above `delta`."""
    meter = Meter()
    errors, unsettled = _try_objectives(points.T.copy(), np.array(chosen, np.int64), float(delta), meter.counters)
    return errors.max(axis=1), unsettled.sum(axis=1)


def _least_free(values: Floats | Ints, chosen: list[int]) -> int:
    free = [objective for objective in range(len(values)) if objective not in chosen]
    return min(free, key=lambda objective: values[objective])


def greedy_k_emoss(points: Floats, k: int) -> ObjectiveSubset:
    """Add the objective that leaves the least error, k times. Ties go to the lowest."""
    chosen: list[int] = []
    while len(chosen) < k:
        errors, _ = _next_objective(points, chosen, np.inf)
        chosen.append(_least_free(errors, chosen))
    return ObjectiveSubset(np.sort(chosen), float(errors[chosen[-1]]))


def greedy_delta_moss(points: Floats, delta: float) -> ObjectiveSubset:
    """Add the objective that settles most pairs with an error above `delta`, until none is left. One is always kept."""
    chosen: list[int] = []
    while True:
        errors, unsettled = _next_objective(points, chosen, delta)
        chosen.append(_least_free(unsettled, chosen))
        if not unsettled[chosen[-1]]:
            return ObjectiveSubset(np.sort(chosen), float(errors[chosen[-1]]))
