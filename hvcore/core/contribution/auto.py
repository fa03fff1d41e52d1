"""The choice of the fastest kernel for contributions, and for the least of them."""

from functools import partial

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.contribution.best_first import pivot_least
from hvcore.core.contribution.best_first_rough import rough_least
from hvcore.core.contribution.corners import corner_contributions
from hvcore.core.contribution.pivot import fill_contributions
from hvcore.core.contribution.sweep import sweep_contributions
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import kernel, portable
from hvcore.core.runtime.meter import Meter
from hvcore.core.runtime.progress import offer_share
from hvcore.core.runtime.threads import Team, share_out, team_of

_MOST_SWEPT_OBJECTIVES = 4
# Rough bounds pay from this many objectives. They drop no dominated box, and on easy fronts that tells in large sets.
ROUGH_OBJECTIVES = 7
MOST_ROUGH_POINTS = 3000

_by_strips = deferred(sweep_contributions, returns=np.empty(0))
_by_corners = deferred(corner_contributions, returns=np.empty(0))
_fill_by_pivots = deferred(fill_contributions)
_least_by_pivots = deferred(pivot_least, returns=(0, 0.0))
_least_by_rough_bounds = deferred(rough_least, returns=(0, 0.0))


def _share_claimed(claimed: Ints) -> float:
    return np.count_nonzero(claimed) / len(claimed)


@portable
def auto_contributions(points: Floats, ref: Floats, counters: Ints, team: Team | None) -> Floats:
    """Each point's contribution, by a sweep up to four objectives and by pivot splitting above."""
    if len(ref) <= 3:
        return _by_strips(points, ref, counters)
    if len(ref) <= _MOST_SWEPT_OBJECTIVES:
        return _by_corners(points, ref, counters)
    claimed = np.zeros(len(points), np.int64)
    result = np.empty(len(points))
    if team is not None:
        offer_share(partial(_share_claimed, claimed))
    share_out(_fill_by_pivots, (points, ref, claimed, result), counters, team)
    return result


@kernel
def _first_least(volumes: Floats) -> tuple[int, float]:
    least = np.inf
    for volume in volumes:
        least = min(least, volume)
    for row in range(len(volumes)):
        if volumes[row] <= least * (1.0 + TIE):
            return row, volumes[row]
    return 0, least


@portable
def auto_least(points: Floats, ref: Floats, counters: Ints, team: Team | None) -> tuple[int, float]:
    """The first point that ties with the least contribution, and its contribution."""
    if len(ref) <= _MOST_SWEPT_OBJECTIVES:
        return _first_least(auto_contributions(points, ref, counters, team))
    if len(ref) >= ROUGH_OBJECTIVES and len(points) <= MOST_ROUGH_POINTS:
        return _least_by_rough_bounds(points, ref, counters)
    return _least_by_pivots(points, ref, counters)


def contributions(points: Floats, ref: Floats, meter: Meter, *, threads: Count = 1) -> Floats:
    """Each point's contribution by the fastest kernel, as an algorithm of the name table."""
    return auto_contributions(points, ref, meter.counters, team_of(threads, meter))


def least_contributor(points: Floats, ref: Floats, meter: Meter) -> tuple[int, float]:
    """The least contributor and its contribution by the fastest kernel, as an algorithm of the name table."""
    return auto_least(points, ref, meter.counters, None)
