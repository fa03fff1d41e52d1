"""HypE's estimate of its fitness, from a fixed number of samples (Algorithm 3) or adaptively (Algorithm 4).

Values are shares of the sampling box, whose own volume may be beyond double precision.
Departure: the variance (30) comes from the sum of squared weights, which gives the same number
without a count of hits for each partition.
"""

import math
from statistics import NormalDist
from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Within
from hvcore.core.estimate.confidence import ERROR, VALUE, confidence_bound
from hvcore.core.estimate.credit import FEW, Hits, credit, credit_few_with_squares, keep_hits, make_hits
from hvcore.core.estimate.sampler import BLOCK, Sampler, aim, draw
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import advance, pointer

Confidence: TypeAlias = Annotated[float, Within(math.ulp(0.0), math.nextafter(1.0, 0.0), "above 0 and below 1")]

_HELD_WORDS = 1 << 15  # the hits between two rounds of crediting fit the processor's second cache


class Sampling(NamedTuple):
    """How many samples to draw."""

    samples: int  # all of them, or with a `level` the most. 0 stands for the exact fitness.
    level: float  # the confidence at which to stop, or 0
    interval: int  # the samples between two looks at the confidence, or 0 for no standard errors
    quantile: float  # of the normal distribution at (1 + level) / 2


def make_sampling(samples: int, confidence: float | None = None, interval: int = 100) -> Sampling:
    """How to sample, which is adaptive if a `confidence` is given."""
    if confidence is None:
        return Sampling(int(samples), level=0.0, interval=0, quantile=0.0)
    return Sampling(int(samples), float(confidence), int(interval), -NormalDist().inv_cdf((1 - confidence) / 2))


@borrowing_kernel
def gather(sampler: Sampler, hits: Hits, most: int, k: int, counters: Ints) -> tuple[int, int]:
    """Draw up to `most` samples, while there is room for their hits. Returns the numbers drawn and held."""
    drawn = 0
    held = 0
    while drawn < most and held + min(BLOCK, most - drawn) <= len(hits.sizes):
        count = min(BLOCK, most - drawn)
        draw(sampler, count, advance(pointer(hits.sets), held * sampler.words), pointer(counters))
        drawn += count
        held = keep_hits(hits, held, held + count, k)
    spend(pointer(counters), 4 * drawn + 6 * held * sampler.words)
    return drawn, held


@inlined
def _estimate(weight: float, square: float, total: int) -> tuple[float, float]:
    mean = weight / total
    return mean, math.sqrt(max(square / total - mean * mean, 0.0) / total)


@borrowing_kernel
def _lowest_overlap(rows: Ints, sums: Floats, squares: Floats, total: int, quantile: float) -> bool:
    """Whether the intervals of the two lowest estimates clearly overlap, which alone keeps C_w below the level."""
    first, second = rows[0], rows[1]
    if sums[second] < sums[first]:
        first, second = second, first
    limit = sums[second]
    for row in rows[2:]:
        if sums[row] < limit:
            second = row
            if sums[second] < sums[first]:
                first, second = second, first
            limit = sums[second]
    low, low_error = _estimate(sums[first], squares[first], total)
    high, high_error = _estimate(sums[second], squares[second], total)
    return high - low <= quantile * (low_error + 0.999 * high_error)


@kernel
def sampled_fitness(
    sampler: Sampler, rows: Ints, weights: Floats, sampling: Sampling, worst: int, counters: Ints
) -> tuple[Floats, int, float]:
    """The estimate and its standard error for each of `rows`, the samples drawn, and the confidence reached.

    The confidence is that of finding the `worst` points among `rows`, as in `confidence_bound`.
    """
    estimates = np.zeros((len(rows), 2))
    if not aim(sampler):
        return estimates, 0, 1.0
    room = (len(sampler.points) + 7) // 8 * 8  # whole bytes of points
    sums = np.zeros(room)
    squares = np.zeros(room)
    squared = weights * weights
    step = sampling.interval or sampling.samples
    hits = make_hits(min(step, max(_HELD_WORDS // sampler.words, BLOCK)), sampler.words)
    total = 0
    confidence = 0.0
    while total < sampling.samples:
        look = min(total + step, sampling.samples)
        while total < look:
            drawn, held = gather(sampler, hits, look - total, len(weights) - 1, counters)
            if sampling.interval and held < FEW and sampler.words == 2:  # up to 128 points
                credit_few_with_squares(hits, held, weights, sums, squares)
            else:
                credit(hits, held, weights, sums)
                if sampling.interval:
                    credit(hits, held, squared, squares)
            total += drawn
        if sampling.interval:
            spend(pointer(counters), 40 * len(rows))
            goes_on = total < sampling.samples and worst == 1 and len(rows) > 1
            if goes_on and _lowest_overlap(rows, sums, squares, total, sampling.quantile):
                continue
        for i in range(len(rows)):
            estimates[i, VALUE], estimates[i, ERROR] = _estimate(sums[rows[i]], squares[rows[i]], total)
        if sampling.interval:
            confidence = confidence_bound(estimates, worst, sampling.quantile)
            if confidence >= sampling.level:
                break
    return estimates, total, confidence
