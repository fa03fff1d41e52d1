"""Random bits in bulk, for sampling: eight xoshiro256++ generators (Blackman and Vigna) side by side."""

import numpy as np

from hvcore.base.arrays import Noise, Words
from hvcore.core.primitives.random import integer
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel
from hvcore.core.runtime.native import pointer
from hvcore.core.runtime.simd import Vector, load, store

_LANES = 8

#: A buffer's length is a multiple of this.
NOISE_STEP = 2 * _LANES


@kernel
def make_source(stream: Words) -> Words:
    """The generators' state, seeded from a stream."""
    source = np.empty(4 * _LANES, np.uint64)
    for i in range(len(source)):
        source[i] = np.uint64(integer(stream, 1 << 32) << 32 | integer(stream, 1 << 32))
    return source


@inlined
def _rotate(words: Vector, places: int) -> Vector:
    return (words << places) | (words >> (64 - places))


@borrowing_kernel
def fill_noise(source: Words, noise: Noise, count: int) -> None:
    """Fill at least the first `count` items."""
    state = pointer(source)
    out = pointer(noise)
    a, b = load(state, 0, _LANES), load(state, _LANES, _LANES)
    c, d = load(state, 2 * _LANES, _LANES), load(state, 3 * _LANES, _LANES)
    for i in range(0, count, NOISE_STEP):
        store(out, i, _rotate(a + d, 23) + a)
        c, d = c ^ a, d ^ b
        a, b, c, d = a ^ d, b ^ c, c ^ (b << 17), _rotate(d, 45)
    store(state, 0, a)
    store(state, _LANES, b)
    store(state, 2 * _LANES, c)
    store(state, 3 * _LANES, d)
