"""With no point inside the box the values stand, and a warning names the objectives at fault."""

import warnings

import numpy as np
import pandas as pd
import pytest

import hvcore
from hvcore import EmptyBoxWarning, weights

POINTS = np.array([[1.0, 7.0], [2.0, 5.0]])
REF = np.array([4.0, 4.0])


def archived(points, ref):
    archive = hvcore.HypervolumeArchive(2, ref)
    assert not any(map(archive.add, points))
    return archive.hypervolume


CALLS = {
    "hypervolume": (hvcore.hypervolume, 0),
    "reference set": (lambda points, ref: hvcore.hypervolume(points, [ref, ref - 1]), 0),
    "measure_hypervolume": (lambda *given: hvcore.measure_hypervolume(*given).value, 0),
    "contributions": (hvcore.contributions, [0, 0]),
    "improvements": (lambda points, ref: hvcore.improvements(points[:1], points, ref), [0, 0]),
    "least_contributor": (hvcore.least_contributor, 0),
    "measure_least_contribution": (lambda *given: hvcore.measure_least_contribution(*given).value, 0),
    "select_subset": (lambda *given: hvcore.select_subset(*given, 1), [0]),
    "measure_subset": (lambda *given: hvcore.measure_subset(*given, 1).kept, [0]),
    "hype_fitness": (hvcore.hype_fitness, [0, 0]),
    "estimate_fitness": (lambda *given: hvcore.estimate_fitness(*given).values, [0, 0]),
    "estimate_hypervolume": (hvcore.estimate_hypervolume, [0, 0]),
    "r2_contributions": (hvcore.r2_contributions, [0, 0]),
    "weighted_hypervolume": (lambda *given: hvcore.weighted_hypervolume(*given, weights.box([0, 0], 9)), [0, 0]),
    "archive": (archived, 0),
}


@pytest.mark.parametrize(("call", "expected"), CALLS.values(), ids=CALLS)
def test_every_function_warns_once_at_its_caller(call, expected):
    with pytest.warns(EmptyBoxWarning, match="none is better than it in objective 1\\.") as caught:
        assert np.array_equal(call(POINTS, REF), expected)
    assert [each.filename for each in caught] == [__file__]


@pytest.mark.parametrize(
    ("points", "ref", "maximise", "cause"),
    [
        (pd.DataFrame(POINTS, columns=["cost", "risk"]), 4, False, "objective 'risk'"),
        (POINTS, 9, True, "none is better than it in objectives 0, 1"),
        ([[1, 5, 0], [5, 1, 0]], 4, False, r"one of the objectives 0, 1\."),
        ([[3, 3]], [[2, 4], [4, 2]], False, "objectives 0, 1"),
    ],
)
def test_the_cause(points, ref, maximise, cause):
    with pytest.warns(EmptyBoxWarning, match=cause):
        assert hvcore.hypervolume(points, ref, maximise=maximise) == 0


def test_what_does_not_warn():
    with warnings.catch_warnings(action="error"):
        assert hvcore.hypervolume([], 4) == 0
        assert hvcore.hypervolume(POINTS, 6) == 4
        assert hvcore.weighted_hypervolume(POINTS, 9, weights.box([0, 0], 0.5)).value == 0
        assert len(hvcore.optimise("zdt1", "hype", evaluations=40, population=10, bound=-1, seed=1).f) == 10


def test_the_workflow_scores_a_run_outside_the_box_in_silence():
    from hvcore.replication.runs.names import kind_named
    from hvcore.replication.runs.run import Run

    settings = {"problem": "dtlz3", "objectives": 3, "evaluations": 20, "population": 10, "reference": 1.1}
    with warnings.catch_warnings(action="error"):
        (row,) = kind_named("optimisation").rows(Run("nsga2", "nsga2", {}, {}, settings, 0, 1))
    assert row["hypervolume"] == 0


def test_improvements_name_the_objective_by_the_labels_of_the_points():
    points = pd.DataFrame({"cost": [1.0, 2.0], "mass": [2.0, 1.0]})
    for candidates in ([[5, 0]], pd.DataFrame({"mass": [0], "cost": [5]})):
        with pytest.warns(hvcore.EmptyBoxWarning, match="in objective 'cost'"):
            assert hvcore.improvements(points, candidates, {"mass": 3, "cost": 0}).tolist() == [0]
