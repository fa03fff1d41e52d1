"""Sampling in many objectives, by cuts and lotteries."""

import numpy as np
import pytest
from scipy.stats import chisquare

from hvcore import estimate_hypervolume, hype_fitness, hypervolume
from hvcore.core.estimate.lottery import make_lottery, outcome_of
from hvcore.core.estimate.sampler import BLOCK, aim, draw, make_sampler
from hvcore.core.primitives.random import make_stream
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import Meter
from hvcore.core.runtime.native import pointer


@kernel
def outcomes(weights, numbers):
    lottery, found = make_lottery(weights), numbers.copy()
    for i, number in enumerate(numbers):
        found[i] = outcome_of(lottery, number)
    return found


@kernel
def fill(sampler, sets, counters):
    for i in range(len(sets)):
        draw(sampler, sets.shape[1], pointer(sets[i]), pointer(counters))


def dominators(sampler, blocks, count=BLOCK):
    """[sample, point]"""
    sets, meter = np.empty((blocks, count, sampler.words), np.int64), Meter()
    assert aim(sampler)
    fill(sampler, sets, meter.counters)
    return np.unpackbits(sets.view(np.uint8), axis=2, bitorder="little").reshape(blocks * count, -1)


def crowded(size, objectives, wide):
    """Points with ties and a duplicate, far from a reference point of ones in all but `wide` objectives."""
    generator = np.random.default_rng(size + objectives)
    spans = generator.permutation(np.where(np.arange(objectives) < wide, 0.7, 2 / objectives))
    points = np.round(generator.random((size, objectives)), 1) * spans
    points[1] = points[0]
    return points


@pytest.mark.parametrize("weights", [[1], [0, 3, 0], [1, 1, 1], [5, 0, 1e-30, 2, 0], np.arange(70) ** 3, [1] * 64])
def test_a_lottery_draws_each_outcome_by_its_weight(weights):
    weights, numbers = np.array(weights, float), np.r_[0 : 2**32 : 2**14, 2**32 - 1]
    shares = np.bincount(outcomes(weights, numbers), minlength=len(weights)) / len(numbers)
    assert shares == pytest.approx(weights / weights.sum(), abs=1e-4)
    assert not shares[weights == 0].any()


@pytest.mark.parametrize(("wide", "count"), [(0, BLOCK), (3, BLOCK), (5, 37)])
def test_each_set_of_dominators_is_as_likely_as_its_share_of_the_box(wide, count):
    points = crowded(6, 24, wide)
    sampler, left = make_sampler(points, np.ones((1, 24)), make_stream(1)), list(range(6))
    assert 24 - wide <= len(sampler.cuts.objectives) <= 24 - bool(wide)
    for gone in (3, 0, 5, 2):  # the box shrinks on the way
        sets = [[row for i, row in enumerate(left) if members >> i & 1] for members in range(1 << len(left))]
        chances = np.array([np.prod(1 - points[rows].max(axis=0)) if rows else 0.0 for rows in sets])
        chances /= np.prod(1 - points[left].min(axis=0))
        chances[0] = 1
        for bit in range(len(left)):  # from "these at least" to "just these"
            without = np.flatnonzero(~np.arange(len(sets)) >> bit & 1)
            chances[without] -= chances[without + (1 << bit)]
        drawn = dominators(sampler, 300_000 // count, count)
        seen = np.bincount(drawn[:, left] @ (1 << np.arange(len(left))), minlength=len(sets))
        possible = chances > 1e-12
        assert drawn.sum() == drawn[:, left].sum() and not seen[~possible].any()
        assert chisquare(seen[possible], chances[possible] * len(drawn)).pvalue > 1e-4
        sampler.active[gone] = False
        left.remove(gone)


def test_the_samples_of_a_block_are_independent():
    points = crowded(6, 24, 0)
    hits = dominators(make_sampler(points, np.ones((1, 24)), make_stream(1)), 5000, 100)[:, 2].reshape(5000, 100)
    assert hits.sum(axis=1).var() == pytest.approx(100 * hits.var(), rel=0.08)


@pytest.mark.parametrize(("size", "objectives", "wide"), [(129, 16, 0), (300, 50, 2), (3000, 30, 0), (4, 3000, 0)])
def test_each_point_dominates_its_share_at_any_size(size, objectives, wide):
    points = crowded(size, objectives, wide)
    points[2, 5] = 1  # outside the box
    drawn = dominators(make_sampler(points, np.ones((1, objectives)), make_stream(1)), 20)[:, :size]
    shares = np.prod((1 - points) / (1 - np.delete(points, 2, axis=0).min(axis=0)), axis=1)
    assert (abs(drawn.mean(axis=0) - shares) <= 5 * np.sqrt(shares * (1 - shares) / len(drawn))).all()


def test_the_public_estimates_agree_with_the_exact_values():
    points = crowded(7, 20, 2)
    value, stderr = estimate_hypervolume(points, 1, method="box", samples=500_000, seed=1)
    assert value == pytest.approx(hypervolume(points, 1), abs=4 * stderr)
    assert hype_fitness(points, 1, 3, samples=2_000_000, seed=1) == pytest.approx(hype_fitness(points, 1, 3), rel=0.05)


def test_equal_points_dominate_every_sample():
    assert estimate_hypervolume(np.zeros((3, 20)), 1, method="box", samples=1000, seed=1).value == 1


@pytest.mark.parametrize(("scale", "shift"), [(2.0**-1060, 0), (2.0**1023, -1.5)])
def test_ranges_at_the_ends_of_double_precision(scale, shift):
    points, ref = np.round(crowded(5, 20, 0) * 1024) / 1024, np.full((1, 20), 3.0)
    sampler = make_sampler((points + shift) * scale, (ref + shift) * scale, make_stream(1))
    shares = np.prod((ref - points) / (ref - points.min(axis=0)), axis=1)
    assert dominators(sampler, 200)[:, :5].mean(axis=0) == pytest.approx(shares, abs=0.007)
