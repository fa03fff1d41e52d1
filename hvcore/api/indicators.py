"""Indicators other than the hypervolume. Those that take a `front` are better when smaller."""

import math
from typing import Annotated, Literal

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import checked_box
from hvcore.api.scaling import checked_corner
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions, as_finite, as_floats, as_table, signs_of
from hvcore.base.labels import UNLABELLED, aligned
from hvcore.base.options import Count, Within, check_value
from hvcore.core.indicators.distances import from_front, from_points
from hvcore.core.indicators.nearest import EUCLIDEAN, FACTOR, SHIFT, WORSE_ONLY, nearest
from hvcore.core.indicators.r2 import segment_lengths
from hvcore.core.indicators.r2_exact import r2_in_plane
from hvcore.core.indicators.spread import spread, uniformity
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.primitives.scales import exponent_for_squares
from hvcore.core.problems.sampling import unit_surface
from hvcore.core.runtime.meter import INTERRUPTIBLE, Meter

_TOO_FAR = "a distance is beyond double precision; rescale the objectives"


def _check_sets(points: Floats, front: Floats, *, positive: bool = False) -> None:
    for name, table in (("points", points), ("front", front)):
        as_finite(table, name, maximise=False)
        if positive and not (table > 0).all():
            row, column = np.argwhere(table <= 0)[0]
            raise ValueError(f"{name}[{row}, {column}] is {table[row, column]}, but a factor needs values above 0")
    if points.shape[1] != front.shape[1]:
        raise ValueError(f"front has {front.shape[1]} objectives, but the points have {points.shape[1]}")


def _both(points: ArrayLike, front: ArrayLike, maximise: Directions) -> tuple[Floats, Floats, Floats]:
    """Both sets as tables, and the signs. The kernel looks at the values."""
    if type(points) not in UNLABELLED or type(front) not in UNLABELLED or type(maximise) not in UNLABELLED:
        _, (points, front, maximise) = aligned(points=points, front=front, maximise=maximise)
    ours, theirs = as_table(points, 1), as_table(front, 1, "front")
    objectives = ours.shape[1]
    if not len(ours) or not len(theirs) or theirs.shape[1] != objectives:
        _check_sets(ours, theirs)
    return ours, theirs, signs_of(maximise, objectives)


def _checked(value: float, points: Floats, front: Floats, *, positive: bool = False) -> float:
    """An indicator's value if it is finite, and otherwise an error that names the cause."""
    if math.isfinite(value):
        return value
    _check_sets(points, front, positive=positive)
    raise OverflowError(_TOO_FAR)


def _from_front(points: ArrayLike, front: ArrayLike, maximise: Directions, measure: int) -> float:
    ours, theirs, signs = _both(points, front, maximise)
    return _checked(from_front(ours, theirs, signs, measure, INTERRUPTIBLE), ours, theirs, positive=measure == FACTOR)


def gd(
    points: ArrayLike, front: ArrayLike, *, form: Literal["mean", "root"] = "mean", maximise: Directions = False
) -> float:
    """The generational distance: from each point to the nearest of the `front`.

    The `mean` form is Deb's convergence measure. Van Veldhuizen's `root` form is the root of the sum of
    squares over the number of points, about ten times smaller for 100.

    >>> gd([[0, 4], [5, 0]], [[0, 1], [1, 0]]), gd([[0, 4], [5, 0]], [[0, 1], [1, 0]], form="root")
    (3.5, 2.5)
    """
    ours, theirs, signs = _both(points, front, maximise)
    if form == "mean":
        return _checked(from_points(ours, theirs, signs, INTERRUPTIBLE), ours, theirs)
    check_value("form", form, Literal["mean", "root"])
    distances = nearest(theirs, ours, signs, EUCLIDEAN, INTERRUPTIBLE).tolist()
    return _checked(math.hypot(*distances) / len(ours), ours, theirs)


def igd(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """The inverted generational distance: the mean from each point of the `front` to the nearest of the points."""
    return _from_front(points, front, maximise, EUCLIDEAN)


def igd_plus(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """IGD+: `igd` in only those objectives where a point is worse, so that a better set never scores worse."""
    return _from_front(points, front, maximise, WORSE_ONLY)


def averaged_hausdorff(points: ArrayLike, front: ArrayLike, *, p: float = 1, maximise: Directions = False) -> float:
    """The averaged Hausdorff distance of Schütze and others: the greater of `gd` and `igd`, as means of power `p`.

    A greater `p` gives outliers more weight, and infinity gives the Hausdorff distance.

    >>> averaged_hausdorff([[0, 4], [5, 0]], [[0, 1], [1, 0]]), averaged_hausdorff([[0, 4]], [[0, 1], [0, 3]], p=np.inf)
    (3.5, 3.0)
    """
    if type(p) is not int or p < 1:
        check_value("p", p, Annotated[float, Within(1)])
    ours, theirs, signs = _both(points, front, maximise)
    if p == 1:
        inverted = from_front(ours, theirs, signs, EUCLIDEAN, INTERRUPTIBLE)
        return _checked(max(from_points(ours, theirs, signs, INTERRUPTIBLE), inverted), ours, theirs)
    both = [nearest(*sets, signs, EUCLIDEAN, INTERRUPTIBLE) for sets in ((ours, theirs), (theirs, ours))]
    unit = _checked(float(max(each.max() for each in both)), ours, theirs)  # in which no power overflows
    return unit and unit * math.pow(max(((each / unit) ** p).mean() for each in both), 1 / p)


def epsilon_additive(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """The least amount by which the points must improve in every objective to cover the `front`."""
    return _from_front(points, front, maximise, SHIFT)


def epsilon_multiplicative(points: ArrayLike, front: ArrayLike, *, maximise: Directions = False) -> float:
    """The least factor by which the points must improve in every objective to cover the `front`.

    All values must be above 0. A minimised objective is divided by the factor, and a maximised one multiplied.

    >>> epsilon_multiplicative([[2, 6], [6, 3]], [[1, 4], [4, 1]])
    3.0
    """
    return _from_front(points, front, maximise, FACTOR)


def r2_exact(points: ArrayLike, ideal: Corner, *, maximise: Directions = False) -> float:
    """The exact R2 indicator in 2 objectives, of Schäpermeier and Kerschke. Smaller is better.

    It is the mean, over all weights (w, 1 - w), of the least weighted Chebyshev distance from `ideal` to a point.
    No point may be better than `ideal` in any objective. The cost is O(n log n).

    >>> r2_exact([[1, 1]], ideal=0)
    0.75
    """
    if type(points) not in UNLABELLED or type(ideal) not in UNLABELLED or type(maximise) not in UNLABELLED:
        _, (points, ideal, maximise) = aligned(points=points, ideal=ideal, maximise=maximise)
    table = as_table(points, 2)
    if table.shape[1] != 2:
        raise ValueError(f"the exact R2 is for 2 objectives, but the points have {table.shape[1]}")
    corner = as_floats(ideal, "ideal")
    if corner.shape != (2,):
        corner = np.full(2, corner) if corner.ndim == 0 else checked_corner(corner, "ideal", 2)
    signs = signs_of(maximise, 2)
    value = r2_in_plane(table, corner, signs)
    if not value < math.inf:
        better = as_finite(table, "points", maximise) < checked_corner(corner, "ideal", 2) * signs
        if better.any():
            row, k = np.argwhere(better)[0]
            raise ValueError(f"points[{row}, {k}] is {table[row, k]}, which is better than the ideal {corner[k]}")
        raise OverflowError(_TOO_FAR)
    return value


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
