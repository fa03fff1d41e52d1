"""Non-dominated sorting."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Ints
from hvcore.base.dominance import rank_points
from hvcore.base.inputs import Directions, as_minimised
from hvcore.base.meter import Meter


def nondominated_ranks(points: ArrayLike, *, maximise: Directions = False) -> Ints:
    """The front of each point: 0 if nothing dominates it, else one more than its worst dominator.

    Equal points share a rank, and infinities order like any other value. The cost is
    O(n log n) in two objectives, and at worst O(n^2) vector comparisons above.

    >>> nondominated_ranks([[1, 3], [3, 3], [2, 1], [4, 4], [1, 3]])
    array([0, 1, 0, 2, 0])
    """
    table, meter = as_minimised(points, maximise), Meter()
    return rank_points(table, len(table), meter.counters)


def is_nondominated(points: ArrayLike, *, maximise: Directions = False) -> Bools:
    """Whether each point has rank 0. Every copy of a non-dominated point does.

    >>> is_nondominated([[1, 3], [3, 3], [1, 3]])
    array([ True, False,  True])
    """
    table, meter = as_minimised(points, maximise), Meter()
    return np.logical_not(rank_points(table, 1, meter.counters))
