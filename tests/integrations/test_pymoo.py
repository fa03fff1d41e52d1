"""Our survival and our problems inside the real pymoo."""

import numpy as np
import pytest
from pymoo.algorithms.moo.ctaea import CTAEA
from pymoo.algorithms.moo.gde3 import GDE3
from pymoo.algorithms.moo.nsder import NSDER
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.moo.omni import OmniOptimizer
from pymoo.algorithms.moo.rvea import RVEA
from pymoo.algorithms.moo.sms import SMSEMOA, LeastHypervolumeContributionSurvival
from pymoo.algorithms.moo.spea2 import SPEA2
from pymoo.algorithms.moo.unsga3 import UNSGA3
from pymoo.core.population import Population
from pymoo.core.problem import Problem
from pymoo.optimize import minimize
from pymoo.problems import get_problem as pymoo_problem
from pymoo.util.ref_dirs import get_reference_directions

import hvcore
from hvcore.integrations.pymoo import HypervolumeSurvival, to_pymoo


@pytest.mark.parametrize("keep", [29, 15])
@pytest.mark.parametrize("objectives", [2, 3, 5])
def test_it_keeps_the_members_that_pymoo_s_own_survival_does(objectives, keep):
    problem = to_pymoo(hvcore.get_problem("dtlz2", objectives))
    f = hvcore.make_front("sphere", 30, objectives, seed=1) * np.arange(1, objectives + 1)
    kept = [
        survival.do(problem, Population.new(F=f), n_survive=keep).get("F")
        for survival in (HypervolumeSurvival(), LeastHypervolumeContributionSurvival())
    ]
    assert sorted(kept[0].tolist()) == sorted(kept[1].tolist())


def survivors(f, keep, g=None, **corners):
    """Their rows."""
    population = Population.new(F=np.array(f, float), **({} if g is None else {"G": np.array(g, float)[:, None]}))
    problem = Problem(n_obj=len(f[0]), n_ieq_constr=int(g is not None))
    return HypervolumeSurvival().do(problem, population, n_survive=keep, return_indices=True, **corners)


DIRECTIONS = get_reference_directions("das-dennis", 2, n_partitions=19)


@pytest.mark.parametrize("method", [SMSEMOA, NSGA2, SPEA2, GDE3, OmniOptimizer, NSGA3, UNSGA3, RVEA, NSDER])
def test_algorithms_run_with_it_on_a_problem_with_constraints(method):
    algorithm = method(DIRECTIONS if method in (NSGA3, UNSGA3, RVEA, NSDER) else 20, survival=HypervolumeSurvival())
    result = minimize(pymoo_problem("tnk"), algorithm, ("n_gen", 40), seed=1)
    assert len(result.pop) == 20 and result.pop.get("feas").all() and hvcore.hypervolume(result.F, 1.2) > 0.55


def test_an_algorithm_with_two_archives_is_refused():
    with pytest.raises(TypeError, match="CTAEA's second archive"):
        minimize(pymoo_problem("tnk"), CTAEA(DIRECTIONS, survival=HypervolumeSurvival()), ("n_gen", 2), seed=1)


def test_a_whole_run_is_that_of_pymoo_s_own_survival():
    runs = [SMSEMOA(20, survival=each) for each in (HypervolumeSurvival(), LeastHypervolumeContributionSurvival())]
    ours, theirs = (minimize(pymoo_problem("dtlz2"), each, ("n_gen", 15), seed=1).pop.get("F") for each in runs)
    assert np.array_equal(ours, theirs)


