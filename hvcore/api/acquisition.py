"""What Bayesian optimisation needs: the expected improvement of uncertain candidates, and the free space as boxes."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_range, check_values
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions, as_finite, as_floats, as_table, plain_box
from hvcore.base.labels import aligned
from hvcore.base.options import Count, check_value
from hvcore.core.nearby.expectation import expected_gains
from hvcore.core.nearby.free_space import LOWER, UPPER, free_space
from hvcore.core.primitives.box import AS_GIVEN, TOO_LARGE, Boxed, enter_box
from hvcore.core.runtime.meter import IntractableError, Meter
from hvcore.core.runtime.threads import team_of

_MOST_VALUES = 50_000_000


class Gradients(NamedTuple):
    """Each candidate's expected improvement or its logarithm, and the derivatives of that."""

    values: Floats
    by_mean: Floats  #: a row for each candidate, and a column for each objective
    by_sd: Floats  #: in the shape of `by_mean`


class Boxes(NamedTuple):
    """Disjoint boxes, a row for each. `lower` is below `upper` in every objective, also in one that is maximised."""

    lower: Floats
    upper: Floats


def _inside(points: ArrayLike, ref: Corner, maximise: Directions) -> tuple[Boxed, Floats]:
    """The points inside the box, and the signs. A search may well begin with none inside, so that is no warning."""
    table, corner, signs = plain_box(points, ref, maximise)
    box = enter_box(table, corner, signs, AS_GIVEN)
    check_values(box.status, table, corner, signs)
    return box, signs


def _deviations(sd: ArrayLike, shape: tuple[int, ...]) -> Floats:
    given = as_floats(sd, "sd")
    if given.shape not in ((), shape[1:], shape) and (given.size or shape[0]):
        raise ValueError(f"sd has shape {given.shape}, but mean has shape {shape}")
    table = np.broadcast_to(given if given.size else 0.0, shape)
    if table.size and not 0 <= table.min() <= table.max() < np.inf:
        row, column = np.argwhere(~((table >= 0) & (table < np.inf)))[0]
        raise ValueError(f"sd[{row}, {column}] is {table[row, column]}, but must be finite and not negative")
    return np.abs(table)  # -0.0 would have the inverse -inf


def _expect(
    points: ArrayLike,
    mean: ArrayLike,
    sd: ArrayLike,
    ref: Corner,
    maximise: Directions,
    threads: int,
    *,
    log: bool,
    slopes: bool,
) -> tuple[Floats, Floats]:
    """The rows of `expected_gains`, and the objectives' signs."""
    check_value("threads", threads, Count)
    check_value("log", log, bool)
    _, (points, mean, sd, ref, maximise) = aligned(points=points, mean=mean, sd=sd, ref=ref, maximise=maximise)
    table = as_floats(points, "points")
    means = as_table(mean, 0, "mean")
    box, signs = _inside(means[:0] if table.shape == (0,) and means.shape[1] else table, ref, maximise)
    if means.shape[1] not in (0, len(signs)):
        raise ValueError(f"mean has {means.shape[1]} objectives, but the points have {len(signs)}")
    means = as_finite(means, "mean", signs < 0) if len(means) else box.points[:0]
    normals = np.hstack([means, _deviations(sd, means.shape)])
    meter = Meter()
    found = expected_gains(
        box.points, box.ref, normals, meter.counters, team_of(threads, meter), log=log, slopes=slopes
    )
    if not (found[:, 0] < np.inf).all():
        check_range(TOO_LARGE)
    return found, signs


def expected_improvements(
    points: ArrayLike,
    mean: ArrayLike,
    sd: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    log: bool = False,
    threads: int = 1,
) -> Floats:
    """The exact expected hypervolume improvement (EHVI) of candidates whose objectives are independent and normal.

    `mean` and the standard deviations `sd` have a row for each candidate. One row or number of `sd` serves for all,
    and 0 gives `improvements`. With `log` it is the natural logarithm, which stays accurate where the value rounds to
    0, and is -inf only for a candidate that is sure to add nothing. The other arguments are those of `hypervolume`.
    The time is that of the candidates times the `free_boxes`, which are never all in memory.

    >>> expected_improvements([[1, 3], [3, 1]], mean=[[2, 2], [2, 2]], sd=[[0, 0], [1, 1]], ref=4).round(3)
    array([1.   , 1.328])
    >>> expected_improvements([[0]], mean=[[100]], sd=1, ref=4, log=True).round(3)
    array([-5010.13])
    """
    return _expect(points, mean, sd, ref, maximise, threads, log=log, slopes=False)[0][:, 0]


def expected_improvement_gradients(
    points: ArrayLike,
    mean: ArrayLike,
    sd: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    log: bool = False,
    threads: int = 1,
) -> Gradients:
    """`expected_improvements` with their exact derivatives by each `mean` and each `sd`.

    With `log` they are the logarithm's derivatives, which are 0 where it is -inf.

    >>> expected_improvement_gradients([[1, 3], [3, 1]], mean=[[2, 2.5]], sd=0, ref=4).by_mean
    array([[-0.5, -1. ]])
    """
    found, signs = _expect(points, mean, sd, ref, maximise, threads, log=log, slopes=True)
    return Gradients(found[:, 0].copy(), found[:, 1 : 1 + len(signs)] * signs, found[:, 1 + len(signs) :].copy())


def free_boxes(points: ArrayLike, ref: Corner, *, maximise: Directions = False) -> Boxes:
    """Disjoint boxes that fill the space which dominates `ref` and which no point dominates.

    That space has no best end, so some boxes reach to infinity. n points give at most n + 1 boxes in 2 objectives and
    2 n + 1 in 3, but their number grows steeply with the objectives. Past 50 million values in `lower`,
    `IntractableError` is raised.

    >>> lower, upper = free_boxes([[1, 3]], ref=4)
    >>> lower.tolist(), upper.tolist()
    ([[-inf, -inf], [-inf, 3.0]], [[4.0, 3.0], [1.0, 4.0]])
    """
    box, signs = _inside(points, ref, maximise)
    meter = Meter()
    values, batches = free_space(box.points, box.ref, meter.counters)
    kept = []
    for batch in batches:
        kept.append(batch.copy())
        if sum(map(len, kept)) * len(signs) > _MOST_VALUES:
            raise IntractableError(
                f"{len(box.points)} points in {len(signs)} objectives leave over {_MOST_VALUES // len(signs):,} boxes. "
                "expected_improvements needs no memory for them"
            )
    levels = np.concatenate(kept)
    levels[:, signs < 0] = levels[:, signs < 0, ::-1]
    values *= signs[:, None]
    objectives = np.arange(len(signs))
    return Boxes(values[objectives, levels[..., LOWER]], values[objectives, levels[..., UPPER]])
