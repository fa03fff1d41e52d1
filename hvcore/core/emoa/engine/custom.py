"""An optimiser made of a user's survival step, in plain NumPy, and either compiled loop."""

from collections.abc import Callable
from typing import Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.steady_state import SteadyState, steady_state_loop
from hvcore.core.primitives.random import draw_seed
from hvcore.core.runtime.callback import call_python
from hvcore.core.runtime.jit import subroutine

#: `survive(f, keep, rng)` returns the indices of the `keep` rows of `f` that survive.
Survival: TypeAlias = Callable[[Floats, int, np.random.Generator], ArrayLike]

# A message holds the callback and the number of candidates, and then receives the survivors.
_CALLBACK, _COUNT, _SURVIVORS = range(3)


@subroutine
def _survive(message: Ints, _population: Population, count: int, _keys: Floats) -> Ints:
    message[_COUNT] = count
    call_python(message[_CALLBACK])
    return message[_SURVIVORS:]


@subroutine
def _discard(message: Ints, population: Population, _child: int) -> int:
    survivors = _survive(message, population, population.size + 1, population.f)
    for row in range(population.size):
        if survivors[row] != row:
            return row
    return population.size


_run_generations = generational_loop(_survive, __name__)
_run_steps = steady_state_loop(_discard, __name__)


def custom(
    setup: Setup, survive: Survival, *, loop: Literal["generational", "steady_state"] = "generational"
) -> Search:
    """A search whose survivors `survive` chooses. Mating is uniform in both loops."""
    search = Generational(setup) if loop == "generational" else SteadyState(setup)
    f = search.population.f
    keep = setup.size
    rng = np.random.default_rng(draw_seed(setup.stream))
    message = np.zeros(_SURVIVORS + keep, np.int64)

    def answer() -> None:
        count = int(message[_COUNT])
        chosen = np.asarray(survive(f[:count].copy(), keep, rng))
        valid = chosen.shape == (keep,) and chosen.dtype.kind in "iu" and chosen.min() >= 0 and chosen.max() < count
        if not valid or len(np.unique(chosen)) < keep:
            name = getattr(survive, "__name__", "the survival step")
            raise ValueError(f"{name} must return {keep} different indices below {count}, not {chosen!r}")
        message[_SURVIVORS:] = np.sort(chosen)

    search.callbacks.append(answer)
    message[_CALLBACK] = id(answer)
    if isinstance(search, Generational):
        return search.driven_by(_run_generations, message, keys=0)
    return search.driven_by(_run_steps, message)
