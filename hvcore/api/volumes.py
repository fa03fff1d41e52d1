"""The exact hypervolume."""

from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import (
    check_positive_volume,
    check_range,
    check_status,
    checked_box,
    checked_region,
)
from hvcore.api.calculation import Calculation, Driver, Measurement, Method, chosen_method, measure
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions, plain_box
from hvcore.core.exact.auto import auto_volume
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.exact.reference_set import split_by_references
from hvcore.core.primitives.box import FOR_WHOLE, TOO_SMALL, enter_box, restore_volume
from hvcore.core.runtime.meter import INTERRUPTIBLE, new_counters


def _volume_by(method: Method) -> Driver:
    def drive(points: Floats, ref: Floats, signs: Floats, callback: int) -> tuple[float, int]:
        box = enter_box(points, ref, signs, FOR_WHOLE)
        if not len(box.points):
            return 0.0, box.status
        return restore_volume(method(box.points, box.ref, new_counters(callback), None), box.exponent)

    return drive


VOLUME = Calculation(HYPERVOLUME_ALGORITHMS, _volume_by, auto_volume)


def _volume_below_set(points: ArrayLike, ref: Corner, maximise: Directions, drive: Driver) -> float:
    bounding, refs = checked_region(points, ref, maximise)
    volumes = []
    for part in split_by_references(bounding.points, refs):
        volume, status = drive(part.points, part.ref, np.ones(len(part.ref)), INTERRUPTIBLE)
        if status != TOO_SMALL:  # only the sum need be large enough
            check_range(status)
        volumes.append(volume)
    total: float = sum(volumes, 0.0)
    if volumes:
        check_positive_volume(total)
    return total


def hypervolume(
    points: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    algorithm: str = "auto",
    threads: int = 1,
    time_limit: float | None = None,
    **options: Any,
) -> float:
    """The volume that `points` dominate and that dominates `ref`.

    `points` has one row per point. `ref` is a vector or a scalar, in the same units and signs, or
    a reference set with one row per point: space then counts if it dominates any of them.
    `maximise` is a bool, or one per objective. Duplicates, dominated points and points that do
    not strictly dominate `ref` add nothing, and if that is all of them there is an `EmptyBoxWarning`.
    Labelled arguments are matched by label. NaN, or an infinite volume, raises `ValueError`.

    `auto` sweeps up to five objectives, in O(n log n) up to three. Above, it splits space around pivots,
    which in the worst case is exponential in the objectives. It gives the same bits for any number
    of `threads`. The papers' algorithms use one thread, and take their variants as `options`.
    After `time_limit` seconds of a thread's processor time, compilation apart, `TimeLimitExceeded` is raised.
    Without one, a paper's algorithm raises `IntractableError` within about a second if it would need months.

    >>> hypervolume([[1, 3], [2, 2], [3, 1]], ref=4)
    6.0
    >>> hypervolume([[6, 9, 4], [9, 7, 5], [1, 12, 3], [4, 2, 9]], 0, maximise=True, algorithm="wfg")
    404.0
    """
    drive = VOLUME.driver(algorithm, threads, time_limit, options)
    table, corner, signs = plain_box(points, ref, maximise, or_set=True)
    if corner.ndim == 2:
        return _volume_below_set(points, ref, maximise, drive)
    volume: float
    volume, status = drive(table, corner, signs, INTERRUPTIBLE)
    if status:
        check_status(status, points, ref, maximise)
    return volume


def measure_hypervolume(
    points: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    algorithm: str = "auto",
    time_limit: float | None = None,
    **options: Any,
) -> Measurement:
    """`hypervolume` on one thread, with its work count and time. A time-out is reported, not raised.

    >>> measure_hypervolume([[1, 3], [2, 2], [3, 1]], 4, algorithm="wfg", variant="basic").work
    5
    """
    if "threads" in options:
        raise TypeError("measure_hypervolume times one thread, and has no option 'threads'")
    method = chosen_method(HYPERVOLUME_ALGORITHMS, algorithm, 1, time_limit, options)
    return measure(partial(method, **options), checked_box(points, ref, maximise, FOR_WHOLE), time_limit)
