"""Survival by fronts in a generational loop: whole fronts while they fit, then a part of the next."""

from collections.abc import Callable
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.scaling import normalised
from hvcore.core.emoa.engine.search import Population
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel, subroutine


class Split(NamedTuple):
    """The candidates, divided at the first front that leaves no place free."""

    ranks: Ints
    front: Ints  # the rows of that front
    places: int  # how many of them survive


@kernel
def split_fronts(f: Floats, size: int, counters: Ints) -> Split:
    """Divide the rows of `f`, of which `size` survive."""
    ranks = rank_points(f, len(f), counters)
    members = np.zeros(len(f), np.int64)
    for rank in ranks:
        members[rank] += 1
    last = 0
    places = size
    while members[last] < places:
        places -= members[last]
        last += 1
    front = np.empty(members[last], np.int64)
    count = 0
    for row in range(len(f)):
        if ranks[row] == last:
            front[count] = row
            count += 1
    return Split(ranks, front, places)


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
) -> Callable[[float, Population, int, Floats], Ints]:
    """FV-MOEA's survival around `reduce(points, ref, keep, counters)`, which is given the last front normalised."""

    @subroutine
    def survive(reference: float, population: Population, count: int, keys: Floats) -> Ints:
        f = population.f
        counters = population.counters
        split = split_fronts(f[:count], population.size, counters)
        kept = np.arange(split.places)
        if split.places < len(split.front):
            front = normalised(rows_of(f, split.front))
            kept = reduce(front, np.full(f.shape[1], reference), split.places, counters)
        for row in range(count):
            keys[row, 0] = split.ranks[row]
        return survivors_of(split, kept)

    return survive
