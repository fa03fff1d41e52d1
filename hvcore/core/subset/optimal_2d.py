"""The best subset in two objectives, by Auger, Bader, Brockhoff and Zitzler's dynamic programme (section 2.5.5).

Along the front, the best j points that end at a given one extend the best j - 1 that end at an earlier one.

Departure: the best predecessor never moves back as the end moves on, so each row is filled by halving.
That takes O(k (n - k) log n), where the plain recurrence takes O(n^3).
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import pointer


@kernel
def best_along_front(front: Floats, ref: Floats, k: int, counters: Ints) -> Ints:
    """The best k of a front that is sorted in its first objective. Row j's column i is point i + j."""
    width = len(front) - k + 1
    best = np.empty(width)
    previous = np.empty(width)
    choices = np.empty((k, width), np.int32)
    for i in range(width):
        best[i] = (ref[0] - front[i, 0]) * (ref[1] - front[i, 1])
    for j in range(1, k):
        best, previous = previous, best
        stride = 1
        while 2 * stride <= width:
            stride *= 2
        while stride > 0:  # each pass fills the columns midway between those already known
            for i in range(stride - 1, width, 2 * stride):
                first = choices[j, i - stride] if i >= stride else 0
                last = min(choices[j, i + stride], i) if i + stride < width else i
                best[i] = -np.inf
                choices[j, i] = first
                for before in range(first, last + 1):
                    area = previous[before] + (ref[0] - front[i + j, 0]) * (front[before + j - 1, 1] - front[i + j, 1])
                    if area > best[i]:
                        best[i] = area
                        choices[j, i] = before
            spend(pointer(counters), 4 * width)
            stride //= 2
        counters[WORK] += width
    kept = np.empty(k, np.int64)
    column = best.argmax()
    for j in range(k - 1, -1, -1):
        kept[j] = column + j
        column = choices[j, column]
    return kept
