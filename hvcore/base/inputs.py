"""The input contract: whatever the caller gives becomes a fresh, minimised array of doubles."""

from collections.abc import Mapping
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.labels import aligned

#: One truth value for all objectives, or one for each. For a table also a mapping by column, or the columns' names.
Directions: TypeAlias = ArrayLike | Mapping[Any, bool]
#: One value for each objective. For a table also a mapping by column.
Corner: TypeAlias = ArrayLike | Mapping[Any, float]

DOUBLE = np.dtype(np.float64)


def as_floats(values: Corner, name: str) -> Floats:
    """`values` as a C-ordered array of doubles, which may share memory with them."""
    if type(values) is np.ndarray and values.dtype == DOUBLE and values.flags.carray:
        return values
    if type(values) is not np.ndarray:
        if np.ma.is_masked(values):
            raise ValueError(f"{name} has masked values; fill or remove them")
        try:
            values = np.asarray(values)
        except ValueError as error:
            raise ValueError(f"{name} must be rectangular, but its rows differ in length") from error
    has_text = values.dtype.kind == "O" and any(isinstance(item, str | bytes) for item in values.flat)
    if has_text or values.dtype.kind not in "fiubO":
        raise ValueError(f"{name} must hold real numbers, not values of type {values.dtype}")
    try:
        return np.asarray(values, dtype=np.float64, order="C")
    except (TypeError, ValueError, OverflowError) as error:
        raise ValueError(f"{name} must hold real numbers: {error}") from error


def as_table(points: ArrayLike, objectives_if_empty: int, name: str = "points") -> Floats:
    """`as_floats`, with one row for each point."""
    table = as_floats(points, name)
    if table.shape == (0,):
        return np.empty((0, objectives_if_empty))
    if table.ndim != 2:
        raise ValueError(
            f"{name} must have one row per point and one column per objective, but has shape {table.shape}"
        )
    if table.shape[1] == 0:
        raise ValueError(f"{name} must have at least one objective, but has shape {table.shape}")
    return table


def signs_of(maximise: Directions, objectives: int) -> Floats:
    """For each objective, -1 if it is maximised and otherwise 1."""
    signs = np.empty(objectives)
    if maximise is False or maximise is True:
        signs.fill(-1.0 if maximise else 1.0)
        return signs
    flags = np.asarray(maximise)
    if flags.dtype.kind not in "biu" or not ((flags == 0) | (flags == 1)).all():
        raise ValueError(f"maximise must be a bool or one bool per objective, not {maximise!r}")
    if flags.shape not in ((), (objectives,)):
        raise ValueError(f"maximise has shape {flags.shape}, but the points have {objectives} objectives")
    signs[:] = np.where(flags, -1.0, 1.0)
    return signs


def refuse_nan(table: Floats) -> None:
    """Raise with the place of the first NaN."""
    missing = np.isnan(table)
    if missing.any():
        row, column = np.argwhere(missing)[0]
        raise ValueError(f"points[{row}, {column}] is NaN")


def as_finite(values: ArrayLike, name: str, maximise: Directions) -> Floats:
    """Check the arguments of a distance, which needs at least one point and no infinity."""
    _, (values, maximise) = aligned(**{name: values}, maximise=maximise)
    table = as_table(values, 1, name)
    if not len(table):
        raise ValueError(f"{name} is empty")
    if not np.isfinite(table).all():
        row, column = np.argwhere(~np.isfinite(table))[0]
        raise ValueError(f"{name}[{row}, {column}] is {table[row, column]}, but must be finite")
    return table * signs_of(maximise, table.shape[1])
