"""Each generational optimiser's survival step against a NumPy twin written from its description."""

import numpy as np
import pytest
from pymoo.algorithms.moo.nsga2 import NSGA2
from pymoo.algorithms.moo.spea2 import SPEA2, SPEA2Survival
from pymoo.operators.crossover.sbx import SBX
from pymoo.operators.mutation.pm import PM
from pymoo.optimize import minimize
from pymoo.problems import get_problem as pymoo_problem
from scipy.stats import mannwhitneyu

from hvcore import contributions, get_problem, hype_fitness, hypervolume, make_front, optimise
from hvcore.api.optimisation import begin
from hvcore.core.emoa.algorithms import hype, ibea, nsga2, random_selection, rhv, shv, spea2
from hvcore.core.emoa.engine.front_extent import IDEAL, NADIR, unknown_extent
from hvcore.core.emoa.engine.fronts import SPARED
from hvcore.core.runtime.meter import Meter
from tests import twins
from tests.core.emoa.generations import (
    SIZE,
    assert_same_points,
    by_fronts,
    candidates,
    each_case,
    moving_reference,
    step,
)


@each_case
@pytest.mark.parametrize("bound", [None, [4, 16, 1]])
def test_hype(f, bound):
    survivors, keys = step(hype, "hype", f, bound=bound, preset="published")
    ref = bound or moving_reference(f[:SIZE])
    if (f < ref).all():  # points beyond it tie at 0
        assert_same_points(f, survivors, by_fronts(f, lambda points, k: hype_fitness(points, ref, k)))
    assert -keys[:, 0] == pytest.approx(hype_fitness(f[survivors], bound or moving_reference(f[survivors])))
    assert (step(hype, "hype_uniform", f, bound=bound)[1].shape) == (SIZE, 0)


@each_case
def test_robust_hype_mates_the_spared_extremes_first_then_by_front_and_then_by_fitness(f):
    search = begin(get_problem("dtlz2", 3), "hype", SIZE, 1000, 1, Meter())
    bounding = search.state.bounding._replace(front=unknown_extent(3))
    survivors, keys = step(hype, "hype", f, state=search.state._replace(bounding=bounding))
    spared = keys[:, 0] == SPARED
    assert spared.sum() <= SIZE // 4
    if not twins.ranks(f).any():
        assert f[:, 0].argmax() in survivors[spared]
    assert keys[~spared, 0].tolist() == twins.ranks(f)[survivors[~spared]].tolist()
    low, high = bounding.front[[IDEAL, NADIR]]
    if (twins.ranks(f) == 0).sum() < SIZE:
        high = np.maximum(high, f[survivors].max(axis=0))
    fitness = hype_fitness((f[survivors] - low) / np.where(high > low, high - low, 1), 2)
    assert -keys[:, 1] == pytest.approx(fitness)


@each_case
def test_rhv_is_greedy_removal(f):
    survivors, keys = step(rhv, "rhv", f, bound=[4, 16, 1])
    assert_same_points(f, survivors, by_fronts(f, lambda points, _: contributions(points, [4, 16, 1])))
    assert -keys[:, 0] == pytest.approx(contributions(f[survivors], [4, 16, 1]))


@pytest.mark.parametrize(("module", "name"), [(hype, "hype"), (rhv, "rhv"), (shv, "shv")])
@pytest.mark.parametrize("bound", [-1, 0.6, 0.9])
def test_points_beyond_the_reference_point_go_first(module, name, bound):
    f = make_front("simplex", 2 * SIZE, 3, seed=1)
    inside = (f < bound).all(axis=1)
    assert inside[step(module, name, f, bound=bound)[0]].sum() == min(inside.sum(), SIZE)


@each_case
def test_shv_with_many_samples_is_greedy_removal(f):
    survivors, _ = step(shv, "shv", f, bound=[4, 16, 1], samples=3_000_000)
    assert_same_points(f, survivors, by_fronts(f, lambda points, _: contributions(points, [4, 16, 1])))


