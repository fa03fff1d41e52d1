"""The least contributor by a best-first search on pivot splitting.

Each point starts with a lower bound: one large box that it alone dominates. Only the point with the
least bound is ever worked on, and only until it has clearly passed the next. Its regions are then
set aside. The search ends when the point with the least bound is complete, and by then most points
have never been touched.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.contribution.pivot import (
    Cover,
    add_uncovered,
    box_of,
    exclusive,
    inside_lanes,
    is_present,
    make_cover,
    open_own_box,
    set_corner,
    shrink_box,
    toggle,
)
from hvcore.core.exact.pivot.regions import grown
from hvcore.core.primitives.heap import arrange, runner_up, sink
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import advance, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.unrolled import LANES

# A point goes on until it is this many times the next, so that two close ones do not keep changing places.
_LEAD = 2.0
_ROUNDING = 1.0 - 1e-12
# The top of a point's stack of regions, before any is opened and after the last.
_FRESH = -1
_COMPLETE = 0
# The regions set aside may take this many integers. Beyond that they are dropped, and found again if needed.
_MOST_SAVED = 1 << 24


@inlined
def _cut_away(cover: Cover, other: int) -> None:
    """Shrink the box so that `other` no longer reaches into it, keeping as much as one cut can."""
    space = cover.space
    lower, upper = box_of(cover)
    best = 0
    most = -1.0
    for k in range(space.objectives):
        values = advance(space.values, k * space.stride)
        rank = space.ranks[k * space.stride + other]
        share = (values[rank] - values[lower[k]]) / (values[upper[k]] - values[lower[k]])
        if share > most:
            best = k
            most = share
    upper[best] = max(space.ranks[best * space.stride + other], lower[best])


@subroutine
def one_box_bound(cover: Cover, point: int) -> float:
    """The volume of a box that the point, which must be absent, would alone dominate."""
    space = cover.space
    lower, upper = box_of(cover)
    volume = _ROUNDING
    set_corner(cover, point, point)
    if not shrink_box(cover):
        return 0.0
    for start in range(0, cover.size, LANES):
        inside = inside_lanes(cover, start)
        while inside:
            _cut_away(cover, start + lowest_bit(inside))
            inside &= (inside - 1) & inside_lanes(cover, start)
            spend(space.block.counters, 8 * space.objectives)
    for k in range(space.objectives):
        values = advance(space.values, k * space.stride)
        volume *= values[upper[k]] - values[lower[k]]
    return volume if volume > 0.0 else 0.0  # not NaN, which an underflow and an overflow together give


@subroutine
def least_present(cover: Cover, stack: Ranks, ceiling: float, keys: Floats) -> tuple[int, float]:
    """The first least contributor present, and its contribution. If that is above `ceiling`, any bound that is.

    `keys` is left with a lower bound for each point present.
    """
    heap = np.empty(cover.size, np.int64)
    totals = np.zeros(cover.size)
    tops = np.full(cover.size, _FRESH)
    places = np.empty(cover.size, np.int64)
    count = 0
    for point in range(cover.size):
        if is_present(cover, point):
            toggle(cover, point)
            keys[point] = one_box_bound(cover, point)
            toggle(cover, point)
            heap[count] = point
            count += 1
    arrange(pointer(heap), pointer(keys), count)

    saved = np.empty(0, np.int32)
    used = 0
    point = heap[0]
    while tops[point] != _COMPLETE and not keys[point] > ceiling:
        if tops[point] == _FRESH:
            tops[point] = open_own_box(cover, stack, point)
            totals[point] = 0.0
        else:
            for i in range(tops[point]):
                stack[i] = saved[places[point] + i]
        enough = min(_LEAD * runner_up(pointer(heap), pointer(keys), count), ceiling) if count > 1 else ceiling
        stack, top, total = add_uncovered(cover, stack, tops[point], totals[point], enough)
        if used + top > _MOST_SAVED:
            used = 0
            for other in range(cover.size):
                if tops[other] != _COMPLETE:
                    tops[other] = _FRESH
        saved = grown(saved, used, used + top)
        for i in range(top):
            saved[used + i] = stack[i]
        keys[point] = np.inf if np.isnan(total) else total
        totals[point] = total
        tops[point] = top
        places[point] = used
        used += top
        if top == _COMPLETE:
            ceiling = min(ceiling, keys[point])
        sink(pointer(heap), pointer(keys), count, 0)
        point = heap[0]
    return point, keys[point]


@subroutine
def first_tied(cover: Cover, stack: Ranks, bounds: Floats, best: int, least: float) -> tuple[int, float]:
    """The first point that ties with the `best`, and its contribution. `bounds` are lower ones."""
    limit = least * (1.0 + TIE)
    for point in range(best):
        if bounds[point] <= limit:
            volume = exclusive(cover, stack, point, point)
            if volume <= limit:
                return point, volume
    return best, least


@kernel
def pivot_least(points: Floats, ref: Floats, counters: Ints) -> tuple[int, float]:
    """The first point that ties with the least contribution, and its contribution."""
    cover, stack, memory = make_cover(points, ref, counters, full=True)
    bounds = np.empty(len(points))
    best, least = least_present(cover, stack, np.inf, bounds)
    found = first_tied(cover, stack, bounds, best, least)
    keep_alive(memory)
    return found
