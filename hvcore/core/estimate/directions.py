"""The R2 estimate of Shang, Ishibuchi, Zhang and Liu: how far rays from the reference point stay dominated.

In polar coordinates the volume is the mean of that length to the power m, over uniform directions,
times the volume of the unit ball's positive part. With a reference set the rays start at the corner
that bounds it, and the part before they enter the set's space is taken off.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.estimate.moments import add_term, standard_error
from hvcore.core.primitives.random import normal
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer
from hvcore.core.runtime.simd import lane, load, maximum, minimum, splat

_LANES = 16


@inlined
def _reach(gaps: Floats, inverse: Floats) -> float:
    """The greatest over the points of the least gap / direction."""
    objectives, stride = gaps.shape
    best = splat(0.0, _LANES)
    for start in range(0, stride, _LANES):
        lengths = load(pointer(gaps), start, _LANES) * inverse[0]
        for k in range(1, objectives):
            lengths = minimum(lengths, load(pointer(gaps), k * stride + start, _LANES) * inverse[k])
        best = maximum(best, lengths)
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
        entry = np.inf
        for ref in range(len(refs)):
            passed = 0.0
            for k in range(objectives):
                passed = max(passed, (1.0 - refs[ref, k]) * inverse[k])
            entry = min(entry, passed)
        scale = unit * math.sqrt(squares)
        reach = _reach(gaps, inverse)
        term = (scale * reach) ** objectives - (scale * min(entry, reach)) ** objectives
        mean, spread = add_term(mean, spread, count, term)
        spend(pointer(counters), objectives * (70 + 2 * len(refs)) + gaps.size // 4 + 40)
    return mean, standard_error(spread, samples)


def directions(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share and its error, by rays from the reference point.

    Its terms have a heavy tail in many objectives, where few samples understate the error.
    """
    size, objectives = points.shape
    gaps = np.zeros((objectives, math.ceil(size / _LANES) * _LANES))
    gaps[:, :size] = 1.0 - points.T
    # The m-th root of the positive part of the unit ball.
    unit = math.sqrt(math.pi) / 2 * math.exp(-math.lgamma(objectives / 2 + 1) / objectives)
    return _follow_rays(gaps, refs, unit, samples, stream, meter.counters)
