"""The functions for users' own compiled code."""

import os
import shutil
import subprocess
import sys
from pathlib import Path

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
expected = [[hvcore.hypervolume(each, 1.1), 0] for each in sets]
for spoilt in (1, 5):
    sets[spoilt, 7, 2], expected[spoilt] = np.nan, [np.nan, -1]
np.testing.assert_array_equal(measures(sets, np.full(6, 1.1)), expected)
print(len(measures.stats.cache_hits))
"""


def test_a_nan_spoils_only_its_own_turn_of_a_parallel_loop_in_one_process_and_in_the_next(tmp_path):
    (tmp_path / "own.py").write_text(PROGRAM)
    ended = [subprocess.run([sys.executable, tmp_path / "own.py"], capture_output=True, text=True) for _ in range(2)]
    assert [(each.stdout, each.stderr) for each in ended] == [("0\n", ""), ("1\n", "")]


@pytest.mark.parametrize("objectives", range(1, 9))
def test_they_give_the_public_answers_with_ties_and_points_outside(objectives):
    for value in (0.9, 1e6):
        ref = np.full(objectives, value)
        for points in twins.awkward_sets(7, objectives, 40, 16):
            assert compiled.hypervolume(points, ref) == hvcore.hypervolume(points, ref)
            assert compiled.contributions(points, ref).tolist() == hvcore.contributions(points, ref).tolist()
            assert compiled.least_contributor(points, ref) == hvcore.least_contributor(points, ref)
            old, new = points[: len(points) // 2], points[len(points) // 2 :]
            assert compiled.improvements(old, new, ref).tolist() == hvcore.improvements(old, new, ref).tolist()
    many = np.random.default_rng(1).integers(0, 9, (600, objectives)).astype(float)
    assert compiled.nondominated_ranks(many).tolist() == hvcore.nondominated_ranks(many).tolist()


def test_any_layout_and_a_number_for_ref():
    assert compiled.hypervolume(np.array([[1.0, 2, 3], [3, 2, 1]]).T, 4) == 6


@pytest.mark.parametrize(
    ("points", "ref"),
    [
        ([[1, 1], [1, np.nan]], [2, 2]),
        ([[1, -np.inf]], [2, 2]),
        ([[1, 1]], [2, np.inf]),
        ([[1, 1]], [2, 2, 2]),
        ([[]], []),
    ],
)
def test_what_has_no_volume_gives_nan_or_no_index(points, ref):
    points, ref = np.array(points, float), np.array(ref, float)
    sound = np.zeros_like(points)
    assert np.isnan(compiled.hypervolume(points, ref)) and compiled.least_contributor(points, ref) == -1
    for found in (
        compiled.contributions(points, ref),
        compiled.improvements(points, sound, ref),
        compiled.improvements(sound, points, ref),
    ):
        assert np.isnan(found).tolist() == [True] * len(points)


def test_what_has_no_index_rank_or_gain():
    assert compiled.least_contributor(np.empty((0, 2)), np.ones(2)) == -1
    assert compiled.nondominated_ranks(np.array([[1, 2], [np.nan, 0]])).tolist() == [-1, -1]
    assert np.isnan(compiled.improvements(np.zeros((1, 2)), np.zeros((1, 3)), np.ones(2))).tolist() == [True]


def test_they_scale_as_the_public_functions_do():
    assert compiled.hypervolume(np.array([[-1e200, -1e200, -1e-200]]), np.zeros(3)) == pytest.approx(1e200, rel=1e-14)
    assert compiled.hypervolume(np.array([[-1e200, -1e200]]), np.zeros(2)) == np.inf
    points, ref = hvcore.make_front("sphere", 9, 4, seed=1), np.full(4, 1.1)

    def answers(points, ref):
        gains = compiled.improvements(points[:5], points[5:], ref)
        return *compiled.contributions(points, ref), compiled.least_contributor(points, ref), *gains

    for exponents in ([600, 600, -600, -600], [-600, -600, 600, 600]):
        assert answers(np.ldexp(points, exponents), np.ldexp(ref, exponents)) == answers(points, ref)


def test_a_cached_function_runs_the_new_code_after_an_upgrade(tmp_path):
    compiled.hypervolume(np.zeros((1, 2)), 2.0)  # so that the copy has these kernels
    package = shutil.copytree(Path(hvcore.__file__).parent, tmp_path / "hvcore")
    (tmp_path / "own.py").write_text(
        "import numba, numpy as np\nfrom hvcore import compiled\n"
        "@numba.njit(cache=True)\ndef area(points): return compiled.hypervolume(points, 2.0)\n"
        "print(area(np.zeros((1, 2))), len(area.stats.cache_hits))"
    )

    def run():
        environment = os.environ | {"PYTHONPATH": str(tmp_path)}
        return subprocess.check_output([sys.executable, tmp_path / "own.py"], env=environment, text=True).split()

    before = run()
    module = package / "compiled.py"
    module.write_text(module.read_text().replace("return float(volume)", "return 10 * float(volume)"))
    assert [before, run()] == [["4.0", "0"], ["40.0", "1"]]
