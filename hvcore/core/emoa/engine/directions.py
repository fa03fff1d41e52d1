"""Reference directions, as points of the unit simplex, and the direction that lies nearest to each point.

The lattice is Das and Dennis's. Its second layer, for many objectives, is that of Deb and Jain's NSGA-III.
"""

import itertools
import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.scaling import lattice_divisions
from hvcore.core.primitives.distances import squared_distances
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.sampling import unit_surface
from hvcore.core.runtime.jit import kernel

_CANDIDATES_PER_GAP = 10
_LEAST_CANDIDATES = 1000


def _lattice(divisions: int, objectives: int) -> Floats:
    bars = np.array(list(itertools.combinations(range(divisions + objectives - 1), objectives - 1)))
    lattice: Floats = (np.diff(bars, prepend=-1, append=divisions + objectives - 1) - 1) / divisions
    return lattice


def lattice_directions(most: int, objectives: int) -> Floats:
    """The largest simplex lattice that fits. If it has no inner point, also a half-size one in the room left.

    The least lattice is the axes, even if they are more than `most`.
    """
    outer = lattice_divisions(most, objectives)
    directions = _lattice(outer, objectives)
    if outer < objectives and most - len(directions) >= objectives:
        inner = _lattice(lattice_divisions(most - len(directions), objectives), objectives)
        directions = np.vstack([directions, inner / 2 + 1 / (2 * objectives)])
    return np.ascontiguousarray(directions)


def filled_directions(count: int, objectives: int) -> Floats:
    """Exactly `count` directions: the lattice's, and then each further one in the widest gap that is left.

    The gaps are found among a fixed sample of the simplex, so the directions are the same in every run.
    """
    lattice = lattice_directions(count, objectives)[:count]
    missing = count - len(lattice)
    if not missing:
        return lattice
    sample = max(_CANDIDATES_PER_GAP * missing, _LEAST_CANDIDATES)
    candidates = unit_surface(sample, objectives, curved=False, stream=make_stream(0))
    directions = np.vstack([lattice, np.empty((missing, objectives))])
    gaps = np.full(sample, np.inf)
    for row in range(count):
        if row >= len(lattice):
            directions[row] = candidates[gaps.argmax()]
        gaps = np.minimum(gaps, squared_distances(directions[row : row + 1], candidates, shifted=False)[0])
    return directions


@kernel
def in_polar_form(points: Floats) -> tuple[Floats, Floats]:
    """Points with no negative value, as unit vectors and lengths. No square overflows, and the origin stays 0."""
    units = np.zeros(points.shape)
    lengths = np.zeros(len(points))
    for i in range(len(points)):
        largest = 0.0
        for k in range(points.shape[1]):
            largest = max(largest, points[i, k])
        if largest > 0.0:
            square = 0.0
            for k in range(points.shape[1]):
                units[i, k] = points[i, k] / largest
                square += units[i, k] * units[i, k]
            root = math.sqrt(square)
            for k in range(points.shape[1]):
                units[i, k] /= root
            lengths[i] = largest * root
    return units, lengths


class Association(NamedTuple):
    """For each point, the direction at the least angle to it, that angle, and the point's distance from the origin."""

    nearest: Ints
    angles: Floats
    lengths: Floats


@kernel
def associate(points: Floats, directions: Floats, with_themselves: bool) -> Association:
    """Match points to unit `directions`. If those are the points themselves, each is matched to another.

    Angles come from chords, since cosines cannot tell apart the tiny angles of objectives with unlike scales.
    """
    units, lengths = in_polar_form(points)
    count = len(points)
    columns = np.empty((units.shape[1], count))
    for i in range(count):
        for k in range(len(columns)):
            columns[k, i] = units[i, k]
    nearest = np.zeros(count, np.int64)
    least = np.full(count, 4.0)  # no chord's square is larger
    squares = np.zeros(count)
    for direction in range(len(directions)):
        if with_themselves:
            squares[direction] = np.inf
        for k in range(len(columns)):
            value = directions[direction, k]
            for i in range(count):
                gap = columns[k, i] - value
                squares[i] += gap * gap
        for i in range(count):  # without a branch, so that it is vectorised
            square = squares[i]
            best = least[i]
            nearest[i] += (direction - nearest[i]) * (square < best)
            least[i] = square if square < best else best
            squares[i] = 0.0
    angles = np.empty(count)
    for i in range(count):
        angles[i] = 2.0 * math.asin(math.sqrt(least[i]) / 2.0)
    return Association(nearest, angles, lengths)
