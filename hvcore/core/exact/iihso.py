"""IIHSO: Bradstreet, While and Barone's iterated IHSO (thesis Paper 6), in O(n^(m-1)) at worst.

Points are added in the order of one objective, chosen by MWW. Each adds its exclusive volume, in the
other objectives, against those before it. That is found by the paper's IHSO-dagger: slices come from
FPL's linked lists, each orders its objectives by how well the point ranks, and a point that leaves
a slice unchanged is skipped inside it. The heuristics apply from five objectives. The work count is the
number of 2-D slices.

Departure: two slices count as equal within a few roundings, since they may be summed in different orders.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.exact.links import HEAD, after, before, link_after, relink, unlink
from hvcore.core.exact.ordering import MWW, Order, heuristic_order, in_given_order, in_order
from hvcore.core.exact.sweep import sweep_hypervolume
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.meter import WORK, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer

_LEAST_FOR_HEURISTICS = 5
_UNCHANGED = 1.0 - 1e-15


class _Front(NamedTuple):
    """The points so far, as a sorted list for each objective.

    The head's value in each list is the reference point's.
    """

    stride: int
    ranked_from: int  # the rank heuristic applies with this many objectives left
    links: Pointer[int]  # [objective]: a list
    values: Pointer[float]  # [objective, node]
    skipped: Pointer[int]  # [node]: the objectives left when it was found to change nothing, or 0
    ranks: Pointer[int]  # scratch
    counters: Pointer[int]


@inlined
def _list(front: _Front, k: int) -> Pointer[int]:
    return advance(front.links, 2 * k * front.stride)


@inlined
def _column(front: _Front, k: int) -> Pointer[float]:
    return advance(front.values, k * front.stride)


@inlined
def _covers(front: _Front, first: int, second: int, objectives: Pointer[int], count: int) -> bool:
    for i in range(count):
        values = _column(front, objectives[i])
        if values[first] > values[second]:
            return False
    return True


@inlined
def _order_by_rank(front: _Front, point: int, objectives: Pointer[int], count: int) -> None:
    """Put first the objectives in which the fewest points beat `point`."""
    visited = 0
    for i in range(count):
        k = objectives[i]
        rank = 0
        links = _list(front, k)
        values = _column(front, k)
        node = after(links, HEAD)
        while values[node] < values[point]:
            rank += front.skipped[node] == 0  # branch-free
            visited += 1
            node = after(links, node)
        while i > 0 and front.ranks[i - 1] > rank:
            objectives[i], front.ranks[i] = objectives[i - 1], front.ranks[i - 1]
            i -= 1
        objectives[i] = k
        front.ranks[i] = rank
    spend(front.counters, 3 * visited)


@inlined
def _exclusive_area(front: _Front, point: int, first: int, second: int) -> float:
    links = _list(front, first)
    x = _column(front, first)
    y = _column(front, second)
    area = 0.0
    edge = x[point]
    height = y[HEAD]
    visited = 0
    node = after(links, HEAD)
    while node != HEAD:
        # A skipped point must not be seen, or the one that made it redundant might be skipped for it in turn.
        if y[node] < height and front.skipped[node] == 0:
            if x[node] > edge:
                area += (x[node] - edge) * (height - y[point])
                edge = x[node]
            height = y[node]
            if height <= y[point]:
                break
        visited += 1
        node = after(links, node)
    front.counters[WORK] += 1
    spend(front.counters, 4 * visited + 36)
    if node == HEAD:
        area += (x[HEAD] - edge) * (height - y[point])
    return area


@subroutine
def _exclusive(front: _Front, point: int, objectives: Pointer[int], count: int) -> float:
    """What `point` alone dominates in three or more `objectives`, against the points in their lists."""
    if count >= front.ranked_from:
        _order_by_rank(front, point, objectives, count)
    links = _list(front, objectives[0])
    values = _column(front, objectives[0])
    rest = advance(objectives, 1)
    # Once the order is settled, the last objective's list is never walked.
    kept_lists = count - 1 if count > front.ranked_from else count - 2
    moved = 0
    node = before(links, HEAD)
    while node != HEAD and values[node] > values[point]:
        for i in range(kept_lists):
            unlink(_list(front, rest[i]), node)
        moved += 1
        node = before(links, node)
    spend(front.counters, moved * (4 * kept_lists + 6) + 24)

    top = node
    volume = 0.0
    edge = values[point]
    section = np.inf
    while True:  # the first slice has all points up to `top`, and each later one adds `node`
        if node != top and front.skipped[node] == 0 and _covers(front, node, point, rest, count - 1):
            new = 0.0
        elif node != top and front.skipped[node] > 0:
            new = section
        elif count == 3:
            new = _exclusive_area(front, point, rest[0], rest[1])
        else:
            new = _exclusive(front, point, rest, count - 1)
        if node == top:
            section = new
        elif new < section * _UNCHANGED or new == 0.0:
            volume += section * (values[node] - edge)
            edge = values[node]
            section = new
        elif front.skipped[node] == 0:
            front.skipped[node] = count
        if section == 0.0 or after(links, node) == HEAD:
            break
        node = after(links, node)
        for i in range(kept_lists):
            relink(_list(front, rest[i]), node)

    beyond = node == top
    last = node
    node = after(links, top)
    while node != HEAD:
        front.skipped[node] = 0 if front.skipped[node] == count else front.skipped[node]  # branch-free
        if beyond:
            for i in range(kept_lists):
                relink(_list(front, rest[i]), node)
        beyond = beyond or node == last
        node = after(links, node)
    return volume + section * (values[HEAD] - edge)


@inlined
def _is_covered(front: _Front, point: int, objectives: Pointer[int], count: int) -> bool:
    links = _list(front, objectives[0])
    values = _column(front, objectives[0])
    node = after(links, HEAD)
    while values[node] <= values[point]:
        if _covers(front, node, point, advance(objectives, 1), count - 1):
            return True
        node = after(links, node)
    return False


@inlined
def _insert(front: _Front, point: int, objectives: Pointer[int], count: int) -> int:
    """Link `point` into every list and unlink what it dominates. Returns the change in the lists' length."""
    links = _list(front, objectives[0])
    values = _column(front, objectives[0])
    change = 1
    node = before(links, HEAD)
    while node != HEAD and values[node] >= values[point]:
        if _covers(front, point, node, advance(objectives, 1), count - 1):
            for i in range(count):
                unlink(_list(front, objectives[i]), node)
            change -= 1
        node = before(links, node)
    for i in range(count):
        links = _list(front, objectives[i])
        values = _column(front, objectives[i])
        node = HEAD
        while values[after(links, node)] < values[point]:
            node = after(links, node)
        link_after(links, node, point)
    return change


