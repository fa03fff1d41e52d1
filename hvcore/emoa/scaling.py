"""Normalisation, and the reference point 1 + 1/H of Ishibuchi, Imada, Setoguchi and Nojima."""

import math
from typing import Annotated, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.jit import kernel
from hvcore.base.options import Within

#: A reference value for normalised objectives.
Reference: TypeAlias = Annotated[float, Within(math.nextafter(1.0, 2.0), 1e6, "above 1 and at most 1e6")]


def reference_value(size: int, objectives: int) -> float:
    """1 + 1/H, where H divisions give the largest simplex lattice of at most `size` points."""
    divisions = 1
    while math.comb(divisions + objectives, objectives - 1) <= size:
        divisions += 1
    return 1.0 + 1.0 / divisions


@kernel
def extent(f: Floats) -> tuple[Floats, Floats]:
    """Each objective's least value and its range, which is taken as 1 where it is 0."""
    least, span = np.empty(f.shape[1]), np.empty(f.shape[1])
    for k in range(f.shape[1]):
        low = high = f[0, k]
        for i in range(len(f)):
            low, high = f[i, k] if f[i, k] < low else low, f[i, k] if f[i, k] > high else high
        least[k], span[k] = low, high - low if high > low else 1.0
    return least, span
