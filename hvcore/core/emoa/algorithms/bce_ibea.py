"""BCE-IBEA (Li, Yang and Liu), as PlatEMO has it: IBEA's population beside one kept by Pareto dominance.

In a generation, each Pareto member with few IBEA members near it makes a child. Then IBEA makes N.
Both populations select among those children. The result is the Pareto population, which may be smaller than N.

As in PlatEMO, IBEA scales its indicator for each member apart. Departure: a budget may end within a
generation, and the result then takes in the children evaluated so far.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.emoa.algorithms.ibea import Kappa, epsilons, remove_by_loss
from hvcore.core.emoa.engine.generational import mate
from hvcore.core.emoa.engine.scaling import extent, normalised, rescaled
from hvcore.core.emoa.engine.search import Population, Search, Setup, pack_feasible
from hvcore.core.emoa.engine.variation import breed
from hvcore.core.primitives.distances import mutual_distances, neighbour_distances, squared_distances
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.random import integer, shuffled
from hvcore.core.primitives.rows import copy_row, rows_of
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer

# The rows are IBEA's N, then 2 N for the children, then the Pareto population. These mark how far each is filled,
# but for the last, which says whether the children being evaluated are the explorers'.
_EVALUATED, _EXPLORERS, _BRED, _PARETO, _EXPLORING = range(5)
_NEIGHBOUR = 3


class State(NamedTuple):
    """The setting, and where a generation stands."""

    kappa: float
    marks: Ints


@kernel
def losses_and_terms(f: Floats, kappa: float) -> tuple[Floats, Floats]:
    """IBEA's losses, each on its own member's scale, and what a removal takes off them, on the scale of the removed."""
    terms = epsilons(f)
    scales = np.zeros(len(f))
    losses = np.zeros(len(f))
    for p in range(len(f)):
        for q in range(len(f)):
            scales[q] = max(scales[q], kappa * abs(terms[p, q]))
    for p in range(len(f)):
        for q in range(len(f)):
            losses[q] += math.exp(-terms[p, q] / (scales[q] or kappa)) if p != q else 0.0
            terms[p, q] = math.exp(-terms[p, q] / (scales[p] or kappa))
    return losses, terms


@subroutine
def _openness(squares: Floats, row: int, radius: float) -> float:
    product = 1.0
    for square in squares[row]:
        product *= math.sqrt(square) / radius if square < radius * radius else 1.0
    return product


@kernel
def maintain(f: Floats, size: int, stream: Words, counters: Ints) -> tuple[Ints, int]:
    """Up to `size` non-dominated rows, thinned where they are most crowded, and how many there were."""
    ranks = rank_points(f, 1, counters)
    rows = shuffled(len(f), stream)
    count = 0
    for i in range(len(f)):
        if ranks[rows[i]] == 0:
            rows[count] = rows[i]
            count += 1
    if count <= size:
        return rows[:count], count
    squares = mutual_distances(normalised(rows_of(f, rows[:count])), shifted=False)
    openness = np.empty(count)
    radius = neighbour_distances(squares, _NEIGHBOUR).sum() / count
    for p in range(count):
        openness[p] = _openness(squares, p, radius)
    for _ in range(count - size):
        worst = openness.argmin()
        openness[worst] = np.inf
        for p in range(count):
            was = squares[p, worst]
            squares[p, worst] = np.inf
            if was < radius * radius and openness[p] < np.inf:
                openness[p] = _openness(squares, p, radius)
    spend(pointer(counters), count * count * (16 + f.shape[1]))
    kept = 0
    for p in range(count):
        if openness[p] < np.inf:
            rows[kept] = rows[p]
            kept += 1
    return rows[:size], count


@kernel
def explorers(pareto: Floats, others: Floats, nondominated: int) -> Ints:
    """The Pareto members that have at most one of the `others` in their niche."""
    least, span = extent(pareto)
    own = rescaled(pareto, least, span)
    lonely = np.empty(len(pareto), np.bool_)
    spacings = neighbour_distances(mutual_distances(own, shifted=False), _NEIGHBOUR)
    radius = nondominated / len(others) * spacings.sum() / len(own)
    squares = squared_distances(own, rescaled(others, least, span), shifted=False)
    for p in range(len(own)):
        near = 0
        for square in squares[p]:
            if square <= radius * radius:
                near += 1
        lonely[p] = near <= 1
    return np.flatnonzero(lonely)


@subroutine
def _two_ranges(start: int, stop: int, other_start: int, other_stop: int) -> Ints:
    rows = np.arange(start, stop + other_stop - other_start)
    for i in range(stop - start, len(rows)):
        rows[i] += other_start - stop
    return rows


@subroutine
def _keep(population: Population, rows: Ints, chosen: Ints, start: int) -> None:
    for table in (population.x, population.f):
        candidates = rows_of(table, rows)
        for i in range(len(chosen)):
            copy_row(candidates, chosen[i], table, start + i)


@subroutine
def _select_by_ibea(state: State, population: Population, start: int, stop: int) -> None:
    rows = _two_ranges(0, population.size, start, stop)
    losses, terms = losses_and_terms(rows_of(population.f, rows), state.kappa)
    _keep(population, rows, remove_by_loss(terms, losses, population.size), 0)
    spend(pointer(population.counters), len(rows) ** 2 * (32 + population.f.shape[1]))


@subroutine
def _after_explorers(state: State, population: Population) -> None:
    size = population.size
    marks = state.marks
    marks[_EXPLORERS] = pack_feasible(population, size, marks[_EXPLORERS])
    marks[_EVALUATED] = marks[_EXPLORERS]
    _select_by_ibea(state, population, size, marks[_EXPLORERS])
    losses, _ = losses_and_terms(population.f[:size], state.kappa)
    marks[_BRED] = marks[_EXPLORERS] + size
    marks[_EXPLORING] = False
    mate(population, losses.reshape(size, 1), marks[_EXPLORERS], marks[_BRED])


@subroutine
def _after_generation(state: State, population: Population) -> None:
    size = population.size
    marks = state.marks
    f = population.f
    stream = population.stream
    pareto = 3 * size  # its first row
    marks[_BRED] = pack_feasible(population, marks[_EXPLORERS], marks[_BRED])
    _select_by_ibea(state, population, marks[_EXPLORERS], marks[_BRED])
    rows = _two_ranges(size, marks[_BRED], pareto, marks[_PARETO])
    chosen, nondominated = maintain(rows_of(f, rows), size, stream, population.counters)
    _keep(population, rows, chosen, pareto)
    marks[_PARETO] = pareto + len(chosen)
    parents = explorers(f[pareto : marks[_PARETO]], f[:size], nondominated)
    for i in range(len(parents)):
        partner = pareto + integer(stream, len(chosen))
        breed(population.variation, population.x, pareto + parents[i], partner, size + i, twins=False, stream=stream)
    marks[_EXPLORERS] = marks[_BRED] = size + len(parents)
    marks[_EVALUATED] = size
    marks[_EXPLORING] = True


@kernel
def _run(state: State, population: Population, evaluations: int) -> None:
    marks = state.marks
    while evaluations > 0:
        count = min(evaluations, marks[_BRED] - marks[_EVALUATED])
        if count:
            evaluate_rows(population.evaluator, marks[_EVALUATED], marks[_EVALUATED] + count)
            marks[_EVALUATED] += count
            evaluations -= count
        elif marks[_EXPLORING]:
            _after_explorers(state, population)
        else:
            _after_generation(state, population)


class _TwoPopulations(Search):
    def __init__(self, setup: Setup, kappa: float) -> None:
        size = setup.size
        super().__init__(setup, brood=size, spare_rows=2 * size)
        # Both populations start from the same members, as if a generation without children had ended.
        for table in (self.population.x, self.population.f):
            table[3 * size :] = table[:size]
        marks = np.zeros(_EXPLORING + 1, np.int64)
        marks[[_EVALUATED, _EXPLORERS, _BRED]] = size
        marks[_PARETO] = 4 * size
        self.state = State(kappa, marks)

    def advance(self, evaluations: int) -> None:
        _run(self.state, self.population, evaluations)

    def members(self) -> Ints:
        size = self.population.size
        marks = self.state.marks
        meter = Meter()
        rows = np.r_[size : marks[_EVALUATED], 3 * size : marks[_PARETO]]
        rows = rows[self.population.evaluator.violation[rows] == 0]
        # With a stream and a meter of its own, looking leaves the run as it is.
        chosen, _ = maintain(self.population.f[rows], size, self.population.stream.copy(), meter.counters)
        return np.sort(rows[chosen])


def bce_ibea(setup: Setup, *, kappa: Kappa = 0.05) -> Search:
    """A generation costs O(m N^2), and from N to 2 N evaluations."""
    return _TwoPopulations(setup, float(kappa))
