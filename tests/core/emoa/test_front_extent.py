"""The estimate of a front's extent: drift cannot shrink it, outliers cannot inflate it, and convergence does."""

import numpy as np
import pytest

from hvcore import get_problem, make_front
from hvcore.api.optimisation import begin
from hvcore.core.emoa.engine.front_extent import IDEAL, NADIR, is_news, survey, unknown_extent
from hvcore.core.runtime.meter import Meter

OBJECTIVES = 6
SIMPLEX = np.vstack([np.eye(OBJECTIVES), make_front("simplex", 40, OBJECTIVES, seed=1)])


def after(*populations):
    front = unknown_extent(populations[0].shape[1])
    for f in populations:
        survey(front, np.ascontiguousarray(f), len(f))
    return front


@pytest.mark.parametrize("whole", [SIMPLEX, 1 - SIMPLEX], ids=["plain", "inverted"])
def test_members_that_drift_to_the_middle_leave_it_whole(whole):
    middle = whole.mean(axis=0)
    front = after(whole, *(middle + share * (whole - middle) for share in (0.5, 0.1, 0.01)))
    assert front[IDEAL] == pytest.approx(0) and front[NADIR] == pytest.approx(1)


def test_it_follows_convergence():
    assert after(300 * SIMPLEX, 7 * SIMPLEX, SIMPLEX)[NADIR] == pytest.approx(1)


@pytest.mark.parametrize("with_corners", [True, False], ids=["among the members", "only kept"])
def test_an_outlier_that_nothing_dominates_is_no_witness(with_corners):
    whole = SIMPLEX + 1e-4
    outliers = 300 * np.eye(OBJECTIVES)[:3]
    later = np.vstack([whole if with_corners else whole[OBJECTIVES:], outliers])
    assert after(whole, later)[NADIR] == pytest.approx(1 + 1e-4)


def test_a_real_gain_widens_it_however_narrow_it_was():
    flat = SIMPLEX[1:] * [1e-30, 1, 1, 1, 1, 1]
    flat /= flat.sum(axis=1, keepdims=True)
    assert after(flat)[NADIR, 0] < 1e-29
    assert is_news(after(flat), SIMPLEX, 0) and not is_news(after(flat), flat, 7)
    assert after(flat, np.vstack([flat, SIMPLEX[:1]]))[NADIR, 0] == 1


@pytest.mark.parametrize("seed", range(5))
def test_in_the_plane_it_is_that_of_the_best_points_ever_seen(seed):
    batches = np.random.default_rng(seed).integers(0, 30, (4, 10, 2)).astype(float)
    seen = np.vstack(batches)
    ends = [min(seen.tolist()), min(seen.tolist(), key=lambda point: point[::-1])]
    front = after(*batches)
    assert (front[IDEAL] == seen.min(axis=0)).all() and (front[NADIR] == np.max(ends, axis=0)).all()


def test_it_moves_with_the_units():
    populations = [SIMPLEX * (1 + np.random.default_rng(seed).random((len(SIMPLEX), 1))) for seed in range(4)]
    scale, shift = 10.0 ** np.arange(-3, 3), np.arange(OBJECTIVES) - 2
    moved = after(*(f * scale + shift for f in populations))
    assert (moved[[IDEAL, NADIR]] == after(*populations)[[IDEAL, NADIR]] * scale + shift).all()


def test_a_run_among_outliers_ends_near_the_true_extent():
    problem = get_problem("dtlz1", 5)
    search = begin(problem, "r2hca", 50, 20_000, 1, Meter())
    search.advance(19_950)
    assert search.state.bounding.front[NADIR] == pytest.approx(problem.nadir, rel=0.15)
