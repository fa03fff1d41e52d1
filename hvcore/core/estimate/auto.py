"""The estimator with the least error for its cost, found by a pilot run of each.

The pilots' samples are not used again, so the choice brings no bias. Costs are counts of effort
and not times, so a seed gives the same choice on every machine.
"""

import math

from hvcore.base.arrays import Floats, Words
from hvcore.core.estimate.box import box
from hvcore.core.estimate.coverage import coverage
from hvcore.core.estimate.directions import rays
from hvcore.core.runtime.meter import Meter

_PILOT_SHARE = 0.01
_LEAST_PILOT = 200
# A pilot less exact than this has seen too little of a heavy tail to know its own variance.
_TRUSTED_ERROR = 0.1


def auto(points: Floats, refs: Floats, samples: int, stream: Words, meter: Meter) -> tuple[float, float]:
    """The dominated share and its error, by the estimator whose pilot does best.

    The chosen estimator draws `samples` samples. If no pilot can be trusted, it is the one with a bounded error.
    """
    pilot = max(int(samples * _PILOT_SHARE), _LEAST_PILOT)
    chosen = coverage
    least = math.inf
    # The cheaper an estimator's samples, the more its pilot gets.
    for estimator, count in ((coverage, pilot), (box, 4 * pilot), (rays, max(pilot // 10, _LEAST_PILOT))):
        before = meter.effort
        value, error = estimator(points, refs, count, stream, meter)
        cost = (error / value) ** 2 * (meter.effort - before) if value > 0 else math.inf
        if cost < least and (estimator is coverage or error < _TRUSTED_ERROR * value):
            chosen = estimator
            least = cost
    return chosen(points, refs, samples, stream, meter)
