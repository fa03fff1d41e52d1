"""Orders in which to process the objectives: the caller's, and the heuristics of thesis Paper 1.

Both heuristics build the slices that each objective would give. MDP takes the objective whose
bottom slice is smallest, and MWW the one whose slices have the least worst-case work in all. The
choice is repeated until four objectives remain, which follow in the order of the last scores.
Ties keep the order of the round before. The cost is O(n^2 m^3) at worst.

MWW builds its slices with HSO's own `insert`, which never asks whether the new point is dominated. After the
first round it can be, so the sizes are then upper bounds. Exact sizes give worse orders.
"""

import math
from typing import TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Natural
from hvcore.core.exact.slices import insert, is_covered
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, keep_alive, pointer

#: The objectives' numbers, from 0, in the order of processing.
Order: TypeAlias = list[Natural] | None

#: What to score: MDP, or MWW with the worst case of HSO or of FPL.
MDP, MWW, MWW_FOR_FPL = range(3)

_LEFT_UNORDERED = 4


@subroutine
def fill_costs(costs: Pointer[float], most: int, objectives: int, heuristic: int) -> None:
    """The worst-case work of a slice of each size up to `most`. For HSO it is equation (3)."""
    costs[0] = 0.0
    costs[1] = 1.0
    for size in range(2, most + 1):
        if heuristic == MWW_FOR_FPL:
            costs[size] = float(size) ** (objectives - 2) * math.log2(2 * size)
        else:
            costs[size] = costs[size - 1] * (size + objectives - 2) / (size - 1)


@subroutine
def _score(points: Floats, left: Ints, sliced: int, costs: Floats, heuristic: int, counters: Pointer[int]) -> float:
    """The score of slicing objective `left[sliced]` first. Less is better."""
    width = len(left) - 1
    by_value = order_by(points, left[sliced])
    rows = np.empty((len(points), width))
    members = np.empty(len(points), np.int64)
    size = 0
    work = 0.0
    for i in range(len(points)):
        for k in range(width):
            rows[i, k] = points[by_value[i], left[k if k < sliced else k + 1]]
        spend(counters, 6 * size + 32)
        if heuristic != MDP or not is_covered(pointer(rows), pointer(members), size, i * width, 0, width):
            size = insert(pointer(rows), pointer(members), size, i * width, 0, width)
        work += costs[size]
    keep_alive((rows, members))
    return float(size) if heuristic == MDP else work


@kernel
def heuristic_order(points: Floats, heuristic: int, counters: Ints, choices: int) -> Ints:
    """The objectives in a heuristic's order, working out at most that many `choices`."""
    size, objectives = points.shape
    order = np.arange(objectives)
    if objectives <= 2:
        return order
    scores = np.empty((objectives, 1))
    costs = np.empty(size + 2)
    for done in range(min(choices, max(objectives - _LEFT_UNORDERED, 1))):
        left = order[done:]
        fill_costs(pointer(costs), size, len(left) - 1, heuristic)
        for i in range(len(left)):
            scores[i, 0] = _score(points, left, i, costs, heuristic, pointer(counters))
        ranking = order_by(scores[: len(left)], 0)
        for i in range(len(left)):
            ranking[i] = left[ranking[i]]
        for i in range(len(left)):
            left[i] = ranking[i]
    return order


def in_order(points: Floats, ref: Floats, order: Ints) -> tuple[Floats, Floats]:
    """The points and the reference point with their objectives rearranged."""
    return points.take(order, axis=1), ref.take(order)


def in_given_order(points: Floats, ref: Floats, order: Order, step: int = 1) -> tuple[Floats, Floats]:
    """The points and the reference point in the caller's order of objectives, if any. A `step` of -1 reverses it."""
    if order is None:
        return points, ref
    if sorted(order) != list(range(len(ref))):
        raise ValueError(f"order must list each of the objectives 0 to {len(ref) - 1} once, not {order}")
    return in_order(points, ref, np.array(order)[::step])
