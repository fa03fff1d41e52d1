"""Friedman's test of several algorithms over several problems, with Nemenyi's comparisons (Demšar, 2006)."""

import math

import numpy as np
from numpy.typing import ArrayLike

from hvcore.stats.ranks import RankTest, checked_numbers, no_evidence


def friedman(blocks: ArrayLike) -> RankTest:
    """`blocks` has a row for each problem and a column for each algorithm. The least value of a row has rank 1.

    The statistic is corrected for ties. Nemenyi's p-values already allow for the number of pairs. For two algorithms
    the test is the sign test, whose exact p-value is that of the pair too.
    """
    from scikit_posthocs import posthoc_nemenyi_friedman
    from scipy import stats

    table = checked_numbers(blocks, "blocks", 2)
    count, algorithms = table.shape
    mean_ranks = stats.rankdata(table, axis=1).mean(axis=0)
    places = (algorithms - mean_ranks) / max(algorithms - 1, 1)
    if count < 2 or not np.ptp(table, axis=1).any():
        return no_evidence(mean_ranks, places)
    if algorithms == 2:
        wins, losses = (table[:, 0] < table[:, 1]).sum(), (table[:, 0] > table[:, 1]).sum()
        p_value = float(stats.binomtest(wins, wins + losses).pvalue)
        pairwise = np.array([[1, p_value], [p_value, 1]])
        return RankTest(float((wins - losses) ** 2 / (wins + losses)), p_value, mean_ranks, places, pairwise)
    statistic, p_value = stats.friedmanchisquare(*table.T)
    pairwise = np.asarray(posthoc_nemenyi_friedman(table), float)
    return RankTest(float(statistic), float(p_value), mean_ranks, places, pairwise)


def critical_difference(algorithms: int, blocks: int, level: float) -> float:
    """The least difference of two mean ranks that Nemenyi's test finds significant, or for two the sign test."""
    from scipy import stats

    if algorithms == 2:
        wins = stats.binom.isf(level / 2, blocks, 0.5) + 1
        return float(2 * wins / blocks - 1)
    quantile = stats.studentized_range.ppf(1 - level, algorithms, np.inf) / math.sqrt(2)
    return float(quantile * math.sqrt(algorithms * (algorithms + 1) / (6 * blocks)))
