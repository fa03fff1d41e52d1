"""The indicators that measure against a front or an ideal point, and the striking out of copies."""

import math

import moocore
import numpy as np
import pandas as pd
import pytest
from scipy.spatial.distance import directed_hausdorff

import hvcore
from hvcore import averaged_hausdorff, epsilon_multiplicative, make_front, r2_exact


def by_all_pairs(points, front):
    """GD, IGD, IGD+ and additive epsilon, with the sums in the order of the objectives."""
    gaps = [points[:, k, None] - front[:, k] for k in range(front.shape[1])]
    squares, worse = sum(gap * gap for gap in gaps), sum(np.maximum(gap, 0) ** 2 for gap in gaps)
    return [
        math.fsum(np.sqrt(squares.min(axis=1))) / len(points),
        np.sqrt(squares.min(axis=0)).mean(),
        np.sqrt(worse.min(axis=0)).mean(),
        np.max(gaps, axis=0).min(axis=0).max(),
    ]


@pytest.mark.parametrize("objectives", [1, 2, 3, 7, 12])
@pytest.mark.parametrize(("size", "targets"), [(1, 1), (9, 7), (9, 70), (9, 129), (1100, 900)])
@pytest.mark.parametrize("digits", [1, 15])
def test_every_bit_is_that_of_all_pairs(objectives, size, targets, digits):
    signs = np.where(np.arange(objectives) % 2, -1, 1)
    points, front = (make_front("sphere", n, max(objectives, 2), seed=n)[:, :objectives] for n in (size, targets))
    points, front = (points + 0.01).round(digits), front.round(digits)
    functions = (hvcore.gd, hvcore.igd, hvcore.igd_plus, hvcore.epsilon_additive)
    assert [each(points * signs, front * signs, maximise=signs < 0) for each in functions] == by_all_pairs(
        points, front
    )


@pytest.mark.parametrize("maximise", [False, True])
def test_epsilons_of_sets_too_close_for_a_scan_to_stop_early(maximise):
    front = make_front("sphere", 4000, 2, seed=1) + 1
    points = front[::-1] + np.random.default_rng(1).normal(0, 1e-6, front.shape)
    for ours, theirs in (
        (hvcore.epsilon_additive, moocore.epsilon_additive),
        (epsilon_multiplicative, moocore.epsilon_mult),
    ):
        assert ours(points, front, maximise=maximise) == theirs(points, front, maximise=maximise)


@pytest.mark.parametrize("maximise", [[False, False], [True, True], [True, False], [False, True, False, True, True]])
def test_against_moocore(maximise):
    rng = np.random.default_rng(len(maximise))
    for size in (1, 5, 23, 80):
        points, front = (rng.integers(1, 12, (n, len(maximise))) / 7 for n in (size, 17))
        expected = moocore.epsilon_mult(points, front, maximise=maximise)
        assert epsilon_multiplicative(points, front, maximise=maximise) == expected
        for p in (1, 2, 5):
            assert averaged_hausdorff(points, front, p=p) == pytest.approx(
                moocore.avg_hausdorff_dist(points, front, p=p)
            )
        farthest = max(directed_hausdorff(points, front)[0], directed_hausdorff(front, points)[0])
        assert averaged_hausdorff(points, front, p=np.inf) == pytest.approx(farthest)
        if len(maximise) == 2:
            ideal = np.where(maximise, 2.0, 0.0)
            expected = moocore.r2_exact(points, ideal, maximise=maximise)
            assert r2_exact(points, ideal, maximise=maximise) == pytest.approx(expected, rel=1e-12)
        first_copies = moocore.is_nondominated(points, maximise=maximise)
        assert (hvcore.is_nondominated(points, maximise=maximise, keep_copies=False) == first_copies).all()


@pytest.mark.parametrize("points", [[[0, 3], [1, 1], [1, 2], [2, 0]], [[0, 2], [0, 1]], [[2, 0]], [[0, 0], [1, 1]]])
def test_r2_is_the_mean_over_the_weights_also_on_the_ideal_s_axes(points):
    share = (np.arange(20_000) + 0.5) / 20_000
    expected = (np.array(points)[:, None] * np.column_stack([share, 1 - share])).max(axis=2).min(axis=0).mean()
    assert r2_exact(points, 0) == r2_exact(-np.array(points), 0, maximise=True) == pytest.approx(expected, abs=1e-8)


def test_one_of_each_copy():
    points = np.random.default_rng(1).multinomial(9, [0.3, 0.3, 0.4], 2000)
    first = np.unique(points, axis=0, return_index=True)[1]
    assert hvcore.is_nondominated(points, keep_copies=False).nonzero()[0].tolist() == sorted(first)
    assert hvcore.is_nondominated([[0.0, np.inf], [-0.0, np.inf]], keep_copies=False).tolist() == [True, False]
    assert hvcore.is_nondominated([], keep_copies=False).shape == (0,)


def test_labels_and_extreme_scales():
    table = pd.DataFrame({"cost": [1, 3], "life": [1, 3]})
    assert r2_exact(table, {"life": 4, "cost": 0}, maximise="life") == r2_exact([[1, 3], [3, 1]], 0)
    assert epsilon_multiplicative(table, pd.DataFrame({"life": [6], "cost": [3]}), maximise="life") == 2
    for scale in (5e-324, 2.0**-700, 2.0**1000):
        assert averaged_hausdorff([[3 * scale, 0]], [[0, 4 * scale]], p=9) == 5 * scale


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: epsilon_multiplicative([[1, 2]], [[1, 0]]),
            r"front\[0, 1\] is 0.0, but a factor needs values above 0",
        ),
        (lambda: epsilon_multiplicative([[1e300]], [[1e-300]]), "beyond double precision"),
        (lambda: hvcore.igd([[1e308]], [[-1e308]]), "beyond double precision"),
        (lambda: averaged_hausdorff([[1]], [[1]], p=0), "p must be at least 1"),
        (lambda: r2_exact([[1, 2, 3]], 0), "for 2 objectives"),
        (lambda: r2_exact([], 0), "points is empty"),
        (lambda: r2_exact([[1, 2]], [0, np.nan]), "ideal must be one finite number"),
        (lambda: r2_exact([[1, 2]], [0, 3]), r"points\[0, 1\] is 2.0, which is better than the ideal 3"),
    ],
)
def test_bad_input(call, message):
    with pytest.raises((ValueError, OverflowError), match=message):
        call()
