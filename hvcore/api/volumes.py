"""Hypervolumes, contributions and the least contributor."""

import math
from collections.abc import Callable
from functools import partial
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import TOO_LARGE, Units, checked_box, checked_region, checked_volume, in_safe_units
from hvcore.api.shortcuts import short_contributions, short_hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Directions
from hvcore.base.names import NameTable
from hvcore.base.options import Count, Positive, check_options, check_value, options_of
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS, LEAST_CONTRIBUTOR_ALGORITHMS
from hvcore.core.exact.forecast import refuse_if_hopeless
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.exact.reference_set import split_by_references
from hvcore.core.primitives.box import Boxed, is_reference_set
from hvcore.core.runtime.clock import running_seconds
from hvcore.core.runtime.meter import Meter, TimeLimitExceeded


class Measurement(NamedTuple):
    """One timed calculation. `work` and `effort` depend on the input alone, unless it timed out."""

    value: float  #: NaN if it timed out
    work: int  #: the steps that the algorithm's paper counts
    effort: int  #: a rough count of elementary operations, comparable between algorithms
    seconds: float  #: processor time of the calling thread, without input checks or compilation
    timed_out: bool


def _choose(
    table: NameTable, algorithm: str, threads: int, time_limit: float | None, options: dict[str, Any]
) -> Callable[..., Any]:
    """The named method, after checking its `options` and adding `threads` to them if it has any use for that."""
    method = table[algorithm]
    if options:
        check_options(algorithm, options_of(method), options)
    if time_limit is not None:
        check_value("time_limit", time_limit, Positive)
    if type(threads) is not int or threads != 1:
        check_value("threads", threads, Count)
        if "threads" in options_of(method):
            options["threads"] = threads
    return method


def _calculate(
    name: str, method: Callable[..., Any], box: Boxed, time_limit: float | None, options: dict[str, Any]
) -> Any:
    """Run a method. A paper's algorithm with no time limit is refused if it proves hopeless."""
    if name == "auto" or time_limit is not None:
        return method(box.points, box.ref, Meter(time_limit), **options)

    def run(points: Floats, meter: Meter) -> Any:
        return method(points, box.ref, meter, **options)

    return run(box.points, Meter(when_long=lambda: refuse_if_hopeless(name, run, box.points)))


def _measure(
    method: Callable[[Floats, Floats, Meter], float], box: Boxed, units: Units, time_limit: float | None
) -> Measurement:
    if not len(box.points):
        return Measurement(0.0, 0, 0, 0.0, False)
    method(box.points[:1], box.ref, Meter())  # compiles or loads the kernel
    meter = Meter(time_limit)
    start = running_seconds()
    try:
        value = method(box.points, box.ref, meter)
    except TimeLimitExceeded:
        return Measurement(math.nan, meter.work, meter.effort, running_seconds() - start, timed_out=True)
    seconds = running_seconds() - start
    return Measurement(units.volume(value), meter.work, meter.effort, seconds, timed_out=False)


def _volume_below_set(points: Floats, refs: Floats, volume_of: Callable[[Boxed], float]) -> float:
    volumes = []
    for part in split_by_references(points, refs):
        box, units = in_safe_units(part, detailed=False)
        volumes.append(float(units.restored(np.array(volume_of(box)))))
    return checked_volume(sum(volumes)) if volumes else 0.0


def hypervolume(
    points: ArrayLike,
    ref: ArrayLike,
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
    method = _choose(HYPERVOLUME_ALGORITHMS, algorithm, threads, time_limit, options)
    if algorithm == "auto" and time_limit is None and (volume := short_hypervolume(points, ref, maximise)) is not None:
        return volume
    if is_reference_set(ref):
        bounding, refs = checked_region(points, ref, maximise)
        meter = Meter(time_limit)  # one limit for all the parts

        def volume_of(part: Boxed) -> Any:
            if time_limit is None:
                return _calculate(algorithm, method, part, None, options)
            return method(part.points, part.ref, meter, **options)

        return _volume_below_set(bounding.points, refs, volume_of)
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=False)
    return units.volume(_calculate(algorithm, method, box, time_limit, options)) if len(box.points) else 0.0


def measure_hypervolume(
    points: ArrayLike,
    ref: ArrayLike,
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
    method = _choose(HYPERVOLUME_ALGORITHMS, algorithm, 1, time_limit, options)
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=False)
    return _measure(partial(method, **options), box, units, time_limit)


def contributions(
    points: ArrayLike,
    ref: ArrayLike,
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
    method = _choose(CONTRIBUTION_ALGORITHMS, algorithm, threads, time_limit, options)
    if algorithm == "auto" and time_limit is None and (found := short_contributions(points, ref, maximise)) is not None:
        return found
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=True)
    result = np.zeros(box.given)
    if len(box.points):
        found = _calculate(algorithm, method, box, time_limit, options)
        units.volume(found.max())  # a double must hold the greatest
        result[box.rows] = units.restored(found)
    return result


def least_contributor(
    points: ArrayLike,
    ref: ArrayLike,
    *,
    maximise: Directions = False,
    algorithm: str = "auto",
    time_limit: float | None = None,
    **options: Any,
) -> int:
    """The index of the least of the `contributions`. Of those within a relative 1e-9 of it, the lowest index.

    Above three objectives `auto` searches best first, and finds only as much of each contribution as it needs.

    >>> least_contributor([[0, 3], [2, 2], [3, 0]], ref=4)
    1
    """
    method = _choose(LEAST_CONTRIBUTOR_ALGORITHMS, algorithm, 1, time_limit, options)
    box, _ = in_safe_units(checked_box(points, ref, maximise), detailed=True)
    if box.given == 0:
        raise ValueError("points is empty, so there is no least contributor")
    # Rows keep their own number up to the first point outside the box, which contributes 0.
    inside = len(box.rows)
    first_outside = inside if inside == box.given else int(np.count_nonzero(box.rows == np.arange(inside)))
    if first_outside == 0:
        return 0
    best, least = _calculate(algorithm, method, box, time_limit, options)
    if first_outside < box.given and (least != 0.0 or best >= first_outside):
        return first_outside
    if not math.isfinite(least):
        raise OverflowError(TOO_LARGE)
    return int(best)


def measure_least_contribution(
    points: ArrayLike,
    ref: ArrayLike,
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
    method = _choose(LEAST_CONTRIBUTOR_ALGORITHMS, algorithm, 1, time_limit, options)
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=True)
    return _measure(lambda *given: method(*given, **options)[1], box, units, time_limit)
