"""The Scheirer-Ray-Hare test: a two-way analysis of variance on ranks."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats, Ints
from hvcore.base.labels import aligned
from hvcore.stats.ranks import checked_numbers


class Effect(NamedTuple):
    """One factor, or their interaction."""

    degrees_of_freedom: int
    sum_of_squares: float
    statistic: float  #: H, corrected for ties
    p_value: float


class _Fit(NamedTuple):
    """What a model of the ranks leaves unexplained, and what it takes."""

    residual_squares: float
    parameters: int


def _levels(labels: ArrayLike, name: str, size: int) -> Ints:
    if np.shape(labels) != (size,):
        raise ValueError(f"{name} must have a label for each of the {size} values, but has shape {np.shape(labels)}")
    levels = np.unique(np.asarray(labels), return_inverse=True)[1]
    if not levels.any():
        raise ValueError(f"{name} must have at least 2 different labels")
    return levels


def _fit_one(ranks: Floats, factor: Ints) -> _Fit:
    _, levels, sizes = np.unique(factor, return_inverse=True, return_counts=True)
    means = np.bincount(levels, ranks) / sizes
    return _Fit(float(((ranks - means[levels]) ** 2).sum()), len(sizes))


def _fit_both(ranks: Floats, first: Ints, second: Ints) -> _Fit:
    """Two factors that add up. The one with more levels is eliminated from the normal equations."""
    many, few = (first, second) if first.max() >= second.max() else (second, first)
    counts = np.zeros((many.max() + 1, few.max() + 1))
    np.add.at(counts, (many, few), 1)
    sizes = counts.sum(axis=1)
    centred = ranks - (np.bincount(many, ranks) / sizes)[many]
    information = np.diag(counts.sum(axis=0)) - counts.T @ (counts / sizes[:, None])
    # The first level's effect is 0. What rounding leaves of any other that is not determined counts as 0 too.
    values, vectors = np.linalg.eigh(information[1:, 1:])
    determined = values > 1e-12 * len(ranks)
    totals = vectors.T @ np.bincount(few, centred)[1:]
    explained = (totals[determined] ** 2 / values[determined]).sum()
    return _Fit(float(centred @ centred - explained), len(sizes) + int(determined.sum()))


def unexplained(values: ArrayLike, *factors: ArrayLike) -> tuple[int, float]:
    """The degrees of freedom and the sum of squares of the ranks within the factors' groups, or in all."""
    from scipy import stats

    ranks = stats.rankdata(checked_numbers(values, "values", 1))
    groups = np.zeros(len(ranks), np.int64)
    for factor in factors:
        levels = _levels(factor, "a factor", len(ranks))
        groups = groups * (levels.max() + 1) + levels
    fit = _fit_one(ranks, groups)
    return len(ranks) - fit.parameters, fit.residual_squares


def scheirer_ray_hare(values: ArrayLike, first: ArrayLike, second: ArrayLike) -> tuple[Effect, Effect, Effect]:
    """The effects of two factors, given as a label for each value, and of their interaction.

    The sums of squares are of type II, so the groups may differ in size.

    >>> effects = scheirer_ray_hare([1, 2, 3, 4, 5, 6, 7, 8], list("aaaabbbb"), list("xxyyxxyy"))
    >>> [round(effect.statistic, 2) for effect in effects]
    [5.33, 1.33, 0.0]
    """
    from scipy import stats

    _, (values, first, second) = aligned(values=values, first=first, second=second)
    ranks = stats.rankdata(checked_numbers(values, "values", 1))
    first = _levels(first, "first", len(ranks))
    second = _levels(second, "second", len(ranks))
    pairs = first * (second.max() + 1) + second
    additive = _fit_both(ranks, first, second)
    variance = float(ranks.var(ddof=1))

    def effect(without: _Fit, including: _Fit) -> Effect:
        squares = max(without.residual_squares - including.residual_squares, 0.0)
        freedom = including.parameters - without.parameters
        statistic = squares / variance if variance else 0.0
        return Effect(freedom, squares, statistic, float(stats.chi2.sf(statistic, freedom)) if freedom else 1.0)

    return (
        effect(_fit_one(ranks, second), additive),
        effect(_fit_one(ranks, first), additive),
        effect(additive, _fit_one(ranks, pairs)),
    )
