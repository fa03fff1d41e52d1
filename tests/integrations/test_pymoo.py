"""Our survival and our problems inside the real pymoo."""

import numpy as np
import pytest
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.sms import SMSEMOA, LeastHypervolumeContributionSurvival
from pymoo.core.population import Population
from pymoo.optimize import minimize
from pymoo.problems import get_problem as pymoo_problem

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


@pytest.mark.parametrize("method", [SMSEMOA, NSGA2])
def test_algorithms_run_with_it_on_a_problem_with_constraints(method):
    algorithm = method(pop_size=20, survival=HypervolumeSurvival())
    result = minimize(pymoo_problem("tnk"), algorithm, ("n_gen", 40), seed=1)
    assert len(result.pop) == 20 and result.pop.get("feas").all() and hvcore.hypervolume(result.F, 1.2) > 0.58


def test_a_problem_keeps_its_values_constraints_and_front():
    x = np.random.default_rng(1).random((5, 30))
    np.testing.assert_allclose(to_pymoo("zdt1").evaluate(x), pymoo_problem("zdt1").evaluate(x))
    ring = to_pymoo(hvcore.Problem.from_function(lambda x: (x, [1 - x @ x]), [0, 0], [2, 2], constraints=1))
    assert ring.evaluate(np.array([[0.5, 0.5]]), return_values_of=["G"]).tolist() == [[0.5]]
    assert ring.pareto_front() is None and to_pymoo("zdt1").pareto_front().shape == (1000, 2)
