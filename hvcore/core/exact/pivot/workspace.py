"""The ranked points and the scratch memory of one pivot-splitting calculation."""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.exact.pivot.block import Block, block_floats, block_words
from hvcore.core.exact.pivot.columns import column_stride
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, claim, keep_alive, pointer


class Workspace(NamedTuple):
    """Ranked points. Equal values share a rank. With n points, the reference point has rank n throughout."""

    objectives: int
    stride: int
    ranks: Pointer[int]  # [k * stride + point]
    values: Pointer[float]  # [k * stride + rank]
    scratch: Pointer[int]  # four items and a column for each objective, and one column more
    block: Block


@subroutine
def _rank(points: Floats, ref: Floats, objective: int, ranks: Ranks, values: Floats, counters: Pointer[int]) -> None:
    """Fill one objective's part of both tables."""
    size, objectives = points.shape
    start = objective * column_stride(size + 1)
    floats = np.empty(SORT_SCRATCH * size)
    ints = np.empty((SORT_SCRATCH + 1) * size, np.int64)
    order = pointer(ints)
    keys = pointer(floats)
    sort_indices(advance(pointer(points), objective), objectives, size, order, keys, advance(order, size))
    rank = 0
    for i in range(size):
        if keys[i] != keys[rank]:
            rank = i
        pointer(ranks)[start + order[i]] = rank
        pointer(values)[start + i] = keys[i]
    values[start + size] = ref[objective]
    spend(counters, 32 * size)
    keep_alive((points, floats, ints, ranks))


@kernel
def empty_tables(size: int, objectives: int) -> tuple[Ranks, Floats]:
    """Room for the ranks and the values of a workspace."""
    length = objectives * column_stride(size + 1)
    return np.empty(length, np.int32), np.empty(length)


@kernel
def rank_unclaimed(points: Floats, ref: Floats, claimed: Ints, ranks: Ranks, values: Floats, counters: Ints) -> None:
    """Fill the tables for the objectives that no other thread has `claimed`."""
    for k in range(len(ref)):
        if claim(advance(pointer(claimed), k), np.int64(counters.ctypes.data)):
            _rank(points, ref, k, ranks, values, pointer(counters))


@subroutine
def workspace_on(
    ranks: Ranks, values: Floats, objectives: int, counters: Pointer[int]
) -> tuple[Workspace, tuple[Ranks, Floats]]:
    """A workspace on tables that are filled, and that threads may share. Also returns its own arrays to keep alive."""
    stride = len(ranks) // objectives
    ints = np.empty(block_words(objectives) + 4 * objectives + (objectives + 1) * stride, np.int32)
    floats = np.empty(block_floats(objectives))
    block = Block(objectives, pointer(floats), pointer(ints.view(np.uint32)), counters)
    scratch = advance(pointer(ints), block_words(objectives))
    return Workspace(objectives, stride, pointer(ranks), pointer(values), scratch, block), (ints, floats)


@subroutine
def make_workspace(points: Floats, ref: Floats, counters: Pointer[int]) -> tuple[Workspace, object]:
    """Rank `points`, which all lie strictly below `ref`. Also returns the arrays to keep alive."""
    size, objectives = points.shape
    ranks, values = empty_tables(size, objectives)
    for k in range(objectives):
        _rank(points, ref, k, ranks, values, counters)
    space, memory = workspace_on(ranks, values, objectives, counters)
    return space, (memory, ranks, values)
