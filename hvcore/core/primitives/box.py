"""From checked arguments to what the kernels take: minimised points, and those inside the reference point's box."""

from collections.abc import Mapping
from typing import Any, NamedTuple, TypeGuard

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.base.inputs import DOUBLE, Corner, Directions, as_floats, as_table, refuse_nan, signs_of
from hvcore.base.labels import aligned
from hvcore.core.runtime.jit import inlined, kernel

NAN_POINT = -1
UNBOUNDED_POINT = -2
BAD_REFERENCE = -3
# These have no labels, and a short call should not wait for the search for any.
_BARE = frozenset({np.ndarray, float, int, bool})


class Boxed(NamedTuple):
    """The points that strictly dominate the reference point, as a minimisation."""

    points: Floats
    ref: Floats
    rows: Ints  # where each stood in the input
    given: int  # how many points the input had


@kernel
def copy_inside(points: Floats, ref: Floats, signs: Floats, inside: Floats, rows: Ints) -> int:
    """Fill `inside` and `rows`, and turn `signs` into the reference. Returns their count or a fault."""
    size, objectives = points.shape
    for k in range(objectives):
        if not np.isfinite(ref[k]):
            return BAD_REFERENCE
    count = 0
    for i in range(size):
        within = True
        finite = True
        missing = False
        for k in range(objectives):
            value = points[i, k] * signs[k]
            inside[count, k] = value
            within &= value < ref[k] * signs[k]
            finite &= value > -np.inf
            missing |= value != value
        if missing:
            return NAN_POINT
        if within and not finite:
            rows[0] = i
            return UNBOUNDED_POINT
        rows[count] = i
        count += within  # branch-free
    for k in range(objectives):
        signs[k] *= ref[k]
    return count


@inlined
def plainly_inside(points: Floats, ref: Floats, maximise: bool) -> tuple[Floats, Floats, Ints]:
    """`inside_box` in a kernel. If the arguments have a fault, no point is inside."""
    size, objectives = points.shape
    inside = np.empty((size, objectives))
    rows = np.empty(size, np.int64)
    signs = np.empty(objectives)
    for k in range(objectives):
        signs[k] = -1.0 if maximise else 1.0
    count = max(copy_inside(points, ref, signs, inside, rows), 0)
    return inside[:count], signs, rows


def is_plain(values: Any, dimensions: int) -> TypeGuard[Floats]:
    """Whether a kernel can read `values` as they are."""
    return type(values) is np.ndarray and values.dtype == DOUBLE and values.ndim == dimensions and values.flags.carray


def inside_box(points: ArrayLike, ref: Corner, maximise: Directions) -> Boxed:
    """Check the arguments of a volume, and keep the points that can add to it."""
    if type(ref) not in _BARE or type(maximise) not in _BARE or type(points) not in _BARE:
        _, (points, ref, maximise) = aligned(points=points, ref=ref, maximise=maximise)
    corner = as_floats(ref, "ref")
    table = as_table(points, max(corner.size if corner.ndim else np.asarray(maximise).size, 1))
    size, objectives = table.shape
    if corner.ndim == 0:
        corner = np.full(objectives, corner)
    elif corner.shape != (objectives,):
        raise ValueError(f"ref has shape {corner.shape}, but the points have {objectives} objectives")
    signed_ref = signs_of(maximise, objectives)
    inside = np.empty((size, objectives))
    rows = np.empty(size, np.int64)
    count = copy_inside(table, corner, signed_ref, inside, rows)
    if count == BAD_REFERENCE:
        column = np.argmin(np.isfinite(corner))
        raise ValueError(f"ref must be finite, but is {corner[column]} in objective {column}")
    if count < 0:
        refuse_nan(table)
        column = np.argmax(np.isinf(table[rows[0]]))
        raise ValueError(f"points[{rows[0]}, {column}] is {table[rows[0], column]}, so the volume is infinite")
    return Boxed(inside[:count], signed_ref, rows[:count], size)


def is_reference_set(ref: Corner) -> bool:
    """Whether `ref` has one row for each of several reference points."""
    return not isinstance(ref, Mapping) and as_floats(ref, "ref").ndim == 2


def inside_region(points: ArrayLike, ref: Corner, maximise: Directions) -> tuple[Boxed, Floats]:
    """`inside_box` for a reference point or set. Gives the box that bounds the set, and the set as a minimisation."""
    _, (points, ref, maximise) = aligned(points=points, ref=ref, maximise=maximise)
    refs = as_floats(ref, "ref")
    if refs.ndim != 2:
        box = inside_box(points, refs, maximise)
        return box, box.ref[None]
    objectives = as_table(points, refs.shape[1]).shape[1]
    if refs.shape[1] != objectives or not refs.size:
        raise ValueError(f"ref has shape {refs.shape}, but needs at least one row of {objectives} objectives")
    if not np.isfinite(refs).all():
        row, column = np.argwhere(~np.isfinite(refs))[0]
        raise ValueError(f"ref must be finite, but ref[{row}, {column}] is {refs[row, column]}")
    signs = signs_of(maximise, objectives)
    return inside_box(points, (refs * signs).max(axis=0) * signs, maximise), refs * signs


@kernel
def _signed(table: Floats, signs: Floats) -> Floats:
    """`table * signs`, or no rows if there is a NaN."""
    signed = np.empty(table.shape)
    missing = False
    for i in range(len(table)):
        for k in range(len(signs)):
            signed[i, k] = table[i, k] * signs[k]
            missing |= table[i, k] != table[i, k]
    return signed[:0] if missing else signed


def as_minimised(points: ArrayLike, maximise: Directions) -> Floats:
    """Check the arguments of a comparison, in which infinities are ordinary values."""
    if type(maximise) not in _BARE or type(points) not in _BARE:
        _, (points, maximise) = aligned(points=points, maximise=maximise)
    table = points if is_plain(points, 2) and points.size else as_table(points, max(np.asarray(maximise).size, 1))
    minimised = _signed(table, signs_of(maximise, table.shape[1]))
    if len(minimised) < len(table):
        refuse_nan(table)
    return minimised
