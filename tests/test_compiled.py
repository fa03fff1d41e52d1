"""The functions for users' own compiled code."""

import subprocess
import sys

import numpy as np
import pytest

import hvcore
from hvcore import compiled
from tests import twins

pytestmark = pytest.mark.filterwarnings("ignore::hvcore.EmptyBoxWarning")

PROGRAM = """
import numba, numpy as np, hvcore
from hvcore import compiled

@numba.njit(cache=True, parallel=True)
def measures(sets, ref):
    found = np.empty((len(sets), 2))
    for i in numba.prange(len(sets)):
        found[i, 0] = compiled.hypervolume(sets[i], ref)
        found[i, 1] = compiled.nondominated_ranks(sets[i])[0]
    return found

sets = np.array([hvcore.make_front("sphere", 50, 6, seed=seed) for seed in range(8)])
for each, found in zip(sets, measures(sets, np.full(6, 1.1))):
    np.testing.assert_allclose(found, [hvcore.hypervolume(each, 1.1), 0])
print(len(measures.stats.cache_hits))
"""


def test_a_cached_parallel_loop_calls_them_in_one_process_and_in_the_next(tmp_path):
    (tmp_path / "own.py").write_text(PROGRAM)
    ended = [subprocess.run([sys.executable, tmp_path / "own.py"], capture_output=True, text=True) for _ in range(2)]
    assert [(each.stdout, each.stderr) for each in ended] == [("0\n", ""), ("1\n", "")]


@pytest.mark.parametrize("objectives", range(1, 9))
def test_they_give_the_public_answers_with_ties_and_points_outside(objectives):
    for value in (0.9, 1e6):
        ref = np.full(objectives, value)
        for points in twins.awkward_sets(7, objectives, 40, 16):
            assert compiled.hypervolume(points, ref) == pytest.approx(hvcore.hypervolume(points, ref), rel=1e-13)
            assert compiled.contributions(points, ref).tolist() == hvcore.contributions(points, ref).tolist()
            assert compiled.least_contributor(points, ref) == hvcore.least_contributor(points, ref)
            old, new = points[: len(points) // 2], points[len(points) // 2 :]
            np.testing.assert_allclose(compiled.improvements(old, new, ref), hvcore.improvements(old, new, ref), 1e-9)
    many = np.random.default_rng(1).integers(0, 9, (600, objectives)).astype(float)
    assert compiled.nondominated_ranks(many).tolist() == hvcore.nondominated_ranks(many).tolist()


def test_any_layout_and_a_number_for_ref():
    assert compiled.hypervolume(np.array([[1.0, 2, 3], [3, 2, 1]]).T, 4) == 6


@pytest.mark.parametrize(
    ("points", "ref", "message"),
    [
        ([[1, np.nan]], [2, 2], "NaN"),
        ([[1, -np.inf]], [2, 2], "infinite"),
        ([[1, 1]], [2, np.inf], "ref must be finite"),
        ([[1, 1]], [2, 2, 2], "one value for each"),
    ],
)
def test_what_has_no_volume_is_refused(points, ref, message):
    for function in (compiled.hypervolume, compiled.contributions, compiled.least_contributor):
        with pytest.raises(ValueError, match=message):
            function(np.array(points, float), np.array(ref, float))
