import numpy as np
import pytest
from scipy import stats

from hvcore.core.emoa.engine.variation import breed, make_variation
from hvcore.core.primitives.random import make_stream

VARIABLES = 20_000


def children(a, b, **options):
    x = np.array([a, b, 0, 0], float)[:, None].repeat(VARIABLES, axis=1)
    breed(make_variation(np.zeros(VARIABLES), np.ones(VARIABLES), **options), x, 0, 1, 2, True, make_stream(1))
    return x[2], x[3]


def spread_distribution(spread, index):
    return np.where(spread <= 1, spread ** (index + 1) / 2, 1 - spread ** -(index + 1) / 2)


@pytest.mark.parametrize(("dialect", "crossed_share"), [("platemo", 0.5), ("deb", 0.5), ("pisa", 1.0)])
def test_crossover_far_from_the_bounds(dialect, crossed_share):
    first, second = children(0.49, 0.51, variation=dialect, crossover_index=5, mutation_probability=0)
    np.testing.assert_allclose(first + second, 1)
    crossed = ~np.isin(first, [0.49, 0.51])
    assert crossed.mean() == pytest.approx(crossed_share, abs=0.02)
    assert (first > second)[crossed].mean() == pytest.approx(0.5, abs=0.02)
    assert stats.kstest(abs(first - second)[crossed] / 0.02, spread_distribution, (5,)).pvalue > 0.001


def test_ordered_children_share_one_spread_and_the_first_is_the_lower():
    first, second = children(0.51, 0.49, variation="deb_2001", crossover_index=5, mutation_probability=0)
    crossed = first != 0.51
    assert crossed.mean() == pytest.approx(0.5, abs=0.02) and (first < second)[crossed].all()
    assert stats.kstest((second - first)[crossed] / 0.02, spread_distribution, (5,)).pvalue > 0.001
    near_a_bound = children(0.01, 0.5, variation="deb_2001", crossover_index=2, mutation_probability=0)
    np.testing.assert_allclose(sum(near_a_bound), 0.51)


def test_an_only_child_is_either_of_the_ordered_two():
    variation = make_variation(np.zeros(60), np.ones(60), variation="deb_2001", mutation_probability=0)
    x = np.array([0.4, 0.6, 0])[:, None].repeat(60, axis=1)
    stream = make_stream(1)
    shares_below = []
    for _ in range(400):
        breed(variation, x, 0, 1, 2, False, stream)
        shares_below.append((x[2] < 0.5).mean())
    assert set(shares_below) == {0, 1} and np.mean(shares_below) == pytest.approx(0.5, abs=0.08)


@pytest.mark.parametrize(
    ("dialect", "clips"), [("platemo", True), ("deb", False), ("deb_2001", False), ("pisa", False)]
)
def test_crossover_near_a_bound(dialect, clips):
    values = np.array(children(0.01, 0.5, variation=dialect, crossover_index=2, mutation_probability=0))
    assert 0 <= values.min() <= values.max() <= 1
    assert (values == 0).any() == clips


@pytest.mark.parametrize(("dialect", "above"), [("platemo", 0.9), ("deb", 0.9), ("pisa", 0.1)])
def test_mutation_inverts_its_published_formula(dialect, above):
    options = {"crossover_probability": 0, "mutation_probability": 0.5, "mutation_index": 3}
    step = children(0.1, 0.1, variation=dialect, **options)[0] - 0.1
    assert (step != 0).mean() == pytest.approx(0.5, abs=0.02)
    step, low, high = step[step != 0], 0.9**4, (1 - above) ** 4
    u = np.where(step < 0, ((1 + step) ** 4 - low) / (2 - 2 * low), 1 - ((1 - step) ** 4 - high) / (2 - 2 * high))
    assert stats.kstest(u, "uniform").pvalue > 0.001


def test_gaussian_mutation():
    first, _ = children(0.5, 0.5, mutation="gaussian", mutation_probability=0.2, mutation_sd=0.04)
    assert (first != 0.5).mean() == pytest.approx(0.2, abs=0.01)
    assert stats.kstest(first[first != 0.5], stats.norm(0.5, 0.04).cdf).pvalue > 0.001
    assert children(0, 0, mutation="gaussian", mutation_probability=1)[0].min() == 0


def test_bits_flip_independently():
    first, second = children(0, 1, binary=True, mutation="each_bit", mutation_probability=0.1, crossover_probability=0)
    assert (first.mean(), second.mean(), (first > second).mean()) == pytest.approx((0.1, 0.9, 0.01), abs=0.006)
