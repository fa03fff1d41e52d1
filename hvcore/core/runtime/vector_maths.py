"""Division, polynomials and the exponential on vectors of doubles, with the same bits on every processor."""

import math
from typing import Any

import numpy as np
from llvmlite import ir

from hvcore.base.arrays import Floats
from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.native import Lowering, intrinsic
from hvcore.core.runtime.simd import Vector

_ROUNDER = 1.5 * 2.0**52  # a sum with this has no fraction
# ln 2 in two parts. The first ends in zeros, so its multiples are exact.
_LN2_HIGH = 2977044471 / 2.0**32
_LN2_LOW = 1.9082149292705877e-10
_TAYLOR = np.array([1 / math.factorial(power) for power in range(13, -1, -1)])


@intrinsic
def divide(_typing: Any, left: Any, right: Any) -> Lowering:
    """The quotient in each lane."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        return builder.fdiv(*args)

    return left(left, right), generate


@intrinsic
def _power_of_two(_typing: Any, vector: Any) -> Lowering:
    """2 to the power of each lane, which holds `_ROUNDER` plus a whole number from -1022 to 1023."""

    def generate(_context: Any, builder: Any, _signature: Any, args: Any) -> Any:
        words = ir.VectorType(ir.IntType(64), vector.lanes)
        biased = builder.add(builder.bitcast(args[0], words), words([1023] * vector.lanes))
        return builder.bitcast(builder.shl(biased, words([52] * vector.lanes)), args[0].type)

    return vector(vector), generate


@inlined
def polynomial(coefficients: Floats, x: Vector) -> Vector:
    """A polynomial with an even number of coefficients, the highest first. Its two halves run side by side."""
    square = x * x
    odd = square * coefficients[0] + coefficients[2]
    even = square * coefficients[1] + coefficients[3]
    for i in range(4, len(coefficients), 2):
        odd = odd * square + coefficients[i]
        even = even * square + coefficients[i + 1]
    return odd * x + even


@inlined
def exponential(x: Vector) -> Vector:
    """e to the power of each lane, which must be from -708 to 709."""
    rounded = x * (1 / _LN2_HIGH) + _ROUNDER
    doublings = rounded - _ROUNDER
    return polynomial(_TAYLOR, x - doublings * _LN2_HIGH - doublings * _LN2_LOW) * _power_of_two(rounded)