def test_random_selection_keeps_better_fronts_and_any_of_the_last():
    f = candidates(1)
    ranks = twins.ranks(f)
    last = np.sort(ranks)[SIZE - 1]
    kept = np.bincount(
        np.concatenate([step(random_selection, "random_selection", f, s)[0] for s in range(200)]), None, 20
    )
    share = (SIZE - (ranks < last).sum()) / (ranks == last).sum()
    assert 0 < share < 1 and kept / 200 == pytest.approx(np.select([ranks < last, ranks == last], [1, share]), abs=0.15)


@each_case
def test_ibea(f):
    scaled = (f - f.min(axis=0)) / np.where(np.ptp(f, axis=0) > 0, np.ptp(f, axis=0), 1)
    shifts = (scaled[:, None] - scaled[None]).max(axis=2)
    terms, left = np.exp(-shifts / (0.05 * abs(shifts).max())) * (1 - np.eye(len(f))), list(range(len(f)))
    while len(left) > SIZE:
        left.pop(terms[np.ix_(left, left)].sum(axis=0).argmax())
    survivors, keys = step(ibea, "ibea", f)
    assert_same_points(f, survivors, left)
    assert keys[:, 0] == pytest.approx(terms[np.ix_(survivors, survivors)].sum(axis=0), abs=1e-6)


def strength_pareto(f, distances, neighbour):
    beats = np.array([[twins.dominates(a, b) for b in f] for a in f])
    np.fill_diagonal(distances, np.inf)
    fitness = beats.sum(axis=1) @ beats + 1 / (np.sort(distances)[:, neighbour - 1] + 2)
    left = np.flatnonzero(fitness < 1).tolist()
    while len(left) > SIZE:
        left.remove(min(left, key=lambda p: sorted(distances[p, left])))
    return left if len(left) == SIZE else np.argsort(fitness, kind="stable")[:SIZE], fitness


@each_case
@pytest.mark.parametrize(("form", "neighbour"), [("original", 4), ("pisa", 1)])
def test_spea2(f, form, neighbour):
    expected, fitness = strength_pareto(f, np.linalg.norm(f[:, None] - f[None], axis=2), neighbour)
    survivors, keys = step(spea2, "spea2", f, form=form)
    assert survivors.tolist() == sorted(expected) and keys[:, 0] == pytest.approx(fitness[survivors])


@each_case
def test_spea2_with_shifted_distances(f):
    expected, fitness = strength_pareto(f, np.linalg.norm(np.maximum(f[None] - f[:, None], 0), axis=2), 4)
    survivors, keys = step(spea2, "spea2_sde", f)
    assert survivors.tolist() == sorted(expected) and keys[:, 0] == pytest.approx(fitness[survivors])


@each_case
def test_nsga2_in_pisas_form_adds_up_raw_gaps(f):
    ranks, crowding = twins.ranks(f), np.zeros(len(f))
    for rank in set(ranks):
        for values in f.T:
            rows = np.flatnonzero(ranks == rank)[np.argsort(values[ranks == rank], kind="stable")]
            crowding[rows[1:-1]] += values[rows[2:]] - values[rows[:-2]]
            crowding[rows[[0, -1]]] = np.inf
    assert step(nsga2, "nsga2", f, form="pisa")[0].tolist() == sorted(np.lexsort((-crowding, ranks))[:SIZE])


@pytest.mark.parametrize("name", ["nsga2", "spea2"])
@pytest.mark.parametrize(("problem", "objectives"), [("zdt1", 2), ("dtlz2", 3)])
def test_in_line_with_pymoo(name, problem, objectives):
    def theirs(seed):
        settings = {"pop_size": 20, "eliminate_duplicates": False}
        settings |= {"crossover": SBX(prob=1, eta=15), "mutation": PM(prob=1, prob_var=0.1, eta=20)}
        method = NSGA2(**settings) if name == "nsga2" else SPEA2(survival=SPEA2Survival(normalize=False), **settings)
        instance = pymoo_problem(problem, n_var=10, **({"n_obj": 3} if objectives == 3 else {}))
        return minimize(instance, method, ("n_eval", 1200), seed=seed).pop.get("F")

    def ours(seed):
        instance = get_problem(problem, objectives, 10)
        return optimise(instance, name, evaluations=1200, population=20, seed=seed, variation="deb").f

    samples = [[hypervolume(run(seed), 1.5) for seed in range(12)] for run in (ours, theirs)]
    assert mannwhitneyu(*samples).pvalue > 0.01
