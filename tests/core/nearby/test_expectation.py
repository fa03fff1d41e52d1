"""Expected improvements and free boxes, against formulas that share no code with them."""

import itertools
import math

import numpy as np
import pandas as pd
import pytest
from numpy.testing import assert_allclose
from optuna._hypervolume.box_decomposition import get_non_dominated_box_bounds
from scipy.integrate import quad
from scipy.special import log_ndtr, logsumexp, ndtr
from scipy.stats import norm

import hvcore
from hvcore import expected_improvement_gradients, expected_improvements, free_boxes, make_front
from hvcore.api import acquisition
from hvcore.core.nearby import free_space
from tests import twins


def candidates(count, objectives, seed=1):
    rng = np.random.default_rng(seed)
    return rng.uniform(0, 1.2, (count, objectives)), rng.uniform(0.05, 0.5, (count, objectives))


def by_subsets(points, mean, sd, ref):
    """Inclusion and exclusion of the points' boxes."""

    def integral(z):
        t = (z - mean) / sd
        return sd * (t * norm.cdf(t) + norm.pdf(t))

    total = integral(ref).prod(axis=1)
    for size in range(1, len(points) + 1):
        for subset in itertools.combinations(points, size):
            total += (-1) ** size * (integral(ref) - integral(np.max(subset, axis=0))).prod(axis=1)
    return total


def log_integral(z, mean, sd):
    """The logarithm of the integral of a distribution function, by quadrature."""
    t = (z - mean) / sd
    step = 1 / max(-t, 1)
    area, _ = quad(lambda s: math.exp(log_ndtr(t - s * step) - log_ndtr(t)), 0, 50 + max(t, 0), epsabs=0, epsrel=1e-10)
    return math.log(sd * area * step) + log_ndtr(t)


@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 6, 10, 14])
def test_against_inclusion_and_exclusion(objectives):
    points = make_front("sphere", 6, max(objectives, 2), seed=1)[:, :objectives].round(1)
    points = np.vstack([points, points[0], points[1] + 0.05])
    mean, sd = candidates(19, objectives)
    mean /= objectives
    expected = by_subsets(points, mean, sd, 1.2)  # its 256 terms near 1 cancel, which leaves an absolute error
    assert_allclose(expected_improvements(points, mean, sd, 1.2), expected, rtol=1e-10, atol=256 * 2e-16)


def test_against_quadrature_of_the_improvement():
    points, mean, sd = np.array([[1, 3], [2, 2], [3, 1.0]]), [2.2, 1.7], [0.6, 0.9]
    nodes, weights = np.polynomial.legendre.leggauss(12)
    starts = np.arange(-6, 4)  # the improvement is smooth between whole numbers
    along, weights = (starts[:, None] + (nodes + 1) / 2).ravel(), np.tile(weights / 2, len(starts))
    gains = hvcore.improvements(points, list(itertools.product(along, along)), 4).reshape(len(along), -1)
    first, second = (weights * norm.pdf(along, *each) for each in zip(mean, sd, strict=True))
    assert expected_improvements(points, [mean], [sd], 4)[0] == pytest.approx(first @ gains @ second, rel=1e-11)


@pytest.mark.parametrize("objectives", [2, 3, 5])
def test_against_the_analytic_form_of_yang_and_others(objectives):
    """BoTorch's form: a maximisation, with psi and nu for each side of a box. The boxes here are Optuna's."""
    points = make_front("sphere", 15, objectives, seed=2)
    mean, sd = candidates(20, objectives)
    upper, lower = (-ends for ends in get_non_dominated_box_bounds(points, np.full(objectives, 1.1)))
    upper, mu, sigma = np.minimum(upper, 1e3), -mean[:, None], sd[:, None]

    def psi(a, b):
        return sigma * norm.pdf((b - mu) / sigma) + (mu - a) * norm.sf((b - mu) / sigma)

    nu = (upper - lower) * norm.sf((upper - mu) / sigma)
    expected = (psi(lower, lower) - psi(lower, upper) + nu).prod(axis=2).sum(axis=1)
    assert_allclose(expected_improvements(-points, -mean, sd, -1.1, maximise=True), expected, rtol=1e-9)


