"""The Scheirer-Ray-Hare test: a two-way analysis of variance on ranks."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.stats.ranks import checked_numbers


class Effect(NamedTuple):
    """One factor, or their interaction."""

    degrees_of_freedom: int
    sum_of_squares: float
    statistic: float  #: H, corrected for ties
    p_value: float


def _levels(labels: ArrayLike, name: str, size: int) -> Ints:
    if np.shape(labels) != (size,):
        raise ValueError(f"{name} must have a label for each of the {size} values, but has shape {np.shape(labels)}")
    levels = np.unique(np.asarray(labels), return_inverse=True)[1]
    if not levels.any():
        raise ValueError(f"{name} must have at least 2 different labels")
    return levels


def _unexplained(ranks: Floats, *factors: Ints) -> tuple[float, int]:
    """The residual sum of squares with these factors, and how many parameters they have."""
    design = np.hstack([np.eye(levels.max() + 1)[levels] for levels in factors])
    fit, _, parameters, _ = np.linalg.lstsq(design, ranks)
    return float(((ranks - design @ fit) ** 2).sum()), int(parameters)


def scheirer_ray_hare(values: ArrayLike, first: ArrayLike, second: ArrayLike) -> tuple[Effect, Effect, Effect]:
    """The effects of two factors, given as a label for each value, and of their interaction.

    The sums of squares are of type II, so the groups may differ in size.

    >>> effects = scheirer_ray_hare([1, 2, 3, 4, 5, 6, 7, 8], list("aaaabbbb"), list("xxyyxxyy"))
    >>> [round(effect.statistic, 2) for effect in effects]
    [5.33, 1.33, 0.0]
    """
    from scipy import stats

    ranks = stats.rankdata(checked_numbers(values, "values", 1))
    a, b = _levels(first, "first", len(ranks)), _levels(second, "second", len(ranks))
    additive, variance = _unexplained(ranks, a, b), float(ranks.var(ddof=1))

    def effect(without: tuple[float, int], including: tuple[float, int]) -> Effect:
        squares, freedom = max(without[0] - including[0], 0.0), including[1] - without[1]
        statistic = squares / variance if variance else 0.0
        return Effect(freedom, squares, statistic, float(stats.chi2.sf(statistic, freedom)) if freedom else 1.0)

    return (
        effect(_unexplained(ranks, b), additive),
        effect(_unexplained(ranks, a), additive),
        effect(additive, _unexplained(ranks, a * (b.max() + 1) + b)),
    )
