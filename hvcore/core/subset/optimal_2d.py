"""The best subset in two objectives, by Auger, Bader, Brockhoff and Zitzler's dynamic programme (section 2.5.5).

Along the front, the best j points that end at a given one extend the best j - 1 that end at an earlier one.

Departure: what each predecessor offers is a line in the new point's width, so a row is read off the lines' upper hull,
as Bringmann, Friedrich and Klitzke do. That takes O(k (n - k)), where the plain recurrence takes O(n^3).
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import pointer


@inlined
def _extend(
    previous: Floats,
    heights: Floats,
    ends: Floats,
    side: float,
    best: Floats,
    choices: Ranks,
    hull: Ints,
    starts: Floats,
) -> None:
    """One row. The subset of column i has the area `previous[i]`, and its last point the second value `heights[i]`.

    The hull lists the columns that are best for some width, each from the width `starts` downwards.
    """
    first = 0
    last = -1
    for i in range(len(best)):
        start = np.inf
        while last >= first:
            start = (previous[i] - previous[hull[last]]) / (heights[hull[last]] - heights[i])
            if last == first or start < starts[last]:
                break
            last -= 1
        last += 1
        hull[last] = i
        starts[last] = start
        width = side - ends[i, 0]
        while first < last and width < starts[first + 1]:
            first += 1
        choices[i] = hull[first]
        best[i] = previous[hull[first]] + width * (heights[hull[first]] - ends[i, 1])


@kernel
def best_along_front(front: Floats, ref: Floats, k: int, counters: Ints) -> Ints:
    """The best k of a front that is sorted in its first objective. Row j's column i is point i + j."""
    columns = len(front) - k + 1
    best = np.empty(columns)
    previous = np.empty(columns)
    hull = np.empty(columns, np.int64)
    starts = np.empty(columns)
    choices = np.empty((k, columns), np.int32)
    for i in range(columns):
        best[i] = (ref[0] - front[i, 0]) * (ref[1] - front[i, 1])
    for j in range(1, k):
        best, previous = previous, best
        _extend(previous, front[j - 1 :, 1], front[j:], ref[0], best, choices[j], hull, starts)
        counters[WORK] += columns
        spend(pointer(counters), 16 * columns)
    kept = np.empty(k, np.int64)
    column = best.argmax()
    for j in range(k - 1, -1, -1):
        kept[j] = column + j
        column = choices[j, column]
    return kept
