"""Estimates are unbiased, and their errors and confidence bounds cover what they claim, in seeded simulation."""

from functools import partial

import numpy as np
import pytest
from scipy.stats import norm

import hvcore
from hvcore import contributions, estimate_fitness, estimate_hypervolume, hype_fitness, hypervolume, make_front
from hvcore.core.estimate import auto
from hvcore.core.estimate.confidence import RANKING, confidence_bound
from hvcore.core.estimate.credit import Hits, credit_few_with_squares
from hvcore.core.estimate.exclusive_boxes import estimate_contributions, make_boxes
from hvcore.core.estimate.names import ESTIMATORS
from hvcore.core.estimate.truncation import truncate_on_shared_samples
from hvcore.core.primitives.noise import fill_noise
from hvcore.core.primitives.random import make_stream
from hvcore.core.runtime.meter import Meter
from tests import twins

REFS = [[1.3, 0.8, 1.1, 1.0], [0.9, 1.2, 1.0, 1.1], [1.0, 1.0, 0.7, 1.4]]


def assert_calibrated(values, errors, truth):
    """No bias within 4 standard errors of the mean, and 95% intervals that cover within 4 binomial errors."""
    values, errors = np.array(values), np.array(errors)
    assert (abs(values.mean(axis=0) - truth) <= 4 * values.std(axis=0) / len(values) ** 0.5).all()
    covered = (abs(values - truth) <= 1.96 * errors).mean(axis=0)
    assert covered == pytest.approx(0.95, abs=4 * (0.95 * 0.05 / len(values)) ** 0.5)


def test_the_noise_is_xoshiro256_plus_plus():
    source, noise = np.repeat(np.array([1, 2, 3, 4], np.uint64), 8), np.empty(48, np.uint32)
    fill_noise(source, noise, 48)
    assert noise.view(np.uint64)[::8].tolist() == [41943041, 58720359, 3588806011781223]


@pytest.mark.parametrize("method", ESTIMATORS)
@pytest.mark.parametrize("ref", [1.1, REFS], ids=["point", "set"])
def test_hypervolume_estimates(method, ref):
    points = make_front("sphere", 30, 4, seed=1)
    found = [estimate_hypervolume(points, ref, method=method, samples=2000, seed=seed) for seed in range(500)]
    assert_calibrated(*zip(*found, strict=True), hypervolume(points, ref))


@pytest.mark.parametrize("method", ESTIMATORS)
@pytest.mark.parametrize("objectives", [1, 2, 3, 5])
def test_hypervolume_estimates_on_awkward_sets(method, objectives):
    for seed, points in enumerate(twins.awkward_sets(1, objectives, 200, 12)):
        value, error = estimate_hypervolume(-points, -1, maximise=True, method=method, samples=20_000, seed=seed)
        assert value == pytest.approx(hypervolume(points, 1), abs=4.5 * error + 1e-12)


@pytest.mark.parametrize(
    ("front", "objectives", "ref", "best"),
    [("sphere", 8, 1.5, "box"), ("inverted", 30, 1.0, "coverage")],
)
def test_auto_finds_the_estimator_that_suits(monkeypatch, front, objectives, ref, best):
    chosen = []
    for name, real in [(name, getattr(auto, name)) for name in ("box", "coverage", "rays")]:
        monkeypatch.setattr(auto, name, lambda *given, name=name, real=real: (chosen.append(name), real(*given))[1])
    points = make_front(front, 14, objectives, seed=1) ** (1 if best == "box" else 3)
    value, error = estimate_hypervolume(points, ref, seed=1)
    assert chosen[-1] == best and abs(value - hypervolume(points, ref)) < 4 * error < 0.02 * value


@pytest.mark.parametrize("ref", [1.1, REFS], ids=["point", "set"])
@pytest.mark.parametrize("k", [2, 8])
def test_fitness_estimates(ref, k):
    points = make_front("simplex", 8, 4, seed=2)
    found = [estimate_fitness(points, ref, k, samples=20_000, seed=seed) for seed in range(300)]
    assert_calibrated([each.values for each in found], [each.stderr for each in found], hype_fitness(points, ref, k))


