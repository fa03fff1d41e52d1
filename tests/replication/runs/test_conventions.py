"""The conventions by which populations are scored, against numbers that PlatEMO's users know."""

import itertools

import moocore
import numpy as np
import pytest

from hvcore import get_problem, igd, is_nondominated
from hvcore.core.problems.names import PROBLEMS, fixed_objectives
from hvcore.replication.runs.indicators.lattices import has_lattice, lattice_on
from hvcore.replication.runs.kinds.optimisation import OPTIMISATION
from hvcore.replication.runs.kinds.scoring import Scorer

SIMPLEX = np.array([each for each in itertools.product(range(13), repeat=3) if sum(each) == 12]) / 12
SPHERE = SIMPLEX / np.linalg.norm(SIMPLEX, axis=1, keepdims=True)


def scorer(problem, convention="platemo", objectives=3):
    return Scorer(get_problem(problem, objectives), 1.1, 91, 10_000, 10, 1000, convention=convention)


@pytest.mark.parametrize(
    ("problem", "points", "indicator", "printed"),
    [
        ("dtlz1", SIMPLEX / 2, "igd", "0.02056"),
        ("dtlz2", SPHERE, "igd", "0.05446"),
        ("wfg4", SPHERE * [2, 4, 6], "igd", "0.2209"),
        ("dtlz2", SPHERE, "hypervolume", "0.5596"),
    ],
)
def test_the_91_lattice_points_have_the_scores_of_the_literature(problem, points, indicator, printed):
    assert len(points) == 91
    assert f"{scorer(problem).scores([indicator], points, 0)[indicator]:.4g}" == printed


def test_a_curve_ends_at_the_score_of_its_convention():
    own = scorer("wfg4")
    points = SPHERE * [2, 4, 6]
    assert own.curve([points], 1, 10)["curve_1"] == pytest.approx(0.5596, abs=5e-5)
    assert own.further_curve("igd", [points], 1, 10)["igd_curve_1"] == pytest.approx(0.2209, abs=5e-5)


def test_each_convention_has_its_own_gd():
    """Each of the three points lies a tenth of its objective's range beyond a corner."""
    points = 1.1 * np.diag([2.0, 4.0, 6.0])
    found = {
        each: scorer("wfg4", each).scores(["gd"], points, 0)["gd"] for each in ("normalised", "own_units", "platemo")
    }
    assert found["platemo"] == pytest.approx(np.linalg.norm([0.2, 0.4, 0.6]) / 3, rel=1e-4)
    assert found["normalised"] == pytest.approx(0.1, rel=0.05) and found["own_units"] == pytest.approx(0.4, rel=0.05)


def test_own_units_leave_the_volume_normalised():
    scores = [
        scorer("wfg4", each).scores(["hypervolume"], SPHERE * [2, 4, 6], 0) for each in ("normalised", "own_units")
    ]
    assert scores[0] == scores[1]


def test_the_box_starts_at_the_origin_or_at_a_negative_member():
    points = np.array([[0.5, 0.8], [0.9, 0.2]])
    found = scorer("zdt6", objectives=2).scores(["hypervolume"], points, 0)["hypervolume"]
    assert found == pytest.approx(moocore.hypervolume(points / [1, 1 - 0.280775**2] / 1.1, ref=[1, 1]))
    front = get_problem("zdt3").front(5000)
    assert scorer("zdt3", objectives=2).scores(["hypervolume"], front, 0)["hypervolume"] == pytest.approx(
        0.601, abs=1e-3
    )


def test_a_lone_point_does_not_fill_the_box_of_a_negated_problem():
    front = get_problem("minus_dtlz2", 3).front(100)
    lone, whole = (scorer("minus_dtlz2").scores(["hypervolume"], each, 0)["hypervolume"] for each in (front[:1], front))
    assert lone < whole < 1


@pytest.mark.parametrize("name", [name for name in PROBLEMS if has_lattice(get_problem(name))])
def test_a_lattice_lies_on_its_problem_s_front_and_covers_it(name):
    problem = get_problem(name, fixed_objectives(name) or 3)
    lattice, sample = (
        (each - problem.ideal) / (problem.nadir - problem.ideal)
        for each in (lattice_on(problem, 900), problem.front(2000))
    )
    assert igd(sample, lattice) < 0.02 and igd(lattice, sample) < 0.04


def test_wfg1_s_lattice_follows_the_rays_in_more_objectives():
    problem = get_problem("wfg1", 4)
    shares = lattice_on(problem, 84) / problem.nadir
    steps = 6 * shares / shares.sum(axis=1, keepdims=True)
    inside = steps[(steps > 0.5).all(axis=1)]
    assert len(inside) == 10 and np.allclose(inside, inside.round(), atol=0.05)
    assert is_nondominated(inside / 6).all()


@pytest.mark.parametrize("problem", ["dtlz5", "dtlz6", "wfg3"])
def test_platemo_s_curves_need_no_pool(problem):
    given = {"problem": problem, "objectives": 5, "indicators": ["igd"]}
    assert OPTIMISATION.pooled_parts(given) and not OPTIMISATION.pooled_parts(given | {"convention": "platemo"})
