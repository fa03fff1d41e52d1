"""Drawing from a weight in kernels."""

import math
from collections.abc import Sequence
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.primitives.random import uniform
from hvcore.core.primitives.ziggurat import fast_normal
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.weights.parts import CAUCHY, EXPONENTIAL, NORMAL_LINE, RIDGE, Part

_SHAPE, _LOW, _HIGH, _SCALE, _STEP, _SD, _NEGATIVE_SDS = range(7)
_END_DENSITY = 1  # a line's field after its shape


class Tables(NamedTuple):
    """A weight's parts as arrays."""

    reach: Floats  # [part]: the shares up to and including its own
    lines: Floats  # [part]: the shape and the density at the end
    margins: Floats  # [part, objective, field]


def make_tables(parts: Sequence[Part]) -> Tables:
    """A weight's parts as arrays. A margin with fewer negative noises than another has zeros for the rest."""
    noises = max(len(margin.negative_sds) for part in parts for margin in part.margins)
    margins = np.zeros((len(parts), len(parts[0].margins), _NEGATIVE_SDS + noises))
    for part, rows in zip(parts, margins, strict=True):
        for k, margin in enumerate(part.margins):
            step = part.line.step[k] if part.line.step else 0.0
            fields = (margin.shape, margin.low, margin.high, margin.scale, step, margin.sd, *margin.negative_sds)
            rows[k, : len(fields)] = fields
    lines = np.array([(part.line.shape, part.line.end_density) for part in parts], float)
    return Tables(np.cumsum([part.share for part in parts]), lines, margins)


@inlined
def _choose_part(reach: Floats, stream: Words) -> int:
    first = 0
    last = len(reach) - 1
    share = uniform(stream) if last else 0.0
    while first < last:
        middle = (first + last) // 2
        if share < reach[middle]:
            last = middle
        else:
            first = middle + 1
    return first


@inlined
def _along_line(shape: float, end: float, stream: Words) -> float:
    if shape == RIDGE:
        u = 1.0 - uniform(stream)
        start = 2.0 - end
        return 2.0 * u / (start + math.sqrt(max(start * start + 2.0 * (end - start) * u, 0.0)))
    return fast_normal(stream) if shape == NORMAL_LINE else 0.0


@inlined
def _own_value(shape: float, low: float, high: float, scale: float, stream: Words) -> float:
    if shape == CAUCHY:
        return low + scale * math.tan(math.pi * (uniform(stream) - 0.5))
    if shape == EXPONENTIAL:
        return low - scale * math.log1p(uniform(stream) * math.expm1((low - high) / scale))
    return low + uniform(stream) * (high - low) if high > low else low


@kernel
def draw_samples(tables: Tables, samples: Floats, stream: Words) -> None:
    """Fill each row of `samples`."""
    reach, lines, margins = tables
    for i in range(len(samples)):
        p = _choose_part(reach, stream)
        along = _along_line(lines[p, _SHAPE], lines[p, _END_DENSITY], stream)
        for k in range(samples.shape[1]):
            shape = margins[p, k, _SHAPE]
            low = margins[p, k, _LOW]
            high = margins[p, k, _HIGH]
            value = _own_value(shape, low, high, margins[p, k, _SCALE], stream) + along * margins[p, k, _STEP]
            for field in range(_SD, margins.shape[2]):
                if margins[p, k, field] > 0.0:
                    noise = margins[p, k, field] * fast_normal(stream)
                    value += noise if field == _SD else -abs(noise)
            samples[i, k] = value
