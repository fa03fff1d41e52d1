"""MOEA/D (Zhang and Li, 2007): each member solves the scalar problem of one direction, with help from its neighbours.

The problems take turns. Each has one child of two neighbours, which replaces every neighbour that is no better by that
neighbour's own problem. Objectives are measured from the best values seen, and never normalised. The result is the
population, without the paper's optional archive. A tie goes to the child, as in the paper and unlike in pymoo.

Departure: a Tchebycheff weight of 0 is raised to 1e-6, so that a member on an axis cannot drift in other objectives.
"""

import math
from typing import Annotated, Literal, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Probability, Within
from hvcore.core.emoa.engine.directions import filled_directions, in_polar_form
from hvcore.core.emoa.engine.scaling import extent
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.variation import breed
from hvcore.core.primitives.distances import squared_distances
from hvcore.core.primitives.random import integer, uniform
from hvcore.core.primitives.rows import copy_row
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

_LEAST_WEIGHT = 1e-6


class Subproblems(NamedTuple):
    """A row of `weights` and of `neighbours` for each member."""

    weights: Floats  #: unit vectors for the boundary intersection
    neighbours: Ints
    ideal: Floats
    by_intersection: bool
    penalty: float
    neighbour_mating: float
    scale: float  #: one power of two for all objectives, which keeps their squares in range and changes no decision


@inlined
def _scalarised(problems: Subproblems, member: int, f: Floats, row: int) -> float:
    """The value of a row of `f` in the problem of `member`."""
    weights = problems.weights
    ideal = problems.ideal
    if not problems.by_intersection:
        largest = 0.0
        for k in range(len(ideal)):
            largest = max(largest, weights[member, k] * (f[row, k] - ideal[k]))
        return largest
    along = square = 0.0
    for k in range(len(ideal)):
        along += weights[member, k] * ((f[row, k] - ideal[k]) * problems.scale)
    for k in range(len(ideal)):
        across = (f[row, k] - ideal[k]) * problems.scale - along * weights[member, k]
        square += across * across
    return along + problems.penalty * math.sqrt(square)


@inlined
def _offer(problems: Subproblems, member: int, x: Floats, f: Floats, child: int) -> None:
    for k in range(f.shape[1]):
        problems.ideal[k] = min(problems.ideal[k], f[child, k])
    for place in range(problems.neighbours.shape[1]):
        neighbour = problems.neighbours[member, place]
        if _scalarised(problems, neighbour, f, child) <= _scalarised(problems, neighbour, f, neighbour):
            copy_row(x, child, x, neighbour)
            copy_row(f, child, f, neighbour)


@kernel
def _run(problems: Subproblems, population: Population, member: int, steps: int) -> int:
    """Begin with the turn of `member`, and return whose turn is next."""
    child = population.size
    stream = population.stream
    neighbours = problems.neighbours
    for _ in range(steps):
        is_local = uniform(stream) < problems.neighbour_mating
        choices = neighbours.shape[1] if is_local else population.size
        first = integer(stream, choices)
        second = (first + 1 + integer(stream, choices - 1)) % choices
        if is_local:
            first, second = neighbours[member, first], neighbours[member, second]
        breed(population.variation, population.x, first, second, child, twins=False, stream=stream)
        evaluate_rows(population.evaluator, child, child + 1)
        if population.evaluator.violation[child] == 0.0:
            _offer(problems, member, population.x, population.f, child)
        spend(pointer(population.counters), 8 * neighbours.shape[1] * len(problems.ideal) + 64 * population.x.shape[1])
        member = (member + 1) % population.size
    return member


def _neighbourhoods(directions: Floats, count: int) -> Ints:
    """The nearest directions to each, with itself first. Distances are rounded, so that equal ones go by their rows."""
    neighbours = np.empty((len(directions), count), np.int64)
    for row in range(len(directions)):
        squares = squared_distances(directions[row : row + 1], directions, shifted=False)[0]
        neighbours[row] = squares.round(12).argsort(kind="stable")[:count]
    return neighbours


class _ByTurns(Search):
    state: Subproblems
    _turn = 0

    def advance(self, evaluations: int) -> None:
        self._turn = _run(self.state, self.population, self._turn, evaluations)


def moead(
    setup: Setup,
    *,
    decomposition: Literal["auto", "pbi", "tchebycheff"] = "auto",
    penalty: Annotated[float, Within(0, 1e100, "at least 0 and finite")] = 5.0,
    neighbours: Annotated[int, Within(2)] = 20,
    neighbour_mating: Probability = 1.0,
) -> Search:
    """There is a direction for each member. A child costs O(m T), for T `neighbours`.

    `auto` is Tchebycheff's function in 2 objectives, and in more the boundary intersection with that `penalty`.
    `neighbour_mating` is the chance that parents are neighbours and not any members, as in Li and Zhang (2009).
    """
    search = _ByTurns(setup, brood=1)
    f = search.population.f[: setup.size]
    directions = filled_directions(*f.shape)
    by_intersection = decomposition == "pbi" or (decomposition == "auto" and f.shape[1] > 2)
    ideal, span = extent(f)
    _, exponent = math.frexp(span.max())
    search.state = Subproblems(
        in_polar_form(directions)[0] if by_intersection else np.maximum(directions, _LEAST_WEIGHT),
        _neighbourhoods(directions, min(int(neighbours), setup.size)),
        ideal,
        by_intersection,
        float(penalty),
        float(neighbour_mating),
        math.ldexp(1.0, -max(exponent, -1000)),
    )
    return search
