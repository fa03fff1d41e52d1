"""Memory and counted effort grow no faster than the job needs."""

import tracemalloc

import numpy as np
import pytest

import hvcore
from hvcore.core.primitives.dominance import rank_points
from hvcore.core.primitives.layered_ranks import rank_by_halves
from hvcore.core.primitives.ranking import rank_many
from hvcore.core.runtime.meter import Meter

RNG = np.random.default_rng(1)
CALLS = {
    "attainment_surface": lambda size: hvcore.attainment_surface(RNG.random((size // 10, 100, 2)), 50),
    "k_emoss": lambda size: hvcore.k_emoss(RNG.random((size, 4)), 2),
    "delta_moss": lambda size: hvcore.delta_moss(RNG.random((size, 4)), 0.9),
    "scheirer_ray_hare": lambda size: hvcore.scheirer_ray_hare(RNG.random(size), *RNG.integers(0, 60, (2, size))),
}


@pytest.mark.parametrize("call", CALLS.values(), ids=CALLS)
def test_no_memory_is_taken_for_all_pairs(call):
    call(20)
    tracemalloc.start()
    try:
        call(2000)
        assert tracemalloc.get_traced_memory()[1] < 10e6  # a double for each pair would be 32 MB
    finally:
        tracemalloc.stop()


def test_a_chain_in_three_objectives_takes_little_more_than_linear_effort():
    def effort(size):
        meter = Meter()
        assert np.array_equal(rank_many(np.arange(size * 3.0).reshape(size, 3), size, meter), np.arange(size))
        return meter.effort

    assert effort(200_000) < 15 * effort(20_000)


@pytest.mark.parametrize("size", [1, 64, 65, 700, 3000])
@pytest.mark.parametrize("noise", [0.001, 0.05, 1])
@pytest.mark.parametrize("digits", [2, 9])
def test_ranking_by_halves_agrees_with_comparing_all_pairs(size, noise, digits):
    rng = np.random.default_rng(size)
    points = (rng.random((size, 1)) + noise * rng.random((size, 3))).round(digits)
    for most_fronts in (size, 300):
        expected = rank_points(points, most_fronts, Meter().counters)
        assert np.array_equal(rank_by_halves(points, most_fronts, Meter().counters), expected)
        assert np.array_equal(rank_many(points, most_fronts, Meter()), expected)
