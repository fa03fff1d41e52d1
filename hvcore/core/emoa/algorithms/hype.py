"""HypE (Bader and Zitzler), Algorithms 5 to 7.

Tournaments go by I_h^N in the whole population. The last front loses its worst member by I_h^k,
with k the number still to go, until it fits. Above three objectives each of those steps draws
fresh samples.

Departure: a member beyond the reference point does not widen the sampling box. The paper gives no
reference point. Without a `bound` it follows the parents at the distance `reference`, or the `preset`
places it. Under the robust preset a tournament goes by front before fitness, as in the authors' PISA
code. By fitness alone, the first part of a disconnected front to be found crowds out the others.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.engine.bounding import Bounding, in_box
from hvcore.core.emoa.engine.fronts import Split, split_in_box, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import NEAR, NEAR_FOR_SAMPLES, Preset, bounding_for, in_halves, is_robust
from hvcore.core.emoa.engine.scaling import Bound, Reference
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.estimate.confidence import RANKING
from hvcore.core.estimate.sampled import Confidence, Sampling
from hvcore.core.estimate.sampler import make_sampler
from hvcore.core.estimate.truncation import Fitness, choose_sampling, rate, truncate, truncate_on_shared_samples
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import inlined, kernel


class State(NamedTuple):
    """The settings, and a count of the removals by fitness. The work is the samples drawn for those."""

    bounding: Bounding
    sampling: Sampling
    shared_samples: bool
    mates_by_front: bool
    removals: Ints


@inlined
def _write_keys(state: State, population: Population, split: Split, survivors: Ints, keys: Floats) -> None:
    """The mating keys: the fitness negated, after the front if that goes first."""
    size = population.size
    members = rows_of(population.f, survivors)
    points, ref = in_box(state.bounding, members, members, split.dominated)
    sampler = make_sampler(points, ref.reshape(1, -1), population.stream)
    fitness, _ = rate(sampler, np.arange(size), size, state.sampling, RANKING, population.counters)
    for i in range(size):
        if state.mates_by_front:
            keys[survivors[i], 0] = split.ranks[survivors[i]]
            keys[survivors[i], 1] = -fitness[i]
        else:
            keys[survivors[i], 0] = -fitness[i]


@kernel
def survive(state: State, population: Population, count: int, keys: Floats) -> Ints:
    """Whole fronts, then the last without its worst members by I_h^k."""
    size = population.size
    stream = population.stream
    counters = population.counters
    f = population.f
    split = split_in_box(state.bounding, f[:count], size, counters)
    front, ref = in_box(state.bounding, rows_of(f, split.front), f[:size], split.dominated)
    if state.shared_samples and state.sampling.samples:
        kept = truncate_on_shared_samples(front, ref, split.places, state.sampling.samples, stream, counters)
    else:
        kept = truncate(front, ref, split.places, state.sampling, one_shot=False, stream=stream, counters=counters)
    state.removals[0] += len(front) - split.places
    survivors = survivors_of(split, kept)
    if keys.shape[1]:
        _write_keys(state, population, split, survivors, keys)
    return survivors


_run = generational_loop(survive, __name__)


def _search(
    setup: Setup,
    sampling: Sampling,
    bound: Bound | None,
    reference: float | None,
    preset: Preset,
    *,
    uniform_mating: bool = False,
    shared_samples: bool = False,
) -> Search:
    bounding = bounding_for(setup, bound, reference, preset)
    mates_by_front = is_robust(bound, reference, preset)
    state = State(bounding, sampling, shared_samples, mates_by_front, removals=np.zeros(1, np.int64))
    if uniform_mating:
        search = Generational(setup).driven_by(_run, state, keys=0)
    else:
        search = Generational(setup).driven_by(_run, state, keys=2 if mates_by_front else 1, fair=True)
    return in_halves(search, setup, NEAR_FOR_SAMPLES if sampling.samples else NEAR)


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
    return _search(setup, sampling, bound, reference, preset)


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
    return _search(setup, sampling, bound, reference, preset, uniform_mating=True)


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
    sampling = choose_sampling(setup.problem.objectives, fitness, samples, confidence=None, interval=0)
    return _search(setup, sampling, bound, reference, preset, shared_samples=True)
