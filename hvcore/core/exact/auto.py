"""The choice of the fastest kernel for an exact hypervolume."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.exact.corners import corner_volume
from hvcore.core.exact.pivot.volume import PARTS, sum_parts
from hvcore.core.exact.pivot.workspace import empty_tables, rank_unclaimed
from hvcore.core.exact.sweep import sweep_hypervolume
from hvcore.core.primitives.sums import exact_sum
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import portable
from hvcore.core.runtime.meter import Meter, report
from hvcore.core.runtime.progress import offer_share
from hvcore.core.runtime.threads import Team, share_out, team_of

# The most points for the corners, in four objectives and in five. They take about 50 ms, and beyond that pivot
# splitting catches up and has threads.
CORNER_POINTS = (32_000, 12_000)
# Smaller regions would be slower, and larger ones too few to share among threads.
_SWEPT_REGION = 4096
# Fewer points are sorted in less time than threads take to start.
_SHARED_SORT = 10_000

_rank = deferred(rank_unclaimed)
_sum_parts = deferred(sum_parts)


def _pivot_volume(points: Floats, ref: Floats, swept: int | None, counters: Ints, team: Team | None) -> float:
    """The hypervolume by pivot splitting, with a sweep for each region of at most `swept` points."""
    size, objectives = points.shape
    ranks, values = empty_tables(size, objectives)
    sorters = team if size >= _SHARED_SORT else None
    share_out(_rank, (points, ref, np.zeros(objectives, np.int64), ranks, values), counters, sorters)
    sums = np.zeros(PARTS)
    done = np.zeros(1)
    if team is not None:
        offer_share(done.item)
    share_out(_sum_parts, (ranks, values, points.shape, swept, np.zeros(PARTS, np.int64), sums, done), counters, team)
    return exact_sum(sums)


_by_sweep = deferred(sweep_hypervolume, returns=0.0)
_by_corners = deferred(corner_volume, returns=(0.0, 0))
_by_pivots = deferred(_pivot_volume, returns=0.0)


@portable
def auto_volume(points: Floats, ref: Floats, counters: Ints, team: Team | None) -> float:
    """The hypervolume by a sweep up to five objectives, and by pivot splitting for what no sweep can take."""
    size, objectives = points.shape
    if objectives <= 3:
        return _by_sweep(points, ref, counters)
    if objectives > 5:
        return _by_pivots(points, ref, None, counters, team)
    if size <= CORNER_POINTS[objectives - 4]:
        volume, effort = _by_corners(points, ref)
        report(counters, size, effort)
        if not volume < 0.0:
            return volume
    return _by_pivots(points, ref, _SWEPT_REGION, counters, team)


def auto(points: Floats, ref: Floats, meter: Meter, *, threads: Count = 1) -> float:
    """The hypervolume by the fastest kernel, as an algorithm of the name table. Work: points or regions."""
    return auto_volume(points, ref, meter.counters, team_of(threads, meter))
