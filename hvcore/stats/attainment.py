"""The empirical attainment function: which share of an algorithm's runs is at least as good as each place."""

import math
from collections.abc import Iterable
from typing import Annotated, Any, NamedTuple, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.base.inputs import Directions, as_finite, as_table, signs_of
from hvcore.base.labels import aligned
from hvcore.base.options import Within, check_value
from hvcore.core.indicators.attained_in_plane import fill_leads, steps_of, surface_in_plane
from hvcore.core.indicators.attained_in_space import surfaces_in_space
from hvcore.core.runtime.meter import Meter

Percent: TypeAlias = Annotated[float, Within(0, 100)]


class AttainmentDifference(NamedTuple):
    """Disjoint rectangles, a row for each, in which two algorithms' runs attain differently. Some are unbounded."""

    lower: Floats
    upper: Floats  #: above `lower` in both objectives, also in one that is maximised
    difference: Floats  #: the share of the first algorithm's runs that attain the rectangle, less that of the second's


def _named(fronts: Iterable[ArrayLike], name: str) -> dict[str, ArrayLike]:
    named = {f"{name}[{i}]": front for i, front in enumerate(fronts)}
    if not named:
        raise ValueError(f"{name} must be one or more sets of points")
    return named


def _pooled(given: dict[str, ArrayLike], maximise: Directions, allowed: tuple[int, ...]) -> tuple[Floats, Ints, Floats]:
    """All runs' points as a minimisation, the run of each, and the signs. A run may have no points."""
    _, (*fronts, maximise) = aligned(**given, maximise=maximise)
    runs = {name: as_table(front, 0, name) for name, front in zip(given, fronts, strict=True)}
    leader = next((name for name, run in runs.items() if run.shape[1]), "")
    objectives = runs[leader].shape[1] if leader else max(np.asarray(maximise).size, 2)
    if objectives not in allowed:
        counts = " or ".join(map(str, allowed))
        raise ValueError(f"the runs must be sets of points in {counts} objectives, not in {objectives}")
    for name, run in runs.items():
        if run.shape[1] not in (0, objectives):
            raise ValueError(f"{name} has {run.shape[1]} objectives, but {leader} has {objectives}")
    filled = {name: run for name, run in runs.items() if len(run)}
    points = np.concatenate([np.empty((0, objectives)), *filled.values()])
    if not np.isfinite(points).all():
        for name, run in filled.items():
            as_finite(run, name, maximise=False)
    signs = signs_of(maximise, objectives)
    return points * signs, np.arange(len(runs)).repeat([len(run) for run in runs.values()]), signs


def _surfaces(fronts: Iterable[ArrayLike], percents: list[float] | None, maximise: Directions) -> list[Floats]:
    given = _named(fronts, "fronts")
    levels = list(range(1, len(given) + 1))
    if percents is not None:
        levels = [max(math.ceil(round(percent * len(given) / 100, 9)), 1) for percent in percents]
    points, runs, signs = _pooled(given, maximise, (2, 3))
    if len(signs) == 2:
        steps = steps_of(points, runs, len(given))
        surfaces = [surface_in_plane(*steps, level) for level in levels]
    else:
        wanted = np.zeros(max(levels, default=0) + 1, np.int64)
        wanted[levels] = 1
        meter = Meter()
        corners, ends = surfaces_in_space(points, runs, len(given), wanted, meter.counters)
        surfaces = [corners[ends[level - 1] : ends[level]] for level in levels]
    return [surface * signs for surface in surfaces] if -1 in signs.tolist() else surfaces


def attainment_surfaces(
    fronts: Iterable[ArrayLike], percents: Iterable[float] | None = None, *, maximise: Directions = False
) -> list[Floats]:
    """An `attainment_surface` for each of the `percents`, in less time. By default they are of 1 run, 2, and up to all.

    >>> [surface.tolist() for surface in attainment_surfaces([[[0, 2, 1]], [[1, 1, 1]]])]
    [[[0.0, 2.0, 1.0], [1.0, 1.0, 1.0]], [[1.0, 2.0, 1.0]]]
    """
    asked: Any = list(percents) if isinstance(percents, Iterable) and not isinstance(percents, str) else percents
    if asked is not None:
        check_value("percents", asked, list[Percent])
    return _surfaces(fronts, asked, maximise)


def attainment_surface(fronts: Iterable[ArrayLike], percent: float, *, maximise: Directions = False) -> Floats:
    """The corners of the space that at least `percent` of the runs dominate, from the best in the first objective.

    `fronts` has each run's points, in 2 or 3 objectives. At 0 it is the space of any run, and at 100 that of all.
    A run without points counts, and attains nothing. For n points of r runs, the cost is O(n log n) in 2 objectives,
    and O(r^2 n log n) in 3.

    >>> attainment_surface([[[0, 2], [2, 0]], [[1, 1]]], 100)
    array([[1., 2.],
           [2., 1.]])
    """
    check_value("percent", percent, Percent)
    return _surfaces(fronts, [percent], maximise)[0]


def attainment_difference(
    first: Iterable[ArrayLike], second: Iterable[ArrayLike], *, maximise: Directions = False
) -> AttainmentDifference:
    """Where in 2 objectives the runs of one algorithm attain more often than those of another, and by how much.

    `first` and `second` have each run's points, and may differ in their numbers of runs. The difference is from -1 to
    1, and above 0 where `first` is better. Where it is 0, there is no rectangle.

    >>> [part.tolist() for part in attainment_difference([[[1, 1]], [[1, 3]]], [[[1, 3]]])]
    [[[1.0, 1.0]], [[inf, 3.0]], [0.5]]
    """
    ours, theirs = _named(first, "first"), _named(second, "second")
    points, runs, signs = _pooled(ours | theirs, maximise, (2,))
    weights = np.array([len(theirs)] * len(ours) + [-len(ours)] * len(theirs))  # whole, so that a tie is exactly 0
    steps = steps_of(points, runs, len(weights))
    meter = Meter()
    cells = np.empty((fill_leads(*steps, weights, np.empty((0, 5)), meter.counters), 5))
    fill_leads(*steps, weights, cells, meter.counters)
    for k in np.flatnonzero(signs < 0):
        cells[:, [k, k + 2]] = -cells[:, [k + 2, k]]
    return AttainmentDifference(cells[:, :2], cells[:, 2:4], cells[:, 4] / (len(ours) * len(theirs)))
