import moocore
import numpy as np
import pytest

from hvcore import contributions, hypervolume, least_contributor, make_front, measure_least_contribution
from hvcore.core.contribution.ihso_least import point_order
from hvcore.core.contribution.names import CONTRIBUTION_ALGORITHMS
from hvcore.core.contribution.objective_order import HEURISTICS
from hvcore.core.runtime.meter import Meter
from tests import twins
from workflow.benchmark.shapes import SHAPES


def test_worked_examples():
    points = np.array([(11, 2, 2), (5, 4, 4), (4, 6, 3), (2, 8, 8)])
    assert contributions(points, 0, maximise=True).tolist() == [24, 20, 12, 84]
    assert contributions(points[[0, 1, 3]], 0, maximise=True)[1] == 36
    points = [(1, 8, 7), (2, 6, 3), (4, 5, 8), (5, 2, 5), (7, 3, 2), (10, 1, 9)]
    for algorithm in CONTRIBUTION_ALGORITHMS:
        assert contributions(points, 12, algorithm=algorithm).tolist() == [20, 118, 4, 77, 75, 6]


@pytest.mark.parametrize("ref", [1.0, 1e9])
@pytest.mark.parametrize("objectives", [1, 2, 3])
def test_by_slicing(objectives, ref):
    for points in twins.awkward_sets(5, objectives, 30, 60):
        np.testing.assert_allclose(contributions(points, ref, algorithm="slicing"), contributions(points, ref), 1e-12)
    with pytest.raises(ValueError, match="slicing takes at most 3 objectives, not 4"):
        contributions([[0, 0, 0, 0]], ref, algorithm="slicing")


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


@pytest.mark.parametrize("ref", [1.0, 1e9])
def test_the_sweep_in_four_objectives_is_pivot_splitting_in_five(ref):
    shapes = [make(700, 4) for make in SHAPES.values()]
    sphere = make_front("sphere", 3000, 4, seed=1)
    for points in (*twins.awkward_sets(7, 4, 900, 12), *shapes, sphere, sphere.round(1)):
        corner = points.max(axis=0) + ref
        expected = contributions(np.pad(points, [(0, 0), (0, 1)]), [*corner, 1])
        np.testing.assert_allclose(contributions(points, corner), expected, rtol=1e-9)


def test_there_is_no_least_of_nothing():
    with pytest.raises(ValueError, match="empty"):
        least_contributor([], [1, 1])


@pytest.mark.parametrize("heuristic", HEURISTICS)
@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 5, 7])
def test_ihso_with_each_heuristic(objectives, heuristic):
    for points in twins.awkward_sets(4, objectives, 20, 40):
        found = contributions(points, 1, algorithm="ihso", heuristic=heuristic)
        np.testing.assert_allclose(found, contributions(points, 1), rtol=1e-11)


@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 6])
def test_by_the_limit_set(objectives):
    for points in twins.awkward_sets(5, objectives, 20, 40):
        found, expected = contributions(points, 1, algorithm="wfg"), contributions(points, 1)
        np.testing.assert_allclose(found, expected, rtol=1e-9, atol=1e-14)
        assert not found[expected == 0].any()


SEARCHES = [
    {"scheme": scheme, "heuristic": heuristic}
    for scheme in ("queue", "rank", "volume", "given")
    for heuristic in ("rank", "dominated")
]
SEARCHES += [{"granularity": granularity} for granularity in (1, 2, 4, 99)]


@pytest.mark.parametrize("options", SEARCHES, ids=str)
def test_the_least_contributor_by_ihso(options):
    for objectives in (1, 2, 3, 4, 6):
        for points in twins.awkward_sets(6, objectives, 18, 30):
            volumes = contributions(points, 1.1, algorithm="ihso", heuristic=options.get("heuristic", "rank"))
            assert least_contributor(points, 1.1, algorithm="ihso", **options) == volumes.argmin()


@pytest.mark.parametrize("kind", ["random", "spherical", "discontinuous", "sphere", "hso_worst"])
@pytest.mark.parametrize(("objectives", "size"), [(4, 700), (6, 200), (9, 70)])
def test_the_best_first_search_finds_the_least(kind, objectives, size):
    for seed in range(3):
        points = make_front(kind, size, objectives, seed=seed)
        ref = points.max(axis=0) + 0.1
        assert least_contributor(points, ref) == contributions(points, ref).argmin()


def test_the_searches_compute_little_of_most_contributions():
    points, ref = make_front("random", 80, 7, seed=1), np.full(7, 11.0)
    for algorithm, options in [("auto", {}), *(("ihso", {"scheme": each}) for each in ("queue", "rank", "volume"))]:
        whole = Meter()
        CONTRIBUTION_ALGORITHMS[algorithm](points, ref, whole)
        assert 10 * measure_least_contribution(points, ref, algorithm=algorithm, **options).work < whole.work


def test_the_point_orders_of_paper_3():
    points = np.array([[1.0, 1, 9], [2, 2, 2], [3, 3, 1]])
    assert point_order(points, np.full(3, 10.0), by_rank=True).tolist() == [2, 1, 0]
    assert point_order(points, np.full(3, 10.0), by_rank=False).tolist() == [0, 2, 1]
