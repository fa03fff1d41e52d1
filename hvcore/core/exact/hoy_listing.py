"""HOY with only the steps of its listing (thesis section 2.4.6). It visits the same regions as `hoy.py`.

Each region tests its points in every objective, a median is found by sorting, and each slice of a trellis is an
inclusion-exclusion sum over all sets of objectives.
"""

import math
from typing import NamedTuple

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.sorting import sort_indices
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, advance, pointer, wide

#: A trellis's sum has a term for each set of objectives, so beyond this a single slice takes seconds.
MOST_OBJECTIVES = 24


class _Space(NamedTuple):
    width: int  # the objectives that are split. A point's next value is its depth
    size: int
    points: Pointer[float]  # sorted by depth
    low: Pointer[float]
    high: Pointer[float]
    values: Pointer[float]  # room for two lists of them, and for sorting one
    order: Pointer[int]
    counters: Pointer[int]


@inlined
def _point(space: _Space, row: int) -> Pointer[float]:
    return advance(space.points, row * (space.width + 1))


@inlined
def _inside(space: _Space, row: int, objectives: int, enough: int) -> int:
    """In how many of the first objectives a point lies inside the region, counting up to `enough`."""
    point = _point(space, row)
    count = 0
    for k in range(objectives):
        if point[k] > space.low[k]:
            count += 1
            if count == enough:
                break
    return count


@inlined
def _reaches(space: _Space, row: int) -> bool:
    point = _point(space, row)
    for k in range(space.width):  # noqa: SIM110 (a kernel has no generators)
        if point[k] >= space.high[k]:
            return False
    return True


@subroutine
def _trellis_area(space: _Space, edges: Pointer[float]) -> float:
    """The union of a slab in each objective, from its edge to the region's end."""
    area = 0.0
    for slabs in range(1, 1 << space.width):
        term = -1.0
        for k in range(space.width):
            term *= edges[k] - space.high[k] if slabs >> k & 1 else space.high[k] - space.low[k]
        area += term
        if slabs & 0xFFFF == 1:
            spend(space.counters, (3 * space.width) << min(space.width, 16))
    return area


@inlined
def _trellis_volume(space: _Space, rows: Pointer[int], count: int, cover: float) -> float:
    edges = space.values
    for k in range(space.width):
        edges[k] = space.high[k]
    volume = 0.0
    for i in range(count):
        point = _point(space, rows[i])
        k = 0
        while point[k] <= space.low[k]:
            k += 1
        edges[k] = min(edges[k], point[k])
        following = _point(space, rows[i + 1])[space.width] if i + 1 < count else cover
        if following > point[space.width]:
            volume += _trellis_area(space, edges) * (following - point[space.width])
    return volume


@subroutine
def _boundary(space: _Space, rows: Pointer[int], count: int, split: int) -> float:
    """Where to split this objective, or NaN to move on to the next."""
    others = advance(space.values, space.size)
    crossing = 0
    alone = 0
    for i in range(count):
        value = _point(space, rows[i])[split]
        if value > space.low[split] and _inside(space, rows[i], split, 1):
            space.values[crossing] = value
            crossing += 1
        elif value > space.low[split]:
            others[alone] = value
            alone += 1
    if crossing == 0 and alone <= math.sqrt(space.size):
        return math.nan
    length = wide(crossing or alone)
    ascending = advance(others, space.size)
    chosen = space.values if crossing else others
    sort_indices(chosen, 1, length, space.order, ascending, advance(space.order, space.size))
    return chosen[space.order[length // 2]]


@subroutine
def _stream(space: _Space, rows: Pointer[int], count: int, split: int, cover: float) -> float:
    """The volume over the region, down to `cover`. The lists of its halves follow its own."""
    space.counters[WORK] += 1
    spend(space.counters, (24 + 6 * space.width) * count + 4 * space.width + 24)
    volume = 0.0
    for i in range(count):
        if _inside(space, rows[i], space.width, 1) == 0:  # it covers the region, and hides all later points
            volume = cover - _point(space, rows[i])[space.width]
            cover = _point(space, rows[i])[space.width]
            count = i
            for k in range(space.width):
                volume *= space.high[k] - space.low[k]
            break
    while count > 0 and _point(space, rows[count - 1])[space.width] == cover:
        count -= 1
    piles = 0
    while piles < count and _inside(space, rows[piles], space.width, 2) == 1:
        piles += 1
    if piles == count:
        return volume + _trellis_volume(space, rows, count, cover)

    bound = _boundary(space, rows, count, split)
    while math.isnan(bound):
        split += 1
        bound = _boundary(space, rows, count, split)
    half = advance(rows, count)
    for ends in (space.high, space.low):  # the lower half, and then the upper
        end = ends[split]
        ends[split] = bound
        kept = 0
        for i in range(count):
            if _reaches(space, rows[i]):
                half[kept] = rows[i]
                kept += 1
        if kept > 0:
            volume += _stream(space, half, wide(kept), split, cover)
        ends[split] = end
    return volume


@borrowing_kernel
def stream_all(
    points: Floats, low: Floats, high: Floats, values: Floats, order: Ints, rows: Ints, counters: Ints
) -> float:
    """HOY's hypervolume. `points` are sorted in the last objective, and `rows` begins with their numbers."""
    size, objectives = points.shape
    width = objectives - 1
    space = _Space(
        width, size, pointer(points), pointer(low), pointer(high), pointer(values), pointer(order), pointer(counters)
    )
    return _stream(space, pointer(rows), size, 0, high[width])
