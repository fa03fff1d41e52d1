"""The weighted hypervolume."""

import math
from collections.abc import Iterator
from typing import Annotated, Literal

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import checked_region
from hvcore.api.estimates import Estimate
from hvcore.base.arrays import Floats, Words
from hvcore.base.inputs import Corner, Directions, plain_box, signs_of
from hvcore.base.labels import aligned
from hvcore.base.options import Positive, Within, check_value
from hvcore.core.estimate.box import share_of_hits
from hvcore.core.exact.auto import auto
from hvcore.core.exact.reference_set import split_by_references
from hvcore.core.primitives.box import AS_GIVEN, enter_box
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.scales import product
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.meter import Meter
from hvcore.core.weights.dominated import are_dominated
from hvcore.core.weights.products import Product, products_of
from hvcore.core.weights.sampling import draw_samples, make_tables
from hvcore.core.weights.toolkit import WeightLike
from hvcore.core.weights.weight import Weight

_Method = Literal["auto", "exact", "weight", "uniform"]
_BLOCK = 1 << 16


def _blocks(samples: int) -> Iterator[int]:
    return (min(_BLOCK, samples - start) for start in range(0, samples, _BLOCK))


def _exact(products: list[Product], points: Floats, refs: Floats, signs: Floats, meter: Meter) -> float:
    def mapped(part: Product, values: Floats, is_reference: bool) -> Floats:
        """Weight that lies just on a point or on a reference point is inside."""
        minimised = part.mass_below(values * signs, not is_reference)
        maximised = -part.mass_below(-values, is_reference)
        return np.where(signs > 0, minimised, maximised)

    def volume_of(part: Product) -> float:
        masses = mapped(part, points, is_reference=False)
        corners = mapped(part, refs, is_reference=True)
        box = enter_box(*plain_box(masses, corners.max(axis=0), maximise=False), AS_GIVEN)
        return sum((auto(each.points, each.ref, meter) for each in split_by_references(box.points, corners)), 0.0)

    return math.fsum(each.share * volume_of(each) for each in products)


def _uniformly(
    weight: Weight, points: Floats, refs: Floats, signs: Floats, samples: int, stream: Words, meter: Meter
) -> Estimate:
    lower = points.min(axis=0)
    sides = refs.max(axis=0) - lower
    volume = product(sides)
    weight.density(points[:1] * signs)  # refuses a weight that has none, even if no sample is dominated
    total = squares = largest = 0.0
    for count in _blocks(samples):
        drawn = lower + sides * unit_cube(count, len(lower), stream)
        hits = drawn[are_dominated(points, refs, drawn, meter.counters)]
        terms = weight.density(hits * signs) * volume if len(hits) else np.zeros(1)
        total += terms.sum()
        squares += (terms**2).sum()
        largest = max(largest, terms.max())
    mean = float(total / samples)
    if not math.isfinite(mean):
        raise OverflowError("the box's volume or the density is beyond double precision; use method='weight'")
    # Samples that all agree are no proof that the next would, so the spread allows for one hit or miss more.
    least_variance = (largest or 1.0) ** 2 / samples / 4
    return Estimate(mean, math.sqrt(max(squares / samples - mean**2, least_variance) / (samples - 1)))


def weighted_hypervolume(
    points: ArrayLike,
    ref: Corner,
    weight: WeightLike,
    *,
    maximise: Directions = False,
    method: _Method = "auto",
    samples: int = 100_000,
    seed: int | None = None,
    time_limit: float | None = None,
) -> Estimate:
    """The share of a weight from `hvcore.weights` that the points dominate, up to a reference point or set.

    `exact` needs a product of one-dimensional densities or a mixture of such, and has no error. `weight`
    draws samples from the weight, and `uniform` from the points' box, which misses a narrow peak and then
    understates its error. `auto` is `exact` where that is possible, and otherwise `weight`.

    >>> from hvcore import weights
    >>> weighted_hypervolume([[1, 3], [2, 2], [3, 1]], 4, weights.box([0, 0], [4, 4]))
    Estimate(value=0.375, stderr=0.0)
    """
    check_value("method", method, _Method)
    check_value("samples", samples, Annotated[int, Within(2)])
    check_value("time_limit", time_limit, Positive | None)
    weight = Weight.of(weight)
    stream = make_stream(seed)
    meter = Meter(time_limit)
    labels, (points, ref, maximise) = aligned(points=points, ref=ref, maximise=maximise)
    weight = weight._in_order(labels, "points")
    box, refs = checked_region(points, ref, maximise)
    products = None
    if method in ("auto", "exact"):
        products = products_of(weight, most_integrals=1 if method == "auto" else 2)
    if method == "exact" and products is None:
        raise ValueError("this weight is no mixture of simple products, so it has no exact hypervolume; sample it")
    if box.given:
        weight.check_objectives(len(box.ref), "the points have")
    if not len(box.points):
        return Estimate(0.0, 0.0)
    signs = signs_of(maximise, weight.objectives)
    if products:
        return Estimate(_exact(products, box.points, refs, signs, meter), 0.0)
    if method == "uniform":
        return _uniformly(weight, box.points, refs, signs, int(samples), stream, meter)
    tables = make_tables(weight._parts)
    hits = 0
    for count in _blocks(int(samples)):
        drawn = np.empty((count, weight.objectives))
        draw_samples(tables, drawn, stream)
        hits += int(are_dominated(box.points, refs, drawn * signs, meter.counters).sum())
    return Estimate(*share_of_hits(hits, int(samples)))