@pytest.mark.parametrize(("size", "objectives"), [(1, 3), (64, 2), (65, 3), (128, 3), (129, 2), (300, 3), (8200, 2)])
def test_fitness_estimates_for_any_number_of_points(size, objectives):
    points = np.round(make_front("sphere", size, objectives, seed=1), 2)
    found = estimate_fitness(points, 0.99, samples=20_000, seed=1)
    exact = hype_fitness(points, 0.99)
    # A point that dominates little of the box may get no hit, and then has no standard error either.
    assert (abs(found.values - exact) <= 5 * found.stderr + 0.05 * exact.max()).all()
    assert found.values.sum() == pytest.approx(exact.sum(), rel=0.04)
    assert (found.values == hype_fitness(points, 0.99, samples=20_000, seed=1)).all()


@pytest.mark.parametrize("size", [8, 64, 72, 128])
def test_each_dominator_gets_a_hit_s_weight_and_its_square(size):
    rng = np.random.default_rng(size)
    dominates = (rng.random((50, 128)) < 0.2) & (np.arange(128) < size)
    weights, sizes = rng.random(129), dominates.sum(axis=1)
    hits = Hits(np.packbits(dominates, axis=1, bitorder="little").view(np.int64), sizes, np.empty((16, 256)))
    sums, squares = np.ones((2, size))
    credit_few_with_squares(hits, 40, weights, sums, squares)
    shares = (dominates * weights[sizes, None])[:40, :size]
    assert sums == pytest.approx(1 + shares.sum(axis=0)) and squares == pytest.approx(1 + (shares**2).sum(axis=0))


def test_fitness_estimates_in_50_objectives():
    points = make_front("simplex", 10, 50, seed=1)
    found = estimate_fitness(points, 1.0, 1, samples=200_000, seed=1)
    assert (abs(found.values - contributions(points, 1.0)) < 4 * found.stderr).all() and found.stderr.all()


def test_the_bounds_against_their_formulas():
    estimates = np.array([[5.0, 0.4], [1.0, 0.3], [9.0, 0.9], [3.0, 0.5]])
    v, e = estimates[np.argsort(estimates[:, 0])].T
    z, middles = norm.ppf(0.95), (v[1:] + v[:-1]) / 2
    worst = 0.95 - norm.cdf(v[0] + z * e[0], v[1:], e[1:]).sum()
    two = 1 - norm.sf(middles[1], v[:2], e[:2]).sum() - norm.cdf(middles[1], v[2:], e[2:]).sum()
    ranking = 1 - norm.sf(middles, v[:-1], e[:-1]).sum() - norm.cdf(middles, v[1:], e[1:]).sum()
    assert [confidence_bound(estimates, s, z) for s in (1, 2, RANKING)] == pytest.approx([worst, two, ranking])


@pytest.mark.parametrize("worst", [1, 3, None])
def test_adaptive_sampling_decides_rightly_as_often_as_it_claims(worst):
    def decision(values):
        order = np.argsort(values).tolist()
        return set(order[:worst]) if worst else order

    right, drawn = [], []
    for seed in range(400):
        points = make_front("simplex", 6, 3, seed=seed)
        found = estimate_fitness(points, 1.2, 4, samples=50_000, confidence=0.9, worst=worst, seed=seed)
        drawn.append(found.samples)
        if found.confidence >= 0.9:
            right.append(decision(found.values) == decision(hype_fitness(points, 1.2, 4)))
        else:
            assert found.samples == 50_000
    assert len(right) > 150 and np.mean(right) >= 0.9 and min(drawn) < 10_000


