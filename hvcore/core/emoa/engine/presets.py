"""Where a moving reference point lies in each half of a run.

The point 1 + 1/H spreads members evenly over a front that has been found. But it is measured from the members, who
may at first cover only a part of the front. The margin around them is then so thin that a child further out counts
for little or nothing, and each extreme that is lost draws the point nearer still.

So the robust preset keeps the point far while the front is being found, and then brings it near. Ishibuchi, Imada,
Masuyama and Nojima proposed such a dynamic point for SMS-EMOA. The values here are our own.
"""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Ints
from hvcore.core.emoa.engine.scaling import Bound, Bounding, for_each_objective, reference_value
from hvcore.core.emoa.engine.search import Search, Setup

#: The settings that hold without a `reference` or a `bound`. The studies of the papers use `published`.
Preset: TypeAlias = Literal["robust", "published"]

FAR = 2.0
NEAREST = 1.1


class Phases(NamedTuple):
    """The reference value, in normalised objectives, for each half of the evaluations."""

    early: float
    late: float


def phases_for(setup: Setup, reference: float | None, preset: Preset) -> Phases:
    """A given `reference` holds throughout, as does the published 1 + 1/H."""
    if reference is not None:
        return Phases(float(reference), float(reference))
    lattice = reference_value(setup.size, setup.problem.objectives)
    if preset == "published":
        return Phases(lattice, lattice)
    if setup.problem.objectives == 2:
        return Phases(FAR, FAR)  # only the two extremes feel the point, so nothing is gained by coming nearer
    return Phases(FAR, max(lattice, NEAREST))


def is_robust(bound: Bound | None, reference: float | None, preset: Preset) -> bool:
    """Whether the robust preset holds. A given `bound` or `reference` turns it off."""
    return preset == "robust" and bound is None and reference is None


def bounding_for(setup: Setup, bound: Bound | None, reference: float | None, preset: Preset) -> tuple[Bounding, Phases]:
    """The first bounding and the phases of an optimiser that also takes a fixed `bound`."""
    if bound is None:
        phases = phases_for(setup, reference, preset)
        return Bounding(np.empty(0), phases.early, rescales=is_robust(bound, reference, preset)), phases
    if reference is not None:
        raise TypeError("give either bound, which is fixed, or reference, which follows the population")
    return Bounding(for_each_objective("bound", bound, setup.problem.objectives), 0.0), Phases(0.0, 0.0)


def early_steps(setup: Setup, brood: int) -> int:
    """The steps of the first phase, for a loop with `brood` children in each."""
    return (setup.evaluations - setup.size) // (2 * brood)


def with_reference(state: Any, reference: float) -> Any:
    """A state that has a `reference`, with another value."""
    return state._replace(reference=reference)


def with_bounding_at(state: Any, reference: float) -> Any:
    """A state that has a `bounding`, with another reference value in that."""
    return state._replace(bounding=with_reference(state.bounding, reference))


class _Phased(Search):
    """A search whose state is replaced once, between two whole steps."""

    def __init__(self, search: Search, early_evaluations: int, late: float, move: Callable[[Any, float], Any]) -> None:
        self.population = search.population
        self.brood = search.brood
        self.state = search.state
        self._search = search
        self._until_late: int | None = early_evaluations
        self._late = late
        self._move = move

    def advance(self, evaluations: int) -> None:
        if self._until_late is None:
            self._search.advance(evaluations)
        elif evaluations <= self._until_late:
            self._search.advance(evaluations)
            self._until_late -= evaluations
        else:
            early = self._until_late
            self._until_late = None
            if early:
                self._search.advance(early)
            self.state = self._move(self.state, self._late)
            self._search.state = self.state
            self._search.advance(evaluations - early)

    def members(self) -> Ints:
        return self._search.members()


def in_phases(search: Search, setup: Setup, phases: Phases, move: Callable[[Any, float], Any]) -> Search:
    """`search` starts with the early value. `move(state, value)` gives its state for another."""
    if phases.late == phases.early:
        return search
    return _Phased(search, early_steps(setup, search.brood) * search.brood, phases.late, move)
