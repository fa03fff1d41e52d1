"""Pareto dominance and non-dominated sorting, for minimised points without NaN."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.jit import inlined, kernel, subroutine
from hvcore.base.meter import spend
from hvcore.base.native import Pointer, advance, keep_alive, pointer
from hvcore.base.simd import bits, load
from hvcore.base.sorting import SORT_SCRATCH, sort_indices

_GROUP = 8


@inlined
def compare(points: Floats, first: int, second: int) -> int:
    """1 if row `first` dominates row `second`, -1 if the reverse holds, and otherwise 0."""
    better = worse = False
    for k in range(points.shape[1]):
        better |= points[first, k] < points[second, k]
        worse |= points[first, k] > points[second, k]
    return int(better) - int(worse)


@subroutine
def _lexicographic_order(points: Floats) -> tuple[Ints, Ints]:
    """The sorted rows, and for each position whether it starts a run of equal points."""
    size, objectives = points.shape
    order, starts = np.arange(size), np.zeros(size + 1, np.int64)
    starts[0] = starts[size] = 1
    floats, ints = np.empty((SORT_SCRATCH + 1) * size), np.empty((SORT_SCRATCH + 1) * size, np.int64)
    keys, moves = advance(pointer(floats), size), pointer(ints)
    for k in range(objectives):
        start, tied = 0, False
        for stop in range(1, size + 1):
            if not starts[stop]:
                continue
            count = stop - start
            if count > 1:
                tied = True
                for i in range(count):
                    floats[i] = points[order[start + i], k]
                sort_indices(pointer(floats), 1, count, moves, keys, advance(moves, size))
                for i in range(count):
                    moves[i] = order[start + moves[i]]
                for i in range(count):
                    order[start + i] = moves[i]
                    starts[start + i] |= i > 0 and keys[i] != keys[i - 1]
            start = stop
        if not tied:
            break
    keep_alive((floats, ints))
    return order, starts


@inlined
def _front_covers(
    groups: Pointer[float], older: Ints, group: int, point: Pointer[float], objectives: int, counters: Pointer[int]
) -> bool:
    """Whether a front, given by its newest group, has a member no worse after the first objective."""
    while group >= 0:
        members = advance(groups, group * _GROUP * objectives)
        no_worse = load(members, _GROUP * (objectives - 1), _GROUP) <= point[objectives - 1]
        for k in range(1, objectives - 1):
            no_worse = no_worse & (load(members, _GROUP * k, _GROUP) <= point[k])
        spend(counters, objectives)
        if bits(no_worse):
            return True
        # With two objectives each member is better in the second than all the older ones.
        group = older[group] if objectives > 2 else -1
    return False


@kernel
def rank_points(points: Floats, most_fronts: int, counters: Ints) -> Ints:
    """Each point's front, from 0; all past the first `most_fronts` fronts get that number.

    In lexicographic order only earlier points can dominate, and a binary search over the fronts
    finds the first without a dominator (Zhang et al.'s efficient non-dominated sort). A front
    is a chain of groups of eight members, stored by objective for vector comparison.
    """
    size, objectives = points.shape
    ranks = np.empty(size, np.int64)
    order, starts = _lexicographic_order(points)
    most_groups = size // _GROUP + min(size, most_fronts) + 1
    groups = np.empty((most_groups, objectives, _GROUP))
    older, newest, members = np.empty(most_groups, np.int64), np.empty(size, np.int64), np.empty(size, np.int64)
    fronts = used_groups = front = 0
    for position in range(size):
        row = order[position]
        if starts[position]:
            point = advance(pointer(points), row * objectives)
            front, beyond = 0, fronts
            while front < beyond:
                middle = (front + beyond) // 2
                if _front_covers(pointer(groups), older, newest[middle], point, objectives, pointer(counters)):
                    front = middle + 1
                else:
                    beyond = middle
            if front < most_fronts:
                if front == fronts:
                    newest[front], members[front] = -1, 0
                    fronts += 1
                lane = members[front] % _GROUP
                if lane == 0:
                    older[used_groups], newest[front] = newest[front], used_groups
                    used_groups += 1
                for k in range(objectives):
                    for free in range(lane, _GROUP):  # copies fill the lanes not yet taken
                        groups[newest[front], k, free] = point[k]
                members[front] += 1
        ranks[row] = front
    keep_alive((points, groups))
    return ranks
