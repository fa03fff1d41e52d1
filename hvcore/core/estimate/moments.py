"""A running mean and its standard error, by Welford's update."""

import math

from hvcore.core.runtime.jit import inlined


@inlined
def add_term(mean: float, spread: float, count: int, term: float) -> tuple[float, float]:
    """The mean and the sum of squared deviations once `term` has become number `count`."""
    step = term - mean
    mean += step / count
    return mean, spread + step * (term - mean)


@inlined
def standard_error(spread: float, count: int) -> float:
    """The standard error of the mean of at least two terms."""
    return math.sqrt(spread / (count - 1) / count)
