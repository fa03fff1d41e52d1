"""The subset with the greatest hypervolume: by dynamic programming in two objectives, and branch and bound above.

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

MOST_SUBSETS, MOST_TABLE = 10**9, 5 * 10**8


@kernel
def _best_steps(points: Floats, ref: Floats, steps: int, removing: bool, counters: Ints) -> Ints:
    """The points to add to none, or to remove from all. A step's cost is the volume lost, or minus that gained."""
    size = len(points)
    cover, stack, memory = make_cover(points, ref, counters, removing)
    candidates, costs, unsorted = np.empty((steps, size), np.int64), np.empty((steps, size)), np.empty((size, 1))
    counts, tried, spent = np.empty(steps, np.int64), np.empty(steps, np.int64), np.zeros(steps + 1)
    path, best, least = np.empty(steps, np.int64), np.arange(steps), np.inf
    depth, left, entering = 0, np.arange(size), True
    while depth >= 0:
        if entering:
            for i in range(len(left)):
                unsorted[i, 0] = exclusive(cover, stack, left[i], left[i]) * (1.0 if removing else -1.0)
            for i, place in enumerate(order_by(unsorted[: len(left)], 0)):
                candidates[depth, i], costs[depth, i] = left[place], unsorted[place, 0]
            counts[depth], tried[depth] = len(left), 0
        first, needed = tried[depth], steps - depth
        entering = first + needed <= counts[depth] and spent[depth] + costs[depth, first : first + needed].sum() < least
        if not entering:
            depth -= 1
            if depth >= 0:
                toggle(cover, path[depth])
            continue
        path[depth], spent[depth + 1], tried[depth] = (
            candidates[depth, first],
            spent[depth] + costs[depth, first],
            first + 1,
        )
        if needed == 1:
            best, least, entering = path.copy(), spent[steps], False
        else:
            toggle(cover, path[depth])
            left, depth = candidates[depth, first + 1 : counts[depth]], depth + 1
    keep_alive(memory)
    return best


def _refuse(reason: str) -> IntractableError:
    return IntractableError(
        f"the optimal subset would need {reason}. Use method='greedy_reduction' or 'greedy_addition'."
    )


def optimal(choice: Choice) -> Ints:
    """Only distinct non-dominated points are searched. If there are fewer than k, the first of the rest fill up."""
    points, ref, k, counters = choice.points, choice.ref, choice.k, choice.meter.counters
    useful = np.flatnonzero(rank_many(points, 1, choice.meter) == 0)
    useful = useful[np.unique(points[useful], axis=0, return_index=True)[1]]  # sorted in the first objective
    size, front = len(useful), points[useful]
    if size <= k:
        return np.concatenate([useful, np.delete(np.arange(len(points)), useful)[: k - size]])
    if len(ref) == 2:
        if k * (size - k + 1) > MOST_TABLE:
            raise _refuse(f"a table of {k:,} by {size - k + 1:,}")
        return useful[best_along_front(front, ref, k, counters)]
    steps = min(k, size - k)
    if math.comb(size, min(steps, 40)) > MOST_SUBSETS and choice.meter.time_limit is None:
        raise _refuse(
            f"a search of all ways to keep {k} of {size} points, and without a time_limit it takes {MOST_SUBSETS:,}"
        )
    found = _best_steps(front, ref, steps, steps < k, counters)
    return np.delete(useful, found) if steps < k else useful[found]
