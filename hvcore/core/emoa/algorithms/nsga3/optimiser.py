"""NSGA-III (Deb and Jain, 2014): whole fronts, then members of the last for the directions that have fewest."""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.emoa.algorithms.nsga3.hyperplane import Hyperplane, make_hyperplane, update_hyperplane
from hvcore.core.emoa.engine.directions import Association, associate, in_polar_form, lattice_directions
from hvcore.core.emoa.engine.fronts import Split, split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.scaling import rescaled
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.random import shuffled, uniform
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer


class State(NamedTuple):
    """The reference directions, as unit vectors, and the normalisation."""

    directions: Floats
    plane: Hyperplane


@subroutine
def _fill_niches(split: Split, found: Association, directions: int, stream: Words) -> Ints:
    """The positions in the divided front of its members that survive.

    The paper serves any niche with the fewest members, again and again: an empty one with its member nearest to the
    direction, and another with any. So each member's turn comes when its niche has a certain count, and sorting by
    that count, with ties left to chance, gives the same distribution.
    """
    counts = np.zeros(directions, np.int64)
    last = split.ranks[split.front[0]]
    for row in range(len(split.ranks)):
        counts[found.nearest[row]] += split.ranks[row] < last
    order = shuffled(len(split.front), stream)
    openers = np.full(directions, -1)
    least = np.full(directions, np.inf)
    for position in order:
        row = split.front[position]
        niche = found.nearest[row]
        distance = found.lengths[row] * math.sin(found.angles[row])
        if counts[niche] == 0 and distance < least[niche]:
            least[niche] = distance
            openers[niche] = position
    turns = np.empty((len(order), 1))
    for position in order:
        niche = found.nearest[split.front[position]]
        turns[position, 0] = uniform(stream)
        if position != openers[niche]:
            turns[position, 0] += counts[niche] + (openers[niche] >= 0)
            counts[niche] += 1
    return order_by(turns, 0)[: split.places]


@kernel
def survive(state: State, population: Population, count: int, _keys: Floats) -> Ints:
    """The rows that survive, by their fronts and then by their niches."""
    f = population.f[:count]
    plane = state.plane
    split = split_fronts(f, population.size, population.counters)
    update_hyperplane(plane, f, split.ranks)
    found = associate(rescaled(f, plane.ideal, plane.span), state.directions, with_themselves=False)
    spend(pointer(population.counters), count * f.shape[1] * (len(state.directions) + f.shape[1]))
    return survivors_of(split, _fill_niches(split, found, len(state.directions), population.stream))


_run = generational_loop(survive, __name__)


def nsga3(setup: Setup) -> Search:
    """The directions are the largest lattice that the population can fill, and any further members share them.

    Mating is uniform. A generation costs O(m N^2).
    """
    search = Generational(setup)
    directions, _ = in_polar_form(lattice_directions(setup.size, setup.problem.objectives))
    return search.driven_by(_run, State(directions, make_hyperplane(search.population.f[: setup.size])), keys=0)
