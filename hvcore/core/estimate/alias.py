"""Drawing the set of points that dominate a uniform sample, without drawing the sample itself.

In one objective the points' values cut the range into intervals, and in each the points at or
below it form one bit set. Walker's alias method draws an interval by its length in constant time.
The intersection of one draw per objective has the same distribution as a sample's dominators,
to 2^-32 of each range, and costs O(m) for each 128 points where comparing costs O(m n).
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints, Noise
from hvcore.core.estimate.lottery import RANGE, pair_up
from hvcore.core.primitives.noise import NOISE_STEP
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.native import Pointer, advance, highest_bit, pointer, wide
from hvcore.core.runtime.simd import Vector, load, splat, store

_MOST_BYTES = 1 << 26

#: The most objectives in one call of `narrow`.
AT_ONCE = 4


class AliasTables(NamedTuple):
    """Tables to draw sets from.

    The top bits of a 32-bit number pick a bucket. Adding its cut then gives the place of a set, above bit 32.
    """

    shift: int
    cuts: Ints  # [objective, bucket]
    sets: Ints  # [objective, pair of words, bucket, own or alias, word]


@subroutine
def make_tables(size: int, objectives: int) -> AliasTables:
    """Room for the alias tables of some points. They are empty if they would be too large to pay."""
    power = highest_bit(max(size - 1, 1)) + 1
    pairs = (size + 127) // 128
    if (32 * objectives * pairs) << power > _MOST_BYTES:
        objectives = 0
    cuts = np.empty((objectives, 1 << power), np.int64)
    return AliasTables(32 - power, cuts, np.empty((objectives, pairs, 1 << power, 2, 2), np.int64))


@subroutine
def fill_table(
    tables: AliasTables, k: int, values: Floats, order: Ints, active: Bools, lower: float, upper: float, work: Ints
) -> None:
    """Make table k from the `values` of the `active` points, which `order` sorts. `work` has three items a bucket."""
    pairs = tables.sets.shape[1]
    buckets = tables.sets.shape[2]
    masses = advance(pointer(tables.cuts), k * buckets)
    aliases = pointer(work)
    rows = advance(aliases, buckets)
    count = 0
    for row in order:
        rows[count] = row
        count += active[row]  # branch-free
    # A power of two changes no digit, and keeps the range and its inverse finite.
    unit = 1.0
    if upper - lower < 1e-280:
        unit = 2.0**600
    elif upper - lower > 1e300:
        unit = 0.25
    end = RANGE
    scale = RANGE / (upper * unit - lower * unit)
    for i in range(buckets - 1, 0, -1):
        place = (values[rows[i]] * unit - lower * unit) * scale + 0.5 if i < count else np.inf
        start = int(place) if place < end else end  # the masses must sum to the range, even after a NaN
        masses[i] = end - start
        end = start
    masses[0] = end
    pair_up(masses, buckets, tables.shift, aliases, advance(rows, buckets))
    for i in range(buckets):  # a number beyond the bucket's own mass carries, and so picks the alias
        masses[i] = ((2 * (k * pairs * buckets + i) + 1) << 32) - (i << tables.shift) - masses[i]
    for pair in range(pairs):
        sets = advance(pointer(tables.sets), 4 * buckets * (k * pairs + pair))
        low = 0
        high = 0
        for i in range(buckets):
            row = rows[min(i, count - 1)]
            low |= wide(row >> 6 == 2 * pair) << (row & 63)
            high |= wide(row >> 6 == 2 * pair + 1) << (row & 63)
            sets[4 * i] = low
            sets[4 * i + 1] = high
        for i in range(buckets):
            store(sets, 4 * i + 2, load(sets, 4 * aliases[i], 2))


@inlined
def _pick(cuts: Pointer[int], sets: Pointer[int], shift: int, number: int) -> Vector:
    return load(sets, 2 * ((number + cuts[number >> shift]) >> 32), 2)


@inlined
def noise_needed(objectives: int, count: int) -> int:
    """The numbers for `count` draws in so many objectives, which go in twos that each begin at a whole step."""
    return objectives // 2 * (-(-2 * count // NOISE_STEP) * NOISE_STEP) + objectives % 2 * count


@inlined
def _narrow(tables: AliasTables, first: int, objectives: int, noise: Noise, count: int, out: Pointer[int]) -> None:
    pairs = tables.sets.shape[1]
    buckets = tables.sets.shape[2]
    shift = tables.shift & 31
    cuts = advance(pointer(tables.cuts), first * buckets)
    for pair in range(pairs):
        sets = advance(pointer(tables.sets), 4 * buckets * pair)
        at = advance(out, 2 * pair)
        for i in range(count):
            drawn = load(at, 2 * pairs * i, 2) if first else splat(-1, 2)
            for k in range(objectives):
                number = wide(pointer(noise)[noise_needed(k, count) + i])
                drawn &= _pick(advance(cuts, k * buckets), sets, shift, number)
            store(at, 2 * pairs * i, drawn)


@borrowing_kernel
def narrow(tables: AliasTables, first: int, objectives: int, noise: Noise, count: int, out: Pointer[int]) -> None:
    """Intersect `count` sets with a draw in each of some tables from `first` on. Table 0 starts them."""
    # With a constant number, the loop over the objectives is unrolled.
    if objectives == 4 and first == 0:
        _narrow(tables, 0, 4, noise, count, out)
    elif objectives == 4:
        _narrow(tables, first, 4, noise, count, out)
    elif objectives == 3:
        _narrow(tables, first, 3, noise, count, out)
    elif objectives == 2:
        _narrow(tables, first, 2, noise, count, out)
    else:
        _narrow(tables, first, 1, noise, count, out)