@pytest.mark.parametrize("level", [0.3, 0.9, 0.99])
def test_adaptive_sampling_stops_at_the_first_look_that_reaches_the_level(level):
    stops = []
    for seed in range(40):
        points = make_front("simplex", 8, 3, seed=seed)
        adaptive = partial(estimate_fitness, points, 1.2, 4, confidence=level, worst=1, seed=seed)
        stops.append(adaptive(samples=5000).samples)
        # The bound is always computed at the last look.
        assert all(adaptive(samples=most).confidence < level for most in range(100, stops[-1], 100))
    assert len(set(stops)) > 5


@pytest.mark.parametrize("objectives", [2, 3, 6, 20])
def test_the_contributions_of_shv_are_unbiased(objectives):
    points = make_front("simplex", 20 if objectives < 20 else 10, objectives, seed=1)
    points[1], points[2, 0] = points[0], 1.5
    rows, stream, meter = np.delete(np.arange(len(points)), 4), make_stream(1), Meter()
    boxes, ref = make_boxes(points, np.ones(objectives), stream), np.ones(objectives)
    # With no more batches than boxes none is placed adaptively, which would bring a slight bias.
    found = np.array([estimate_contributions(boxes, rows, len(rows) - 3, stream, meter.counters) for _ in range(2000)])
    found = found[:, rows] * np.prod(ref - points[rows].min(axis=0))
    assert (
        abs(found.mean(axis=0) - contributions(points[rows], ref)) <= 4.5 * found.std(axis=0) / 2000**0.5 + 1e-12
    ).all()


def test_shared_samples_approach_exact_removal():
    points, left, meter = make_front("simplex", 12, 4, seed=1), list(range(12)), Meter()
    while len(left) > 5:
        left.pop(hype_fitness(points[left], 1.0, len(left) - 5).argmin())
    assert sorted(truncate_on_shared_samples(points, np.ones(4), 5, 2_000_000, make_stream(1), meter.counters)) == left


@pytest.mark.parametrize("method", ["auto", "box", "coverage", "directions", "bringmann_friedrich"])
@pytest.mark.parametrize("ref", [1e3, 1e5, 1e6, [[1e6, 0.5], [0.5, 1e6]]], ids=str)
def test_an_estimate_that_missed_a_thin_part_does_not_call_itself_exact(method, ref):
    points = [[0, 1], [1, 0]]
    value, stderr = estimate_hypervolume(points, ref, method=method, seed=1)
    assert abs(value - hypervolume(points, ref)) < 4 * stderr


def test_nor_does_a_sampled_fitness_or_weight():
    points = [[0, 1], [1, 0]]
    found = hvcore.estimate_fitness(points, 1e9, k=1, seed=1)
    assert (abs(found.values - hvcore.contributions(points, 1e9)) < 4 * found.stderr).all()
    weight = hvcore.weights.box([0, 0], 1e9)
    value, stderr = hvcore.weighted_hypervolume([[0, 1e4], [1e4, 0]], 1e9, weight, method="uniform", seed=1)
    assert abs(value - (1 - 1e-10)) < 4 * stderr


@pytest.mark.parametrize(("front", "objectives"), [("sphere", 10), ("sphere", 30), ("inverted", 15), ("simplex", 50)])
def test_the_error_of_directions_covers_the_truth_in_many_objectives(front, objectives):
    points = make_front(front, 10, objectives, seed=1)
    found = [estimate_hypervolume(points, 1.1, method="directions", samples=300, seed=seed) for seed in range(200)]
    values, errors = np.array(found).T
    assert (abs(values - hypervolume(points, 1.1)) <= 1.96 * errors).mean() >= 0.95 - 4 * (0.95 * 0.05 / 200) ** 0.5


def test_the_error_of_directions_is_the_true_spread_of_a_heavy_tail():
    points = make_front("sphere", 10, 16, seed=1)
    found = [estimate_hypervolume(points, 1.1, method="directions", samples=500, seed=seed) for seed in range(1000)]
    values, errors = np.array(found).T
    assert np.median(errors) == pytest.approx(values.std(), rel=0.2)
