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
    product, last = 1.0, len(f) - 1
    for i in range(last):
        factor, closing = positions[i], 1.0 - positions[i]
        if shape != LINEAR:
            sine, cosine = math.sin(positions[i] * math.pi / 2), math.cos(positions[i] * math.pi / 2)
            if shape == SPHERICAL:
                factor, closing = cosine, sine
            elif shape == CONCAVE:
                factor, closing = sine, cosine
            else:
                factor, closing = 1.0 - cosine, 1.0 - sine
        f[last - i] = product * closing
        product *= factor
    f[0] = product
