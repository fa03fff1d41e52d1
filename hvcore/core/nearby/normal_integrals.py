"""The integral of a normal distribution function up to some value, and its slopes, accurate far into the tail.

At a distance of a standard deviations below the mean, let c be how much further the tail reaches on average. Then the
tail's chance is the density over a + c, and its integral is c times that, so nothing is subtracted.
"""

import math

import numpy as np

from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.simd import Vector, lane, maximum, minimum, splat, where
from hvcore.core.runtime.vector_maths import divide, exponential, polynomial

LANES = 16

_PEAK = 1 / math.sqrt(2 * math.pi)
_FAR = 37.0  # the density beyond is under 1e-297, and counts as 0
_STEEPEST = 1e300  # an infinite slope with the weight 0 would give NaN
_SHIFT = 3.5
# (a + _SHIFT) c as a polynomial in (a - _SHIFT) / (a + _SHIFT): a Chebyshev fit in 60 digits, with an error of 4e-16.
_EXCESS = np.array(
    [
        -4.941209944842087e-09,
        -7.654563405888828e-08,
        8.51963403886595e-08,
        9.04342919596393e-07,
        -5.70211321485165e-07,
        -5.779620688300302e-06,
        2.0594444991367313e-06,
        2.7202984358610006e-05,
        -3.641525882664499e-06,
        -0.00010702353501128818,
        -4.314936555662104e-06,
        0.00037616336388873246,
        5.553655605916431e-05,
        -0.0012315968852804435,
        -0.00020437682312884,
        0.003867797940869814,
        0.000272168041581683,
        -0.011862642925453198,
        0.0020298817476292973,
        0.035587516158286994,
        -0.02218009878444404,
        -0.10078958422176415,
        0.15371368344106418,
        0.21069624634462333,
        -1.0299783886096454,
        1.7597388540038985,
    ]
)


@inlined
def _mean_excess(distance: Vector, one: Vector) -> Vector:
    inverse = divide(one, distance + _SHIFT)
    return polynomial(_EXCESS, (distance - _SHIFT) * inverse) * inverse


@inlined
def integrals(gap: Vector, sd: Vector, inverse_sd: Vector) -> tuple[Vector, Vector, Vector]:
    """The integral up to `gap` above the mean, the distribution function there, and the standard density."""
    zero, one = splat(0.0, LANES), splat(1.0, LANES)
    distance = minimum(where(gap != 0.0, maximum(gap, zero - gap) * inverse_sd, 0.0), splat(_FAR, LANES))
    density = where(distance < _FAR, exponential(distance * distance * -0.5) * _PEAK, 0.0)
    excess = _mean_excess(distance, one)
    tail = divide(density, distance + excess)
    return maximum(gap, zero) + sd * excess * tail, where(gap < 0.0, tail, one - tail), density


@subroutine
def log_integral(gap: float, sd: float) -> tuple[float, float, float]:
    """The logarithm of the integral up to `gap` above the mean, and its slopes by `gap` and by `sd`."""
    distance = abs(gap) / sd
    if not distance * distance < np.inf:
        return (math.log(gap), 1 / gap, 0.0) if gap > 0.0 else (-np.inf, 0.0, 0.0)
    excess = lane(_mean_excess(splat(distance, 1), splat(1.0, 1)), 0)
    hazard = distance + excess
    if gap <= 0.0:
        logarithm = math.log(sd) + math.log(_PEAK * excess / hazard) - distance * distance / 2
        return logarithm, min(1 / excess / sd, _STEEPEST), min(hazard / excess / sd, _STEEPEST)
    density = _PEAK * math.exp(-distance * distance / 2)
    integral = gap + sd * excess * density / hazard
    return math.log(integral), (1 - density / hazard) / integral, density / integral
