import numpy as np
import pytest

from hvcore import Problem, TimeLimitExceeded, get_problem, hypervolume, weights
from hvcore import optimise as optimise_as_given
from hvcore.api.optimisation import begin
from hvcore.core.emoa.names import OPTIMISERS
from hvcore.core.runtime.meter import Meter

each_optimiser = pytest.mark.parametrize("algorithm", OPTIMISERS)


def optimise(problem, algorithm, **options):
    """W-HypE has no default weight, so it gets one that covers all of these fronts."""
    if algorithm == "whype":
        objectives = getattr(problem, "objectives", 3)
        options = {"weight": weights.box([0] * objectives, 7 if problem == "wfg4" else 1.5), "samples": 5000} | options
    return optimise_as_given(problem, algorithm, **options)


@each_optimiser
def test_approaches_an_easy_front(algorithm):
    result = optimise(get_problem("dtlz2", 3), algorithm, evaluations=8000, population=40, seed=1)
    distance, volume = (1.25, 0.2) if algorithm == "random_selection" else (1.02, 0.62)
    assert np.median(np.linalg.norm(result.f, axis=1)) < distance
    assert hypervolume(result.f, 1.1) > volume > hypervolume(result.history[0].f, 1.1)
    assert (get_problem("dtlz2", 3).evaluate(result.x) == result.f).all()


@each_optimiser
def test_repeats_from_its_seed_whatever_the_snapshots(algorithm):
    def run(seed, snapshots):
        return optimise("wfg4", algorithm, evaluations=507, population=15, seed=seed, snapshots=snapshots)

    assert (run(1, 1).x == run(1, 7).x).all() and run(1, 1).effort == run(1, 7).effort
    assert not np.array_equal(run(1, 1).x, run(2, 1).x)
    evaluations = [snapshot.evaluations for snapshot in run(1, 7).history]
    assert (len(evaluations), evaluations[0], evaluations[-1]) == (8, 15, 507)


@each_optimiser
def test_a_python_problem_gives_the_same_run_within_its_budget(algorithm):
    built_in, calls = get_problem("zdt1"), []

    def function(x):
        calls.append(x)
        return built_in.evaluate(x)

    problem = Problem.from_function(function, built_in.lower, built_in.upper, objectives=2)
    ours, theirs = (optimise(each, algorithm, evaluations=203, population=10, seed=1) for each in (problem, built_in))
    assert len(calls) == 203 and (ours.f == theirs.f).all()


@each_optimiser
def test_an_objective_that_never_changes(algorithm):
    result = optimise(
        lambda x: (x[0], 1 - x[0], 0), algorithm, bounds=([0], [1]), evaluations=500, population=8, seed=1
    )
    assert np.ptp(result.f[:, 0]) > (0 if algorithm == "random_selection" else 0.5)


@each_optimiser
@pytest.mark.parametrize("scale", [1e-320, 1e-305, 1.7e308])
def test_an_objective_at_the_ends_of_double_precision(algorithm, scale):
    def function(x):
        return x[0], 1 - x[0], scale * (2 * x[1] - 1)

    options = {"fitness": "sampled"} if algorithm.startswith("hype") else {}
    result = optimise(function, algorithm, bounds=([0, 0], [1, 1]), evaluations=80, population=8, seed=1, **options)
    assert result.f.tolist() == [list(function(x)) for x in result.x] != []


@pytest.mark.parametrize(
    ("algorithm", "options"), [("hype", {}), ("hype", {"confidence": 0.9}), ("hype_fast", {}), ("hype_uniform", {})]
)
def test_sampling_approaches_a_front_in_five_objectives(algorithm, options):
    result = optimise(get_problem("dtlz2", 5), algorithm, evaluations=4000, population=20, seed=1, bound=1.5, **options)
    assert np.median(np.linalg.norm(result.f, axis=1)) < 1.02 and hypervolume(result.f, 1.5) > 7


def test_a_failing_function_stops_the_run():
    def broken(x):
        return x if x[0] > 0.01 else [np.nan, 0]

    with pytest.raises(ValueError, match=r"broken gave \[nan"):
        optimise(broken, "nsga2", bounds=([0, 0], [1, 1]), evaluations=5000, seed=1)


def test_time_limit():
    with pytest.raises(TimeLimitExceeded):
        optimise("zdt1", "nsga2", evaluations=10**10, time_limit=0.01)


@pytest.mark.parametrize("loop", ["generational", "steady_state"])
def test_a_survival_step_in_numpy(loop):
    def lowest_sums(f, keep, rng):
        return np.argsort(f.sum(axis=1))[:keep]

    result = optimise("dtlz2", lowest_sums, evaluations=4000, population=10, seed=1, loop=loop)
    assert result.f.sum(axis=1).max() < 1.05
    with pytest.raises(ValueError, match="10 different indices"):
        optimise("dtlz2", lambda f, keep, rng: [0] * keep, evaluations=40, population=10, loop=loop)


@pytest.mark.parametrize("algorithm", ["sms_emoa", "fv_moea"])
@pytest.mark.parametrize("objectives", [2, 3, 5])
def test_volumes_by_wfg_give_the_same_run(algorithm, objectives):
    tuned, faithful = (
        optimise(get_problem("wfg4", objectives), algorithm, evaluations=600, population=12, seed=1, volumes=volumes)
        for volumes in ("tuned", "wfg")
    )
    assert (tuned.f == faithful.f).all() and tuned.effort != faithful.effort


def test_the_archive_of_eps_moea_outgrows_the_population():
    result = optimise("zdt1", "eps_moea", evaluations=20_000, population=20, seed=1, epsilon=0.0075, variation="deb")
    assert len(result.f) == pytest.approx(100, abs=3)  # the boxes on the true front


@pytest.mark.parametrize(
    ("algorithm", "options", "message"),
    [
        ("hvea", {}, "hvea takes at most 3 objectives, not 4"),
        ("eps_moea", {"epsilon": [0.1, 0.1]}, "epsilon has 2 values, but the problem has 4"),
        ("eps_moea", {"epsilon": 0}, "epsilon must be above 0"),
    ],
)
def test_refusals(algorithm, options, message):
    with pytest.raises(ValueError, match=message):
        optimise(get_problem("dtlz2", 4), algorithm, evaluations=100, **options)


@each_optimiser
def test_a_population_smaller_than_the_number_of_objectives(algorithm):
    result = optimise(get_problem("minus_dtlz2", 3), algorithm, evaluations=101, population=2, seed=1)
    assert (get_problem("minus_dtlz2", 3).evaluate(result.x) == result.f).all() and len(result.f)


def test_a_search_keeps_its_meter_alive():
    search = begin(get_problem("zdt1"), "nsga2", 100, 10**5, 1, Meter(time_limit=1e-9))
    others = [Meter() for _ in range(100)]  # these would take its place in memory
    with pytest.raises(TimeLimitExceeded):
        search.advance(10**5)
    assert not any(each.effort for each in others)
