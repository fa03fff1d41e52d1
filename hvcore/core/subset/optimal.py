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

MOST_SUBSETS = 10**9
MOST_TABLE = 5 * 10**8


@kernel
def _best_steps(points: Floats, ref: Floats, steps: int, removing: bool, counters: Ints) -> Ints:
    """The points to add to none, or to remove from all. A step's cost is the volume lost, or minus that gained."""
    size = len(points)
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
        entering = first + needed <= counts[depth] and spent[depth] + costs[depth, first : first + needed].sum() < least
        if not entering:
            depth -= 1
            if depth >= 0:
                toggle(cover, path[depth])
            continue
        path[depth] = candidates[depth, first]
        spent[depth + 1] = spent[depth] + costs[depth, first]
        tried[depth] = first + 1
        if needed == 1:
            best = path.copy()
            least = spent[steps]
            entering = False
        else:
            toggle(cover, path[depth])
            left = candidates[depth, first + 1 : counts[depth]]
            depth += 1
    keep_alive(memory)
    return best


def _refuse(reason: str) -> IntractableError:
    return IntractableError(
        f"the optimal subset would need {reason}. Use method='greedy_reduction' or 'greedy_addition'."
    )


def optimal(choice: Choice) -> Ints:
    """Only distinct non-dominated points are searched. If there are fewer than k, the first of the rest fill up."""
    points = choice.points
    ref = choice.ref
    k = choice.k
    counters = choice.meter.counters
    useful = np.flatnonzero(rank_many(points, 1, choice.meter) == 0)
    useful = useful[np.unique(points[useful], axis=0, return_index=True)[1]]  # sorted in the first objective
    size = len(useful)
    front = points[useful]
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
    removing = steps < k
    found = _best_steps(front, ref, steps, removing, counters)
    return np.delete(useful, found) if removing else useful[found]
