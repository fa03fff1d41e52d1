"""Exclusive contributions, and the least contributor."""

import math
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_status, checked_box
from hvcore.api.calculation import Calculation, Driver, Measurement, Method, chosen_method, measure
from hvcore.base.arrays import Floats, Ints
from hvcore.base.inputs import Corner, Directions, plain_box
from hvcore.core.contribution.auto import auto_contributions, auto_least
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS, LEAST_CONTRIBUTOR_ALGORITHMS
from hvcore.core.primitives.box import FINE, FOR_DETAIL, TOO_LARGE, enter_box, restore_volumes
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import INTERRUPTIBLE, Meter, new_counters


def _contributions_by(method: Method) -> Driver:
    def drive(points: Floats, ref: Floats, signs: Floats, zeros: Floats, callback: int) -> int:
        box = enter_box(points, ref, signs, FOR_DETAIL)
        if not len(box.points):
            return box.status
        return restore_volumes(method(box.points, box.ref, new_counters(callback), None), box.exponent, box.rows, zeros)

    return drive


@kernel
def _first_missing(rows: Ints) -> int:
    """The least number that is not among the ascending `rows`."""
    row = 0
    while row < len(rows) and rows[row] == row:
        row += 1
    return row


def _least_by(method: Method) -> Driver:
    def drive(points: Floats, ref: Floats, signs: Floats, callback: int) -> tuple[int, int]:
        box = enter_box(points, ref, signs, FOR_DETAIL)
        # Rows keep their own number up to the first point outside the box, which contributes 0.
        first_outside = _first_missing(box.rows)
        if first_outside == 0:
            return 0, box.status
        best, least = method(box.points, box.ref, new_counters(callback), None)
        if first_outside < box.given and (least != 0.0 or best >= first_outside):
            return first_outside, FINE
        return int(best), FINE if math.isfinite(least) else TOO_LARGE

    return drive


CONTRIBUTIONS = Calculation(CONTRIBUTION_ALGORITHMS, _contributions_by, auto_contributions)
LEAST = Calculation(LEAST_CONTRIBUTOR_ALGORITHMS, _least_by, auto_least)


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
    drive = CONTRIBUTIONS.driver(algorithm, threads, time_limit, options)
    table, corner, signs = plain_box(points, ref, maximise)
    result = np.zeros(len(table))
    status = drive(table, corner, signs, result, INTERRUPTIBLE)
    if status:
        check_status(status, points, ref, maximise)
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
    drive = LEAST.driver(algorithm, 1, time_limit, options)
    table, corner, signs = plain_box(points, ref, maximise)
    if not len(table):
        raise ValueError("points is empty, so there is no least contributor")
    best: int
    best, status = drive(table, corner, signs, INTERRUPTIBLE)
    if status:
        check_status(status, points, ref, maximise)
    return best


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
    box = checked_box(points, ref, maximise, FOR_DETAIL)

    def least_contribution(points: Floats, ref: Floats, meter: Meter) -> Any:
        _, least = method(points, ref, meter, **options)
        return least

    return measure(least_contribution, box, time_limit)
