"""The volume that new points would add."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import in_safe_units, warn_of_empty_box
from hvcore.api.plain import is_plain_box
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions, as_table
from hvcore.base.labels import aligned
from hvcore.base.options import Count, Positive, check_value
from hvcore.core.nearby.improvements import gains
from hvcore.core.primitives.box import Boxed, inside_box
from hvcore.core.runtime.meter import Meter


def _boxes(points: ArrayLike, candidates: ArrayLike, ref: Corner, maximise: Directions) -> tuple[Boxed, Boxed]:
    """Either set may be an empty list, which says nothing of the number of objectives."""
    _, (points, candidates, ref, maximise) = aligned(points=points, candidates=candidates, ref=ref, maximise=maximise)
    objectives = as_table(points, 0).shape[1] or as_table(candidates, 0, "candidates").shape[1]
    objectives = objectives or max(np.size(ref), np.size(maximise))
    table = as_table(candidates, objectives, "candidates")
    if table.shape[1] != objectives:
        raise ValueError(f"the candidates have {table.shape[1]} objectives, but the points have {objectives}")
    old = inside_box(as_table(points, objectives), ref, maximise)
    try:
        return old, inside_box(table, ref, maximise)
    except ValueError as error:  # all else has passed, so it is a value's place
        raise ValueError(str(error).replace("points[", "candidates[")) from None


def improvements(
    points: ArrayLike,
    candidates: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    threads: int = 1,
    time_limit: float | None = None,
) -> Floats:
    """The hypervolume that each candidate alone would add to the points. The arguments are those of `hypervolume`.

    A candidate gets exactly 0 if a point is as good, or if it lies outside the box. The free space is added up
    directly, so a small improvement stays accurate under a distant reference point.

    >>> improvements([[1, 3], [3, 1]], [[2, 2], [0, 0], [3, 3]], ref=4)
    array([ 1., 11.,  0.])
    """
    if type(threads) is not int or threads != 1:
        check_value("threads", threads, Count)
    if time_limit is not None:
        check_value("time_limit", time_limit, Positive)
    if is_plain_box(points, ref, maximise) and is_plain_box(candidates, ref, maximise):
        return gains(points, candidates, np.asarray(ref), Meter(time_limit), threads)
    old, new = _boxes(points, candidates, ref, maximise)
    result = np.zeros(new.given)
    if not len(new.points):
        if new.given and not len(old.points):
            warn_of_empty_box(candidates, ref, maximise)
        return result
    both, units = in_safe_units(new._replace(points=np.concatenate([old.points, new.points])), detailed=True)
    size = len(old.points)
    found = gains(both.points[:size], both.points[size:], both.ref, Meter(time_limit), threads)
    units.volume(found.max())  # a double must hold the greatest
    result[new.rows] = units.restored(found)
    return result
