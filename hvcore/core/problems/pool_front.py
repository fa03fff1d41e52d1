"""DTLZ7's front as a sample shows it: the points that no other in a pool dominates.

Some of them lie off the true front, since the pool is too small to dominate them. With many objectives most do.
"""

from functools import lru_cache

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.problems.dtlz import dtlz7
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.meter import Meter

_POOL = 10_000


def _drawn(count: int, objectives: int, stream: Words) -> Floats:
    return dtlz7.at_optimal_distance(unit_cube(count, objectives - 1, stream))


def _non_dominated(points: Floats) -> Floats:
    survivors: Floats = points[rank_many(points, 1, Meter()) == 0]
    return survivors


@lru_cache(maxsize=32)
def _survivors(pool: int, objectives: int, state: bytes) -> Floats:
    return _non_dominated(_drawn(pool, objectives, np.frombuffer(state, np.uint64).copy()))


def discontinuous_pool(size: int, objectives: int, stream: Words) -> Floats:
    """The pool has 10,000 uniform positions, and is doubled while it gives too few points."""
    pool = _POOL
    while len(survivors := _survivors(pool, objectives, stream.tobytes())) < size:
        pool *= 2
    return survivors[:size].copy()


@lru_cache(maxsize=32)
def _thesis_pool(size: int, objectives: int) -> Floats:
    """Points are drawn until `size` of them are left. A batch of as many as are missing cannot overshoot."""
    stream = make_stream(objectives)  # the authors too had one pool for each number of objectives
    pool = np.empty((0, objectives))
    while missing := size - len(pool):
        pool = _non_dominated(np.vstack([pool, _drawn(missing, objectives, stream)]))
    return pool


def discontinuous_thesis(size: int, objectives: int, stream: Words) -> Floats:
    """A random sample of a pool of 10,000 non-dominated points, which is how the thesis's benchmark file was made."""
    pool = _thesis_pool(max(size, _POOL), objectives)
    sample: Floats = pool[shuffled(len(pool), stream)[:size]]
    return sample
