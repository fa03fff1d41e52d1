"""The HypE paper's RHV, the regular hypervolume-based algorithm: HypE with exact I_h^1 throughout.

Departure: I_h^1 is a point's contribution, so it comes from the tuned kernel and not from slicing.
"""

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.exclusive import exclusive_volumes, reduce_greedily
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_phases, with_reference
from hvcore.core.emoa.engine.scaling import Bound, Bounding, Reference, measurable, reference_point
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.random import shuffled
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel


@kernel
def survive(bounding: Bounding, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key, if mating has one, is their contribution negated."""
    size = population.size
    counters = population.counters
    split = split_fronts(population.f[:count], size, counters)
    f = measurable(bounding, population.f[:count], population.f[:size])
    ref = reference_point(bounding, f[:size])
    order = shuffled(len(split.front), population.stream)
    kept = reduce_greedily(rows_of(f, split.front), ref, order, split.places, counters)
    survivors = survivors_of(split, kept)
    if keys.shape[1]:
        members = rows_of(f, survivors)
        for i, volume in enumerate(exclusive_volumes(members, reference_point(bounding, members), counters)):
            keys[survivors[i], 0] = -volume
    return survivors


_run = generational_loop(survive, __name__)


def rhv(
    setup: Setup, *, bound: Bound | None = None, reference: Reference | None = None, preset: Preset = "robust"
) -> Search:
    """Tournaments go by the contribution to the whole population."""
    bounding, phases = bounding_for(setup, bound, reference, preset)
    search = Generational(setup).driven_by(_run, bounding, keys=1, fair=True)
    return in_phases(search, setup, phases, with_reference)


def rhv_uniform(
    setup: Setup, *, bound: Bound | None = None, reference: Reference | None = None, preset: Preset = "robust"
) -> Search:
    """The paper's RHV*, in which all members are equally likely to mate."""
    bounding, phases = bounding_for(setup, bound, reference, preset)
    search = Generational(setup).driven_by(_run, bounding, keys=0)
    return in_phases(search, setup, phases, with_reference)
