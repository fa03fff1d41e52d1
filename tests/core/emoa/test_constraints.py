"""Deb's feasibility rules in every optimiser, and constrained NSGA-II beside pymoo's."""

from contextlib import nullcontext

import numpy as np
import pytest
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.core.problem import ElementwiseProblem
from pymoo.core.problem import Problem as PymooProblem
from pymoo.core.variable import Binary, Integer, Real
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.optimize import minimize
from pymoo.problems import get_problem as pymoo_problem
from scipy.stats import mannwhitneyu

import hvcore
from hvcore import Problem, hypervolume, optimise
from hvcore.core.emoa.names import OPTIMISERS

BOX = ([0, 0], [1, 1])


def disc(radius, log=None):
    """Both variables are minimised, within a disc far from the origin."""

    def function(x):
        g = np.linalg.norm(x - 0.7, axis=1) - radius
        if log is not None:
            log.extend(np.maximum(g, 0))
        return x, g

    return Problem.from_function(function, *BOX, objectives=2, vectorised=True, constraints=1)


def first_rows(f, keep, _rng):
    assert (np.linalg.norm(f - 0.7, axis=1) <= 0.1).all() and len(f) > keep
    return np.argsort(f.sum(axis=1))[:keep]


@pytest.mark.parametrize("algorithm", [*OPTIMISERS, first_rows])
def test_every_optimiser_ends_feasible_on_the_boundary_within_its_budget(algorithm):
    options = {"weight": hvcore.weights.box([0, 0], 1), "samples": 500} if algorithm == "whype" else {}
    log = []
    result = optimise(disc(0.1, log), algorithm, evaluations=607, population=12, seed=1, **options)
    assert len(log) == 607 and len(result.violation) == len(result.f) and not result.violation.any()
    assert np.array_equal(result.x, result.f) and (np.linalg.norm(result.f - 0.7, axis=1) <= 0.1).all()
    assert result.f.sum(axis=1).min() < 1.4 - 0.11
    assert len(result.history[0].f) < 12
    again = optimise(disc(0.1), algorithm, evaluations=607, population=12, seed=1, snapshots=3, **options)
    assert np.array_equal(again.f, result.f)


@pytest.mark.parametrize("algorithm", ["nsga2", "sms_emoa"])
def test_without_a_feasible_vector_the_least_violations_survive(algorithm):
    log = []
    result = optimise(disc(-1, log), algorithm, evaluations=200, population=10, seed=1)
    assert sorted(result.violation) == sorted(log)[:10] and not any(len(each.f) for each in result.history)


def test_a_constraint_that_always_holds_changes_no_bit():
    plain = Problem.from_function(lambda x: x, *BOX)
    runs = [optimise(each, "nsga2", evaluations=300, population=10, seed=1) for each in (plain, disc(9))]
    assert np.array_equal(runs[0].f, runs[1].f) and runs[0].violation.tolist() == [0] * 10


@pytest.mark.parametrize(
    ("function", "vectorised"),
    [
        (lambda x: (x, [1, -2]), False),
        (lambda x: [list(x), (1, -2)], False),
        (lambda x: (x[0], x[1], 1, -2), False),
        (lambda x: (x, np.tile([1, -2], (len(x), 1))), True),
        (lambda x: np.column_stack([x, np.tile([1, -2], (len(x), 1))]), True),
        (lambda x: [[*row, 1, -2] for row in x], True),
    ],
)
def test_a_function_returns_a_pair_or_one_sequence(function, vectorised):
    problem = Problem.from_function(function, *BOX, constraints=2, vectorised=vectorised)
    f, g = problem.objectives_and_constraints([[0.1, 0.2], [0.3, 0.4]])
    assert f.tolist() == [[0.1, 0.2], [0.3, 0.4]] and g.tolist() == [[1, -2]] * 2


@pytest.mark.parametrize(
    ("function", "message"),
    [
        (lambda x: (x, [1]), "has 2 constraints, and gave the shape"),
        (lambda x: x, "leave no objective"),
        (lambda x: (x, [np.nan, 0]), "constraints must be finite"),
    ],
)
def test_wrong_constraints_are_refused(function, message):
    with pytest.raises(ValueError, match=message):
        optimise(Problem.from_function(function, *BOX, constraints=2), "nsga2", evaluations=10, population=4)


@pytest.mark.parametrize(
    ("variables", "message"),
    [
        ({"a": Real(bounds=(2, 3)), "b": Real(bounds=(-1, 0))}, None),
        ({"a": Binary(), "b": Binary()}, None),
        ({"a": Real(bounds=(2, 3)), "b": Binary()}, "integer or mixed"),
        ({"a": Integer(bounds=(2, 3)), "b": Integer(bounds=(0, 9))}, "integer or mixed"),
        ({"a": Real(bounds=(2, 3)), "b": Real()}, "bounds for its variable 'b'"),
    ],
)
def test_pymoo_s_named_variables_are_searched_if_all_are_real_or_all_bits(variables, message):
    class Named(ElementwiseProblem):
        def _evaluate(self, x, out, *_, **__):
            out["F"] = [x["b"], x["a"]]

    with pytest.raises(ValueError, match=message) if message else nullcontext():
        result = optimise(Named(vars=variables, n_obj=2), "nsga2", evaluations=400, population=10, seed=1)
        assert np.array_equal(result.f, result.x[:, ::-1])
        assert result.x.min(axis=0) == pytest.approx([each.lb or 0 for each in variables.values()], abs=0.02)


def test_a_problem_of_pymoo_keeps_its_equalities_and_refuses_integers():
    class Line(PymooProblem):
        def _evaluate(self, x, out, *_, **__):
            out["F"] = x
            out["H"] = x.sum(axis=1) - 1

    result = optimise(Line(n_var=2, n_obj=2, n_eq_constr=1, xl=0, xu=1), "nsga2", evaluations=20, population=20, seed=1)
    assert result.violation == pytest.approx(np.abs(result.x.sum(axis=1) - 1) - 1e-4)
    with pytest.raises(ValueError, match="integer or mixed"):
        optimise(Line(n_var=2, n_obj=2, xl=0, xu=5, vtype=int), "nsga2", evaluations=20, population=20)


@pytest.mark.parametrize(("name", "ref"), [("tnk", [1.2, 1.2]), ("osy", [0, 80]), ("ctp2", [1.1, 1.5])])
def test_constrained_nsga2_agrees_with_pymoo_s_in_distribution(name, ref):
    problem = pymoo_problem(name)
    ours = []
    theirs = []
    for seed in range(20):
        result = optimise(problem, "nsga2", evaluations=1500, population=30, seed=seed, variation="deb")
        ours.append(hypervolume(result.history[-1].f, ref))
        mutation = PM(prob=1, prob_var=1 / problem.n_var, eta=20)
        algorithm = NSGA2(30, crossover=SBX(prob=1, eta=15), mutation=mutation, eliminate_duplicates=False)
        theirs.append(hypervolume(minimize(problem, algorithm, ("n_eval", 1500), seed=seed).F, ref))
    assert min(np.median(ours), np.median(theirs)) > 0
    assert mannwhitneyu(ours, theirs).pvalue > 0.01
