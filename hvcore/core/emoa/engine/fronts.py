"""Survival by fronts in a generational loop: whole fronts while they fit, then a part of the next."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.bounding import Bounding, follows_front, frame, greatest_row, reach
from hvcore.core.emoa.engine.front_extent import survey
from hvcore.core.emoa.engine.scaling import rescaled
from hvcore.core.emoa.engine.search import Population
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel, subroutine


class Bounded(NamedTuple):
    """The state of an optimiser that keeps only its bounding."""

    bounding: Bounding


class Split(NamedTuple):
    """The candidates, divided at the first front that leaves no place free."""

    ranks: Ints
    front: Ints  # the rows of that front
    places: int  # how many of them survive
    dominated: bool  # whether the non-dominated candidates are too few to fill the population


#: The rank of a member that survives whatever its front. It also wins a tournament that goes by rank.
SPARED = -1
# At most one member in so many is spared.
_MEMBERS_FOR_EACH_SPARED = 4
# A dominated extreme is a poor parent. It is spared only so many ranges out, where the front may have a part unfound.
_REMOTE = 10.0


@subroutine
def _divide(ranks: Ints, size: int) -> Split:
    members = np.zeros(len(ranks) + 1, np.int64)
    for rank in ranks:
        members[rank - SPARED] += 1
    last = SPARED
    places = size
    while members[last - SPARED] < places:
        places -= members[last - SPARED]
        last += 1
    front = np.empty(members[last - SPARED], np.int64)
    count = 0
    for row in range(len(ranks)):
        if ranks[row] == last:
            front[count] = row
            count += 1
    return Split(ranks, front, places, last > 0)


@kernel
def split_fronts(f: Floats, size: int, counters: Ints) -> Split:
    """Divide the rows of `f`, of which `size` survive."""
    return _divide(rank_points(f, len(f), counters), size)


@subroutine
def _demote_outliers(bounding: Bounding, f: Floats, split: Split) -> None:
    """Move the first front's members beyond the box to the second, the farthest first, while enough are left."""
    reaches = np.empty(len(split.front))
    for i, row in enumerate(split.front):
        reaches[i] = reach(bounding.front, f, row)
    for _ in range(len(split.front) - split.places):
        farthest = reaches.argmax()
        if reaches[farthest] < bounding.reference:
            return
        split.ranks[split.front[farthest]] = 1
        reaches[farthest] = 0.0


@kernel
def split_in_box(bounding: Bounding, f: Floats, size: int, counters: Ints) -> Split:
    """Divide the rows of `f`, whose first `size` are the parents.

    The robust preset learns the front's extent from them, drops outliers, and may spare the extremes.
    """
    split = split_fronts(f, size, counters)
    if not follows_front(bounding):
        return split
    survey(bounding.front, f, size)
    if not split.dominated:
        _demote_outliers(bounding, f, split)
    if bounding.explores:
        for k in range(min(f.shape[1], size // _MEMBERS_FOR_EACH_SPARED)):
            row = greatest_row(f, k, split.ranks, len(f) if split.dominated else 0)
            if split.ranks[row] <= 0 or reach(bounding.front, f, row) > _REMOTE:
                split.ranks[row] = SPARED
    ranks, front, places, _ = _divide(split.ranks, size)
    return Split(ranks, front, places, split.dominated)


@kernel
def survivors_of(split: Split, kept: Ints) -> Ints:
    """The better fronts and the members of the divided one at the positions `kept`, ascending."""
    chosen = np.empty(len(split.ranks), np.bool_)
    last = split.ranks[split.front[0]]
    for row in range(len(chosen)):
        chosen[row] = split.ranks[row] < last
    for position in kept:
        chosen[split.front[position]] = True
    return np.flatnonzero(chosen)


def survival_by_volume(
    reduce: Callable[[Floats, Floats, int, Ints], Ints],
) -> Callable[[Bounded, Population, int, Floats], Ints]:
    """FV-MOEA's survival around `reduce(points, ref, keep, counters)`, which is given the last front normalised."""

    @subroutine
    def survive(state: Bounded, population: Population, count: int, keys: Floats) -> Ints:
        bounding = state.bounding
        f = population.f
        counters = population.counters
        split = split_in_box(bounding, f[:count], population.size, counters)
        kept = np.arange(split.places)
        if split.places < len(split.front):
            members = rows_of(f, split.front)
            least, span = frame(bounding, members, split.dominated)
            ref = np.full(len(span), bounding.reference)
            kept = reduce(rescaled(members, least, span), ref, split.places, counters)
        for row in range(count):
            keys[row, 0] = split.ranks[row]
        return survivors_of(split, kept)

    return survive
