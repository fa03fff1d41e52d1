"""The HypE paper's RS: all members have the same fitness, so only non-dominated sorting selects."""

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.random import shuffled
from hvcore.core.runtime.jit import kernel


@kernel
def survive(_state: int, population: Population, count: int, _keys: Floats) -> Ints:
    """Whole fronts, then a random part of the next."""
    split = split_fronts(population.f[:count], population.size, population.counters)
    return survivors_of(split, shuffled(len(split.front), population.stream)[: split.places])


_run = generational_loop(survive, __name__)


def random_selection(setup: Setup) -> Search:
    """Mating is uniform."""
    return Generational(setup).driven_by(_run, state=0, keys=0)
