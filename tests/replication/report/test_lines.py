"""Bands, axes that fit the paper's algorithms, ratios of times, and an algorithm's one colour."""

import pandas as pd
import pytest

from hvcore.replication.papers.thesis.curves import time_curves
from hvcore.replication.planning.colouring import colours_of
from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.source import Source
from hvcore.replication.runs.model import Algorithm


def algorithm(name, label=None, *, extra=False):
    return Algorithm(name, name, {}, label or name, extra)


def timings(auto=1e-9):
    """Run r takes r + 1 times as long as run 0, and `slow` takes 2, 3 and 4 times as long as `fast`."""
    rows = [
        {"algorithm": name, "points": points, "run": run, "seconds": factor * points * (run + 1)}
        for run in range(3)
        for name, factor, sizes in [
            ("fast", 1, [10, 100]),
            ("slow", run + 2, [10, 100]),
            ("auto", auto, [10, 100, 10**5]),
        ]
        for points in sizes
    ]
    records = pd.DataFrame(rows).assign(front="random", objectives=5, work=1, timed_out=False)
    return Source(records, [], [algorithm("fast"), algorithm("slow"), algorithm("auto", extra=True)], {})


def test_times_have_a_band_over_the_runs_and_other_values_on_request():
    drawn = lines(timings(), x="points", y="seconds")
    first = drawn.numbers.iloc[0]
    assert list(first[["seconds_least", "seconds", "seconds_most"]]) == [10, 20, 30]
    band = drawn.figure.axes[0].collections[0].get_paths()[0].vertices
    assert {tuple(each) for each in band} == {(10, 10), (10, 30), (100, 100), (100, 300)}
    assert not lines(timings(), x="points", y="seconds", band=False).figure.axes[0].collections
    assert "work_most" not in lines(timings(), x="points", y="work").numbers
    assert "work_most" in lines(timings(), x="points", y="work", band=True).numbers


@pytest.mark.parametrize(
    ("auto", "notes"), [(1e-9, ["auto is below this range"]), (1e9, ["auto is above this range"]), (0.3, [])]
)
def test_an_extra_algorithm_does_not_stretch_the_axes_and_is_named_if_out_of_view(auto, notes):
    (panel,) = lines(timings(auto), x="points", y="seconds", log=["x", "y"]).figure.axes
    assert 100 < panel.get_xlim()[1] < 150
    assert 1 < panel.get_ylim()[0] < 10 and 1200 < panel.get_ylim()[1] < 10_000
    assert [each.get_text() for each in panel.texts] == notes


def test_a_second_row_has_the_ratios_on_the_same_fronts_and_the_claims_keep_the_times():
    drawn = time_curves(timings())
    slow = drawn.numbers.query("algorithm == 'slow'").iloc[0]
    assert list(slow[["ratio_least", "ratio", "ratio_most"]]) == pytest.approx([2, (2 + 6 + 12) / 6, 4])
    times, ratios = drawn.figure.axes
    assert (times.get_title(), ratios.get_ylabel()) == ("random, 5 objectives", "Time relative to fast")
    assert len(drawn.data) == 7 and "ratio" not in drawn.data
    assert time_curves(timings(), relative_to="slow").numbers["ratio"].max() == 1


def test_an_algorithm_keeps_its_colour_and_differs_from_all_that_it_meets():
    known = {name: algorithm(name) for name in "abcdefghij"} | {"twin": algorithm("twin", "b")}
    shown = {"first": "abcdefgh", "second": "jihb", "third": ["twin", "j"], "both": ["b", "twin"]}
    figures = {key: [known[name] for name in names] for key, names in shown.items()}
    figures["renamed"] = [algorithm("c", "Another name"), known["a"]]
    found = colours_of(known, figures)
    assert all(len(set(numbers)) == len(numbers) for numbers in found.values())
    first = dict(zip(shown["first"], found["first"], strict=True))
    assert found["second"][2:] == [first["h"], first["b"]] and found["third"] == [first["b"], found["second"][0]]
    assert found["renamed"] == [first["c"], first["a"]]


def test_the_figures_of_a_user_s_study_agree_on_colours(project):
    experiment = "kind: optimisation, runs: 2, grid: {problem: [zdt1], objectives: [2]}"
    experiment += ", settings: {population: 10, evaluations: 200, reference: 11}"
    plan = project.plan(f"""
studies:
  mine:
    title: Mine
    algorithms: {{nsga2: {{use: nsga2}}, spea2: {{use: spea2}}, ibea: {{use: ibea}}}}
    experiments:
      one: {{algorithms: [nsga2, spea2], {experiment}}}
      two: {{algorithms: [ibea, nsga2], {experiment}}}
    figures:
      one: {{build: boxes, records: one, caption: One.}}
      two: {{build: boxes, records: two, caption: Two.}}
""")
    assert [plan.entries.rendering(f"mine/{name}")["colours"] for name in ("one", "two")] == [[0, 1], [2, 0]]
