"""The input contract: labels, lists and signs become plain arrays of doubles, whose shapes agree."""

import sys
from collections.abc import Mapping
from functools import lru_cache
from typing import Any, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.labels import UNLABELLED, aligned

#: One truth value for all objectives, or one for each. For a table also a mapping by column, or the columns' names.
Directions: TypeAlias = ArrayLike | Mapping[Any, bool]
#: One value for each objective. For a table also a mapping by column.
Corner: TypeAlias = ArrayLike | Mapping[Any, float]

_DOUBLE = np.dtype(np.float64)


def as_floats(values: Corner, name: str) -> Floats:
    """`values` as a C-ordered array of doubles, which may share memory with them."""
    if type(values) is np.ndarray and values.dtype is _DOUBLE and values.flags.c_contiguous:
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
    """`points` as a C-ordered table of doubles, with one row for each point."""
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


@lru_cache
def _filled(value: float, objectives: int) -> Floats:
    """A vector of one value. Making it would take a tenth of a short call, so it is shared, and must not be changed."""
    vector = np.empty(objectives)
    vector.fill(value)
    return vector


def signs_of(maximise: Directions, objectives: int) -> Floats:
    """For each objective, -1 if it is maximised and otherwise 1. The array must not be changed."""
    if maximise is False or maximise is True:
        return _filled(-1.0 if maximise else 1.0, objectives)
    flags = np.asarray(maximise)
    if flags.dtype.kind != "b" and (flags.dtype.kind not in "iu" or not ((flags == 0) | (flags == 1)).all()):
        raise ValueError(f"maximise must be a bool or one bool per objective, not {maximise!r}")
    if flags.shape not in ((), (objectives,)):
        raise ValueError(f"maximise has shape {flags.shape}, but the points have {objectives} objectives")
    return np.where(flags, _filled(-1.0, objectives), _filled(1.0, objectives))


def _check_reference_set(refs: Floats, objectives: int) -> None:
    if refs.shape[1] != objectives or not refs.size:
        raise ValueError(f"ref has shape {refs.shape}, but needs at least one row of {objectives} objectives")
    if not np.isfinite(refs).all():
        row, column = np.argwhere(~np.isfinite(refs))[0]
        raise ValueError(f"ref must be finite, but ref[{row}, {column}] is {refs[row, column]}")


def plain_box(
    points: ArrayLike, ref: Corner, maximise: Directions, or_set: bool = False
) -> tuple[Floats, Floats, Floats]:
    """The arguments of a volume as a table, a reference point and signs, none of which may be changed.

    With `or_set`, the second may have one row for each of several reference points.
    """
    if type(points) not in UNLABELLED or type(ref) not in UNLABELLED or type(maximise) not in UNLABELLED:
        _, (points, ref, maximise) = aligned(points=points, ref=ref, maximise=maximise)
    table = as_floats(points, "points")
    if table.ndim != 2 or not table.size:
        shape = as_floats(ref, "ref").shape or np.shape(maximise) or (1,)  # type: ignore[arg-type]
        table = as_table(table, max(shape[-1], 1))
    objectives = table.shape[1]
    if type(ref) is float or (type(ref) is int and ref.bit_length() < sys.float_info.max_exp):
        return table, _filled(ref, objectives), signs_of(maximise, objectives)
    corner = as_floats(ref, "ref")
    if corner.ndim == 0:
        corner = _filled(float(corner), objectives)
    elif or_set and corner.ndim == 2:
        _check_reference_set(corner, objectives)
    elif corner.ndim != 1 or len(corner) != objectives:
        raise ValueError(f"ref has shape {corner.shape}, but the points have {objectives} objectives")
    return table, corner, signs_of(maximise, objectives)


def plain_table(points: ArrayLike, maximise: Directions) -> tuple[Floats, Floats]:
    """The arguments of a comparison as a table and signs, neither of which may be changed."""
    if type(points) not in UNLABELLED or type(maximise) not in UNLABELLED:
        _, (points, maximise) = aligned(points=points, maximise=maximise)
    table = as_floats(points, "points")
    if table.ndim != 2 or not table.size:
        table = as_table(table, max(np.asarray(maximise).size, 1))
    return table, signs_of(maximise, table.shape[1])


def check_no_nan(table: Floats, name: str = "points") -> None:
    """Raise with the place of the first NaN."""
    missing = np.isnan(table)
    if missing.any():
        row, column = np.argwhere(missing)[0]
        raise ValueError(f"{name}[{row}, {column}] is NaN")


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
