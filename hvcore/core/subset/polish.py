"""Improving a subset by swaps, until no single swap gains anything."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.best_first import least_present
from hvcore.core.contribution.pivot import exclusive, is_present, make_cover, toggle
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.native import keep_alive


@kernel
def polished(points: Floats, ref: Floats, kept: Ints, counters: Ints) -> Ints:
    """The subset after swaps.

    Each outsider in turn joins, and the least contributor leaves if it is clearly less than the newcomer.
    """
    size = len(points)
    cover, stack, memory = make_cover(points, ref, counters, full=False)
    for member in kept:
        toggle(cover, member)
    bounds = np.empty(size)
    point = 0
    unchanged = 0
    while unchanged < size:
        unchanged += 1
        gain = 0.0 if is_present(cover, point) else exclusive(cover, stack, point, point) * (1.0 - TIE)
        if gain > 0.0:
            toggle(cover, point)
            leaver, loss = least_present(cover, stack, gain, bounds)
            if loss < gain:
                toggle(cover, leaver)
                unchanged = 0
            else:
                toggle(cover, point)
        point = (point + 1) % size
    result = np.empty_like(kept)
    count = 0
    for point in range(size):
        if is_present(cover, point):
            result[count] = point
            count += 1
    keep_alive(memory)
    return result
