"""Populations on which to try one survival step, and what the twins of several optimisers share."""

import numpy as np
import pytest

from hvcore import get_problem, make_front
from hvcore.api.optimisation import begin
from hvcore.core.runtime.meter import Meter
from tests import twins

SIZE = 10


def candidates(case):
    """Parents and children: one front or several, then with duplicates, then with a zero range too."""
    rng = np.random.default_rng(case)
    f = make_front("sphere", 2 * SIZE, 3, seed=case) * (1 + rng.random((2 * SIZE, 1)) * [0, 0.3, 2][case % 3])
    if case >= 3:
        f[[4, 15]] = f[12]
    if case >= 6:
        f[:, 1] = 0.5
    return f * [1, 5, 0.2]


each_case = pytest.mark.parametrize("f", [candidates(case) for case in range(9)], ids=range(9))


def step(module, name, f, seed=1, state=None, **options):
    """The survivors of one selection, and their mating keys."""
    meter, keys = Meter(), np.zeros((2 * SIZE, 0 if name.endswith("uniform") else 2))
    search = begin(get_problem("dtlz2", 3), name, SIZE, 1000, seed, meter, **options)
    survivors = module.survive(state or search.state, search.population._replace(f=f), 2 * SIZE, keys)
    assert len(set(survivors)) == SIZE and (np.diff(survivors) > 0).all()
    return survivors, keys[survivors]


def assert_same_points(f, rows, others):
    assert sorted(f[rows].tolist()) == sorted(f[others].tolist())


def by_fronts(f, rate):
    """Whole fronts, then removal of the least by `rate(points, number to go)`."""
    ranks = twins.ranks(f)
    last = np.sort(ranks)[SIZE - 1]
    better, front = np.flatnonzero(ranks < last).tolist(), np.flatnonzero(ranks == last).tolist()
    while (excess := len(better) + len(front) - SIZE) > 0:
        front.pop(np.argmin(rate(f[front], excess)))
    return better + front


def moving_reference(f):
    return f.min(axis=0) + 4 / 3 * np.where(np.ptp(f, axis=0) > 0, np.ptp(f, axis=0), 1)
