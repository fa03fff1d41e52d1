"""Removing points by HypE's fitness: lines 20 to 38 of Algorithm 7 of its paper, and two cheaper forms."""

from typing import Literal, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.estimate.confidence import VALUE
from hvcore.core.estimate.credit import credit, keep_hits, make_hits
from hvcore.core.estimate.prisms import MOST_POINTS, make_prisms, no_prisms, prism_fitness, rejoin
from hvcore.core.estimate.sampled import Sampling, gather, make_sampling, sampled_fitness
from hvcore.core.estimate.sampler import Sampler, aim, make_sampler
from hvcore.core.estimate.slicing import exact_fitness, share_weights
from hvcore.core.primitives.random import any_least
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import pointer

#: `auto` is exact up to three objectives, as in the paper.
Fitness: TypeAlias = Literal["auto", "exact", "sampled"]

_REMOVALS_FOR_PRISMS = 8  # fewer do not repay the partition
_REJOIN_INTERVAL = 4  # removals


def choose_sampling(
    objectives: int, fitness: Fitness, samples: int, confidence: float | None, interval: int
) -> Sampling:
    """The sampling that a method's options ask for."""
    exact = fitness == "exact" or (fitness == "auto" and objectives <= 3)
    return make_sampling(0 if exact else samples, confidence, interval)


@kernel
def rate(sampler: Sampler, rows: Ints, k: int, sampling: Sampling, worst: int, counters: Ints) -> tuple[Floats, int]:
    """I_h^k among `rows` up to a common factor, with 0 for the sampler's other points, and the samples drawn."""
    points = sampler.points
    weights = share_weights(len(rows), k)
    values = np.zeros(len(sampler.points))
    if sampling.samples:
        estimates, drawn, _ = sampled_fitness(sampler, rows, weights, sampling, worst, counters)
        for i in range(len(rows)):
            values[rows[i]] = estimates[i, VALUE]
        return values, drawn
    inside = np.flatnonzero(sampler.active)
    for i, value in enumerate(exact_fitness(rows_of(points, inside), sampler.upper, weights, counters)):
        values[inside[i]] = value
    return values, 0


@inlined
def _remove_worst(sampler: Sampler, rows: Ints, values: Floats, stream: Words) -> int:
    """Move the row with the least value to the end of `rows`, and return it."""
    place = any_least(values, rows, stream)
    rows[place], rows[-1] = rows[-1], rows[place]
    sampler.active[rows[-1]] = False
    return int(rows[-1])


@kernel
def truncate(
    points: Floats, ref: Floats, keep: int, sampling: Sampling, one_shot: bool, stream: Words, counters: Ints
) -> Ints:
    """The rows kept. The fitness is found afresh for each removal, unless `one_shot`. The work is the samples drawn."""
    sampler = make_sampler(points, ref.reshape(1, -1), stream)
    rows = np.arange(len(points))
    values = np.empty(0)
    inside = np.flatnonzero(sampler.active)
    repeated = not one_shot and len(points) - keep >= _REMOVALS_FOR_PRISMS
    by_prisms = repeated and not sampling.samples and len(ref) > 3 and len(inside) <= MOST_POINTS
    prisms = make_prisms(points, inside, ref, counters) if by_prisms else no_prisms()
    for count in range(len(points), keep, -1):
        k = count - keep
        rates = count == len(points) or not one_shot
        if rates and len(prisms.areas):
            values = prism_fitness(prisms, sampler.active, share_weights(count, k), counters)
            if k % _REJOIN_INTERVAL == 0:
                prisms = rejoin(prisms, counters)
        elif rates:
            values, drawn = rate(sampler, rows[:count], k, sampling, k if one_shot else 1, counters)
            counters[WORK] += drawn
        _remove_worst(sampler, rows[:count], values, stream)
    return rows[:keep]


@kernel
def truncate_on_shared_samples(
    points: Floats, ref: Floats, keep: int, samples: int, stream: Words, counters: Ints
) -> Ints:
    """`truncate` with one draw of samples for all removals.

    A removal lowers k by one and a sample's dominators by at most one, so a miss stays a miss.
    """
    sampler = make_sampler(points, ref.reshape(1, -1), stream)
    rows = np.arange(len(points))
    hits = make_hits(samples, sampler.words)
    held = 0
    if len(points) > keep and aim(sampler):
        _, held = gather(sampler, hits, samples, len(points) - keep, counters)
        counters[WORK] += samples
    for count in range(len(points), keep, -1):
        values = np.zeros(len(points))
        credit(hits, held, share_weights(count, count - keep), values)
        removed = _remove_worst(sampler, rows[:count], values, stream)
        for i in range(held):
            hits.sets[i, removed >> 6] &= ~(1 << (removed & 63))
        spend(pointer(counters), 8 * held * sampler.words + 8 * count)
        held = keep_hits(hits, 0, held, count - keep - 1)
    return rows[:keep]
