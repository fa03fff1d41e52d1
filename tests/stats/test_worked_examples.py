"""The statistics of a comparison against published worked examples."""

import numpy as np
import pytest

from hvcore.stats.adjustment import holm
from hvcore.stats.friedman import critical_difference, friedman
from hvcore.stats.rank_sum import rank_sum

# Demšar, Statistical Comparisons of Classifiers over Multiple Data Sets (2006), Table 6: four variants of C4.5.
DEMSAR_RANKS = [
    [4, 3, 2, 1], [1, 2, 3, 4], [4, 1, 2, 3], [4, 1, 3, 2], [4, 2, 3, 1], [1, 2.5, 4, 2.5], [3, 2, 4, 1],
    [2.5, 2.5, 4, 1], [4, 3, 2, 1], [2.5, 2.5, 2.5, 2.5], [4, 2.5, 1, 2.5], [3, 2, 4, 1], [4, 1, 2, 3], [3, 1, 4, 2],
]  # fmt: skip


def test_friedman_s_test_and_nemenyi_s_give_demsar_s_figures():
    ranks = np.array(DEMSAR_RANKS)
    test = friedman(ranks)
    assert test.mean_ranks == pytest.approx([3.143, 2.000, 2.893, 1.964], abs=5e-4)
    ties = sum(count**3 - count for row in ranks for count in np.unique(row, return_counts=True)[1])
    assert test.statistic * (1 - ties / (14 * 4 * 15)) == pytest.approx(9.28, abs=0.005)  # he corrects for no ties
    assert [critical_difference(4, 14, level) for level in (0.05, 0.1)] == pytest.approx([1.25, 1.12], abs=0.005)
    assert (test.pairwise >= 0.05).all()
    assert np.argwhere(np.triu(test.pairwise < 0.1)).tolist() == [[0, 1], [0, 3]]


def test_holm_s_correction_rejects_what_demsar_s_does():
    """His section 3.2.2: the first two are below 0.05 / 3 and 0.05 / 2."""
    assert holm([0.016, 0.019, 0.607]) == pytest.approx([0.048, 0.048, 0.607])


def test_a12_is_mann_and_whitney_s_u_over_the_pairs():
    """Hollander and Wolfe's permeability of the chorioamnion at term, and at 12 to 26 weeks. R prints W = 35."""
    term = [0.80, 0.83, 1.89, 1.04, 1.45, 1.38, 1.91, 1.64, 0.73, 1.46]
    early = [1.15, 0.88, 0.90, 0.74, 1.21]
    assert rank_sum(term, early) == pytest.approx((35, 2 * 0.1272, 0.7), abs=2e-4)
