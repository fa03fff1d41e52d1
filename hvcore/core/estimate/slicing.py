"""HypE's exact fitness I_h^k, by slicing (Algorithms 1 and 2 of its paper).

The objectives above the second are sliced, and dominated points are carried along. A plane is
then swept in O(n k), where Algorithm 2 takes O(n^3), so m objectives cost O(n^(m-1) k).
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer


@kernel
def share_weights(size: int, k: int) -> Floats:
    """For i from 0 to k, what each of i points gets of space that just they dominate: alpha_i / i, equation (13)."""
    weights = np.zeros(k + 1)
    alpha = 1.0
    for i in range(1, k + 1):
        weights[i] = alpha / i
        alpha *= (k - i) / max(size - i, 1)
    return weights


@inlined
def _insert(rows: Pointer[int], count: int, row: int, values: Pointer[float], stride: int) -> None:
    """Add a row to `count` that ascend in one objective."""
    while count > 0 and values[rows[count - 1] * stride] > values[row * stride]:
        rows[count] = rows[count - 1]
        count -= 1
    rows[count] = row


@subroutine
def _sweep_plane(
    points: Floats, ref: Floats, rows: Pointer[int], count: int, depth: float, weights: Floats, out: Floats, work: Ints
) -> None:
    """Share out the plane of the first two objectives, times `depth`. `rows` ascend in the second.

    Only the k + 1 points that are lowest in the first objective bound a cell with any weight.
    """
    k = len(weights) - 1
    lowest = pointer(work)
    held = 0
    values = pointer(points)
    stride = points.shape[1]
    for place in range(count):
        row = rows[place]
        if held <= k or values[row * stride] < values[lowest[k] * stride]:
            _insert(lowest, min(held, k), row, values, stride)
            held = min(held + 1, k + 1)
        top = points[rows[place + 1], 1] if place + 1 < count else ref[1]
        height = depth * (top - points[row, 1])
        right = values[lowest[k] * stride] if held > k else ref[0]
        share = 0.0
        for i in range(min(held, k), 0, -1):
            left = values[lowest[i - 1] * stride]
            share += weights[i] * (right - left)
            out[lowest[i - 1]] += share * height
            right = left


@kernel
def exact_fitness(points: Floats, ref: Floats, weights: Floats, counters: Ints) -> Floats:
    """Each point's share of the space below `ref`, which all of them strictly dominate."""
    size, objectives = points.shape
    out = np.zeros(size)
    work = np.empty(len(weights), np.int64)
    if objectives == 1:  # a line is a plane of depth 1
        flat = points
        points = np.zeros((size, 2))
        for i in range(size):
            points[i, 0] = flat[i, 0]
        ref = np.array([ref[0], 1.0])
        objectives = 2
    # For each objective: the points in the current slice by ascending value, their number, and how many are passed.
    rows = np.empty((objectives, size), np.int64)
    counts = np.zeros(objectives, np.int64)
    passed = np.zeros(objectives, np.int64)
    depths = np.ones(objectives)
    level = objectives - 1
    for i, row in enumerate(order_by(points, level)):
        rows[level, i] = row
    counts[level] = size
    while level < objectives:
        if level == 1:
            _sweep_plane(points, ref, advance(pointer(rows), size), counts[1], depths[1], weights, out, work)
            spend(pointer(counters), 2 * counts[1] * min(counts[1], len(weights)) + 8)
        if level == 1 or passed[level] == counts[level]:
            level += 1
            continue
        place = passed[level]
        below = level - 1
        row = rows[level, place]
        values = advance(pointer(points), below)
        _insert(advance(pointer(rows), below * size), place, row, values, objectives)
        passed[level] = place + 1
        end = points[rows[level, place + 1], level] if place + 1 < counts[level] else ref[level]
        if end > points[row, level]:
            counts[below] = place + 1
            passed[below] = 0
            depths[below] = depths[level] * (end - points[row, level])
            level = below
    keep_alive((points, rows, work))
    return out
