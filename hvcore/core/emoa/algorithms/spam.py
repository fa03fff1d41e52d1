"""SPAM (Zitzler, Thiele and Bader), as in Algorithms 1 and 2 of the weighted hypervolume paper.

A hill-climber on whole populations: N children join, the least loss of hypervolume goes until N are left,
and the result replaces the parents unless it is worse. There is no sorting into fronts, and mating is uniform.

The paper leaves open which of equal losses goes, and every dominated member loses 0. Under the robust preset it is
one of the worst front. Otherwise it is any, and a population that a few members dominate drifts, as on ZDT2.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.engine.custom import custom
from hvcore.core.emoa.engine.presets import Preset
from hvcore.core.emoa.engine.scaling import Bound, Reference
from hvcore.core.emoa.engine.search import Search, Setup
from hvcore.core.emoa.engine.set_indicator import indicator_for
from hvcore.core.weights.weight import Weight


def spam(
    setup: Setup,
    *,
    weight: Weight | None = None,
    samples: Count = 10_000,
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """A start far from the `weight` or beyond the `bound` gives it nothing to climb, unlike `whype`."""
    indicator_of = indicator_for(setup, weight, int(samples), bound, reference, preset)

    def survive(f: Floats, keep: int, _rng: np.random.Generator) -> Ints:
        indicator = indicator_of(f, np.arange(len(f)), np.arange(f.shape[1]))
        parents = np.arange(keep)
        mutated = indicator.reduce(np.arange(len(f)), keep)
        return mutated if indicator.value(mutated) >= indicator.value(parents) else parents

    return custom(setup, survive)
