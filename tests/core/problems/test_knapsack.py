"""The knapsack problem, and variation on bits."""

import numpy as np
import pytest

from hvcore import Problem, get_problem, hypervolume, optimise
from hvcore.core.emoa.engine.variation import breed, make_variation
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.knapsack import draw_items


@pytest.mark.parametrize(("objectives", "items"), [(2, 400), (5, 30), (50, 10)])
def test_repair_drops_the_worst_items_until_all_fits(objectives, items):
    weights, profits = draw_items(items, objectives, 3)
    assert 10 <= weights.min() < weights.max() <= 100
    problem, rng = get_problem("knapsack", objectives, items, instance=3), np.random.default_rng(1)
    for share in (0, 0.3, 0.5, 0.6, 1):
        x = rng.random(items) < share
        packed = sorted(np.flatnonzero(x), key=lambda i: -(profits[i] / weights[i]).max())
        while (weights[packed].sum(axis=0) > weights.sum(axis=0) / 2).any():
            packed.pop()
        assert (problem.evaluate(x) == profits.sum(axis=0) - profits[packed].sum(axis=0)).all()


def children(**options):
    variation, stream = make_variation(np.zeros(5), np.ones(5), True, **options), make_stream(1)
    for _ in range(2000):
        x = np.array([[0.0] * 5, [1.0] * 5, [9.0] * 5, [9.0] * 5])
        breed(variation, x, 0, 1, 2, True, stream)
        yield x[2:]


def test_one_point_crossover_swaps_a_prefix_in_half_of_the_pairs():
    pairs = np.array(list(children(mutation_probability=0)))
    assert (pairs.sum(axis=1) == 1).all() and (np.diff(pairs[:, 0]) <= 0).all()
    assert np.bincount(pairs[:, 0].sum(axis=1).astype(int)) / 2000 == pytest.approx([0.6] + [0.1] * 4, abs=0.035)


def test_mutation_flips_one_bit():
    flips = np.array(list(children(crossover_probability=0))) != [[0], [1]]
    assert (flips.sum(axis=2) == 1).all() and flips.mean(axis=(0, 1)) == pytest.approx([0.2] * 5, abs=0.025)


def test_a_search_stays_binary_and_improves():
    result = optimise("knapsack", "ibea", evaluations=5000, population=20, seed=1)
    assert set(result.x.flat) == {0, 1}
    assert hypervolume(result.f, 15_000) > 2 * hypervolume(result.history[0].f, 15_000)


def test_a_binary_problem_of_the_users():
    def leading_ones_and_trailing_zeros(x):
        return -np.cumprod(x).sum(), -np.cumprod(1 - x[::-1]).sum()

    problem = Problem.from_function(leading_ones_and_trailing_zeros, [0] * 6, [1] * 6, binary=True)
    assert len(np.unique(optimise(problem, "spea2", evaluations=3000, population=10, seed=1).f, axis=0)) == 7
