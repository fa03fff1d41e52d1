"""HypE's fitness, and estimates of it and of the hypervolume."""

from typing import Annotated, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_positive_volume, check_range, checked_region
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions
from hvcore.base.options import Count, Natural, Positive, Within, check_value
from hvcore.core.estimate.confidence import ERROR, RANKING, VALUE
from hvcore.core.estimate.names import ESTIMATORS
from hvcore.core.estimate.sampled import Confidence, Sampling, make_sampling, sampled_fitness
from hvcore.core.estimate.sampler import make_sampler
from hvcore.core.estimate.slicing import exact_fitness, share_weights
from hvcore.core.exact.reference_set import split_by_references
from hvcore.core.primitives.box import FOR_DETAIL, Boxed, enter_box, restore_volumes
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.scales import volume_of_sides
from hvcore.core.runtime.meter import Meter

# The level behind the threshold of C_w, when sampling does not stop at one.
_USUAL_LEVEL = 0.95


class Estimate(NamedTuple):
    """An unbiased estimate of a volume, with its standard error."""

    value: float
    stderr: float


class FitnessEstimate(NamedTuple):
    """Unbiased estimates of each point's fitness, unless sampling stopped at a confidence."""

    values: Floats
    stderr: Floats
    samples: int  #: how many were drawn
    confidence: float  #: a lower bound on the chance that the estimates decide rightly


def _meter(time_limit: float | None) -> Meter:
    check_value("time_limit", time_limit, Positive | None)
    return Meter(time_limit)


def _sides(box: Boxed) -> tuple[Floats, Floats, float]:
    """The sampling box's lower corner, sides and volume."""
    lower = box.points.min(axis=0)
    with np.errstate(over="ignore"):
        sides = box.ref - lower
    volume = volume_of_sides(sides)
    check_positive_volume(volume)
    return lower, sides, volume


def _weights(size: int, k: int | None) -> Floats:
    check_value("k", k, Annotated[int, Within(0, size, f"from 0 to the {size} points")] | None)
    return share_weights(size, size if k is None else int(k))


def _estimate(
    box: Boxed, refs: Floats, weights: Floats, sampling: Sampling, worst: int, seed: int | None, meter: Meter
) -> FitnessEstimate:
    stream = make_stream(seed)
    if not len(box.points):
        return FitnessEstimate(np.zeros(box.given), np.zeros(box.given), samples=0, confidence=1.0)
    _, _, volume = _sides(box)
    # Points outside the box take part in the decision, so they stay, on its far corner.
    points = np.tile(box.ref, (box.given, 1))
    points[box.rows] = box.points
    sampler = make_sampler(points, refs, stream)
    rows = np.arange(box.given)
    shares, drawn, confidence = sampled_fitness(sampler, rows, weights, sampling, worst, meter.counters)
    errors = shares[:, ERROR]
    if drawn:  # without any hit, or any miss, the samples show no spread; but one more could have been either
        errors[box.rows] = np.where(errors[box.rows] > 0, errors[box.rows], weights.max() / drawn)
    return FitnessEstimate(shares[:, VALUE] * volume, errors * volume, drawn, confidence)


def hype_fitness(
    points: ArrayLike,
    ref: Corner,
    k: int | None = None,
    *,
    maximise: Directions = False,
    samples: int | None = None,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Floats:
    """HypE's I_h^k: each point's share of the expected loss when it and k - 1 random others are removed.

    With k = 1 these are the `contributions`. By default k is the number of points, and they add up
    to the hypervolume. `ref` may be a reference set. The values are exact, at a cost of O(n^(m-1) k),
    unless a number of `samples` is given.

    >>> points = [[-10, -3, -2], [-8, -1, -8], [-6, -8, -10], [-4, -5, -11]]
    >>> hype_fitness(points, ref=[[-2, 0, 0], [0, -3, -4]], k=2).round(2)
    array([ 22.  ,  14.67, 252.  ,  30.67])
    """
    check_value("samples", samples, Count | None)
    check_value("seed", seed, Natural | None)
    meter = _meter(time_limit)
    box, refs = checked_region(points, ref, maximise)
    weights = _weights(box.given, k)
    values = np.zeros(box.given)
    if samples is not None:
        return _estimate(box, refs, weights, make_sampling(samples), RANKING, seed, meter).values
    is_positive = False
    for part in split_by_references(box.points, refs):
        safe = enter_box(part.points, part.ref, np.ones(len(part.ref)), FOR_DETAIL)
        check_range(safe.status)
        found = exact_fitness(safe.points, safe.ref, weights, meter.counters)
        is_positive |= bool(found.any())
        restore_volumes(found, safe.exponent, safe.rows, found)
        values[box.rows[part.rows]] += found
    if is_positive:
        check_positive_volume(values.max())
    return values


def estimate_fitness(
    points: ArrayLike,
    ref: Corner,
    k: int | None = None,
    *,
    maximise: Directions = False,
    samples: int = 10_000,
    confidence: float | None = None,
    worst: int | None = None,
    interval: int = 100,
    seed: int | None = None,
    time_limit: float | None = None,
) -> FitnessEstimate:
    """`hype_fitness` by sampling, with standard errors and a bound on the confidence in a decision.

    The decision is which are the `worst` so many points, or by default the order of all. Given a
    `confidence`, the bound is looked at every `interval` samples, and sampling stops once it is reached.
    It rests on the normal approximation, so it is too high while some point has had only a few hits.

    >>> found = estimate_fitness([[0, 3], [2, 2], [3, 0]], 4, k=1, worst=1, confidence=0.99, seed=1)
    >>> int(found.values.argmin()), found.samples < 10_000, found.confidence >= 0.99
    (1, True, True)
    """
    check_value("samples", samples, Count)
    check_value("confidence", confidence, Confidence | None)
    check_value("worst", worst, Count | None)
    check_value("interval", interval, Count)
    meter = _meter(time_limit)
    box, refs = checked_region(points, ref, maximise)
    sampling = make_sampling(samples, confidence or _USUAL_LEVEL, interval if confidence else samples)
    return _estimate(box, refs, _weights(box.given, k), sampling, int(worst or RANKING), seed, meter)


def estimate_hypervolume(
    points: ArrayLike,
    ref: Corner,
    *,
    maximise: Directions = False,
    method: str = "auto",
    samples: int = 100_000,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Estimate:
    """The `hypervolume` by sampling, with its standard error. `ref` may be a reference set.

    `box` samples the bounding box, and suits a front that dominates much of it. `directions` follows
    rays from the reference point, and has a large error in many objectives. `coverage` and the slower
    `bringmann_friedrich` sample the points' own boxes, and keep their relative error however little those cover.
    `auto` takes the least error for the cost.

    >>> found = estimate_hypervolume([[1, 3], [2, 2], [3, 1]], ref=4, seed=1)
    >>> abs(found.value - 6) < 4 * found.stderr < 0.1
    True
    """
    estimator = ESTIMATORS[method]
    check_value("samples", samples, Annotated[int, Within(2)])
    meter = _meter(time_limit)
    stream = make_stream(seed)
    box, refs = checked_region(points, ref, maximise)
    if not len(box.points):
        return Estimate(0.0, 0.0)
    lower, sides, volume = _sides(box)
    share, error = estimator((box.points - lower) / sides, (refs - lower) / sides, int(samples), stream, meter)
    if not error > 0:  # samples that all agree are no proof that the next would
        error = 1 / samples
    return Estimate(float(share * volume), float(error * volume))
