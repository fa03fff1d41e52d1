"""AR-MOEA's reference points: the uniform weights that its archive finds useful, filled up with archive members."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.emoa.algorithms.ar_moea.igd_ns import LEAST_VALUE, adjusted_distances, raised
from hvcore.core.emoa.engine.directions import lattice_directions
from hvcore.core.emoa.engine.scaling import translated
from hvcore.core.primitives.distances import squared_distances
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.rows import copy_row, rows_of
from hvcore.core.runtime.jit import inlined, kernel, subroutine

#: The slots of an archive's `counts`.
MEMBERS, REFERENCES = range(2)
_ARCHIVED_PER_WEIGHT = 3


class ReferenceArchive(NamedTuple):
    """`counts` says how many rows of `members` and of `references` are in use."""

    weights: Floats
    members: Floats
    references: Floats  # measured from the ideal point
    counts: Ints
    ideal: Floats
    upper: Floats


def uniform_weights(size: int, objectives: int) -> Floats:
    """The lattice of directions that fits, with no value of 0."""
    return np.maximum(lattice_directions(size, objectives), LEAST_VALUE)


def make_archive(f: Floats, counters: Ints) -> ReferenceArchive:
    """The archive of an initial population."""
    weights = uniform_weights(*f.shape)
    first = f[rank_points(f, 1, counters) == 0]
    members = np.zeros((_ARCHIVED_PER_WEIGHT * len(weights), f.shape[1]))
    counts = np.zeros(2, np.int64)
    archive = ReferenceArchive(weights, members, weights.copy(), counts, first.min(axis=0), first.max(axis=0))
    update_archive(archive, f, counters)
    return archive


@inlined
def _is_among_first(points: Floats, row: int, count: int) -> bool:
    for earlier in range(count):
        k = 0
        while k < points.shape[1] and points[earlier, k] == points[row, k]:
            k += 1
        if k == points.shape[1]:
            return True
    return False


@subroutine
def _distinct_front(old: Floats, new: Floats, counters: Ints) -> Floats:
    both = np.empty((len(old) + len(new), new.shape[1]))
    for i in range(len(old)):
        copy_row(old, i, both, i)
    for i in range(len(new)):
        copy_row(new, i, both, len(old) + i)
    ranks = rank_points(both, 1, counters)
    count = 0
    for i in range(len(both)):
        if ranks[i] == 0 and (i < len(old) or not _is_among_first(both, i, count)):
            copy_row(both, i, both, count)
            count += 1
    return both[:count]


@subroutine
def _spread_by_angle(vectors: Floats, chosen: Bools, eligible: Bools, most: int) -> Ints:
    """Choose further vectors, each the one whose least angle to the chosen is greatest."""
    units = raised(vectors, to_unit=True)
    chords = squared_distances(units, units, shifted=False)
    gaps = np.empty(len(units))
    count = 0
    for i in range(len(units)):
        gaps[i] = np.inf if eligible[i] and not chosen[i] else -1.0
    for i in range(len(units)):
        if chosen[i]:
            count += 1
            for other in range(len(units)):
                gaps[other] = min(gaps[other], chords[i, other])
    while count < most and gaps.max() >= 0.0:
        farthest = gaps.argmax()
        chosen[farthest] = True
        gaps[farthest] = -1.0
        count += 1
        for other in range(len(units)):
            gaps[other] = min(gaps[other], chords[farthest, other])
    return np.flatnonzero(chosen)


@kernel
def update_archive(archive: ReferenceArchive, children: Floats, counters: Ints) -> None:
    """Take in the children, and adapt the references."""
    weights = archive.weights
    front = _distinct_front(archive.members[: archive.counts[MEMBERS]], children, counters)
    points = translated(front, archive.ideal)
    kept = np.arange(len(front))
    references = weights
    if len(front) > 1:
        candidates = np.empty((len(weights) + min(len(front), len(archive.members)), front.shape[1]))
        for r in range(len(weights)):
            for k in range(front.shape[1]):
                candidates[r, k] = weights[r, k] * (archive.upper[k] - archive.ideal[k])
        distances = adjusted_distances(points, candidates[: len(weights)])
        contributes = np.zeros(len(front), np.bool_)
        valid = np.zeros(len(candidates), np.bool_)
        for r in range(len(weights)):
            member = distances[r].argmin()
            nearest = 0
            for other in range(len(weights)):
                nearest = other if distances[other, member] < distances[nearest, member] else nearest
            contributes[member] = valid[nearest] = True
        kept = _spread_by_angle(points, contributes, np.ones(len(front), np.bool_), len(archive.members))
        is_member = np.zeros(len(candidates), np.bool_)
        for i in range(len(kept)):
            copy_row(points, kept[i], candidates, len(weights) + i)
            is_member[len(weights) + i] = True
        references = rows_of(candidates, _spread_by_angle(candidates, valid, is_member, len(weights)))
    for i in range(len(kept)):
        copy_row(front, kept[i], archive.members, i)
    for r in range(len(references)):
        copy_row(references, r, archive.references, r)
    archive.counts[MEMBERS] = len(kept)
    archive.counts[REFERENCES] = len(references)
