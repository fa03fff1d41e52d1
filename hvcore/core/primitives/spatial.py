"""Morton's order, in which neighbours are mostly close. It goes by ranks, so clusters and outliers do no harm."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, subroutine

_GRID_BITS = 17  # three times as many fit a double


@inlined
def _spread(number: int) -> int:
    """A number's bits, with two zeros between each."""
    number = (number | number << 32) & 0x1F00000000FFFF
    number = (number | number << 16) & 0x1F0000FF0000FF
    number = (number | number << 8) & 0x100F00F00F00F00F
    number = (number | number << 4) & 0x10C30C30C30C30C3
    return (number | number << 2) & 0x1249249249249249


@subroutine
def spatial_order(points: Floats) -> Ints:
    """The rows in an order that keeps near points together, by three objectives. With fewer, a front is a line."""
    size, objectives = points.shape
    if objectives < 3 or size < 2:
        return order_by(points, 0)
    keys = np.zeros((size, 1))
    scale = (1 << _GRID_BITS) / size
    for k in range(3):
        order = order_by(points, k)
        for rank in range(size):
            keys[order[rank], 0] += _spread(int(rank * scale)) << k
    return order_by(keys, 0)
