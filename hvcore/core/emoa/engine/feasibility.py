"""Deb's feasibility rules, for every optimiser: feasible beats infeasible, and the smaller violation the larger.

Until all members are feasible, those rules decide who survives. So that part of a run is the same for all optimisers,
and is done here. The optimiser then starts from those members, and its loop drops each infeasible child.

In the first part, a tournament between two feasible members goes by their fronts, and not by the optimiser's fitness.
"""

from collections.abc import Callable

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.generational import mate
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer

_VIOLATION, _FRONT, _TIE = range(3)


@kernel
def _add_children(population: Population, keys: Floats, stop: int) -> None:
    mate(population, keys, population.size, stop)
    evaluate_rows(population.evaluator, population.size, stop)
    spend(pointer(population.counters), 64 * (stop + population.x.shape[1]) * (stop - population.size))


class ByFeasibility(Search):
    """A run on a problem with constraints. `build` makes the optimiser's own search."""

    def __init__(self, setup: Setup, build: Callable[[Setup], Search]) -> None:
        super().__init__(setup, brood=setup.size)
        self._setup = setup
        self._build = build
        self._spent = setup.size
        self._own: Search | None = None
        self.state = None
        # A trial, which refuses wrong options at once, and tells how many children the optimiser has at a time.
        self.brood = build(setup._replace(stream=make_stream(0), meter=Meter(), start=super().current())).brood
        self._hand_over_if_feasible()

    @property
    def _violation(self) -> Floats:
        return self.population.evaluator.violation

    def _hand_over_if_feasible(self) -> None:
        size = self.population.size
        if not self._violation[:size].any():
            left = self._setup.evaluations - self._spent
            self._own = self._build(self._setup._replace(evaluations=size + left, start=super().current()))
            self.state = self._own.state

    def _keys(self, count: int) -> Floats:
        """For the first rows. NaN leaves a tie to the order in which a tournament draws, which is chance."""
        keys = np.zeros((count, _TIE + 1))
        keys[:, _VIOLATION] = self._violation[:count]
        keys[:, _TIE] = np.nan
        feasible = np.flatnonzero(keys[:, _VIOLATION] == 0)
        if len(feasible):
            keys[feasible, _FRONT] = rank_points(self.population.f[feasible], len(feasible), self.population.counters)
        return keys

    def _survivors(self, count: int) -> Ints:
        """In the one step in which more than enough may be feasible, their fronts decide."""
        keys = self._keys(count)
        return np.lexsort((keys[:, _FRONT], keys[:, _VIOLATION]))[: self.population.size]

    def _step(self, children: int) -> None:
        population = self.population
        size = population.size
        _add_children(population, self._keys(size), size + children)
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
        return self._violation[:count].copy() if self._own is None else super().violation(count)
