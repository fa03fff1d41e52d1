"""NSGA-II (Deb, Pratap, Agarwal and Meyarivan): whole fronts, then the least crowded of the last.

Departure: as in PlatEMO and PISA, tournaments draw with replacement, not from permutations.
"""

from typing import Literal

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import kernel, subroutine

_RANK, _CROWDING = range(2)


@subroutine
def _write_keys(f: Floats, ranks: Ints, scaled: bool, keys: Floats) -> None:
    """Each point's front, and its crowding distance within it, negated so that lower is better."""
    count = len(f)
    first = np.empty(count, np.int64)
    last = np.empty(count, np.int64)
    second_last = np.empty(count, np.int64)
    gaps = np.empty(count)
    for i in range(count):
        keys[i, _RANK] = ranks[i]
        keys[i, _CROWDING] = 0.0
    for k in range(f.shape[1]):
        for front in range(count):
            last[front] = second_last[front] = -1
        for i in order_by(f, k):
            front = ranks[i]
            gaps[i] = np.inf
            if last[front] < 0:
                first[front] = i
            elif second_last[front] >= 0:
                gaps[last[front]] = f[i, k] - f[second_last[front], k]
            second_last[front] = last[front]
            last[front] = i
        for i in range(count):
            extent = f[last[ranks[i]], k] - f[first[ranks[i]], k]
            keys[i, _CROWDING] -= gaps[i] / (extent if scaled and extent > 0.0 else 1.0)


@kernel
def survive(scaled: bool, population: Population, count: int, keys: Floats) -> Ints:
    """The best rows by front and then by crowding distance."""
    f = population.f[:count]
    ranks = rank_points(f, count, population.counters)
    _write_keys(f, ranks, scaled, keys)
    places = np.zeros(count, np.int64)
    for i in range(count):
        places[ranks[i]] += 1
    free = population.size
    for front in range(count):
        places[front] = min(places[front], free)
        free -= places[front]
    chosen = np.zeros(count, np.bool_)
    for i in order_by(keys[:count], _CROWDING):
        chosen[i] = places[ranks[i]] > 0
        places[ranks[i]] -= 1
    return np.flatnonzero(chosen)


_run = generational_loop(survive, __name__)


def nsga2(setup: Setup, *, form: Literal["original", "pisa"] = "original") -> Search:
    """A generation costs O(m N^2) at worst. PISA's `form` does not divide crowding gaps by the objectives' ranges."""
    scaled = form == "original"
    return Generational(setup).driven_by(_run, scaled, keys=2, fair=form == "pisa")
