"""The (mu + 1) loop: one child of two distinct random members, then one removal.

There are mu + 1 rows. A child takes the row vacated last, so no member ever moves.
"""

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from hvcore.base.arrays import Ints
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.variation import breed
from hvcore.core.primitives.random import integer
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer
from hvcore.core.runtime.templates import kernel_of

State = TypeVar("State")


@inlined
def _skipping(place: int, skipped: int) -> int:
    """The number at that place among those other than `skipped`."""
    return place + 1 if place >= skipped else place


def steady_state_loop(
    discard: Callable[[State, Population, int], int], home: str
) -> Callable[[State, Population, int, int], int]:
    """The loop around `discard(state, population, child)`, which returns the row to vacate.

    It is cached as a kernel of the calling module, `home`.
    """

    def loop(state: State, population: Population, vacant: int, steps: int) -> int:
        size = population.size
        stream = population.stream
        for _ in range(steps):
            first = integer(stream, size)
            second = _skipping(integer(stream, size - 1), first)
            mother = _skipping(first, vacant)
            father = _skipping(second, vacant)
            breed(population.variation, population.x, mother, father, vacant, twins=False, stream=stream)
            evaluate_rows(population.evaluator, vacant, vacant + 1)
            if population.evaluator.violation[vacant] == 0.0:
                vacant = discard(state, population, vacant)
            spend(pointer(population.counters), 64 * (size + population.x.shape[1]))
        return vacant

    return kernel_of(home, f"steps_of_{discard.__name__}", loop)


class SteadyState(Search):
    """A run of the (mu + 1) loop."""

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup, brood=1)
        self.vacant = setup.size

    def driven_by(self, loop: Callable[[State, Population, int, int], int], state: State) -> Search:
        """Attach the optimiser's compiled loop and its state."""
        self._loop: Callable[..., int] = loop
        self.state = state
        return self

    def advance(self, evaluations: int) -> None:
        self.vacant = self._loop(self.state, self.population, self.vacant, evaluations)

    def members(self) -> Ints:
        return np.delete(np.arange(self.population.size + 1), self.vacant)
