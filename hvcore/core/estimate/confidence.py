"""Lower bounds on the chance that estimates decide rightly: Appendix B of the HypE paper.

Each is 1 less the chances that a true value lies on the wrong side of a threshold, by the normal
approximation. The paper prints (22), (23), (37) and (45) with their inequalities reversed.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel

#: In place of a number of worst points to find: the whole order.
RANKING = 0

#: The columns of a table of estimates.
VALUE = 0
ERROR = 1


@inlined
def _chance_beyond(gap: float, error: float) -> float:
    """The chance that an estimate is off by more than `gap`, in one given direction."""
    if error != 0.0:
        return 0.5 * math.erfc(gap / (math.sqrt(2.0) * error))
    if gap == 0.0:
        return 0.5
    return 1.0 if gap < 0.0 else 0.0


@kernel
def thresholds(values: Floats, errors: Floats, worst: int, quantile: float) -> Floats:
    """The thresholds B for ascending estimates. For one worst point it is `quantile` standard errors above it."""
    if worst == 1:
        return np.full(1, values[0] + quantile * errors[0])
    first = 1 if worst == RANKING else worst
    stop = len(values) if worst == RANKING else min(worst + 1, len(values))
    found = np.empty(stop - first)
    for i in range(first, stop):
        found[i - first] = (values[i - 1] + values[i]) / 2.0
    return found


@kernel
def confidence_bound(estimates: Floats, worst: int, quantile: float) -> float:
    """C_w (37) if `worst` is 1, C_s (41) if it is more, and C_r (45) for `RANKING`. A row is a value and its error."""
    size = len(estimates)
    if worst >= size:
        return 1.0
    values = np.empty(size)
    errors = np.empty(size)
    for place, row in enumerate(order_by(estimates, VALUE)):
        values[place], errors[place] = estimates[row, VALUE], estimates[row, ERROR]
    levels = thresholds(values, errors, worst, quantile)
    bound = 1.0
    for i in range(size):
        if worst == RANKING:
            if i > 0:
                bound -= _chance_beyond(values[i] - levels[i - 1], errors[i])
            if i < size - 1:
                bound -= _chance_beyond(levels[i] - values[i], errors[i])
        elif worst == 1 and i == 0:
            bound -= _chance_beyond(quantile, 1.0)
        else:
            bound -= _chance_beyond(levels[0] - values[i] if i < worst else values[i] - levels[0], errors[i])
        if bound <= 0.0:
            return 0.0
    return bound
