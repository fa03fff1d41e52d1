"""A weight, and what can be asked of one."""

import inspect
import math
from collections.abc import Mapping
from dataclasses import dataclass, field, replace
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_finite
from hvcore.base.labels import Labels, aligned, order_of
from hvcore.base.names import nearest
from hvcore.base.options import Natural, check_value
from hvcore.core.primitives.random import make_stream
from hvcore.core.primitives.scales import product
from hvcore.core.runtime.meter import IntractableError
from hvcore.core.weights.margins import DENSITY, REACH, evaluate
from hvcore.core.weights.names import WEIGHTS
from hvcore.core.weights.parts import NO_LINE, RIDGE, Part
from hvcore.core.weights.sampling import draw_samples, make_tables

_NODES = 8
_MOST_PIECES = 10_000


def _line_nodes(part: Part) -> list[tuple[float, float]]:
    """Places on the part's line with their masses, close enough together for its narrowest noise."""
    if part.line.shape == NO_LINE:
        return [(0.0, 1.0)]
    noises = [max((margin.sd, *margin.negative_sds)) for margin in part.margins]
    if not all(noises):
        raise ValueError("this weight lies on a line, so it has no density until it is smoothed in every objective")
    start, stop = (0, 1) if part.line.shape == RIDGE else (-REACH, REACH)
    pieces = math.ceil((stop - start) * max(math.hypot(*np.divide(part.line.step, noises)) / 3, 1))
    if pieces > _MOST_PIECES:
        raise IntractableError("this weight is too thin for its density to be integrated; sample it instead")
    nodes, masses = np.polynomial.legendre.leggauss(_NODES)
    places = start + (np.arange(pieces)[:, None] + (nodes + 1) / 2).ravel() * (stop - start) / pieces
    if part.line.shape == RIDGE:
        densities = 2 - part.line.end_density + 2 * (part.line.end_density - 1) * places
    else:
        densities = np.exp(-(places**2) / 2) / math.sqrt(2 * math.pi)
    return list(zip(places, np.tile(masses, pieces) * densities * (stop - start) / (2 * pieces), strict=True))


@dataclass(frozen=True)
class Weight:
    """A probability density on the objective space, in the objectives' own units. This module's functions make them."""

    objectives: int
    _parts: tuple[Part, ...] = field(repr=False)
    _labels: Labels | None = field(default=None, repr=False, compare=False)  # those of the arguments that made it

    @classmethod
    def of(cls, weight: "Weight | Mapping[str, Any]") -> "Weight":
        """A weight as it is, or the one that a mapping describes.

        >>> Weight.of({"kind": "box", "lower": [0, 0], "upper": 2}).density([[1, 1]])
        array([0.25])
        """
        if isinstance(weight, Weight):
            return weight
        if not isinstance(weight, Mapping) or "kind" not in weight:
            raise TypeError(f"a weight must be a Weight or a mapping with a kind, not {weight!r}")
        arguments = dict(weight)
        kind = arguments.pop("kind")
        known = inspect.signature(WEIGHTS[kind]).parameters
        for name in arguments:
            if name not in known:
                raise TypeError(f"a weight of kind {kind} has no parameter {name!r}. {nearest(name, known)}")
        if missing := [name for name, each in known.items() if each.default is each.empty and name not in arguments]:
            raise TypeError(f"a weight of kind {kind} needs {', '.join(missing)}")
        made: Weight = WEIGHTS[kind](**arguments)
        return made

    def sample(self, size: int, *, seed: int | None = None) -> Floats:
        """Independent points, drawn in proportion to the weight."""
        check_value("size", size, Natural)
        samples = np.empty((size, self.objectives))
        draw_samples(make_tables(self._parts), samples, make_stream(seed))
        return samples

    def density(self, points: ArrayLike) -> Floats:
        """The weight at each point. A ridge or a flat box has none until it is smoothed."""
        labels, (points,) = aligned(points=points)
        table = as_finite(points, "points", maximise=False)
        self.check_objectives(table.shape[1], "the points have")
        total = np.zeros(len(table))
        for part in self._in_order(labels, "points")._parts:
            for place, mass in _line_nodes(part):
                moved = table - place * np.array(part.line.step or 0.0)
                factors = [evaluate(margin, moved[:, k], DENSITY) for k, margin in enumerate(part.margins)]
                total += part.share * mass * product(factors)
        return total

    def _in_order(self, labels: Labels | None, owner: str) -> "Weight":
        """This weight, with its objectives in the order of another argument's `labels`."""
        if labels is None or self._labels is None:
            return self
        if (order := order_of(self._labels, "the weight", labels, owner)) is None:
            return self
        return replace(self, _parts=tuple(part.reordered(order) for part in self._parts), _labels=labels)

    def check_objectives(self, objectives: int, whose: str) -> None:
        """Refuse a use in another number of objectives."""
        if objectives != self.objectives:
            raise ValueError(f"the weight has {self.objectives} objectives, but {whose} {objectives}")
