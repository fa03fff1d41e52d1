"""Euclidean distances between points, for kernels."""

import math

import numpy as np

from hvcore.base.arrays import Bools, Floats
from hvcore.core.primitives.sorting import select
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.native import keep_alive, pointer


@kernel
def squared_distances(first: Floats, second: Floats, shifted: bool) -> Floats:
    """[p, q] from row p of `first` to row q of `second`. If `shifted`, only where q is worse than p counts."""
    columns = np.empty((second.shape[1], len(second)))
    floor = 0.0 if shifted else -np.inf
    for q in range(len(second)):
        for k in range(len(columns)):
            columns[k, q] = second[q, k]
    squares = np.zeros((len(first), len(second)))
    for p in range(len(first)):
        for k in range(len(columns)):
            value = first[p, k]
            for q in range(len(second)):
                gap = max(columns[k, q] - value, floor)
                squares[p, q] += gap * gap
    return squares


@kernel
def mutual_distances(points: Floats, shifted: bool) -> Floats:
    """`squared_distances` within a set, with infinity from a point to itself."""
    squares = squared_distances(points, points, shifted)
    for p in range(len(points)):
        squares[p, p] = np.inf
    return squares


@kernel
def neighbour_distances(squares: Floats, number: int) -> Floats:
    """From `mutual_distances`, how far each point's neighbour of that number is, or infinity if it has too few."""
    size = len(squares)
    row = np.empty(size)
    distances = np.empty(size)
    for p in range(size):
        for q in range(size):
            row[q] = squares[p, q]
        distances[p] = math.sqrt(select(pointer(row), size, min(number, size) - 1))
    keep_alive(row)
    return distances


@inlined
def two_nearest(distances: Floats, row: int, alive: Bools) -> tuple[int, int]:
    """The two columns with the least distances in a row. At least two must be alive."""
    first = second = -1
    for q in range(len(alive)):
        if alive[q] and (second < 0 or distances[row, q] < distances[row, second]):
            if first < 0 or distances[row, q] < distances[row, first]:
                second = first
                first = q
            else:
                second = q
    return first, second
