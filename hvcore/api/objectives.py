"""Objective reduction."""

from typing import Annotated

from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import Directions, as_finite
from hvcore.base.options import NonNegative, Within, check_value
from hvcore.core.runtime.meter import IntractableError
from hvcore.core.subset.objectives import ObjectiveSubset, greedy_delta_moss, greedy_k_emoss

_MOST_POINTS = 10_000


def _checked(points: ArrayLike, maximise: Directions) -> Floats:
    table = as_finite(points, "points", maximise)
    if len(table) > _MOST_POINTS:
        raise IntractableError(f"objective reduction takes at most {_MOST_POINTS:,} points, not {len(table):,}")
    return table


def k_emoss(points: ArrayLike, k: int, *, maximise: Directions = False) -> ObjectiveSubset:
    """Greedily, the k objectives that keep the points' dominance with the least error.

    The error is the most by which a point that seems to dominate another is worse in an objective left out.

    >>> k_emoss([[0, 0, 2], [1, 1, 1], [2, 2, 0]], 2)
    ObjectiveSubset(objectives=array([0, 2]), error=0.0)
    """
    table = _checked(points, maximise)
    check_value("k", k, Annotated[int, Within(1, table.shape[1])])
    return greedy_k_emoss(table, int(k))


def delta_moss(points: ArrayLike, delta: float, *, maximise: Directions = False) -> ObjectiveSubset:
    """Greedily, the fewest objectives whose error, as in `k_emoss`, is at most `delta`."""
    check_value("delta", delta, NonNegative)
    return greedy_delta_moss(_checked(points, maximise), delta)
