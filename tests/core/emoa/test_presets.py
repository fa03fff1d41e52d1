"""With their defaults, the volume-based optimisers find the whole front in any units."""

from functools import cache

import numpy as np
import pytest

from hvcore import Problem, get_problem, hypervolume, optimise, weights
from hvcore.api.optimisation import begin
from hvcore.base.options import options_of
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.runtime.meter import Meter

WITH_PRESET = [name for name in OPTIMISERS if "preset" in options_of(OPTIMISERS[name])]
each_optimiser = pytest.mark.parametrize("algorithm", WITH_PRESET)


@cache
def median_volume(name, objectives, algorithm, population=100, evaluations=20_000, **options):
    problem, volumes = get_problem(name, objectives), []
    span = problem.nadir - problem.ideal
    if algorithm == "whype":
        options |= {"weight": weights.box(problem.ideal, problem.ideal + 2 * span), "removal": "one_shot"}
    for seed in range(3):
        f = optimise(problem, algorithm, evaluations=evaluations, population=population, seed=seed, **options).f
        volumes.append(hypervolume((f - problem.ideal) / span, 1.1))
    return np.median(volumes)


@pytest.mark.parametrize("algorithm", [name for name in WITH_PRESET if name != "r2hca"] + ["whype"])
@pytest.mark.parametrize("name", ["zdt1", "zdt2", "zdt3"])
def test_as_good_as_nsga2_in_two_objectives(name, algorithm):
    assert median_volume(name, 2, algorithm) > 0.97 * median_volume(name, 2, "nsga2")


@each_optimiser
def test_as_good_as_nsga2_on_a_front_in_four_parts(algorithm):
    budget = {"population": 50, "evaluations": 7500}  # enough generations to converge, so that the parts decide
    assert median_volume("dtlz7", 3, algorithm, **budget) > 0.97 * median_volume("dtlz7", 3, "nsga2", **budget)


def test_the_point_comes_near_in_time_for_an_inverted_front():
    far, robust, published = (
        median_volume("minus_dtlz1", 4, "fv_moea", 50, 10_000, **options)
        for options in ({"reference": 2}, {}, {"preset": "published"})
    )
    assert far < 0.97 * published < robust


@pytest.mark.parametrize(
    ("algorithm", "name"),
    [("hype_fast", "dtlz2"), ("hype_fast", "wfg9"), ("sms_emoa", "wfg3"), ("fv_moea", "wfg3"), ("r2hca", "wfg3")],
)
def test_no_collapse_in_ten_objectives(algorithm, name):
    budget = {"population": 30, "evaluations": 6000}
    assert median_volume(name, 10, algorithm, **budget) > 0.9 * median_volume(name, 10, "ibea", **budget)


@pytest.mark.parametrize(("algorithm", "name"), [("hype_fast", "dtlz2"), ("sms_emoa", "wfg3")])
def test_the_members_own_extent_collapses_there(algorithm, name):
    budget = {"population": 30, "evaluations": 6000}
    assert median_volume(name, 10, algorithm, reference=1.1, **budget) < 0.7 * median_volume(name, 10, "ibea", **budget)


def in_other_units(problem, scale, shift):
    return Problem.from_function(lambda x: problem.evaluate(x) * scale + shift, problem.lower, problem.upper)


@pytest.mark.parametrize("algorithm", [*WITH_PRESET, "auto"])
@pytest.mark.parametrize("exponents", [[-20, 20, 0], [-400, -400, -400], [400, 400, 400]], ids=str)
def test_the_units_change_no_decision(algorithm, exponents):
    problem = get_problem("dtlz2", 3)
    plain, scaled = (
        optimise(each, algorithm, evaluations=400, population=20, seed=1).x
        for each in (problem, in_other_units(problem, 2.0 ** np.array(exponents), 0))
    )
    assert (plain == scaled).all()


@pytest.mark.parametrize("algorithm", ["hype", "hvea", "spam", "auto"])
def test_scaled_and_shifted_objectives_keep_the_front(algorithm):
    problem = get_problem("zdt1")
    x = optimise(in_other_units(problem, [1e-6, 1e6], [-5, 1e7]), algorithm, evaluations=15_000, seed=1).x
    assert hypervolume(problem.evaluate(x), 1.1) > 0.97 * median_volume("zdt1", 2, "nsga2")


@each_optimiser
def test_the_published_preset_is_a_constant_reference_and_a_given_one_wins(algorithm):
    def run(**options):
        return optimise("dtlz2", algorithm, evaluations=400, population=20, seed=1, **options).x

    reference = 2 if algorithm == "hvea" else 1.25
    assert (run(preset="published") == run(reference=reference)).all()
    assert (run(preset="published") != run()).any()
    assert (run(preset="published", reference=3) == run(preset="robust", reference=3)).all()


@pytest.mark.parametrize(
    ("algorithm", "objectives", "late"),
    [("fv_moea", 2, 2), ("fv_moea", 3, 1.1), ("fv_moea", 5, 1.1), ("hype", 3, 1.1), ("hype", 5, 1.2)],
)
def test_the_point_comes_near_after_half_of_the_children(algorithm, objectives, late):
    search = begin(get_problem("dtlz2", objectives), algorithm, 20, 100, 1, Meter())
    values = []
    for _ in range(4):
        search.advance(20)
        bounding = search._current.state.bounding
        values.append((bounding.reference, bounding.explores))
    assert values == [(2, True), (2, True), (late, False), (late, False)]
