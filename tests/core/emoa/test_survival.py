"""Each optimiser's decisions against a NumPy twin written from its description."""

import numpy as np
import pytest
from pymoo.operators.survival.rank_and_crowding.metrics import calc_crowding_distance

from hvcore import Problem, contributions, get_problem, make_front, r2_contributions
from hvcore.api.optimisation import begin
from hvcore.core.emoa.algorithms import nsga2, sms_emoa
from hvcore.core.emoa.algorithms.r2hca import optimiser as r2hca
from hvcore.core.emoa.algorithms.r2hca import utility_tensor
from hvcore.core.emoa.engine.bounding import Bounding
from hvcore.core.emoa.engine.front_extent import IDEAL, NADIR, unknown_extent
from hvcore.core.emoa.engine.scaling import reference_value
from hvcore.core.emoa.engine.search import Setup
from hvcore.core.emoa.engine.steady_state import SteadyState
from hvcore.core.emoa.engine.variation import make_variation
from hvcore.core.primitives.random import make_stream
from hvcore.core.runtime.meter import Meter
from tests import twins

SIZE, OBJECTIVES, REFERENCE = 12, 4, 1.3
BOUNDING = Bounding(np.empty(0), REFERENCE, unknown_extent(0))


@pytest.fixture
def population():
    problem = get_problem("dtlz2", OBJECTIVES)
    setup = Setup(problem, SIZE, 1000, make_variation(problem.lower, problem.upper), make_stream(1), Meter())
    search = SteadyState(setup)
    yield search.population


def replay(population, discard, state, scores_of, outliers=False):
    """Feed in children, some of them copies, and check each removal against the twin's scores."""
    rng, f, vacant = np.random.default_rng(1), population.f, SIZE
    for step, point in enumerate(make_front("sphere", 400, OBJECTIVES, seed=2)):
        f[vacant] = f[vacant - 1] if step % 17 == 0 else point * (1 + rng.random() * 0.99**step)
        if outliers and step % 5 == 0:
            f[vacant] *= np.where(np.arange(OBJECTIVES) == step % OBJECTIVES, 1e5, 0.9)
        ranks = twins.ranks(f)
        front = np.flatnonzero(ranks == ranks.max())
        scores = scores_of(front, vacant)
        vacant = discard(state, population, vacant)
        assert vacant in front[scores <= scores.min() * (1 + 1e-9)]


def normalised(f):
    span = np.ptp(f, axis=0)
    return (f - f.min(axis=0)) / np.where(span > 0, span, 1)


@pytest.mark.parametrize("objectives", [2, 3, 4, 6, 7, 10])
@pytest.mark.parametrize("flat", [False, True], ids=["solid", "zero range"])
def test_sms_emoa_keeps_its_bounds_valid_through_a_run(objectives, flat):
    wfg, meter = get_problem("wfg4", objectives), Meter()
    kept = np.arange(objectives) != (1 if flat and objectives > 2 else -1)
    problem = Problem.from_function(lambda x: wfg.evaluate(x).round(2) * kept, wfg.lower, wfg.upper, vectorised=True)
    search = begin(problem, "sms_emoa", SIZE, 600, 1, meter, reference=REFERENCE)
    for _ in range(600):
        search.advance(1)
        f, ranks = search.population.f, twins.ranks(search.population.f)
        front = np.flatnonzero(ranks == ranks.max())
        scores = contributions(normalised(f[front]), REFERENCE)
        assert search.vacant in front[scores <= scores.min() * (1 + 1e-9)]


@pytest.mark.parametrize("objectives", [2, 3, 5, 8])
@pytest.mark.parametrize("name", ["dtlz1", "minus_wfg4"])
def test_robust_sms_emoa_removes_an_outlier_or_the_least_in_the_fronts_extent(name, objectives):
    steps, checked = 1500, 0
    search = begin(get_problem(name, objectives), "sms_emoa", SIZE, SIZE + steps, 1, Meter())
    f, front = search.population.f, search.state.bounding.front
    for step in range(steps):
        search.advance(1)
        if not twins.ranks(f).any():
            reference = 2 if step < steps // 2 or objectives == 2 else 1.1
            (removed,) = set(range(SIZE + 1)) - set(search.members())
            points = (f - front[IDEAL]) / (front[NADIR] - front[IDEAL])
            scores = -points.max(axis=1) if points.max() >= reference else contributions(points, reference)
            assert scores[removed] <= scores.min() + 1e-9 * abs(scores.min())
            checked += 1
    assert checked > 20


