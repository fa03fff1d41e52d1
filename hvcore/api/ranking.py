"""Non-dominated sorting."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.base.inputs import Directions, check_no_nan, plain_table
from hvcore.base.options import check_value
from hvcore.core.primitives.copies import strike_copies
from hvcore.core.primitives.ranking import auto_ranks
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import INTERRUPTIBLE, new_counters


@kernel
def drive_ranks(points: Floats, signs: Floats, most_fronts: int, callback: int) -> Ints:
    """Each point's front, up to `most_fronts`, or no ranks at all if there is a NaN."""
    minimised = np.empty(points.shape)
    missing = False
    for i in range(len(points)):
        for k in range(len(signs)):
            minimised[i, k] = points[i, k] * signs[k]
            missing |= points[i, k] != points[i, k]
    return np.empty(0, np.int64) if missing else auto_ranks(minimised, most_fronts, new_counters(callback))


def _ranks(table: Floats, signs: Floats, most_fronts: int | None) -> Ints:
    ranks = drive_ranks(table, signs, most_fronts or len(table), INTERRUPTIBLE)
    if len(ranks) < len(table):
        check_no_nan(table)
    return ranks


def nondominated_ranks(points: ArrayLike, *, maximise: Directions = False) -> Ints:
    """The front of each point: 0 if nothing dominates it, else one more than its worst dominator.

    Equal points share a rank, and infinities order like any other value. The cost is
    at most O(n log^2 n) up to three objectives, and above that O(m n^2) operations on 256 bits at once.

    >>> nondominated_ranks([[1, 3], [3, 3], [2, 1], [4, 4], [1, 3]])
    array([0, 1, 0, 2, 0])
    """
    return _ranks(*plain_table(points, maximise), None)


def is_nondominated(points: ArrayLike, *, maximise: Directions = False, keep_copies: bool = True) -> Bools:
    """Whether each point has rank 0. Every copy of a non-dominated point does, or without `keep_copies` the first.

    >>> is_nondominated([[1, 3], [3, 3], [1, 3]]), is_nondominated([[1, 3], [3, 3], [1, 3]], keep_copies=False)
    (array([ True, False,  True]), array([ True, False, False]))
    """
    if type(keep_copies) is not bool:
        check_value("keep_copies", keep_copies, bool)
    table, signs = plain_table(points, maximise)
    kept = np.logical_not(_ranks(table, signs, 1))
    if not keep_copies:
        strike_copies(table, kept)
    return kept
