"""Deb's feasibility rules, for every optimiser: feasible beats infeasible, and the smaller violation the larger.

A failed evaluation is infeasible, and worse than any other. Among failed ones the constraints still lead the way.

Until all members are feasible, those rules decide who survives. So that part of a run is the same for all optimisers,
and is done here. The optimiser then starts from those members, and its loop drops each infeasible child.

In the first part, a tournament between two feasible members goes by their fronts, and not by the optimiser's fitness.
"""

from collections.abc import Callable

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.emoa.engine.custom import Counted
from hvcore.core.emoa.engine.generational import mate
from hvcore.core.emoa.engine.search import InfeasibleStartError, Population, Search, Setup, uniform_vectors
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer

_FAILED, _VIOLATION, _FRONT, _TIE = range(4)


@kernel
def _breed_children(population: Population, keys: Floats, stop: int) -> None:
    mate(population, keys, population.size, stop)


@kernel
def _evaluate_children(population: Population, stop: int) -> None:
    evaluate_rows(population.evaluator, population.size, stop)
    spend(pointer(population.counters), 64 * (stop + population.x.shape[1]) * (stop - population.size))


class _ByFeasibility(Search):
    """A run whose first members are not all feasible. `build` makes the optimiser's own search, once they are."""

    def __init__(self, setup: Setup, build: Callable[[Setup], Search], start: InfeasibleStartError) -> None:
        super().__init__(setup._replace(start=(start.x, start.f)), brood=setup.size)
        self._violation[: setup.size] = start.violation
        self._setup = setup
        self._build = build
        self._spent = setup.size
        self._own: Search | None = None
        self.state = None
        # A trial, which refuses wrong options at once, and tells how many children the optimiser has at a time.
        finite = np.where(np.isfinite(start.f), start.f, 0.0)
        self.brood = build(setup._replace(stream=make_stream(0), meter=Meter(), start=(start.x, finite))).brood

    @property
    def _violation(self) -> Floats:
        return self.population.evaluator.violation

    def _hand_over_if_feasible(self) -> None:
        size = self.population.size
        if not self._violation[:size].any():
            left = self._setup.evaluations - self._spent
            self._own = self._build(self._setup._replace(evaluations=size + left, start=super().current()))
            self.state = self._own.state
            if isinstance(self._own, Counted):  # a survival step is told its share of the whole run
                self._own.spent = self._spent
                self._own.budget = self._setup.evaluations

    def _has_failed(self, count: int) -> Bools:
        failed: Bools = ~np.isfinite(self.population.f[:count]).all(axis=1) | np.isinf(self._violation[:count])
        return failed

    def _keys(self, count: int) -> Floats:
        """The mating keys of the first rows. NaN leaves a tie to the order of a tournament's draws, which is chance."""
        keys = np.zeros((count, _TIE + 1))
        keys[:, _FAILED] = self._has_failed(count)
        keys[:, _VIOLATION] = self._violation[:count]
        keys[:, _TIE] = np.nan
        feasible = np.flatnonzero(keys[:, _VIOLATION] == 0)
        if len(feasible):
            keys[feasible, _FRONT] = rank_points(self.population.f[feasible], len(feasible), self.population.counters)
        return keys

    def _survivors(self, count: int) -> Ints:
        """The rows that survive. In the one step in which more than enough may be feasible, their fronts decide."""
        keys = self._keys(count)
        return np.lexsort((keys[:, _FRONT], keys[:, _VIOLATION], keys[:, _FAILED]))[: self.population.size]

    def _step(self, children: int) -> None:
        population = self.population
        size = population.size
        keys = self._keys(size)
        if keys[:, _FAILED].all() and (keys[:, _VIOLATION] == keys[0, _VIOLATION]).all():
            # No member tells where to look, and their children would only stay near them.
            population.x[size : size + children] = uniform_vectors(self._setup.problem, children, population.stream)
        else:
            _breed_children(population, keys, size + children)
        _evaluate_children(population, size + children)
        survivors = self._survivors(size + children)
        for table in (population.x, population.f, self._violation):
            table[:size] = table[survivors]
        self._spent += children

    def advance(self, evaluations: int) -> None:
        while evaluations and self._own is None:
            children = min(self.brood, evaluations)
            self._step(children)
            evaluations -= children
            self._hand_over_if_feasible()
        if evaluations and self._own is not None:
            self._own.advance(evaluations)

    def current(self) -> tuple[Floats, Floats]:
        return super().current() if self._own is None else self._own.current()

    def violation(self, count: int) -> Floats:
        if self._own is not None:
            return super().violation(count)
        return np.where(self._has_failed(count), np.inf, self._violation[:count])


def start_search(setup: Setup, build: Callable[[Setup], Search]) -> Search:
    """The optimiser's own search, which `build` makes, or one that leads up to it if a first member is infeasible."""
    try:
        return build(setup)
    except InfeasibleStartError as error:
        start = error
    return _ByFeasibility(setup, build, start)
