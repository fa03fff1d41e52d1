"""HvEA (Li, Zheng, Li, Zhou and Lv), in two or three objectives.

Tournaments go by SPEA2's raw fitness plus a term for density, which sums the standard normal curve
over the distances to the sqrt(N) nearest members. The last front loses its least exclusive volume,
found by slicing, until it fits.

Readings. The paper's formula for the term favours crowded members, and its text penalises them. It
gives no reference point for the search. Its listing selects from the mating pool and the children;
here it is the parents and the children, as in its text.
"""

import math
from typing import Literal, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.slicing import check_objectives, exclusive_by_slices, in_three_objectives
from hvcore.core.emoa.engine.bounding import Bounding, in_box
from hvcore.core.emoa.engine.fronts import split_in_box, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_halves, is_robust
from hvcore.core.emoa.engine.scaling import Bound, Reference, normalised
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.strength import raw_fitness
from hvcore.core.primitives.distances import mutual_distances
from hvcore.core.primitives.rows import rows_of
from hvcore.core.primitives.sorting import order_by, select
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.native import keep_alive, pointer


class State(NamedTuple):
    """The settings."""

    bounding: Bounding
    favours_crowded: bool
    normalised_density: bool


@subroutine
def _fitness(f: Floats, state: State) -> Floats:
    squares = mutual_distances(normalised(f) if state.normalised_density else f, shifted=False)
    fitness = raw_fitness(f)
    nearest = int(math.sqrt(len(f)))
    for p in range(len(f)):
        select(pointer(squares[p]), len(f), nearest - 1)  # which brings the nearest to the front
        density = 0.0
        for q in range(nearest):
            density += math.exp(-squares[p, q] / 2.0) / math.sqrt(2.0 * math.pi)
        fitness[p] += 1.0 / (density + 2.0) if state.favours_crowded else density / (1.0 + 2.0 * density)
    keep_alive(squares)
    return fitness


@subroutine
def _reduce(front: Floats, ref: Floats, keep: int, counters: Ints) -> Ints:
    """A removal lowers no other volume, so only the least need be found again."""
    solid = in_three_objectives(front, ref)
    order = order_by(front, 0)
    alive = np.ones(len(front), np.bool_)
    volumes = np.zeros(len(front))
    found_at = np.full(len(front), -1)
    left = len(front)
    while left > keep:
        least = int(volumes.argmin())
        if found_at[least] == left:
            volumes[least] = np.inf
            alive[least] = False
            left -= 1
        else:
            volumes[least] = min(exclusive_by_slices(solid, order, alive, least, counters), 1e308)
            found_at[least] = left
    return np.flatnonzero(alive)


@kernel
def survive(state: State, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key is their fitness among themselves."""
    split = split_in_box(state.bounding, population.f[:count], population.size, population.counters)
    front = rows_of(population.f, split.front)
    front, ref = in_box(state.bounding, front, front, split.dominated)
    kept = _reduce(front, ref, split.places, population.counters)
    survivors = survivors_of(split, kept)
    for i, value in enumerate(_fitness(rows_of(population.f, survivors), state)):
        keys[survivors[i], 0] = value
    return survivors


_run = generational_loop(survive, __name__)


def hvea(
    setup: Setup,
    *,
    crowding: Literal["penalised", "favoured"] = "penalised",
    bound: Bound | None = None,
    reference: Reference | None = None,
    preset: Preset = "robust",
) -> Search:
    """The term is 1 / (1 / density + 2), or 1 / (density + 2) if `crowding` is favoured.

    Without a `bound` the reference point lies in the last front's normalised objectives. The published `preset`
    puts it at 2. The robust one places it by the whole run, and measures the density in normalised objectives too.
    """
    check_objectives("hvea", setup.problem.objectives)
    if preset == "published" and bound is None and reference is None:
        reference = 2.0
    bounding = bounding_for(setup, bound, reference, preset)
    robust = is_robust(bound, reference, preset)
    state = State(bounding, favours_crowded=crowding == "favoured", normalised_density=robust)
    search = Generational(setup).driven_by(_run, state, keys=1, fair=True)
    return in_halves(search, setup)
