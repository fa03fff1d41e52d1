"""The exact hypervolume."""

from collections.abc import Callable
from functools import partial
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import checked_box, checked_region, checked_volume, in_safe_units
from hvcore.api.calculation import Measurement, calculate, chosen_method, measure
from hvcore.api.shortcuts import short_hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.exact.reference_set import split_by_references
from hvcore.core.primitives.box import Boxed, is_reference_set
from hvcore.core.runtime.meter import Meter


def _volume_below_set(points: Floats, refs: Floats, volume_of: Callable[[Boxed], float]) -> float:
    volumes = []
    for part in split_by_references(points, refs):
        box, units = in_safe_units(part, detailed=False)
        volumes.append(float(units.restored(np.array(volume_of(box)))))
    return checked_volume(sum(volumes)) if volumes else 0.0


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
    method = chosen_method(HYPERVOLUME_ALGORITHMS, algorithm, threads, time_limit, options)
    if algorithm == "auto" and time_limit is None:
        volume = short_hypervolume(points, ref, maximise)
        if volume is not None:
            return volume
    if is_reference_set(ref):
        bounding, refs = checked_region(points, ref, maximise)
        meter = Meter(time_limit)  # one limit for all the parts

        def volume_of(part: Boxed) -> Any:
            if time_limit is None:
                return calculate(algorithm, method, part, None, options)
            return method(part.points, part.ref, meter, **options)

        return _volume_below_set(bounding.points, refs, volume_of)
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=False)
    if not len(box.points):
        return 0.0
    return units.volume(calculate(algorithm, method, box, time_limit, options))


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
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=False)
    return measure(partial(method, **options), box, units, time_limit)
