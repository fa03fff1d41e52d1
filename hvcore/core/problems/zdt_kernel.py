"""The objectives of ZDT1 to ZDT4 and ZDT6 (Zitzler, Deb and Thiele)."""

import math

from hvcore.base.arrays import Floats
from hvcore.core.runtime.jit import kernel, subroutine


@kernel
def second_objective(number: int, first: float, g: float) -> float:
    """The second objective, from the first and the distance function, which is 1 on the front."""
    ratio = first / g
    if number in (2, 6):
        return g * (1.0 - ratio * ratio)
    ripple = ratio * math.sin(10.0 * math.pi * first) if number == 3 else 0.0
    return g * (1.0 - math.sqrt(ratio) - ripple)


@subroutine
def evaluate_zdt(number: int, x: Floats, f: Floats) -> None:
    """Write the objectives of `x` to `f`."""
    total = 0.0
    for i in range(1, len(x)):
        total += 10.0 + x[i] * x[i] - 10.0 * math.cos(4.0 * math.pi * x[i]) if number == 4 else x[i]
    mean = total / (len(x) - 1)
    if number == 6:
        f[0] = 1.0 - math.exp(-4.0 * x[0]) * math.sin(6.0 * math.pi * x[0]) ** 6
        g = 1.0 + 9.0 * mean**0.25
    else:
        f[0] = x[0]
        g = 1.0 + (total if number == 4 else 9.0 * mean)
    f[1] = second_objective(number, f[0], g)
