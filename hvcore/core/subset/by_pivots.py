"""The two greedy methods on pivot splitting, with delta updates (thesis Paper 5) in both directions."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.contribution.pivot import (
    Cover,
    box_of,
    exclusive,
    list_inside,
    make_cover,
    set_corner,
    toggle,
    worse_lanes,
)
from hvcore.core.primitives.heap import arrange, sink
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import keep_alive, lowest_bit, pointer, wide
from hvcore.core.runtime.unrolled import LANES
from hvcore.core.subset.choice import first_least, take

# A gain that subtraction has cut to less than this share has lost digits, and is found afresh.
_LEAST_SHARE = 1e-2


@subroutine
def _list_sharers(cover: Cover, removed: int, sharers: Ranks, walls: Ints) -> int:
    """List the points that may have shared some volume with `removed` alone, and return their number."""
    space = cover.space
    lower, upper = box_of(cover)
    set_corner(cover, removed, removed)
    for k in range(space.objectives):
        walls[k] = cover.size
    spend(space.block.counters, space.objectives * cover.size // 2 + cover.size + 32)
    for start in range(0, cover.size, LANES):
        covering, slabs = worse_lanes(cover, start)
        if covering:  # this point has all of the box, so no other has any of it alone
            sharers[0] = start + lowest_bit(covering)
            return 1
        while slabs:  # beyond the second nearest of these in any objective, everything is covered twice
            other = start + lowest_bit(slabs)
            slabs &= slabs - 1
            for k in range(space.objectives):
                rank = space.ranks[k * space.stride + other]
                if rank > lower[k]:
                    upper[k] = min(upper[k], max(rank, walls[k]))
                    walls[k] = min(walls[k], rank)
    return list_inside(cover, sharers)


@kernel
def reduce_by_deltas(points: Floats, ref: Floats, k: int, counters: Ints) -> Ints:
    """Greedy reduction. A contribution only ever has positive terms added, so it does not drift."""
    size = len(points)
    cover, stack, memory = make_cover(points, ref, counters, full=True)
    present = np.arange(size)
    values = np.empty(size)
    sharers = np.empty(size, np.int32)
    walls = np.empty(len(ref), np.int64)
    for point in range(size):
        values[point] = exclusive(cover, stack, point, point)
    for count in range(size, k, -1):
        removed = take(pointer(present), count, first_least(pointer(values), pointer(present), count))
        if count - 1 == k:
            break
        toggle(cover, removed)
        for i in range(_list_sharers(cover, removed, sharers, walls)):
            values[sharers[i]] += exclusive(cover, stack, wide(sharers[i]), removed)
    keep_alive((memory, values))
    return present[:k]


class _Gains(NamedTuple):
    """Each candidate's gain. It is negated, so that the heap has the greatest first."""

    negated: Floats
    afresh: Floats  # the negated gain when it was last found from nothing
    known: Ints  # the number of kept points that it allows for


@inlined
def _refresh(cover: Cover, stack: Ranks, point: int, kept: Ints, count: int, gains: _Gains) -> None:
    """Bring a candidate's gain up to date with the first `count` points kept."""
    negated, afresh, known = gains
    if known[point] == count - 1 and negated[point] < 0.0:
        negated[point] += exclusive(cover, stack, point, kept[count - 1])
        if negated[point] < _LEAST_SHARE * afresh[point]:
            known[point] = count
    if known[point] < count:
        afresh[point] = -exclusive(cover, stack, point, point) if afresh[point] < 0.0 else 0.0
        negated[point] = afresh[point]
        known[point] = count


@kernel
def add_lazily(points: Floats, ref: Floats, k: int, counters: Ints) -> tuple[Ints, bool]:
    """Greedy addition, and whether a tie may have decided a step.

    Gains only shrink, so an old one is an upper bound (Minoux's lazy evaluation).
    """
    size = len(points)
    cover, stack, memory = make_cover(points, ref, counters, full=False)
    heap = np.arange(size)
    kept = np.empty(k, np.int64)
    negated = np.empty(size)
    for point in range(size):
        negated[point] = -exclusive(cover, stack, point, point)
    known = np.zeros(size, np.int64)
    tied = np.empty(size, np.int64)
    gains = _Gains(negated, negated.copy(), known)
    arrange(pointer(heap), pointer(negated), size)
    had_tie = False
    for count in range(k):
        while known[heap[0]] < count:
            _refresh(cover, stack, heap[0], kept, count, gains)
            sink(pointer(heap), pointer(negated), size, 0)
        # Any point that ties with the top lies in the part of the heap whose bounds do.
        best = 0
        limit = negated[heap[0]] * (1.0 - TIE)
        found = 1
        seen = 0
        tied[0] = 0
        while seen < found and limit < 0.0:
            for child in range(2 * tied[seen] + 1, min(2 * tied[seen] + 3, size)):
                if negated[heap[child]] <= limit:
                    tied[found] = child
                    found += 1
            seen += 1
        had_tie |= found > 1 or not limit < 0.0
        for place in tied[1:found]:
            if heap[place] < heap[best]:
                _refresh(cover, stack, heap[place], kept, count, gains)
                if negated[heap[place]] <= limit:
                    best = place
        kept[count] = heap[best]
        toggle(cover, kept[count])
        negated[kept[count]] = np.inf
        known[kept[count]] = size
        for i in range(found - 1, -1, -1):
            sink(pointer(heap), pointer(negated), size, tied[i])
    keep_alive((memory, heap, negated))
    return kept, had_tie
