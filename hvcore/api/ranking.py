"""Non-dominated sorting."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Ints
from hvcore.base.inputs import Directions
from hvcore.core.primitives.box import as_minimised
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.runtime.meter import Meter


def nondominated_ranks(points: ArrayLike, *, maximise: Directions = False) -> Ints:
    """The front of each point: 0 if nothing dominates it, else one more than its worst dominator.

    Equal points share a rank, and infinities order like any other value. The cost is
    at most O(n log^2 n) up to three objectives, and above that O(m n^2) operations on 256 bits at once.

    >>> nondominated_ranks([[1, 3], [3, 3], [2, 1], [4, 4], [1, 3]])
    array([0, 1, 0, 2, 0])
    """
    table = as_minimised(points, maximise)
    return rank_many(table, len(table), Meter())


def is_nondominated(points: ArrayLike, *, maximise: Directions = False) -> Bools:
    """Whether each point has rank 0. Every copy of a non-dominated point does.

    >>> is_nondominated([[1, 3], [3, 3], [1, 3]])
    array([ True, False,  True])
    """
    return np.logical_not(rank_many(as_minimised(points, maximise), 1, Meter()))
