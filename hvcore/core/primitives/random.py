"""Random streams for kernels: xoshiro256** (Blackman and Vigna), with its state in an array.

The package draws nothing from NumPy's generators, whose streams may change between releases.
"""

import hashlib
import math
import secrets

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.base.options import Natural, check_value
from hvcore.core.runtime.jit import inlined, kernel


def make_stream(seed: int | None) -> Words:
    """A generator's state. Without a seed it comes from the operating system."""
    check_value("seed", seed, Natural | None)
    text = secrets.token_hex() if seed is None else str(int(seed))
    return np.frombuffer(hashlib.sha256(text.encode()).digest(), dtype="<u8").astype(np.uint64)


@inlined
def _rotate(word: np.uint64, places: int) -> np.uint64:
    return (word << np.uint64(places)) | (word >> np.uint64(64 - places))


@inlined
def uniform(stream: Words) -> float:
    """A number in [0, 1)."""
    a, b, c, d = stream[0], stream[1], stream[2] ^ stream[0], stream[3] ^ stream[1]
    stream[0], stream[1], stream[2], stream[3] = a ^ d, b ^ c, c ^ (b << np.uint64(17)), _rotate(d, 45)
    word = _rotate(b * np.uint64(5), 7) * np.uint64(9)
    return float(np.int64(word >> np.uint64(11))) * 2.0**-53


@inlined
def integer(stream: Words, bound: int) -> int:
    """A whole number in [0, bound)."""
    return int(uniform(stream) * bound)


@kernel
def draw_seed(stream: Words) -> int:
    """A seed for another generator."""
    return integer(stream, 1 << 53)


@inlined
def normal(stream: Words) -> float:
    """A standard normal number, by the method of Box and Muller."""
    radius = math.sqrt(-2.0 * math.log(1.0 - uniform(stream)))
    return radius * math.cos(2.0 * math.pi * uniform(stream))


@inlined
def any_least(values: Floats, rows: Ints, stream: Words) -> int:
    """The position in `rows` of the least of their `values`. Each of several equal ones is as likely."""
    best = 0
    tied = 1
    for i in range(1, len(rows)):
        if values[rows[i]] < values[rows[best]]:
            best = i
            tied = 1
        elif values[rows[i]] == values[rows[best]]:
            tied += 1
            if integer(stream, tied) == 0:
                best = i
    return best


@kernel
def shuffled(count: int, stream: Words) -> Ints:
    """The numbers below `count` in random order."""
    order = np.arange(count)
    for i in range(count - 1, 0, -1):
        j = integer(stream, i + 1)
        order[i], order[j] = order[j], order[i]
    return order
