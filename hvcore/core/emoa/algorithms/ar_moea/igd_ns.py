"""AR-MOEA's indicator: the inverted generational distance, plus that of members nearest to no reference."""

import math

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.primitives.distances import squared_distances, two_nearest
from hvcore.core.runtime.jit import kernel, subroutine

#: No coordinate is below this, so that every vector has a direction.
LEAST_VALUE = 1e-6
# A reference's two nearest members.
_FIRST, _SECOND = range(2)


@kernel
def raised(vectors: Floats, to_unit: bool) -> Floats:
    """The vectors with no coordinate below the least, and if `to_unit` of length 1."""
    result = np.empty(vectors.shape)
    for i in range(len(vectors)):
        square = 0.0
        for k in range(vectors.shape[1]):
            result[i, k] = max(vectors[i, k], LEAST_VALUE)
            square += result[i, k] ** 2
        if to_unit:
            for k in range(vectors.shape[1]):
                result[i, k] /= math.sqrt(square)
    return result


@kernel
def adjusted_distances(points: Floats, references: Floats) -> Floats:
    """[r, p], once each reference has moved along its ray to the foot of the point that is nearest to the ray."""
    points = raised(points, to_unit=False)
    rays = raised(references, to_unit=True)
    size, objectives = points.shape
    columns = points.T.copy()
    along = np.empty(size)
    across = np.empty(size)
    for r in range(len(rays)):
        for p in range(size):
            along[p] = across[p] = 0.0
        for k in range(objectives):
            value = rays[r, k]
            for p in range(size):
                along[p] += columns[k, p] * value
        for k in range(objectives):
            value = rays[r, k]
            for p in range(size):
                across[p] += (columns[k, p] - along[p] * value) ** 2
        length = along[across.argmin()]
        for k in range(objectives):
            rays[r, k] *= length
    distances = squared_distances(rays, points, shifted=False)
    for r in range(len(rays)):
        for p in range(size):
            distances[r, p] = math.sqrt(distances[r, p])
    return distances


@subroutine
def _losses(distances: Floats, own: Floats, nearest: Ints, alive: Bools) -> Floats:
    """By how much the indicator would rise without each member."""
    losses = np.zeros(len(alive))
    contributes = np.zeros(len(alive), np.bool_)
    for r in range(len(nearest)):
        contributes[nearest[r, _FIRST]] = True
    for p in range(len(alive)):
        if not alive[p]:
            losses[p] = np.inf
        elif not contributes[p]:
            losses[p] = -own[p]
    # For each member, a chain of the references to which it is second.
    latest = np.full(len(alive), -1)
    earlier = np.empty(len(nearest), np.int64)
    for r in range(len(nearest)):
        first, second = nearest[r, _FIRST], nearest[r, _SECOND]
        losses[first] += distances[r, second] - distances[r, first]
        if not contributes[second]:  # it would take over, and its own distance would drop out, once
            other = earlier[r] = latest[second]
            while other >= 0 and nearest[other, _FIRST] != first:
                other = earlier[other]
            if other < 0:
                losses[first] -= own[second]
            latest[second] = r
    return losses


@kernel
def reduce_by_igd_ns(distances: Floats, keep: int) -> tuple[Ints, Floats]:
    """Of two or more members, those left after removing the least missed again and again, and the last losses."""
    references, size = distances.shape
    alive = np.ones(size, np.bool_)
    own = np.full(size, np.inf)
    nearest = np.empty((references, 2), np.int64)
    for r in range(references):
        nearest[r, _FIRST], nearest[r, _SECOND] = two_nearest(distances, r, alive)
        for p in range(size):
            own[p] = min(own[p], distances[r, p])
    losses = _losses(distances, own, nearest, alive)
    for left in range(size - 1, keep - 1, -1):
        worst = losses.argmin()
        alive[worst] = False
        if left > 1:
            for r in range(references):
                if nearest[r, _FIRST] == worst or nearest[r, _SECOND] == worst:
                    nearest[r, _FIRST], nearest[r, _SECOND] = two_nearest(distances, r, alive)
            losses = _losses(distances, own, nearest, alive)
    return np.flatnonzero(alive), losses
