import moocore
import numpy as np
import pytest
from scipy import stats

from hvcore import attainment_surface, kruskal_wallis, quade, scheirer_ray_hare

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


def test_normalised_ranks_run_from_the_best_possible_to_the_worst():
    assert kruskal_wallis([7, 8, 9], [1, 2], [3, 4, 5, 6]).normalised_ranks == pytest.approx([0, 1, 0.6])
    assert quade([[3, 1, 2], [9, 4, 5]]).normalised_ranks.tolist() == [0, 1, 0.5]


def test_scheirer_ray_hare_on_the_example_of_sokal_and_rohlf():
    eaten = [709, 679, 699, 657, 594, 677, 592, 538, 476, 508, 505, 539]
    expected = [(1, 8.3333, 0.6410, 0.42334), (1, 108, 8.3077, 0.00395), (1, 5.3333, 0.4103, 0.52184)]
    found = scheirer_ray_hare(eaten, list("mmmfffmmmfff"), ["fresh"] * 6 + ["rancid"] * 6)
    assert np.array(found) == pytest.approx(np.array(expected), abs=5e-5)


def test_scheirer_ray_hare_with_ties():
    """The example of Mangiafico's Summary and Analysis of Extension Program Evaluation in R."""
    values = [10, 4, 12, 5, 15, 4, 15, 9, 15, 11, 18, 12, 8, 13, 8, 15, 10, 17, 22, 22, 20, 22, 20, 25]
    expected = [(1, 8.1667, 0.1647, 0.68487), (3, 746.5833, 15.0560, 0.00177), (3, 315.5833, 6.3642, 0.09517)]
    found = scheirer_ray_hare(values, np.arange(24) % 2, np.arange(24) // 6)
    assert np.array(found) == pytest.approx(np.array(expected), abs=5e-5)


@pytest.mark.parametrize("percent", [10, 30, 50, 100])
@pytest.mark.parametrize("digits", [1, 9])
def test_attainment_surfaces_are_moocores(percent, digits):
    runs = [np.random.default_rng(run).random((5 + run, 2)).round(digits) for run in range(10)]
    sets = np.repeat(np.arange(1, 11), list(map(len, runs)))
    expected = moocore.eaf(np.vstack(runs), sets, percentiles=[percent])[:, :2]
    assert attainment_surface(runs, percent).tolist() == sorted(expected.tolist())
    assert (
        attainment_surface([-run for run in runs], percent, maximise=True) == -attainment_surface(runs, percent)
    ).all()


@pytest.mark.parametrize(
    ("blocks", "chance", "scores"),
    [
        ([[1, 2], [3, 4]], 1 / 2, [0, 0]),
        ([[0, 1]] * 6, 1 / 32, [1, 0]),
        ([[1, 2, 3], [4, 5, 6]], 1 / 6, [0, 0, 0]),
        ([[3, 1, 2]] * 7, 6.0**-6, [0, 2, 1]),
        ([[1, 1, 2]] * 3, 1 / 9, [0, 0, 0]),  # with a tie there are only three orders
    ],
)
def test_quade_on_blocks_that_all_agree(blocks, chance, scores):
    assert quade(blocks).p_value == pytest.approx(chance)
    assert quade(blocks).performance_scores(0.05).tolist() == scores


def test_a_few_runs_without_spread_prove_little():
    assert kruskal_wallis([1] * 3, [2] * 3, [3] * 4).pairwise[0] == pytest.approx([1, 2 / 20, 2 / 35])


@pytest.mark.parametrize("seed", range(20))
def test_scheirer_ray_hare_with_uneven_and_empty_groups_against_whole_designs(seed):
    rng = np.random.default_rng(seed)
    values = rng.integers(0, 9, 14)
    first = np.append([0, 1], rng.integers(0, 5, 12))
    second = np.append([0, 1], rng.integers(0, 4, 12)) if seed % 4 else first % 2

    def fit(*factors):
        design = np.hstack([np.eye(50)[each] for each in factors])
        solution, _, parameters, _ = np.linalg.lstsq(design, stats.rankdata(values))
        return np.array([-parameters, ((stats.rankdata(values) - design @ solution) ** 2).sum()])

    both = fit(first, second)
    expected = [fit(second) - both, fit(first) - both, both - fit(first * 10 + second)]
    assert np.array(scheirer_ray_hare(values, first, second))[:, :2] == pytest.approx(np.array(expected), abs=1e-9)
