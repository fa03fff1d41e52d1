"""Every multi-objective class of pymoo works, or is refused with the cause."""

import importlib
import inspect
import pkgutil
from contextlib import suppress

import numpy as np
import pymoo.algorithms.moo
import pytest
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.moo.spea2 import SPEA2, SPEA2Survival
from pymoo.core.algorithm import Algorithm
from pymoo.optimize import minimize
from pymoo.problems.functional import FunctionalProblem

import hvcore
from hvcore.replication.plugins.optimisers import Task, check_optimiser, run_plugin
from hvcore.replication.plugins.pymoo_search import build_algorithm
from hvcore.replication.plugins.roles import Plugin


def all_classes():
    found = {}
    for each in pkgutil.iter_modules(pymoo.algorithms.moo.__path__, "pymoo.algorithms.moo."):
        with suppress(ModuleNotFoundError):  # KGB needs scikit-learn
            for name, value in inspect.getmembers(importlib.import_module(each.name), inspect.isclass):
                if issubclass(value, Algorithm) and value.__module__ == each.name:
                    found[name] = Plugin("pymoo", f"{each.name}:{name}")
    return found


CLASSES = all_classes()
REAL_ONLY = {"CMOPSO", "MOPSO_CD", "NSDE", "NSDER", "GDE3", "GDE3MNN", "GDE32NN", "GDE3PCD"}
SIZE = 12


def final(name, problem, evaluations=4 * SIZE):
    options = {}
    if name in ("RNSGA2", "RNSGA3"):
        options["ref_points"] = [[0.5] * problem.objectives]
    if name == "RNSGA3":
        options["pop_per_ref_point"] = 10
    check_optimiser(CLASSES[name], options)
    found = run_plugin(CLASSES[name], Task(problem, evaluations, SIZE, 1, 1, None, {}), options)
    return found.history[-1].f


@pytest.mark.parametrize("name", sorted(CLASSES.keys() - {"PINSGA2"}))
def test_a_class_has_the_population_repeats_after_another_problem_and_searches_bits_if_it_can(name):
    zdt1, dtlz2, knapsack = map(hvcore.get_problem, ("zdt1", "dtlz2", "knapsack"))
    first = final(name, zdt1)
    assert len(first) == SIZE or (name == "RVEA" and len(first) < SIZE)  # RVEA keeps one for each direction in use
    assert final(name, dtlz2).shape[1] == 3
    assert np.array_equal(final(name, zdt1), first)
    if name in REAL_ONLY:
        with pytest.raises(ValueError, match=f"{name} searches real variables, and knapsack has bits"):
            final(name, knapsack)
    else:
        assert 1 < len(np.unique(final(name, knapsack), axis=0)) <= SIZE


def test_a_truncated_archive_repeats():
    problem = hvcore.get_problem("dtlz2", 5)
    assert np.array_equal(final("CMOPSO", problem, 240), final("CMOPSO", problem, 240))


def test_spea2_gives_what_pymoo_does_whatever_ran_before():
    ours = hvcore.get_problem("dtlz2")
    final("SPEA2", hvcore.get_problem("dtlz1"))
    theirs = FunctionalProblem(12, [lambda x, k=k: ours.evaluate(x)[k] for k in range(3)], xl=0, xu=1)
    expected = minimize(theirs, SPEA2(SIZE, survival=SPEA2Survival(normalize=True)), ("n_eval", 120), seed=1)
    assert np.array_equal(final("SPEA2", ours, 120), expected.pop.get("F"))


def test_an_interactive_class_is_refused():
    with pytest.raises(ValueError, match="PINSGA2 asks a person to rank points"):
        check_optimiser(CLASSES["PINSGA2"], {})


class Passing(NSGA3):
    def __init__(self, **options):
        super().__init__(**options)


@pytest.mark.parametrize(
    ("build", "size"), [(Passing, SIZE), (lambda **given: NSGA2(**given), SIZE), (lambda **given: NSGA2(7, **given), 7)]
)
def test_a_user_s_own_gets_what_it_passes_on(build, size):
    algorithm = build_algorithm(build, hvcore.get_problem("knapsack"), SIZE, {})
    assert algorithm.pop_size == size
    assert type(algorithm.mating.mutation).__name__ == "BitflipMutation"