def test_one_integral_has_nearly_all_its_digits():
    gaps = np.concatenate([np.linspace(-2, 9, 200), [50, 1e9]])
    found = expected_improvement_gradients([], -gaps[:, None], 1, 0)
    assert_allclose(found.values, gaps * ndtr(gaps) + norm.pdf(gaps), rtol=3e-14)
    assert_allclose(found.by_mean[:, 0], -ndtr(gaps), rtol=1e-14)
    assert_allclose(found.by_sd[:, 0], norm.pdf(gaps), rtol=1e-14)


@pytest.mark.parametrize("objectives", [1, 2, 3, 5, 7])
def test_without_a_deviation_it_is_the_improvement(objectives):
    for points in twins.awkward_sets(1, objectives, 30, 12):
        old, new = points[::2], np.vstack([points, np.zeros(objectives)])
        expected = hvcore.improvements(old, new, 1)
        assert_allclose(expected_improvements(old, new, 0, 1), expected, rtol=1e-13)
        assert_allclose(np.exp(expected_improvements(old, new, -0.0, 1, log=True)), expected, rtol=1e-13)


@pytest.mark.parametrize("sd", [0.3, 0.05, 0.03, 0.01, 0.002])
def test_the_logarithm_is_accurate_where_the_value_underflows(sd):
    points, mean = [[1, 3], [3, 1]], [3.6, 3.6]
    one, three, four = (log_integral(z, 3.6, sd) for z in (1, 3, 4))
    expected = logsumexp([one + four, one + four, 2 * three, one + three, one + three], b=[1, 1, 1, -1, -1])
    assert expected_improvements(points, [mean], sd, 4, log=True)[0] == pytest.approx(expected, rel=1e-11)
    assert expected_improvements(points, [mean], sd, 4)[0] == pytest.approx(math.exp(expected), rel=1e-8, abs=0)


@pytest.mark.parametrize("objectives", [1, 2, 4, 7])
@pytest.mark.parametrize(("log", "shift"), [(False, 0), (True, 0), (True, 20)])
def test_gradients_against_finite_differences(objectives, log, shift):
    signs = np.where(np.arange(objectives) % 2, -1, 1)
    points = make_front("sphere", 9, max(objectives, 2), seed=3)[:, :objectives] * signs
    mean, sd = candidates(5, objectives)
    mean, options = (mean + shift) * signs, {"ref": 1.1 * signs, "maximise": signs < 0, "log": log}
    found = expected_improvement_gradients(points, mean, sd, **options)
    assert (found.values == expected_improvements(points, mean, sd, **options)).all()
    for k, step in enumerate(1e-6 * np.eye(objectives)):
        for slopes, (first, second) in ((found.by_mean, (step, 0)), (found.by_sd, (0, step))):
            ahead, behind = (
                expected_improvements(points, mean + s * first, sd + s * second, **options) for s in (1, -1)
            )
            assert_allclose(slopes[:, k], (ahead - behind) / 2e-6, rtol=1e-5, atol=1e-8 * abs(found.values).max())


@pytest.mark.parametrize("scales", [[1e200, 1e200, 1e-200, 1e-200], [1e-200, 1e-200, 1e200, 1e200]])
def test_any_scales(scales):
    points, (mean, sd) = make_front("sphere", 9, 4, seed=1), candidates(5, 4)
    plain = expected_improvement_gradients(points, mean, sd, 1)
    scaled = expected_improvement_gradients(points * scales, mean * scales, sd * scales, scales)
    for found, expected in zip(scaled, (plain.values, plain.by_mean / scales, plain.by_sd / scales), strict=True):
        assert_allclose(found, expected, rtol=1e-9)
    with pytest.raises(OverflowError, match="too large"):
        expected_improvements([], [[0, 0]], 1, 1e200)
    assert expected_improvements([], [[0, 0]], 1, 1e200, log=True) == pytest.approx(400 * math.log(10))


