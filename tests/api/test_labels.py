"""Labelled arguments are matched by label, whatever their order."""

import numpy as np
import pandas as pd
import pytest

import hvcore
from hvcore import weights

NAMES = ["cost", "yield", "mass"]
TABLE = pd.DataFrame(np.random.default_rng(1).random((12, 3)) * [100, 1, 10], columns=NAMES)
REF = pd.Series([110, -0.1, 11], NAMES)
MAXIMISE = pd.Series([False, True, False], NAMES)
OTHER_ORDER = ["mass", "cost", "yield"]

WITH_REF = {
    "hypervolume": hvcore.hypervolume,
    "measure_hypervolume": lambda *given, **named: hvcore.measure_hypervolume(*given, **named).value,
    "contributions": hvcore.contributions,
    "least_contributor": hvcore.least_contributor,
    "select_subset": lambda *given, **named: hvcore.select_subset(*given, 3, **named),
    "hype_fitness": hvcore.hype_fitness,
    "estimate_hypervolume": lambda *given, **named: hvcore.estimate_hypervolume(*given, method="box", seed=1, **named),
    "r2_contributions": lambda *given, **named: hvcore.r2_contributions(*given, seed=1, **named),
}


@pytest.mark.parametrize("function", WITH_REF.values(), ids=WITH_REF)
def test_ref_and_maximise_follow_the_columns(function):
    expected = function(TABLE.to_numpy(), REF.to_numpy(), maximise=MAXIMISE.to_numpy())
    assert np.array_equal(function(TABLE, REF[OTHER_ORDER], maximise=MAXIMISE[::-1]), expected)
    assert np.array_equal(function(TABLE.to_numpy(), REF, maximise=MAXIMISE[OTHER_ORDER]), expected)


@pytest.mark.parametrize("function", [hvcore.nondominated_ranks, hvcore.is_nondominated, hvcore.sa_like])
def test_maximise_alone_follows_the_columns(function):
    expected = function(TABLE.to_numpy(), maximise=MAXIMISE.to_numpy())
    assert np.array_equal(function(TABLE, maximise=MAXIMISE[OTHER_ORDER]), expected)


@pytest.mark.parametrize("function", [hvcore.gd, hvcore.igd, hvcore.igd_plus, hvcore.epsilon_additive])
def test_a_front_follows_the_columns(function):
    expected = function(TABLE[:6].to_numpy(), TABLE[6:].to_numpy(), maximise=MAXIMISE.to_numpy())
    assert function(TABLE[:6], TABLE[6:][OTHER_ORDER], maximise=MAXIMISE[::-1]) == expected


def test_reference_sets_lists_of_rows_and_numbered_columns():
    points = pd.DataFrame({"a": [1, 3], "b": [30, 10]})
    assert hvcore.hypervolume(points, pd.DataFrame({"b": [40, 20], "a": [4, 5]})) == 60
    assert hvcore.hypervolume([points.iloc[0], points.iloc[1][::-1]], [4, 40]) == 50
    assert hvcore.hypervolume(pd.DataFrame(points.to_numpy()), pd.Series({1: 40, 0: 4})) == 50


def test_what_pandas_only_numbered_goes_by_position():
    points = pd.DataFrame({"a": [1, 3], "b": [30, 10]})
    assert hvcore.hypervolume(points, pd.Series([4, 40])) == 50
    assert hvcore.hypervolume(pd.DataFrame(points.to_numpy()), pd.Series({"a": 4, "b": 40})) == 50


@pytest.mark.parametrize(
    ("call", "message"),
    [
        (
            lambda: hvcore.hypervolume(TABLE, REF.rename({"mass": "Mass"})),
            "ref .* lacks 'mass', and it alone has 'Mass'",
        ),
        (lambda: hvcore.is_nondominated(TABLE, maximise=MAXIMISE[:2]), "maximise .* lacks 'mass'"),
        (lambda: hvcore.igd(TABLE, TABLE.add_prefix("true_")), "front do not match those of points"),
        (lambda: hvcore.hypervolume(TABLE[["cost", "cost", "mass"]], REF[["cost", "mass", "cost"]]), "is repeated"),
        (lambda: hvcore.HypervolumeArchive(3, REF).add(TABLE.iloc[0].add_prefix("x")), "point do not match"),
    ],
)
def test_labels_that_do_not_match_are_refused(call, message):
    with pytest.raises(ValueError, match=message):
        call()


@pytest.mark.parametrize("ref", [REF, REF.to_numpy()], ids=["named by ref", "named by the first point"])
def test_the_archive_keeps_one_order(ref):
    plain = hvcore.HypervolumeArchive(4, REF.to_numpy(), maximise=MAXIMISE.to_numpy())
    labelled = hvcore.HypervolumeArchive(4, ref, maximise=MAXIMISE[::-1] if ref is REF else MAXIMISE.to_numpy())
    for number, row in TABLE.iterrows():
        assert labelled.add(row[OTHER_ORDER] if number % 2 else row) == plain.add(row.to_numpy())
    assert np.array_equal(labelled.points, plain.points)


def test_runs_bounds_and_factors():
    runs = [pd.DataFrame({"a": [0, 2], "b": [20, 0]}), pd.DataFrame({"b": [10], "a": [1]})]
    assert hvcore.attainment_surface(runs, 100).tolist() == [[1, 20], [2, 10]]
    problem = hvcore.Problem.from_function(tuple, pd.Series({"x": 0, "y": 1}), pd.Series({"y": 9, "x": 2}))
    assert problem.upper.tolist() == [2, 9]
    frame = pd.DataFrame({"value": range(8), "first": list("aaaabbbb"), "second": list("xxyyxxyy")})
    shuffled = frame.sample(frac=1, random_state=1)
    assert hvcore.scheirer_ray_hare(frame["value"], shuffled["first"], shuffled["second"]) == hvcore.scheirer_ray_hare(
        *frame.to_numpy().T.tolist()
    )


def test_a_weight_keeps_its_labels():
    points = pd.DataFrame({"a": [1, 3], "b": [30, 10]})
    weight = weights.box(pd.Series({"b": 0, "a": 0}), pd.Series({"a": 4, "b": 40}))
    both = weights.mixture([weight, weights.box(0, pd.Series({"a": 4, "b": 40}))])
    for each in (weight, both, weights.smoothed(weight, pd.Series({"a": 0, "b": 0}))):
        assert hvcore.weighted_hypervolume(points, [4, 40], each).value == pytest.approx(50 / 160)
        assert each.density(points).tolist() == pytest.approx([1 / 160] * 2)
