"""HypE as its authors released it, in the PISA selector, where that differs from their report.

A tournament goes by front first, even where the report has mating uniform. And samples are drawn between the origin
and the bound, not in the box around the points. Those that would miss the box are not drawn here, but only counted
out, which gives the same distribution. As in the report, tournaments are binary and ties fall by chance.
"""

import math
from typing import Literal, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.base.options import Count
from hvcore.core.emoa.engine.bounding import Bounding, in_box
from hvcore.core.emoa.engine.exclusive import exclusive_volumes, reduce_greedily
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import bounding_for
from hvcore.core.emoa.engine.scaling import Bound
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.estimate.confidence import RANKING
from hvcore.core.estimate.sampled import Sampling
from hvcore.core.estimate.sampler import Sampler, aim, make_sampler
from hvcore.core.estimate.truncation import Fitness, choose_sampling, rate, truncate
from hvcore.core.primitives.random import any_least, shuffled, uniform
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel

_SHARED, _CONTRIBUTION, _CONSTANT = range(3)
_MEASURES = {"shared": _SHARED, "contribution": _CONTRIBUTION, "constant": _CONSTANT}


class State(NamedTuple):
    """The settings."""

    bounding: Bounding
    sampling: Sampling
    measure: int
    mates_by_fitness: bool
    from_origin: bool


@kernel
def count_hits(samples: int, share: float, stream: Words) -> int:
    """How many of the samples fall in that share of the space. It skips from each hit to the next."""
    if share >= 1.0:
        return samples
    hits = 0
    passed = 0.0
    while share > 0.0:
        passed += np.floor(math.log1p(-uniform(stream)) / math.log1p(-share)) + 1.0
        if passed > samples:
            break
        hits += 1
    return hits


@kernel
def _rate(state: State, sampler: Sampler, rows: Ints, k: int, worst: int, stream: Words, counters: Ints) -> Floats:
    sampling = state.sampling
    if state.from_origin and aim(sampler):
        share = 1.0
        for j in range(len(sampler.upper)):
            share *= (sampler.upper[j] - sampler.lower[j]) / (sampler.upper[j] - min(sampler.lower[j], 0.0))
        sampling = Sampling(count_hits(sampling.samples, share, stream), 0.0, 0, 0.0)
        if sampling.samples == 0:
            return np.zeros(len(sampler.points))
    values, _ = rate(sampler, rows, k, sampling, worst, counters)
    return values


@kernel
def _kept(state: State, front: Floats, ref: Floats, keep: int, stream: Words, counters: Ints) -> Ints:
    if state.measure == _CONSTANT:
        return shuffled(len(front), stream)[:keep]
    if state.measure == _CONTRIBUTION:
        return reduce_greedily(front, ref, shuffled(len(front), stream), keep, counters)
    if not state.from_origin:
        return truncate(front, ref, keep, state.sampling, one_shot=False, stream=stream, counters=counters)
    sampler = make_sampler(front, ref.reshape(1, -1), stream)
    rows = np.arange(len(front))
    while len(rows) > keep:
        values = _rate(state, sampler, rows, len(rows) - keep, 1, stream, counters)
        place = any_least(values, rows, stream)
        sampler.active[rows[place]] = False
        rows[place] = rows[-1]
        rows = rows[:-1]
    return rows


@kernel
def survive(state: State, population: Population, count: int, keys: Floats) -> Ints:
    """Whole fronts, then the last without its worst members. The keys are the front and the fitness negated."""
    size = population.size
    stream = population.stream
    counters = population.counters
    split = split_fronts(population.f[:count], size, counters)
    f = population.f
    front, ref = in_box(state.bounding, rows_of(f, split.front), f[:size], dominated=False)
    survivors = survivors_of(split, _kept(state, front, ref, split.places, stream, counters))
    members = rows_of(f, survivors)
    _, ref = in_box(state.bounding, members, members, dominated=False)
    fitness = np.zeros(size)
    if state.mates_by_fitness and state.measure == _CONTRIBUTION:
        fitness = exclusive_volumes(members, ref, counters)
    elif state.mates_by_fitness and state.measure == _SHARED:
        sampler = make_sampler(members, ref.reshape(1, -1), stream)
        fitness = _rate(state, sampler, np.arange(size), size, RANKING, stream, counters)
    for i in range(size):
        keys[survivors[i], 0] = split.ranks[survivors[i]]
        keys[survivors[i], 1] = -fitness[i]
    return survivors


_run = generational_loop(survive, __name__)


def pisa_hype(
    setup: Setup,
    *,
    measure: Literal["shared", "contribution", "constant"] = "shared",
    mates_by_fitness: bool = True,
    from_origin: bool = False,
    fitness: Fitness = "auto",
    samples: Count = 10_000,
    bound: Bound | None = None,
) -> Search:
    """The `measure` makes it the report's HypE, RHV or RS. Without a `bound`, the reference point is at 2."""
    if from_origin and bound is None:
        raise ValueError("from_origin needs a bound")
    bounding = bounding_for(setup, bound, 2.0 if bound is None else None, "published")
    sampling = choose_sampling(setup.problem.objectives, fitness, samples, confidence=None, interval=0)
    state = State(bounding, sampling, _MEASURES[measure], bool(mates_by_fitness), from_origin and sampling.samples > 0)
    return Generational(setup).driven_by(_run, state, keys=2, fair=True)
