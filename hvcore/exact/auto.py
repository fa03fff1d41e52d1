"""The fastest route to an exact hypervolume."""

import math

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.meter import Meter
from hvcore.base.options import Count
from hvcore.base.threads import run_on_threads
from hvcore.exact.pivot.volume import PARTS, sum_parts
from hvcore.exact.sweep import sweep_hypervolume


def auto(points: Floats, ref: Floats, meter: Meter, *, threads: Count = 1) -> float:
    """A sweep up to three objectives, and pivot splitting above. Work: points swept or regions split."""
    if points.shape[1] <= 3:
        return sweep_hypervolume(points, ref, meter.counters)
    claimed, sums = np.zeros(PARTS, np.int64), np.zeros(PARTS)
    run_on_threads(lambda counters: sum_parts(points, ref, claimed, sums, counters), threads, meter)
    try:
        return math.fsum(sums.tolist())
    except OverflowError:
        return math.inf
