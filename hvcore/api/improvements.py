"""The volume that new points would add."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_range, check_some_inside, check_values
from hvcore.api.calculation import is_unsteered
from hvcore.base.arrays import Floats, Ints
from hvcore.base.inputs import Corner, Directions, as_floats, as_table, plain_box
from hvcore.base.labels import aligned
from hvcore.base.options import Count, Positive, check_value
from hvcore.core.nearby.improvements import auto_gains
from hvcore.core.primitives.box import AS_GIVEN, EMPTY_BOX, FINE, FOR_DETAIL, enter_box, restore_volumes
from hvcore.core.primitives.scales import is_ordinary
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import kernel, portable
from hvcore.core.runtime.meter import INTERRUPTIBLE, Meter, new_counters
from hvcore.core.runtime.threads import Team, team_of


@kernel
def _in_common_units(old: Floats, new: Floats, ref: Floats) -> tuple[Floats, Floats, int, int]:
    """Two sets inside a box as one table in safe units, with the corner, a volume's exponent and a status."""
    both = enter_box(np.concatenate((old, new)), ref, np.ones(len(ref)), FOR_DETAIL)
    return both.points, both.ref, both.exponent, both.status


_rescaled = deferred(_in_common_units, returns=(np.empty((0, 0)), np.empty(0), 0, 0))


@portable
def _drive(
    points: Floats, candidates: Floats, ref: Floats, signs: Floats, zeros: Floats, counters: Ints, team: Team | None
) -> int:
    """Write the candidates' gains over `zeros`, and return a status."""
    old_box = enter_box(points, ref, signs, AS_GIVEN)
    new_box = enter_box(candidates, ref, signs, AS_GIVEN)
    old, new, corner = old_box.points, new_box.points, new_box.ref
    status = max(old_box.status, new_box.status)
    if status > EMPTY_BOX:
        return status
    if not len(new):
        return FINE if len(old) else new_box.status
    exponent = 0
    if not is_ordinary(new, corner) or (len(old) and not is_ordinary(old, corner)):
        both, corner, exponent, status = _rescaled(old, new, corner)
        if status:
            return status
        old, new = both[: len(old)], both[len(old) :]
    return restore_volumes(auto_gains(old, new, corner, counters, team), exponent, new_box.rows, zeros)


@kernel
def drive_improvements(
    points: Floats, candidates: Floats, ref: Floats, signs: Floats, zeros: Floats, callback: int
) -> int:
    """The driver compiled whole, for `hvcore.compiled` too. Python interprets it to steer threads or a time limit."""
    return _drive(points, candidates, ref, signs, zeros, new_counters(callback), None)


def _plain(
    points: ArrayLike, candidates: ArrayLike, ref: Corner, maximise: Directions
) -> tuple[Floats, Floats, Floats, Floats]:
    """Both sets as tables, the reference point and the signs. An empty list takes its objectives from the other set."""
    _, (points, candidates, ref, maximise) = aligned(points=points, candidates=candidates, ref=ref, maximise=maximise)
    old = as_floats(points, "points")
    new = as_table(candidates, 0, "candidates")
    if old.shape == (0,) and new.shape[1]:
        old = new[:0]
    old, corner, signs = plain_box(old, ref, maximise)
    if new.shape[1] not in (0, len(corner)):
        raise ValueError(f"the candidates have {new.shape[1]} objectives, but the points have {len(corner)}")
    return old, new if len(new) else old[:0], corner, signs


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
    old, new, corner, signs = _plain(points, candidates, ref, maximise)
    result = np.zeros(len(new))
    if is_unsteered(threads, time_limit):
        status = drive_improvements(old, new, corner, signs, result, INTERRUPTIBLE)
    else:
        check_value("threads", threads, Count)
        check_value("time_limit", time_limit, Positive | None)
        meter = Meter(time_limit)
        status = _drive(old, new, corner, signs, result, meter.counters, team_of(threads, meter))
    if status:
        check_values(status, old, corner, signs)
        check_values(status, new, corner, signs, "candidates")
        check_range(status)
        if status == EMPTY_BOX:
            labels, _ = aligned(points=points, candidates=candidates, ref=ref, maximise=maximise)
            check_some_inside(new, corner, signs < 0, labels)
    return result
