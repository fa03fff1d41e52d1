"""HypE (Bader and Zitzler), Algorithms 5 to 7.

Tournaments go by I_h^N in the whole population. The last front loses its worst member by I_h^k,
with k the number still to go, until it fits. Above three objectives each of those steps draws
fresh samples.

Departure: a member beyond the reference point does not widen the sampling box. The paper gives no
reference point. Without a `bound` it follows the parents, at the distance that `reference` or the
`preset` gives. Under the robust preset a tournament goes by front before fitness, as in the authors'
PISA code. By fitness alone, the first part of a disconnected front to be found crowds out the others.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, Stages, bounding_for, staged, with_bounding_at
from hvcore.core.emoa.engine.scaling import Bound, Bounding, Reference, measurable, reference_point
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.estimate.confidence import RANKING
from hvcore.core.estimate.sampled import Confidence, Sampling
from hvcore.core.estimate.sampler import make_sampler
from hvcore.core.estimate.truncation import Fitness, choose_sampling, rate, truncate, truncate_on_shared_samples
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel


class State(NamedTuple):
    """The settings, and a count of the removals by fitness. The work is the samples drawn for those."""

    bounding: Bounding
    sampling: Sampling
    shared_samples: bool
    removals: Ints


@kernel
def survive(state: State, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Any mating keys are the front under the robust preset, and the fitness negated."""
    size = population.size
    stream = population.stream
    counters = population.counters
    split = split_fronts(population.f[:count], size, counters)
    f = measurable(state.bounding, population.f[:count], population.f[:size])
    front = rows_of(f, split.front)
    ref = reference_point(state.bounding, f[:size])
    if state.shared_samples and state.sampling.samples:
        kept = truncate_on_shared_samples(front, ref, split.places, state.sampling.samples, stream, counters)
    else:
        kept = truncate(front, ref, split.places, state.sampling, False, stream, counters)
    state.removals[0] += len(front) - split.places
    survivors = survivors_of(split, kept)
    if keys.shape[1]:
        members = rows_of(f, survivors)
        sampler = make_sampler(members, reference_point(state.bounding, members).reshape(1, -1), stream)
        fitness, _ = rate(sampler, np.arange(size), size, state.sampling, RANKING, counters)
        for i in range(size):
            if state.bounding.robust:
                keys[survivors[i], 0] = split.ranks[survivors[i]]
                keys[survivors[i], 1] = -fitness[i]
            else:
                keys[survivors[i], 0] = -fitness[i]
    return survivors


_loop = generational_loop(survive)


@kernel
def _run(state: State, population: Population, keys: Floats, evaluations: int) -> None:
    _loop(state, population, keys, evaluations)


def _search(
    setup: Setup, placing: tuple[Bounding, Stages], sampling: Sampling, *, by_fitness: bool, shared: bool
) -> Search:
    bounding, stages = placing
    state = State(bounding, sampling, shared, np.zeros(1, np.int64))
    keys = 2 if bounding.robust else 1
    search = Generational(setup).driven_by(_run, state, keys=keys if by_fitness else 0, fair=by_fitness)
    return staged(search, setup, stages, with_bounding_at)


def hype(
    setup: Setup,
    *,
    fitness: Fitness = "auto",
    samples: Count = 10_000,
    confidence: Confidence | None = None,
    interval: Count = 100,
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """With a `confidence` sampling is adaptive, and `samples` is the most to draw."""
    sampling = choose_sampling(setup.problem.objectives, fitness, samples, confidence, interval)
    return _search(setup, bounding_for(setup, bound, reference, preset), sampling, by_fitness=True, shared=False)


def hype_uniform(
    setup: Setup,
    *,
    fitness: Fitness = "auto",
    samples: Count = 10_000,
    confidence: Confidence | None = None,
    interval: Count = 100,
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """The paper's HypE*, in which all members are equally likely to mate."""
    sampling = choose_sampling(setup.problem.objectives, fitness, samples, confidence, interval)
    return _search(setup, bounding_for(setup, bound, reference, preset), sampling, by_fitness=False, shared=False)


def hype_fast(
    setup: Setup,
    *,
    fitness: Fitness = "auto",
    samples: Count = 10_000,
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """Not from the paper: all removals of a generation use the same samples."""
    sampling = choose_sampling(setup.problem.objectives, fitness, samples, None, 0)
    return _search(setup, bounding_for(setup, bound, reference, preset), sampling, by_fitness=True, shared=True)
