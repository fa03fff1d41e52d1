"""HSO, hypervolume by slicing objectives (thesis Paper 1, Figure 2), alone or after a heuristic.

The points cut the first objective into slices, each a hypervolume in one objective fewer, from
which newly dominated points are dropped. The work count is the number of points in all 2-D slices.
At worst that is the binomial coefficient (n + m - 2, m - 1) of the paper's equation (3).

Slices are measured as they are made, as the paper advises. Departure: those of no depth are skipped.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.exact.ordering import MDP, MWW, Order, heuristic_order, in_given_order, in_order
from hvcore.core.exact.slices import insert, is_covered
from hvcore.core.exact.sweep import sweep_hypervolume
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.meter import WORK, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer


@inlined
def _area(last_two: Pointer[float], members: Pointer[int], size: int, ref: Pointer[float]) -> float:
    area = 0.0
    above = ref[1]
    for i in range(size):
        level = min(above, last_two[members[i] + 1])
        area += (ref[0] - last_two[members[i]]) * (above - level)
        above = level
    return area


@subroutine
def _volume(
    rows: Pointer[float],
    members: Pointer[int],
    size: int,
    k: int,
    objectives: int,
    ref: Pointer[float],
    counters: Pointer[int],
) -> float:
    """The hypervolume of a list, in three or more objectives from k on. Its slices' lists follow it in memory."""
    inner = advance(members, size)
    count = 0
    total = 0.0
    for i in range(size):
        row = members[i]
        # Only the caller's points can be dominated on arrival.
        if k > 0 or not is_covered(rows, inner, count, row, 1, objectives):
            count = insert(rows, inner, count, row, k + 1, objectives)
        spend(counters, 3 * count + 12)
        depth = (rows[members[i + 1] + k] if i + 1 < size else ref[k]) - rows[row + k]
        if depth > 0.0 and k + 3 == objectives:
            counters[WORK] += count
            total += depth * _area(advance(rows, k + 1), inner, count, advance(ref, k + 1))
        elif depth > 0.0:
            total += depth * _volume(rows, inner, count, k + 1, objectives, ref, counters)
    return total


@borrowing_kernel
def _hso(points: Floats, ref: Floats, lists: Ints, counters: Ints) -> float:
    return _volume(pointer(points), pointer(lists), len(points), 0, len(ref), pointer(ref), pointer(counters))


def _slice(points: Floats, ref: Floats, meter: Meter) -> float:
    if len(ref) <= 2:
        return sweep_hypervolume(points, ref, meter.counters)  # HSO's own base case
    lists = np.empty(points.size, np.int64)
    lists[: len(points)] = order_by(points, 0) * len(ref)
    return _hso(points, ref, lists, meter.counters)


def hso(points: Floats, ref: Floats, meter: Meter, *, order: Order = None) -> float:
    """The hypervolume by HSO. It slices the objectives in `order`, by default from first to last."""
    return _slice(*in_given_order(points, ref, order), meter)


def hso_mdp(points: Floats, ref: Floats, meter: Meter) -> float:
    """HSO in the order that maximises the dominated points."""
    return _slice(*in_order(points, ref, heuristic_order(points, MDP, meter.counters, len(ref))), meter)


def hso_mww(points: Floats, ref: Floats, meter: Meter) -> float:
    """HSO in the order that minimises the worst-case work."""
    return _slice(*in_order(points, ref, heuristic_order(points, MWW, meter.counters, len(ref))), meter)