def test_survivors_come_by_rank_and_then_the_infeasible_and_last_the_failed():
    f = [(0, np.inf), (3, 3), (0, 0), (np.nan, 0), (1, 2), (0, 0), (2, 1)]
    g = [0, 0, 2, 0.5, 0, 1, 0]
    for keep in range(1, 8):
        assert sorted(survivors(f, keep, g)[:2]) in ([4], [6], [4, 6])
        assert survivors(f, keep, g)[2:] == [1, 5, 2, 0, 3][: max(keep - 2, 0)]
    assert survivors([(np.inf, 0), (np.inf, np.inf)], 1) == [0]
    assert survivors([(np.nan, 0), (5, 5)], 1) == [1]
    with pytest.raises(ValueError, match="an objective of -inf"):
        survivors([(0, 1), (-np.inf, 0)], 1)


@pytest.mark.parametrize("nadir", [0.1, 0.12, 30])
def test_it_measures_from_the_ideal_and_nadir_that_it_is_given(nadir):
    f = hvcore.make_front("sphere", 30, 3, seed=2)
    corners = {"ideal": np.zeros(3), "nadir": np.full(3, nadir)}
    theirs = LeastHypervolumeContributionSurvival().do(
        Problem(n_obj=3), Population.new(F=f), n_survive=8, return_indices=True, **corners
    )
    assert survivors(f, 8, **corners) == theirs
    assert nadir > 1 or theirs != survivors(f, 8)


@pytest.mark.parametrize("outlier", [1e12, np.inf])
def test_neither_an_outlier_nor_a_constant_objective_steers_the_choice(outlier):
    f = 1 - hvcore.make_front("simplex", 40, 3, seed=3)
    expected = survivors(f, 10)
    for constant in (0, 7):
        wider = np.column_stack([np.vstack([f, [outlier] * 3]), np.full(41, constant)])
        assert survivors(wider, 10) == expected
        assert survivors(wider, 10, ideal=wider.min(axis=0), nadir=wider.max(axis=0) + 1e-32) == expected


@pytest.mark.parametrize("name", ["dtlz1", "dtlz2", "wfg1", "wfg2", "maf1", "minus_dtlz2", "dtlz7"])
def test_a_problem_s_corners_are_exact(name):
    ours = hvcore.get_problem(name, 10)
    assert np.array_equal([to_pymoo(ours).ideal_point(), to_pymoo(ours).nadir_point()], [ours.ideal, ours.nadir])


@pytest.mark.parametrize(("name", "options"), [("dtlz1", {}), ("dtlz2", {}), ("wfg9", {"n_var": 12})])
def test_a_front_by_directions_is_pymoo_s_whatever_was_asked_before(name, options):
    directions = get_reference_directions("das-dennis", 4, n_partitions=5)
    ours = to_pymoo(hvcore.get_problem(name, 4))
    assert [len(ours.pareto_front()), len(ours.pareto_front(7)), len(ours.pareto_front(n_points=8))] == [1000, 7, 8]
    expected = pymoo_problem(name, n_obj=4, **options).pareto_front(directions)
    assert ours.pareto_front(directions) == pytest.approx(expected)
    assert ours.pareto_front(ref_dirs=directions) == pytest.approx(expected)


def test_any_other_front_gives_its_points_nearest_to_the_directions():
    front = to_pymoo("zdt1").pareto_front(DIRECTIONS)
    assert front[:, 1] == pytest.approx(1 - np.sqrt(front[:, 0]))
    assert front / front.sum(axis=1, keepdims=True) == pytest.approx(DIRECTIONS, abs=1e-3)


def test_a_problem_keeps_its_values_constraints_and_front():
    x = np.random.default_rng(1).random((5, 30))
    np.testing.assert_allclose(to_pymoo("zdt1").evaluate(x), pymoo_problem("zdt1").evaluate(x))
    ring = to_pymoo(hvcore.Problem.from_function(lambda x: (x, [1 - x @ x]), [0, 0], [2, 2], constraints=1))
    assert ring.evaluate(np.array([[0.5, 0.5]]), return_values_of=["G"]).tolist() == [[0.5]]
    assert ring.pareto_front() is None and to_pymoo("zdt1").pareto_front().shape == (1000, 2)
