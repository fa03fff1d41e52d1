"""GFM-MOEA (Tian, Zhang, Cheng, He and Jin), as PlatEMO has it.

A model of the front is fitted now and then. A member is fit if it lies ahead of the model, and if its
projection on the model is far from the others'. Objectives are measured from the best values seen.

Departure: the projection is solved for, where PlatEMO takes 1,000 gradient steps toward it.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.base.options import Probability
from hvcore.core.emoa.algorithms.gfm_moea.front_model import fit_model, stretches
from hvcore.core.emoa.engine.fronts import split_fronts
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.scaling import translated
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.distances import mutual_distances, two_nearest
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.rows import copy_row, rows_of
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

_RANK, _FITNESS = range(2)
_SECOND_NEIGHBOUR = 0.1


class State(NamedTuple):
    """The settings, and what lasts from one generation to the next."""

    theta: float
    period: int  # generations from one fit to the next
    generation: Ints  # the initial population is the first
    ideal: Floats
    model: Floats


@subroutine
def _extremes(points: Floats, first_front: Bools) -> Bools:
    """For each axis, the member of the first front that is nearest to it."""
    protected = np.zeros(len(points), np.bool_)
    for axis in range(points.shape[1]):
        best = 0
        least = np.inf
        for i in range(len(points)):
            square = 0.0
            for k in range(points.shape[1]):
                square += points[i, k] ** 2 if k != axis else 0.0
            if first_front[i] and square < least:
                best = i
                least = square
        protected[best] = True
    return protected


@subroutine
def _project(points: Floats, model: Floats) -> tuple[Floats, Floats]:
    """How far ahead of the model each point is, and the squared distances between the projections."""
    leads = stretches(points, model)
    projections = np.empty(points.shape)
    for i in range(len(points)):
        square = 0.0
        for k in range(points.shape[1]):
            square += points[i, k] ** 2
            projections[i, k] = leads[i] * points[i, k]
        leads[i] = (leads[i] - 1.0) * math.sqrt(square)
    return leads, mutual_distances(projections, shifted=False)


@inlined
def _rate(theta: float, lead: float, squares: Floats, row: int, alive: Bools) -> tuple[float, float]:
    """A member's fitness, and the squared distance within which a removal changes it."""
    first, second = two_nearest(squares, row, alive)
    reach = squares[row, second]
    spacing = math.sqrt(squares[row, first]) + (_SECOND_NEIGHBOUR * math.sqrt(reach) if reach < np.inf else 0.0)
    return theta * lead + (1.0 - theta) * spacing, reach


@subroutine
def _refit(state: State, parents: Floats, counters: Ints) -> None:
    ranks = rank_points(parents, 1, counters)
    first = np.empty(len(parents), np.bool_)
    for i in range(len(parents)):
        first[i] = ranks[i] == 0
    model = fit_model(rows_of(parents, np.flatnonzero(first)), counters)
    for row in range(2):
        copy_row(model, row, state.model, row)


@kernel
def survive(state: State, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their keys are their front, and their fitness negated."""
    size = population.size
    counters = population.counters
    f = translated(population.f[:count], state.ideal)
    if count > size:
        state.generation[0] += 1
        if state.generation[0] % state.period == 0:
            _refit(state, f[:size], counters)
    split = split_fronts(population.f[:count], size, counters)
    alive = np.empty(count, np.bool_)
    first_front = np.empty(count, np.bool_)
    for i in range(count):
        alive[i] = split.ranks[i] <= split.ranks[split.front[0]]
        first_front[i] = split.ranks[i] == 0
    protected = _extremes(f, first_front)
    leads, squares = _project(f, state.model)
    fitness = np.empty(count)
    reaches = np.empty(count)
    for i in range(count):
        fitness[i], reaches[i] = _rate(state.theta, leads[i], squares, i, alive)
    for _ in range(len(split.front) - split.places):
        worst = -1
        for i in split.front:
            if alive[i] and (worst < 0 or (protected[i], fitness[i]) < (protected[worst], fitness[worst])):
                worst = int(i)
        alive[worst] = False
        for i in range(count):
            if alive[i] and squares[worst, i] <= reaches[i]:
                fitness[i], reaches[i] = _rate(state.theta, leads[i], squares, i, alive)
    for i in range(count):
        keys[i, _RANK] = split.ranks[i]
        keys[i, _FITNESS] = -fitness[i]
    spend(pointer(counters), count * count * (8 + f.shape[1]))
    return np.flatnonzero(alive)


_run = generational_loop(survive, __name__)


def gfm_moea(setup: Setup, *, theta: Probability = 0.2, fitting_share: Probability = 0.1) -> Search:
    """`theta` is the weight of the lead against the spacing. A fit comes after each `fitting_share` of the budget."""
    objectives = setup.problem.objectives
    generations = math.ceil(setup.evaluations / setup.size)
    period = max(math.ceil(round(fitting_share * generations, 9)), 1)
    state = State(float(theta), period, np.ones(1, np.int64), np.full(objectives, np.inf), np.ones((2, objectives)))
    return Generational(setup).driven_by(_run, state, keys=2)
