"""Reconstructions of the HvEA paper's uniformity (UA) and spread (SA), of which no definition could be found.

The formulas were chosen to fit that paper's tables, so agreement with those is no evidence for them.
Both take at least two distinct non-dominated points.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.exact.auto import auto
from hvcore.core.runtime.meter import Meter


def _spanning_tree(points: Floats) -> tuple[Ints, Floats]:
    """The ends and lengths of the edges, by Prim's method, which needs memory for no pairs."""
    reach = np.full(len(points), np.inf)
    sources = np.zeros(len(points), np.int64)
    outside = np.arange(1, len(points))
    latest = 0
    while len(outside):
        distances = np.sqrt(((points[outside] - points[latest]) ** 2).sum(axis=1))
        nearer = distances < reach[outside]
        reach[outside[nearer]] = distances[nearer]
        sources[outside[nearer]] = latest
        latest = int(outside[reach[outside].argmin()])
        outside = outside[outside != latest]
    return np.column_stack([np.arange(len(points)), sources])[1:], reach[1:]


def uniformity(points: Floats) -> float:
    """The mean, over the minimum spanning tree's edges, of the shortest over the longest edge at either end."""
    ends, lengths = _spanning_tree(points)
    shortest = np.full(len(points), np.inf)
    longest = np.zeros(len(points))
    np.minimum.at(shortest, ends, lengths[:, None])
    np.maximum.at(longest, ends, lengths[:, None])
    longest = longest[ends].max(axis=1)
    return float(np.divide(shortest[ends].min(axis=1), longest, out=np.ones(len(ends)), where=longest > 0).mean())


def spread(points: Floats, meter: Meter) -> float:
    """The geometric mean, over the objectives left out, of the projection's volume over that of its centroid."""
    shifted = points - points.min(axis=0)
    centroid = shifted.mean(axis=0)
    if not centroid.all():
        return 0.0
    scaled = shifted / centroid
    product = 1.0
    for left_out in range(points.shape[1]):
        projection = np.delete(scaled, left_out, axis=1)
        solid = np.ascontiguousarray(-projection[(projection > 0).all(axis=1)])
        product *= auto(solid, np.zeros(solid.shape[1]), meter) if len(solid) else 0.0
    return float(product ** (1 / points.shape[1]))
