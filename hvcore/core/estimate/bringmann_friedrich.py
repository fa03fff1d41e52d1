"""Bringmann and Friedrich's scheme for the volume of a union of boxes, after Karp, Luby and Madras.

A sample is uniform in one point's box, which is chosen by its volume. Points are then tried at random
until one dominates it. That takes n / c tries on average if c points do, so the mean number of tries
measures the overlap. The relative variance is below 2n, however small the volume.

Departure: the number of samples is fixed, not that of tries, which makes the estimate unbiased.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.estimate.moments import add_term, standard_error
from hvcore.core.primitives.random import integer, uniform
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer


@inlined
def _precedes(left: Floats, i: int, right: Floats, j: int) -> bool:
    holds = True
    for k in range(left.shape[1]):
        holds &= left[i, k] <= right[j, k]
    return holds


@kernel
def _count_tries(
    points: Floats, refs: Floats, reach: Floats, samples: int, stream: Words, counters: Ints
) -> tuple[float, float]:
    size, objectives = points.shape
    sample = np.empty((1, objectives))
    mean = 0.0
    spread = 0.0
    for count in range(1, samples + 1):
        chosen = min(np.searchsorted(reach, uniform(stream) * reach[-1], side="right"), size - 1)
        for k in range(objectives):
            sample[0, k] = min(points[chosen, k] + uniform(stream) * (1.0 - points[chosen, k]), 1.0)
        tries = 0
        for ref in range(len(refs)):
            if _precedes(sample, 0, refs, ref):
                tries = 1
                while not _precedes(points, integer(stream, size), sample, 0):
                    tries += 1
                break
        mean, spread = add_term(mean, spread, count, tries / size)
        spend(pointer(counters), (tries + len(refs)) * (objectives + 8) + 5 * objectives + 80)
    # A part that one point covers alone may be too thin to have been hit. The spread allows for one such sample.
    return mean, standard_error(max(spread, 1.0), samples)


def bringmann_friedrich(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share and its error, by samples from the points' own boxes. A sample costs O(m n) at worst."""
    reach = np.cumsum(np.prod(1.0 - points, axis=1))
    share, error = _count_tries(points, refs, reach, samples, stream, meter.counters)
    return share * reach[-1], error * reach[-1]
