"""HypE's exact fitness, reference sets, and the subset method built on them."""

import moocore
import numpy as np
import pytest

from hvcore import contributions, hype_fitness, hypervolume, make_front, select_subset
from hvcore.core.estimate.prisms import make_prisms, prism_fitness, rejoin
from hvcore.core.estimate.sampled import make_sampling
from hvcore.core.estimate.sampler import make_sampler
from hvcore.core.estimate.slicing import share_weights
from hvcore.core.estimate.truncation import rate
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.primitives.random import make_stream
from hvcore.core.runtime.meter import Meter
from tests import twins
from workflow.benchmark.plain_hype import plain_fitness

POINTS, REFS = (
    np.array([[-10, -3, -2], [-8, -1, -8], [-6, -8, -10], [-4, -5, -11]]),
    np.array([[-2, 0, 0], [0, -3, -4]]),
)


def cases(objectives, count=12):
    """Awkward points, against one reference point or an awkward set of them."""
    most = 7 if objectives < 4 else 4
    sets = zip(twins.awkward_sets(1, objectives, most, count), twins.awkward_sets(2, objectives, 3, count), strict=True)
    for case, (points, refs) in enumerate(sets):
        yield points, np.ones(objectives) if case % 3 == 0 else 1.2 - 0.7 * refs


def test_example_iii_8():
    assert hype_fitness(POINTS, REFS, 2) == pytest.approx([22, 44 / 3, 252, 92 / 3])
    assert hype_fitness(POINTS, REFS, 2) == pytest.approx(twins.expected_loss(POINTS, REFS, 2))
    flip = np.array([1, -1, 1])
    assert hype_fitness(POINTS * flip, REFS * flip, 2, maximise=flip < 0) == pytest.approx([22, 44 / 3, 252, 92 / 3])


@pytest.mark.parametrize("algorithm", HYPERVOLUME_ALGORITHMS)
def test_every_algorithm_takes_a_reference_set(algorithm):
    assert hypervolume(POINTS, REFS, algorithm=algorithm) == 430


@pytest.mark.parametrize("objectives", [1, 2, 3, 4, 5])
def test_theorem_iii_7_the_fitness_is_the_expected_loss(objectives):
    for points, refs in cases(objectives, 12 if objectives < 5 else 4):
        for k in {1, min(2, len(points)), max(len(points) - 1, 1), len(points)}:
            assert hype_fitness(points, refs, k) == pytest.approx(twins.expected_loss(points, refs, k), abs=1e-13)


@pytest.mark.parametrize("objectives", [1, 2, 3, 4])
def test_theorem_iii_3_the_shares_add_up_to_the_hypervolume(objectives):
    for points, refs in cases(objectives):
        volume = sum(twins.partitions(points, refs).values())
        assert [hype_fitness(points, refs).sum(), hypervolume(points, refs)] == pytest.approx([volume] * 2, abs=1e-13)


@pytest.mark.parametrize("objectives", [2, 3, 4])
def test_theorem_iii_4_dominated_points_only_share_out_their_dominators_volume(objectives):
    for points, refs in cases(objectives):
        best = points.min(axis=0, keepdims=True)
        volume = sum(twins.partitions(best, refs).values())
        assert hype_fitness(np.vstack([best, points]), refs).sum() == pytest.approx(volume, abs=1e-13)


@pytest.mark.parametrize(("objectives", "size"), [(2, 500), (3, 150), (4, 60), (6, 15)])
def test_larger_fronts_against_moocore(objectives, size):
    points = make_front("sphere", size, objectives, seed=1)
    assert hype_fitness(points, 1.1).sum() == pytest.approx(moocore.hypervolume(points, ref=1.1), rel=1e-12)
    assert hype_fitness(points, 1.1, 1) == pytest.approx(contributions(points, 1.1), rel=1e-9)


def test_nothing_to_share():
    assert hype_fitness([], [1, 1]).shape == hype_fitness([], [[1, 1]], samples=10).shape == (0,)
    assert hype_fitness(POINTS, REFS, 0).tolist() == hype_fitness(POINTS, -20, samples=10).tolist() == [0] * 4
    assert hypervolume([[2, 2]], [[1, 3], [3, 1]]) == 0


