"""NSGA-III, MOEA/D and RVEA, against NumPy twins written from their papers, and beside pymoo's."""

import numpy as np
import pytest
from pymoo.algorithms.moo.moead import MOEAD
from pymoo.algorithms.moo.nsga3 import NSGA3
from pymoo.algorithms.moo.rvea import RVEA
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.optimize import minimize
from scipy.stats import mannwhitneyu

from hvcore import Problem, get_problem, hypervolume, optimise
from hvcore.api.optimisation import begin
from hvcore.core.emoa.algorithms import rvea
from hvcore.core.emoa.algorithms.nsga3 import hyperplane
from hvcore.core.emoa.algorithms.nsga3 import optimiser as nsga3
from hvcore.core.runtime.meter import Meter
from hvcore.integrations.pymoo import to_pymoo
from hvcore.operators import reference_directions
from tests import twins
from tests.core.emoa.generations import SIZE, each_case

each_rival = pytest.mark.parametrize("name", ["nsga3", "moead", "rvea"])


def unit(rows):
    return rows / np.maximum(np.linalg.norm(rows, axis=1, keepdims=True), 1e-300)


def angles(first, second):
    return np.arccos(np.minimum(unit(first) @ unit(second).T, 1))


def recorded(problem, log):
    """The same problem, which notes each batch of vectors and their objectives."""

    def function(x):
        log.append((x, problem.evaluate(x)))
        return log[-1][1]

    return Problem.from_function(function, problem.lower, problem.upper, objectives=problem.objectives, vectorised=True)


def normalisation(seen, f, extremes, span):
    """The extreme points and the intercepts, after the candidates `f`, which are the last of all those `seen`."""
    ideal, objectives = seen.min(axis=0), f.shape[1]
    found = []
    for axis in range(objectives):
        points = np.vstack([extremes[axis], f])
        scaled = (points - ideal) / span
        on_axis = np.arange(objectives) == axis
        found.append(points[np.where(on_axis, scaled, np.where(scaled < 1e-3, 0, scaled / 1e-6)).max(axis=1).argmin()])
    corners = (np.array(found) - ideal) / span
    if (
        np.linalg.matrix_rank(corners) == objectives
        and (normal := np.linalg.solve(corners, np.ones(objectives))).min() > 0
    ):
        new = np.minimum(span / normal, seen.max(axis=0) - ideal)
    else:
        new = f[twins.ranks(f) == 0].max(axis=0) - ideal
        new = np.where(new > 1e-6 * span, new, f.max(axis=0) - ideal)
    return np.array(found), np.where(new > 0, new, span)


@each_case
def test_the_hyperplane_of_nsga3_over_several_generations(f):
    plane = hyperplane.make_hyperplane(f[:SIZE])
    seen, extremes, span = f[:SIZE], plane.extremes.copy(), plane.span.copy()
    rng = np.random.default_rng(0)
    for _ in range(6):
        seen = np.vstack([seen, f])
        hyperplane.update_hyperplane(plane, f, twins.ranks(f))
        extremes, span = normalisation(seen, f, extremes, span)
        assert (plane.extremes == extremes).all() and plane.span == pytest.approx(span)
        f = f * rng.uniform(0.6, 1.2, f.shape) ** (np.ptp(f, axis=0) > 0)


def test_the_intercepts_of_a_plane_and_of_points_that_span_none():
    on_plane = np.array([[0.8, 0.1, 0.1], [0, 1, 0], [0.2, 0, 0.8], [0, 0.5, 0.5]]) * [2, 30, 0.5]
    far = [[9, 90, 9]]
    for front, span in ((on_plane, [2, 30, 0.5]), (np.array([[0, 0, 4.0], [3, 3, 0]]), [3, 3, 4])):
        f = np.vstack([front, far])
        plane = hyperplane.make_hyperplane(f)
        hyperplane.update_hyperplane(plane, f, twins.ranks(f))
        assert plane.span == pytest.approx(span)


def niching(ranks, niches, distances, rng):
    """Algorithm 4 of the paper."""
    last = np.sort(ranks)[SIZE - 1]
    chosen, waiting = np.flatnonzero(ranks < last).tolist(), np.flatnonzero(ranks == last).tolist()
    while len(chosen) < SIZE:
        counts = {niches[row]: sum(niches[other] == niches[row] for other in chosen) for row in waiting}
        fewest = [niche for niche in counts if counts[niche] == min(counts.values())]
        niche = fewest[rng.integers(len(fewest))]
        members = [row for row in waiting if niches[row] == niche]
        chosen.append(members[rng.integers(len(members))] if counts[niche] else min(members, key=distances.__getitem__))
        waiting.remove(chosen[-1])
    return chosen


