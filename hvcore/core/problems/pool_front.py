"""DTLZ7's front as a sample shows it: the points that no other in a pool dominates.

Some of them lie off the true front, since the pool is too small to dominate them. With many objectives most do.
"""

from functools import lru_cache

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.problems.dtlz import dtlz7
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.meter import Meter

_POOL = 10_000


@lru_cache(maxsize=32)
def _survivors(pool: int, objectives: int, state: bytes) -> Floats:
    positions = unit_cube(pool, objectives - 1, np.frombuffer(state, np.uint64).copy())
    points = dtlz7.at_optimal_distance(positions)
    meter = Meter()
    survivors: Floats = points[rank_many(points, 1, meter) == 0]
    return survivors


def discontinuous_pool(size: int, objectives: int, stream: Words) -> Floats:
    """The pool has 10,000 uniform positions, and is doubled while it gives too few points."""
    pool = _POOL
    while len(survivors := _survivors(pool, objectives, stream.tobytes())) < size:
        pool *= 2
    return survivors[:size].copy()
