"""SHV (Bader, Deb and Zitzler), as PISA has it: removal by sampled contributions, and uniform mating.

Departures. The boxes are the tight ones that the method describes; PISA's seem looser. A point that
gets no batch counts as 0, as in PISA, so there are never fewer batches than the front has points.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Phases, Preset, bounding_for, in_phases, with_bounding_at
from hvcore.core.emoa.engine.scaling import Bound, Bounding, Reference, measurable, reference_point
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.estimate.exclusive_boxes import BATCH, estimate_contributions, make_boxes
from hvcore.core.primitives.random import any_least
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel

# With more objectives most boxes reach the reference point. A far one makes them so large that few samples hit.
_MOST_FOR_FAR = 3


class State(NamedTuple):
    """The settings."""

    bounding: Bounding
    batches: int


@kernel
def survive(state: State, population: Population, count: int, _keys: Floats) -> Ints:
    """Whole fronts, then the last without its least contributors, each found from fresh samples."""
    stream = population.stream
    split = split_fronts(population.f[:count], population.size, population.counters)
    f = measurable(state.bounding, population.f[:count], population.f[: population.size])
    boxes = make_boxes(rows_of(f, split.front), reference_point(state.bounding, f[: population.size]), stream)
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
    """The whole front shares `samples` samples for each removal, in batches of 100.

    Above 3 objectives the robust `preset` has no phase with a far reference point.
    """
    bounding, phases = bounding_for(setup, bound, reference, preset)
    if setup.problem.objectives > _MOST_FOR_FAR:
        phases = Phases(phases.late, phases.late)
        bounding = bounding._replace(reference=phases.late)
    state = State(bounding, batches=math.ceil(samples / BATCH))
    search = Generational(setup).driven_by(_run, state, keys=0)
    return in_phases(search, setup, phases, with_bounding_at)
