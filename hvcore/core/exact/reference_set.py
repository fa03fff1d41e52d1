"""A reference set as disjoint boxes, in each of which a method for one reference point applies."""

from collections.abc import Iterator

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.box import Boxed


def split_by_references(points: Floats, refs: Floats) -> Iterator[Boxed]:
    """Boxes that partition the space below any of `refs`, each with the points that reach it, clipped to it.

    The reference point with the largest box takes that box. What is left is cut into one region
    for each objective, holding the reference points that pass it there.
    """
    regions = [(np.arange(len(points)), points, refs)]
    while regions:
        rows, clipped, corners = regions.pop()
        if not len(rows):
            continue
        lower = clipped.min(axis=0)
        corners = corners[(corners > lower).all(axis=1)]
        if not len(corners):
            continue
        pivot = corners[np.log(corners - lower).sum(axis=1).argmax()].copy()
        for k, level in enumerate(pivot):
            beyond = corners[corners[:, k] > level]
            if len(beyond):
                reaching = (clipped < beyond.max(axis=0)).all(axis=1)
                moved = clipped[reaching]
                moved[:, k] = np.maximum(moved[:, k], level)
                regions.append((rows[reaching], moved, beyond))
            corners[:, k] = np.minimum(corners[:, k], level)
        inside = (clipped < pivot).all(axis=1)
        if inside.any():
            yield Boxed(clipped[inside], pivot, rows[inside], len(points))
