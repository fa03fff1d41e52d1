"""The free space in up to three objectives as disjoint boxes, and what candidates would cover of them."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.nearby.tree import WIDTH, list_below, tree_of, vector_of
from hvcore.core.nearby.uncovered import (
    BACK,
    BOX,
    FRONT,
    LEFT,
    RIGHT,
    TOP,
    make_sweep,
    ref_in_three,
    side_between,
    uncovered,
    value_in_three,
)
from hvcore.core.primitives.spatial import spatial_order
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import advance, keep_alive, pointer
from hvcore.core.runtime.simd import lane, load, minimum, splat


@inlined
def _lowest(candidates: Floats, objective: int) -> float:
    lowest = np.inf
    for row in range(len(candidates)):
        lowest = min(lowest, value_in_three(candidates, row, objective))
    return lowest


@subroutine
def _free_boxes(points: Floats, candidates: Floats, ref: Floats) -> tuple[Floats, Floats]:
    """The boxes that candidates can reach, as their upper ends and their lower ones in the plane, all negated."""
    sweep, memory = make_sweep(len(points))
    for row in range(len(points)):
        sweep.x[row] = value_in_three(points, row, 0)
        sweep.y[row] = value_in_three(points, row, 1)
        sweep.z[row] = value_in_three(points, row, 2)
    corner = (_lowest(candidates, 0), _lowest(candidates, 1), _lowest(candidates, 2))
    _, count = uncovered(sweep, len(points), corner, ref_in_three(ref))
    uppers = np.empty((count, 3))
    lowers = np.empty((count, 2))
    for i in range(count):
        box = advance(sweep.boxes, i * BOX)
        uppers[i, 0], uppers[i, 1], uppers[i, 2] = -box[RIGHT], -box[BACK], -box[TOP]
        lowers[i, 0], lowers[i, 1] = -box[LEFT], -box[FRONT]
    keep_alive(memory)
    return uppers, lowers


@kernel
def gains_in_three(points: Floats, candidates: Floats, ref: Floats, counters: Ints) -> Floats:
    """Each candidate's gain in up to three objectives.

    Negated, the boxes that a candidate reaches are those below it, which a tree can list.
    """
    uppers, lowers = _free_boxes(points, candidates, ref)
    order = spatial_order(uppers)
    tree, memory = tree_of(uppers, order)
    starts = np.zeros((2, tree.stride))
    for slot, row in enumerate(order):
        node = WIDTH * tree.first_leaf + slot
        starts[0, node], starts[1, node] = lowers[row, 0], lowers[row, 1]
    result = np.empty(len(candidates))
    for row in range(len(candidates)):
        x = -value_in_three(candidates, row, 0)
        y = -value_in_three(candidates, row, 1)
        z = -value_in_three(candidates, row, 2)
        first, last = list_below(tree, (x, y, z))
        sums = splat(0.0, WIDTH)
        for i in range(first, last):
            leaf = tree.found[i]
            left = minimum(load(pointer(starts), WIDTH * leaf, WIDTH), splat(x, WIDTH))
            front = minimum(load(pointer(starts), tree.stride + WIDTH * leaf, WIDTH), splat(y, WIDTH))
            width = side_between(vector_of(tree, 0, leaf), left)
            depth = side_between(vector_of(tree, 1, leaf), front)
            sums += width * depth * side_between(vector_of(tree, 2, leaf), splat(z, WIDTH))
        total = 0.0
        for i in range(WIDTH):
            total += lane(sums, i)
        result[row] = total
        spend(pointer(counters), 16 * last + 32)
    keep_alive((memory, starts))
    return result
