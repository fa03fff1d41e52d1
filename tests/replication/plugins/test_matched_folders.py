"""The files of all algorithms take their order of objectives from the problem's front, or from the first."""

import pytest

from tests.replication.jobs import perform
from tests.replication.plugins.test_plugins import job

STUDY = """studies:
  mine:
    title: Mine
    algorithms: {first: {fronts: first}, own: {fronts: made}}
    problems: {beam: {function: beam.py:f, lower: [0, 0], upper: [1, 10], KNOWN}}
    compare: {problems: [beam], runs: 2, population: 10, evaluations: 100}
"""


@pytest.mark.parametrize(
    ("known", "front", "first"),
    [
        ("ideal: [0, 0], nadir: [1, 10]", "", "cost,mass\n0.5,6\n"),
        ("front: front.csv", "cost,mass\n0,10\n1,0\n", "mass,cost\n6,0.5\n"),
        ("front: front.csv", "f2,f1\n10,0\n0,1\n", "cost,mass\n0.5,6\n"),
        ("front: front.csv, ideal: [0, 0], nadir: [1, 10]", "0,1\n0.5,0.5\n", "cost,mass\n0.5,6\n"),
    ],
)
def test_columns_are_matched_across_algorithms_and_the_front(project, known, front, first):
    project.write("beam.py", "def f(x):\n    return x\n")
    project.write("front.csv", front)
    for number in range(2):
        project.write(f"first/beam_2/run{number}.csv", first)
        project.write(f"made/beam_2/run{number}.csv", "mass,cost\n6,0.5\n")
    rows = perform(job(project, STUDY.replace("KNOWN", known)))
    assert [row["hypervolume"] for row in rows] == pytest.approx([0.6 * 0.5] * 2)
