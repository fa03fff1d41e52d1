import itertools
import math

import moocore
import numpy as np
import pytest

from hvcore import IntractableError, TimeLimitExceeded, hypervolume, make_front, measure_hypervolume
from hvcore.core.exact.names import HYPERVOLUME_ALGORITHMS
from hvcore.core.problems.names import FRONTS
from tests import twins
from tests.algorithms import each_algorithm, takes


@each_algorithm
@pytest.mark.parametrize(
    ("points", "expected"),
    [
        ([(6, 9, 4), (9, 7, 5), (1, 12, 3), (4, 2, 9)], 404),
        ([(11, 4, 4), (9, 2, 5), (5, 6, 7), (3, 3, 10)], 341),
        ([(17, 4, 2), (9, 2, 9), (5, 5, 12), (4, 9, 18)], 860),
    ],
)
def test_worked_examples_of_the_thesis(points, expected, method):
    assert hypervolume(points, 0, maximise=True, **method) == expected


@pytest.fixture(scope="module", params=range(1, 8))
def rational_cases(request):
    sets = twins.awkward_sets(1, request.param, 14 if request.param < 6 else 10, 24)
    return [(points, float(twins.exact_volume(points, 1.0))) for points in sets]


@each_algorithm
def test_agrees_with_rational_arithmetic(rational_cases, method):
    for points, expected in rational_cases:
        if takes(method, points):
            assert hypervolume(points, 1.0, **method) == pytest.approx(expected, rel=1e-12, abs=0)


@each_algorithm
def test_larger_sets_with_ties_agree_with_moocore(method):
    most = {"inclusion_exclusion": 14, "lebmeasure": 10}.get(method["algorithm"])
    for objectives, size in [(3, 300), (4, 150), (5, 70), (6, 40), (8, 22)]:
        for points in twins.awkward_sets(7, objectives, most or size, 60):
            if takes(method, points):
                expected = moocore.hypervolume(points, ref=[1.1] * objectives)
                assert hypervolume(points, 1.1, **method) == pytest.approx(expected, rel=1e-12)


def test_iihso_never_skips_two_points_for_each_other():
    for points in twins.awkward_sets(1, 8, 22, 150):
        assert hypervolume(points, 1.0, algorithm="iihso") == pytest.approx(hypervolume(points, 1.0), rel=1e-12)


@pytest.mark.parametrize("algorithm", ["hso", "fpl", "hoy", "iihso"])
def test_any_order_gives_the_same_volume(algorithm):
    points, ref = make_front("random", 30, 4, seed=1), [11, 12, 13, 14]
    for order in [*itertools.permutations(range(4)), np.array([2, 0, 3, 1]), range(4)]:
        assert hypervolume(points, ref, algorithm=algorithm, order=order) == pytest.approx(hypervolume(points, ref))
    with pytest.raises(ValueError, match="each of the objectives 0 to 3 once"):
        hypervolume(points, ref, algorithm=algorithm, order=[0, 1, 2, 2])


@pytest.mark.parametrize("algorithm", sorted(set(HYPERVOLUME_ALGORITHMS) - {"auto"}))
def test_a_hopeless_input_is_refused_with_advice(algorithm):
    with pytest.raises(ValueError if algorithm == "sweep" else IntractableError, match="algorithm='auto'"):
        hypervolume(make_front("sphere", 1000, 16, seed=1), 1.1, algorithm=algorithm)


def test_a_long_but_feasible_input_is_not_refused():
    points = make_front("sphere", 200, 7, seed=1)
    assert measure_hypervolume(points, 1.1, algorithm="hoy").effort > 1.1e9  # so the forecast is made
    assert hypervolume(points, 1.1, algorithm="hoy") == pytest.approx(hypervolume(points, 1.1))


@pytest.mark.parametrize("kind", FRONTS)
@pytest.mark.parametrize(("objectives", "size"), [(2, 5000), (3, 5000), (4, 700), (5, 300), (6, 130), (8, 40)])
def test_auto_agrees_with_moocore(kind, objectives, size):
    front = make_front(kind, size, objectives, seed=2)
    ref = front.max(axis=0) + 0.1
    for points in (front, np.round(front, 1)):
        assert hypervolume(points, ref) == pytest.approx(moocore.hypervolume(points, ref=ref), rel=1e-11)


@pytest.mark.parametrize("objectives", [13, 17, 40, 70])
def test_auto_in_many_objectives(objectives):
    points = make_front("sphere", 14, objectives, seed=3)
    assert hypervolume(points, 1.1) == pytest.approx(hypervolume(points, 1.1, algorithm="wfg"), rel=1e-11)


@pytest.mark.parametrize("size", [5, 33, 400])
def test_threads_do_not_change_a_bit(size):
    points = make_front("sphere", size, 6, seed=4)
    assert len({hypervolume(points, 1.1, threads=threads) for threads in (1, 2, 5)}) == 1


def test_the_work_of_auto_depends_on_ranks_alone():
    points = make_front("random", 200, 6, seed=5)
    assert measure_hypervolume(points, 11).work == measure_hypervolume(points**3 * np.arange(1, 7), 1e9).work > 0


@pytest.mark.parametrize("algorithm", sorted(set(HYPERVOLUME_ALGORITHMS) - {"sweep"}))
def test_time_limit(algorithm):
    points = make_front("sphere", 35 if algorithm == "inclusion_exclusion" else 500, 14, seed=6)
    with pytest.raises(TimeLimitExceeded, match=r"0\.01 s"):
        hypervolume(points, 1.1, algorithm=algorithm, time_limit=0.01, threads=2)
    stopped = measure_hypervolume(points, 1.1, algorithm=algorithm, time_limit=0.01)
    assert stopped.timed_out and math.isnan(stopped.value) and stopped.seconds >= 0.01


@each_algorithm
def test_overflow_is_an_error(method):
    with pytest.raises(OverflowError, match="scale the objectives"):
        hypervolume([[-1e200, -2e200, 0], [-2e200, -1e200, 0]], 1, **method)


def test_overflow_in_the_last_sum_is_an_error():
    for objectives, scale in [(4, 1.2e77), (6, 2.3e51)]:
        with pytest.raises(OverflowError, match="scale the objectives"):
            hypervolume(make_front("sphere", 100, objectives, seed=1) * scale, np.full(objectives, 1.17 * scale))
