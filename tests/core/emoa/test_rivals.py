"""The rivals of R2HCA-EMOA, and HvEA with its own, against NumPy twins written from their descriptions."""

import numpy as np
import pytest
from scipy.optimize import brentq
from scipy.stats import norm

from hvcore import Problem, contributions, get_problem, make_front
from hvcore.api.optimisation import begin
from hvcore.core.emoa.algorithms import bce_ibea, eps_moea, fv_moea, hvea
from hvcore.core.emoa.algorithms.ar_moea import optimiser as ar_moea
from hvcore.core.emoa.algorithms.ar_moea import reference_archive
from hvcore.core.emoa.algorithms.gfm_moea import front_model
from hvcore.core.emoa.algorithms.gfm_moea import optimiser as gfm_moea
from hvcore.core.emoa.algorithms.ibea import remove_by_loss
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.core.runtime.meter import Meter
from tests import twins
from tests.core.emoa.generations import SIZE, assert_same_points, by_fronts, each_case, step

METER = Meter()


def between(first, second):
    return np.linalg.norm(first[:, None] - second[None], axis=2)


def among(points):
    return between(points, points) + np.diag(np.full(len(points), np.inf))


def scaled(f, by):
    return (f - by.min(axis=0)) / np.where(np.ptp(by, axis=0) > 0, np.ptp(by, axis=0), 1)


def last_front(f):
    ranks = twins.ranks(f)
    return np.flatnonzero(ranks == np.sort(ranks)[SIZE - 1])


@each_case
def test_fv_moea_is_greedy_removal_with_full_recalculation(f):
    survivors, keys = step(fv_moea, "fv_moea", f, preset="published")
    expected = by_fronts(f, lambda points, _: contributions(scaled(points, f[last_front(f)]), 4 / 3))
    assert survivors.tolist() == sorted(expected) and (keys[:, 0] == twins.ranks(f)[survivors]).all()


@each_case
@pytest.mark.parametrize("crowding", ["penalised", "favoured"])
def test_hvea(f, crowding):
    survivors, keys = step(hvea, "hvea", f, crowding=crowding, preset="published")
    assert_same_points(f, survivors, by_fronts(f, lambda points, _: contributions(scaled(points, f[last_front(f)]), 2)))
    beats = np.array([[twins.dominates(a, b) for b in f[survivors]] for a in f[survivors]])
    density = norm.pdf(np.sort(among(f[survivors]))[:, :3]).sum(axis=1)
    term = 1 / (density + 2) if crowding == "favoured" else 1 / (1 / density + 2)
    assert keys[:, 0] == pytest.approx(beats.sum(axis=1) @ beats + term)


@each_case
@pytest.mark.parametrize("share", [0.02, 0.3, 5])
def test_the_archive_of_eps_moea(f, share):
    epsilon, expected = share * np.array([1, 5, 0.2]), []
    archive = eps_moea.Archive(epsilon, *np.zeros((3, len(f) + 1, 3)), np.zeros(1, np.int64))
    for row, point in enumerate(f):
        eps_moea.offer(archive, f, f, row)
        box, boxes = np.floor(point / epsilon), [np.floor(each / epsilon) for each in expected]
        if rivals := [each for each, other in zip(expected, boxes, strict=True) if (other == box).all()]:
            nearer = np.linalg.norm(point - box * epsilon) < np.linalg.norm(rivals[0] - box * epsilon)
            if not twins.dominates(point, rivals[0]) and (twins.dominates(rivals[0], point) or not nearer):
                continue
        if not any(twins.dominates(other, box) for other in boxes):
            expected = [each for each, other in zip(expected, boxes, strict=True) if (other < box).any()] + [point]
        assert archive.f[: archive.held[0]].tolist() == np.array(expected).tolist()
    assert (archive.x == archive.f).all()


@pytest.mark.parametrize(("child", "leavers"), [((1, 1), {1, 2}), ((2, 4), {-1}), ((-1, 9), {0, 1, 2, 3})])
def test_whom_a_child_of_eps_moea_replaces(child, leavers):
    f, stream = np.array([(0, 5), (1, 3), (3, 1), (5, 0), child], float), make_stream(1)
    assert {eps_moea.replaced_member(f, 4, stream) for _ in range(100)} == leavers


