"""Pivot splitting on at most 32 points, as bit sets.

No point is ever moved or clipped. A region is its bounds, the set of its members and, for
each objective, the set of points that are *flush*: at or below its lower bound, and so equal
once clipped. With the sets "no worse than point i in objective k" held one point to a lane,
a few vector instructions give every point's dominators, or its cost as a pivot.
"""

from typing import NamedTuple

import numpy as np

from hvcore.core.exact.pivot.leaf import WIDE_MOST, wide_volumes
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, lowest_bit
from hvcore.core.runtime.simd import (
    Vector,
    bits,
    count_lane_bits,
    lane_numbers,
    least_lane,
    load,
    splat,
    store,
    where,
)
from hvcore.core.runtime.unrolled import LANES, LEAF_MOST, leaf_volumes

_ALL = np.uint32(0xFFFFFFFF)
# A leaf finds an uncovered volume by subtraction. If less than this share of its region is
# left, too many digits have cancelled, and the region is split further instead.
_TRUSTED_SHARE = 2.0**-12
# From this many objectives, a region's parts can have more subsets among them than the region itself.
_WIDE_OBJECTIVES = 20


class Block(NamedTuple):
    """Memory for one block. Tables have a row of `LANES` items for each objective."""

    objectives: int
    values: Pointer[float]  # table of coordinates, then the region's lower and upper bounds
    sets: Pointer[int]  # tables of the points no worse and of those better, then the flush sets
    counters: Pointer[int]


@inlined
def block_floats(objectives: int) -> int:
    """The length of `Block.values`, with a frame for each depth of the recursion."""
    return objectives * (2 * LANES + 3)


@inlined
def _frame_words(objectives: int) -> int:
    return LANES * (objectives + 1) + 3 * _padded(objectives)


@inlined
def _padded(objectives: int) -> int:
    return (objectives + 15) & ~15


@inlined
def block_words(objectives: int) -> int:
    """The length of `Block.sets`, with a frame for each depth of the recursion."""
    return 2 * LANES * objectives + _padded(objectives) + (LANES + 1) * _frame_words(objectives)


@inlined
def bounds_of(block: Block) -> tuple[Pointer[float], Pointer[float]]:
    """The lower and upper corner of the current region."""
    lower = advance(block.values, LANES * block.objectives)
    return lower, advance(lower, block.objectives)


@inlined
def _tables(block: Block) -> tuple[Pointer[int], Pointer[int], Pointer[int]]:
    size = LANES * block.objectives
    return block.sets, advance(block.sets, size), advance(block.sets, 2 * size)


@inlined
def own_bits() -> Vector:
    """Bit i in lane i."""
    one = splat(np.uint32(1), LANES)
    return one << lane_numbers(one)


@inlined
def _undominated(members: int, dominators: Vector, scratch: Pointer[int]) -> int:
    """`members` without the dominated ones. They go one at a time, so one of equals stays."""
    others = dominators & (splat(_ALL, LANES) - own_bits())
    doubtful = bits((others & members) != 0) & members
    store(scratch, 0, others)
    while doubtful:
        point = lowest_bit(doubtful)
        doubtful &= doubtful - 1
        members &= ~(np.int64((scratch[point] & members) != 0) << point)  # branch-free
    return members


@inlined
def _choose_pivot(block: Block, members: int) -> int:
    """The member that leaves the smallest regions, by the sum of their sizes' cubes."""
    _, better, flush = _tables(block)
    own = own_bits()
    cost = splat(np.uint32(0), LANES)
    for k in range(block.objectives):
        size = count_lane_bits(load(better, k * LANES, LANES) & members)
        cost = where((own & flush[k]) != 0, cost, cost + size * size * size)
    return least_lane(where((own & members) != 0, (cost << 5) | lane_numbers(own), _ALL)) & (LANES - 1)


@inlined
def _order_cuts(
    block: Block, members: int, pivot: int, uncovered: bool, keys: Pointer[int], order: Pointer[int]
) -> int:
    """List the objectives that leave a region to measure, smallest region first."""
    _, better, flush = _tables(block)
    cuts = 0
    for k in range(block.objectives):
        size = count_bits(better[k * LANES + pivot] & members)
        keys[cuts] = size << 24 | k
        cuts += ((flush[k] >> pivot & 1) == 0) & (uncovered | (size > 0))  # branch-free
    for i in range(cuts):
        place = 0
        for start in range(0, cuts, 16):
            smaller = bits(load(keys, start, 16) < keys[i])
            place += count_bits(smaller & ~(-1 << min(cuts - start, 16)))
        order[place] = keys[i] & 0xFFFFFF
    return cuts


@inlined
def _try_leaf(block: Block, members: int, uncovered: bool) -> float:
    """The volume by inclusion-exclusion, or -1 where that is too slow or too inexact."""
    if count_bits(members) > LEAF_MOST:
        return -1.0
    lower, upper = bounds_of(block)
    whole, covered = leaf_volumes(block.values, lower, upper, block.objectives, members)
    if not uncovered:
        return covered
    return -1.0 if whole - covered < _TRUSTED_SHARE * whole else whole - covered


