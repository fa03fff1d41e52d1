"""The fast routes at their limits: their hand-overs, shapes that break recursion, large sets and threads."""

from concurrent.futures import ThreadPoolExecutor
from fractions import Fraction

import moocore
import numpy as np
import pytest

from hvcore import (
    contributions,
    hypervolume,
    least_contributor,
    make_front,
    measure_hypervolume,
    nondominated_ranks,
    select_subset,
)
from hvcore.core.exact.auto import CORNER_POINTS
from hvcore.core.exact.corners import corner_volume
from tests import twins
from workflow.benchmark.shapes import SHAPES


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize("objectives", range(1, 6))
def test_a_shortcut_gives_the_bits_of_the_long_way(objectives, maximise):
    sign = -1 if maximise else 1
    for points in twins.awkward_sets(3, objectives, 80, 40):
        points, ref = sign * points, np.full(objectives, sign * 0.9)
        for function in (hypervolume, contributions):
            long_way = function(points.tolist(), ref.tolist(), maximise=maximise)
            assert np.array_equal(function(points, ref, maximise=maximise), long_way)


@pytest.mark.parametrize("function", [hypervolume, contributions])
@pytest.mark.parametrize("objectives", [2, 3, 4])
def test_a_shortcut_leaves_faults_to_the_long_way(function, objectives):
    points, ref = make_front("sphere", 9, objectives, seed=1), np.full(objectives, 2.0)
    for value, message in [(np.nan, r"points\[4, 1\] is NaN"), (-np.inf, "the volume is infinite")]:
        spoilt = points.copy()
        spoilt[4, 1] = value
        with pytest.raises(ValueError, match=message):
            function(spoilt, ref)
    with pytest.raises(ValueError, match="ref must be finite"):
        function(points, ref * np.inf)
    with pytest.raises(ValueError, match="ref has shape"):
        function(points, ref[1:])
    with pytest.raises(OverflowError):
        function(points * 1e200, ref * 1e200)
    assert not np.any(function(points, -ref)) and not np.any(function(points[:0], ref))


def test_a_small_set_is_swept_even_with_quadratically_many_corners():
    points, ref = SHAPES["crossed_staircases"](600, 5), np.full(5, 1.1)
    assert corner_volume(points, ref)[0] == pytest.approx(moocore.hypervolume(points, ref=ref), rel=1e-12)


def test_too_many_corners_are_handed_to_pivot_splitting():
    points, ref = SHAPES["crossed_staircases"](800, 5), np.full(5, 1.1)
    assert corner_volume(points, ref)[0] == -1
    assert hypervolume(points, ref) == hypervolume(points, ref, threads=3)
    assert hypervolume(points, ref) == pytest.approx(moocore.hypervolume(points, ref=ref), rel=1e-12)


@pytest.mark.parametrize("objectives", [4, 5])
def test_the_two_routes_agree_at_the_hand_over(objectives):
    points = make_front("sphere", CORNER_POINTS[objectives - 4], objectives, seed=1)
    longer = np.vstack([points, points[:1]])
    assert hypervolume(points, 1.1) == pytest.approx(hypervolume(longer, 1.1), rel=1e-13)
    assert hypervolume(longer, 1.1) == hypervolume(longer, 1.1, threads=2)


@pytest.mark.parametrize("shape", SHAPES)
@pytest.mark.parametrize(("objectives", "size"), [(3, 2000), (4, 600), (5, 200), (7, 50)])
def test_hard_shapes_agree_with_moocore(shape, objectives, size):
    points = SHAPES[shape](size, objectives)
    ref = points.max(axis=0) + 0.1
    whole, found = moocore.hypervolume(points, ref=ref), contributions(points, ref)
    assert hypervolume(points, ref) == pytest.approx(whole, rel=1e-12)
    for row in (0, len(points) // 2, least_contributor(points, ref)):
        without = moocore.hypervolume(np.delete(points, row, axis=0), ref=ref)
        assert found[row] == pytest.approx(whole - without, abs=1e-12 * whole)
    assert found[row] == pytest.approx(found.min(), rel=1e-9)


@pytest.mark.parametrize("ref", [1001, 2000, 10**5])
@pytest.mark.parametrize(("objectives", "size"), [(24, 14), (60, 13)])
def test_many_objectives_agree_with_whole_numbers(objectives, size, ref):
    points = np.round(1000 * make_front("sphere", size, objectives, seed=1) ** 0.5)
    sides, signs = np.full((1, objectives), ref, object), np.array([-1], object)
    for own in (ref - points).astype(int).astype(object):
        sides, signs = np.vstack([sides, np.minimum(sides, own)]), np.append(signs, -signs)
    terms, subsets = sides.prod(axis=1) * signs, np.arange(1 << size)
    assert hypervolume(points, ref) == pytest.approx(terms[1:].sum(), rel=1e-12)
    expected = [float(terms[subsets >> i & 1 == 1].sum()) for i in range(size)]
    np.testing.assert_allclose(contributions(points, ref), expected, rtol=1e-9)


def test_sixty_objectives_take_little_more_than_their_subsets():
    assert measure_hypervolume(make_front("sphere", 20, 60, seed=1), 2).effort < 2 * 60 * 2**20


@pytest.mark.parametrize("objectives", [2, 3])
def test_a_million_equal_terms_do_not_drift(objectives):
    size = 1 << 20
    steps = np.arange(size) / size
    # Each point adds a strip of nearly the same size, whose digits do not fit a double.
    points = np.column_stack([steps * 2.0**-30, 1 - steps, np.zeros(size)])[:, :objectives]
    ref = [0.7, 1 + 1 / size, 1.0][:objectives]
    expected = Fraction(0.7) - Fraction(size - 1, 2 * size) / 2**30
    assert hypervolume(points, ref) == pytest.approx(float(expected), rel=1e-13)


def test_calls_from_several_threads_at_once():
    def work(seed):
        points = make_front("sphere", 450 if seed % 6 < 4 else 60, 2 + seed % 6, seed=seed)
        ref = np.full(points.shape[1], 1.1)
        found = hypervolume(points, ref), contributions(points, ref), select_subset(points, ref, 9)
        return np.hstack([*found, nondominated_ranks(points.round(1))]).tolist()

    with ThreadPoolExecutor(4) as pool:
        assert list(pool.map(work, range(48))) == list(map(work, range(48)))
