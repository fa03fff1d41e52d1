"""The sweeps for two and three objectives, in O(n log n).

The 3-D sweep is that of Beume, Fonseca, Lopez-Ibanez, Paquete and Vahrenhold (thesis section
2.4.4): descend one objective while keeping the 2-D front and its area. Its search tree is a tree
of bit sets over the points' ranks. Both sweeps only add positive terms.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives import ordered_set
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import WORK, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer

# Terms are added in runs of this many. In one long sum, a million rounding errors can all lean the same way.
_RUN = 1024


@kernel
def sweep_scratch(size: int) -> int:
    """The floats, and the integers, of scratch that either sweep needs for `size` points."""
    return (SORT_SCRATCH + 3) * (size + 2) + ordered_set.words_needed(size + 2)


@subroutine
def sweep_2d(
    rows: Pointer[float], stride: int, size: int, ref: Pointer[float], floats: Pointer[float], ints: Pointer[int]
) -> float:
    """The area that the first two columns of `rows` dominate."""
    sort_indices(rows, stride, size, ints, floats, advance(ints, size))
    area = 0.0
    lowest = ref[1]
    for start in range(0, size, _RUN):
        part = 0.0
        for i in range(start, min(start + _RUN, size)):
            y = min(lowest, rows[ints[i] * stride + 1])
            part += (ref[0] - floats[i]) * (lowest - y)
            lowest = y
        area += part
    return area


@inlined
def _add_step(place: int, x: Pointer[float], y: Pointer[float], following: Pointer[int], steps: Pointer[int]) -> float:
    """Put a point in the staircase, unless it is dominated, and return the area that it adds."""
    left = ordered_set.before(steps, place)
    if y[left] <= y[place]:
        return 0.0
    gain = 0.0
    edge = x[place]
    height = y[left]
    right = following[left]
    while y[right] >= y[place]:
        gain += (x[right] - edge) * (height - y[place])
        ordered_set.remove(steps, right)
        edge = x[right]
        height = y[right]
        right = following[right]
    following[left] = place
    following[place] = right
    ordered_set.add(steps, place)
    return gain + (x[right] - edge) * (height - y[place])


@subroutine
def sweep_3d(
    rows: Pointer[float],
    stride: int,
    size: int,
    ref: Pointer[float],
    floats: Pointer[float],
    ints: Pointer[int],
    counters: Pointer[int],
) -> float:
    """The volume that the first three columns of `rows` dominate."""
    # A point's place is its position by x, from 1. Places 0 and size + 1 are sentinels.
    x = floats
    y = advance(floats, size + 2)
    keys = advance(floats, 2 * (size + 2))
    places = ints
    following = advance(ints, size + 2)
    order = advance(ints, 2 * (size + 2))
    spare = advance(order, size)
    steps = advance(spare, SORT_SCRATCH * size)
    sort_indices(rows, stride, size, order, keys, spare)
    for i in range(size):
        row = order[i]
        x[i + 1], y[i + 1] = keys[i], rows[row * stride + 1]
        places[row] = i + 1
    y[0] = ref[1]
    x[size + 1], y[size + 1] = ref[0], -np.inf
    following[0] = size + 1
    ordered_set.clear(steps, size + 2)
    ordered_set.add(steps, 0)

    sort_indices(advance(rows, 2), stride, size, order, keys, spare)
    volume = 0.0
    for start in range(0, size, _RUN):
        part = 0.0
        stop = min(start + _RUN, size)
        for i in range(start, stop):
            part += _add_step(places[order[i]], x, y, following, steps) * (ref[2] - keys[i])
        volume += part
        spend(counters, 64 * (stop - start))
    return volume


@kernel
def sweep_hypervolume(points: Floats, ref: Floats, counters: Ints) -> float:
    """The hypervolume in one, two or three objectives. The work is the number of points."""
    size, objectives = points.shape
    counters[WORK] += size
    if objectives == 1:
        best = ref[0]
        for i in range(size):
            best = min(best, points[i, 0])
        return float(ref[0] - best)
    floats = np.empty(sweep_scratch(size))
    ints = np.empty(len(floats), np.int64)
    if objectives == 2:
        volume = sweep_2d(pointer(points), 2, size, pointer(ref), pointer(floats), pointer(ints))
        spend(pointer(counters), 32 * size)
    else:
        volume = sweep_3d(pointer(points), 3, size, pointer(ref), pointer(floats), pointer(ints), pointer(counters))
    keep_alive((floats, ints))
    return volume


def sweep(points: Floats, ref: Floats, meter: Meter) -> float:
    """The hypervolume in up to three objectives."""
    if len(ref) > 3:
        raise ValueError(f"sweep takes at most 3 objectives, not {len(ref)}. Use algorithm='auto', or 'fpl'.")
    return sweep_hypervolume(points, ref, meter.counters)