@inlined
def _try_wide_leaf(block: Block, members: int, uncovered: bool, spare: Pointer[float]) -> float:
    """`_try_leaf` for more members. Their many terms make more error, so more must be left uncovered."""
    lower, upper = bounds_of(block)
    spend(block.counters, (block.objectives << count_bits(members)) // 4)
    whole, covered = wide_volumes(block.values, lower, upper, block.objectives, members, spare)
    if not uncovered:
        return covered
    trusted = _TRUSTED_SHARE * (1 << (count_bits(members) - LEAF_MOST) // 2)
    return -1.0 if whole - covered < trusted * whole else whole - covered


@subroutine
def _split(block: Block, members: int, uncovered: bool, saved_lower: Pointer[float], frame: Pointer[int]) -> float:
    """The volume of the block's current region, which is as it was on return."""
    objectives = block.objectives
    lower, upper = bounds_of(block)
    no_worse, better, flush = _tables(block)
    later = advance(frame, LANES)
    order = advance(later, LANES * objectives)
    saved_flush = advance(order, _padded(objectives))
    keys = advance(order, 2 * _padded(objectives))
    block.counters[WORK] += 1
    spend(block.counters, 16 * objectives * objectives)

    pivot = _choose_pivot(block, members)
    cuts = _order_cuts(block, members, pivot, uncovered, keys, order)

    # The region of cut i is clipped to the pivot in the earlier cuts' objectives. Start from
    # the dominators with all objectives clipped, and lift the clips from the last cut back.
    total = 1.0
    dominators = splat(_ALL, LANES)
    for k in range(objectives):
        total *= upper[k] - max(lower[k], block.values[k * LANES + pivot])
        dominators &= load(no_worse, k * LANES, LANES) | (flush[k] | no_worse[k * LANES + pivot])
    if uncovered:
        total = 0.0
    for i in range(cuts - 1, -1, -1):
        dominators &= load(no_worse, order[i] * LANES, LANES) | flush[order[i]]
        store(later, i * LANES, dominators)

    if objectives >= _WIDE_OBJECTIVES and count_bits(members) <= WIDE_MOST:
        subsets = 0
        for i in range(cuts):
            inside = _undominated(better[order[i] * LANES + pivot] & members, load(later, i * LANES, LANES), frame)
            subsets += 1 << max(count_bits(inside), LEAF_MOST - 1)
        if subsets >= 1 << count_bits(members):
            volume = _try_wide_leaf(block, members, uncovered, saved_lower)
            if volume >= 0.0:
                return volume

    for i in range(cuts):
        k = order[i]
        edge = block.values[k * LANES + pivot]
        old_upper = upper[k]
        inside = _undominated(better[k * LANES + pivot] & members, load(later, i * LANES, LANES), frame)
        upper[k] = edge
        volume = _try_leaf(block, inside, uncovered)
        if volume < 0.0:
            volume = _split(
                block, inside, uncovered, advance(saved_lower, objectives), advance(frame, _frame_words(objectives))
            )
        total += volume
        saved_lower[i], saved_flush[i] = lower[k], flush[k]
        lower[k], flush[k] = edge, no_worse[k * LANES + pivot]
        upper[k] = old_upper
    for i in range(cuts):
        lower[order[i]], flush[order[i]] = saved_lower[i], saved_flush[i]
    return total


@subroutine
def block_volume(
    block: Block, columns: Pointer[int], stride: int, count: int, lower_ranks: Pointer[int], uncovered: bool
) -> float:
    """The covered or uncovered volume of a region with `count` <= `LANES` points.

    The caller has filled in the block's coordinates and bounds. `columns[k * stride + i]` is
    the rank of point i in objective k, clipped to `lower_ranks`.
    """
    members = (1 << count) - 1
    volume = _try_leaf(block, members, uncovered)
    if volume >= 0.0:
        return volume
    objectives = block.objectives
    no_worse, better, flush = _tables(block)
    dominators = splat(_ALL, LANES)
    for k in range(objectives):
        column = load(columns, k * stride, LANES)
        flush[k] = bits(column <= lower_ranks[k])
        for i in range(count):
            no_worse[k * LANES + i] = bits(column <= columns[k * stride + i])
            better[k * LANES + i] = bits(column < columns[k * stride + i])
    for k in range(objectives):
        dominators &= load(no_worse, k * LANES, LANES)
    frame = advance(flush, _padded(objectives))
    members = _undominated(members, dominators, frame)
    volume = _try_leaf(block, members, uncovered)
    if volume < 0.0:
        _, upper = bounds_of(block)
        volume = _split(block, members, uncovered, advance(upper, objectives), frame)
    return volume
