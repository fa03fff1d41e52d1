"""Drawing a sample's dominators in many objectives at once, where most of them rule no point out.

Let an objective's values be v_0 <= v_1 <= ..., below the reference value u. A *cut* at j rules out the points
from the jth on. If such cuts arrive as a Poisson process of rate log((u - v_(j-1)) / (u - v_j)), point j escapes
them with chance (u - v_j) / (u - v_0), as it does a uniform sample, and the points ruled out are nested alike.
All objectives' cuts together are again a Poisson process. So a sample costs one draw for the number of its cuts
and one for each, and not one for each objective.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints, Noise, Words
from hvcore.core.estimate.lottery import MOST_OUTCOMES, Lottery, make_lottery, outcome_of
from hvcore.core.primitives.noise import NOISE_STEP, fill_noise
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.native import Pointer, advance, pointer, wide
from hvcore.core.runtime.simd import load, store

_LEAST_OBJECTIVES = 16  # with fewer, a draw in each costs little
_GREATEST_RATE = 0.8  # of one objective: more cuts cost more than a draw from its own table
_GREATEST_TOTAL = 64.0


class Cuts(NamedTuple):
    """The cuts of some objectives. They stay valid while points are removed."""

    objectives: Ints
    sets: Ints  # [place in `objectives`, j, word]: the points that a cut leaves
    kinds: Lottery  # of the cuts
    counts: Lottery  # of their number in a sample
    tally: Ints  # [number of cuts]: how many samples have it
    noise: Noise


@subroutine
def _sparse_objectives(points: Floats, active: Bools, upper: Floats) -> Ints:
    """The objectives in which the points lie close together, for their distance from the reference point."""
    size, objectives = points.shape
    found = np.empty(objectives, np.int64)
    if objectives < _LEAST_OBJECTIVES or not active.any():
        return found[:0]
    count = 0
    total = 0.0
    for k in range(objectives):
        least, most = np.inf, -np.inf
        for i in range(size):
            if active[i]:
                least, most = min(least, points[i, k]), max(most, points[i, k])
        rate = math.log((upper[k] - least) / (upper[k] - most))  # not finite if the range is not
        if rate <= _GREATEST_RATE and total + rate <= _GREATEST_TOTAL and (count + 1) * size <= MOST_OUTCOMES:
            found[count] = k
            count += 1
            total += rate
    return found[:count]


@subroutine
def _poisson_chances(mean: float) -> Floats:
    """The Poisson distribution's chances, up to where the rest is far below the lottery's rounding."""
    chances = np.empty(int(mean + 8.0 * math.sqrt(mean)) + 12)
    chances[0] = math.exp(-mean)
    for count in range(1, len(chances)):
        chances[count] = chances[count - 1] * mean / count
    return chances


@subroutine
def make_cuts(points: Floats, orders: Ints, active: Bools, upper: Floats, words: int, most: int) -> Cuts:
    """The cuts of the objectives where they pay, for `most` samples at a time. `orders` sorts each objective."""
    objectives = _sparse_objectives(points, active, upper)
    sets = np.zeros((len(objectives), len(points), words), np.int64)
    rates = np.zeros(len(objectives) * len(points))
    if not len(objectives):
        unused = make_lottery(np.ones(1))
        return Cuts(objectives, sets, unused, unused, objectives, unused.limits)
    for i, k in enumerate(objectives):
        below = np.nan
        for j in range(len(points)):
            row = orders[k, j]
            if j + 1 < len(points):
                for word in range(words):
                    sets[i, j + 1, word] = sets[i, j, word]
                sets[i, j + 1, row >> 6] |= 1 << (row & 63)
            if active[row]:
                if points[row, k] > below:
                    rates[i * len(points) + j] = math.log1p((points[row, k] - below) / (upper[k] - points[row, k]))
                below = points[row, k]
    chances = _poisson_chances(rates.sum())
    noise = np.empty(most * len(chances) + NOISE_STEP, np.uint32)
    return Cuts(objectives, sets, make_lottery(rates), make_lottery(chances), np.empty(len(chances), np.int64), noise)


@inlined
def lift_cuts(cuts: Cuts, i: int, lowest: int) -> None:
    """Void the cuts up to the `lowest` place left in the ith objective, below which the box no longer reaches."""
    for j in range(lowest + 1):
        for word in range(cuts.sets.shape[2]):
            cuts.sets[i, j, word] = -1


@inlined
def _apply(cuts: Cuts, words: int, out: Pointer[int]) -> None:
    for word in range(0, words, 2):
        sets = advance(pointer(cuts.sets), word)
        at = advance(out, word)
        numbers = pointer(cuts.noise)
        for number in range(len(cuts.tally)):
            for _ in range(cuts.tally[number]):
                left = load(at, 0, 2)
                for i in range(number):
                    left &= load(sets, words * outcome_of(cuts.kinds, wide(numbers[i])), 2)
                store(at, 0, left)
                at = advance(at, words)
                numbers = advance(numbers, number)


@borrowing_kernel
def apply_cuts(cuts: Cuts, source: Words, count: int, out: Pointer[int]) -> int:
    """Cut `count` sets, and return the number of cuts made.

    The sets get them in ascending number, so that the processor can predict the loop.
    """
    tally = pointer(cuts.tally)
    total = 0
    for number in range(len(cuts.tally)):
        tally[number] = 0
    fill_noise(source, cuts.noise, count)
    for i in range(count):
        number = outcome_of(cuts.counts, wide(pointer(cuts.noise)[i]))
        tally[number] += 1
        total += number
    fill_noise(source, cuts.noise, total)
    if cuts.sets.shape[2] == 2:  # as a constant, which saves a multiplication
        _apply(cuts, 2, out)
    else:
        _apply(cuts, cuts.sets.shape[2], out)
    return total
