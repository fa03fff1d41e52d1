"""Keeping the products of a box's sides within double precision, whatever the objectives' units.

A product of sides can underflow or overflow on the way to an ordinary volume. Such boxes are scaled by a power of two
in each objective, which changes no digit of a coordinate or of a result.
"""

import math
import sys
from collections.abc import Iterable

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.native import keep_alive, pointer

# All of these are exponents of 2. Doubles reach from -1022 to 1023.
_ORDINARY = 400  # a box whose products stay within this, both ways, is left alone
_LARGEST = 960  # the scaled box's volume, with room for sums of many terms
_OVERFLOW = sys.float_info.max_exp
_LEAST_DETAIL = -700  # the scaled volume that the points span among themselves
_LEAST_VOLUME = -900  # the scaled box of the best point


@kernel
def is_ordinary(points: Floats, ref: Floats) -> bool:
    """A quick proof that no scaling is needed. There must be a point, and all must be inside the box."""
    size, objectives = points.shape
    bound = float(1 << min(_ORDINARY // 2 // objectives, 62))
    values = pointer(points)
    ordinary = True
    for i in range(size * objectives):
        ordinary &= values[i] > -bound
    for k in range(objectives):
        # Converged points nearly share values, so the first gap may be tiny where the span is not.
        gap = 0.0
        for other in range(1, size):
            gap = max(gap, abs(points[other, k] - points[0, k]))
            if gap * bound > 1.0:
                break
        if gap == 0.0:
            gap = ref[k] - points[0, k]
        ordinary &= ref[k] < bound and gap * bound > 1.0
    keep_alive(points)
    return ordinary


@inlined
def _log_gap(low: float, high: float) -> float:
    """log2(high - low), even where that difference overflows."""
    gap = high - low
    return math.log2(gap) if gap < np.inf else math.log2(high / 2 - low / 2) + 1


@subroutine
def _log_sides(points: Floats, ref: Floats, detailed: bool) -> tuple[Floats, Floats]:
    """The logarithms of the box's sides, and of the spans that must keep their digits."""
    sides = np.empty(len(ref))
    spans = np.empty(len(ref))
    for k in range(len(ref)):
        lowest = highest = points[0, k]
        for i in range(len(points)):
            lowest = min(lowest, points[i, k])
            highest = max(highest, points[i, k])
        sides[k] = _log_gap(lowest, ref[k])
        spans[k] = _log_gap(lowest, highest) if detailed and lowest < highest else sides[k]
    return sides, spans


@subroutine
def _scaling_exponents(sides: Floats, spans: Floats) -> Ints:
    """The power of two by which to multiply each objective.

    Each side gets a share of its distance from the span, and then the room that is left is divided evenly.
    """
    whole = total = 0.0
    for k in range(len(sides)):
        whole += sides[k]
        total += sides[k] - spans[k]
    total = max(total, 1.0)
    share = min(_LARGEST / total, 1.0)
    if whole >= _OVERFLOW:
        share = max(share, 1 + _LEAST_DETAIL / total)
    room = max(_LARGEST - share * total, 0.0) / len(sides)
    exponents = np.empty(len(sides), np.int64)
    wanted = 0.0
    granted = 0
    for k in range(len(sides)):
        wanted += min(share * (sides[k] - spans[k]) + room, _LARGEST) - sides[k]
        exponents[k] = math.floor(wanted) - granted
        granted += exponents[k]
    return exponents


@inlined
def _has_volume(points: Floats, ref: Floats, exponent: int) -> bool:
    """Whether some point's box, times 2 to that power, is far from underflow."""
    for i in range(len(points)):
        volume = float(exponent)
        for k in range(len(ref)):
            volume += _log_gap(points[i, k], ref[k])
        if volume >= _LEAST_VOLUME:
            return True
    return False


@kernel
def rescale(points: Floats, ref: Floats, detailed: bool) -> tuple[bool, bool, int]:
    """Put a box in safe units, in place. Tells whether any exist, whether it needed them, and a volume's exponent.

    A `detailed` result, such as a contribution, is made of the gaps between points. If the reference point is
    so distant that the whole volume overflows anyway, keeping those gaps matters more than keeping the whole.
    """
    sides, spans = _log_sides(points, ref, detailed)
    reach = 0.0
    for k in range(len(ref)):
        reach += max(sides[k], 0.0) - min(spans[k], 0.0)
    if reach <= _ORDINARY:
        return True, False, 0
    exponents = _scaling_exponents(sides, spans)
    exponent = 0
    for each in exponents:
        exponent += each
    if not _has_volume(points, ref, exponent):
        return len(ref) <= 2, True, 0  # one multiplication has no step on the way
    for k in range(len(ref)):
        ref[k] = math.ldexp(ref[k], exponents[k])
        just_inside = np.nextafter(ref[k], -np.inf)  # for a point whose gap vanishes
        for i in range(len(points)):
            points[i, k] = min(math.ldexp(points[i, k], exponents[k]), just_inside)
    return True, True, exponent


def exponent_for_squares(*tables: Floats) -> int:
    """The power of two that leaves the most room for the squares of small distances between these points."""
    largest = max(np.abs(table).max() for table in tables)
    return _LARGEST // 2 - math.frexp(largest)[1]


def product(factors: Iterable[ArrayLike]) -> Floats:
    """The product of numbers or of arrays, which overflows or underflows only if its true value does.

    >>> float(product([2.0**-600, 2.0**-600, 2.0**700, 2.0**500]))
    1.0
    """
    mantissa = np.ones(())
    exponent = np.zeros((), np.int64)
    for factor in factors:
        fraction, power = np.frexp(factor)
        mantissa, carry = np.frexp(mantissa * fraction)
        exponent = exponent + power + carry
    with np.errstate(over="ignore"):
        return np.asarray(np.ldexp(mantissa, exponent))


def volume_of_sides(sides: Floats) -> float:
    """`product` of one box's sides, without the cost of an array operation for each.

    >>> volume_of_sides(np.array([2.0**-600, 2.0**-600, 2.0**700, 2.0**500])), volume_of_sides(np.full(2, 2.0**512))
    (1.0, inf)
    """
    mantissa = 1.0
    exponent = 0
    for side in sides.tolist():
        fraction, power = math.frexp(side)
        mantissa, carry = math.frexp(mantissa * fraction)
        exponent += power + carry
    return math.inf if exponent > _OVERFLOW else math.ldexp(mantissa, exponent)
