"""The objectives of DTLZ1 to DTLZ7 (Deb, Thiele, Laumanns and Zitzler)."""

import math

from hvcore.base.arrays import Floats
from hvcore.core.problems.shapes import LINEAR, SPHERICAL, apply_shape
from hvcore.core.runtime.jit import inlined, subroutine


@inlined
def _distance(number: int, x: Floats, first: int) -> float:
    """The function g of the variables from `first` on."""
    total = 0.0
    for i in range(first, len(x)):
        offset = x[i] - 0.5
        if number in (1, 3):
            total += 100.0 * (1.0 + offset * offset - math.cos(20.0 * math.pi * offset))
        elif number == 6:
            total += x[i] ** 0.1
        elif number == 7:
            total += x[i]
        else:
            total += offset * offset
    return 1.0 + 9.0 * total / (len(x) - first) if number == 7 else total


@subroutine
def evaluate_dtlz(number: int, alpha: float, x: Floats, f: Floats, positions: Floats) -> None:
    """Write the objectives of `x` to `f`. `positions` is scratch."""
    last = len(f) - 1
    g = _distance(number, x, last)
    if number == 7:
        f[last] = (1.0 + g) * len(f)
        for i in range(last):
            f[i] = x[i]
            f[last] -= x[i] * (1.0 + math.sin(3.0 * math.pi * x[i]))
        return
    for i in range(last):
        if number == 4:
            positions[i] = x[i] ** alpha
        elif number in (5, 6) and i > 0:
            positions[i] = (1.0 + 2.0 * g * x[i]) / (2.0 * (1.0 + g))
        else:
            positions[i] = x[i]
    apply_shape(LINEAR if number == 1 else SPHERICAL, positions, f)
    for k in range(len(f)):
        f[k] *= 0.5 * (1.0 + g) if number == 1 else 1.0 + g