@each_case
def test_each_point_survives_nsga3_as_often_as_in_its_paper(f):
    search = begin(get_problem("dtlz2", 3), "nsga3", SIZE, 1000, 1, Meter())
    population, trials = search.population._replace(f=f), 500
    ours = []
    for _ in range(trials):
        state = search.state._replace(plane=hyperplane.make_hyperplane(f))
        ours.append(nsga3.survive(state, population, len(f), np.zeros((len(f), 0))))
    points, directions = (f - state.plane.ideal) / state.plane.span, unit(reference_directions(SIZE, 3))
    across = np.linalg.norm(points[:, None] - (points @ directions.T)[..., None] * directions, axis=2)
    arguments = twins.ranks(f), across.argmin(axis=1).tolist(), across.min(axis=1), np.random.default_rng(1)
    theirs = [niching(*arguments) for _ in range(trials)]
    _, distinct = np.unique(f, axis=0, return_inverse=True)
    ours, theirs = (np.bincount(distinct[np.ravel(each)], minlength=len(f)) / trials for each in (ours, theirs))
    assert ours == pytest.approx(theirs, abs=0.13)  # four standard errors
    assert ((ours == 0) == (theirs == 0)).all() and ((ours == 1) == (theirs == 1)).all()


def least_penalised(f, vectors, weight):
    moved = f - f.min(axis=0)
    gaps = (angles(vectors, vectors) + np.diag(np.full(len(vectors), np.inf))).min(axis=1)
    nearest, least = angles(moved, vectors).argmin(axis=1), angles(moved, vectors).min(axis=1)
    distances = (1 + f.shape[1] * weight * least / gaps[nearest]) * np.linalg.norm(moved, axis=1)
    return sorted(min(np.flatnonzero(nearest == vector), key=distances.__getitem__) for vector in set(nearest))


@each_case
@pytest.mark.parametrize("progress", [0, 0.5, 1])
def test_the_selection_of_rvea(f, progress):
    guide = begin(get_problem("dtlz2", 3), "rvea", SIZE, 1000, 1, Meter()).state
    rvea.adapt(guide, f)
    ranges = np.ptp(f, axis=0)
    vectors = reference_directions(SIZE, 3) * np.where(ranges > 0, ranges, ranges.max())
    assert rvea.select(guide, f, float(progress)).tolist() == least_penalised(f, vectors, progress**2)


@pytest.mark.parametrize(("options", "interval"), [({}, 3), ({"alpha": 1, "adaptation_share": 0}, 0)])
def test_a_whole_run_of_rvea(options, interval):
    log = []
    result = optimise(recorded(get_problem("wfg4", 3), log), "rvea", evaluations=365, population=12, seed=1, **options)
    (_, f), *broods = log
    vectors = reference_directions(12, 3)
    assert [len(children) for _, children in broods] == [12] * 29 + [5]
    for generation, (_, children) in enumerate(broods):
        f = np.vstack([f, children])
        f = f[least_penalised(f, vectors, (generation / 30) ** options.get("alpha", 2))]
        if interval and (generation + 1) % interval == 0:
            vectors = reference_directions(12, 3) * np.ptp(f, axis=0)
    assert np.array_equal(result.f, f)


