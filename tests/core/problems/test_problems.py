import numpy as np
import pytest
from pymoo.problems import get_problem as pymoo_problem
from scipy import stats

from hvcore import Problem, get_problem, is_nondominated, make_front
from hvcore.core.problems.dtlz import DTLZ7_INTERVALS
from hvcore.core.problems.names import FRONTS, PROBLEMS

ORIGINALS = [name for name in PROBLEMS if f"minus_{name}" in PROBLEMS]


def uniform_vectors(problem, count):
    return np.random.default_rng(1).uniform(problem.lower, problem.upper, (count, problem.variables))


@pytest.mark.parametrize("name", ORIGINALS)
def test_objectives_agree_with_pymoo_and_minus_negates_them(name):
    objectives = 2 if name.startswith("zdt") else 5
    problem = get_problem(name, objectives)
    options = {"zdt": {}, "dtl": {"n_obj": 5}, "wfg": {"n_obj": 5, "k": 4}}[name[:3]]
    x = uniform_vectors(problem, 50)
    expected = pymoo_problem(name, n_var=problem.variables, **options).evaluate(x)
    np.testing.assert_allclose(problem.evaluate(x), expected, rtol=1e-9, atol=1e-12)
    assert (get_problem(f"minus_{name}", objectives).evaluate(x) == -problem.evaluate(x)).all()


def test_wfg1_at_its_optimum_rounds_as_other_implementations_do():
    x = np.array([[1, 1, 1, 1, 3.5, 4.199999999999999]])
    expected = pymoo_problem("wfg1", n_var=6, n_obj=2, k=4).evaluate(x)
    np.testing.assert_allclose(get_problem("wfg1", 2, 6, position=4).evaluate(x), expected, rtol=1e-9)


def test_round_flat_puts_a_near_optimum_on_the_front():
    x = [0.0, 0.35 * 4 + 1e-8]
    assert get_problem("wfg1", 2, 2, round_flat=True).evaluate(x).tolist() == [0, 4]
    assert get_problem("wfg1", 2, 2).evaluate(x)[0] > 0.5


IN_TWO_OBJECTIVES = [name for name in PROBLEMS if name not in ("maf8", "maf9", "maf13")]


@pytest.mark.parametrize("name", [name for name in IN_TWO_OBJECTIVES if get_problem(name).nadir is not None])
def test_true_fronts(name):
    problem = get_problem(name, 2)
    front = problem.front(400)
    span = problem.nadir - problem.ideal
    np.testing.assert_allclose((front.min(axis=0) - problem.ideal) / span, 0, atol=1e-3)
    np.testing.assert_allclose((front.max(axis=0) - problem.nadir) / span, 0, atol=1e-3)
    others = get_problem(name, 2).evaluate(uniform_vectors(problem, 3000))
    assert is_nondominated(np.vstack([front, others + 1e-9]))[:400].all()


def test_an_unknown_front_is_not_guessed():
    with pytest.raises(ValueError, match="not known"):
        get_problem("dtlz5", 5).front(10)


def test_a_python_function_as_a_problem():
    problem = Problem.from_function(lambda x: (x[0], x.sum()), [0, 0], [1, 2])
    assert problem.objectives == 2
    assert problem.evaluate([[1, 2], [0, 1]]).tolist() == [[1, 3], [0, 1]]


@pytest.mark.parametrize("kind", [kind for kind in FRONTS if not kind.endswith("_worst")])
@pytest.mark.parametrize("objectives", [2, 3, 7])
def test_fronts_are_non_dominated_and_grow_from_their_seed(kind, objectives):
    front = make_front(kind, 300, objectives, seed=1)
    assert front.shape == (300, objectives) and is_nondominated(front).all()
    assert (make_front(kind, 50, objectives, seed=1) == front[:50]).all()
    assert (make_front(kind, 50, objectives, seed=2) != front[:50]).any()


def test_fronts_lie_on_their_surfaces():
    def front(kind):
        return make_front(kind, 100, 4, seed=1)

    for points in (front("spherical"), front("degenerate"), front("sphere"), 1 - front("inverted")):
        np.testing.assert_allclose(np.linalg.norm(points, axis=1), 1)
    np.testing.assert_allclose([front("linear").sum(axis=1) * 2, front("simplex").sum(axis=1)], 1)
    *positions, last = front("discontinuous").T
    np.testing.assert_allclose(last, 8 - sum(x * (1 + np.sin(3 * np.pi * x)) for x in positions))


def test_the_random_front_is_distributed_as_by_plain_rejection():
    rng = np.random.default_rng(1)

    def by_rejection():
        kept = np.empty((0, 3))
        while len(kept) < 15:
            point = rng.uniform(0.1, 10, 3)
            if not ((kept <= point).all(axis=1) | (kept >= point).all(axis=1)).any():
                kept = np.vstack([kept, point])
        return kept

    ours = [make_front("random", 15, 3, seed=seed)[-1] for seed in range(600)]
    plain = [by_rejection()[-1] for _ in range(600)]
    for summary in (np.sum, np.std):
        assert stats.ks_2samp(summary(ours, axis=1), summary(plain, axis=1)).pvalue > 0.001


def test_the_pathological_fronts_are_the_printed_patterns():
    assert (4 - make_front("hso_worst", 3, 4, seed=None)).tolist() == [[3, 3, 3, 1], [2, 2, 2, 2], [1, 1, 1, 3]]
    maximised = 10 - make_front("wfg_worst", 9, 5, seed=None)
    assert maximised[:5].tolist() == [
        [9, 9, 9, 9, 1],
        [8, 8, 8, 1, 2],
        [7, 7, 1, 2, 3],
        [6, 1, 2, 3, 4],
        [5, 2, 3, 4, 5],
    ]
    assert maximised[-1].tolist() == [1, 6, 7, 8, 9]


def test_the_thesis_s_discontinuous_fronts_are_samples_of_one_pool_like_the_authors_file():
    """Their file has ten fronts of 1,000 points, of which 6,539 are distinct and 9.6% lie off the true front."""
    points = np.vstack([make_front("discontinuous_thesis", 1000, 3, seed=seed) for seed in range(10)])
    (_, first_end), (second_start, second_end) = DTLZ7_INTERVALS
    positions = points[:, :-1]
    on_front = ((positions <= first_end) | ((positions >= second_start) & (positions <= second_end))).all(axis=1)
    assert is_nondominated(points).all()
    assert len(np.unique(points, axis=0)) == pytest.approx(6539, abs=150)
    assert 1 - on_front.mean() == pytest.approx(0.096, abs=0.015)
    assert is_nondominated(make_front("discontinuous_thesis", 10_001, 2, seed=1)).sum() == 10_001


def test_the_pool_front_grows_its_pool_and_strays_from_the_optimal_intervals():
    assert is_nondominated(make_front("discontinuous_pool", 6000, 2, seed=1)).sum() == 6000
    for kind, strays in [("discontinuous", False), ("discontinuous_pool", True)]:
        positions = make_front(kind, 100, 7, seed=1)[:, :-1]
        assert ((positions > 0.3) & (positions < 0.6)).any() == strays