@borrowing_kernel
def _iihso(columns: Floats, ranked_from: int, links: Ranks, skipped: Ranks, inner: Ints, counters: Ints) -> float:
    stride = columns.shape[1]
    count = len(columns) - 1
    objectives = pointer(inner)
    ranks = advance(objectives, count)
    front = _Front(stride, ranked_from, pointer(links), pointer(columns), pointer(skipped), ranks, pointer(counters))
    total = 0.0
    length = 0
    for point in range(1, stride):
        spend(front.counters, length * (count + 3) + 32)
        if not _is_covered(front, point, objectives, count):
            section = _exclusive_area(front, point, 1, 2) if count == 2 else _exclusive(front, point, objectives, count)
            total += section * (columns[0, HEAD] - columns[0, point])
            length += _insert(front, point, objectives, count)
    return total


def iihso(
    points: Floats, ref: Floats, meter: Meter, *, order: Order = None, mww: bool = True, rank: bool = True
) -> float:
    """The hypervolume by IIHSO. Either heuristic can be turned off. An `order` takes the place of MWW."""
    size, objectives = points.shape
    if order is None and mww and objectives >= _LEAST_FOR_HEURISTICS:
        points, ref = in_order(points, ref, heuristic_order(points, MWW, meter.counters, 1))
    points, ref = in_given_order(points, ref, order)
    if objectives <= 2:
        return sweep_hypervolume(points, ref, meter.counters)  # each exclusive volume is one rectangle
    columns = np.empty((objectives, size + 1))
    columns[:, HEAD] = ref
    columns[:, 1:] = points.T.take(order_by(points, 0), axis=1)
    links = np.zeros(2 * columns.size, np.int32)
    skipped = np.zeros(size + 1, np.int32)
    # The first objective counts among the five for each point's first slice.
    ranks = rank and objectives >= _LEAST_FOR_HEURISTICS
    ranked_from = min(_LEAST_FOR_HEURISTICS, objectives - 1) if ranks else objectives
    return _iihso(columns, ranked_from, links, skipped, np.arange(1, 2 * objectives), meter.counters)
