"""Choosing a subset of the points."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import TOO_LARGE, Units, checked_box, in_safe_units
from hvcore.api.plain import is_plain_box
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Ints
from hvcore.base.inputs import Corner, Directions
from hvcore.base.options import Natural, Positive, check_options, check_value, options_of
from hvcore.core.primitives.box import Boxed
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.scales import is_ordinary
from hvcore.core.runtime.meter import Meter, TimeLimitExceeded
from hvcore.core.subset.choice import Choice
from hvcore.core.subset.names import SUBSET_METHODS
from hvcore.core.subset.polish import polished

_WITHOUT_CHANCE = ("auto", "greedy_addition", "greedy_reduction")
_NO_STREAM = np.empty(0, np.uint64)


class Progress(NamedTuple):
    """The hypervolume that a method would have given if stopped after so many of its steps."""

    steps: int  #: evaluations of a local search, or rounds of a reduction
    effort: int
    seconds: float
    hypervolume: float


class Selection(NamedTuple):
    """One timed selection. The counts and the time are as in `Measurement`."""

    kept: Ints  #: empty if it timed out
    hypervolume: float  #: NaN if it timed out
    work: int
    effort: int
    seconds: float
    timed_out: bool
    trace: list[Progress]


def check_subset_options(method: str, options: dict[str, Any]) -> None:
    """Check a method's options, together with `polish`, which all accept."""
    check_options(method, options_of(SUBSET_METHODS[method]) | {"polish": bool}, options)


def _checked(
    points: ArrayLike,
    ref: Corner,
    k: int,
    maximise: Directions,
    method: str,
    time_limit: float | None,
    options: dict[str, Any],
) -> tuple[Boxed, Units]:
    check_subset_options(method, options)
    check_value("k", k, Natural)
    check_value("time_limit", time_limit, Positive | None)
    box, units = in_safe_units(checked_box(points, ref, maximise), detailed=True)
    if len(box.points) and not is_ordinary(box.points, box.ref):
        with np.errstate(over="ignore"):
            if not math.isfinite(np.prod(box.ref - box.points, axis=1).sum()):
                raise OverflowError(TOO_LARGE)
    return box, units


def _choose(choice: Choice, method: str, polish: bool = False, **options: Any) -> Ints:
    if not 0 < choice.k < len(choice.points):
        return np.arange(min(choice.k, len(choice.points)))
    kept: Ints = SUBSET_METHODS[method](choice, **options)
    return polished(choice.points, choice.ref, kept, choice.meter.counters) if polish else kept


def _as_given(box: Boxed, kept: Ints, k: int) -> Ints:
    """The rows of the input, filled up with the first of those outside the box."""
    if len(kept) == k:
        return np.sort(box.rows[kept])
    outside = np.delete(np.arange(box.given), box.rows)
    return np.sort(np.concatenate([box.rows[kept], outside[: k - len(kept)]]))


def select_subset(
    points: ArrayLike,
    ref: Corner,
    k: int,
    *,
    maximise: Directions = False,
    method: str = "auto",
    seed: int | None = None,
    time_limit: float | None = None,
    **options: Any,
) -> Ints:
    """The ascending indices of `k` points that keep much of the hypervolume, or of all if there are no more.

    `auto` is optimal in two objectives, and greedy above. `polish=True` then swaps points while that
    gains anything. Points outside the box are kept only when no others are left. A greedy method takes the
    lowest index among volumes within 1e-9 of each other, so a reduction removes the first of two duplicates.

    >>> select_subset([[1, 5], [2, 3], [3, 2.5], [5, 1]], ref=6, k=2)
    array([1, 3])
    >>> points = [[4, 16, 2], [3, 16, 3], [2, 16, 4], [8, 4, 4], [6, 4, 6], [4, 4, 8]]
    >>> select_subset(points, 0, 2, maximise=True, method="optimal")
    array([1, 4])
    """
    by_default = method in _WITHOUT_CHANCE and not options and seed is None and time_limit is None
    if by_default and type(k) is int and is_plain_box(points, ref, maximise) and 0 < k < len(points):
        kept: Ints = SUBSET_METHODS[method](Choice(points, np.asarray(ref), k, Meter(), _NO_STREAM))
        kept.sort()
        return kept
    box, _ = _checked(points, ref, k, maximise, method, time_limit, options)
    choice = Choice(box.points, box.ref, min(int(k), box.given), Meter(time_limit), make_stream(seed))
    return _as_given(box, _choose(choice, method, **options), choice.k)


def _warm_up(box: Boxed, method: str, options: dict[str, Any]) -> None:
    """Compile or load the kernels, on a few points with ties."""
    if not len(box.points):
        return
    few = box.points[:4].repeat(2, axis=0)
    brief = dict(options)
    if "evaluations" in options_of(SUBSET_METHODS[method]):
        brief["evaluations"] = 3
    for k in (1, len(few) // 2 - 1, len(few) - 1):
        _choose(Choice(few, box.ref, k, Meter(), make_stream(0)), method, **brief)


def measure_subset(
    points: ArrayLike,
    ref: Corner,
    k: int,
    *,
    maximise: Directions = False,
    method: str = "auto",
    seed: int | None = None,
    time_limit: float | None = None,
    **options: Any,
) -> Selection:
    """`select_subset` with its hypervolume, work, time and trace. A time-out is reported, not raised.

    >>> found = measure_subset([[1, 5], [2, 3], [3, 2.5], [5, 1]], 6, 2, method="local_search", evaluations=50, seed=1)
    >>> found.hypervolume, found.trace[-1].steps
    (14.0, 50)
    """
    box, units = _checked(points, ref, k, maximise, method, time_limit, options)
    _warm_up(box, method, options)
    meter = Meter(time_limit)
    choice = Choice(box.points, box.ref, min(int(k), box.given), meter, make_stream(seed))
    try:
        kept = _choose(choice, method, **options)
    except TimeLimitExceeded:
        kept = None
    seconds = choice.seconds

    def volume_of(rows: Ints) -> float:
        return units.volume(hypervolume(box.points[np.sort(rows)], box.ref))

    trace = [Progress(each.steps, each.effort, each.seconds, volume_of(each.kept)) for each in choice.trace]
    if kept is None:
        nothing = np.empty(0, np.int64)
        return Selection(nothing, math.nan, meter.work, meter.effort, seconds, timed_out=True, trace=trace)
    rows = _as_given(box, kept, choice.k)
    return Selection(rows, volume_of(kept), meter.work, meter.effort, seconds, timed_out=False, trace=trace)
