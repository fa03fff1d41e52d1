"""Adding floats with only one rounding."""

import math

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.runtime.jit import inlined, kernel


@inlined
def _sum_and_error(first: float, second: float) -> tuple[float, float]:
    """Knuth's two-sum: the rounded sum, and exactly what the rounding lost."""
    total = first + second
    share = total - first
    return total, (first - (total - share)) + (second - share)


@kernel
def exact_sum(terms: Floats) -> float:
    """What `math.fsum` gives, for compiled code, by Shewchuk's expansions. A sum that overflows is infinite."""
    pieces = np.empty(len(terms))  # they ascend in size, share no binary place, and add up to the terms so far
    count = 0
    for term in terms:
        if term == 0.0:
            continue
        carried = term
        kept = 0
        for i in range(count):
            carried, pieces[kept] = _sum_and_error(carried, pieces[i])
            kept += pieces[kept] != 0.0
        if not math.isfinite(carried):
            return math.inf
        pieces[kept] = carried
        count = kept + 1
    total = 0.0
    lost = 0.0
    while count and lost == 0.0:
        count -= 1
        total, lost = _sum_and_error(total, pieces[count])
    # If exactly half of the last place was lost, the pieces that remain tip the rounding.
    if count and (lost > 0.0) == (pieces[count - 1] > 0.0) and (total + 2 * lost) - total == 2 * lost:
        total += 2 * lost
    return total
