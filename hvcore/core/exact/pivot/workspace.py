"""The ranked points and the scratch memory of one pivot-splitting calculation."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ranks
from hvcore.core.exact.pivot.block import Block, block_floats, block_words
from hvcore.core.exact.pivot.columns import column_stride
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer


class Workspace(NamedTuple):
    """Equal values share a rank. With n points, the reference point has rank n throughout."""

    objectives: int
    stride: int
    ranks: Pointer[int]  # [k * stride + point]
    values: Pointer[float]  # [k * stride + rank]
    scratch: Pointer[int]  # four items and a column for each objective, and one column more
    block: Block


@subroutine
def make_workspace(points: Floats, ref: Floats, counters: Pointer[int]) -> tuple[Workspace, tuple[Ranks, Floats]]:
    """Rank `points`, which all lie strictly below `ref`. Also returns the arrays to keep alive."""
    size, objectives = points.shape
    stride = column_stride(size + 1)
    table = objectives * stride
    ints = np.empty(2 * table + stride + 4 * objectives + block_words(objectives), np.int32)
    floats = np.empty(table + block_floats(objectives))
    ranks = pointer(ints)
    values = pointer(floats)
    sets = advance(pointer(ints.view(np.uint32)), table)
    block = Block(objectives, advance(values, table), sets, counters)

    sort_floats = np.empty(SORT_SCRATCH * size)
    sort_ints = np.empty((SORT_SCRATCH + 1) * size, np.int64)
    order = pointer(sort_ints)
    keys = pointer(sort_floats)
    for k in range(objectives):
        sort_indices(advance(pointer(points), k), objectives, size, order, keys, advance(order, size))
        rank = 0
        for i in range(size):
            if keys[i] != keys[rank]:
                rank = i
            ranks[k * stride + order[i]] = rank
            values[k * stride + i] = keys[i]
        values[k * stride + size] = ref[k]
        spend(counters, 32 * size)
    keep_alive((points, sort_floats, sort_ints))
    scratch = advance(ranks, table + block_words(objectives))
    return Workspace(objectives, stride, ranks, values, scratch, block), (ints, floats)
