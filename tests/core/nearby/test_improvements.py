import moocore
import numpy as np
import pandas as pd
import pytest

from hvcore import TimeLimitExceeded, contributions, improvements, make_front
from hvcore.core.nearby.corner_boxes import cut_free_space
from tests import twins
from workflow.benchmark.shapes import SHAPES


@pytest.mark.parametrize("ref", [1.0, 1e9])
@pytest.mark.parametrize("objectives", range(1, 6))
def test_each_is_the_rational_gain_whether_few_candidates_are_asked_or_many(objectives, ref):
    for every in twins.awkward_sets(30, objectives, 14 if objectives < 5 else 9, 16):
        points, candidates = np.array_split(every, [len(every) // 2])
        whole = twins.exact_volume(points, ref) if len(points) else 0
        expected = [float(twins.exact_volume([*points, each], ref) - whole) for each in candidates]
        assert improvements(points, candidates, ref) == pytest.approx(expected, rel=1e-12, abs=0)
        many = improvements(points, np.tile(candidates, (200, 1)), np.full(objectives, ref))
        assert many == pytest.approx(expected * 200, rel=1e-12, abs=0)


@pytest.mark.parametrize("objectives", [2, 3, 4, 5])
@pytest.mark.parametrize("kind", ["sphere", "inverted", "discontinuous"])
def test_larger_sets_agree_with_moocore(kind, objectives):
    points = make_front(kind, 700 if objectives < 4 else 80, objectives, seed=1)
    candidates = make_front(kind, 150, objectives, seed=2) - np.linspace(-0.02, 0.3, 150)[:, None]
    ref = points.max(axis=0) + 1
    whole = moocore.hypervolume(points, ref=ref)
    expected = [moocore.hypervolume([*points, each], ref=ref) - whole for each in candidates]
    assert improvements(points, candidates, ref) == pytest.approx(expected, abs=1e-12 * whole)
    assert improvements(points, candidates[::5], ref) == pytest.approx(expected[::5], abs=1e-12 * whole)


@pytest.mark.parametrize("objectives", [4, 5])
def test_the_boxes_give_what_single_candidates_get_with_ties_and_on_any_threads(objectives):
    for every in twins.awkward_sets(5, objectives, 120, 16):
        points, candidates = np.array_split(every, [len(every) // 2])
        expected = [improvements(points, [each], 1e6)[0] for each in candidates]
        found = improvements(points, np.tile(candidates, (70, 1)), 1e6)
        assert found == pytest.approx(expected * 70, rel=1e-12, abs=0)
        assert np.array_equal(improvements(points, np.tile(candidates, (70, 1)), 1e6, threads=3), found)


def test_a_set_with_too_many_boxes_is_scanned_instead():
    points, ref = SHAPES["crossed_staircases"](300, 5), np.full(5, 1.1)
    assert not len(cut_free_space(points, ref))
    candidates = make_front("simplex", 300, 5, seed=1)
    expected = moocore.hypervolume([*points, candidates[0]], ref=ref) - moocore.hypervolume(points, ref=ref)
    assert improvements(points, candidates, ref)[0] == pytest.approx(expected, abs=1e-12)


def test_threads_give_the_same_bits_and_a_time_limit_stops_it():
    points, candidates = (make_front("sphere", 60, 6, seed=seed) for seed in (1, 2))
    found = improvements(points, candidates, 2)
    assert np.array_equal(improvements(points, candidates, 2, threads=3), found)
    assert found[0] == pytest.approx(contributions([*points, candidates[0]], 2)[-1], rel=1e-12)
    with pytest.raises(TimeLimitExceeded):
        improvements(*(make_front("sphere", 2000, 12, seed=seed) for seed in (1, 2)), 2, time_limit=0.01)


def test_empty_sets_directions_and_labels():
    assert improvements([], [[1, 2]], 4).tolist() == [6]
    assert improvements([[1, 2]], [], 4).tolist() == improvements([], [], [4, 4]).tolist() == []
    assert improvements([[1, 2]], [[5, 0]], 4).tolist() == [0]
    points = pd.DataFrame({"cost": [3], "gain": [5]})
    candidates = pd.DataFrame({"gain": [2], "cost": [1]})
    assert improvements(points, candidates, [4, 0], maximise=[False, True]).tolist() == [4]


@pytest.mark.parametrize(
    ("candidates", "message"),
    [
        ([[1, 1], [1, np.nan]], r"candidates\[1, 1\] is NaN"),
        ([[-np.inf, 1]], r"candidates\[0, 0\] is -inf"),
        ([[1, 1, 1]], "the candidates have 3 objectives, but the points have 2"),
        ([1, 1], "candidates must have one row per point"),
    ],
)
def test_a_fault_names_the_candidates(candidates, message):
    with pytest.raises(ValueError, match=message):
        improvements([[1, 2]], candidates, 4)
