"""The Wilcoxon rank-sum test, as the sign that comparison tables print."""

from typing import Literal, NamedTuple

import numpy as np
from numpy.typing import ArrayLike
from scipy.stats import mannwhitneyu


class Sign(NamedTuple):
    """How one sample compares with a baseline."""

    outcome: Literal["better", "worse", "similar"]
    p_value: float


def rank_sum_sign(sample: ArrayLike, baseline: ArrayLike, *, larger_is_better: bool, level: float) -> Sign:
    """A two-sided test. It is exact if a sample has at most 8 values and none tie, and otherwise asymptotic."""
    result = mannwhitneyu(sample, baseline)
    if not result.pvalue < level:
        return Sign("similar", float(result.pvalue))
    larger = result.statistic > np.size(sample) * np.size(baseline) / 2
    return Sign("better" if larger == larger_is_better else "worse", float(result.pvalue))
