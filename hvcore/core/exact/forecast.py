"""Refusing a calculation that could not end in any reasonable time.

Worst-case bounds are no guide, as real fronts stay far below them. So a calculation that is still
running after a second or so is tried on samples of its points, and their growth is extrapolated.
"""

import math
from collections.abc import Callable
from contextlib import suppress

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.runtime.meter import EFFORT_PER_SECOND, IntractableError, Meter, TimeLimitExceeded

# A forecast can be out by a factor of 100, so only the truly hopeless are refused.
_MOST_DAYS = 30
_SAMPLE_EFFORT = 3e7
_SAMPLE_SECONDS = 0.5
_GROWTH = 1.2
_SPAN = 3  # the power law goes through the last sample and the one this many before it


def forecast_effort(run: Callable[[Floats, Meter], object], points: Floats) -> float:
    """The effort that `run` would spend on all `points`, by a power law through the largest quick samples."""
    shuffled = points[np.argsort(np.arange(len(points)) * (math.sqrt(5) - 1) / 2 % 1)]
    measured = [(1, 1)]
    size = 2
    with suppress(TimeLimitExceeded):
        while size < len(points) and measured[-1][1] < _SAMPLE_EFFORT:
            meter = Meter(_SAMPLE_SECONDS)
            run(shuffled[:size], meter)
            measured.append((size, max(meter.effort, 1)))
            size = math.ceil(size * _GROWTH)
    small, small_effort = measured[max(len(measured) - 1 - _SPAN, 0)]
    large, large_effort = measured[-1]
    exponent = math.log(large_effort / small_effort) / math.log(large / small) if large > small else 0.0
    return math.exp(min(math.log(large_effort) + exponent * math.log(len(points) / large), 700))


def refuse_if_hopeless(name: str, run: Callable[[Floats, Meter], object], points: Floats) -> None:
    """Raise `IntractableError` if the forecast is more than a month."""
    days = forecast_effort(run, points) / EFFORT_PER_SECOND / 86400
    if days > _MOST_DAYS:
        size, objectives = points.shape
        raise IntractableError(
            f"{name} would need some {days:.0e} days for {size} points in {objectives} objectives, going by samples "
            "of them. Use algorithm='auto' or fewer points, or give a time_limit to try anyway."
        )
