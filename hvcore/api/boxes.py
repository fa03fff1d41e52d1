"""The box that a public function works in, and the errors and warnings that its status stands for."""

import inspect
import warnings

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Floats
from hvcore.base.inputs import Corner, Directions, check_no_nan, plain_box
from hvcore.base.labels import Labels, aligned
from hvcore.core.primitives.box import (
    AS_GIVEN,
    BAD_REFERENCE,
    EMPTY_BOX,
    NAN_POINT,
    TOO_LARGE,
    TOO_SMALL,
    TOO_WIDE,
    UNBOUNDED_POINT,
    Boxed,
    enter_box,
    restore_volume,
)


class EmptyBoxWarning(UserWarning):
    """No point strictly dominates the reference point, so every volume is 0."""


def _caller() -> tuple[str, int]:
    """The module that called the public function, and its `stacklevel` for the function that asks."""
    frame = inspect.currentframe()
    level = 0
    while frame and frame.f_globals.get("__name__", "").startswith("hvcore.api."):
        frame = frame.f_back
        level += 1
    return frame.f_globals.get("__name__", "") if frame else "", level


def objectives_at_fault(inside: Bools, names: list[str]) -> str:
    """Why no point counts. `inside` tells for each point and objective whether it is better than the reference."""
    never = ~inside.any(axis=0)
    if never.any():
        listed = ", ".join(names[k] for k in np.flatnonzero(never))
        return f"none is better than it in objective{'s' if never.sum() > 1 else ''} {listed}"
    listed = ", ".join(names[k] for k in np.flatnonzero(~inside.all(axis=0)))
    return f"each falls short of it in one of the objectives {listed}"


def check_some_inside(points: ArrayLike, ref: Corner, maximise: Directions, labels: Labels | None = None) -> None:
    """Warn if no point is inside the box. The text has no values, so Python shows it once in a loop."""
    module, level = _caller()
    if module.startswith("hvcore."):  # the workflow expects empty boxes, and the command has its own message
        return
    table, corner, signs = plain_box(points, ref, maximise, or_set=True)
    table, refs = table * signs, np.atleast_2d(corner) * signs
    if not len(table) or any((table < each).all(axis=1).any() for each in refs):
        return
    inside = table < refs.max(axis=0)
    if inside.all(axis=1).any():  # inside the bounds of a reference set, but below none of its points
        inside = table < refs.min(axis=0)
    labels = labels or aligned(points=points, ref=ref, maximise=maximise)[0]
    cause = objectives_at_fault(inside, [repr(label) for label in labels or range(table.shape[1])])
    message = f"no point strictly dominates ref, so every volume is 0: {cause}. Check ref and maximise."
    warnings.warn(message, EmptyBoxWarning, stacklevel=level)


def check_range(status: int) -> None:
    """Raise or warn if the status says that double precision cannot hold a volume."""
    if status == TOO_WIDE:
        raise OverflowError("the points' distances from ref span more orders of magnitude than double precision has")
    if status == TOO_LARGE:
        raise OverflowError("the volume is too large for double precision; scale the objectives down")
    if status == TOO_SMALL:
        message = "the volume is too small for double precision, and is rounded toward 0; scale the objectives up"
        warnings.warn(message, RuntimeWarning, stacklevel=_caller()[1])


def check_values(status: int, table: Floats, corner: Floats, signs: Floats, name: str = "points") -> None:
    """Raise with the place of the value that gave this status, if it is among these."""
    if status == BAD_REFERENCE:
        column = np.argmin(np.isfinite(corner))
        raise ValueError(f"ref must be finite, but is {corner[column]} in objective {column}")
    if status in (NAN_POINT, UNBOUNDED_POINT):
        check_no_nan(table, name)
        unbounded = np.isinf(table) & (table * signs < corner * signs).all(axis=1, keepdims=True)
        if unbounded.any():
            row, column = np.argwhere(unbounded)[0]
            raise ValueError(f"{name}[{row}, {column}] is {table[row, column]}, so the volume is infinite")


def check_status(status: int, points: ArrayLike, ref: Corner, maximise: Directions) -> None:
    """Give the error or warning that the status of a call with these arguments stands for."""
    if status == EMPTY_BOX:
        check_some_inside(points, ref, maximise)
    elif status <= TOO_WIDE:
        check_range(status)
    else:
        check_values(status, *plain_box(points, ref, maximise, or_set=True))


def checked_box(points: ArrayLike, ref: Corner, maximise: Directions, units: int = AS_GIVEN) -> Boxed:
    """The points inside the reference point's box, for a calculation that Python steers."""
    table, corner, signs = plain_box(points, ref, maximise)
    box = enter_box(table, corner, signs, units)
    if box.status:
        check_status(box.status, points, ref, maximise)
    return box


def checked_region(points: ArrayLike, ref: Corner, maximise: Directions) -> tuple[Boxed, Floats]:
    """The box that bounds a reference point or set, and that set as a minimisation, one row for each point."""
    table, corner, signs = plain_box(points, ref, maximise, or_set=True)
    refs = np.atleast_2d(corner) * signs
    bound = refs.max(axis=0) * signs
    box = enter_box(table, bound, signs, AS_GIVEN)
    check_values(box.status, table, bound, signs)
    if box.status or len(refs) > 1:
        check_some_inside(points, ref, maximise)
    return box, refs


def checked_volume(found: float, exponent: int = 0) -> float:
    """A volume in the caller's units, from units that are 2 to that power times those, if a double can hold it."""
    volume, status = restore_volume(found, exponent)
    check_range(status)
    return volume


def check_positive_volume(volume: float) -> None:
    """Raise or warn if a double has not held a volume that is known to be above 0."""
    check_range(restore_volume(volume, 0)[1] if volume else TOO_SMALL)
