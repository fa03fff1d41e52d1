"""How a weight sets the density of many optimal points along a front of two objectives: equations (2) and (3)."""

from dataclasses import replace
from itertools import pairwise

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_finite, as_floats
from hvcore.base.labels import labels_of
from hvcore.base.options import Positive, check_value
from hvcore.core.problems.building import build_problem
from hvcore.core.weights.toolkit import WeightLike, box, mixture
from hvcore.core.weights.weight import Weight

_NAMED_POINTS = 201


def _pieces(front: ArrayLike | str) -> tuple[Floats, Floats, Floats]:
    """The points of a front, and the width and the drop of each piece between two."""
    if isinstance(front, str):
        front = build_problem(front, objectives=2, variables=None).front(_NAMED_POINTS)
    table = as_finite(front, "front", maximise=False)
    if table.shape[1] != 2 or len(table) < 2:
        raise ValueError(f"front must have at least 2 points of 2 objectives, but has shape {table.shape}")
    widths = np.diff(table[:, 0])
    drops = table[:-1, 1] - table[1:, 1]
    if (faulty := (widths < 0) | (drops < 0) | (widths + drops == 0)).any():
        raise ValueError(
            f"front must rise in the first objective and fall in the second, but not so after row {faulty.argmax()}"
        )
    return table, widths, drops


def predicted_density(front: ArrayLike | str, weight: WeightLike | None = None) -> Floats:
    """For each piece between two points of `front`, the share of the optimal points that lie on a unit of its length.

    `front` is a problem's name, or points close together by rising first objective. A level piece gets none.

    >>> predicted_density([[0, 2], [1, 1], [3, 1]]).round(3)
    array([0.707, 0.   ])
    """
    table, widths, drops = _pieces(front)
    heights = np.ones(len(widths))
    if weight is not None:
        heights = Weight.of(weight)._in_order(labels_of(front), "front").density((table[1:] + table[:-1]) / 2)
    shares = np.sqrt(widths * drops * heights)
    if not shares.any():
        raise ValueError("the weight is 0 wherever the front has a trade-off")
    densities: Floats = shares / shares.sum() / np.hypot(widths, drops)
    return densities


def along_front(front: ArrayLike | str, density: ArrayLike, margin: float = 1.0) -> Weight:
    """The weight under which optimal points have that `density`, given at even steps along the front's length.

    It depends on the first objective alone, and reaches beyond the front by `margin` times its extent.
    """
    table, widths, drops = _pieces(front)
    wanted = np.atleast_1d(as_floats(density, "density"))
    lengths = np.hypot(widths, drops)
    if wanted.ndim != 1 or not (np.isfinite(wanted).all() and (wanted >= 0).all() and wanted.any()):
        raise ValueError(f"density must be a list of finite values, at least 0 and not all 0, not {density!r}")
    if not (widths * drops).all():
        raise ValueError(f"front must have a trade-off everywhere, but has none after row {(widths * drops).argmin()}")
    check_value("margin", margin, Positive)
    places = (np.cumsum(lengths) - lengths / 2) / lengths.sum()
    heights = (np.interp(places, np.linspace(0, 1, len(wanted)), wanted) * lengths) ** 2 / (widths * drops)
    beyond = table.max(axis=0) + margin * np.ptp(table, axis=0)
    edges = np.append(table[:, 0], beyond[0])
    strips = [box([left, table[-1, 1]], [right, beyond[1]]) for left, right in pairwise(edges)]
    # The last piece's own height would take nearly all the weight where the front ends steeply.
    weight = mixture(strips, np.append(heights, np.average(heights, weights=widths)) * np.diff(edges))
    return replace(weight, _labels=labels_of(front))
