"""The density and the distribution function of one objective's terms.

A uniform term with one noise has a closed form. Each further noise is integrated numerically.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.runtime.meter import IntractableError
from hvcore.core.weights.parts import CAUCHY, EXPONENTIAL, UNIFORM, Margin

#: How often the density is integrated.
DENSITY, DISTRIBUTION = 0, 1
#: Normal noise is never further out than this many standard deviations, to double precision.
REACH = 8.5

_MOST_INTEGRALS = 2


def integrals_needed(margin: Margin) -> int:
    """How many noises have no closed form."""
    noises = len(margin.negative_sds)
    if margin.sd:
        noises += 1
    return max(noises - 1, 0) if margin.shape == UNIFORM else noises


def _noise(z: Floats, sd: float, negative: bool, order: int) -> Floats:
    """The noise's density, integrated `order` times."""
    from scipy.special import ndtr

    x = np.clip(z / sd, -40, 0 if negative else 40)
    bell = np.exp(-x * x / 2) / math.sqrt(2 * math.pi)
    below = ndtr(x)
    factor = 2 if negative else 1
    if order == DENSITY:
        return np.where(negative & (z > 0), 0, factor * bell / sd)
    if order == DISTRIBUTION:
        return np.asarray(factor * below)
    return np.asarray(factor * (sd * (x * below + bell)) + np.maximum(z - sd * x, 0))


def _without_noise(margin: Margin, z: Floats, order: int, strict: bool) -> Floats:
    shape, low, high, scale, *_ = margin
    if shape == CAUCHY:
        x = (z - low) / scale
        return 1 / (math.pi * scale * (1 + x * x)) if order == DENSITY else np.arctan2(1, -x) / math.pi
    if low == high:
        if order == DENSITY:
            raise ValueError("this weight lies on a line or plane, so it has no density until it is smoothed")
        return (z > low if strict else z >= low).astype(np.float64)
    along = np.clip(z, low, high) - low
    inside = (low <= z) & (z <= high)
    if shape == EXPONENTIAL:
        mass = -math.expm1((low - high) / scale)
        if order == DENSITY:
            return np.where(inside, np.exp(-along / scale) / (scale * mass), 0.0)
        return -np.expm1(-along / scale) / mass
    return np.where(inside, 1.0 / (high - low), 0.0) if order == DENSITY else along / (high - low)


def evaluate(margin: Margin, z: Floats, order: int, strict: bool = False) -> Floats:
    """The density at `z`, or the chance of a value up to it: below it, if `strict`."""
    if not (margin.sd or margin.negative_sds):
        return _without_noise(margin, z, order, strict)
    if integrals_needed(margin) > _MOST_INTEGRALS:
        raise IntractableError("this weight is smoothed too often for its density to be integrated; sample it instead")
    negative = bool(margin.negative_sds)
    sd = margin.negative_sds[-1] if negative else margin.sd
    if not integrals_needed(margin):
        z = np.clip(z, margin.low - 40 * sd, margin.high + 40 * sd)
        if margin.high - margin.low < 1e-7 * sd:  # where the difference below would have no digits left
            return _noise(z - (margin.low + margin.high) / 2, sd, negative, order)
        near, far = (_noise(z - end, sd, negative, order + 1) for end in (margin.low, margin.high))
        return np.clip((near - far) / (margin.high - margin.low), 0, np.inf if order == DENSITY else 1)

    from scipy.integrate import quad_vec

    rest = margin._replace(negative_sds=margin.negative_sds[:-1]) if negative else margin._replace(sd=0.0)

    def term(noise: float) -> Floats:
        return evaluate(rest, z - noise, order) * _noise(np.array(noise), sd, negative, DENSITY)

    end = 0 if negative else REACH * sd
    tolerance = 1e-6 if order == DENSITY else 1e-10
    values: Floats = quad_vec(term, -REACH * sd, end, epsrel=tolerance, norm="max", limit=2000)[0]
    return values
