"""What the two loops share: the population, and the handle by which Python drives a run."""

from abc import ABC, abstractmethod
from typing import Any, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.emoa.engine.variation import Variation
from hvcore.core.problems.evaluator import Evaluator, evaluate_rows
from hvcore.core.problems.problem import Binding, Problem
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.meter import Meter


class Setup(NamedTuple):
    """What every optimiser is given."""

    problem: Problem
    size: int
    evaluations: int  #: the budget, for an optimiser that has a schedule
    variation: Variation
    stream: Words
    meter: Meter


class Population(NamedTuple):
    """The members and the rows for their offspring, as a kernel sees them."""

    size: int
    x: Floats
    f: Floats
    evaluator: Evaluator
    variation: Variation
    stream: Words
    counters: Ints


class Search(ABC):
    """A run in progress, which starts from a uniform population."""

    state: Any  #: the optimiser's own, once a loop is attached

    def __init__(self, setup: Setup, brood: int, spare_rows: int = 0) -> None:
        problem = setup.problem
        size = setup.size
        x = np.zeros((size + brood + spare_rows, problem.variables))
        x[:size] = problem.lower + unit_cube(size, problem.variables, setup.stream) * (problem.upper - problem.lower)
        if problem.binary:
            x.round(out=x)
        binding = Binding(problem, x)
        self.callbacks: list[object] = [binding, setup.meter]  # kept alive here while the loop calls them
        evaluator = binding.evaluator
        evaluate_rows(evaluator, 0, size)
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
