"""SIBEA (Zitzler, Brockhoff and Thiele), with objective reduction: sections 2.5.2 and 2.5.3 of the thesis.

Mating is uniform. Whole fronts survive, and the last loses its least contributor, plain or weighted, until it fits.
"""

import itertools

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count, NonNegative
from hvcore.core.emoa.engine.custom import custom
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.presets import Preset
from hvcore.core.emoa.engine.scaling import Bound, Reference
from hvcore.core.emoa.engine.search import Search, Setup
from hvcore.core.emoa.engine.set_indicator import indicator_for
from hvcore.core.subset.objectives import greedy_delta_moss, greedy_k_emoss
from hvcore.core.weights.weight import Weight


def sibea(
    setup: Setup,
    *,
    weight: Weight | None = None,
    samples: Count = 10_000,
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
    kept_objectives: Count | None = None,
    delta: NonNegative | None = None,
    reduction_interval: Count = 50,
) -> Search:
    """With `kept_objectives` (k-EMOSS) or `delta` (delta-MOSS), selection sees only some objectives.

    They are chosen on the parents, at first and then after each `reduction_interval` generations.
    """
    objectives = setup.problem.objectives
    if kept_objectives is not None and delta is not None:
        raise TypeError("give either kept_objectives or delta")
    if kept_objectives is not None and kept_objectives > objectives:
        raise ValueError(f"kept_objectives is {kept_objectives}, but the problem has {objectives} objectives")
    indicator_of = indicator_for(setup, weight, int(samples), bound, reference, preset)
    generations = itertools.count()
    columns = np.arange(objectives)

    def survive(f: Floats, keep: int, _rng: np.random.Generator) -> Ints:
        nonlocal columns
        if next(generations) % reduction_interval == 0:
            if kept_objectives is not None:
                columns = greedy_k_emoss(f[:keep], kept_objectives).objectives
            elif delta is not None:
                columns = greedy_delta_moss(f[:keep], delta).objectives
        split = split_fronts(f.take(columns, axis=1), keep, setup.meter.counters)
        indicator = indicator_of(f, split.front, columns)
        return survivors_of(split, indicator.reduce(np.arange(len(split.front)), split.places))

    return custom(setup, survive)
