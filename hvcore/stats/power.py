"""Whether a test could reject anything with so little data. One that could not is no evidence of likeness."""

import math
from functools import cache

import numpy as np

from hvcore.stats.friedman import friedman
from hvcore.stats.rank_sum import rank_sum
from hvcore.stats.ranks import RankTest, kruskal_wallis


def _least_p(test: RankTest, family: int = 1) -> float:
    """The level above which some pair differs. Holm's correction multiplies the least p-value by the `family`."""
    return max(test.p_value, float(test.pairwise.min()) * family)


@cache
def least_p_of_rank_sum(first: int, second: int) -> float:
    """The p-value of Wilcoxon's test on two samples of these sizes that do not overlap.

    >>> round(least_p_of_rank_sum(3, 3), 3)
    0.1
    """
    return rank_sum(np.arange(first), first + np.arange(second)).p_value


@cache
def least_p_of_kruskal_wallis(sizes: tuple[int, ...], *, corrected: bool) -> float:
    """The level above which the Kruskal-Wallis test, then Conover's, tell some samples apart if none overlap."""
    # The largest samples go to the two ends, where their ranks are furthest from the mean.
    descending = sorted(sizes, reverse=True)
    ends = np.cumsum([*descending[::2], *reversed(descending[1::2])])
    test = kruskal_wallis(*np.split(np.arange(ends[-1]), ends[:-1]))
    return _least_p(test, math.comb(len(sizes), 2) if corrected else 1)


def least_p_of_friedman(algorithms: int, blocks: int) -> float:
    """The level above which Friedman's test, then Nemenyi's, tell some algorithms apart if all blocks agree."""
    return _least_p(friedman(np.tile(np.arange(algorithms), (blocks, 1))))
