"""An optimiser made of a user's survival step, in plain NumPy, and either compiled loop."""

import inspect
from collections.abc import Callable
from typing import Any, Literal, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.steady_state import SteadyState, steady_state_loop
from hvcore.core.primitives.random import draw_seed
from hvcore.core.runtime.callback import call_python
from hvcore.core.runtime.jit import subroutine

#: `survive(f, keep, rng)` returns the indices of the `keep` rows of `f` that survive. It may also name `x`, the
#: variables of those rows; `spent`, the share of the evaluations so far; and `state`, a dict that lasts for one run.
Survival: TypeAlias = Callable[..., ArrayLike]

_EXTRAS = ("x", "spent", "state")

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


def extras_of(survive: Survival) -> list[str]:
    """Which of `x`, `spent` and `state` a step names after its first three parameters, and has no value bound to."""
    try:
        parameters = list(inspect.signature(survive).parameters.values())
    except ValueError:  # a compiled function may not tell its signature
        return []
    named = [each.name for each in parameters[3:] if each.kind is each.POSITIONAL_OR_KEYWORD]
    named += [each.name for each in parameters if each.kind is each.KEYWORD_ONLY]
    return [name for name in _EXTRAS if name in named and name not in getattr(survive, "keywords", ())]


class Counted(Search):
    """A search that goes one step at a time, and so knows its evaluations. A survival step misses infeasible ones."""

    def __init__(self, search: Search, budget: int) -> None:
        self.population = search.population
        self.brood = search.brood
        self.state = search.state
        self.spent = search.population.size
        self.budget = budget
        self._search = search

    def advance(self, evaluations: int) -> None:
        while evaluations:
            children = min(self.brood, evaluations)
            self.spent += children
            self._search.advance(children)
            evaluations -= children

    def members(self) -> Ints:
        return self._search.members()


def custom(
    setup: Setup, survive: Survival, *, loop: Literal["generational", "steady_state"] = "generational"
) -> Search:
    """A search whose survivors `survive` chooses. Mating is uniform in both loops."""
    search = Generational(setup) if loop == "generational" else SteadyState(setup)
    x = search.population.x
    f = search.population.f
    keep = setup.size
    rng = np.random.default_rng(draw_seed(setup.stream))
    message = np.zeros(_SURVIVORS + keep, np.int64)
    named = extras_of(survive)
    extras: dict[str, Any] = {"state": {}} if "state" in named else {}

    def answer() -> None:
        count = int(message[_COUNT])
        if "x" in named:
            extras["x"] = x[:count].copy()
        if counted is not None:
            extras["spent"] = counted.spent / counted.budget
        chosen = np.asarray(survive(f[:count].copy(), keep, rng, **extras))
        valid = chosen.shape == (keep,) and chosen.dtype.kind in "iu" and chosen.min() >= 0 and chosen.max() < count
        if not valid or len(np.unique(chosen)) < keep:
            name = getattr(survive, "__name__", "the survival step")
            raise ValueError(f"{name} must return {keep} different indices below {count}, not {chosen!r}")
        message[_SURVIVORS:] = np.sort(chosen)

    search.callbacks.append(answer)
    message[_CALLBACK] = id(answer)
    if isinstance(search, Generational):
        search.driven_by(_run_generations, message, keys=0)
    else:
        search.driven_by(_run_steps, message)
    counted = Counted(search, setup.evaluations) if "spent" in named else None
    return counted or search
