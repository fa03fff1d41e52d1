"""The (mu + mu) loop: binary tournaments with replacement, mu children, then survival."""

from collections.abc import Callable
from typing import TypeVar

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.emoa.engine.search import Population, Search, Setup, pack_feasible
from hvcore.core.emoa.engine.variation import breed
from hvcore.core.primitives.random import integer
from hvcore.core.primitives.rows import copy_row
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer
from hvcore.core.runtime.templates import kernel_of

State = TypeVar("State")


@inlined
def _tournament(keys: Floats, size: int, stream: Words) -> int:
    """Of two random members, the one whose keys are lexicographically lower."""
    first, second = integer(stream, size), integer(stream, size)
    for k in range(keys.shape[1]):
        if keys[first, k] != keys[second, k]:
            return first if keys[first, k] < keys[second, k] else second
    # Without keys mating is uniform. Equal keys go to the lower row.
    return min(first, second) if keys.shape[1] else first


@inlined
def mate(population: Population, keys: Floats, start: int, stop: int) -> None:
    """Fill the rows from `start` to `stop` with children, two from each pair of tournaments."""
    stream = population.stream
    for child in range(start, stop, 2):
        first = _tournament(keys, population.size, stream)
        second = _tournament(keys, population.size, stream)
        breed(population.variation, population.x, first, second, child, twins=child + 1 < stop, stream=stream)


def generational_loop(
    survive: Callable[[State, Population, int, Floats], Ints], home: str
) -> Callable[[State, Population, Floats, int], None]:
    """The loop around `survive(state, population, count, keys)`, cached as a kernel of the calling module, `home`.

    Of the first `count` rows, that returns the mu which survive, ascending, and writes their
    mating `keys`, where the lexicographically lower wins. With no evaluations to spend, the loop
    only has the members' keys written. It never sees an infeasible child.
    """

    def loop(state: State, population: Population, keys: Floats, evaluations: int) -> None:
        size = population.size
        while True:
            children = min(size, evaluations)
            mate(population, keys, size, size + children)
            if children:
                evaluate_rows(population.evaluator, size, size + children)
            count = pack_feasible(population, size, size + children)
            if count > size or not children:
                survivors = survive(state, population, count, keys)
                for table in (population.x, population.f, keys):
                    for row in range(size):
                        copy_row(table, survivors[row], table, row)
            spend(pointer(population.counters), 64 * size * population.x.shape[1])
            evaluations -= children
            if evaluations == 0:
                return

    return kernel_of(home, f"generations_of_{survive.__name__}", loop)


class Generational(Search):
    """A run of the (mu + mu) loop."""

    def __init__(self, setup: Setup) -> None:
        super().__init__(setup, brood=setup.size)

    def driven_by(
        self, loop: Callable[[State, Population, Floats, int], None], state: State, *, keys: int, fair: bool = False
    ) -> Search:
        """Attach the optimiser's compiled loop, its state and its number of mating keys.

        A tied tournament goes to the lower row, as in PlatEMO, or if `fair` to the second drawn, as in PISA.
        """
        self._loop: Callable[..., None] = loop
        self.state = state
        # The loop never writes a further key. NaN is neither equal nor less, so it hands any tie to the second.
        columns = keys + 1 if fair else keys
        self._keys = np.full((len(self.population.x), columns), np.nan)
        if keys:
            self.advance(0)
        return self

    def advance(self, evaluations: int) -> None:
        self._loop(self.state, self.population, self._keys, evaluations)
