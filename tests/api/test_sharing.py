"""Objects that cross into other processes and threads."""

import copy
import pickle
import sys
from concurrent.futures import ThreadPoolExecutor

import numpy as np
import pytest

import hvcore


def two_bowls(x):
    return np.stack([(x**2).sum(axis=-1), ((x - 1) ** 2).sum(axis=-1)], axis=-1)


@pytest.mark.parametrize(
    "problem",
    [
        hvcore.Problem.from_function(two_bowls, [0, 0], [1, 1]),
        hvcore.Problem.from_function(two_bowls, [0, 0], [1, 1], vectorised=True),
        *map(hvcore.get_problem, ["dtlz7", "minus_wfg2", "zdt3", "knapsack"]),
    ],
    ids=lambda problem: problem.name,
)
def test_a_problem_pickles(problem):
    assert np.array_equal(pickle.loads(pickle.dumps(problem)).evaluate(problem.upper), problem.evaluate(problem.upper))


def test_a_weight_pickled_by_an_earlier_release_loads():
    saved = (
        b"ccopy_reg\n_reconstructor\np0\n(chvcore.core.weights.weight\nWeight\np1\nc__builtin__\nobject\np"
        b"2\nNtp3\nRp4\n(dp5\nVobjectives\np6\nI2\nsV_parts\np7\n(g0\n(chvcore.core.weights.parts\nPart\np8\nc_"
        b"_builtin__\ntuple\np9\n(F1.0\n(g0\n(chvcore.core.weights.parts\nMargin\np10\ng9\n(I0\nF0.0\nF1.0\nF0"
        b".0\nF0.0\n(ttp11\ntp12\nRp13\ng0\n(g10\ng9\n(I0\nF0.0\nF2.0\nF0.0\nF0.0\n(ttp14\ntp15\nRp16\ntp17\ng0\n(ch"
        b"vcore.core.weights.parts\nLine\np18\ng9\n(I0\n(tF1.0\ntp19\ntp20\nRp21\ntp22\ntp23\nRp24\ntp25\nsb."
    )
    assert pickle.loads(saved) == hvcore.weights.box([0, 0], [1, 2])


@pytest.mark.parametrize("duplicate", [copy.deepcopy, lambda archive: pickle.loads(pickle.dumps(archive))])
def test_a_copy_of_an_archive_goes_its_own_way(duplicate):
    archive = hvcore.HypervolumeArchive(3, 4)
    archive.add([1, 3], "a")
    other = duplicate(archive)
    assert other.add([3, 1], "b")
    assert (archive.items, other.items, other.hypervolume) == (["a"], ["a", "b"], 5)


def test_threads_share_an_archive():
    points = hvcore.make_front("sphere", 600, 3, seed=1)
    archive = hvcore.HypervolumeArchive(20, 1.1)
    interval = sys.getswitchinterval()
    sys.setswitchinterval(1e-6)
    try:
        with ThreadPoolExecutor(4) as pool:
            list(pool.map(archive.add, points, range(len(points))))
    finally:
        sys.setswitchinterval(interval)
    assert len(archive) == 20
    assert np.array_equal(archive.points, points[archive.items])
