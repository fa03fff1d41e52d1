"""Every call goes one way to its kernel, whoever steers it, and compiles no other."""

import math
import subprocess
import sys

import numpy as np
import pytest

import hvcore
from hvcore.core.primitives.sums import exact_sum
from hvcore.core.runtime.progress import Gauge, watched
from tests import twins

PROGRAM = """
import numpy as np, hvcore
from hvcore import compiled
from hvcore.core.runtime.deferred import _KERNELS

def newly_loaded(seen=set()):
    new = {name for (_, name), kernel in _KERNELS.items() if kernel.signatures} - seen
    seen |= new
    print(*sorted(new))

hvcore.hypervolume(np.eye(3), 1.1), newly_loaded()
hvcore.hypervolume(np.eye(5), 1.1), newly_loaded()
hvcore.least_contributor(np.eye(4), 1.1), newly_loaded()
compiled.contributions(np.eye(2), np.full(2, 1.1)), newly_loaded()
"""


def test_a_call_loads_only_the_kernel_that_it_uses():
    loaded = subprocess.check_output([sys.executable, "-c", PROGRAM], text=True).splitlines()
    assert loaded == [
        "sweep_hypervolume",
        "corner_volume",
        "corner_contributions",
        "_contributions sweep_contributions",
    ]


@pytest.mark.filterwarnings("ignore::hvcore.EmptyBoxWarning")
@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 5, 7])
def test_the_compiled_driver_and_the_interpreted_one_give_the_same_bits(objectives):
    def answers(points, ref, threads=1, **given):
        return (
            hvcore.hypervolume(points, ref, threads=threads, **given),
            hvcore.least_contributor(points, ref, **given),
            *hvcore.contributions(points, ref, threads=threads, **given),
            *hvcore.improvements(points[::2], points[1::2], ref, threads=threads, **given),
        )

    for points in twins.awkward_sets(34, objectives, 200, 8):
        expected = answers(points, np.full(objectives, 0.9))
        assert answers(points, 0.9) == answers(-points, -0.9, maximise=True) == expected
        assert answers(points, 0.9, threads=2) == answers(points, 0.9, time_limit=60) == expected
        with watched(Gauge()):
            assert answers(points, 0.9) == expected


def test_the_compiled_sum_rounds_once():
    rng = np.random.default_rng(1)
    for size in rng.integers(0, 12, 3000):
        halfway = np.ldexp(rng.integers(0, 4, size), rng.choice([0, -1, -52, -53, -54, -106, -160], size))
        for terms in (halfway, rng.random(size) ** 30):
            assert exact_sum(terms) == math.fsum(terms)
    assert exact_sum(np.full(3, 1e308)) == math.inf
