"""Slow, obvious twins of the kernels, and the small awkward inputs to try both on."""

import itertools
import math
from fractions import Fraction

import numpy as np


def exact_volume(points, ref):
    """The hypervolume as a rational number: slice the last objective, and recurse."""
    ref = [Fraction(value) for value in np.broadcast_to(ref, np.shape(points)[1:]).tolist()]
    rows = {tuple(map(Fraction, row)) for row in np.asarray(points).tolist()}
    return _slices({row for row in rows if all(a < b for a, b in zip(row, ref, strict=True))}, ref)


def _slices(rows, ref):
    if len(rows) == 1 or not ref:
        return math.prod(b - a for a, b in zip(next(iter(rows)), ref, strict=True))
    levels = [*sorted({row[-1] for row in rows}), ref[-1]]
    return sum(
        (high - low) * _slices({row[:-1] for row in rows if row[-1] <= low}, ref[:-1])
        for low, high in itertools.pairwise(levels)
    )


def exact_contributions(points, ref):
    whole = exact_volume(points, ref)
    return [whole - exact_volume(np.delete(points, i, axis=0), ref) for i in range(len(points))]


def dominates(a, b):
    return bool((a <= b).all() and (a < b).any())


def ranks(points):
    """Peel off one front after another."""
    result, left = np.zeros(len(points), int), set(range(len(points)))
    while left:
        left = {i for i in left if any(dominates(points[j], points[i]) for j in left)}
        result[list(left)] += 1
    return result


def awkward_sets(seed, objectives, most_points, count):
    """Points in [0, 1] with ties, duplicates, dominated points and points on the faces of the box."""
    rng = np.random.default_rng([seed, objectives])
    for case in range(count):
        points = rng.random((rng.integers(1, most_points + 1), objectives))
        if case % 4 < 2 and objectives > 1:
            points /= np.linalg.norm(points, axis=1, keepdims=True)
        if case % 2:
            levels = rng.choice([3, 5, 9])
            points = np.round(points * levels) / levels
        if case % 3 == 0:
            points[rng.integers(len(points))] = points[0]
        yield points


def partitions(points, refs):
    """The volume that each subset of the points dominates alone, from the grid of all their values."""
    refs, volumes = np.atleast_2d(refs), {}
    cuts = [np.unique(column) for column in np.vstack([points, refs]).T]
    for cell in itertools.product(*(itertools.pairwise(values) for values in cuts)):
        low, high = np.array(cell).T
        owners = frozenset(np.flatnonzero((points <= low).all(axis=1)).tolist())
        if owners and (high <= refs).all(axis=1).any():
            volumes[owners] = volumes.get(owners, 0.0) + np.prod(high - low)
    return volumes


def expected_loss(points, refs, k):
    """Definition III.6 of the HypE paper, over every set of k points that might be removed."""
    volumes, losses = partitions(points, refs), np.zeros(len(points))
    for removed in itertools.combinations(range(len(points)), k):
        for owners, volume in volumes.items():
            if owners <= set(removed):
                losses[list(owners)] += volume / len(owners)
    return losses / math.comb(len(points) - 1, k - 1)
