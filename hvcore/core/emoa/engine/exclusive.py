"""Exact exclusive volumes for generational optimisers, whose members may lie beyond the reference point.

They name their kernels, and do not follow `auto`: a contribution's last bits can decide a tournament, and the work is a
paper's result, so neither may change when `auto` finds a faster kernel.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.pivot import fill_contributions
from hvcore.core.primitives.rows import rows_inside, rows_of
from hvcore.core.runtime.jit import kernel
from hvcore.core.subset.by_pivots import reduce_by_deltas


@kernel
def exclusive_volumes(points: Floats, ref: Floats, counters: Ints) -> Floats:
    """Each point's contribution, which is 0 outside the box."""
    inside = rows_inside(points, ref)
    volumes = np.zeros(len(points))
    if len(inside):
        found = np.empty(len(inside))
        fill_contributions(rows_of(points, inside), ref, np.zeros(len(inside), np.int64), found, counters)
        for i in range(len(inside)):
            volumes[inside[i]] = found[i]
    return volumes


@kernel
def reduce_greedily(points: Floats, ref: Floats, order: Ints, keep: int, counters: Ints) -> Ints:
    """The rows left after removing the least contributor again and again. Ties lose the first in `order`."""
    ordered = rows_of(points, order)
    inside = rows_inside(ordered, ref)
    kept = np.zeros(len(points), np.bool_)
    if len(inside) > keep:
        for position in reduce_by_deltas(rows_of(ordered, inside), ref, keep, counters):
            kept[order[inside[position]]] = True
    else:
        for position in inside:
            kept[order[position]] = True
    free = keep - len(inside)
    for position in range(len(points) - 1, -1, -1):
        if free > 0 and not kept[order[position]]:
            kept[order[position]] = True
            free -= 1
    return np.flatnonzero(kept)
