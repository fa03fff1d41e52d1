"""Sharing samples out among their dominators: lines 16 to 28 of Algorithm 3 of the HypE paper."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.native import Pointer, count_bits, lowest_bit, pointer, wide
from hvcore.core.runtime.simd import load, store

#: With fewer hits than this, visiting each dominator is faster than filling and folding the tallies.
FEW = 400

_BITS_OF_BYTE = (np.arange(256)[:, None] >> np.arange(8) & 1).astype(float)  # [byte, bit]


class Hits(NamedTuple):
    """Samples that count for some point."""

    sets: Ints  # [hit, word]
    sizes: Ints  # [hit]: the number of its dominators
    tallies: Floats  # [byte of a pair of words, its value]


@subroutine
def make_hits(capacity: int, words: int) -> Hits:
    """Room for a number of hits."""
    return Hits(np.empty((capacity, words), np.int64), np.empty(capacity, np.int64), np.empty((16, 256)))


@inlined
def _keep(sets: Pointer[int], sizes: Pointer[int], words: int, held: int, stop: int, k: int) -> int:
    for i in range(held, stop):
        size = count_bits(sets[i * words]) + count_bits(sets[i * words + 1])
        store(sets, held * words, load(sets, i * words, 2))
        for word in range(2, words):
            size += count_bits(sets[i * words + word])
            sets[held * words + word] = sets[i * words + word]
        sizes[held] = size
        held += wide(np.uint64(size - 1) < np.uint64(k))  # branch-free, for a size from 1 to k
    return held


@borrowing_kernel
def keep_hits(hits: Hits, held: int, stop: int, k: int) -> int:
    """Of the sets from `held` to `stop`, keep those of 1 to k points. Returns how many are held then."""
    if hits.sets.shape[1] == 2:  # as a constant, which removes the inner loop
        return _keep(pointer(hits.sets), pointer(hits.sizes), 2, held, stop, k)
    return _keep(pointer(hits.sets), pointer(hits.sizes), hits.sets.shape[1], held, stop, k)


@inlined
def _fold(tallies: Floats, byte: int, first: int, sums: Floats) -> None:
    """Give each of a byte's eight points the tallies of all values that have its bit."""
    for bit in range(7, -1, -1):
        half = 1 << bit
        total = 0.0
        for value in range(half):
            total += tallies[byte, half + value]
            tallies[byte, value] += tallies[byte, half + value]
        if first + bit < len(sums):
            sums[first + bit] += total


@subroutine
def credit(hits: Hits, held: int, weights: Floats, sums: Floats) -> None:
    """Add to each point's sum the weight of every hit that it dominates, by the number of dominators."""
    words = hits.sets.shape[1]
    if held < FEW:
        for i in range(held):
            weight = weights[hits.sizes[i]]
            for word in range(words):
                members = hits.sets[i, word]
                while members:
                    sums[64 * word + lowest_bit(members)] += weight
                    members &= members - 1
        return
    # One addition serves eight points: a hit's weight goes to the tally of each byte's value.
    values = pointer(hits.sets.view(np.uint8))
    tallies = pointer(hits.tallies)
    sizes = pointer(hits.sizes)
    for start in range(0, len(sums), 128):
        used = min((len(sums) - start + 7) // 8, 16)
        for i in range(256 * used):
            tallies[i] = 0.0
        for i in range(held):
            weight = pointer(weights)[sizes[i]]
            at = 8 * words * i + start // 8
            for byte in range(16):
                if byte >= used:
                    break
                tallies[256 * byte + values[at + byte]] += weight
        for byte in range(used):
            _fold(hits.tallies, byte, start + 8 * byte, sums)


@borrowing_kernel
def credit_few_with_squares(hits: Hits, held: int, weights: Floats, sums: Floats, squares: Floats) -> None:
    """`credit` for the weights and for their squares, whose sums have room for whole bytes of points.

    Every point gets every weight times 0 or 1. Among few points that is faster than finding the dominators.
    """
    values = pointer(hits.sets.view(np.uint8))
    sizes = pointer(hits.sizes)
    stride = 8 * hits.sets.shape[1]
    for first in range(0, len(sums), 8):
        total = load(pointer(sums), first, 8)
        square = load(pointer(squares), first, 8)
        for i in range(held):
            weight = pointer(weights)[sizes[i]]
            shares = load(pointer(_BITS_OF_BYTE), 8 * values[stride * i + (first >> 3)], 8) * weight
            total += shares
            square += shares * shares
        store(pointer(sums), first, total)
        store(pointer(squares), first, square)
