"""Finding equal points by a hash table."""

import numpy as np

from hvcore.base.arrays import Bools, Floats
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.native import highest_bit

_MIXER = np.uint64(0x9E3779B97F4A7C15)  # 2^64 over the golden ratio


@inlined
def _hash(points: Floats, row: int, bits: int) -> int:
    word = np.uint64(0)
    for k in range(points.shape[1]):
        word ^= np.float64(points[row, k] + 0.0).view(np.uint64)  # the sum turns -0.0 into 0.0
        word = (word ^ word >> np.uint64(32)) * _MIXER
    return int(np.int64(word >> np.uint64(64 - bits)))


@inlined
def _are_equal(points: Floats, first: int, second: int) -> bool:
    equal = True
    for k in range(points.shape[1]):
        equal &= points[first, k] == points[second, k]
    return equal


@kernel
def strike_copies(points: Floats, kept: Bools) -> None:
    """Clear the flag of each kept point that equals an earlier kept one."""
    count = 1
    for flag in kept:
        count += flag
    bits = highest_bit(count) + 3
    earlier = np.zeros(1 << bits, np.uint32)  # rows from 1
    for row in range(len(points)):
        if kept[row]:
            place = _hash(points, row, bits)
            while earlier[place] and not _are_equal(points, earlier[place] - 1, row):
                place = place + 1 & len(earlier) - 1
            kept[row] = earlier[place] == 0
            earlier[place] = row + 1
