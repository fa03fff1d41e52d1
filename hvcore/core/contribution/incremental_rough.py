"""The search of `incremental`, for many objectives. It gives the same point, and is up to ten times as fast there.

Every volume is first only enclosed, and is calculated exactly where the enclosures leave the answer open.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.contribution.enclosure import Encloser, enclose, make_encloser, shared_box
from hvcore.core.contribution.incremental import LEAD, MOST_ADDED, ROUNDING
from hvcore.core.contribution.pivot import toggle
from hvcore.core.primitives.heap import arrange, sink
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.native import keep_alive, pointer

# Grains, as shares of the volume that matters. In 10 objectives a fine one leaves a few per cent of it open.
_COARSE = 0.15
_SHARED = 3e-3
_FIRST = 5e-3
_FINE = 5e-4
_FINEST = 1.5e-5
# A second enclosure is worth its price if its grain is this many times as fine.
_NOTABLY = 4.0


class Enclosures(NamedTuple):
    """What is known of each contribution among all the points."""

    lows: Floats
    highs: Floats
    grains: Floats  # of the last enclosure, or infinity


@subroutine
def _narrow(encloser: Encloser, stack: Ranks, found: Enclosures, point: int, grain: float, enough: float) -> None:
    """Enclose a point's contribution."""
    low, high = enclose(encloser, stack, point, point, grain, enough)
    found.lows[point] = max(found.lows[point], low) if grain > 0.0 else low
    found.highs[point] = high
    found.grains[point] = grain


@subroutine
def _shares_less(encloser: Encloser, stack: Ranks, point: int, newcomer: int, slack: float) -> bool:
    """Whether it is easily shown that the two points alone share less than `slack`."""
    toggle(encloser.cover, newcomer)
    low, high = enclose(encloser, stack, point, newcomer, _COARSE * slack, slack)
    if low < slack <= high:
        _, high = enclose(encloser, stack, point, newcomer, _COARSE**2 * slack, slack)
    toggle(encloser.cover, newcomer)
    return high < slack


@subroutine
def _is_surely_least(encloser: Encloser, stack: Ranks, newcomer: int, bounds: Floats, found: Enclosures) -> bool:
    """Whether the only addition is shown to be the least. The other points' `bounds` may rise.

    Late in a search it mostly is. The set is then as it was, so shared volumes need only be shown to be small.
    """
    size = len(bounds)
    weakest = np.inf
    for point in range(size):
        if point != newcomer:
            weakest = min(weakest, bounds[point])
    _narrow(encloser, stack, found, newcomer, _FINE * weakest, np.inf)
    ceiling = found.highs[newcomer]
    safety = np.empty(size)
    heap = np.empty(size, np.int64)
    count = 0
    for point in range(size):
        if point != newcomer:
            safety[point] = (bounds[point] - ceiling) / shared_box(encloser.cover, point, newcomer)
            heap[count] = point
            count += 1
    arrange(pointer(heap), pointer(safety), count)
    while count:
        point = heap[0]  # the likeliest to disprove it
        count -= 1
        heap[0] = heap[count]
        sink(pointer(heap), pointer(safety), count, 0)
        slack = bounds[point] * ROUNDING - ceiling
        if slack > 0.0 and _shares_less(encloser, stack, point, newcomer, slack):
            continue
        _narrow(encloser, stack, found, point, _FIRST * ceiling, LEAD * ceiling)
        bounds[point] = max(bounds[point], found.lows[point])
        if not found.lows[point] > ceiling:
            return False
    keep_alive(safety)
    return True


@subroutine
def _enter_additions(encloser: Encloser, stack: Ranks, added: Ints, bounds: Floats, found: Enclosures) -> None:
    """Raise the lower bounds among all points to what is left of `bounds`."""
    lowered = np.empty(len(bounds))
    for point in range(len(bounds)):
        lowered[point] = bounds[point] * ROUNDING
    for newcomer in added:
        lowered[newcomer] = 0.0
        toggle(encloser.cover, newcomer)
    for newcomer in added:
        for point in range(len(bounds)):
            if lowered[point] > found.lows[point]:
                _, shared = enclose(encloser, stack, point, newcomer, _SHARED * lowered[point], lowered[point])
                lowered[point] -= shared
        toggle(encloser.cover, newcomer)
    for point in range(len(bounds)):
        if lowered[point] > found.lows[point]:
            found.lows[point] = lowered[point]


@inlined
def _rivals(found: Enclosures) -> tuple[float, int, int]:
    """The least upper bound, how many points may lie below it, and which of them to look at next.

    That is the one with the coarsest grain. Among those alike, it is the first with the least lower bound.
    """
    lows, highs, grains = found
    ceiling = np.inf
    for high in highs:
        ceiling = min(ceiling, high)
    count = 0
    chosen = 0
    for point in range(len(lows)):
        if lows[point] > ceiling:
            continue
        coarser = grains[point] > grains[chosen]
        lower = grains[point] == grains[chosen] and lows[point] < lows[chosen]
        if count == 0 or coarser or lower:
            chosen = point
        count += 1
    return ceiling, count, chosen


@subroutine
def _least(encloser: Encloser, stack: Ranks, found: Enclosures) -> int:
    """The first point with the least contribution."""
    while True:
        ceiling, count, point = _rivals(found)
        if count == 1 or found.grains[point] == 0.0:
            return point
        scale = ceiling if ceiling < np.inf else found.lows[point]
        grain = 0.0
        for share in (_FINEST, _FINE, _FIRST):
            if _NOTABLY * share * scale < found.grains[point]:
                grain = share * scale
        _narrow(encloser, stack, found, point, grain, LEAD * ceiling)


@kernel
def least_by_enclosures(points: Floats, ref: Floats, bounds: Floats, counters: Ints) -> int:
    """As `least_by_bounds`."""
    size = len(points)
    encloser, stack, memory = make_encloser(points, ref, counters)
    found = Enclosures(np.zeros(size), np.full(size, np.inf), np.full(size, np.inf))
    added = np.empty(size, np.int64)
    count = 0
    for point in range(size):
        if np.isnan(bounds[point]):
            added[count] = point
            count += 1
    worst = added[0] if count else 0
    if count != 1 or not _is_surely_least(encloser, stack, worst, bounds, found):
        if count <= MOST_ADDED:
            _enter_additions(encloser, stack, added[:count], bounds, found)
        worst = _least(encloser, stack, found)
        undone = count == 1 and worst == added[0]  # the set is then as it was
        for point in range(size):
            if not (undone and bounds[point] > found.lows[point]):
                bounds[point] = found.lows[point]
    keep_alive(memory)
    return worst
