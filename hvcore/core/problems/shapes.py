"""The front shapes that the DTLZ and WFG suites share.

Each maps m - 1 positions in [0, 1] to m objectives in [0, 1]. Objective j multiplies one factor
for each of the first m - 1 - j positions, and a closing factor for the next.
"""

import math

from hvcore.base.arrays import Floats
from hvcore.core.runtime.jit import subroutine

#: `SPHERICAL` is DTLZ's sphere and `CONCAVE` is WFG's: sine and cosine change places.
LINEAR, SPHERICAL, CONCAVE, CONVEX = range(4)


@subroutine
def apply_shape(shape: int, positions: Floats, f: Floats) -> None:
    """Write the point at `positions` to `f`."""
    product = 1.0
    last = len(f) - 1
    for i in range(last):
        factor = positions[i]
        closing = 1.0 - positions[i]
        if shape != LINEAR:
            sine = math.sin(positions[i] * math.pi / 2)
            cosine = math.cos(positions[i] * math.pi / 2)
            if shape == SPHERICAL:
                factor = cosine
                closing = sine
            elif shape == CONCAVE:
                factor = sine
                closing = cosine
            else:
                factor = 1.0 - cosine
                closing = 1.0 - sine
        f[last - i] = product * closing
        product *= factor
    f[0] = product
