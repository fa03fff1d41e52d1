"""The Wilcoxon rank-sum test, and the effect size that goes with it."""

from typing import NamedTuple

import numpy as np
import scipy
from numpy.typing import ArrayLike


class RankSum(NamedTuple):
    """How one sample compares with another."""

    statistic: float  #: Mann and Whitney's U: the pairs in which it has the larger value, with a half for each tie
    p_value: float
    share_larger: float  #: of all pairs, which is Vargha and Delaney's A


def rank_sum(sample: ArrayLike, other: ArrayLike) -> RankSum:
    """A two-sided test. It is exact if a sample has at most 8 values and none tie, and otherwise asymptotic."""
    result = scipy.stats.mannwhitneyu(sample, other)
    pairs = np.size(sample) * np.size(other)
    return RankSum(float(result.statistic), float(result.pvalue), float(result.statistic / pairs))
