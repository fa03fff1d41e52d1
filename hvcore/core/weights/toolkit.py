"""The weights of Brockhoff, Bader, Thiele and Zitzler, sections 4 to 6."""

import inspect
import math
from collections.abc import Callable, Mapping, Sequence
from dataclasses import replace
from functools import wraps
from typing import Annotated, Any, ParamSpec, TypeAlias

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_floats
from hvcore.base.labels import aligned, in_order
from hvcore.base.options import Within, check_value
from hvcore.core.weights.parts import CAUCHY, EXPONENTIAL, NORMAL_LINE, RIDGE, UNIFORM, Line, Margin, Part
from hvcore.core.weights.weight import Weight

WeightLike: TypeAlias = Weight | Mapping[str, Any]

_Arguments = ParamSpec("_Arguments")
_Size: TypeAlias = Annotated[float, Within(1e-300, 1e300, "above 0 and finite")]
_SizeOrZero: TypeAlias = Annotated[float, Within(0, 1e300, "at least 0 and finite")]


def _by_label(make: Callable[_Arguments, Weight]) -> Callable[_Arguments, Weight]:
    """Match a function's labelled vectors with each other, and let its weight keep their labels."""
    signature = inspect.signature(make)

    @wraps(make)
    def labelled(*positional: _Arguments.args, **named: _Arguments.kwargs) -> Weight:
        given = signature.bind(*positional, **named)
        labels, values = aligned(**given.arguments)
        given.arguments.update(zip(list(given.arguments), values, strict=True))
        return replace(make(*given.args, **given.kwargs), _labels=labels)

    return labelled


def _vectors(objectives: int | None = None, **given: ArrayLike) -> list[Floats]:
    """Finite vectors of one length. A number stands for itself in each objective."""
    arrays = {name: as_floats(value, name) for name, value in given.items()}
    objectives = objectives or next((each.size for each in arrays.values() if each.ndim), 0)
    if not objectives:
        raise ValueError(f"{' or '.join(arrays)} must be a vector, with a value for each objective")
    for name, each in arrays.items():
        if each.shape not in ((), (objectives,)):
            raise ValueError(f"{name} must be one number or {objectives}, but has shape {each.shape}")
        if not np.isfinite(each).all():
            raise ValueError(f"{name} must be finite, not {each.tolist()}")
    return [np.full(objectives, each) for each in arrays.values()]


def _require(holds: Any, name: str, words: str, values: Floats) -> None:
    if not np.all(holds):
        raise ValueError(f"{name} must be {words}, not {values.tolist()}")


def _of_margins(margins: Sequence[Margin], line: Line | None = None) -> Weight:
    return Weight(len(margins), (Part(1.0, tuple(margins), line or Line()),))


def _uniform(lower: Floats, upper: Floats) -> list[Margin]:
    _require(lower <= upper, "upper", "no less than lower", upper)
    return [Margin(UNIFORM, *ends) for ends in zip(lower.tolist(), upper.tolist(), strict=True)]


@_by_label
def box(lower: ArrayLike, upper: ArrayLike) -> Weight:
    """A preference region: uniform on a box, which may be flat."""
    return _of_margins(_uniform(*_vectors(lower=lower, upper=upper)))


@_by_label
def exponential(objective: int, mean: float, lower: ArrayLike, upper: ArrayLike) -> Weight:
    """Stress one `objective`, counted from 0: within a box, the weight falls by a factor of e over each `mean`."""
    low, high = _vectors(lower=lower, upper=upper)
    check_value("objective", objective, Annotated[int, Within(0, len(low) - 1)])
    check_value("mean", mean, _Size)
    _require(low[objective] < high[objective], "upper", "above lower in the stressed objective", high)
    margins = _uniform(low, high)
    margins[objective] = margins[objective]._replace(shape=EXPONENTIAL, scale=float(mean))
    return _of_margins(margins)


@_by_label
def normal(mean: ArrayLike, sd: ArrayLike, direction: ArrayLike = 1.0, sd_along: float = 0.0) -> Weight:
    """A preference point, equation (6). `sd` sets the width, and `sd_along` stretches it in a `direction`.

    The stretch lets the weight reach the front wherever that lies, so make it the size of the point's uncertainty.
    """
    centre, widths, along = _vectors(mean=mean, sd=sd, direction=direction)
    _require(widths > 0, "sd", "above 0", widths)
    _require(along.any(), "direction", "other than 0", along)
    check_value("sd_along", sd_along, _SizeOrZero)
    step = along / math.hypot(*along) * sd_along
    line = None
    if np.count_nonzero(step) > 1:
        line = Line(NORMAL_LINE, tuple(step.tolist()))
    else:  # it stays a product, which has an exact hypervolume
        widths = np.hypot(widths, step)
    margins = _uniform(centre, centre)
    return _of_margins([each._replace(sd=width) for each, width in zip(margins, widths.tolist(), strict=True)], line)


