"""Picking rows of a table in kernels."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import inlined, kernel


@kernel
def rows_of(table: Floats, rows: Ints) -> Floats:
    """`table[rows]`, which numba compiles far more slowly."""
    chosen = np.empty((len(rows), table.shape[1]))
    for i in range(len(rows)):
        for k in range(table.shape[1]):
            chosen[i, k] = table[rows[i], k]
    return chosen


@kernel
def rows_inside(table: Floats, ref: Floats) -> Ints:
    """The rows that strictly dominate `ref`."""
    rows = np.empty(len(table), np.int64)
    count = 0
    for i in range(len(table)):
        inside = True
        for k in range(len(ref)):
            inside &= table[i, k] < ref[k]
        rows[count] = i
        count += inside  # branch-free
    return rows[:count]


@inlined
def copy_row(source: Floats, row: int, target: Floats, place: int) -> None:
    """`target[place] = source[row]`."""
    for k in range(source.shape[1]):
        target[place, k] = source[row, k]
