"""Non-dominated sorting of large sets: staircases in three objectives, and bit sets above."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks, Shorts
from hvcore.core.primitives import ordered_set
from hvcore.core.primitives.dominance import GROUP, by_row, distinct_columns, places_in_columns, rank_among, rank_points
from hvcore.core.primitives.layered_ranks import rank_by_halves
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import inlined, kernel, portable, subroutine
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, keep_alive, lowest_bit, pointer, wide
from hvcore.core.runtime.simd import bits, lane_numbers, load, splat, store, where

# Up to this many points, comparing all pairs beats sorting every objective.
_FEW = 400
_FEW_IN_THREE = 300
# A staircase takes a bit for each point, so only this many are kept at a time.
_STAIRCASES = 256
# A pass that ranks under one in this many of the points left is slower than `rank_by_halves`.
_LEAST_YIELD = 32
_WORDS = 4
_BLOCK = 64 * _WORDS
_BATCH = 128


@inlined
def _add_step(steps: Pointer[int], place: int, heights: Floats, following: Ranks) -> None:
    """Put a point in a staircase that does not cover it, and remove the steps that it hides."""
    left = ordered_set.before(steps, place)
    right = following[left]
    while right and heights[right] >= heights[place]:
        ordered_set.remove(steps, right)
        right = following[right]
    following[left] = place
    following[place] = right
    ordered_set.add(steps, place)


@kernel
def _rank_by_staircases(points: Floats, most_fronts: int, counters: Ints) -> Ints:
    """Each point's front in three objectives.

    Each front keeps the staircase of its members so far, and a binary search finds the first that a point is below.

    Places up to `_STAIRCASES` are the staircases' own heads, whose height compares false with everything.
    It gives up, and returns no ranks, if there are so many fronts that its passes would take quadratic time.
    """
    columns, rows, count = distinct_columns(points)
    places = places_in_columns(columns[:1], count)[0]
    capacity = count + _STAIRCASES
    words = ordered_set.words_needed(capacity)
    sets = np.empty(min(_STAIRCASES, most_fronts, count) * words, np.int64)
    heights = np.empty(capacity)
    following = np.zeros(capacity, np.int32)
    ranks = np.empty(count, np.int32)
    waiting = np.arange(count)
    left = count
    done = 0
    while left and done < most_fronts:
        fronts = 0
        most = min(_STAIRCASES, most_fronts - done)
        passed = 0
        for point in waiting[:left]:
            place = places[point] + _STAIRCASES - 1
            height = columns[1, point]
            front = 0
            beyond = fronts
            while front < beyond:
                # Once all the staircases are in use, most points are likely to be behind the last.
                middle = most - 1 if beyond == most else (front + beyond) // 2
                if heights[ordered_set.before(advance(pointer(sets), middle * words), place)] <= height:
                    front = middle + 1
                else:
                    beyond = middle
            ranks[point] = done + front
            spend(pointer(counters), 128)
            if front == most:
                waiting[passed] = point
                passed += 1
                continue
            steps = advance(pointer(sets), front * words)
            if front == fronts:
                ordered_set.clear(steps, capacity)
                ordered_set.add(steps, front)
                heights[front] = np.nan
                following[front] = 0
                fronts += 1
            heights[place] = height
            _add_step(steps, place, heights, following)
        if done + most < most_fronts and (left - passed) * _LEAST_YIELD < left:
            return rows[:0]
        left = passed
        done += most
    keep_alive(sets)
    return by_row(ranks, rows, most_fronts)


class _Block(NamedTuple):
    """Some ranked points as bits, by descending rank. So the lowest bit of a set tells its worst rank."""

    raised: Ranks  # [bit]: the least rank of a point that this member dominates, and 0 past the last bit
    sets: Ints  # [column, taken]: so many of the best members
    taken: Shorts  # [column, place]: how many members are at or before that place


@subroutine
def _order_of(keys: Ranks, members: Ints) -> Ranks:
    """Positions in a block's `members` by ascending key, found by counting the lesser ones."""
    own = np.empty(_BLOCK, np.int32)
    order = np.empty(_BLOCK, np.int32)
    tied = np.zeros(_BLOCK, np.int32)
    for i in range(_BLOCK):
        own[i] = keys[members[i]]
    for i in range(_BLOCK):
        lesser = 0
        for start in range(0, _BLOCK, 32):
            lesser += count_bits(bits(load(pointer(own), start, 32) < own[i]))
        order[lesser + tied[lesser]] = i
        tied[lesser] += 1
    return order


