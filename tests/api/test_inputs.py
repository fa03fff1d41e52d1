"""Bad input is refused with its cause and its place, and ordinary input is accepted in any form."""

import pickle

import numpy as np
import pandas as pd
import pytest

import hvcore
from hvcore import get_problem, hypervolume, make_front, optimise

POINTS = [[1, 3], [3, 1]]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: hypervolume([[1, 2], [3, np.nan]], 4), ValueError, r"points\[1, 1\] is NaN"),
        (lambda: hypervolume([[1, 2], [-np.inf, 1]], 4), ValueError, r"points\[1, 0\] is -inf"),
        (lambda: hypervolume(POINTS, [4, np.inf]), ValueError, "inf in objective 1"),
        (lambda: hypervolume(POINTS, [4, 4, 4]), ValueError, r"\(3,\), but the points have 2"),
        (lambda: hypervolume([[1, 2], [3]], 4), ValueError, "rows differ in length"),
        (lambda: hypervolume([1, 2], 4), ValueError, "one row per point"),
        (lambda: hypervolume([["1", "2"]], 4), ValueError, "real numbers"),
        (lambda: hypervolume([[1j, 2]], 4), ValueError, "real numbers"),
        (lambda: hypervolume(np.ma.masked_equal(POINTS, 1), 4), ValueError, "masked"),
        (lambda: hypervolume(POINTS, 4, maximise=[True]), ValueError, "maximise has shape"),
        (lambda: hypervolume(POINTS, 4, maximise="no"), ValueError, "maximise must be"),
        (lambda: hypervolume(POINTS, 4, algorithm="wgf"), ValueError, "Did you mean 'wfg'"),
        (lambda: hypervolume(POINTS, 4, algorithm="wfg", variant="sort"), ValueError, "Did you mean 'sorted'"),
        (lambda: hypervolume(POINTS, 4, algorithm="wfg", varient="basic"), TypeError, "Did you mean 'variant'"),
        (lambda: hypervolume(POINTS, 4, threads=0), ValueError, "threads must be at least 1"),
        (lambda: hypervolume(POINTS, 4, time_limit=-1), ValueError, "time_limit must be above 0"),
        (lambda: hypervolume(POINTS, 10**400), ValueError, "ref must hold real numbers"),
        (lambda: hypervolume([[np.inf, 9], [1, np.inf]], 0, maximise=True), ValueError, r"points\[0, 0\] is inf"),
        (lambda: hypervolume([[-np.inf, 9], [1, -np.inf]], 4), ValueError, r"points\[1, 1\] is -inf"),
        (lambda: hvcore.contributions(POINTS, [[4, 4]]), ValueError, r"ref has shape \(1, 2\)"),
        (lambda: hvcore.improvements(POINTS, [[1, np.nan]], 4), ValueError, r"candidates\[0, 1\] is NaN"),
        (lambda: hvcore.select_subset(POINTS, 4, 1, seed=-1), ValueError, "seed must be at least 0"),
        (lambda: hvcore.select_subset(POINTS, 4, 0, method="best"), ValueError, "unknown subset method"),
        (lambda: hvcore.nondominated_ranks([[np.nan]]), ValueError, r"points\[0, 0\] is NaN"),
        (lambda: make_front("sferical", 5, 3, seed=1), ValueError, "Did you mean 'spherical'"),
        (lambda: make_front("sphere", 5.5, 3, seed=1), TypeError, "size must be a whole number"),
        (lambda: get_problem("wfg2", 3, 9), ValueError, "even number of distance variables"),
        (lambda: get_problem("zdt1", 3), ValueError, "has 2 objectives"),
        (lambda: get_problem("zdt1", 2, 2).evaluate([0, 2]), ValueError, r"x\[0, 1\] is 2"),
        (lambda: optimise("zdt1", "nsga2", evaluations=10), ValueError, "at least the population of 100"),
        (lambda: optimise("zdt1", "nsga2", evaluations=100, samples=3), TypeError, "no option 'samples'"),
        (lambda: hypervolume(POINTS, [[4, 4, 4]]), ValueError, r"\(1, 3\), but needs at least one row of 2"),
        (lambda: hypervolume(POINTS, [[4, 4], [np.nan, 5]]), ValueError, r"ref\[1, 0\] is nan"),
        (lambda: hvcore.hype_fitness(POINTS, 4, 3), ValueError, "k must be from 0 to the 2 points"),
        (lambda: hvcore.hype_fitness(POINTS, 1e200), OverflowError, "too large"),
        (lambda: hvcore.estimate_hypervolume(POINTS, 1e200), OverflowError, "too large"),
        (lambda: hvcore.estimate_hypervolume(POINTS, 4, method="boxes"), ValueError, "Did you mean 'box'"),
        (lambda: hvcore.estimate_fitness(POINTS, 4, confidence=95), ValueError, "above 0 and below 1"),
        (lambda: hvcore.kruskal_wallis([1, 2], [3, np.nan]), ValueError, r"samples\[1\]\[1\] is not finite"),
        (lambda: hvcore.quade([1, 2]), ValueError, "blocks must be a table"),
        (lambda: get_problem("knapsack", 2, 2).evaluate([0, 0.5]), ValueError, "are 0 or 1"),
        (lambda: optimise("zdt1", "hype", evaluations=100, bound=[1, 2, 3]), ValueError, "bound has 3 values"),
        (lambda: optimise("zdt1", "hype", evaluations=100, bound=[1, np.inf]), ValueError, "bound must be finite"),
        (lambda: optimise("zdt1", "shv", evaluations=100, bound=2, reference=2), TypeError, "either bound"),
        (lambda: optimise(sum, "nsga2", evaluations=100), TypeError, "needs bounds"),
    ],
)
def test_refusals(call, error, message):
    with pytest.raises(error, match=message):
        call()


@pytest.mark.parametrize(
    "points",
    [POINTS, ((1, 3), (3, 1)), pd.DataFrame(POINTS), np.array(POINTS, ">f8"), np.array(POINTS, object)],
    ids=["list", "tuple", "frame", "big-endian", "object"],
)
def test_accepted_forms(points):
    assert hypervolume(points, 4) == 5


def test_arrays_of_any_origin_and_layout():
    points, ref = pickle.loads(pickle.dumps((np.array(POINTS, float), np.full(2, 4.0))))
    frozen = points.copy()
    frozen.flags.writeable = False
    for each in (points, points.astype(points.dtype.newbyteorder()), np.asfortranarray(points), frozen):
        assert hypervolume(each, ref) == 5
