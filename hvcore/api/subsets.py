"""Choosing a subset of the points."""

import math
from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_range, checked_box, checked_volume
from hvcore.api.ranking import drive_ranks
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Ints
from hvcore.base.inputs import Corner, Directions, plain_box
from hvcore.base.options import Natural, Positive, check_options, check_value, options_of
from hvcore.core.primitives.box import FOR_DETAIL, TOO_LARGE, Boxed
from hvcore.core.runtime.meter import INTERRUPTIBLE, Meter, TimeLimitExceeded
from hvcore.core.subset.choice import Choice
from hvcore.core.subset.names import SUBSET_METHODS
from hvcore.core.subset.polish import polished

# These methods give no dominated row, and what they leave of k is filled front by front.
_BY_FRONTS = ("auto", "optimal")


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


def _check_choices(k: int, method: str, seed: int | None, time_limit: float | None, options: dict[str, Any]) -> None:
    """Each check by annotation takes microseconds, so what is plainly valid skips it."""
    if options or method not in SUBSET_METHODS:
        check_subset_options(method, options)
    if type(k) is not int or k < 0:
        check_value("k", k, Natural)
    if seed is not None:
        check_value("seed", seed, Natural)
    if time_limit is not None:
        check_value("time_limit", time_limit, Positive)


def _check_whole_boxes(box: Boxed) -> None:
    """A method may add up the points' whole boxes, which the units for detail can let overflow."""
    if box.rescaled:
        with np.errstate(over="ignore"):
            if not math.isfinite(np.prod(box.ref - box.points, axis=1).sum()):
                check_range(TOO_LARGE)


def _choose(choice: Choice, method: str, polish: bool = False, **options: Any) -> Ints:
    """At most k of the points inside the box."""
    if not 0 < choice.k < len(choice.points):
        return np.arange(0 if method in _BY_FRONTS else min(choice.k, len(choice.points)))
    kept: Ints = SUBSET_METHODS[method](choice, **options)
    if polish and len(kept) == choice.k:
        return polished(choice.points, choice.ref, kept, choice.meter.counters)
    return kept


def _first_ranks(points: ArrayLike, ref: Corner, maximise: Directions, k: int) -> Ints:
    """Each row's front, as far as is needed to tell the first k rows from the rest."""
    table, _, signs = plain_box(points, ref, maximise)
    fronts = 2
    while np.count_nonzero((ranks := drive_ranks(table, signs, fronts, INTERRUPTIBLE)) < fronts) < k:
        fronts *= 8
    return ranks


def _as_given(box: Boxed, kept: Ints, k: int, method: str, given: tuple[ArrayLike, Corner, Directions]) -> Ints:
    """The ascending rows of the input, filled up to k. Other things being equal, rows inside the box go first."""
    rows = box.rows[kept]
    if k == box.given:
        return np.arange(k)
    if len(rows) < k:
        turns = 2 * _first_ranks(*given, k) + 1 if method in _BY_FRONTS else np.ones(box.given, np.int64)
        turns[box.rows] -= 1
        turns[rows] = -1
        rows = np.argsort(turns, kind="stable")[:k].copy()
    rows.sort()
    return rows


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
    gains anything. `auto` and `optimal` keep a dominated point only after all that are not, even those outside the
    box. A greedy method takes the lowest index among volumes within 1e-9 of each other, so a reduction removes the
    first of two duplicates.

    >>> select_subset([[1, 5], [2, 3], [3, 2.5], [5, 1]], ref=6, k=2)
    array([1, 3])
    >>> points = [[4, 16, 2], [3, 16, 3], [2, 16, 4], [8, 4, 4], [6, 4, 6], [4, 4, 8]]
    >>> select_subset(points, 0, 2, maximise=True, method="optimal")
    array([1, 4])
    """
    _check_choices(k, method, seed, time_limit, options)
    box = checked_box(points, ref, maximise, FOR_DETAIL)
    _check_whole_boxes(box)
    choice = Choice(box.points, box.ref, min(int(k), box.given), Meter(time_limit), seed)
    return _as_given(box, _choose(choice, method, **options), choice.k, method, (points, ref, maximise))


def _warm_up(box: Boxed, method: str, options: dict[str, Any]) -> None:
    """Compile or load the kernels, on a few points with ties."""
    if not len(box.points):
        return
    few = box.points[:4].repeat(2, axis=0)
    brief = dict(options)
    if "evaluations" in options_of(SUBSET_METHODS[method]):
        brief["evaluations"] = 3
    for k in (1, len(few) // 2 - 1, len(few) - 1):
        _choose(Choice(few, box.ref, k, Meter(), seed=0), method, **brief)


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
    _check_choices(k, method, seed, time_limit, options)
    box = checked_box(points, ref, maximise, FOR_DETAIL)
    _check_whole_boxes(box)
    _warm_up(box, method, options)
    meter = Meter(time_limit)
    choice = Choice(box.points, box.ref, min(int(k), box.given), meter, seed)
    try:
        kept = _choose(choice, method, **options)
    except TimeLimitExceeded:
        kept = None
    seconds = choice.seconds

    def volume_of(rows: Ints) -> float:
        return checked_volume(hypervolume(box.points[np.sort(rows)], box.ref), box.exponent)

    trace = [Progress(each.steps, each.effort, each.seconds, volume_of(each.kept)) for each in choice.trace]
    if kept is None:
        nothing = np.empty(0, np.int64)
        return Selection(nothing, math.nan, meter.work, meter.effort, seconds, timed_out=True, trace=trace)
    rows = _as_given(box, kept, choice.k, method, (points, ref, maximise))
    volume = volume_of(np.flatnonzero(np.isin(box.rows, rows)))
    return Selection(rows, volume, meter.work, meter.effort, seconds, timed_out=False, trace=trace)
