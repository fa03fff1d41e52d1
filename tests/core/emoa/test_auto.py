"""`auto` chooses by the problem's size, says what it chose, and is those optimisers."""

import numpy as np
import pytest

from hvcore import Problem, get_problem, hypervolume, optimise, weights
from hvcore.api.optimisation import begin
from hvcore.core.runtime.meter import Meter


@pytest.mark.parametrize(
    ("objectives", "population", "evaluations", "methods"),
    [
        (2, 100, 25_000, "ibea sms_emoa"),
        (2, 100, 400, "sms_emoa"),
        (3, 1001, 100_000, "sms_emoa"),
        (8, 300, 100_000, "ibea sms_emoa"),
        (10, 130, 100_000, "ibea sms_emoa"),
        (10, 275, 100_000, "ibea r2hca"),
        (11, 100, 100_000, "ibea sms_emoa"),
        (12, 100, 100_000, "ibea r2hca"),
        (12, 100, 5000, "ibea sms_emoa"),
        (15, 100, 25_000, "ibea r2hca"),
        (15, 10, 10**6, "ibea sms_emoa"),
        (50, 10, 25_000, "ibea r2hca"),
    ],
)
def test_the_choice(objectives, population, evaluations, methods):
    search = begin(get_problem("dtlz2", objectives), "auto", population, evaluations, 1, Meter())
    assert list(search.state.methods) == methods.split()


def test_it_is_the_default_and_the_result_names_what_ran():
    def first_rows(f, keep, rng):
        return np.arange(keep)

    budget = {"evaluations": 200, "population": 10, "seed": 1}
    default = optimise("dtlz2", **budget)
    assert default.algorithm == "ibea+sms_emoa" and (default.x == optimise("dtlz2", "auto", **budget).x).all()
    assert [optimise("dtlz2", each, **budget).algorithm for each in ("nsga2", first_rows)] == ["nsga2", "first_rows"]


def test_ibea_has_the_first_quarter():
    ours, ibea = (
        optimise("dtlz2", name, evaluations=210, population=10, seed=1, snapshots=20).history
        for name in ("auto", "ibea")
    )
    assert [np.array_equal(a.f, b.f) for a, b in zip(ours, ibea, strict=True)] == [True] * 6 + [False] * 15


@pytest.mark.parametrize(
    ("options", "chosen"),
    [
        ({"reference": 3}, "ibea+sms_emoa"),
        ({"bound": 0.9}, "ibea+hype"),
        ({"weight": weights.box([0, 0, 0], 1)}, "whype"),
    ],
)
def test_its_options_decide(options, chosen):
    plain, steered = (optimise("dtlz2", evaluations=600, population=10, seed=1, **each) for each in ({}, options))
    assert steered.algorithm == chosen and not np.array_equal(plain.x, steered.x)


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ({"bound": [1, 1]}, "bound has 2 values"),
        ({"bound": 1, "reference": 2}, "either bound"),
        ({"weight": weights.box([0, 0, 0], 1), "reference": 2}, "takes a bound and not a reference"),
    ],
)
def test_wrong_options_are_refused_before_the_opening(options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        begin(get_problem("dtlz2", 3), "auto", 10, 1000, 1, Meter(), **options)


def test_it_chooses_once_all_members_are_feasible():
    def problem(radius):
        return Problem.from_function(lambda x: (x, [radius - x @ x]), [0, 0], [2, 2], constraints=1)

    found = [optimise(problem(radius), evaluations=500, population=10, seed=1).algorithm for radius in (5, 9)]
    assert found == ["ibea+sms_emoa", "auto"]


def test_it_finds_at_least_as_much_as_ibea():
    problem = get_problem("wfg4", 5)
    ours, ibea = (
        hypervolume(optimise(problem, name, evaluations=5000, population=40, seed=1).f / problem.nadir, 1.1)
        for name in ("auto", "ibea")
    )
    assert ours > ibea
