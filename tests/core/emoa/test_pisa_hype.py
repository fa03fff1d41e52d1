import numpy as np
import pytest
from scipy.stats import binom, kstest

import hvcore
from hvcore.core.emoa.algorithms.pisa_hype import count_hits
from hvcore.core.primitives.random import make_stream

PROBLEM = hvcore.get_problem("dtlz2", objectives=4)


def volume(**options):
    runs = (
        hvcore.optimise(PROBLEM, "pisa_hype", evaluations=1500, population=20, seed=seed, **options)
        for seed in range(5)
    )
    return np.median([hvcore.hypervolume(run.f, 2) for run in runs])


@pytest.mark.parametrize(("samples", "share"), [(10, 0.5), (10_000, 1e-4), (300, 0.97)])
def test_the_hits_are_binomial(samples, share):
    stream = make_stream(1)
    hits = np.array([count_hits(samples, share, stream) for _ in range(4000)])
    smoothed = binom.cdf(hits - 1, samples, share) + np.random.default_rng(1).random(4000) * binom.pmf(
        hits, samples, share
    )
    assert kstest(smoothed, "uniform").pvalue > 0.001


def test_no_share_has_no_hit_and_the_whole_has_all():
    assert [count_hits(7, share, make_stream(1)) for share in (0.0, 1.0)] == [0, 7]


@pytest.mark.parametrize("measure", ["shared", "contribution"])
@pytest.mark.parametrize("from_origin", [False, True])
def test_a_measure_of_volume_beats_a_constant_one(measure, from_origin):
    assert volume(measure=measure, from_origin=from_origin, bound=3) > volume(measure="constant") + 0.5


def test_sampling_from_the_origin_needs_a_bound():
    with pytest.raises(ValueError, match="from_origin needs a bound"):
        volume(from_origin=True)
