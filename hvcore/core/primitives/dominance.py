"""Pareto dominance and non-dominated sorting, for minimised points without NaN."""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer
from hvcore.core.runtime.simd import least_lane, load, minimum, splat, where

#: `rank_among` compares this many points at once, so columns need room for a multiple of it.
GROUP = 16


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
    order = np.arange(size)
    starts = np.zeros(size + 1, np.int64)
    starts[0] = starts[size] = 1
    floats = np.empty((SORT_SCRATCH + 1) * size)
    ints = np.empty((SORT_SCRATCH + 1) * size, np.int64)
    keys = advance(pointer(floats), size)
    moves = pointer(ints)
    for k in range(objectives):
        start = 0
        tied = False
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


@subroutine
def distinct_columns(points: Floats) -> tuple[Floats, Ints, int]:
    """The distinct points in lexicographic order, as padded columns without the first, each row's place, and a count.

    In that order a point's dominators are the earlier ones that are no worse in those columns.
    """
    size, objectives = points.shape
    order, starts = _lexicographic_order(points)
    # With one objective, a column of zeros says that every earlier point dominates.
    columns = np.zeros((max(objectives - 1, 1), size + GROUP))
    places = np.empty(size, np.int64)
    count = 0
    for position in range(size):
        count += starts[position]
        places[order[position]] = count - 1
        for k in range(1, objectives):
            columns[k - 1, count - 1] = points[order[position], k]
    return columns, places, count


@subroutine
def places_in_columns(columns: Floats, count: int) -> Ranks:
    """Each point's position, from 1, in the order of each column. Equal values keep their order."""
    places = np.empty((len(columns), count), np.int32)
    floats = np.empty(SORT_SCRATCH * count)
    ints = np.empty((SORT_SCRATCH + 1) * count, np.int64)
    for k in range(len(columns)):
        column = advance(pointer(columns), k * columns.shape[1])
        sort_indices(column, 1, count, pointer(ints), pointer(floats), advance(pointer(ints), count))
        for i in range(count):
            places[k, ints[i]] = i + 1
    keep_alive(floats)
    return places


@subroutine
def rank_in_plane(column: Pointer[float], count: int, ranks: Pointer[int]) -> None:
    """Rank sorted points in two objectives. A front dominates a point if its latest member does, and those ascend."""
    latest = np.empty(count + 1)
    fronts = 0
    for i in range(count):
        front = 0
        span = fronts
        while span > 1:  # a branch-free binary search
            half = span >> 1
            front += half * (latest[front + half] <= column[i])
            span -= half
        front += span & (latest[front] <= column[i])
        latest[front] = column[i]
        ranks[i] = front
        fronts = max(fronts, front + 1)


@subroutine
def rank_among(columns: Floats, count: int, ranks: Pointer[int], counters: Pointer[int]) -> None:
    """Raise each point's rank above those of its dominators, by comparing all pairs."""
    # Floats are as wide as the comparisons, so that a lane is struck out by one instruction.
    stride = columns.shape[1]
    negated = np.zeros(count + GROUP)
    for i in range(count):
        worst = splat(-float(ranks[i]), GROUP)
        for start in range(0, i, GROUP):
            beyond = load(pointer(negated), start, GROUP)
            for k in range(len(columns)):
                column = advance(pointer(columns), k * stride)
                beyond = where(load(column, start, GROUP) <= column[i], beyond, 0.0)
            worst = minimum(worst, beyond)
        ranks[i] = -int(least_lane(worst))
        negated[i] = -1 - ranks[i]
        spend(counters, len(columns) * i // 4 + 32)
    keep_alive(negated)


@inlined
def by_row(ranks: Ranks, places: Ints, most_fronts: int) -> Ints:
    """Turn each row's place into its rank."""
    for row in range(len(places)):
        places[row] = min(ranks[places[row]], most_fronts)
    return places


@kernel
def rank_points(points: Floats, most_fronts: int, counters: Ints) -> Ints:
    """Each point's front, from 0; all past the first `most_fronts` fronts get that number.

    It is quadratic from three objectives, and the fastest for a population. `ranking.py` takes larger sets.
    """
    columns, places, count = distinct_columns(points)
    ranks = np.zeros(count, np.int32)
    if len(columns) == 1:
        rank_in_plane(pointer(columns), count, pointer(ranks))
        spend(pointer(counters), 48 * count)
    else:
        rank_among(columns, count, pointer(ranks), pointer(counters))
    keep_alive(columns)
    return by_row(ranks, places, most_fronts)