@each_case
def test_ibea_within_bce(f):
    shifts = (scaled(f, f)[:, None] - scaled(f, f)[None]).max(axis=2)
    scales, left = 0.05 * abs(shifts).max(axis=0), list(range(len(f)))
    losses = np.exp(-shifts / scales).sum(axis=0) - 1
    ours, terms = bce_ibea.losses_and_terms(f, 0.05)
    assert ours == pytest.approx(losses)
    while len(left) > SIZE:
        worst = left.pop(losses[left].round(9).argmax())
        losses -= np.exp(-shifts[worst] / scales[worst])
    assert_same_points(f, remove_by_loss(terms, ours, SIZE), left)


@each_case
@pytest.mark.parametrize("size", [4, SIZE])
def test_the_pareto_population_of_bce(f, size):
    rows = [row for row in shuffled(len(f), make_stream(1)) if twins.ranks(f)[row] == 0]
    distances, left = among(scaled(f[rows], f[rows])), list(range(len(rows)))
    while len(left) > size:
        radius = np.sort(distances)[:, 2].mean()
        left.pop(np.minimum(distances[np.ix_(left, left)] / radius, 1).prod(axis=1).argmin())
    kept, count = bce_ibea.maintain(f, size, make_stream(1), METER.counters)
    assert kept.tolist() == [rows[i] for i in left] and count == len(rows)


@each_case
@pytest.mark.parametrize("nondominated", [5, 14])
def test_the_explorers_of_bce(f, nondominated):
    pareto, others = scaled(f[:SIZE], f[:SIZE]), scaled(f[SIZE:], f[:SIZE])
    radius = nondominated / SIZE * np.sort(among(pareto))[:, 2].mean()
    expected = np.flatnonzero((between(pareto, others) <= radius).sum(axis=1) <= 1)
    assert bce_ibea.explorers(f[:SIZE], f[SIZE:], nondominated).tolist() == expected.tolist()


def test_a_generation_of_bce_is_its_explorers_and_then_a_whole_brood():
    batches, dtlz, meter = [], get_problem("dtlz2", 3), Meter()

    def function(x):
        batches.append(len(x))
        return dtlz.evaluate(x)

    problem = Problem.from_function(function, dtlz.lower, dtlz.upper, objectives=3, vectorised=True)
    begin(problem, "bce_ibea", 20, 2000, 1, meter).advance(1980)
    explored = [count for count in batches[:-1] if count < 20]
    assert sum(batches) == 2000 and 0 < len(explored) <= batches.count(20)


def fitted(points):
    x, model, damping = np.maximum(points, 1e-12), np.ones(6), 1.0

    def residuals(model):
        return x ** model[:3] @ model[3:] - 1

    for _ in range(1000):
        jacobian = np.hstack([model[3:] * x ** model[:3] * np.log(x), x ** model[:3]])
        while True:
            trial = model - np.linalg.solve(jacobian.T @ jacobian + damping * np.eye(6), jacobian.T @ residuals(model))
            if trial.min() > 1e-3 and (residuals(trial) ** 2).sum() < (residuals(model) ** 2).sum():
                model, damping = trial, damping / 1.1
                break
            if damping > 1e8:
                return model.reshape(2, 3)
            damping *= 1.1
    return model.reshape(2, 3)


def test_the_model_of_gfm_finds_a_scaled_sphere():
    model = front_model.fit_model(make_front("sphere", 30, 3, seed=1) * [1, 2, 4], METER.counters)
    assert model == pytest.approx(np.array([[2, 2, 2], [1, 1 / 4, 1 / 16]]))


@each_case
def test_gfm_moea(f):
    state = gfm_moea.State(0.2, 1, np.ones(1, np.int64), np.full(3, np.inf), np.ones((2, 3)))
    survivors, keys = step(gfm_moea, "gfm_moea", f, state=state)
    x, ranks, (powers, factors) = f - f.min(axis=0), twins.ranks(f), state.model
    assert state.model == pytest.approx(fitted(x[:SIZE][twins.ranks(f[:SIZE]) == 0]), rel=1e-3)

    def stretch(point):
        def residual(log):
            return point**powers * np.exp(np.minimum(log * powers, 700)) @ factors - 1

        return np.exp(brentq(residual, -1e5, 300) if residual(300) > 0 else 300) if point.any() else 1

    projections = x * [[stretch(point)] for point in x]
    leads = np.linalg.norm(projections, axis=1) - np.linalg.norm(x, axis=1)
    protected = {np.where(ranks == 0, (np.delete(x, k, axis=1) ** 2).sum(axis=1), np.inf).argmin() for k in range(3)}
    left = np.flatnonzero(ranks <= ranks[last_front(f)[0]]).tolist()
    while True:
        fitness = 0.2 * leads[left] + 0.8 * np.sort(among(projections[left]))[:, :2] @ [1, 0.1]
        if len(left) == SIZE:
            break
        free = [row in last_front(f) and row not in protected for row in left]
        left.pop(np.where(free, fitness, np.inf).argmin())
    assert survivors.tolist() == left
    assert keys == pytest.approx(np.column_stack([ranks[left], -fitness]))


