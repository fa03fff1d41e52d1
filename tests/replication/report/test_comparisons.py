"""Scoring optimisers, and judging the tables that compare them."""

from dataclasses import replace

import numpy as np
import pandas as pd
import pytest

from hvcore import get_problem
from hvcore.replication.papers.hvea.fronts import generational_distances, greatest_hypervolume
from hvcore.replication.planning.plan import Plan
from hvcore.replication.report.builders.comparison import comparison, tallies
from hvcore.replication.report.builders.scores import score_instances
from hvcore.replication.report.builders.significance import against_baseline, among_all
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.runs.model import Algorithm
from hvcore.replication.runs.names import kind_named
from hvcore.replication.runs.run import Run
from tests.project import ROOT


@pytest.fixture
def source():
    offsets = {("dtlz1", 5): 10, ("dtlz1", 10): -10, ("dtlz2", 10): -10, ("minus_dtlz1", 5): 0}
    rows = [
        {"problem": problem, "objectives": objectives, "algorithm": name, "hypervolume": value, "igd": value}
        for (problem, objectives), offset in offsets.items()
        for name, shift in {"base": 0, "rival": offset, "added": 99}.items()
        for value in np.arange(6.0) + shift
    ]
    algorithms = [Algorithm(name, "nsga2", {}, name, name == "added") for name in ("base", "rival", "added")]
    return Source(pd.DataFrame(rows), [], algorithms, {})


def with_tests(source, test, **options):
    return replace(source, statistics=Statistics.of(list(test(source, **options))))


def test_tallies(source):
    table = tallies(with_tests(source, against_baseline, baseline="base"), baseline="base", by="suite")
    rival = table.data[table.data["algorithm"] == "rival"].drop(columns="algorithm")
    assert rival.to_numpy().tolist() == [["dtlz_wfg", 1, 2, 0, 1], ["minus_dtlz_wfg", 0, 0, 1, 0]]
    assert table.losing(rival.iloc[0]) == {"better": 0, "worse": 3, "similar": 0}


def test_a_smaller_distance_is_better(source):
    options = [{"baseline": "base", "indicator": name} for name in ("hypervolume", "igd")]
    signs = [comparison(with_tests(source, against_baseline, **each), **each).data["sign"] for each in options]
    assert signs[0].dropna().tolist() == (-signs[1]).dropna().tolist() == [1, 1, -1, 1, -1, 1, 0, 1]


def test_a_sign_follows_the_stored_test_and_the_level(source):
    tested = with_tests(source, against_baseline, baseline="base")
    rows = [comparison(tested, baseline="base", level=level).data.iloc[1] for level in (0.05, 0.001)]
    assert [row["versus_baseline"] for row in rows] == ["better", "undecided"]
    assert rows[0]["p_value"] == pytest.approx(2 / 924)
    with pytest.raises(ValueError, match="the statistics have no wilcoxon test of rival; base"):
        comparison(source, baseline="base")


def test_an_added_algorithm_changes_no_performance_score(source):
    scores = score_instances(with_tests(source, among_all), source.records, 0.05)
    assert scores["performance_score"].tolist()[:3] == [1, 0, 0]


def test_a_curve_ends_at_the_final_hypervolume_within_its_error():
    cell = {"problem": "dtlz2", "objectives": 8, "population": 20, "evaluations": 1000, "reference": 1.1}
    settings = {"checkpoints": 4, "curve_samples": 5000, "indicators": ["igd", "hypervolume_lattice"]}
    (row,) = kind_named("optimisation").rows(Run("r2hca", "r2hca", {}, cell, settings, 0, 1))
    assert row["curve_0"] < row["curve_4"] == pytest.approx(row["hypervolume"], abs=4 * row["curve_error"])
    assert row["hypervolume_lattice"] > row["hypervolume"] and 0.3 < row["igd"] < 1


@pytest.mark.parametrize(
    ("problem", "objectives", "ref", "volume"),
    [
        ("zdt1", 2, 1.1, 1.21 - 1 / 3),
        ("zdt2", 2, 1.1, 1.21 - 2 / 3),
        ("zdt3", 2, 1.1, 1.33176),
        ("zdt6", 2, 1.1, 0.50788),
        ("dtlz1", 3, 0.7, 0.322167),
        ("dtlz2", 3, 1.1, 0.807401),
    ],
)
def test_true_fronts(problem, objectives, ref, volume):
    assert greatest_hypervolume(problem, objectives, ref) == pytest.approx(volume, abs=3e-5)
    front = get_problem(problem, objectives).front(100)
    assert generational_distances(problem, front)[0] < 6e-4 < generational_distances(problem, front + 0.01)[0]


def test_an_added_algorithm_keeps_working_when_a_study_gains_its_name(monkeypatch):
    monkeypatch.chdir(ROOT)
    plan = Plan(ROOT / "workflow", {"algorithms": {"sms_emoa": {"use": "sms_emoa", "studies": ["r2hca"]}}})
    added = {key: [each.name for each in plan.experiments[key].algorithms if each.extra] for key in plan.experiments}
    assert added["r2hca/variants"] == added["r2hca/five"] == ["sms_emoa_added"] and added["r2hca/many"] == []
