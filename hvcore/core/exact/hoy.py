"""HOY: Beume and Rudolph's adaptation of Overmars and Yap (thesis section 2.4.6), in O(n log n + n^(m/2)).

The space of all objectives but the last is split until the points over each region form a trellis:
each covers it in every objective but one. The last objective is then swept through the trellis.
The work count is the number of regions.

`hoy_listing.py` goes without these `shortcuts`:

- a median is selected, and not sorted for;
- a trellis's inclusion-exclusion sum is taken in its factored form, in O(m) and not O(2^m);
- each point carries the count of objectives in which it lies inside the region, which a split updates.
"""

import math
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.exact.hoy_listing import MOST_OBJECTIVES, stream_all
from hvcore.core.exact.ordering import Order, in_given_order
from hvcore.core.primitives.sorting import SORT_SCRATCH, order_by, select
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.meter import WORK, IntractableError, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer, wide

# A region's list has an entry for each point, with these slots.
_ROW = 0
_INSIDE = 1  # the number of objectives in which it lies inside the region
_EARLIER = 2  # how many of those come before the one being split
_ENTRY = 3  # an entry's length


class _Space(NamedTuple):
    width: int  # the objectives that are split
    size: int
    few: float  # so many points may stay inside a region in one objective
    columns: Pointer[float]  # [objective, row], with the rows sorted in the last objective
    low: Pointer[float]
    high: Pointer[float]
    scratch: Pointer[float]
    counters: Pointer[int]


@inlined
def _column(space: _Space, k: int) -> Pointer[float]:
    return advance(space.columns, k * space.size)


@inlined
def _trellis_volume(space: _Space, entries: Pointer[int], count: int, cover: float) -> float:
    edges = space.scratch
    depths = _column(space, space.width)
    volume = 0.0
    for k in range(space.width):
        edges[k] = space.high[k]
    for i in range(count):
        row = wide(entries[_ENTRY * i + _ROW])
        k = 0
        while _column(space, k)[row] <= space.low[k]:
            k += 1
        value = _column(space, k)[row]
        if value < edges[k]:
            # What it adds is its own slab, within the corner that the other slabs leave uncovered.
            gain = edges[k] - value
            for j in range(space.width):
                gain *= 1.0 if j == k else edges[j] - space.low[j]
            edges[k] = value
            volume += gain * (cover - depths[row])
    return volume


@inlined
def _boundary(space: _Space, entries: Pointer[int], count: int, split: int) -> float:
    """Where to split this objective, or NaN to move on to the next."""
    values = _column(space, split)
    low = space.low[split]
    crossing = 0
    alone = 0
    others = advance(space.scratch, space.size + 1)
    for i in range(count):  # branch-free: each value is written to both lists, and counted in at most one
        value = values[entries[_ENTRY * i + _ROW]]
        earlier = entries[_ENTRY * i + _EARLIER] > 0
        space.scratch[crossing] = others[alone] = value
        crossing += (value > low) & earlier
        alone += (value > low) & (not earlier)
    if crossing > 0:
        return select(space.scratch, crossing, crossing // 2)
    return select(others, alone, alone // 2) if alone > space.few else np.nan


@subroutine
def _stream(space: _Space, entries: Pointer[int], count: int, split: int, cover: float) -> float:
    """The volume over the region, down to `cover`. The list is used up, and lower halves' lists follow it."""
    space.counters[WORK] += 1
    spend(space.counters, 12 * count + 4 * space.width + 24)
    depths = _column(space, space.width)
    volume = 0.0
    piles = True
    for i in range(count):
        if entries[_ENTRY * i + _INSIDE] == 0:  # it covers the region, and hides all later points
            volume = cover - depths[entries[_ENTRY * i + _ROW]]
            cover = depths[entries[_ENTRY * i + _ROW]]
            count = i
            for k in range(space.width):
                volume *= space.high[k] - space.low[k]
            break
    while count > 0 and depths[entries[_ENTRY * (count - 1) + _ROW]] == cover:
        count -= 1
    for i in range(count):
        piles &= entries[_ENTRY * i + _INSIDE] == 1
    if piles:
        return volume + _trellis_volume(space, entries, count, cover)

    bound = _boundary(space, entries, count, split)
    while math.isnan(bound):
        for i in range(count):
            entries[_ENTRY * i + _EARLIER] += _column(space, split)[entries[_ENTRY * i + _ROW]] > space.low[split]
        split += 1
        bound = _boundary(space, entries, count, split)
    values = _column(space, split)
    low = space.low[split]
    high = space.high[split]
    lower = advance(entries, _ENTRY * count)
    below = 0
    for i in range(count):  # branch-free: each entry is copied, and counted only if it reaches the lower half
        value = values[entries[_ENTRY * i + _ROW]]
        for part in range(_ENTRY):
            lower[_ENTRY * below + part] = entries[_ENTRY * i + part]
        below += value < bound
        entries[_ENTRY * i + _INSIDE] -= (low < value) & (value <= bound)
    if below > 0:
        space.high[split] = bound
        volume += _stream(space, lower, wide(below), split, cover)
        space.high[split] = high
    space.low[split] = bound
    volume += _stream(space, entries, count, split, cover)
    space.low[split] = low
    return volume


@borrowing_kernel
def _hoy(columns: Floats, high: Floats, floats: Floats, entries: Ranks, counters: Ints) -> float:
    width = len(columns) - 1
    size = columns.shape[1]
    low = pointer(floats)
    space = _Space(
        width, size, math.sqrt(size), pointer(columns), low, pointer(high), advance(low, width), pointer(counters)
    )
    for k in range(width):
        low[k] = high[k]
        for row in range(size):
            low[k] = min(low[k], columns[k, row])
    for row in range(size):
        entries[_ENTRY * row + _ROW] = row
        entries[_ENTRY * row + _INSIDE] = 0
        entries[_ENTRY * row + _EARLIER] = 0
        for k in range(width):
            entries[_ENTRY * row + _INSIDE] += columns[k, row] > low[k]
    return _stream(space, pointer(entries), size, 0, high[width])


def _as_listed(points: Floats, ref: Floats, depth: int, meter: Meter) -> float:
    size, objectives = points.shape
    if objectives > MOST_OBJECTIVES:
        raise IntractableError(f"without shortcuts, hoy takes at most {MOST_OBJECTIVES} objectives, not {objectives}")
    by_depth = points[order_by(points, objectives - 1)]
    rows = np.empty((size + 1) * depth, np.int64)
    rows[:size] = np.arange(size)
    values = np.empty((2 + SORT_SCRATCH) * size + objectives)
    order = np.empty((1 + SORT_SCRATCH) * size, np.int64)
    return stream_all(by_depth, points.min(axis=0), ref.copy(), values, order, rows, meter.counters)


def hoy(points: Floats, ref: Floats, meter: Meter, *, order: Order = None, shortcuts: bool = True) -> float:
    """The hypervolume by HOY. It splits the objectives in `order`, by default as given, and sweeps the last."""
    points, ref = in_given_order(points, ref, order)
    size, objectives = points.shape
    # Each split halves one of two sets of values, so an objective has at most twice log n of them.
    depth = 2 * objectives * size.bit_length() + 2
    if not shortcuts:
        return _as_listed(points, ref, depth, meter)
    columns = points.T.take(order_by(points, objectives - 1), axis=1)
    entries = np.empty(_ENTRY * (size + 1) * depth, np.int32)
    floats = np.empty(2 * (size + objectives + 1))
    return _hoy(np.ascontiguousarray(columns), ref.copy(), floats, entries, meter.counters)
