"""RVEA (Cheng, Jin, Olhofer and Sendhoff, 2016): each direction keeps its one member of least angle-penalised distance.

A direction to which no point is nearest keeps none, so the population may be smaller than was asked. Each generation
still has that many children. The paper's optional regeneration of unused directions, RVEA*, is not included.

Departures: as in pymoo, the directions do not adapt in the first generation, whose ranges say little about the front.
Where the members have no range in an objective, adaptation takes their largest, or the directions would coincide.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import NonNegative, Probability
from hvcore.core.emoa.engine.directions import associate, filled_directions, in_polar_form
from hvcore.core.emoa.engine.scaling import extent, rescaled
from hvcore.core.emoa.engine.search import Population, Search, Setup, pack_feasible
from hvcore.core.emoa.engine.variation import breed
from hvcore.core.primitives.random import shuffled
from hvcore.core.primitives.rows import copy_row
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

_HELD, _CHILDREN = range(2)
_LEAST_ANGLE = 1e-150


class Guide(NamedTuple):
    """The reference vectors, and their schedule in generations."""

    uniform: Floats
    vectors: Floats  #: the uniform ones after adaptation, of unit length
    gaps: Floats  #: each vector's least angle to another
    alpha: float
    generations: int
    interval: int  #: between adaptations, or 0 for none
    counts: Ints  #: the members that are held, and the children so far


@kernel
def adapt(guide: Guide, f: Floats) -> None:
    """Stretch the uniform vectors by the ranges of `f`."""
    ranges = np.zeros(f.shape[1])
    least, _ = extent(f)
    largest = 0.0
    for row in range(len(f)):
        for k in range(len(ranges)):
            ranges[k] = max(ranges[k], f[row, k] - least[k])
            largest = max(largest, ranges[k])
    stretched = np.empty(guide.uniform.shape)
    for row in range(len(stretched)):
        for k in range(len(ranges)):
            stretched[row, k] = guide.uniform[row, k] * (ranges[k] / largest if ranges[k] > 0.0 else 1.0)
    vectors, _ = in_polar_form(stretched)
    angles = associate(vectors, vectors, with_themselves=True).angles
    for row in range(len(vectors)):
        copy_row(vectors, row, guide.vectors, row)
        guide.gaps[row] = max(angles[row], _LEAST_ANGLE)


@kernel
def select(guide: Guide, f: Floats, progress: float) -> Ints:
    """The rows of `f` that survive, ascending, when that share of the generations has passed."""
    least, _ = extent(f)
    found = associate(rescaled(f, least, np.ones(len(least))), guide.vectors, with_themselves=False)
    weight = f.shape[1] * progress**guide.alpha
    winners = np.full(len(guide.vectors), -1)
    distances = np.empty(len(f))
    for row in range(len(f)):
        vector = found.nearest[row]
        distances[row] = (1.0 + weight * found.angles[row] / guide.gaps[vector]) * found.lengths[row]
        if winners[vector] < 0 or distances[row] < distances[winners[vector]]:
            winners[vector] = row
    chosen = np.empty(len(f), np.bool_)
    for row in range(len(f)):
        chosen[row] = winners[found.nearest[row]] == row
    return np.flatnonzero(chosen)


@subroutine
def _mate(population: Population, held: int, children: int) -> None:
    """Pair the members off at random, again and again. They may be so few that free draws would often give clones."""
    stream = population.stream
    stop = held + children
    deck = np.empty(0, np.int64)
    for child in range(held, stop, 2):
        if len(deck) < 2:
            deck = shuffled(held, stream)
        second = deck[min(1, held - 1)]
        breed(population.variation, population.x, deck[0], second, child, twins=child + 1 < stop, stream=stream)
        deck = deck[2:]


@kernel
def _run(guide: Guide, population: Population, evaluations: int) -> None:
    size = population.size
    x = population.x
    f = population.f
    while evaluations:
        held = guide.counts[_HELD]
        generation = guide.counts[_CHILDREN] // size
        children = min(size, evaluations)
        _mate(population, held, children)
        evaluate_rows(population.evaluator, held, held + children)
        count = pack_feasible(population, held, held + children)
        survivors = select(guide, f[:count], min(generation / guide.generations, 1.0))
        for row in range(len(survivors)):
            copy_row(x, survivors[row], x, row)
            copy_row(f, survivors[row], f, row)
        if guide.interval and (generation + 1) % guide.interval == 0:
            adapt(guide, f[: len(survivors)])
        guide.counts[_HELD] = len(survivors)
        guide.counts[_CHILDREN] += children
        evaluations -= children
        spend(pointer(population.counters), size * (count * f.shape[1] + 64 * x.shape[1]))


class _Guided(Search):
    state: Guide

    def advance(self, evaluations: int) -> None:
        _run(self.state, self.population, evaluations)

    def members(self) -> Ints:
        return np.arange(self.state.counts[_HELD])


def rvea(setup: Setup, *, alpha: NonNegative = 2.0, adaptation_share: Probability = 0.1) -> Search:
    """There is a direction for each member, and mating is uniform. A generation costs O(m N^2).

    The penalty on angles grows as the share of the generations spent, to the power `alpha`. The directions adapt to the
    members' ranges after each `adaptation_share` of the run. With 0 they never do.
    """
    search = _Guided(setup, brood=setup.size)
    uniform = filled_directions(setup.size, setup.problem.objectives)
    generations = max(math.ceil(setup.evaluations / setup.size) - 1, 1)
    interval = math.ceil(adaptation_share * generations)
    counts = np.array([setup.size, 0], np.int64)
    vectors, gaps = np.empty_like(uniform), np.empty(setup.size)
    search.state = Guide(uniform, vectors, gaps, float(alpha), generations, interval, counts)
    adapt(search.state, np.zeros((1, setup.problem.objectives)))  # one point has no ranges, so nothing is stretched
    return search
