"""HypE's exact fitness for a series of removals, from one partition of all objectives but the last.

The partition is found an objective at a time: each part is cut where one of its own dominators
begins, and pieces with the same dominators are joined. The prism above each such base is swept with the
points that are still present. Removals make more bases alike, where slicing would begin again with all its
cells. Volumes are only multiplied and added, so nothing cancels.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.primitives.rows import rows_of
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, count_bits, highest_bit, keep_alive, lowest_bit, pointer, wide

#: A set of dominators has two words.
MOST_POINTS = 128

_MOST_SLOTS = 1 << 22  # 100 MB
_SCRAMBLE = -0x61C8864680B583EB  # 2^64 over the golden ratio

# A slot of the hash table holds the two words of a set, both 0 while it is free, and an area.
_LOW, _HIGH, _AREA, _SLOT = range(4)


class Prisms(NamedTuple):
    """The space as prisms on bases.

    Bit i of a set stands for `rows[i]`. There are no bases if they would take too much memory.
    """

    rows: Ints  # by descending last objective
    depths: Floats  # their last objectives, and then the reference point's
    sets: Ints  # [base, word]
    areas: Floats


@inlined
def _join(table: Pointer[int], areas: Pointer[float], power: int, salt: int, low: int, high: int, area: float) -> bool:
    """Add a piece to the hash table, and tell whether its set is new."""
    # Sets arrive in the order of an earlier table, and with the same hash they would pile up in one stretch.
    mixed = ((low ^ salt) * _SCRAMBLE) ^ high
    mask = (1 << power) - 1
    slot = ((mixed ^ (mixed >> 32)) * _SCRAMBLE >> (64 - power)) & mask
    held = advance(table, _SLOT * slot)
    while (held[_LOW] != low or held[_HIGH] != high) and held[_LOW] | held[_HIGH]:
        slot = (slot + 1) & mask
        held = advance(table, _SLOT * slot)
    is_new = not held[_LOW] | held[_HIGH]
    held[_LOW] = low
    held[_HIGH] = high
    areas[_SLOT * slot + _AREA] += area
    return is_new


@borrowing_kernel
def _cut(sets: Ints, areas: Floats, order: Ints, values: Floats, table: Ints, counters: Ints) -> int:
    """Fill the table with the pieces in one more objective. Returns their number, or -1 if it is too small.

    `values` ends with the reference point's, and `order` has room for as many items again.
    """
    slots = pointer(table)
    sums = pointer(table.view(np.float64))
    power = highest_bit(len(table) // _SLOT)
    size = len(values) - 1
    found = 0
    for part in range(len(areas)):
        if 4 * (found + size) > len(table):
            return -1
        count = 0
        low = high = 0
        for place in range(size):  # branch-free: each row is listed, and counted only if it is in the set
            row = order[size + count] = order[place]
            count += (sets[part, row >> 6] >> (row & 63)) & 1
        order[size + count] = size
        for i in range(size, size + count):
            row = order[i]
            low |= wide(row < 64) << (row & 63)
            high |= (row >> 6) << (row & 63)
            length = values[order[i + 1]] - values[row]
            if length > 0.0:
                found += _join(slots, sums, power, len(areas), low, high, areas[part] * length)
        spend(pointer(counters), 2 * size + 16 * count)
    return found


@subroutine
def _unpack(table: Ints, count: int) -> tuple[Ints, Floats]:
    sets = np.empty((count + 1, 2), np.int64)
    areas = np.empty(count + 1)
    sums = table.view(np.float64)
    if count:
        held = 0
        for at in range(0, len(table), _SLOT):
            low, high = table[at + _LOW], table[at + _HIGH]
            sets[held, _LOW], sets[held, _HIGH] = low, high
            areas[held] = sums[at + _AREA]
            held += low | high != 0  # branch-free
    return sets[:count], areas[:count]


@subroutine
def _refine(sets: Ints, areas: Floats, points: Floats, k: int, end: float, counters: Ints) -> tuple[Ints, Floats]:
    size = len(points)
    order = np.empty(2 * size + 1, np.int64)
    values = np.full(size + 1, end)
    for place, row in enumerate(order_by(points, k)):
        order[place] = row
        values[row] = points[row, k]
    slots = min(2 << highest_bit(2 * size + len(areas) * (size // (2 * k + 2) + 1)), _MOST_SLOTS)
    found = -1
    table = np.empty(0, np.int64)
    while found < 0 and slots <= _MOST_SLOTS:
        table = np.zeros(_SLOT * slots, np.int64)
        slots *= 2
        found = _cut(sets, areas, order, values, table, counters)
    return _unpack(table, max(found, 0))


@subroutine
def no_prisms() -> Prisms:
    """Prisms without any base."""
    return Prisms(np.empty(0, np.int64), np.empty(0), np.empty((0, 2), np.int64), np.empty(0))


@kernel
def make_prisms(points: Floats, inside: Ints, ref: Floats, counters: Ints) -> Prisms:
    """The prisms of the rows `inside`, at most `MOST_POINTS`, which strictly dominate `ref`."""
    last = len(ref) - 1
    rows = order_by(rows_of(points, inside), last)[::-1].copy()
    depths = np.full(len(inside) + 1, ref[last])
    sets = np.zeros((1, 2), np.int64)
    areas = np.ones(1)
    for i in range(len(rows)):
        rows[i] = inside[rows[i]]
        depths[i] = points[rows[i], last]
        sets[0, i >> 6] |= 1 << (i & 63)
    for k in range(last):
        sets, areas = _refine(sets, areas, rows_of(points, rows), k, ref[k], counters)
    return Prisms(rows, depths, sets, areas)


@kernel
def rejoin(prisms: Prisms, counters: Ints) -> Prisms:
    """Join the bases whose sets have become the same."""
    power = highest_bit(len(prisms.areas) + 1) + 2
    found = 0
    table = np.zeros(_SLOT << power, np.int64)
    slots = pointer(table)
    sums = pointer(table.view(np.float64))
    for base, area in enumerate(prisms.areas):
        low, high = prisms.sets[base, _LOW], prisms.sets[base, _HIGH]
        if low | high:
            found += _join(slots, sums, power, 0, low, high, area)
    spend(pointer(counters), 32 * len(prisms.areas))
    return Prisms(prisms.rows, prisms.depths, *_unpack(table, found))


@kernel
def prism_fitness(prisms: Prisms, present: Bools, weights: Floats, counters: Ints) -> Floats:
    """Each point's share of the space, and 0 for those not `present`. `weights` is as in `share_weights`.

    Each set is cut down to its lowest k + 1 points. A removal takes at most one of them, and lowers k by one.
    """
    size = len(prisms.rows)
    k = len(weights) - 1
    masks = np.zeros(2, np.int64)
    for i, row in enumerate(prisms.rows):
        masks[i >> 6] |= wide(present[row]) << (i & 63)
    shares = np.zeros(size)
    sets = pointer(prisms.sets)
    depths = pointer(prisms.depths)
    out = pointer(shares)
    for base, area in enumerate(prisms.areas):
        own = advance(sets, 2 * base)
        low = own[_LOW] & masks[_LOW]
        high = own[_HIGH] & masks[_HIGH]
        end = depths[size]
        count = count_bits(low) + count_bits(high)
        own[_LOW], own[_HIGH] = low, high
        for left in range(count, k, -1):  # the deepest point that goes ends the prism
            own[_LOW], own[_HIGH] = low, high
            count = left - 1
            end = depths[lowest_bit(low) if low else 64 + lowest_bit(high)]
            high &= high - wide(low == 0)  # with the next line, this drops the lowest bit of the two words
            low &= low - 1
        spend(pointer(counters), 4 * count + 16)
        share = 0.0
        for first, word in ((0, low), (64, high)):
            while word:
                i = first + lowest_bit(word)
                word &= word - 1
                share += pointer(weights)[count] * (end - depths[i])
                out[i] += share * area
                end = depths[i]
                count -= 1
    values = np.zeros(len(present))
    for i, row in enumerate(prisms.rows):
        values[row] = shares[i]
    keep_alive((prisms, weights))
    return values
