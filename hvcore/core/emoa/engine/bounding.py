"""The box in which an optimiser measures volumes.

The box ends at a fixed point, or at a multiple of an extent. The papers take the members' own extent. The robust preset
takes the front's, as estimated from the whole run. A member of the first front may then lie beyond the box. Such an
outlier has no volume, so it goes first.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.front_extent import IDEAL, NADIR, FrontExtent
from hvcore.core.emoa.engine.scaling import extent, rescaled
from hvcore.core.runtime.jit import inlined, kernel, portable


class Bounding(NamedTuple):
    """Where an optimiser's reference point lies."""

    fixed: Floats  # the point itself, or empty if it follows an extent
    reference: float  # its value in objectives normalised by that extent
    front: FrontExtent  # it has no objectives unless the preset is robust
    explores: bool = False  # whether the member with the greatest value in an objective is spared


@portable
def follows_front(bounding: Bounding) -> bool:
    """Whether the extent is the front's, and not the members'."""
    return bounding.front.shape[1] > 0


@inlined
def frame(bounding: Bounding, members: Floats, dominated: bool) -> tuple[Floats, Floats]:
    """Each objective's least value and range, by which to normalise the `members`.

    The front's extent is widened to hold them if some are `dominated`, and in an objective in which it has no range.
    """
    if not follows_front(bounding):
        return extent(members)
    least = bounding.front[IDEAL].copy()
    span = np.empty(len(least))
    for k in range(len(least)):
        high = bounding.front[NADIR, k]
        if dominated or not high > least[k]:
            for i in range(len(members)):
                least[k] = min(least[k], members[i, k])
                high = max(high, members[i, k])
        span[k] = high - least[k] if high > least[k] else 1.0
    return least, span


@kernel
def in_box(bounding: Bounding, points: Floats, members: Floats, dominated: bool) -> tuple[Floats, Floats]:
    """The `points` and their reference point. Without a fixed one, the papers place it by the `members`.

    The robust preset also normalises the points, so that no volume underflows or overflows.
    """
    if len(bounding.fixed):
        return points, bounding.fixed
    if follows_front(bounding):
        least, span = frame(bounding, points, dominated)
        return rescaled(points, least, span), np.full(len(span), bounding.reference)
    ref, span = extent(members)
    for k in range(len(ref)):
        ref[k] += bounding.reference * span[k]
    return points, ref


@inlined
def greatest_row(f: Floats, k: int, ranks: Ints, worst: int) -> int:
    """The first row with the greatest value of objective k, among those whose rank is at most `worst`."""
    greatest = 0
    high = -np.inf
    for row in range(len(f)):
        if f[row, k] > high and ranks[row] <= worst:
            greatest = row
            high = f[row, k]
    return greatest


@inlined
def reach(front: FrontExtent, f: Floats, row: int) -> float:
    """A row's greatest objective, normalised by the front's extent. Below the reference value it lies in the box."""
    most = 0.0
    for k in range(f.shape[1]):
        if front[NADIR, k] > front[IDEAL, k]:
            most = max(most, (f[row, k] - front[IDEAL, k]) / (front[NADIR, k] - front[IDEAL, k]))
    return most
