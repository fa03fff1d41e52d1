"""The MaF suite against its authors' own program, and its fronts against its objectives."""

import json
from pathlib import Path

import numpy as np
import pytest

from hvcore import get_problem, is_nondominated

PLATEMO = json.loads((Path(__file__).parents[2] / "data" / "maf.json").read_text())
NAMES = [f"maf{number}" for number in range(1, 16)]


@pytest.mark.parametrize("name", NAMES)
def test_the_objectives_are_platemo_s(name):
    cases = [case for case in PLATEMO["cases"] if case["problem"] == name]
    options = {"round_flat": True} if name == "maf10" else {}
    assert [len(case["f"][0]) for case in cases] == [3, 5, 10]
    for case in cases:
        problem = get_problem(name, len(case["f"][0]), **options)
        np.testing.assert_allclose(problem.evaluate(case["x"]), case["f"], rtol=1e-10)


@pytest.mark.parametrize("sides", PLATEMO["forbidden"])
def test_maf9_forbids_what_platemo_does(sides):
    grid = np.stack(np.meshgrid(*[np.linspace(-3.01, 3.03, 24)] * 2), axis=-1).reshape(-1, 2)
    far = get_problem("maf9", int(sides)).evaluate(grid).max(axis=1) > 100
    assert np.flatnonzero(far).tolist() == PLATEMO["forbidden"][sides]


@pytest.mark.parametrize("sides", [6, 10])
def test_maf9_s_forbidden_regions_turn_with_a_polygon_that_has_upright_sides(sides):
    """PlatEMO's do not, so it is no guide here."""
    points = np.random.default_rng(1).uniform(-3, 3, (300, 2)) @ [1, 1j]
    turned = [points * np.exp(2j * np.pi * step / sides) for step in range(sides)]
    far = [get_problem("maf9", sides).evaluate(np.column_stack([z.real, z.imag])).max(axis=1) > 100 for z in turned]
    assert far[0].any() and all((each == far[0]).all() for each in far)


@pytest.mark.parametrize("objectives", [3, 4])
@pytest.mark.parametrize("name", NAMES)
def test_a_front_spans_its_corners_and_no_vector_beats_it(name, objectives):
    problem = get_problem(name, objectives)
    front = problem.front(3000)
    scaled = (front - problem.ideal) / (problem.nadir - problem.ideal)
    assert (scaled > -1e-9).all() and (scaled < 1 + 1e-9).all()
    assert (scaled.min(axis=0) < 0.15).all() and (scaled.max(axis=0) > 0.8).all()
    x = np.random.default_rng(1).uniform(problem.lower, problem.upper, (500, problem.variables))
    x = x / 5000 if name in ("maf8", "maf9") else x
    assert not (problem.evaluate(x)[:, None] < front - 1e-6).all(axis=2).any()


@pytest.mark.parametrize(
    ("name", "identity"),
    [
        ("maf1", lambda f: (1 - f).sum(axis=1)),
        ("maf2", lambda f: (f**2).sum(axis=1)),
        ("maf3", lambda f: np.sqrt(f[:, :-1]).sum(axis=1) + f[:, -1]),
        ("maf4", lambda f: ((1 - f / [2, 4, 8, 16, 32]) ** 2).sum(axis=1)),
        ("maf5", lambda f: ((f / [32, 16, 8, 4, 2]) ** 2).sum(axis=1)),
        ("maf6", lambda f: (f**2).sum(axis=1) * f[:, 0] / f[:, 1]),
    ],
)
def test_the_optimal_vectors_and_the_front_lie_on_one_surface(name, identity):
    problem = get_problem(name, 5)
    x = np.full((20, problem.variables), 0.5)
    x[:, :4] = np.random.default_rng(1).random((20, 4))
    np.testing.assert_allclose(identity(np.vstack([problem.evaluate(x), problem.front(20)])), 1)


@pytest.mark.parametrize("objectives", [3, 4, 5, 6, 10, 15])
@pytest.mark.parametrize("name", ["wfg1", "wfg2", "maf10", "maf11"])
def test_convex_fronts_reach_the_nadir_in_every_objective(name, objectives):
    problem = get_problem(name, objectives)
    front = problem.front(10_000)
    assert (front.max(axis=0) > (0.99 if objectives <= 10 else 0.85) * problem.nadir).all()
    assert is_nondominated(front[:2000]).mean() > 0.99


@pytest.mark.parametrize("objectives", [3, 6, 7, 10])
def test_maf6_s_curve_is_only_a_part_of_its_front_in_many_objectives(objectives):
    problem = get_problem("maf6", objectives)
    far = problem.evaluate([0] + [1] * (problem.variables - 1))
    assert problem.front_is_partial == is_nondominated([far, *problem.front(100)])[0] == (objectives >= 7)


@pytest.mark.parametrize(
    ("name", "sizes", "message"),
    [
        ("maf8", (2, None), "at least 3 objectives"),
        ("maf9", (3, 5), "has 2 variables"),
        ("maf13", (3, 4), "at least 5 variables"),
        ("maf14", (5, 10), "more than 10 variables"),
        ("maf1", (5, 4), "at least 5 variables"),
    ],
)
def test_impossible_sizes_are_refused(name, sizes, message):
    with pytest.raises(ValueError, match=message):
        get_problem(name, *sizes)
