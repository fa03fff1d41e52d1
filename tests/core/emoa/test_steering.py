"""The optimisers that take a weight, and objective reduction."""

import itertools

import numpy as np
import pytest

from hvcore import (
    Problem,
    contributions,
    delta_moss,
    get_problem,
    hype_fitness,
    k_emoss,
    optimise,
    weighted_hypervolume,
    weights,
)
from hvcore.api.optimisation import begin
from hvcore.core.emoa.algorithms import whype
from hvcore.core.runtime.meter import Meter
from tests.core.emoa.generations import SIZE, assert_same_points, by_fronts, each_case, step

REF = [4, 16, 1]
EVERYWHERE = weights.box([0, 0, 0], REF)
NEAR = weights.box([0, 0, 0], [1.2, 6, 0.24])


@each_case
def test_whype_with_an_even_weight_is_hype(f):
    ref = 1.02 * f.max(axis=0)
    survivors, _ = step(whype, "whype", f, weight=weights.box(f.min(axis=0), ref), samples=400_000, removal="iterative")
    assert_same_points(f, survivors, by_fronts(f, lambda points, k: hype_fitness(points, ref, k)))


@pytest.mark.parametrize(("objectives", "removal", "draws"), [(3, "auto", 1), (2, "auto", SIZE), (2, "one_shot", 1)])
def test_how_often_whype_draws(objectives, removal, draws):
    meter, f, weight = Meter(), get_problem("dtlz2", objectives).front(2 * SIZE), weights.box([0] * objectives, 2)
    search = begin(get_problem("dtlz2", objectives), "whype", SIZE, 99, 1, meter, weight=weight, removal=removal)
    whype.survive(search.state, search.population._replace(f=f), 2 * SIZE, f)
    assert meter.work == draws * 10_000


def survivors_of(name, f, **options):
    """One generation, in which the parents and the children are given."""
    batches = iter(np.split(f, 2))
    problem = Problem.from_function(lambda _: next(batches), [0], [1], objectives=3, vectorised=True)
    return sorted(optimise(problem, name, evaluations=len(f), population=len(f) // 2, seed=1, **options).f.tolist())


def losses(points, weight):
    whole = weighted_hypervolume(points, REF, weight).value
    return np.array(
        [whole - weighted_hypervolume(np.delete(points, i, 0), REF, weight).value for i in range(len(points))]
    )


SMOOTH = weights.desirability([1, 3, 0.1], [2, 0.5, 9])


@each_case
@pytest.mark.parametrize("weight", [None, SMOOTH, weights.mixture([SMOOTH, NEAR])], ids=["plain", "product", "mixture"])
def test_sibea(f, weight):
    expected = by_fronts(f, lambda points, _: losses(points, weight or EVERYWHERE).round(14))
    assert survivors_of("sibea", f, weight=weight, bound=REF) == sorted(f[expected].tolist())


@each_case
def test_spam_removes_greedily_without_fronts(f):
    left = list(range(len(f)))
    while len(left) > SIZE:
        left.pop(contributions(f[left], REF).argmin())
    best = max(weighted_hypervolume(f[rows], REF, EVERYWHERE).value for rows in (left, range(SIZE)))
    assert weighted_hypervolume(survivors_of("spam", f, bound=REF), REF, EVERYWHERE).value == pytest.approx(best)


def test_spam_keeps_the_parents_where_greedy_removal_would_lose():
    f = -np.array([(6, 5, 1), (5, 4, 5), (2, 5, 4), (6, 3, 3)], float)
    assert survivors_of("spam", f, bound=0) == sorted(f[:2].tolist()) != survivors_of("sibea", f, bound=0)


@pytest.mark.parametrize("algorithm", ["whype", "sibea", "spam"])
@pytest.mark.parametrize("sd_along", [0, 0.5], ids=["exact", "sampled"])
def test_the_population_gathers_at_a_preference_point(algorithm, sd_along):
    weight, problem = weights.normal([0.9, 0.45], 0.05, sd_along=sd_along), get_problem("dtlz2", 2, 4)
    f = optimise(problem, algorithm, evaluations=2000, population=10, seed=1, weight=weight, samples=2000).f
    assert np.linalg.norm(f - [0.9, 0.44], axis=1).max() < 0.2 and len(np.unique(f, axis=0)) > 5


@pytest.mark.parametrize("reduction", [{"kept_objectives": 2}, {"delta": 0}])
def test_sibea_drops_objectives_that_repeat_others(reduction):
    def run(copies, **options):
        def function(x):
            return np.repeat([x[0], 1 - x[0] + x[1]], copies)

        options |= {"bounds": ([0, 0], [1, 1]), "reference": 1.2}
        return optimise(function, "sibea", evaluations=600, population=10, seed=1, **options).x

    assert (run(3, **reduction) == run(1)).all() and (run(3) != run(1)).any()


@pytest.mark.parametrize(
    ("algorithm", "options", "message"),
    [
        ("whype", {}, "weight"),
        ("whype", {"weight": NEAR}, "the weight has 3 objectives, but the problem has 2"),
        ("spam", {"weight": "near"}, "a weight must be a Weight or a mapping"),
        ("sibea", {"kept_objectives": 3}, "kept_objectives is 3"),
        ("sibea", {"kept_objectives": 1, "delta": 0}, "either"),
        ("nsga2", {"mutation": "each_bit"}, "mutation cannot be 'each_bit' for a problem of real numbers"),
    ],
)
def test_refusals(algorithm, options, message):
    with pytest.raises((TypeError, ValueError), match=message):
        optimise("zdt1", algorithm, evaluations=200, **options)


def error_of(points, kept):
    return max((p - q).max() for p, q in itertools.product(points, repeat=2) if (p <= q)[kept].all())


@pytest.mark.parametrize("seed", range(6))
def test_objective_reduction(seed):
    points, kept = np.random.default_rng(seed).random((9, 6)).round(1), []
    for k in range(1, 7):
        kept.append(min(sorted(set(range(6)) - set(kept)), key=lambda i: error_of(points, [*kept, i])))
        found = k_emoss(-points, k, maximise=True)
        assert found.objectives.tolist() == sorted(kept) and found.error == error_of(points, kept)
    for delta in (0, 0.35, 0.65, 2):
        pairs, kept = [(p, q) for p, q in itertools.product(points, repeat=2) if (p - q).max() > delta], []
        while pairs or not kept:
            kept.append(max(range(6), key=lambda i: sum(p[i] > q[i] for p, q in pairs)))
            pairs = [(p, q) for p, q in pairs if p[kept[-1]] <= q[kept[-1]]]
        found = delta_moss(points, delta)
        assert found.objectives.tolist() == sorted(kept) and found.error == error_of(points, kept) <= delta
