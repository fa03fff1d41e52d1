import moocore
import numpy as np
import pytest

from hvcore import contributions, hypervolume, least_contributor, make_front
from hvcore.contribution.objective_order import HEURISTICS
from tests import twins


def test_worked_examples():
    points = np.array([(11, 2, 2), (5, 4, 4), (4, 6, 3), (2, 8, 8)])
    assert contributions(points, 0, maximise=True).tolist() == [24, 20, 12, 84]
    assert contributions(points[[0, 1, 3]], 0, maximise=True)[1] == 36
    points = [(1, 8, 7), (2, 6, 3), (4, 5, 8), (5, 2, 5), (7, 3, 2), (10, 1, 9)]
    assert contributions(points, 12).tolist() == [20, 118, 4, 77, 75, 6]


@pytest.mark.parametrize("ref", [1.0, 1e9])
@pytest.mark.parametrize("objectives", range(1, 7))
def test_agree_with_rational_arithmetic_however_far_the_reference(objectives, ref):
    for points in twins.awkward_sets(2, objectives, 12 if objectives < 5 else 9, 12):
        expected = np.array(twins.exact_contributions(points, ref), float)
        np.testing.assert_allclose(contributions(points, ref), expected, rtol=1e-9)
        assert expected[least_contributor(points, ref)] == pytest.approx(expected.min(), rel=1e-9, abs=0)


@pytest.mark.parametrize(("objectives", "size"), [(2, 500), (3, 500), (4, 150), (5, 80)])
def test_agree_with_moocore(objectives, size):
    points = make_front("sphere", size, objectives, seed=1)
    expected = moocore.hv_contributions(points, ref=[1.1] * objectives)
    np.testing.assert_allclose(contributions(points, 1.1), expected, rtol=1e-9, atol=1e-14)


@pytest.mark.parametrize("objectives", [2, 3, 4, 7])
def test_larger_sets_with_ties(objectives):
    for points in twins.awkward_sets(3, objectives, 90, 8):
        whole, found = hypervolume(points, 1), contributions(points, 1)
        expected = [whole - hypervolume(np.delete(points, i, axis=0), 1) for i in range(len(points))]
        np.testing.assert_allclose(found, expected, atol=1e-13)
        assert least_contributor(points, 1) == found.argmin()
        assert (contributions(points, 1, threads=3) == found).all()


def test_there_is_no_least_of_nothing():
    with pytest.raises(ValueError, match="empty"):
        least_contributor([], [1, 1])


@pytest.mark.parametrize("heuristic", HEURISTICS)
@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 5, 7])
def test_ihso_with_each_heuristic(objectives, heuristic):
    for points in twins.awkward_sets(4, objectives, 20, 40):
        found = contributions(points, 1, algorithm="ihso", heuristic=heuristic)
        np.testing.assert_allclose(found, contributions(points, 1), rtol=1e-11)
