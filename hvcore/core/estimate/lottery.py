"""Drawing one of many outcomes by their weights in constant time: Walker's alias method, on 32-bit numbers."""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hvcore.base.arrays import Floats, Noise
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer, highest_bit, keep_alive, pointer, wide

RANGE = 1 << 32

#: The most outcomes of a lottery.
MOST_OUTCOMES = 1 << 16

# A bucket is four 16-bit slots, of which its limit takes the first two.
_OWN = 2
_ALIAS = 3


class Lottery(NamedTuple):
    """An alias table.

    The top bits of a number pick a bucket. Both arrays are views of one, so a bucket is in one line of the cache.
    """

    shift: int
    limits: Noise  # [2 bucket]: the last number that draws the bucket's own outcome
    outcomes: NDArray[np.uint16]  # [4 bucket + slot]


@subroutine
def pair_up(masses: Pointer[int], buckets: int, shift: int, aliases: Pointer[int], queue: Pointer[int]) -> None:
    """Vose's construction, in whole numbers. Each mass becomes what its bucket keeps of its own."""
    capacity = 1 << shift
    light = 0
    heavy = buckets
    for bucket in range(buckets):  # light buckets from the front of the queue, and heavy ones from its end
        queue[light] = queue[heavy - 1] = aliases[bucket] = bucket
        light += masses[bucket] < capacity  # branch-free, here and below
        heavy -= masses[bucket] >= capacity
    for place in range(buckets):
        if place == heavy:
            break
        giver = aliases[queue[place]] = queue[heavy]
        masses[giver] -= capacity - masses[queue[place]]
        heavy += masses[giver] < capacity


@subroutine
def make_lottery(weights: Floats) -> Lottery:
    """A lottery in proportion to the weights.

    Chances are rounded to 2^-32. If no weight is positive, the last outcome is drawn.
    """
    outcomes = np.zeros(2 * len(weights) + 1, np.int64)
    masses = np.zeros(2 * len(weights) + 1, np.int64)
    total = weights.sum()
    so_far = 0.0
    start = 0
    count = 0
    for i in range(len(weights)):
        so_far += weights[i]
        end = 0
        if i == len(weights) - 1:
            end = RANGE
        elif so_far:
            end = min(int(so_far / total * RANGE + 0.5), RANGE)
        outcomes[count] = i
        masses[count] = end - start
        if end > start:
            count += 1
        start = end
    power = highest_bit(max(count - 1, 1)) + 1
    buckets = 1 << power
    shift = 32 - power
    aliases = np.empty(buckets, np.int64)
    queue = np.empty(buckets, np.int64)
    pair_up(pointer(masses), buckets, shift, pointer(aliases), pointer(queue))
    keep_alive(queue)
    limits = np.empty(2 * buckets, np.uint32)
    halves = limits.view(np.uint16)
    for i in range(buckets):
        limits[2 * i] = max((i << shift) + masses[i] - 1, 0)
        halves[4 * i + _OWN] = outcomes[i if masses[i] else aliases[i]]
        halves[4 * i + _ALIAS] = outcomes[aliases[i]]
    return Lottery(shift, limits, halves)


@inlined
def outcome_of(lottery: Lottery, number: int) -> int:
    """The outcome that a uniform 32-bit number draws."""
    bucket = number >> (lottery.shift & 31)
    is_alias = number > pointer(lottery.limits)[2 * bucket]
    return wide(pointer(lottery.outcomes)[4 * bucket + _OWN + is_alias])  # branch-free
