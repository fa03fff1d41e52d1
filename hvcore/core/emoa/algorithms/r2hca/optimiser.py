"""R2HCA-EMOA (Shang and Ishibuchi), Algorithms 1 and 2.

Each step removes the member of the worst front with the least R2 estimate of its hypervolume
contribution, in O(m N) operations for each direction. Entries between old members stay as they
were when the normalisation moves (section III-F).

Departures. The entries for the reference point follow the normalisation for every member, as in
the authors' code; equation (9) refreshes only the child's. A range of 0 is taken as 1. Without
normalisation the paper gives no reference point; here it is the normalised one, mapped back.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.emoa.algorithms.r2hca import utility_tensor
from hvcore.core.emoa.algorithms.r2hca.utility_tensor import UtilityTensor
from hvcore.core.emoa.engine.bounding import Bounding, frame
from hvcore.core.emoa.engine.layers import at_risk, initial_ranks
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_halves
from hvcore.core.emoa.engine.scaling import Reference, extent
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.steady_state import SteadyState, steady_state_loop
from hvcore.core.problems.sampling import unit_surface
from hvcore.core.runtime.jit import borrowing_kernel, kernel
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import pointer


class State(NamedTuple):
    """What lasts from step to step."""

    tensor: UtilityTensor
    ranks: Ints
    bounding: Bounding
    normalise: bool
    least: Floats  # the normalisation behind the entries for the reference point
    span: Floats
    reference: Floats  # and the one value behind them


@borrowing_kernel
def _update_reference(state: State, f: Floats, child: int, least: Floats, span: Floats, gaps: Floats) -> None:
    reference = state.bounding.reference
    moved = state.reference[0] != reference
    state.reference[0] = reference
    for k in range(f.shape[1]):
        moved |= state.least[k] != least[k] or state.span[k] != span[k]
        state.least[k] = least[k]
        state.span[k] = span[k]
    rows = range(len(f)) if moved else range(child, child + 1)
    for row in rows:
        for k in range(f.shape[1]):
            gap = reference - (f[row, k] - least[k]) / span[k]
            gaps[k] = gap if state.normalise else gap * span[k]
        utility_tensor.set_reference(state.tensor, row, gaps)


@kernel
def discard(state: State, population: Population, child: int) -> int:
    """The row to vacate. The work is the number of members scored."""
    f = population.f
    tensor = state.tensor
    front = at_risk(state.bounding, f, state.ranks, child)
    if len(front) == 1 and front[0] == child:
        return child  # its entries would never be read
    least, span = frame(state.bounding, f, state.ranks[front[0]] > 0)
    utility_tensor.place_child(tensor, f, child, span if state.normalise else np.ones(len(span)))
    _update_reference(state, f, child, least, span, np.empty(len(span)))
    utility_tensor.refresh(tensor, len(f), child)
    scores = utility_tensor.score_all(tensor) if len(front) == len(f) else utility_tensor.score_front(tensor, front)
    worst = int(front[scores.argmin()])
    if worst != child:
        utility_tensor.admit(tensor, len(f), child, worst)
    population.counters[WORK] += len(front)
    spend(pointer(population.counters), len(f) * tensor.inverse.size)
    return worst


_run = steady_state_loop(discard, __name__)


def initial_state(population: Population, directions: Floats, bounding: Bounding, normalise: bool) -> State:
    """The state for the first members, normalised by their own extremes."""
    f = population.f[: population.size]
    tensor = utility_tensor.make_tensor(len(population.f), directions)
    _, span = extent(f)
    units = span if normalise else np.ones(len(span))
    for row in range(len(f)):
        utility_tensor.place_child(tensor, f[: row + 1], row, units)
        utility_tensor.refresh(tensor, row + 1, row)
        utility_tensor.admit(tensor, row + 1, row, utility_tensor.NOBODY)
    unknown = np.full(len(span), np.nan)
    return State(tensor, initial_ranks(population), bounding, normalise, unknown, unknown.copy(), np.zeros(1))


def r2hca(
    setup: Setup,
    *,
    direction_vectors: Count = 100,
    normalisation: bool = True,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """The directions are uniform on the unit sphere. Without a `reference`, the `preset` places the point."""
    search = SteadyState(setup)
    objectives = setup.problem.objectives
    directions = unit_surface(int(direction_vectors), objectives, curved=True, stream=setup.stream)
    bounding = bounding_for(setup, None, reference, preset)
    search.driven_by(_run, initial_state(search.population, directions, bounding, bool(normalisation)))
    return in_halves(search, setup)
