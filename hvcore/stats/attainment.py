"""Empirical attainment surfaces in two objectives."""

import math
from collections.abc import Iterable
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.base.inputs import Directions, as_finite
from hvcore.base.labels import aligned
from hvcore.base.options import Within, check_value
from hvcore.core.runtime.jit import kernel


@kernel
def _attained_ranks(runs: Ints, ranks: Ints, run_count: int, needed: int) -> Ints:
    """After each point in turn, the least rank that `needed` runs have reached, or the number of points if none."""
    size = len(ranks)
    best = np.full(run_count, size)
    is_best = np.zeros(size + 1, np.int64)
    attained = np.empty(size, np.int64)
    level = size
    below = 0  # the runs whose best rank is under the level
    for i in range(size):
        old = best[runs[i]]
        if ranks[i] < old:
            best[runs[i]] = ranks[i]
            is_best[old] = 0
            is_best[ranks[i]] = 1
            if ranks[i] < level <= old:
                below += 1
        while below >= needed:
            level -= 1
            below -= is_best[level]
        attained[i] = level
    return attained


def attainment_surface(fronts: Iterable[ArrayLike], percent: float, *, maximise: Directions = False) -> Floats:
    """The corners of the space that at least `percent` of the runs dominate, from the best in the first objective.

    `fronts` has each run's points. At 0 it is the space of any run, and at 100 that of all.
    The cost is O(n log n) in the number of all points.

    >>> attainment_surface([[[0, 2], [2, 0]], [[1, 1]]], 100)
    array([[1., 2.],
           [2., 1.]])
    """
    check_value("percent", percent, Annotated[float, Within(0, 100)])
    given = {f"fronts[{i}]": front for i, front in enumerate(fronts)}
    _, (*tables, maximise) = aligned(**given, maximise=maximise)
    maximise = np.asarray(maximise)  # its labels have been used
    runs = [as_finite(table, name, maximise) for name, table in zip(given, tables, strict=True)]
    if not runs or any(run.shape[1] != 2 for run in runs):
        raise ValueError("fronts must be one or more sets of points in 2 objectives")
    points = np.vstack(runs)
    owners = np.repeat(np.arange(len(runs)), [len(run) for run in runs])
    by_first = np.argsort(points[:, 0])
    by_second = np.argsort(points[:, 1])
    ranks = np.empty_like(by_second)
    ranks[by_second] = np.arange(len(points))

    needed = max(math.ceil(round(percent * len(runs) / 100, 9)), 1)
    attained = _attained_ranks(owners[by_first], ranks[by_first], len(runs), needed)
    firsts = points[by_first, 0]
    last_of_equals = firsts < np.append(firsts[1:], np.inf)
    firsts = firsts[last_of_equals]
    seconds = np.append(points[by_second, 1], np.inf)[attained[last_of_equals]]
    corners = seconds < np.append(np.inf, seconds[:-1])
    return as_finite(np.column_stack([firsts, seconds])[corners], "the surface", maximise)