@pytest.mark.parametrize(("objectives", "most", "count"), [(2, 128, 12), (4, 40, 12), (4, 128, 3), (6, 16, 12)])
def test_prisms_give_the_fitness_of_slicing_through_a_series_of_removals(objectives, most, count):
    full = [make_front("sphere", most, objectives, seed=1) * 0.99]
    for points in [*twins.awkward_sets(3, objectives, most, count), *full]:
        ref, meter, present = np.ones(objectives), Meter(), np.ones(len(points), bool)
        prisms = make_prisms(points, np.flatnonzero((points < 1).all(axis=1)), ref, meter.counters)
        for k, gone in zip(range(min(len(points), 12), 0, -1), np.argsort(points.sum(axis=1)), strict=False):
            found = prism_fitness(prisms, present, share_weights(present.sum(), k), meter.counters)
            assert found[present] == pytest.approx(hype_fitness(points[present], ref, k), rel=1e-11, abs=0)
            assert not found[~present].any()
            prisms, present[gone] = rejoin(prisms, meter.counters) if k % 2 else prisms, False


def test_prisms_give_up_where_they_would_take_too_much_memory():
    points = make_front("sphere", 60, 12, seed=1)
    assert len(make_prisms(points, np.arange(60), np.full(12, 2.0), Meter().counters).areas) == 0


@pytest.mark.parametrize("objectives", [2, 3, 4, 5])
@pytest.mark.parametrize("seed", range(3))
def test_removal_against_its_twin(objectives, seed):
    points, left = make_front("simplex", 14, objectives, seed=seed), list(range(14))
    at_once = np.sort(np.argsort(hype_fitness(points, 1.5, 8))[8:])
    while len(left) > 6:
        left.pop(hype_fitness(points[left], 1.5, len(left) - 6).argmin())
    assert select_subset(points, 1.5, 6, method="hype", fitness="exact").tolist() == left
    assert (select_subset(points, 1.5, 6, method="hype", fitness="exact", one_shot=True) == at_once).all()


@pytest.mark.parametrize("options", [{}, {"confidence": 0.9}, {"confidence": 0.9, "one_shot": True}])
def test_sampled_removal_comes_close_to_exact_removal(options):
    points = make_front("sphere", 30, 5, seed=1)
    exact, sampled = (
        hypervolume(points[select_subset(points, 1.1, 10, method="hype", seed=1, **options, **how)], 1.1)
        for how in ({"fitness": "exact"}, {"samples": 100_000})
    )
    assert sampled == pytest.approx(exact, rel=0.01)


@pytest.mark.parametrize("power", [-1040, -1000, 1023])
def test_sampling_is_the_same_on_a_range_whose_inverse_or_length_overflows(power):
    def shares(scale):
        sampler = make_sampler(points * scale, np.full((1, 3), 1.5) * scale, make_stream(1))
        return rate(sampler, np.arange(20), 5, make_sampling(2000), 1, Meter().counters)[0]

    points = np.round(make_front("sphere", 20, 3, seed=1) * 2048) / 1024 - 1  # few digits, so that none is lost
    assert shares(np.ldexp(1.0, [0, power, 0])).tolist() == shares(1.0).tolist() != [0] * 20


def test_equal_fitness_falls_at_random():
    kept = [select_subset([[1, 1]] * 3, 2, 2, method="hype", seed=seed).sum() for seed in range(300)]
    assert np.bincount(kept)[1:] == pytest.approx([100] * 3, abs=30)


def test_the_benchmarks_plain_loop_estimates_the_same_fitness():
    points, ref = np.array([[0, 3, 1], [2, 2, 0], [3, 0, 2], [1, 1, 3.0]]), np.full(3, 4.0)
    assert 64 * plain_fitness(points, ref, 3, 200_000, make_stream(1)) == pytest.approx(
        hype_fitness(points, ref, 3), rel=0.03
    )
