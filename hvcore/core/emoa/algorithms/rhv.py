"""The HypE paper's RHV, the regular hypervolume-based algorithm: HypE with exact I_h^1 throughout.

Departure: I_h^1 is a point's contribution, so it comes from the tuned kernel and not from slicing.
"""

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.bounding import in_box
from hvcore.core.emoa.engine.exclusive import exclusive_volumes, reduce_greedily
from hvcore.core.emoa.engine.fronts import Bounded, split_in_box, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_halves
from hvcore.core.emoa.engine.scaling import Bound, Reference
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.random import shuffled
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel


@kernel
def survive(state: Bounded, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key, if mating has one, is their contribution negated."""
    size = population.size
    counters = population.counters
    f = population.f
    split = split_in_box(state.bounding, f[:count], size, counters)
    front, ref = in_box(state.bounding, rows_of(f, split.front), f[:size], split.dominated)
    order = shuffled(len(split.front), population.stream)
    kept = reduce_greedily(front, ref, order, split.places, counters)
    survivors = survivors_of(split, kept)
    if keys.shape[1]:
        members = rows_of(f, survivors)
        points, ref = in_box(state.bounding, members, members, split.dominated)
        for i, volume in enumerate(exclusive_volumes(points, ref, counters)):
            keys[survivors[i], 0] = -volume
    return survivors


_run = generational_loop(survive, __name__)


def rhv(
    setup: Setup, *, bound: Bound | None = None, reference: Reference | None = None, preset: Preset = "robust"
) -> Search:
    """Tournaments go by the contribution to the whole population."""
    state = Bounded(bounding_for(setup, bound, reference, preset))
    search = Generational(setup).driven_by(_run, state, keys=1, fair=True)
    return in_halves(search, setup)


def rhv_uniform(
    setup: Setup, *, bound: Bound | None = None, reference: Reference | None = None, preset: Preset = "robust"
) -> Search:
    """The paper's RHV*, in which all members are equally likely to mate."""
    state = Bounded(bounding_for(setup, bound, reference, preset))
    search = Generational(setup).driven_by(_run, state, keys=0)
    return in_halves(search, setup)
