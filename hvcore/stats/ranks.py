"""Rank tests among several algorithms, with their pairwise comparisons.

SciPy and scikit-posthocs take seconds to load, so the functions import them.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.base.inputs import as_floats
from hvcore.base.labels import aligned


class RankTest(NamedTuple):
    """A test that all algorithms are alike, and the comparison of each pair."""

    statistic: float
    p_value: float
    mean_ranks: Floats  #: higher for larger values
    normalised_ranks: Floats  #: from 0 if it has all the largest values, to 1 if it has all the smallest
    pairwise: Floats  #: two-sided p-values, not adjusted

    def beats(self, level: float, *, larger_is_better: bool = True) -> Bools:
        """[i, j]: whether i is significantly better than j. No pair differs unless the overall test rejects."""
        lead = np.subtract.outer(self.mean_ranks, self.mean_ranks) * (1 if larger_is_better else -1)
        beats: Bools = (self.p_value < level) & (self.pairwise < level) & (lead > 0)
        return beats

    def performance_scores(self, level: float, *, larger_is_better: bool = True) -> Ints:
        """For each algorithm, how many are significantly better: equation (24) of the HypE paper."""
        scores: Ints = self.beats(level, larger_is_better=larger_is_better).sum(axis=0)
        return scores


class QuadeSums(NamedTuple):
    """What Quade's statistics are made of, for a table with a row for each block."""

    ranks: Floats  #: within each block
    weights: Floats  #: the rank of each block's range
    scores: Floats  #: the ranks, centred and weighted
    total: float  #: the sum of their squares
    between: float  #: the part of that which lies between the columns


def quade_sums(table: Floats) -> QuadeSums:
    """Weigh each block's ranks by the rank of its range, and sum the squares."""
    from scipy import stats

    count, algorithms = table.shape
    ranks = stats.rankdata(table, axis=1)
    weights = stats.rankdata(np.ptp(table, axis=1))
    scores = weights[:, None] * (ranks - (algorithms + 1) / 2)
    return QuadeSums(ranks, weights, scores, (scores**2).sum(), (scores.sum(axis=0) ** 2).sum() / count)


def checked_numbers(values: ArrayLike, name: str, dimensions: int) -> Floats:
    """A list or a table of finite numbers that is not empty."""
    numbers = as_floats(values, name)
    if numbers.ndim != dimensions or not numbers.size:
        kind = "list" if dimensions == 1 else "table"
        raise ValueError(f"{name} must be a {kind} of numbers, not of shape {numbers.shape}")
    if not np.isfinite(numbers).all():
        raise ValueError(f"{name}{np.argwhere(~np.isfinite(numbers))[0].tolist()} is not finite")
    return numbers


def no_evidence(mean_ranks: Floats, places: Floats) -> RankTest:
    """The outcome where the data are too few or too alike to test."""
    return RankTest(0.0, 1.0, mean_ranks, places, np.ones((len(mean_ranks), len(mean_ranks))))


def _apart_by_chance(mean_ranks: Floats, sizes: Ints) -> Floats:
    """For samples without any spread: the chance, both ways, that two would not overlap."""
    orders = np.array([[2 / math.comb(first + second, first) for first in sizes] for second in sizes])
    return np.where(np.equal.outer(mean_ranks, mean_ranks), 1.0, orders)


def _unanimous(ranks: Floats, count: int, mean_ranks: Floats, places: Floats) -> RankTest:
    """Blocks that agree in order and range leave no error to divide by, so the p-values are exact chances.

    That of the test is of so many blocks all having the first one's `ranks`, and that of a pair is the sign test's.
    """
    _, ties = np.unique(ranks, return_counts=True)
    orders = math.factorial(len(ranks)) // math.prod(map(math.factorial, ties.tolist()))
    pairwise = np.where(np.equal.outer(ranks, ranks), 1.0, 0.5 ** (count - 1))
    return RankTest(math.inf, (1 / orders) ** (count - 1), mean_ranks, places, pairwise)


def kruskal_wallis(*samples: ArrayLike) -> RankTest:
    """The Kruskal-Wallis test on independent runs, one sample for each algorithm, then Conover and Inman's comparisons.

    >>> kruskal_wallis([1, 2, 3, 4], [2, 1, 4, 3], [7, 8, 9, 6]).performance_scores(0.05)
    array([1, 1, 0])
    """
    from scikit_posthocs import posthoc_conover
    from scipy import stats

    groups = [checked_numbers(sample, f"samples[{i}]", 1) for i, sample in enumerate(samples)]
    if len(groups) < 2:
        raise ValueError(f"the test needs at least 2 samples, not {len(groups)}")
    pooled = np.concatenate(groups)
    ends = np.cumsum([len(group) for group in groups])
    mean_ranks = np.array([ranks.mean() for ranks in np.split(stats.rankdata(pooled), ends[:-1])])
    sizes = np.diff(ends, prepend=0)
    places = (len(pooled) - (sizes - 1) / 2 - mean_ranks) / (len(pooled) - sizes)
    if np.ptp(pooled) == 0 or len(pooled) == len(groups):
        return no_evidence(mean_ranks, places)
    statistic, p_value = stats.kruskal(*groups)
    if all(np.ptp(group) == 0 for group in groups):  # the pairs' error is 0, which rounding can make negative
        return RankTest(float(statistic), float(p_value), mean_ranks, places, _apart_by_chance(mean_ranks, sizes))
    pairwise = posthoc_conover([group.tolist() for group in groups], p_adjust=None)
    return RankTest(float(statistic), float(p_value), mean_ranks, places, np.asarray(pairwise, float))


def quade(blocks: ArrayLike) -> RankTest:
    """Quade's test on paired runs, with a row for each block and a column for each algorithm, then his comparisons.

    Blocks are weighted by the rank of their range, and so are the mean ranks. If b blocks of k
    algorithms all agree in order and range, p is (1 / k!)^(b - 1).

    >>> round(quade([[5, 4, 7], [1, 3, 2], [16, 12, 22], [10, 9, 13]]).statistic, 3)
    4.66
    """
    from scikit_posthocs import posthoc_quade
    from scipy import stats

    _, (blocks,) = aligned(blocks=blocks)
    table = checked_numbers(blocks, "blocks", 2)
    count, algorithms = table.shape
    if algorithms < 2:
        raise ValueError(f"the test needs at least 2 columns, not {algorithms}")
    ranks, weights, scores, total, between = quade_sums(table)
    mean_ranks = weights @ ranks / weights.sum()
    places = (algorithms - mean_ranks) / (algorithms - 1)
    if total == 0 or count < 2:
        return no_evidence(mean_ranks, places)
    if (scores == scores[0]).all():
        return _unanimous(ranks[0], count, mean_ranks, places)
    statistic = (count - 1) * between / (total - between)
    pairwise = posthoc_quade(table, dist="t", p_adjust=None)
    p_value = stats.f.sf(statistic, algorithms - 1, (count - 1) * (algorithms - 1))
    return RankTest(float(statistic), float(p_value), mean_ranks, places, np.asarray(pairwise, float))
