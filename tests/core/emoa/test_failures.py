"""An infinite objective is a failed evaluation, worse than any other, in every optimiser."""

import numpy as np
import pytest
from pymoo.problems import get_problem as pymoo_problem

import hvcore
from hvcore import Problem, optimise
from hvcore.api.pymoo_problems import from_pymoo
from hvcore.core.emoa.names import OPTIMISERS

BOX = ([0, 0], [1, 1])


def least_sums(f, keep, _rng):
    assert np.isfinite(f).all()
    return np.argsort(f.sum(axis=1))[:keep]


@pytest.mark.parametrize("algorithm", [*OPTIMISERS, least_sums])
def test_every_optimiser_reaches_the_front_past_failures_that_look_good_in_one_objective(algorithm):
    calls = []

    def function(x):
        calls.append(x)
        return (-5, np.inf) if x[1] > 0.5 or len(calls) % 5 == 0 else (x[0], 1 - x[0] + x[1])

    options = {"weight": hvcore.weights.box([0, 0], 1), "samples": 500} if algorithm == "whype" else {}
    problem = Problem.from_function(function, *BOX, objectives=2)
    result = optimise(problem, algorithm, evaluations=607, population=12, seed=1, **options)
    assert len(calls) == 607 and not result.violation.any() and len(result.history[0].f) < 12
    assert all(np.isfinite(each.f).all() for each in result.history)
    assert np.array_equal(result.f[:, 0], result.x[:, 0]) and result.f.sum(axis=1).min() < 1.02


@pytest.mark.parametrize("algorithm", ["nsga2", "sms_emoa"])
def test_a_small_region_that_works_is_found_when_all_first_members_fail(algorithm):
    def function(x):
        return x if x.min() > 0.9 else (np.inf, np.inf)

    result = optimise(function, algorithm, bounds=BOX, evaluations=1000, population=4, seed=1)
    assert not len(result.history[0].f) and result.f == pytest.approx(np.full((4, 2), 0.9), abs=0.01)


@pytest.mark.parametrize("value", [np.inf, np.nan, -np.inf])
def test_the_constraints_lead_the_way_where_an_infeasible_design_has_no_objectives(value):
    def function(x):
        g = np.linalg.norm(x - 0.7) - 0.1
        return ([value] * 2 if g > 0 else x[:2]), [g]

    problem = Problem.from_function(function, [0] * 6, [1] * 6, constraints=1)
    result = optimise(problem, "nsga2", evaluations=2000, population=20, seed=1)
    assert not len(result.history[0].f) and not result.violation.any()


def test_a_failed_evaluation_is_worse_than_any_infeasible_one():
    problem = Problem.from_function(lambda x: ((np.inf, 0), [0.1]) if x[0] < 0.5 else (x, [9]), *BOX, constraints=1)
    assert optimise(problem, "nsga2", evaluations=200, population=10, seed=1).violation.tolist() == [9] * 10


def test_a_run_in_which_everything_fails_says_so():
    result = optimise(lambda _: (np.inf, 0), "nsga2", bounds=BOX, evaluations=50, population=10, seed=1)
    assert np.isinf(result.violation).all() and not len(result.history[-1].f)


@pytest.mark.parametrize("value", [np.nan, -np.inf])
def test_nan_and_minus_infinity_at_a_feasible_design_are_refused(value):
    with pytest.raises(ValueError, match=r"at x = .*must be finite, or \+inf for a failed evaluation"):
        optimise(lambda _: (value, 0), "nsga2", bounds=BOX, evaluations=50, population=10)


@pytest.mark.filterwarnings("ignore:divide by zero")
@pytest.mark.parametrize("seed", range(10))
def test_pymoo_s_truss_runs(seed):
    problem = pymoo_problem("truss2d")
    result = optimise(problem, "nsga2", evaluations=3000, population=40, seed=seed)
    best = hvcore.hypervolume(problem.pareto_front(), [0.06, 1.1e5])
    assert not result.violation.any() and 0.95 * best < hvcore.hypervolume(result.f, [0.06, 1.1e5]) <= best


@pytest.mark.filterwarnings("ignore:invalid value")
def test_nan_from_a_problem_of_pymoo_is_a_failed_evaluation():
    problem = pymoo_problem("mw6")
    x = np.random.default_rng(1).random((5000, problem.n_var))
    x[:, 0] = problem.xu[0]
    undefined = np.isnan(problem.evaluate(x, return_values_of=["F"]))
    assert undefined.any() and np.array_equal(np.isposinf(from_pymoo(problem).evaluate(x)), undefined)
