"""SPEA2 (Zitzler, Laumanns and Thiele), on raw objectives.

The non-dominated members survive. Too few are filled up by fitness, and of too many the one nearest
to its neighbours goes, one at a time. Tournaments use the fitness from before that selection.
"""

import math
from typing import Literal, NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.strength import raw_fitness
from hvcore.core.primitives.distances import mutual_distances, neighbour_distances
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer


class State(NamedTuple):
    """The settings."""

    nearest: bool  # the density comes from the nearest neighbour, and not from number sqrt(size)
    shifted: bool


@inlined
def _is_more_crowded(distances: Floats, p: int, q: int) -> bool:
    """Whether p's ascending distances come before q's."""
    ours = distances[p].copy()
    theirs = distances[q].copy()
    for _ in range(len(ours)):
        i = ours.argmin()
        j = theirs.argmin()
        if ours[i] != theirs[j] or ours[i] == np.inf:
            return bool(ours[i] < theirs[j])
        ours[i] = theirs[j] = np.inf
    return False


@subroutine
def _truncate(distances: Floats, alive: Bools, keep: int) -> None:
    rows = np.flatnonzero(alive)
    nearest = np.zeros(len(alive))
    for p in rows:
        for q in range(len(alive)):
            distances[p, q] = distances[p, q] if alive[q] else np.inf
        nearest[p] = distances[p].min()
    for _ in range(len(rows) - keep):
        least = np.inf
        worst = -1
        for p in rows:
            least = min(least, nearest[p]) if alive[p] else least
        for p in rows:
            if alive[p] and nearest[p] == least and (worst < 0 or _is_more_crowded(distances, int(p), worst)):
                worst = int(p)
        alive[worst] = False
        for p in rows:
            was = distances[p, worst]
            distances[p, worst] = np.inf
            if was == nearest[p]:
                nearest[p] = distances[p].min()


@kernel
def survive(state: State, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key is their fitness, which is below 1 if none dominates them."""
    f = population.f[:count]
    alive = np.empty(count, np.bool_)
    distances = mutual_distances(f, state.shifted)
    fitness = raw_fitness(f)
    neighbours = neighbour_distances(distances, 1 if state.nearest else int(math.sqrt(count)))
    for p in range(count):
        keys[p, 0] = fitness[p] + 1.0 / (neighbours[p] + 2.0)
        alive[p] = fitness[p] == 0.0
    if alive.sum() > population.size:
        _truncate(distances, alive, population.size)
    else:
        for p in order_by(keys[:count], 0)[: population.size]:
            alive[p] = True
    spend(pointer(population.counters), count * count * (16 + 2 * f.shape[1]))
    return np.flatnonzero(alive)


_run = generational_loop(survive, __name__)


def spea2(setup: Setup, *, form: Literal["original", "pisa"] = "original") -> Search:
    """PISA's `form` takes the density from the nearest neighbour. A generation costs O(m N^2), or more with ties."""
    return Generational(setup).driven_by(_run, State(nearest=form == "pisa", shifted=False), keys=1, fair=True)


def spea2_sde(setup: Setup) -> Search:
    """SPEA2+SDE (Li, Yang and Liu): a neighbour counts as no better than the member, so laggards seem crowded."""
    return Generational(setup).driven_by(_run, State(nearest=False, shifted=True), keys=1)
