"""HypE on a plain compiled sampling loop, as Algorithm 3 prints it: the yardstick for the bit-set sampler."""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.scaling import extent
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.estimate.slicing import share_weights
from hvcore.core.primitives.random import any_least, uniform
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel, subroutine


@kernel
def plain_fitness(points: Floats, ref: Floats, k: int, samples: int, stream: Words) -> Floats:
    """I_h^k as shares of the box. A comparison stops at the first worse objective, and a sample at k + 1 dominators."""
    size, objectives = points.shape
    lower = extent(points)[0]
    weights = share_weights(size, k)
    sample = np.empty(objectives)
    dominators = np.empty(size, np.int64)
    fitness = np.zeros(size)
    for _ in range(samples):
        for j in range(objectives):
            sample[j] = lower[j] + uniform(stream) * (ref[j] - lower[j])
        count = 0
        for i in range(size):
            j = 0
            while j < objectives and points[i, j] <= sample[j]:
                j += 1
            if j == objectives:
                dominators[count] = i
                count += 1
                if count > k:
                    break
        if count <= k:
            for i in range(count):
                fitness[dominators[i]] += weights[count] / samples
    return fitness


@subroutine
def _survive(state: tuple[Floats, int], population: Population, count: int, keys: Floats) -> Ints:
    ref, samples = state
    f = population.f
    size = population.size
    stream = population.stream
    split = split_fronts(f[:count], size, population.counters)
    front = rows_of(f, split.front)
    rows = np.arange(len(split.front))
    while len(rows) > split.places:
        fitness = plain_fitness(rows_of(front, rows), ref, len(rows) - split.places, samples, stream)
        rows[any_least(fitness, np.arange(len(rows)), stream)] = rows[-1]
        rows = rows[:-1]
    survivors = survivors_of(split, rows)
    for i, value in enumerate(plain_fitness(rows_of(f, survivors), ref, size, samples, stream)):
        keys[survivors[i], 0] = -value
    return survivors


_run = generational_loop(_survive, __name__)


def plain_hype(setup: Setup, *, bound: Floats, samples: int) -> Search:
    """Sampled HypE against a fixed reference point."""
    return Generational(setup).driven_by(_run, (bound, samples), keys=1, fair=True)