@inlined
def _tabulate(block: _Block, members: Ints, places: Ranks, ranks: Ranks) -> None:
    by_bit = np.empty(_BLOCK, np.int64)
    for bit, position in enumerate(_order_of(ranks, members)[::-1]):
        by_bit[bit] = members[position]
        block.raised[bit] = ranks[members[position]] + 1
    for k in range(len(places)):
        order = _order_of(places[k], by_bit)
        best = splat(0, _WORDS)
        place = 0
        for taken in range(_BLOCK + 1):
            store(pointer(block.sets), (k * (_BLOCK + 1) + taken) * _WORDS, best)
            bit = wide(order[taken % _BLOCK])
            stop = places[k, by_bit[bit]] if taken < _BLOCK else places.shape[1] + 1
            for start in range(place, stop, 32):
                store(pointer(block.taken), k * block.taken.shape[1] + start, splat(np.int16(taken), 32))
            best = where(lane_numbers(best) == bit >> 6, best | 1 << (bit & 63), best)
            place = stop


@inlined
def _raise_ranks(block: _Block, batch: Ints, places: Ranks, ranks: Pointer[int], dominators: Pointer[int]) -> None:
    """Put a batch of later points behind their dominators in the block."""
    points = pointer(batch)
    for k in range(len(places)):
        sets = pointer(block.sets[k])
        taken = pointer(block.taken[k])
        own = pointer(places[k])
        for i in range(len(batch)):
            found = load(sets, taken[own[points[i]]] * _WORDS, _WORDS)
            store(dominators, i * _WORDS, found & load(dominators, i * _WORDS, _WORDS) if k else found)
    for i in range(len(batch)):
        word = lowest_bit(bits(load(dominators, i * _WORDS, _WORDS) != 0) | 1 << _WORDS - 1)
        bit = 64 * word + lowest_bit(dominators[i * _WORDS + word])
        ranks[points[i]] = max(ranks[points[i]], pointer(block.raised)[bit])


@kernel
def rank_by_blocks(points: Floats, most_fronts: int, counters: Ints) -> Ints:
    """Rank a block of points among themselves, and then put all later points behind their dominators in it."""
    columns, rows, count = distinct_columns(points)
    places = places_in_columns(columns, count)
    ranks = np.zeros(count, np.int32)
    waiting = np.arange(count)
    sets = np.empty((len(places), (_BLOCK + 1) * _WORDS), np.int64)
    taken = np.empty((len(places), count + 33), np.int16)
    block = _Block(np.zeros(_BLOCK + 1, np.int32), sets, taken)
    dominators = np.empty(_BATCH * _WORDS, np.int64)
    own_columns = np.zeros((len(places), _BLOCK + GROUP))
    own_ranks = np.empty(_BLOCK, np.int32)
    while len(waiting):
        members = waiting[:_BLOCK]
        waiting = waiting[_BLOCK:]
        for i in range(len(members)):
            own_ranks[i] = ranks[members[i]]
            for k in range(len(places)):
                own_columns[k, i] = columns[k, members[i]]
        rank_among(own_columns, len(members), pointer(own_ranks), pointer(counters))
        for i in range(len(members)):
            ranks[members[i]] = own_ranks[i]
        if len(waiting):
            _tabulate(block, members, places, ranks)
        for start in range(0, len(waiting), _BATCH):
            _raise_ranks(block, waiting[start : start + _BATCH], places, pointer(ranks), pointer(dominators))
        spend(pointer(counters), len(places) * (4 * len(waiting) + count // 16 + 64 * _BLOCK))
        if most_fronts < count:  # points that are past the last front wanted take no further part
            left = 0
            for point in waiting:
                waiting[left] = point
                left += ranks[point] < most_fronts  # branch-free
            waiting = waiting[:left]
    keep_alive((dominators, block, places))
    return by_row(ranks, rows, most_fronts)


_RANKS = np.empty(0, np.int64)
_by_pairs = deferred(rank_points, returns=_RANKS)
_by_staircases = deferred(_rank_by_staircases, returns=_RANKS)
_by_halves = deferred(rank_by_halves, returns=_RANKS)
_by_blocks = deferred(rank_by_blocks, returns=_RANKS)


@portable
def auto_ranks(points: Floats, most_fronts: int, counters: Ints) -> Ints:
    """Each point's front by the fastest kernel for the size. All past the first `most_fronts` get that number."""
    size, objectives = points.shape
    if objectives == 3 and size > _FEW_IN_THREE:
        ranks = _by_staircases(points, most_fronts, counters)
        return ranks if len(ranks) else _by_halves(points, most_fronts, counters)
    if objectives > 3 and size > _FEW:
        return _by_blocks(points, most_fronts, counters)
    return _by_pairs(points, most_fronts, counters)


def rank_many(points: Floats, most_fronts: int, meter: Meter) -> Ints:
    """Each point's front, up to `most_fronts`, for Python code that has a meter."""
    return auto_ranks(points, most_fronts, meter.counters)
