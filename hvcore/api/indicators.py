"""Indicators other than the hypervolume. Those that take a `front` are better when smaller."""

import math
from typing import Literal

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import checked_box
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions, as_finite
from hvcore.base.labels import aligned
from hvcore.base.options import Count, check_value
from hvcore.core.indicators.nearest import EUCLIDEAN, SHIFT, WORSE_ONLY, nearest
from hvcore.core.indicators.r2 import segment_lengths
from hvcore.core.indicators.spread import spread, uniformity
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.primitives.scales import exponent_for_squares
from hvcore.core.problems.sampling import unit_surface
from hvcore.core.runtime.meter import Meter


def _both(points: ArrayLike, front: ArrayLike, maximise: Directions) -> tuple[Floats, Floats]:
    _, (points, front, maximise) = aligned(points=points, front=front, maximise=maximise)
    ours = as_finite(points, "points", maximise)
    theirs = as_finite(front, "front", maximise)
    if ours.shape[1] != theirs.shape[1]:
        raise ValueError(f"front has {theirs.shape[1]} objectives, but the points have {ours.shape[1]}")
    return ours, theirs


def _nearest(points: Floats, targets: Floats, measure: int) -> Floats:
    meter = Meter()
    exponent = exponent_for_squares(points, targets)
    found = nearest(np.ldexp(points, exponent), np.ldexp(targets, exponent), measure, meter.counters)
    with np.errstate(over="ignore"):
        found = np.ldexp(found, -exponent)
    if not np.isfinite(found).all():
        raise OverflowError("a distance is beyond double precision; rescale the objectives")
    return found


def gd(
    points: ArrayLike, front: ArrayLike, *, form: Literal["mean", "root"] = "mean", maximise: Directions = False
) -> float:
    """The generational distance: from each point to the nearest of the `front`.

    The `mean` form is Deb's convergence measure. Van Veldhuizen's `root` form is the root of the sum of
    squares over the number of points, about ten times smaller for 100.

    >>> gd([[0, 4], [5, 0]], [[0, 1], [1, 0]]), gd([[0, 4], [5, 0]], [[0, 1], [1, 0]], form="root")
    (3.5, 2.5)
    """
    check_value("form", form, Literal["mean", "root"])
    ours, theirs = _both(points, front, maximise)
    distances = _nearest(theirs, ours, EUCLIDEAN).tolist()
    return (math.fsum(distances) if form == "mean" else math.hypot(*distances)) / len(ours)


def igd(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """The inverted generational distance: the mean from each point of the `front` to the nearest of the points."""
    return float(_nearest(*_both(points, front, maximise), EUCLIDEAN).mean())


def igd_plus(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """`igd` in only those objectives where a point is worse, so that a better set never scores worse."""
    return float(_nearest(*_both(points, front, maximise), WORSE_ONLY).mean())


def epsilon_additive(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """The least amount by which the points must improve in every objective to cover the `front`."""
    return float(_nearest(*_both(points, front, maximise), SHIFT).max())


def _unit_directions(directions: int | ArrayLike, objectives: int, seed: int | None) -> Floats:
    stream = make_stream(seed)
    if np.isscalar(directions):
        check_value("directions", directions, Count)
        return unit_surface(np.asarray(directions).item(), objectives, curved=True, stream=stream)
    given = as_finite(directions, "directions", maximise=False)
    if given.shape[1] != objectives:
        raise ValueError(f"directions has {given.shape[1]} columns, but the points have {objectives} objectives")
    faulty = (given < 0).any(axis=1) | ~given.any(axis=1)
    if faulty.any():
        raise ValueError(f"directions[{faulty.argmax()}] must have a positive value and no negative one")
    given /= given.max(axis=1, keepdims=True)
    units: Floats = given / np.sqrt((given**2).sum(axis=1, keepdims=True))
    return units


def r2_contributions(
    points: ArrayLike,
    ref: Corner,
    *,
    directions: int | ArrayLike = 100,
    maximise: Directions = False,
    seed: int | None = None,
) -> Floats:
    """R2HCA-EMOA's estimate: the mean m-th power of the lengths that rays from a point run in its exclusive region.

    `directions` is a number of random ones, or their rows, measured toward the reference point. With many
    random ones, the values tend to the `contributions` divided by the volume of the unit ball's positive part.

    >>> r2_contributions([[1, 3], [2, 2], [3, 1]], ref=4, directions=[[1, 1]]).round(9)
    array([2., 2., 2.])
    """
    _, (points, ref, maximise, directions) = aligned(points=points, ref=ref, maximise=maximise, directions=directions)
    box = checked_box(points, ref, maximise)
    meter = Meter()
    units = _unit_directions(directions, len(box.ref), seed)
    values = np.zeros(box.given)
    with np.errstate(over="ignore"):
        for point, row in enumerate(box.rows):
            lengths = segment_lengths(box.points, box.ref, units, point, meter.counters)
            values[row] = (lengths ** len(box.ref)).mean()
    if not np.isfinite(values).all():
        raise OverflowError("a value is beyond double precision; rescale the objectives")
    return values


def _distinct_front(points: ArrayLike, maximise: Directions, meter: Meter) -> Floats:
    distinct = np.ascontiguousarray(np.unique(as_finite(points, "points", maximise), axis=0))
    return distinct[rank_many(distinct, 1, meter) == 0]


def ua_like(points: ArrayLike, *, maximise: Directions = False) -> float:
    """A reconstruction of the HvEA paper's uniformity: 1 for even spacing, and 0 for a single point.

    It was chosen to fit that paper's tables. Duplicates and dominated points take no part.

    >>> ua_like([[0, 2], [1, 1], [2, 0]]), round(ua_like([[0, 3], [1, 2], [3, 0]]), 9)
    (1.0, 0.5)
    """
    front = _distinct_front(points, maximise, Meter())
    return uniformity(np.ldexp(front, exponent_for_squares(front))) if len(front) > 1 else 0.0


def sa_like(points: ArrayLike, *, maximise: Directions = False) -> float:
    """A reconstruction of the HvEA paper's spread, under the same terms as `ua_like`. Larger is better.

    >>> sa_like([[0, 2], [1, 1], [2, 0]])
    2.0
    """
    meter = Meter()
    front = _distinct_front(points, maximise, meter)
    return spread(front, meter) if len(front) > 1 else 0.0
