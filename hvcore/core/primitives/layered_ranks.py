"""Non-dominated sorting in three objectives when there are very many fronts, in O(n log^2 n).

It is the divide and conquer of Jensen, without recursion. In lexicographic order a point's dominators come before it.
Whenever the points ranked so far complete a run of 2^j, that run raises the ranks of the next 2^j.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.primitives.dominance import by_row, distinct_columns, places_in_columns
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

# Within a run of this many, all pairs are compared.
_SHORT_RUN = 64


@inlined
def _rank_short_run(places: Ranks, ranks: Ranks, start: int, stop: int) -> None:
    for point in range(start, stop):
        for earlier in range(start, point):
            if places[0, earlier] < places[0, point] and places[1, earlier] < places[1, point]:
                ranks[point] = max(ranks[point], ranks[earlier] + 1)


@subroutine
def _raise_later(places: Ranks, ranks: Ranks, tree: Ranks, start: int, middle: int, stop: int) -> None:
    """Sweep the second objective. A Fenwick tree, left empty again, has the least free rank by the third."""
    keys = np.empty((stop - start, 1))
    for point in range(start, stop):
        keys[point - start, 0] = places[0, point]
    for offset in order_by(keys, 0):
        point = start + offset
        node = np.int64(places[1, point])
        if point < middle:
            while node < len(tree) and tree[node] <= ranks[point]:
                tree[node] = ranks[point] + 1
                node += node & -node
        else:
            while node:
                ranks[point] = max(ranks[point], tree[node])
                node &= node - 1
    for point in range(start, middle):
        node = np.int64(places[1, point])
        while node < len(tree) and tree[node]:
            tree[node] = 0
            node += node & -node


@kernel
def rank_by_halves(points: Floats, most_fronts: int, counters: Ints) -> Ints:
    """Each point's front, as `rank_points` gives it."""
    columns, rows, count = distinct_columns(points)
    places = places_in_columns(columns, count)
    ranks = np.zeros(count, np.int32)
    tree = np.zeros(count + 1, np.int32)
    for start in range(0, count, _SHORT_RUN):
        run = start & -start
        if run:
            _raise_later(places, ranks, tree, start - run, start, min(start + run, count))
        _rank_short_run(places, ranks, start, min(start + _SHORT_RUN, count))
        spend(pointer(counters), 128 * run + _SHORT_RUN**2)
    return by_row(ranks, rows, most_fronts)
