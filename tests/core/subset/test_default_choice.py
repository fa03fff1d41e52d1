"""The default subset keeps no dominated point early, and loses no digits to a distant point."""

import itertools

import numpy as np
import pytest

from hvcore import contributions, hypervolume, make_front, measure_subset, select_subset
from tests import twins

pytestmark = pytest.mark.filterwarnings("ignore::hvcore.EmptyBoxWarning")


@pytest.mark.parametrize("ref", [0, 0.6, 1, 1.125, 1e12])
@pytest.mark.parametrize("objectives", range(1, 6))
def test_a_dominated_row_is_kept_only_after_all_that_are_not(objectives, ref):
    for points in twins.awkward_sets(33, objectives, 12, 12):
        points = np.vstack([points + 2.0**-40, points[:2], points])  # each shadow comes before its dominator
        is_best = twins.ranks(points) == 0
        for k, polish in itertools.product(range(len(points) + 1), (False, True)):
            kept = select_subset(points, ref, k, polish=polish)
            assert len(set(kept)) == k and is_best[kept].sum() == min(k, is_best.sum())
        assert select_subset(-points, -ref, 3, maximise=True).tolist() == select_subset(points, ref, 3).tolist()


def test_a_large_cloud_gives_the_choice_of_its_front():
    cloud = np.random.default_rng(1).random((400, 4))
    front = np.flatnonzero(twins.ranks(cloud) == 0)
    assert select_subset(cloud, 1.1, 9).tolist() == front[select_subset(cloud[front], 1.1, 9)].tolist()


def test_the_rest_come_front_by_front_and_from_inside_the_box_first():
    points = np.array([(3, 3), (9, 2), (2, 2), (9, 0), (1, 1), (2.5, 1.5), (9, 0.5)])
    order = [4, 3, 2, 5, 6, 0, 1]
    for k in range(8):
        found = measure_subset(points, 4, k)
        assert found.kept.tolist() == sorted(order[:k]) and found.hypervolume == (9 if k else 0)


def least_loss(points, ref, k):
    """The plain recurrence, on the areas that each step from one kept point to the next leaves out."""
    x, y = np.vstack([(-np.inf, ref), points[np.argsort(points[:, 0])], (ref, -np.inf)]).T
    costs = np.full((len(x), len(x)), np.inf)
    for i in range(len(x) - 1):
        costs[i, i + 1 :] = np.cumsum([0, *(np.diff(x)[i + 1 :] * (y[i] - y[i + 1 : -1]))])
    losses = costs[0]
    for _ in range(k):
        losses = (losses[:, None] + costs).min(axis=0)
    return losses[-1]


def loss_of(points, ref, kept):
    return float(twins.exact_volume(points, ref) - twins.exact_volume(points[kept], ref))


STEPS = np.linspace(0, 1, 60)
PLANE_FRONTS = {
    "circle": make_front("sphere", 60, 2, seed=1),
    "gaps": make_front("discontinuous", 60, 2, seed=1),
    "ties": np.column_stack([np.arange(60.0), -np.arange(60.0)]),
    "outliers": np.vstack([make_front("inverted", 56, 2, seed=1), (-1, 1e12), (1e12, -1), (2e12, -1e12), (-1e9, 2e12)]),
    "hyperbola": 10.0 ** np.column_stack([24 * STEPS**1.1 - 12, 12 - 24 * STEPS]),
}


@pytest.mark.parametrize("distance", [0.1, 1e8, 1e100])
@pytest.mark.parametrize("points", PLANE_FRONTS.values(), ids=PLANE_FRONTS)
def test_the_optimum_in_the_plane_however_distant_the_reference_point(points, distance):
    ref = points.max() + distance
    for k in (*range(1, 9), 13, 21, 22, 30, 37, 44, 58, 59):
        kept = select_subset(points, ref, k)
        assert len(set(kept)) == k
        assert loss_of(points, ref, kept) == pytest.approx(least_loss(points, ref, k), rel=1e-11, abs=0)


def test_half_of_a_large_front_takes_little_effort_and_beats_greedy_reduction():
    points = make_front("sphere", 50_000, 2, seed=1)
    found = measure_subset(points, 1.1, 25_000)
    greedy = select_subset(points, 1.1, 25_000, method="greedy_reduction")
    assert len(found.kept) == 25_000 and found.work < 50 * len(points)
    assert found.hypervolume > hypervolume(points[greedy], 1.1)


@pytest.mark.parametrize("ref", [1e6, 1e12])
def test_the_optimum_in_three_objectives_under_a_distant_reference_point(ref):
    inner = make_front("sphere", 9, 3, seed=3) * 0.5
    points = np.vstack([inner, np.eye(3) * 3 - 1])  # the last three have all that reaches the reference point
    for k in (1, 4, 5, 6):
        best = max(twins.exact_volume(np.array(subset), ref) for subset in itertools.combinations(points, k))
        assert twins.exact_volume(points[select_subset(points, ref, k, method="optimal")], ref) == best


@pytest.mark.parametrize("objectives", [3, 4])
def test_the_greedy_choice_under_a_distant_reference_point_is_the_rational_one(objectives):
    points = make_front("sphere", 12, objectives, seed=2)
    kept = []
    for k in range(1, 8):
        kept.append(max(range(12), key=lambda row: twins.exact_volume(points[[*kept, row]], 1e12)))
        assert select_subset(points, 1e12, k).tolist() == sorted(kept)
    assert (
        select_subset(points, 1e12, 11).tolist() == np.delete(range(12), contributions(points, 1e12).argmin()).tolist()
    )
