import moocore
import numpy as np
import pytest

from hvcore import is_nondominated, nondominated_ranks
from tests import twins


@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 9])
def test_agrees_with_peeling(objectives):
    for points in twins.awkward_sets(4, objectives, 50, 12):
        points[points == 0], points[points == 1] = -np.inf, np.inf
        expected = twins.ranks(points)
        assert (nondominated_ranks(points) == expected).all()
        assert (nondominated_ranks(-points, maximise=True) == expected).all()
        assert (is_nondominated(points) == (expected == 0)).all()


@pytest.mark.parametrize("objectives", [2, 3, 6])
def test_agrees_with_moocore(objectives):
    points = np.random.default_rng(5).integers(0, 200, (3000, objectives)).astype(float)
    assert (nondominated_ranks(points) == moocore.pareto_rank(points)).all()


@pytest.mark.parametrize("objectives", [2, 3, 4, 7])
@pytest.mark.parametrize("size", [301, 401, 512, 513, 1500])
def test_large_sets_with_ties_infinities_and_hundreds_of_fronts(objectives, size):
    rng = np.random.default_rng([size, objectives])
    for drift in (0.0, 0.05, 20.0):
        points = rng.integers(0, 40, (size, objectives)) + np.floor(drift * rng.permutation(size))[:, None]
        expected = moocore.pareto_rank(points)
        points[points == points.min()], points[points == points.max()] = -np.inf, np.inf
        assert (nondominated_ranks(points) == expected).all()
        assert (is_nondominated(points) == (expected == 0)).all()
    assert expected.max() > 256 or size < 500
