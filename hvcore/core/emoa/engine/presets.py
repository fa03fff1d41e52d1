"""Where a moving reference point lies in each half of a run.

The point 1 + 1/H spreads members evenly over a front that has been found. But it is measured from the members, who
may at first cover only a part of the front. The margin around them is then so thin that a child further out counts
for little or nothing, and each extreme that is lost draws the point nearer still.

So the robust preset keeps the point far while the front is being found, and then brings it near. Ishibuchi, Imada,
Masuyama and Nojima proposed such a dynamic point for SMS-EMOA. The values here are our own.
"""

from collections.abc import Callable
from typing import Any, Literal, NamedTuple, TypeAlias

from hvcore.base.arrays import Ints
from hvcore.core.emoa.engine.scaling import Bound, Bounding, make_bounding, reference_value
from hvcore.core.emoa.engine.search import Search, Setup

#: The settings that hold without a `reference` or a `bound`. The studies of the papers use `published`.
Preset: TypeAlias = Literal["robust", "published"]

FAR = 2.0
NEAREST = 1.1


class Stages(NamedTuple):
    """The reference value, in normalised objectives, for each half of the evaluations."""

    early: float
    late: float


def stages_for(setup: Setup, reference: float | None, preset: Preset) -> Stages:
    """A given `reference` holds throughout, as does the published 1 + 1/H."""
    if reference is not None:
        return Stages(float(reference), float(reference))
    lattice = reference_value(setup.size, setup.problem.objectives)
    if preset == "published":
        return Stages(lattice, lattice)
    if setup.problem.objectives == 2:
        return Stages(FAR, FAR)  # only the two extremes feel the point, so nothing is gained by coming nearer
    return Stages(FAR, max(lattice, NEAREST))


def bounding_for(setup: Setup, bound: Bound | None, reference: float | None, preset: Preset) -> tuple[Bounding, Stages]:
    """The first bounding and the stages of an optimiser that also takes a fixed `bound`."""
    bounding = make_bounding(setup, bound, reference)
    if bound is not None:
        return bounding, Stages(bounding.reference, bounding.reference)
    stages = stages_for(setup, reference, preset)
    robust = reference is None and preset == "robust"
    return bounding._replace(reference=stages.early, robust=robust), stages


def early_steps(setup: Setup, brood: int) -> int:
    """The steps of the first stage, for a loop with `brood` children in each."""
    return (setup.evaluations - setup.size) // (2 * brood)


class _Staged(Search):
    """A search whose state is replaced once, between two whole steps."""

    def __init__(self, search: Search, early_evaluations: int, late_state: Callable[[Any], Any]) -> None:
        self.population = search.population
        self.brood = search.brood
        self.state = search.state
        self._search = search
        self._until_late: int | None = early_evaluations
        self._late_state = late_state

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
            self.state = self._late_state(self.state)
            self._search.state = self.state
            self._search.advance(evaluations - early)

    def members(self) -> Ints:
        return self._search.members()


def staged(search: Search, setup: Setup, stages: Stages, with_reference: Callable[[Any, float], Any]) -> Search:
    """`search` starts with the early value. `with_reference(state, value)` gives its state for another."""
    if stages.late == stages.early:
        return search
    early_evaluations = early_steps(setup, search.brood) * search.brood
    return _Staged(search, early_evaluations, lambda state: with_reference(state, stages.late))


def with_bounding_at(state: Any, reference: float) -> Any:
    """A state that has a `bounding`, with another reference value."""
    return state._replace(bounding=state.bounding._replace(reference=reference))
