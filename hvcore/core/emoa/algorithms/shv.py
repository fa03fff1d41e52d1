"""SHV (Bader, Deb and Zitzler), as PISA has it: removal by sampled contributions, and uniform mating.

Departures. The boxes are the tight ones that the method describes; PISA's seem looser. A point that
gets no batch counts as 0, as in PISA, so there are never fewer batches than the front has points.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.engine.bounding import Bounding, in_box
from hvcore.core.emoa.engine.fronts import split_in_box, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_halves
from hvcore.core.emoa.engine.scaling import Bound, Reference
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.estimate.exclusive_boxes import BATCH, estimate_contributions, make_boxes
from hvcore.core.primitives.random import any_least
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel


class State(NamedTuple):
    """The settings."""

    bounding: Bounding
    batches: int


@kernel
def survive(state: State, population: Population, count: int, _keys: Floats) -> Ints:
    """Whole fronts, then the last without its least contributors, each found from fresh samples."""
    stream = population.stream
    f = population.f
    split = split_in_box(state.bounding, f[:count], population.size, population.counters)
    front, ref = in_box(state.bounding, rows_of(f, split.front), f[: population.size], split.dominated)
    boxes = make_boxes(front, ref, stream)
    rows = np.arange(len(split.front))
    while len(rows) > split.places:
        estimates = estimate_contributions(boxes, rows, max(state.batches, len(rows)), stream, population.counters)
        rows[any_least(estimates, rows, stream)] = rows[-1]
        rows = rows[:-1]
    return survivors_of(split, rows)


_run = generational_loop(survive, __name__)


def shv(
    setup: Setup,
    *,
    samples: Count = 10_000,
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """The whole front shares `samples` samples for each removal, in batches of 100."""
    bounding = bounding_for(setup, bound, reference, preset)
    state = State(bounding, batches=math.ceil(samples / BATCH))
    search = Generational(setup).driven_by(_run, state, keys=0)
    return in_halves(search, setup)
