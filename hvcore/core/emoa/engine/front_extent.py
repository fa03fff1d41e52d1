"""The extent of the front, as estimated from all that a run has seen.

The members' own range is a poor estimate. Each extreme that they lose shrinks it, which loses the next. And in many
objectives a point far from the front is hardly ever dominated, so one such outlier can inflate it a thousandfold.

Here an objective's worst value is that of a *witness*: the point with the greatest value that no other beats. A
witness is kept after it has left the population, so drift cannot lower the estimate, and only a better point can.
To beat a point in an objective is to be lower there and all but as good in the others, as in the alpha-dominance
of Ikeda, Kita and Kobayashi. So an outlier, which pays much for next to no gain, is no witness.
"""

from typing import TypeAlias

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.rows import copy_row
from hvcore.core.primitives.sorting import select
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel, subroutine
from hvcore.core.runtime.native import keep_alive, pointer

# A tolerance also cuts the flat ends off a true front. So it grows only as outliers become a danger, from 0 in the
# plane.
_TOLERANCE_FOR_EACH_OBJECTIVE = 0.005
_MOST_TOLERANCE = 0.04
# The members' range leaves out the worst of every so many.
_MEMBERS_FOR_EACH_LEFT_OUT = 10


#: The estimate and the points behind it, with a column for each objective. It is one array, as a step of the
#: steady-state loop would feel the cost of passing several.
FrontExtent: TypeAlias = Floats

# Its rows. The slack is the tolerance in each objective's units. Three blocks of kept points follow, each with a row
# for each objective: the witnesses, and the corners of an inverted and of a plain front. The corners are the points
# most likely to beat an outlier, and a near reference point lets no member stay there.
IDEAL, NADIR, _SLACK, _KEPT = range(4)


def unknown_extent(objectives: int) -> FrontExtent:
    """The estimate before any point is seen."""
    front = np.zeros((_KEPT + 3 * objectives, objectives))
    front[IDEAL] = np.inf
    front[NADIR] = -np.inf
    return front


@inlined
def _tolerance(objectives: int) -> float:
    return min(_TOLERANCE_FOR_EACH_OBJECTIVE * (objectives - 2), _MOST_TOLERANCE)


@inlined
def _beats(front: FrontExtent, points: Floats, first: int, others: Floats, second: int, k: int) -> bool:
    """Whether a row of `points` beats one of `others` in objective k.

    The gain is a share of the loser's own value, so an estimate that is too narrow in k rules out no point.
    """
    if not points[first, k] < others[second, k]:
        return False
    gain = (others[second, k] - points[first, k]) / (others[second, k] - front[IDEAL, k])
    for j in range(front.shape[1]):  # noqa: SIM110
        if points[first, j] - others[second, j] > gain * front[_SLACK, j]:
            return False
    return True


@borrowing_kernel
def is_news(front: FrontExtent, f: Floats, row: int) -> bool:
    """Whether a row lies outside the estimate or beats a witness. Otherwise it needs no `survey`."""
    for k in range(f.shape[1]):
        if not front[IDEAL, k] <= f[row, k] <= front[NADIR, k] or _beats(front, f, row, front, _KEPT + k, k):
            return True
    return False


@subroutine
def _set_slack(front: FrontExtent, members: Floats) -> None:
    """Take the narrower of two ranges: the last estimate lags behind convergence, and the members hold outliers."""
    values = np.empty(len(members))
    place = len(members) - 1 - len(members) // _MEMBERS_FOR_EACH_LEFT_OUT
    for k in range(members.shape[1]):
        for i in range(len(members)):
            values[i] = members[i, k]
        high = select(pointer(values), len(values), place)
        if front[NADIR, k] > front[IDEAL, k]:
            high = min(high, front[NADIR, k])
        front[_SLACK, k] = _tolerance(members.shape[1]) * (high - front[IDEAL, k])
    keep_alive(values)


@borrowing_kernel
def _witness(front: FrontExtent, pool: Floats, k: int) -> int:
    """The row with the greatest value in objective k that no other beats there."""
    witness = 0
    high = -np.inf
    for row in range(len(pool)):
        if pool[row, k] > high:
            other = 0
            while other < len(pool) and not _beats(front, pool, other, pool, row, k):
                other += 1
            if other == len(pool):
                witness = row
                high = pool[row, k]
    return witness


@subroutine
def _keep_corners(front: FrontExtent, pool: Floats) -> None:
    """For each objective, keep the point that is best in it alone, and the one that is best in all the others."""
    objectives = pool.shape[1]
    tolerance = _tolerance(objectives)
    scaled = np.zeros((objectives, len(pool)))
    sums = np.zeros(len(pool))
    for k in range(objectives):
        if front[NADIR, k] > front[IDEAL, k]:
            for i in range(len(pool)):
                scaled[k, i] = (pool[i, k] - front[IDEAL, k]) / (front[NADIR, k] - front[IDEAL, k])
                sums[i] += scaled[k, i]
    scores = np.empty((2, len(pool)))
    for k in range(objectives):
        for i in range(len(pool)):
            scores[0, i] = scaled[k, i] + tolerance * sums[i] / objectives
            scores[1, i] = sums[i] - (1.0 - tolerance) * scaled[k, i]
        for kind in range(2):
            copy_row(pool, scores[kind].argmin(), front, _KEPT + (1 + kind) * objectives + k)


@kernel
def _survey(front: FrontExtent, f: Floats, size: int) -> None:
    """Bring the estimate up to date with the rows of `f`, whose first `size` are the members."""
    tolerant = _tolerance(f.shape[1]) > 0.0  # otherwise to beat is to dominate, and the witnesses are the corners
    kept = 0 if front[IDEAL, 0] == np.inf else (3 if tolerant else 1) * f.shape[1]
    pool = np.empty((kept + len(f), f.shape[1]))
    for row in range(kept):
        copy_row(front, _KEPT + row, pool, row)
    for row in range(len(f)):
        copy_row(f, row, pool, kept + row)
        for k in range(f.shape[1]):
            front[IDEAL, k] = min(front[IDEAL, k], f[row, k])
    if tolerant:
        _set_slack(front, f[:size])
    for k in range(f.shape[1]):
        copy_row(pool, _witness(front, pool, k), front, _KEPT + k)
        front[NADIR, k] = front[_KEPT + k, k]
    if tolerant:
        _keep_corners(front, pool)


#: Brings an estimate up to date with some rows. Only the robust preset compiles it.
survey = deferred(_survey)
