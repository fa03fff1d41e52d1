"""What the two loops share: the population, and the handle by which Python drives a run."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.emoa.engine.variation import Variation
from hvcore.core.primitives.rows import copy_row
from hvcore.core.problems.evaluator import Evaluator, evaluate_rows
from hvcore.core.problems.problem import Binding, Problem
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.meter import Meter


class Setup(NamedTuple):
    """What every optimiser is given."""

    problem: Problem
    size: int
    evaluations: int  #: the budget, for an optimiser that has a schedule
    variation: Variation
    stream: Words
    meter: Meter
    start: tuple[Floats, Floats] | None = None  #: the first members' vectors and objectives, if they are not random


class Population(NamedTuple):
    """The members and the rows for their offspring, as a kernel sees them."""

    size: int
    x: Floats
    f: Floats
    evaluator: Evaluator
    variation: Variation
    stream: Words
    counters: Ints


class InfeasibleStartError(Exception):
    """Some first members are infeasible or have failed, so the optimiser cannot have them yet. It carries them all."""

    def __init__(self, x: Floats, f: Floats, violation: Floats) -> None:
        super().__init__()
        self.x = x
        self.f = f
        self.violation = violation


def uniform_vectors(problem: Problem, count: int, stream: Words) -> Floats:
    """Vectors drawn uniformly within the problem's bounds."""
    x: Floats = problem.lower + unit_cube(count, problem.variables, stream) * (problem.upper - problem.lower)
    return x.round() if problem.binary else x


class Search(ABC):
    """A run in progress, which starts from a uniform population."""

    state: Any  #: the optimiser's own, once a loop is attached

    def __init__(self, setup: Setup, brood: int, spare_rows: int = 0) -> None:
        problem = setup.problem
        size = setup.size
        x = np.zeros((size + brood + spare_rows, problem.variables))
        binding = Binding(problem, x)
        self.callbacks: list[object] = [binding, setup.meter]  # kept alive here while the loop calls them
        evaluator = binding.evaluator
        if setup.start is None:
            x[:size] = uniform_vectors(problem, size, setup.stream)
            evaluate_rows(evaluator, 0, size)
            if evaluator.violation.any():
                raise InfeasibleStartError(x[:size], evaluator.f[:size], evaluator.violation[:size])
        else:
            x[:size], evaluator.f[:size] = setup.start
        self.brood = brood  # the offspring in one step of the loop
        self.population = Population(
            size, x, evaluator.f, evaluator, setup.variation, setup.stream, setup.meter.counters
        )

    @abstractmethod
    def advance(self, evaluations: int) -> None:
        """Spend exactly that many evaluations."""

    def members(self) -> Ints:
        """The rows that hold the current population."""
        return np.arange(self.population.size)

    def current(self) -> tuple[Floats, Floats]:
        """Copies of the vectors and objectives that the run would give if it ended now."""
        rows = self.members()
        return self.population.x[rows], self.population.f[rows]

    def feasible(self) -> tuple[Floats, Floats]:
        """The vectors and objectives of the current members that are feasible and have not failed."""
        x, f = self.current()
        kept = self.violation(len(f)) == 0
        return x[kept], f[kept]

    def violation(self, count: int) -> Floats:
        """The violation of each of the `count` current members. An optimiser's own loop holds only feasible ones."""
        return np.zeros(count)


@inlined
def pack_feasible(population: Population, start: int, stop: int) -> int:
    """Move the feasible ones among those rows of children to the front of them, and return where they end."""
    violation = population.evaluator.violation
    end = start
    for row in range(start, stop):
        if violation[row] == 0.0:
            if end < row:
                copy_row(population.x, row, population.x, end)
                copy_row(population.f, row, population.f, end)
                violation[end] = 0.0
            end += 1
    return end
