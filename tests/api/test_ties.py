"""Equal contributions are tied however the kernels round them."""

import itertools

import numpy as np
import pytest

import hvcore
from tests import twins

SEARCHES = [{}, *({"algorithm": "ihso", "scheme": scheme} for scheme in ("queue", "rank", "volume", "given"))]


def symmetric_sets(objectives):
    """Every order of a few decimal values, shuffled. All the points of one order have the same contribution."""
    rng = np.random.default_rng(objectives)
    for _ in range(12):
        values = rng.integers(1, 10, objectives) / 10
        yield rng.permutation([np.roll(values, shift) for shift in range(objectives)])


@pytest.mark.parametrize("options", SEARCHES, ids=str)
@pytest.mark.parametrize("objectives", [2, 3, 4, 5, 6])
def test_the_least_contributor_is_the_first_of_equals(objectives, options):
    assert hvcore.least_contributor([[0.9, 0.6, 0.6], [0.6, 0.6, 0.9]], 1.1, **options) == 0
    for points in symmetric_sets(objectives):
        exact = twins.exact_contributions(points, 1.1)
        assert hvcore.least_contributor(points, 1.1, **options) == exact.index(min(exact))


@pytest.mark.parametrize("options", SEARCHES, ids=str)
@pytest.mark.parametrize("objectives", [2, 3, 4])
def test_decimal_grids_tie_as_whole_numbers_do(objectives, options):
    lattice = np.array([each for each in itertools.product(range(5), repeat=objectives) if sum(each) == 4])
    for seed in range(5):
        points = np.random.default_rng(seed).permutation(lattice)
        assert hvcore.least_contributor(points / 10, 0.6, **options) == hvcore.contributions(points, 6).argmin()


def test_a_difference_beyond_rounding_is_no_tie():
    assert hvcore.least_contributor([[0, 1], [1 + 1e-8, 0]], 2) == 1


@pytest.mark.parametrize("objectives", [2, 3, 4, 5])
def test_of_equals_the_newest_leaves_the_archive(objectives):
    for points in symmetric_sets(objectives):
        distinct = np.unique(points, axis=0)
        archive = hvcore.HypervolumeArchive(max(len(distinct) - 1, 1), 1.1)
        assert [archive.add(point) for point in distinct[:-1]] == [True] * (len(distinct) - 1)
        assert archive.add(distinct[-1]) == (len(distinct) == 1)