@_by_label
def ridge(start: ArrayLike, end: ArrayLike, end_share: float = 1.0) -> Weight:
    """All weight on a line, with `end_share` times as much at its end as at its start. Smooth it for a search."""
    first, last = _vectors(start=start, end=end)
    _require((first != last).any(), "end", "another point than start", last)
    check_value("end_share", end_share, _SizeOrZero)
    line = Line(RIDGE, tuple((last - first).tolist()), 2 * (end_share / (1 + end_share)))
    return _of_margins(_uniform(first, first), line)


def smoothed(weight: WeightLike, sd: ArrayLike, negative: bool = False) -> Weight:
    """The weight blurred by normal noise, equation (7). If `negative`, it spreads only toward lower values."""
    weight = Weight.of(weight)
    if weight._labels is not None:
        sd = in_order(sd, "sd", weight._labels, "the weight")
    (widths,) = _vectors(weight.objectives, sd=sd)
    _require(widths >= 0, "sd", "at least 0", widths)
    check_value("negative", negative, bool)

    def blur(margin: Margin, width: float) -> Margin:
        if negative and width:
            return margin._replace(negative_sds=(*margin.negative_sds, width))
        return margin._replace(sd=math.hypot(margin.sd, width))

    parts = (part._replace(margins=tuple(map(blur, part.margins, widths.tolist()))) for part in weight._parts)
    return replace(weight, _parts=tuple(parts))


def mixture(weights: Sequence[WeightLike], shares: ArrayLike = 1.0) -> Weight:
    """Several weights at once, equation (9), in proportion to their `shares`."""
    if not isinstance(weights, list | tuple) or not weights:
        raise ValueError(f"weights must be a list of at least one weight, not {weights!r}")
    members = [Weight.of(each) for each in weights]
    (sizes,) = _vectors(len(weights), shares=shares)
    _require((sizes >= 0) & sizes.any(), "shares", "at least 0, and not all 0", sizes)
    for i, member in enumerate(members):
        members[0].check_objectives(member.objectives, f"weights[{i}] has")
    labels = next((member._labels for member in members if member._labels), None)
    members = [member._in_order(labels, "the first weight") for member in members]
    scaled = zip(members, (sizes / math.fsum(sizes)).tolist(), strict=True)
    parts = (part._replace(share=part.share * size) for member, size in scaled if size for part in member._parts)
    return Weight(members[0].objectives, tuple(parts), labels)


@_by_label
def tchebycheff(ideal: ArrayLike, weights: ArrayLike, length: float, sd: ArrayLike) -> Weight:
    """Steer to the least max of weights x (f - ideal): a smoothed ridge from `ideal` that fades out over `length`.

    The ridge runs along 1 / weights, where the terms are equal. The paper's runs along the weights themselves.
    """
    start, factors = _vectors(ideal=ideal, weights=weights)
    _require(factors > 0, "weights", "above 0", factors)
    check_value("length", length, _Size)
    along = factors.min() / factors
    return smoothed(ridge(start, start + length * along / math.hypot(*along), end_share=0), sd)


@_by_label
def epsilon_constraint(limits: Sequence[float | None], lower: ArrayLike, upper: ArrayLike, sd: ArrayLike) -> Weight:
    """Minimise the objectives whose limit is None, from `upper` to `lower`, and keep the others within their limits.

    The weight lies on the limits and spreads by `sd` below them, so a point that breaks one scores nothing.
    """
    check_value("limits", limits, list[float | None])
    free = np.array([limit is None for limit in limits])
    bounds, low, high = _vectors(limits=[limit or 0.0 for limit in limits], lower=lower, upper=upper)
    return smoothed(box(np.where(free, low, bounds), np.where(free, high, bounds)), sd, negative=True)


@_by_label
def desirability(target: ArrayLike, steepness: ArrayLike) -> Weight:
    """The weight that equals mapping each objective to 1/2 - arctan(steepness x (f - target)) / pi: (13) and (21)."""
    centres, slopes = _vectors(target=target, steepness=steepness)
    _require(slopes > 0, "steepness", "above 0", slopes)
    return _of_margins([Margin(CAUCHY, a, a, 1 / b) for a, b in zip(centres.tolist(), slopes.tolist(), strict=True)])
