"""The thesis's random front: uniform points in [0.1, 10], each kept if incomparable with all before.

With few objectives the room left shrinks so fast that nearly every draw is refused. So points
are drawn from a set of boxes that covers the room, and a refusal cuts from its box the part
that the refusing point rules out. Each kept point is still uniform on the room that was left.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.core.primitives.random import uniform
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import Meter, spend
from hvcore.core.runtime.native import pointer

_LEAST = 0.1
_MOST = 10.0
# Above this, enough draws succeed that more boxes would only cost memory.
_CUTTING_OBJECTIVES = 4
# A box's two corners.
_LOW, _HIGH = range(2)


@inlined
def _all_within(points: Floats, low: int, high: int) -> bool:
    within = True
    for k in range(points.shape[1]):
        within &= points[low, k] <= points[high, k]
    return within


@subroutine
def _find_comparable(tree: Floats, children: Ints, size: int, new: int, pending: Ints) -> int:
    """A kept point that dominates row `new` or is dominated by it, or -1.

    The kept points form a k-d tree. Rows i, size + i and 2 size + i of `tree` are point i and
    the least and greatest values in its subtree.
    """
    top = 1 if new > 0 else 0
    pending[0] = 0
    while top:
        top -= 1
        node = pending[top]
        if _all_within(tree, size + node, new) or _all_within(tree, new, 2 * size + node):
            if _all_within(tree, node, new) or _all_within(tree, new, node):
                return node
            for side in range(2):
                pending[top] = children[node, side]
                top += pending[top] > 0  # without a branch, which would be hard to predict
    return -1


@subroutine
def _keep(tree: Floats, children: Ints, size: int, new: int) -> None:
    objectives = tree.shape[1]
    node = 0
    axis = 0
    for k in range(objectives):
        tree[size + new, k] = tree[2 * size + new, k] = tree[new, k]
    while node != new:
        for k in range(objectives):
            tree[size + node, k] = min(tree[size + node, k], tree[new, k])
            tree[2 * size + node, k] = max(tree[2 * size + node, k], tree[new, k])
        side = int(tree[new, axis] > tree[node, axis])
        if children[node, side] == 0:
            children[node, side] = new
        node = children[node, side]
        axis = (axis + 1) % objectives


@subroutine
def _weigh(boxes: Floats, weights: Floats, box: int) -> None:
    """Enter a box's volume in the tree of sums, whose leaves are the second half of `weights`."""
    at = len(boxes) + box
    weights[at] = 1.0
    for k in range(boxes.shape[2]):
        weights[at] *= boxes[box, _HIGH, k] - boxes[box, _LOW, k]
    while at > 1:
        at //= 2
        weights[at] = weights[2 * at] + weights[2 * at + 1]


@inlined
def _draw_box(weights: Floats, stream: Words) -> int:
    at = 1
    left = uniform(stream) * weights[1]
    while at < len(weights) // 2:
        at *= 2
        if left >= weights[at] and weights[at + 1] > 0.0:
            left -= weights[at]
            at += 1
    return at - len(weights) // 2


@subroutine
def _cut(boxes: Floats, weights: Floats, used: int, box: int, corner: Floats, side: int) -> int:
    """Replace a box by its parts below `corner` in some objective, or above it if `side` is `_HIGH`."""
    for k in range(len(corner)):
        if boxes[box, _LOW, k] < corner[k] < boxes[box, _HIGH, k]:
            for j in range(len(corner)):
                boxes[used, _LOW, j] = boxes[box, _LOW, j]
                boxes[used, _HIGH, j] = boxes[box, _HIGH, j]
            boxes[used, 1 - side, k] = boxes[box, side, k] = corner[k]
            _weigh(boxes, weights, used)
            used += 1
    for k in range(len(corner)):  # its slot goes to the last part, if there is one
        boxes[box, _LOW, k] = boxes[used - 1, _LOW, k]
        boxes[box, _HIGH, k] = boxes[used - 1, _HIGH, k]
    _weigh(boxes, weights, box)
    boxes[used - 1, _HIGH, 0] = boxes[used - 1, _LOW, 0]
    _weigh(boxes, weights, used - 1)
    return used - 1


@subroutine
def _doubled(boxes: Floats) -> tuple[Floats, Floats]:
    larger = np.zeros((2 * len(boxes), 2, boxes.shape[2]))
    weights = np.zeros(4 * len(boxes))
    for box in range(len(boxes)):
        for k in range(boxes.shape[2]):
            larger[box, _LOW, k] = boxes[box, _LOW, k]
            larger[box, _HIGH, k] = boxes[box, _HIGH, k]
        _weigh(larger, weights, box)
    return larger, weights


@kernel
def _grow(tree: Floats, whole: Floats, stream: Words, counters: Ints) -> None:
    size = len(tree) // 3
    objectives = tree.shape[1]
    children = np.zeros((size, 2), np.int64)
    pending = np.empty(size + 2, np.int64)
    boxes, weights = _doubled(whole)
    used = 1
    kept = 0
    while kept < size:
        box = _draw_box(weights, stream)
        for k in range(objectives):
            tree[kept, k] = boxes[box, _LOW, k] + uniform(stream) * (boxes[box, _HIGH, k] - boxes[box, _LOW, k])
        rival = _find_comparable(tree, children, size, kept, pending)
        spend(pointer(counters), 512 + kept // 8)
        if rival < 0:
            _keep(tree, children, size, kept)
            kept += 1
        elif objectives <= _CUTTING_OBJECTIVES:
            while used + objectives > len(boxes):
                boxes, weights = _doubled(boxes)
            side = _LOW if _all_within(tree, rival, kept) else _HIGH
            used = _cut(boxes, weights, used, box, tree[rival], side)


def random_front(size: int, objectives: int, stream: Words) -> Floats:
    """Mutually non-dominated points with values in [0.1, 10]."""
    tree = np.empty((3 * size, objectives))
    meter = Meter()
    _grow(tree, np.array([[[_LEAST] * objectives, [_MOST] * objectives]]), stream, meter.counters)
    return tree[:size].copy()
