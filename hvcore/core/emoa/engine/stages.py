"""A run that changes its ways once, between two whole steps."""

from collections.abc import Callable

from hvcore.base.arrays import Ints
from hvcore.core.emoa.engine.search import Search


class Staged(Search):
    """`first` spends so many `evaluations`, and `then(first)` the rest. The `state` is that with which it began."""

    def __init__(self, first: Search, evaluations: int, then: Callable[[Search], Search]) -> None:
        self.population = first.population
        self.brood = first.brood
        self.state = first.state
        self._current = first
        self._left: int | None = evaluations  # to the first stage
        self._then = then

    def advance(self, evaluations: int) -> None:
        if self._left is not None:
            early = min(evaluations, self._left)
            if early:
                self._current.advance(early)
            self._left -= early
            evaluations -= early
            if not evaluations:
                return
            self._left = None
            self._current = self._then(self._current)
            self.population = self._current.population
        self._current.advance(evaluations)

    def members(self) -> Ints:
        return self._current.members()
