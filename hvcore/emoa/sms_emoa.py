"""SMS-EMOA (Beume, Naujoks and Emmerich), as the R2HCA-EMOA paper ran it.

Each step removes the member of the worst front that contributes least to that front's exact
hypervolume. The front is normalised by its own extremes, which get no special protection.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Ints
from hvcore.base.jit import kernel
from hvcore.contribution.auto import find_least
from hvcore.emoa.layers import initial_ranks, worst_front
from hvcore.emoa.scaling import Reference, extent, reference_value
from hvcore.emoa.search import Population, Search, Setup
from hvcore.emoa.steady_state import SteadyState, steady_state_loop


class State(NamedTuple):
    """What lasts from step to step."""

    ranks: Ints
    reference: float


@kernel
def discard(state: State, population: Population, child: int) -> int:
    """The row to vacate."""
    rows = worst_front(population.f, state.ranks, child)
    if len(rows) == 1:
        return int(rows[0])
    objectives = population.f.shape[1]
    front = np.empty((len(rows), objectives))
    for i in range(len(rows)):
        for k in range(objectives):
            front[i, k] = population.f[rows[i], k]
    least, span = extent(front)
    for i in range(len(rows)):
        for k in range(objectives):
            front[i, k] = (front[i, k] - least[k]) / span[k]
    return int(rows[find_least(front, np.full(objectives, state.reference), population.counters)[0]])


_loop = steady_state_loop(discard)


@kernel
def _run(state: State, population: Population, vacant: int, steps: int) -> int:
    return _loop(state, population, vacant, steps)


def sms_emoa(setup: Setup, *, reference: Reference | None = None) -> Search:
    """`reference` is the normalised reference point's value, by default 1 + 1/H."""
    search = SteadyState(setup)
    reference = float(reference or reference_value(setup.size, setup.problem.objectives))
    return search.driven_by(_run, State(initial_ranks(search.population), reference))
