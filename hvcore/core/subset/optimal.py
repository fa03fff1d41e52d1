"""The subset with the greatest hypervolume: a shortest path in two objectives, and branch and bound above.

The search adds points if few are kept, and removes them if few go. Either way each step can only make the later
steps less attractive, since the hypervolume is submodular. So the best few single steps bound every way to
finish. This stands in for Bringmann and Friedrich's method (section 2.5.5), which keeps a volume for every subset.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.pivot import exclusive, make_cover, toggle
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import IntractableError
from hvcore.core.runtime.native import keep_alive
from hvcore.core.subset.choice import Choice
from hvcore.core.subset.optimal_2d import best_along_front

MOST_SUBSETS = 10**9
# The share of an uncovered volume by which rounding could make a bound too high, once gains are taken off it.
_ROUNDING = 1e-13


@kernel
def _best_steps(points: Floats, ref: Floats, steps: int, removing: bool, counters: Ints) -> Ints:
    """The points to add to none, or to remove from all. A step's cost is the volume lost, or minus that gained.

    When adding, the last of `points` is their ideal point, and no candidate. A subset is judged by what it leaves of
    that point's box, which keeps its digits under a distant `ref`, where the sum of the gains would not.
    """
    size = len(points) if removing else len(points) - 1
    cover, stack, memory = make_cover(points, ref, counters, full=removing)
    sign = 1.0 if removing else -1.0
    candidates = np.empty((steps, size), np.int64)
    costs = np.empty((steps, size))
    unsorted = np.empty((size, 1))
    counts = np.empty(steps, np.int64)
    tried = np.empty(steps, np.int64)
    spent = np.zeros(steps + 1)
    path = np.empty(steps, np.int64)
    best = np.arange(steps)
    least = np.inf
    slack = 1.0 if removing else 1.0 - _ROUNDING
    if not removing:
        spent[0] = exclusive(cover, stack, size, size)
    depth = 0
    left = np.arange(size)
    entering = True
    while depth >= 0:
        if entering:
            for i in range(len(left)):
                unsorted[i, 0] = exclusive(cover, stack, left[i], left[i]) * sign
            for i, place in enumerate(order_by(unsorted[: len(left)], 0)):
                candidates[depth, i] = left[place]
                costs[depth, i] = unsorted[place, 0]
            counts[depth] = len(left)
            tried[depth] = 0
        first = tried[depth]
        needed = steps - depth
        bound = spent[depth] * slack + costs[depth, first : first + needed].sum()
        entering = first + needed <= counts[depth] and bound < least
        if not entering:
            depth -= 1
            if depth >= 0:
                toggle(cover, path[depth])
            continue
        path[depth] = candidates[depth, first]
        toggle(cover, path[depth])
        spent[depth + 1] = spent[depth] + costs[depth, first] if removing else exclusive(cover, stack, size, size)
        tried[depth] = first + 1
        if needed == 1:
            toggle(cover, path[depth])
            if spent[steps] < least * slack:
                best = path.copy()
                least = spent[steps]
            entering = False
        else:
            left = candidates[depth, first + 1 : counts[depth]]
            depth += 1
    keep_alive(memory)
    return best


def nondominated_rows(choice: Choice) -> Ints:
    """The ascending rows of the points that no other dominates, with every copy of each."""
    return np.logical_not(rank_many(choice.points, 1, choice.meter)).nonzero()[0]


def optimal(choice: Choice) -> Ints:
    """The best k of the distinct non-dominated points, or all of those if there are no more."""
    ref = choice.ref
    k = choice.k
    counters = choice.meter.counters
    rows = nondominated_rows(choice)
    # On a front in two objectives, the first tells the points apart.
    keys, axis = (choice.points[rows, 0], None) if len(ref) <= 2 else (choice.points[rows], 0)
    rows = rows[np.unique(keys, axis=axis, return_index=True)[1]]  # sorted in the first objective
    size = len(rows)
    front = choice.points.take(rows, axis=0)
    if size <= k:
        return rows
    if len(ref) == 2:
        return rows[best_along_front(front, ref, k, counters)]
    steps = min(k, size - k)
    if math.comb(size, min(steps, 40)) > MOST_SUBSETS and choice.meter.time_limit is None:
        raise IntractableError(
            f"the optimal subset would need a search of all ways to keep {k} of {size} points, and without a "
            f"time_limit it takes {MOST_SUBSETS:,}. Use method='greedy_reduction' or 'greedy_addition'."
        )
    if steps < k:
        return np.delete(rows, _best_steps(front, ref, steps, removing=True, counters=counters))
    return rows[_best_steps(np.vstack([front, front.min(axis=0)]), ref, steps, removing=False, counters=counters)]
