"""The R2 estimate of Shang, Ishibuchi, Zhang and Liu: how far rays from the reference point stay dominated.

In polar coordinates the volume is the mean of that length to the power m, over uniform directions,
times the volume of the unit ball's positive part. With a reference set the rays start at the corner
that bounds it, and the part before they enter the set's space is taken off.

In many objectives, rays that are too rare to be drawn hold most of the variance, so the sample's own spread is too
small. The mean square of the terms is also an integral over the dominated space, of twice the term of a ray that
ends there. Samples from the points' own boxes estimate that, and they do reach the far corners.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.estimate.moments import add_term, standard_error
from hvcore.core.primitives.random import normal, uniform
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import count_bits, pointer
from hvcore.core.runtime.simd import Vector, bits, lane, load, maximum, minimum, splat

_LANES = 16
_BOX_SAMPLES = (200, 2000)  # the least and the most


@inlined
def _lengths(gaps: Floats, start: int, inverse: Floats) -> Vector:
    """How far a ray stays in the box of each point from `start` on: the least gap / direction."""
    objectives, stride = gaps.shape
    lengths = load(pointer(gaps), start, _LANES) * inverse[0]
    for k in range(1, objectives):
        lengths = minimum(lengths, load(pointer(gaps), k * stride + start, _LANES) * inverse[k])
    return lengths


@inlined
def _entry(refs: Floats, inverse: Floats) -> float:
    """How far a ray runs before it enters the space of the reference set."""
    entry = np.inf
    for ref in range(len(refs)):
        passed = 0.0
        for k in range(len(inverse)):
            passed = max(passed, (1.0 - refs[ref, k]) * inverse[k])
        entry = min(entry, passed)
    return entry


@inlined
def _reach(gaps: Floats, inverse: Floats) -> float:
    """How far a ray stays in the box of some point."""
    best = splat(0.0, _LANES)
    for start in range(0, gaps.shape[1], _LANES):
        best = maximum(best, _lengths(gaps, start, inverse))
    reach = 0.0
    for i in range(_LANES):
        reach = max(reach, lane(best, i))
    return reach


@kernel
def _follow_rays(
    gaps: Floats, refs: Floats, unit: float, samples: int, stream: Words, counters: Ints
) -> tuple[float, float]:
    objectives = len(gaps)
    inverse = np.empty(objectives)
    mean = 0.0
    spread = 0.0
    for count in range(1, samples + 1):
        squares = 0.0
        for k in range(objectives):
            value = max(abs(normal(stream)), 1e-300)
            inverse[k] = 1.0 / value
            squares += value * value
        entry = _entry(refs, inverse)
        scale = unit * math.sqrt(squares)
        reach = _reach(gaps, inverse)
        term = (scale * reach) ** objectives - (scale * min(entry, reach)) ** objectives
        mean, spread = add_term(mean, spread, count, term)
        spend(pointer(counters), objectives * (70 + 2 * len(refs)) + gaps.size // 4 + 40)
    return mean, standard_error(spread, samples)


@kernel
def _mean_term_in_boxes(
    gaps: Floats, refs: Floats, unit: float, volumes: Floats, samples: int, stream: Words, counters: Ints
) -> float:
    """The integral of the term over the dominated space, over the last of the boxes' cumulative `volumes`."""
    objectives = len(gaps)
    inverse = np.empty(objectives)
    total = 0.0
    box = 0
    for sample in range(samples):
        position = (sample + uniform(stream)) / samples * volumes[-1]
        while box < len(volumes) - 1 and volumes[box] <= position:
            box += 1
        squares = 0.0
        for k in range(objectives):
            value = max(gaps[k, box] * uniform(stream), 1e-300)
            inverse[k] = 1.0 / value
            squares += value * value
        holders = 0
        for start in range(0, gaps.shape[1], _LANES):
            holders += count_bits(bits(splat(1.0, _LANES) <= _lengths(gaps, start, inverse)))
        term = (unit * math.sqrt(squares)) ** objectives * (1.0 - min(_entry(refs, inverse), 1.0) ** objectives)
        total += term / max(holders, 1)
        spend(pointer(counters), objectives * (10 + 2 * len(refs)) + gaps.size // 4 + 40)
    return total / samples


def _gaps(points: Floats) -> Floats:
    size, objectives = points.shape
    gaps = np.zeros((objectives, math.ceil(size / _LANES) * _LANES))
    gaps[:, :size] = 1.0 - points.T
    return gaps


def _unit(objectives: int) -> float:
    """The m-th root of the positive part of the unit ball."""
    return math.sqrt(math.pi) / 2 * math.exp(-math.lgamma(objectives / 2 + 1) / objectives)


def rays(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share by rays from the reference point, and the error by their own spread, for light tails."""
    return _follow_rays(_gaps(points), refs, _unit(points.shape[1]), samples, stream, meter.counters)


def directions(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share by rays from the reference point, and an error that counts the rays that were not drawn."""
    share, error = rays(points, refs, samples, stream, meter)
    volumes = np.cumsum(np.prod(1.0 - points, axis=1))
    count = min(max(samples // 50, _BOX_SAMPLES[0]), _BOX_SAMPLES[1])
    term = _mean_term_in_boxes(_gaps(points), refs, _unit(points.shape[1]), volumes, count, stream, meter.counters)
    root_mean_square = math.sqrt(2 * term) * math.sqrt(volumes[-1])
    # The share's square is taken off twice, so that this estimate's own noise leaves a light tail's error alone.
    light = math.sqrt(2) * share
    deviation = math.sqrt(max(root_mean_square - light, 0.0)) * math.sqrt(root_mean_square + light)
    return share, max(error, deviation / math.sqrt(samples))
