"""SPEA2's raw fitness, which HvEA shares."""

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.dominance import compare
from hvcore.core.runtime.jit import kernel


@kernel
def raw_fitness(f: Floats) -> Floats:
    """The sum, over a point's dominators, of how many points each dominates."""
    size = len(f)
    beats = np.zeros((size, size), np.bool_)
    strengths = np.zeros(size)
    fitness = np.zeros(size)
    # Truth values count as numbers here, since branches on dominance would be hard to predict.
    for p in range(size):
        for q in range(p):
            outcome = compare(f, p, q)
            beats[p, q] = outcome > 0
            beats[q, p] = outcome < 0
            strengths[p] += outcome > 0
            strengths[q] += outcome < 0
    for p in range(size):
        for q in range(size):
            fitness[q] += strengths[p] * beats[p, q]
    return fitness
