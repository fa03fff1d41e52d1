import json
from pathlib import Path

import numpy as np
import pytest

import hvcore
from tests.algorithms import each_algorithm

CASES = json.loads((Path(__file__).parents[1] / "data" / "edge_cases.json").read_text())


def cases(*calls):
    return pytest.mark.parametrize("case", [case for case in CASES if case["call"] in calls], ids=lambda c: c["id"])


def arguments(case):
    ref = None if case["ref"] is None else np.array(case["ref"], float)
    rows = [[float(value) for value in row] for row in case["points"]]
    points = np.array(rows, case.get("dtype", "float64")) if rows else np.empty((0, 0 if ref is None else len(ref)))
    if ref is None and not rows:
        points = []
    if case.get("layout") == "fortran":
        points = np.asfortranarray(points)
    elif case.get("layout") == "strided":
        points = points.repeat(2, axis=0).repeat(2, axis=1)[::2, ::2]
    elif case.get("layout") == "readonly":
        points.flags.writeable = False
    return [points] if ref is None else [points, ref]


def run(case, **options):
    given, call = arguments(case), getattr(hvcore, case["call"])
    options["maximise"] = case.get("maximise", False)
    if isinstance(case["expect"], dict):
        with pytest.raises(ValueError):
            call(*given, **options)
    elif case["call"] == "least_contributor":
        assert call(*given, **options) in case["expect"]
    else:
        np.testing.assert_allclose(call(*given, **options), case["expect"], rtol=case.get("rtol", 1e-9), atol=0)
    for after, before in zip(given, arguments(case), strict=True):
        np.testing.assert_array_equal(after, before)


@each_algorithm
@cases("hypervolume")
def test_hypervolume(case, method):
    if method["algorithm"] == "sweep" and len(case["ref"]) > 3:
        pytest.skip("the sweep is for up to three objectives")
    if method == {"algorithm": "hoy", "shortcuts": False} and len(case["ref"]) > 24:
        with pytest.raises(ValueError, match="without shortcuts, hoy takes at most 24 objectives"):
            run(case, **method)
    else:
        run(case, **method)


@cases("contributions", "least_contributor")
def test_ihso(case):
    run(case, algorithm="ihso")


@cases("contributions", "least_contributor", "nondominated_ranks")
def test_other_calls(case):
    run(case)
