"""From plain arrays to what the kernels take: minimised points inside the reference point's box, in safe units.

Every call passes through `enter_box`, which is the one check of the values. It raises nothing, since numba would drop
an exception in a `prange` loop. Its status becomes a message in `hvcore.api.boxes`, or a NaN in `hvcore.compiled`.
"""

import math
import sys
from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.scales import is_ordinary, rescale
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import inlined, kernel, portable
from hvcore.core.runtime.native import pointer

# The statuses of a call. From `TOO_WIDE` on, there is no result.
FINE, EMPTY_BOX, TOO_SMALL, TOO_LARGE, TOO_WIDE, NAN_POINT, UNBOUNDED_POINT, BAD_REFERENCE = range(8)

# The units to enter: the caller's own, those that are safe for the whole volume, or for the gaps between points.
AS_GIVEN, FOR_WHOLE, FOR_DETAIL = range(3)

_LEAST = sys.float_info.min
_GREATEST = sys.float_info.max

_rescale = deferred(rescale, returns=(True, True, 0))


class Boxed(NamedTuple):
    """The points that strictly dominate the reference point, as a minimisation. After a fault there are none."""

    points: Floats
    ref: Floats
    rows: Ints  # where each stood in the input
    given: int  # how many points the input had
    status: int = FINE
    rescaled: bool = False
    exponent: int = 0  # volumes in these units are 2 to this power times the caller's


@inlined
def _fault_in(points: Floats, corner: Floats, signs: Floats) -> int:
    """What is wrong with the values, if anything. `corner` is minimised."""
    for value in corner:
        if not math.isfinite(value):
            return BAD_REFERENCE
    values = pointer(points)
    finite = True
    for i in range(points.size):  # on vectors, so that only a set with an infinity pays for the search below
        finite &= abs(values[i]) < np.inf
    for i in range(0 if finite else len(points)):
        within = True
        unbounded = False
        for k in range(len(corner)):
            if points[i, k] != points[i, k]:
                return NAN_POINT
            within &= points[i, k] * signs[k] < corner[k]
            unbounded |= math.isinf(points[i, k])
        if within and unbounded:
            return UNBOUNDED_POINT
    return FINE


@inlined
def _copy_inside(points: Floats, objectives: int, corner: Floats, signs: Floats, inside: Floats, rows: Ints) -> int:
    """Fill `inside` and `rows` with the points below a minimised `corner`, and return their number."""
    source, target, places = pointer(points), pointer(inside), pointer(rows)
    count = 0
    for i in range(len(points)):
        within = True
        for k in range(objectives):
            value = source[i * objectives + k] * signs[k]
            target[count * objectives + k] = value
            within &= value < corner[k]
        places[count] = i
        count += within  # branch-free
    return count


@kernel
def _fill_box(
    points: Floats, ref: Floats, signs: Floats, units: int, inside: Floats, corner: Floats, rows: Ints
) -> tuple[int, int, bool, int]:
    """Fill the last three arrays. Returns the number of points inside, and the last three fields of a `Boxed`."""
    size, objectives = points.shape
    for k in range(objectives):
        corner[k] = ref[k] * signs[k]
    fault = _fault_in(points, corner, signs)
    if fault:
        return 0, fault, False, 0
    # A constant number of objectives unrolls the loop, where copying would be much of the work.
    if objectives == 2:
        count = _copy_inside(points, 2, corner, signs, inside, rows)
    elif objectives == 3:
        count = _copy_inside(points, 3, corner, signs, inside, rows)
    else:
        count = _copy_inside(points, objectives, corner, signs, inside, rows)
    if not count:
        return 0, EMPTY_BOX if size else FINE, False, 0
    if units == AS_GIVEN or is_ordinary(inside[:count], corner):
        return count, FINE, False, 0
    fits, rescaled, exponent = _rescale(inside[:count], corner, units == FOR_DETAIL)
    return (count, FINE, rescaled, exponent) if fits else (0, TOO_WIDE, False, 0)


@portable
def enter_box(points: Floats, ref: Floats, signs: Floats, units: int) -> Boxed:
    """Copy the points that can add to a volume. `signs` has -1 for each maximised objective, and otherwise 1."""
    size = len(points)
    inside = np.empty(points.shape)
    corner = np.empty(len(ref))
    rows = np.empty(size, np.int64)
    count, status, rescaled, exponent = _fill_box(points, ref, signs, units, inside, corner, rows)
    if count < size:
        inside, rows = inside[:count], rows[:count]
    return Boxed(inside, corner, rows, size, status, rescaled, exponent)


@kernel
def restore_volume(found: float, exponent: int) -> tuple[float, int]:
    """A kernel's volume in the caller's units, and whether a double can hold it, as a status."""
    volume = math.ldexp(found, -exponent) if exponent else found
    if not volume <= _GREATEST:
        return np.inf, TOO_LARGE
    return volume, TOO_SMALL if found != 0.0 and volume < _LEAST else FINE


@kernel
def restore_volumes(found: Floats, exponent: int, rows: Ints, result: Floats) -> int:
    """Write a kernel's volumes to those `rows` of `result` in the caller's units. The status is the greatest's."""
    greatest = 0.0
    for i in range(len(rows)):
        result[rows[i]] = math.ldexp(found[i], -exponent) if exponent else found[i]
        greatest = np.inf if found[i] != found[i] else max(greatest, found[i])
    _, status = restore_volume(greatest, exponent)
    return status
