"""Tables with named columns: arguments by name, one scale, and a picture."""

import moocore
import numpy as np
import pandas as pd
import pytest
from matplotlib.figure import Figure

import hvcore
from hvcore import normalise, reference_point

DESIGNS = pd.DataFrame({"cost": [1e6, 2e6, 3e6, 5e6], "efficiency": [0.5, 0.8, 0.7, 0.9]}, index=list("abcd"))
REF = {"efficiency": 0.4, "cost": 6e6}


@pytest.mark.parametrize("maximise", [["efficiency"], "efficiency", {"efficiency": True}, {"efficiency": 1, "cost": 0}])
@pytest.mark.parametrize(
    "call",
    [
        hvcore.hypervolume,
        hvcore.contributions,
        hvcore.least_contributor,
        lambda points, ref, **options: hvcore.select_subset(points, ref, 2, **options),
        lambda points, ref, **options: hvcore.improvements(points[:2], points[2:], ref, **options),
        lambda points, ref, **options: hvcore.hype_fitness(points, ref, 2, **options),
        lambda points, ref, **options: hvcore.estimate_hypervolume(points, ref, seed=1, **options),
        lambda points, ref, **options: hvcore.HypervolumeArchive(2, ref, **options).extend(points),
        lambda points, _, **options: hvcore.nondominated_ranks(points, **options),
        lambda points, _, **options: hvcore.igd_plus(points[:2], points, **options),
        lambda points, _, **options: reference_point(points, **options),
    ],
)
def test_names_give_what_positions_do(call, maximise):
    expected = call(DESIGNS.to_numpy(), [6e6, 0.4], maximise=[False, True])
    found = call(DESIGNS, REF, maximise=maximise)
    assert type(found) is type(expected) and np.array_equal(found, expected)


@pytest.mark.parametrize(
    ("points", "ref", "maximise", "message"),
    [
        (DESIGNS, {"cost": 1}, False, "ref names 'cost', but the labels of points are 'cost', 'efficiency'"),
        (DESIGNS, REF, ["eficiency"], "maximise names 'eficiency'"),
        (DESIGNS.to_numpy(), REF, False, "the points have no labels"),
        (DESIGNS.to_numpy(), 1, ["efficiency"], "the points have no labels"),
    ],
)
def test_a_name_that_fits_no_column_is_refused(points, ref, maximise, message):
    with pytest.raises(ValueError, match=message):
        hvcore.hypervolume(points, ref, maximise=maximise)


def test_normalise_keeps_labels_and_agrees_with_moocore():
    scaled = normalise(DESIGNS, maximise=["efficiency"])
    assert list(scaled.index) == list("abcd") and scaled["efficiency"].tolist() == pytest.approx([1, 0.25, 0.5, 0])
    points = np.random.default_rng(1).normal(size=(20, 3))
    np.testing.assert_allclose(normalise(points), moocore.normalise(points), atol=1e-15)


def test_sets_share_one_scale_whatever_the_order_of_their_columns():
    first, second = normalise([DESIGNS[:2], DESIGNS[2:][["efficiency", "cost"]]])
    assert list(second) == ["efficiency", "cost"]
    pd.testing.assert_frame_equal(pd.concat([first, second]), normalise(DESIGNS))


def test_given_corners_constant_columns_and_huge_values():
    assert normalise([[3, 7], [5, 7]], ideal=[1, 7], maximise=[False, True]).tolist() == [[0.5, 0], [1, 0]]
    assert normalise(DESIGNS, ideal=0, nadir={"efficiency": 0.5, "cost": 1e6}).loc["a"].tolist() == [1, 1]
    assert normalise([[-1e308], [1e308], [0]]).ravel().tolist() == [0, 1, 0.5]


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (lambda: normalise(DESIGNS, ideal=0, nadir=1, maximise="efficiency"), "'efficiency', the ideal 0 is worse"),
        (lambda: normalise([np.ones((2, 2)), [[1, np.nan]]]), r"points\[1\]\[0, 1\] is nan"),
        (lambda: normalise([np.ones((2, 2)), np.ones((2, 3))]), "has 2 objectives, and another set has 3"),
        (lambda: reference_point([]), "empty"),
        (lambda: reference_point(DESIGNS, margin=-1), "margin must be at least 0"),
    ],
)
def test_what_has_no_scale_is_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


def test_a_plot_marks_the_non_dominated_or_the_selected_points():
    for options, marked in (({}, [1e6, 2e6, 5e6]), ({"selected": [2]}, [3e6])):
        axes = hvcore.plot(DESIGNS, maximise="efficiency", ax=Figure().add_subplot(), **options)
        assert (axes.get_xlabel(), axes.get_ylabel()) == ("cost", "efficiency")
        assert axes.lines[-1].get_xdata().tolist() == marked


def test_parallel_axes_each_have_their_own_scale():
    axes = hvcore.plot(DESIGNS.assign(mass=[4, 3, 2, 1], wheels=4), ax=Figure().add_subplot())
    heights = np.array(axes.collections[-1].get_segments())[:, :, 1]
    assert heights.min(axis=0).tolist() == [0, 0, 0, 0.5] and heights.max(axis=0).tolist() == [1, 1, 1, 0.5]


@pytest.mark.parametrize("maximise", [False, True])
@pytest.mark.parametrize("values", [(0, 0), (-3, -3), (1e30, 1e30), (0.3, 0.1 + 0.2)])
def test_a_derived_reference_point_is_beyond_a_constant_objective_too(values, maximise):
    points = np.column_stack([values, [1, 2]])
    ref = reference_point(points, maximise=maximise)
    assert (points > ref if maximise else points < ref).all()
    assert reference_point(points, margin=0).tolist() == [max(values), 2]
