"""Normal numbers by Marsaglia and Tsang's ziggurat, several times as fast as `normal`, whose stream must not change."""

import math

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.primitives.random import uniform
from hvcore.core.runtime.jit import inlined

_LAYERS = 128
_AREA = 9.91256303526217e-3  # of each layer under exp(-x^2 / 2)
_TAIL = 3.442619855899  # the lowest layer is a rectangle up to here, and the tail beyond


def _widths() -> Floats:
    widths = [_AREA / math.exp(-(_TAIL**2) / 2), _TAIL]
    while len(widths) < _LAYERS:
        widths.append(math.sqrt(-2 * math.log(_AREA / widths[-1] + math.exp(-(widths[-1] ** 2) / 2))))
    return np.array([*widths, 0.0])


_WIDTHS = _widths()


@inlined
def fast_normal(stream: Words) -> float:
    """A standard normal number."""
    while True:
        scaled = uniform(stream) * _LAYERS
        layer = int(scaled)
        x = (2.0 * (scaled - layer) - 1.0) * _WIDTHS[layer]
        if abs(x) < _WIDTHS[layer + 1]:
            return float(x)
        if layer == 0:
            while True:
                beyond = -math.log(1.0 - uniform(stream)) / _TAIL
                if -2.0 * math.log(1.0 - uniform(stream)) > beyond * beyond:
                    return math.copysign(_TAIL + beyond, x)
        floor = math.exp(-0.5 * _WIDTHS[layer] ** 2)
        ceiling = math.exp(-0.5 * _WIDTHS[layer + 1] ** 2)
        if floor + uniform(stream) * (ceiling - floor) < math.exp(-0.5 * x * x):
            return float(x)