@pytest.mark.parametrize(
    ("objectives", "decomposition", "by_intersection"),
    [(2, "auto", False), (3, "auto", True), (2, "pbi", True), (4, "tchebycheff", False)],
)
@pytest.mark.parametrize("neighbour_mating", [1, 0])
def test_a_whole_run_of_moead(objectives, decomposition, by_intersection, neighbour_mating):
    def value(f, weight):
        if not by_intersection:
            return max(np.maximum(weight, 1e-6) * (f - ideal))
        direction = weight / np.linalg.norm(weight)
        along = (f - ideal) @ direction
        return along + 3 * np.linalg.norm(f - ideal - along * direction)

    log, size = [], 13
    options = {"decomposition": decomposition, "penalty": 3, "neighbours": 4, "neighbour_mating": neighbour_mating}
    options |= {"mutation_probability": 0.2, "crossover_probability": 0}  # a child then shows which parent it had
    problem = recorded(get_problem("wfg4", objectives), log)
    result = optimise(problem, "moead", evaluations=300, population=size, seed=1, **options)
    (x, f), *children = log
    weights, ideal, is_local = reference_directions(size, objectives), f.min(axis=0), []
    for turn, ((child_x,), (child_f,)) in enumerate(children):
        squares = ((weights - weights[turn % size]) ** 2).sum(axis=1)
        neighbours = np.argsort(squares.round(12), kind="stable")[:4]
        shared = (x == child_x).sum(axis=1)
        is_local.append(shared[neighbours].max() == shared.max())
        ideal = np.minimum(ideal, child_f)
        for row in neighbours:
            if value(child_f, weights[row]) <= value(f[row], weights[row]):
                x[row], f[row] = child_x, child_f
    assert np.array_equal(result.x, x) and np.array_equal(result.f, f) and all(is_local) == bool(neighbour_mating)


def test_in_moead_a_tie_goes_to_the_child():
    result = optimise(lambda _: (1, 1), "moead", bounds=([0, 0], [1, 1]), evaluations=6, population=5, seed=1)
    assert len(np.unique(result.x, axis=0)) == 1


def volumes_beside_pymoo(name, problem, objectives, size, evaluations, seeds):
    """The hypervolumes of our runs and of pymoo's, with the same directions and operators."""
    instance = get_problem(problem, objectives, objectives + 3)
    theirs = to_pymoo(instance)
    settings = {"crossover": SBX(prob=1, eta=15), "mutation": PM(prob=1, prob_var=1 / instance.variables, eta=20)}
    directions = reference_directions(size, objectives)
    options = {"neighbours": 6} if name == "moead" else {}
    if name == "moead":
        method = MOEAD(directions, n_neighbors=6, prob_neighbor_mating=1, **settings)
    else:
        method = {"nsga3": NSGA3, "rvea": RVEA}[name](directions, eliminate_duplicates=False, **settings)
    options |= {"evaluations": evaluations, "population": size, "variation": "deb"}
    runs = (
        [optimise(instance, name, seed=seed, **options).f for seed in seeds],
        [minimize(theirs, method, ("n_gen", evaluations // size), seed=seed).pop.get("F") for seed in seeds],
    )
    return [[hypervolume(f / instance.nadir, 1.5) for f in each] for each in runs]


@each_rival
@pytest.mark.parametrize(("problem", "objectives", "size"), [("zdt1", 2, 16), ("dtlz2", 3, 15), ("dtlz2", 5, 20)])
def test_in_line_with_pymoo(name, problem, objectives, size):
    assert mannwhitneyu(*volumes_beside_pymoo(name, problem, objectives, size, 30 * size, range(10))).pvalue > 0.01


@each_rival
def test_the_members_end_on_the_lattice(name):
    f = optimise(get_problem("dtlz2", 3), name, evaluations=30_000, population=91, seed=1).f
    assert np.linalg.norm(unit(reference_directions(91, 3))[:, None] - f, axis=2).min(axis=1).mean() < 0.005


@each_rival
@pytest.mark.parametrize("size", [2, 9, 10, 33, 100])
def test_any_population_in_ten_objectives(name, size):
    result = optimise(get_problem("dtlz2", 10), name, evaluations=7 * size + 1, population=size, seed=1)
    assert 0 < len(result.f) <= size and (len(result.f) == size or name == "rvea")


@each_rival
@pytest.mark.parametrize("scale", [2.0**-600, 2.0**600])
def test_a_unit_that_all_objectives_share_changes_nothing(name, scale):
    plain = get_problem("dtlz2", 3)
    scaled = Problem.from_function(lambda x: plain.evaluate(x) * scale, plain.lower, plain.upper, vectorised=True)
    first, second = (optimise(each, name, evaluations=300, population=10, seed=1).x for each in (plain, scaled))
    assert np.array_equal(first, second)


@each_rival
def test_bits(name):
    result = optimise(get_problem("knapsack", 3), name, evaluations=3000, population=20, seed=1)
    assert set(result.x.ravel()) == {0, 1} and (result.f.mean(axis=0) < result.history[0].f.mean(axis=0)).all()
