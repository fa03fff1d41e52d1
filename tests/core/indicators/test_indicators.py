import math

import moocore
import numpy as np
import pytest
from scipy.sparse.csgraph import minimum_spanning_tree
from scipy.spatial.distance import cdist

import hvcore
from hvcore import contributions, gd, make_front, r2_contributions, sa_like, ua_like


def two_sets(objectives):
    rng = np.random.default_rng(objectives)
    points = rng.random((23, objectives)).round(1)
    return np.vstack([points, points[:2]]), rng.random((40, objectives)).round(1)


@pytest.mark.parametrize("name", ["igd", "igd_plus", "epsilon_additive"])
@pytest.mark.parametrize("objectives", [2, 3, 9])
@pytest.mark.parametrize("directions", ["min", "max", "mixed"])
def test_agree_with_moocore(name, objectives, directions):
    maximise = [directions == "max" or (directions == "mixed" and k % 2 == 0) for k in range(objectives)]
    points, front = two_sets(objectives)
    expected = getattr(moocore, name)(points, front, maximise=maximise)
    assert getattr(hvcore, name)(points, front, maximise=maximise) == pytest.approx(expected, rel=1e-12)


@pytest.mark.parametrize("objectives", [1, 2, 9])
def test_both_forms_of_gd(objectives):
    points, front = two_sets(objectives)
    distances = cdist(points, front).min(axis=1)
    assert gd(points, front) == pytest.approx(distances.mean())
    assert gd(points, front, form="root") == pytest.approx(np.linalg.norm(distances) / len(points))


@pytest.mark.parametrize(
    ("points", "front", "message"),
    [
        ([], [[1, 2]], "points is empty"),
        ([[1, 2]], [[1, np.nan]], r"front\[0, 1\] is nan"),
        ([[np.inf, 2]], [[1, 2]], r"points\[0, 0\] is inf"),
        ([[1, 2]], [[1, 2, 3]], "front has 3 objectives, but the points have 2"),
        ([[1, 2]], [1, 2], "front must have one row per point"),
    ],
)
def test_bad_input(points, front, message):
    with pytest.raises(ValueError, match=message):
        hvcore.igd(points, front)


@pytest.mark.parametrize("objectives", [2, 3, 5])
def test_the_r2_estimate_tends_to_the_contributions(objectives):
    front = make_front("sphere", 8, objectives, seed=1)
    points = np.vstack([front, front[0], front[1] + 0.01, np.full(objectives, 2)])
    ball = (math.pi / 4) ** (objectives / 2) / math.gamma(objectives / 2 + 1)
    estimates = ball * r2_contributions(points, 1.1, directions=200_000, seed=1)
    assert estimates == pytest.approx(contributions(points, 1.1), rel=0.1)


def test_the_r2_estimate_along_given_directions():
    assert r2_contributions([[0, 2], [1, 0]], [4, 5], directions=[[3, 0], [0, 1]]).tolist() == [5, 6.5]
    with pytest.raises(ValueError, match=r"directions\[1\] must have a positive value"):
        r2_contributions([[0, 2]], 4, directions=[[1, 0], [0, 0]])


@pytest.mark.parametrize("objectives", [2, 3, 4])
def test_uniformity_and_spread(objectives):
    front = make_front("sphere", 30, objectives, seed=1)
    tree = minimum_spanning_tree(cdist(front, front)).toarray()
    tree, shifted = tree + tree.T, front - front.min(axis=0)
    touching = [tree[[i, j]][tree[[i, j]] > 0] for i, j in np.argwhere(np.triu(tree))]
    volumes = [
        moocore.hypervolume(rest, ref=np.zeros(objectives - 1), maximise=True) / rest.mean(axis=0).prod()
        for rest in (np.delete(shifted, k, axis=1) for k in range(objectives))
    ]
    points = np.vstack([front, front[:3], front[:3] + 1])
    assert ua_like(points) == pytest.approx(np.mean([edges.min() / edges.max() for edges in touching]))
    assert sa_like(-points, maximise=True) == pytest.approx(np.prod(volumes) ** (1 / objectives))


def test_a_single_point_has_neither():
    assert ua_like([[1, 2], [1, 2]]) == sa_like([[1, 2], [3, 4]]) == 0
