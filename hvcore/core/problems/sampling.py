"""Ways to draw points and positions on a front.

Points are drawn one after another, so a larger sample from a seed extends a smaller one.
"""

import math
from collections.abc import Sequence

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.primitives.random import normal, uniform
from hvcore.core.runtime.jit import kernel

_GREATEST_POWER = 12.0


@kernel
def unit_cube(size: int, dimensions: int, stream: Words) -> Floats:
    """Points uniform in [0, 1) in each dimension."""
    points = np.empty((size, dimensions))
    for i in range(size):
        for k in range(dimensions):
            points[i, k] = uniform(stream)
    return points


@kernel
def unit_surface(size: int, objectives: int, curved: bool, stream: Words) -> Floats:
    """Points uniform on the positive part of the unit sphere if `curved`, else on the unit simplex."""
    points = np.empty((size, objectives))
    for i in range(size):
        norm = 0.0
        for k in range(objectives):
            points[i, k] = abs(normal(stream)) if curved else -math.log(1.0 - uniform(stream))
            norm += points[i, k] * points[i, k] if curved else points[i, k]
        for k in range(objectives):
            points[i, k] /= math.sqrt(norm) if curved else norm
    return points


def spread_positions(size: int, dimensions: int, stream: Words) -> Floats:
    """Positions in [0, 1]: evenly spaced along a curve, and at random on a surface."""
    return np.linspace(0.0, 1.0, size)[:, None] if dimensions == 1 else unit_cube(size, dimensions, stream)


def convex_positions(size: int, dimensions: int, stream: Words) -> Floats:
    """Positions on WFG's convex shape that reach the ends of all its objectives.

    The first objective is a product over all positions, so uniform ones leave it near 0 if there are many. Instead
    each point gets a direction. Raising its coordinates to a random power draws some directions close to the axes.
    """
    if dimensions == 1:
        return spread_positions(size, dimensions, stream)
    draws = 1.0 - unit_cube(size, dimensions + 2, stream)
    powers = _GREATEST_POWER ** draws[:, :1]
    directions = np.maximum(-np.log(draws[:, 1:]), 1e-6) ** powers
    positions = np.empty((size, dimensions))
    first = np.ones(size)  # the first objective, as far as the later positions make it
    for objective in range(1, dimensions + 1):
        ratio = first * directions[:, objective] / directions[:, 0]
        factor = 1.0 / (1.0 + ratio + np.sqrt(2.0 * ratio))  # 1 - cos, where (1 - sin) / (1 - cos) is the ratio
        positions[:, -objective] = np.arccos(1.0 - factor) * 2.0 / np.pi
        first *= factor
    return positions


def spread_on_surface(size: int, objectives: int, stream: Words, *, curved: bool) -> Floats:
    """`unit_surface`, but evenly spaced in two objectives."""
    if objectives > 2:
        return unit_surface(size, objectives, curved, stream)
    steps = np.linspace(0.0, 1.0, size).tolist()
    if curved:
        return np.array([(math.sin(t * math.pi / 2), math.sin((1 - t) * math.pi / 2)) for t in steps])
    return np.array([(t, 1 - t) for t in steps])


def onto_intervals(shares: Floats, intervals: Sequence[tuple[float, float]]) -> Floats:
    """Map [0, 1] evenly onto a union of ascending intervals."""
    starts, ends = np.array(intervals).T
    reach = np.cumsum(ends - starts)
    along = shares * reach[-1]
    which = np.minimum(np.searchsorted(reach, along), len(intervals) - 1)
    mapped: Floats = np.clip(ends[which] - (reach[which] - along), starts[which], ends[which])
    return mapped