def test_the_weights_of_ar_moea():
    sizes = [len(reference_archive.uniform_weights(100, objectives)) for objectives in (2, 3, 5, 10, 15)]
    assert sizes == [100, 91, 85, 65, 30]
    assert reference_archive.uniform_weights(100, 10).sum(axis=1) == pytest.approx(1, abs=1e-4)


def directions(vectors):
    return np.maximum(vectors, 1e-6) / np.linalg.norm(np.maximum(vectors, 1e-6), axis=1, keepdims=True)


def adjusted(points, references):
    points, rays = np.maximum(points, 1e-6), directions(references)
    along = points @ rays.T
    nearest = np.linalg.norm(points[:, None] - along[..., None] * rays, axis=2).argmin(axis=0)
    return between(points, rays * along[nearest, range(len(rays)), None])


def igd_ns_without_each(distances):
    def igd_ns(rest):
        return rest.min(axis=0).sum() + np.delete(rest, rest.argmin(axis=0), axis=0).min(axis=1, initial=9e9).sum()

    return np.array([igd_ns(np.delete(distances, p, axis=0)) - igd_ns(distances) for p in range(len(distances))])


def by_angle(vectors, chosen, most):
    chosen, chords = list(chosen), between(directions(vectors), directions(vectors))
    while len(chosen) < min(most, len(vectors)):
        chosen.append(max(sorted(set(range(len(vectors))) - set(chosen)), key=lambda i: chords[i, chosen].min()))
    return vectors[sorted(chosen)]


@each_case
@pytest.mark.parametrize("weights", [3, SIZE])
def test_ar_moea(f, weights):
    state = reference_archive.make_archive(f[:weights], METER.counters)
    first = f[:weights][twins.ranks(f[:weights]) == 0]
    old = state.members[: state.counts[reference_archive.MEMBERS]].copy()
    state.ideal[:] = f[:SIZE].min(axis=0)
    survivors, keys = step(ar_moea, "ar_moea", f, state=state)

    both = np.array(list(dict.fromkeys(map(tuple, [*old, *f[SIZE:]]))))
    front, ideal = both[twins.ranks(both) == 0], f.min(axis=0)
    references = state.weights * (first.max(axis=0) - ideal) if len(front) > 1 else state.weights
    archive = front - ideal
    if len(front) > 1:
        distances = adjusted(archive, references)
        contributing = np.unique(distances.argmin(axis=0))
        valid = references[np.unique(distances[contributing].argmin(axis=1))]
        archive = by_angle(archive, contributing, 3 * weights)
        references = by_angle(np.vstack([valid, archive]), range(len(valid)), weights)
    assert state.members[: state.counts[reference_archive.MEMBERS]] - ideal == pytest.approx(archive)
    assert state.references[: state.counts[reference_archive.REFERENCES]] == pytest.approx(references)

    rows = last_front(f).tolist()
    better, distances = np.flatnonzero(twins.ranks(f) < twins.ranks(f)[rows[0]]), adjusted(f[rows] - ideal, references)
    while len(better) + len(rows) > SIZE:
        worst = igd_ns_without_each(distances).round(12).argmin()
        distances, _ = np.delete(distances, worst, axis=0), rows.pop(worst)
    assert_same_points(f, survivors, [*better, *rows])
    assert -keys[:, 0] == pytest.approx(igd_ns_without_each(adjusted(f[survivors] - ideal, references)), abs=1e-9)
    assert (state.upper == np.where(f[survivors].max(axis=0) - ideal < 1e-6, 1, f[survivors].max(axis=0))).all()
