"""Exported populations score the same when they are read back."""

import json
from pathlib import Path

import numpy as np
import pytest

from hvcore import get_problem, read_fronts
from hvcore.replication.stages.export import export_populations
from tests.replication.jobs import carry_out

pytestmark = pytest.mark.usefixtures("bare")

KEY = "mine/runs"
FOLDER = Path("results/quick/populations", KEY, "first")


def planned(project, algorithms, grid, runs=2, **settings):
    settings = {"population": 8, "evaluations": 40, "reference": 3, "indicators": ["igd"]} | settings
    experiment = {
        "kind": "optimisation",
        "runs": runs,
        "algorithms": list(algorithms),
        "grid": grid,
        "settings": settings,
    }
    table = {"build": "scores", "records": "runs", "caption": "Scores."}
    study = {
        "title": "Mine",
        "algorithms": algorithms,
        "experiments": {"runs": experiment},
        "tables": {"scores": table},
    }
    return project.plan(f"studies: {json.dumps({'mine': study})}", only="mine")


def exported(project, *arguments, **settings):
    given = ({"first": {"use": "nsga2"}}, *arguments)
    records = carry_out(planned(project, *given, **settings), KEY)
    export_populations(planned(project, *given, **settings))
    return records


@pytest.mark.parametrize(
    ("grid", "settings", "folders"),
    [
        ({"problem": ["wfg4", "minus_dtlz2"], "objectives": [3]}, {}, ["minus_dtlz2_3", "wfg4_3"]),
        ({"population": [8, 10]}, {"problem": "wfg4", "objectives": 2}, ["wfg4_2_10", "wfg4_2_8"]),
        ({"variables": [5, 6]}, {"problem": "zdt1", "objectives": 2}, ["zdt1_2_8_variables-5", "zdt1_2_8_variables-6"]),
        ({"objectives": [4]}, {"problem": "wfg4", "most_exact": 3, "assessment_samples": 500}, ["wfg4_4"]),
    ],
)
def test_an_export_scores_the_same(project, grid, settings, folders):
    ours = exported(project, grid, runs=11, **settings)
    assert sorted(path.name for path in FOLDER.iterdir()) == folders
    again = carry_out(planned(project, {"other": {"fronts": f"../{FOLDER}"}}, grid, runs=11, **settings), KEY)
    assert ours["hypervolume"].nunique() > 5 and again[["hypervolume", "igd"]].equals(ours[["hypervolume", "igd"]])


def test_it_has_a_header_the_problem_s_units_and_the_variables_beside_it(project):
    grid = {"problem": ["wfg4"], "objectives": [3]}
    exported(project, grid, runs=3)
    exported(project, grid)
    assert sorted(path.name for path in (FOLDER / "wfg4_3").iterdir()) == ["run0.csv", "run1.csv"]
    path = FOLDER / "wfg4_3" / "run1.csv"
    assert path.read_text().startswith("f1,f2,f3\n")
    x = np.loadtxt(str(path).replace("populations", "variables"), delimiter=",", skiprows=1)
    assert np.array_equal(get_problem("wfg4", 3).evaluate(x), read_fronts(path)[0])