@pytest.mark.parametrize(
    ("discard", "initial_state"),
    [
        (sms_emoa.discard_by_bounds, sms_emoa.initial_state),
        (sms_emoa.discard_by_enclosures, sms_emoa.initial_state_in_many),
    ],
)
@pytest.mark.parametrize("outliers", [False, True])
def test_sms_emoa(population, discard, initial_state, outliers):
    state = initial_state(population, BOUNDING)
    replay(population, discard, state, lambda front, _: contributions(normalised(population.f[front]), 1.3), outliers)


@pytest.mark.parametrize("normalise", [True, False])
def test_r2hca_with_a_whole_tensor_whose_old_entries_go_stale(population, normalise):
    directions, f = make_front("sphere", 13, OBJECTIVES, seed=3), population.f

    def entries(points):
        return ((points[None, :, None] - points[:, None, None]) / directions).max(axis=3)

    tensor = np.zeros((SIZE + 1, SIZE + 1, len(directions)))
    tensor[:SIZE, :SIZE] = entries(normalised(f[:SIZE]) if normalise else f[:SIZE])

    def scores(front, child):
        scale = 1 if normalise else np.ptp(f, axis=0)
        points = normalised(f) * scale
        fresh = entries(points)
        tensor[child], tensor[:, child] = fresh[child], fresh[:, child]
        tensor[range(SIZE + 1), range(SIZE + 1)] = ((REFERENCE * scale - points)[:, None] / directions).min(axis=2)
        return (tensor[np.ix_(front, front)].min(axis=1) ** OBJECTIVES).sum(axis=1)

    replay(population, r2hca.discard, r2hca.initial_state(population, directions, BOUNDING, normalise), scores)


def test_the_tensors_update_and_extraction_agree_with_recomputation(population):
    directions, f, rng = make_front("sphere", 13, OBJECTIVES, seed=3), population.f, np.random.default_rng(1)
    tensor, vacant = r2hca.initial_state(population, directions, BOUNDING, False).tensor, SIZE
    for step, point in enumerate(make_front("sphere", 60, OBJECTIVES, seed=2)):
        f[vacant] = f[vacant - 1] if step % 7 == 6 and step > SIZE else point
        utility_tensor.place_child(tensor, f, vacant, np.ones(OBJECTIVES))
        for row in range(SIZE + 1):
            utility_tensor.set_reference(tensor, row, 5 - f[row])
        utility_tensor.refresh(tensor, SIZE + 1, vacant)
        if step > SIZE:  # the first members, which are not one front, have gone
            front = np.sort(rng.permutation(SIZE + 1)[:5])
            whole, part = (r2_contributions(points, 5, directions=directions) for points in (f, f[front]))
            assert utility_tensor.score_all(tensor) / 13 == pytest.approx(whole)
            assert utility_tensor.score_front(tensor, front) / 13 == pytest.approx(part)
        leaver = step % (SIZE + 1) if step < SIZE else (vacant + rng.integers(1, SIZE + 1)) % (SIZE + 1)
        utility_tensor.admit(tensor, SIZE + 1, vacant, leaver)
        vacant = leaver


@pytest.mark.parametrize("seed", range(5))
def test_nsga2(population, seed):
    f = np.random.default_rng(seed).random((60, 3))
    ranks, crowding = twins.ranks(f), np.empty(60)
    for rank in set(ranks):
        crowding[ranks == rank] = calc_crowding_distance(f[ranks == rank]) if sum(ranks == rank) > 2 else np.inf
    survivors = nsga2.survive(True, population._replace(size=30, f=f), 60, np.zeros((60, 2)))
    assert survivors.tolist() == sorted(np.lexsort((-crowding, ranks))[:30])


def test_the_reference_values_of_the_r2hca_paper():
    settings = [(100, 5), (100, 10), (100, 15), (50, 5), (200, 5)]
    assert [reference_value(*each) for each in settings] == pytest.approx([1.25, 1.5, 2, 4 / 3, 1.2])
