"""Exclusive contributions, and the least contributor."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import TOO_LARGE, checked_box, in_safe_units
from hvcore.api.calculation import Measurement, calculate, chosen_method, measure
from hvcore.api.shortcuts import short_contributions
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS, LEAST_CONTRIBUTOR_ALGORITHMS
from hvcore.core.runtime.meter import Meter


def contributions(
    points: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    algorithm: str = "auto",
    threads: int = 1,
    time_limit: float | None = None,
    **options: Any,
) -> Floats:
    """The hypervolume lost by removing each point alone. The arguments are those of `hypervolume`.

    Duplicates, dominated points and points outside the box get exactly 0, and a dominated point
    reduces the contribution of its only dominator. `auto` adds up the exclusive region directly,
    so small contributions stay accurate under a distant reference point.

    >>> contributions([[1, 3], [2, 2], [2, 2], [3, 0]], ref=4)
    array([1., 0., 0., 2.])
    """
    method = chosen_method(CONTRIBUTION_ALGORITHMS, algorithm, threads, time_limit, options)
    if algorithm == "auto" and time_limit is None:
        short = short_contributions(points, ref, maximise)
        if short is not None:
            return short
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=True)
    result = np.zeros(box.given)
    if len(box.points):
        found = calculate(algorithm, method, box, time_limit, options)
        units.volume(found.max())  # a double must hold the greatest
        result[box.rows] = units.restored(found)
    return result


def least_contributor(
    points: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    algorithm: str = "auto",
    time_limit: float | None = None,
    **options: Any,
) -> int:
    """The index of the least of the `contributions`. Of those within a relative 1e-9 of it, the lowest index.

    Above four objectives `auto` searches best first, and finds only as much of each contribution as it needs.

    >>> least_contributor([[0, 3], [2, 2], [3, 0]], ref=4)
    1
    """
    method = chosen_method(LEAST_CONTRIBUTOR_ALGORITHMS, algorithm, 1, time_limit, options)
    box, _ = in_safe_units(checked_box(points, ref, maximise), detailed=True)
    if box.given == 0:
        raise ValueError("points is empty, so there is no least contributor")
    # Rows keep their own number up to the first point outside the box, which contributes 0.
    inside = len(box.rows)
    first_outside = inside if inside == box.given else int(np.count_nonzero(box.rows == np.arange(inside)))
    if first_outside == 0:
        return 0
    best, least = calculate(algorithm, method, box, time_limit, options)
    if first_outside < box.given and (least != 0.0 or best >= first_outside):
        return first_outside
    if not math.isfinite(least):
        raise OverflowError(TOO_LARGE)
    return int(best)


def measure_least_contribution(
    points: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    algorithm: str = "auto",
    time_limit: float | None = None,
    **options: Any,
) -> Measurement:
    """The search of `least_contributor` among the points inside the box, timed. The value is the contribution.

    >>> measure_least_contribution([[0, 3], [2, 2], [3, 0]], 4, algorithm="ihso").value
    1.0
    """
    method = chosen_method(LEAST_CONTRIBUTOR_ALGORITHMS, algorithm, 1, time_limit, options)
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=True)

    def least_contribution(points: Floats, ref: Floats, meter: Meter) -> Any:
        _, least = method(points, ref, meter, **options)
        return least

    return measure(least_contribution, box, units, time_limit)
