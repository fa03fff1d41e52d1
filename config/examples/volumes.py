"""Examples of calculation algorithms, short and slow. All objectives are minimised."""

import numpy as np
from numpy.typing import NDArray

Floats = NDArray[np.float64]


def by_subtraction(points: Floats, ref: Floats) -> float:
    """Each point adds its box, less what the points after it cover of that."""
    volume = 0.0
    while len(points):
        first = points[0]
        rest = np.unique(np.maximum(points[1:], points[0]), axis=0)
        covered = (rest[:, None] >= rest).all(axis=2).sum(axis=1) > 1
        volume += float(np.prod(ref - first)) - by_subtraction(rest[~covered], ref)
        points = points[1:]
    return volume


def least_by_subtraction(points: Floats, ref: Floats) -> int:
    """The index of the point whose box is the least once the others' share of it is taken away."""
    shares = [by_subtraction(np.maximum(np.delete(points, i, axis=0), point), ref) for i, point in enumerate(points)]
    return int(np.argmin(np.prod(ref - points, axis=1) - shares))
