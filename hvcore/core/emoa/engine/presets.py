"""Where each preset puts the reference point, in each half of a run.

The papers put it at 1 + 1/H in the members' own extent. The robust preset measures it in the front's extent, which
`front_extent.py` estimates, and sets the margin apart from that.

In the first half the front is still being found. The point is far, so that a child further out counts, and each
objective's greatest member is spared, so that there is a parent for such a child. In the second half the point is
near, since a far one pushes members to the edges of an inverted front. Ishibuchi, Imada, Masuyama and Nojima proposed
such a dynamic point for SMS-EMOA. The values here are our own.
"""

from typing import Literal, TypeAlias

import numpy as np

from hvcore.core.emoa.engine.bounding import Bounding, follows_front
from hvcore.core.emoa.engine.front_extent import unknown_extent
from hvcore.core.emoa.engine.scaling import Bound, for_each_objective, reference_value
from hvcore.core.emoa.engine.search import Search, Setup
from hvcore.core.emoa.engine.stages import Staged

#: The settings that hold without a `reference` or a `bound`. The studies of the papers use `published`.
Preset: TypeAlias = Literal["robust", "published"]

FAR = 2.0
NEAR = 1.1
#: An inverted front dominates so little of a nearer box that few of HypE's samples would hit.
NEAR_FOR_SAMPLES = 1.2


def is_robust(bound: Bound | None, reference: float | None, preset: Preset) -> bool:
    """Whether the robust preset holds. A given `bound` or `reference` turns it off."""
    return preset == "robust" and bound is None and reference is None


def bounding_for(setup: Setup, bound: Bound | None, reference: float | None, preset: Preset) -> Bounding:
    """The bounding with which a run starts."""
    objectives = setup.problem.objectives
    if is_robust(bound, reference, preset):
        return Bounding(np.empty(0), FAR, unknown_extent(objectives), explores=True)
    if bound is None:
        value = reference_value(setup.size, objectives) if reference is None else float(reference)
        return Bounding(np.empty(0), value, unknown_extent(0))
    if reference is not None:
        raise TypeError("give either bound, which is fixed, or reference, which follows the population")
    return Bounding(for_each_objective("bound", bound, objectives), 0.0, unknown_extent(0))


def late_bounding(bounding: Bounding, near: float = NEAR) -> Bounding:
    """The bounding for the second half of a run. In 2 objectives only the extremes feel the point, so it stays far."""
    if not follows_front(bounding):
        return bounding
    return bounding._replace(reference=near if bounding.front.shape[1] > 2 else FAR, explores=False)


def early_steps(setup: Setup, brood: int) -> int:
    """The steps of the first half, for a loop with `brood` children in each."""
    return (setup.evaluations - setup.size) // (2 * brood)


def in_halves(search: Search, setup: Setup, near: float = NEAR) -> Search:
    """A search whose state has a `bounding`, with the change that the robust preset makes to that halfway."""
    if not follows_front(search.state.bounding):
        return search

    def second_half(first: Search) -> Search:
        first.state = first.state._replace(bounding=late_bounding(first.state.bounding, near))
        return first

    return Staged(search, early_steps(setup, search.brood) * search.brood, second_half)
