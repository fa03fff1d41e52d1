import numpy as np
import pytest
from scipy import stats

from hvcore import kruskal_wallis, quade

# Conover, Practical Nonparametric Statistics (1999), page 375.
SALES = [
    [5, 4, 7, 10, 12],
    [1, 3, 1, 0, 2],
    [16, 12, 22, 22, 35],
    [5, 4, 3, 5, 4],
    [10, 9, 7, 13, 10],
    [19, 18, 28, 37, 58],
    [10, 7, 6, 8, 7],
]


def test_quade_on_conovers_example():
    found = quade(SALES)
    assert (found.statistic, found.p_value) == pytest.approx((3.829252, 0.01518902), rel=1e-6)
    assert (found.mean_ranks - 3) * 28 == pytest.approx([-9.5, -38, -14, 23.5, 38])
    assert found.pairwise[[0, 1, 1, 2], [4, 3, 4, 4]] == pytest.approx([0.04155, 0.01021, 0.00211, 0.02690], abs=5e-6)
    assert found.performance_scores(0.05).tolist() == [1, 2, 1, 0, 0]
    assert found.performance_scores(0.05, larger_is_better=False).tolist() == [0, 0, 0, 1, 3]
    assert not found.beats(0.01).any()  # one pair is below that level, but the overall test is not


def test_conover_inman_against_its_formula():
    rng = np.random.default_rng(1)
    samples = [rng.integers(0, 12, size) + i for i, size in enumerate([9, 12, 7, 8] * 3)]
    found, sizes = kruskal_wallis(*samples), np.array([len(each) for each in samples])
    freedom, variance = sizes.sum() - len(sizes), stats.rankdata(np.concatenate(samples)).var(ddof=1)
    assert found.statistic == pytest.approx((sizes * (found.mean_ranks - (sizes.sum() + 1) / 2) ** 2).sum() / variance)
    error = np.sqrt(variance * (sizes.sum() - 1 - found.statistic) / freedom * np.add.outer(1 / sizes, 1 / sizes))
    t = abs(np.subtract.outer(found.mean_ranks, found.mean_ranks)) / error
    assert found.pairwise == pytest.approx(2 * stats.t.sf(t, freedom))


@pytest.mark.parametrize(
    ("test", "scores"),
    [
        (lambda: kruskal_wallis([0] * 9, [0] * 9), [0, 0]),
        (lambda: kruskal_wallis([1], [2], [3]), [0, 0, 0]),
        (lambda: kruskal_wallis([1] * 9, [1] * 9, [2] * 9), [1, 1, 0]),
        (lambda: quade(np.ones((9, 3))), [0, 0, 0]),
        (lambda: quade([[1, 1, 2]] * 9), [1, 1, 0]),
    ],
)
def test_runs_without_any_spread(test, scores):
    assert test().performance_scores(0.01).tolist() == scores
