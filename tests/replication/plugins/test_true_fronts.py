"""A study scores against a front only where that is right, and scores the non-dominated members."""

import numpy as np
import pytest

import hvcore
from hvcore.replication.config.documents import ConfigurationError
from hvcore.replication.plugins import pymoo_problems
from hvcore.replication.plugins.problems import problem_named
from hvcore.replication.runs.general.outcome import Checkpoint, Outcome
from hvcore.replication.runs.kinds.optimisation import OPTIMISATION
from hvcore.replication.runs.run import Run
from tests.replication.plugins.test_plugins import study

CALCULATED = [*pymoo_problems._BY_DIRECTIONS, *pymoo_problems._BY_COUNT]


def of_pymoo(name, objectives, **options):
    return problem_named(name, objectives, None, {"pymoo": name, "options": options})


@pytest.mark.filterwarnings("ignore::RuntimeWarning:pymoo")
@pytest.mark.parametrize("name", [*CALCULATED, *pymoo_problems._SAME_FRONT])
def test_a_trusted_front_is_reached_and_not_beaten(name):
    """With few variables, so that a short search ends on the front."""
    options = {} if name in ("bnh", "truss2d") else {"n_var": 7 if name == "c3dtlz4" else 3}
    problem = of_pymoo(name, 2, **options)
    runs = [hvcore.optimise(problem, "nsga2", evaluations=30_000, population=200, seed=seed) for seed in range(3)]
    found = np.vstack([each.history[-1].f for each in runs])
    found, front = hvcore.normalise([found, problem.front(2000)], ideal=problem.ideal, nadir=problem.nadir)
    assert hvcore.epsilon_additive(front, found) < 0.002 and hvcore.igd(found, front) < 0.01


@pytest.mark.parametrize(
    ("name", "objectives", "options"),
    [
        *((each, 3, {}) for each in ("c3dtlz1", "dc1dtlz1", "dc1dtlz3", "dc3dtlz1", "dc3dtlz3", "srn", "tnk", "zcat1")),
        *((each, 5, {}) for each in ("dtlz5", "dtlz6", "c3dtlz4")),
        ("c1dtlz3", 3, {"r": 0.5}),
    ],
)
def test_any_other_is_pooled(name, objectives, options):
    problem = of_pymoo(name, objectives, **options)
    assert not problem.has_front and problem.nadir is None


@pytest.mark.parametrize("name", ["wfg1", "wfg2", "wfg4", "dtlz2", "dtlz7"])
def test_pymoo_s_version_of_a_built_in_problem_has_its_exact_corners(name):
    theirs = of_pymoo(name, 8, n_var=24, **({"k": 14} if name.startswith("wfg") else {}))
    ours = hvcore.get_problem(name, 8)
    assert np.array_equal([theirs.ideal, theirs.nadir], [ours.ideal, ours.nadir])


def own(project, corners):
    project.write("own.py", "def f(x): return x")
    project.write("front.txt", "0 1\n5 0.5\n10 0\n1000 1000\n")
    entry = f"{{function: own.py:f, lower: [0, 0], upper: [10, 1], front: front.txt, {corners}}}"
    return study("use: nsga2", "line", f"problems: {{line: {entry}}}")


@pytest.mark.parametrize(
    ("corners", "message"),
    [
        ("nadir: [10, 0.1]", "nadir contradicts the front: it is 0.1 in objective 2, and the front reaches 1"),
        ("ideal: [5, 0]", "ideal contradicts the front: it is 5 in objective 1, and the front reaches 0"),
    ],
)
def test_a_corner_that_contradicts_its_front_is_refused(project, corners, message):
    with pytest.raises(ConfigurationError, match=f"line 3: .*{message}"):
        project.plan(own(project, corners))
    with pytest.raises(ValueError, match="nadir contradicts the front"):
        problem_named("two", 2, None, {"pymoo": "dtlz2", "nadir": [1, 0.5]})


def test_rounded_or_wider_corners_stand_and_a_dominated_point_of_the_file_sets_none(project):
    project.plan(own(project, "ideal: [-50, 0.01], nadir: [9.9, 3]"))
    options = {"function": "own.py:f", "lower": [0, 0], "upper": [10, 1], "front": "front.txt"}
    assert problem_named("line", None, None, options).nadir.tolist() == [10, 1]


def scores(population, **settings):
    given = {"problem": "dtlz2", "objectives": 2, "population": 4, "evaluations": 4, "reference": 1.1}
    given |= {"indicators": ["gd", "igd", "igd_plus"], "checkpoints": 1, "all_curves": True} | settings
    run = Run("", "", {}, {}, given, 0, 0)
    outcome = Outcome([Checkpoint(4, np.array(population, float))] * 2)
    (row,) = OPTIMISATION.rows_of(run, OPTIMISATION.terms_of(run), outcome)
    return row


def test_distances_and_their_curves_take_the_non_dominated_members_unless_told_otherwise():
    best = [(0, 1), (1, 0)]
    whole = [*best, (0.5, 1)]
    assert scores(whole) == scores(best) and scores(best)["gd"] == pytest.approx(0, abs=1e-12)
    every = scores(whole, score_dominated=True)
    assert [every["gd"], every["gd_curve_0"]] == pytest.approx([(np.hypot(0.5, 1) - 1) / 3] * 2, rel=1e-5)
    assert every["igd"] < scores(best)["igd"]


def test_a_front_that_is_only_a_part_is_pooled_unless_told_otherwise():
    given = {"problem": "wfg3", "objectives": 3, "indicators": ["igd"]}
    assert OPTIMISATION.pooled_parts(given) == ["front"]
    assert OPTIMISATION.pooled_parts(given | {"problem_options": {"pymoo": "wfg3", "options": {"n_var": 12}}}) == [
        "front"
    ]
    for other in ({"partial_front": True}, {"objectives": 2}, {"indicators": []}, {"problem": "minus_wfg3"}):
        assert OPTIMISATION.pooled_parts(given | other) == []
