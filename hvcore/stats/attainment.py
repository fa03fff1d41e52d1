"""Empirical attainment surfaces in two objectives."""

import math
from collections.abc import Iterable
from typing import Annotated

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import Directions, as_finite
from hvcore.base.options import Within, check_value


def attainment_surface(fronts: Iterable[ArrayLike], percent: float, *, maximise: Directions = False) -> Floats:
    """The corners of the space that at least `percent` of the runs dominate, from the best in the first objective.

    `fronts` has each run's points. At 0 it is the space of any run, and at 100 that of all.

    >>> attainment_surface([[[0, 2], [2, 0]], [[1, 1]]], 100)
    array([[1., 2.],
           [2., 1.]])
    """
    check_value("percent", percent, Annotated[float, Within(0, 100)])
    runs = [as_finite(front, f"fronts[{i}]", maximise) for i, front in enumerate(fronts)]
    if not runs or any(run.shape[1] != 2 for run in runs):
        raise ValueError("fronts must be one or more sets of points in 2 objectives")
    firsts = np.unique(np.vstack(runs)[:, 0])
    reached = np.full((len(runs), len(firsts)), np.inf)
    for best, run in zip(reached, runs, strict=True):
        np.minimum.at(best, np.searchsorted(firsts, run[:, 0]), run[:, 1])
    needed = max(math.ceil(round(percent * len(runs) / 100, 9)), 1)
    seconds = np.sort(np.minimum.accumulate(reached, axis=1), axis=0)[needed - 1]
    corners = seconds < np.append(np.inf, seconds[:-1])
    return as_finite(np.column_stack([firsts, seconds])[corners], "the surface", maximise)
