"""Inclusion-exclusion (thesis section 2.4.1, after Wu and Azarm).

Each non-empty subset adds or subtracts the box that all its members dominate. The cost is
O(m 2^n) for n points in m objectives, and the work count is the number of subsets.

Departure: subsets are visited depth first, so each box comes from its parent's in O(m).
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import borrowing_kernel, subroutine
from hvcore.core.runtime.meter import WORK, IntractableError, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer

#: One point more doubles the time, and this many take some minutes.
MOST_POINTS = 36


@subroutine
def _alternating_sum(
    rows: Pointer[float],
    size: int,
    objectives: int,
    ref: Pointer[float],
    corner: Pointer[float],
    counters: Pointer[int],
) -> float:
    """The sum over the subsets of `rows`, each joined to the subset whose box begins at `corner`."""
    joined = advance(corner, objectives)
    total = 0.0
    for i in range(size):
        box = 1.0
        for k in range(objectives):
            joined[k] = max(corner[k], rows[i * objectives + k])
            box *= ref[k] - joined[k]
        if i < size - 1:
            box -= _alternating_sum(
                advance(rows, (i + 1) * objectives), size - 1 - i, objectives, ref, joined, counters
            )
        total += box
    counters[WORK] += size
    spend(counters, size * (objectives + 2))
    return total


@borrowing_kernel
def _inclusion_exclusion(points: Floats, ref: Floats, corners: Floats, counters: Ints) -> float:
    return _alternating_sum(pointer(points), len(points), len(ref), pointer(ref), pointer(corners), pointer(counters))


def inclusion_exclusion(points: Floats, ref: Floats, meter: Meter) -> float:
    """The hypervolume of a few points."""
    if len(points) > MOST_POINTS:
        raise IntractableError(
            f"inclusion_exclusion would visit 2^{len(points)} subsets, and takes at most {MOST_POINTS} points. "
            "Use algorithm='auto', or 'wfg', which skips the dominated subsets."
        )
    return _inclusion_exclusion(points, ref, np.full((len(points) + 1, len(ref)), -np.inf), meter.counters)