@pytest.mark.parametrize("sd", [1e-8, 1e-12, 1e-120])
def test_a_nearly_certain_candidate_behind_the_front(sd):
    arguments = [[1, 3], [3, 1]], [[3.5, 3.5]], sd, 4
    found = expected_improvement_gradients(*arguments, log=True)
    assert found.values == pytest.approx(-2 * 0.5**2 / (2 * sd**2))
    assert found.by_mean == pytest.approx(-0.5 / sd**2) and np.isfinite(found.by_sd).all()
    assert not np.column_stack(expected_improvement_gradients(*arguments)).any()


def test_neither_threads_nor_neighbours_nor_batches_change_a_value(monkeypatch):
    points, (mean, sd) = make_front("sphere", 20, 5, seed=1), candidates(70, 5)
    mean[::3] += 20
    expected = np.column_stack(expected_improvement_gradients(points, mean, sd, 1.1, log=True))
    assert (
        np.column_stack(expected_improvement_gradients(points, mean, sd, 1.1, log=True, threads=3)) == expected
    ).all()
    assert (expected_improvements(points, mean[5:9], sd[5:9], 1.1, log=True) == expected[5:9, 0]).all()
    monkeypatch.setattr(free_space, "_BATCH", 7)
    assert_allclose(np.column_stack(expected_improvement_gradients(points, mean, sd, 1.1, log=True)), expected, 1e-9)


def test_labels_and_empty_tables():
    points = pd.DataFrame({"cost": [1, 3], "life": [1, 3]})
    mean, sd = pd.DataFrame({"life": [2.5], "cost": [2]}), pd.Series({"life": 0.1, "cost": 0.7})
    found = expected_improvements(points, mean, sd, {"life": 0, "cost": 4}, maximise="life")
    assert found == expected_improvements([[1, -1], [3, -3]], [[2, -2.5]], [0.7, 0.1], [4, 0])
    assert expected_improvement_gradients(points, [], [], 4).by_sd.shape == (0, 2)
    assert expected_improvements([[5, 5]], [[1, 1]], 0, 4) == expected_improvements([], [[1, 1]], 0, 4) == 9


@pytest.mark.parametrize(
    ("points", "mean", "sd", "message"),
    [
        ([[1, np.nan]], [[1, 1]], 1, r"points\[0, 1\] is NaN"),
        ([[1, 1]], [[1, np.inf]], 1, r"mean\[0, 1\] is inf"),
        ([[1, 1]], [[1, 1]], [[1, -1]], r"sd\[0, 1\] is -1"),
        ([[1, 1]], [[1, 1]], np.nan, r"sd\[0, 0\] is nan"),
        ([[1, 1]], [[1, 1]], [[1, 1]] * 2, r"sd has shape \(2, 2\)"),
        ([[1, 1]], [[1, 1]], [], r"sd has shape \(0,\)"),
        ([[1, 1]], [[1, 1, 1]], 1, "mean has 3 objectives"),
        ([[1, 1]], [1, 1], 1, "mean must have one row per point"),
    ],
)
def test_bad_input(points, mean, sd, message):
    with pytest.raises(ValueError, match=message):
        expected_improvements(points, mean, sd, 4)


@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 6])
def test_each_free_cell_of_a_grid_is_in_exactly_one_box(objectives):
    rng = np.random.default_rng(objectives)
    cells = np.array(list(itertools.product(np.arange(-0.5, 4), repeat=objectives)))
    for size in (0, 1, 3, 8, 20, 40):
        points, signs = rng.integers(0, 4, (size, objectives)), rng.choice([-1, 1], objectives)
        lower, upper = free_boxes(points * signs, 3 * signs, maximise=signs < 0)
        is_free = (cells < 3).all(axis=1) & ~(points[:, None] <= cells).all(axis=2).any(axis=0)
        holders = ((lower[:, None] < cells * signs) & (cells * signs < upper[:, None])).all(axis=2).sum(axis=0)
        assert (holders == is_free).all() and (lower < upper).all()


def test_the_number_of_boxes(monkeypatch):
    assert [len(free_boxes(make_front("sphere", 99, m, seed=1), 2).lower) for m in (2, 3)] == [100, 199]
    monkeypatch.setattr(acquisition, "_MOST_VALUES", 300)
    with pytest.raises(hvcore.IntractableError, match="over 100 boxes"):
        free_boxes(make_front("sphere", 99, 3, seed=1), 2)
