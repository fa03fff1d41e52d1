"""The benchmark's page, from made-up records."""

import pandas as pd
import pytest

from hvcore.replication.runs.records import write_records
from workflow.benchmark import report
from workflow.benchmark.wording import at_least, at_most
from workflow.benchmark.works import GOALS, PEERS, WORKS

MACHINE = {"processor": "a test", "packages": dict.fromkeys(("hvcore", "numba", *PEERS), "1.0")}


def cell(front, objectives, peer_seconds, *, timed_out=False):
    place = {"front": front, "objectives": objectives, "points": 100}
    return [
        place | {"library": "hvcore", "seconds": 1.0, "timed_out": False},
        place | {"library": "moocore", "seconds": peer_seconds, "timed_out": timed_out},
    ]


def test_a_target_is_met_on_its_boundary_and_missed_by_nan():
    assert [at_least(value, 1.5) for value in (1.4, 1.5, float("nan"))] == ["1.5: MISSED", "1.5: met", "1.5: MISSED"]
    assert [at_most(value, 20) for value in (20.0, 21, float("nan"))] == ["20: met", "20: MISSED", "20: MISSED"]


def test_every_goal_names_a_race_and_every_race_has_a_goal():
    assert {goal.work for goal in GOALS} == set(WORKS)
    assert all(callable(WORKS[work]) for work in WORKS)


@pytest.mark.parametrize(
    ("other_seconds", "timed_out", "expected"),
    [
        (10.0, False, ["50x", "10x (linear, 6 objectives, 100 points)", "50x and 10x: met"]),
        (3.0, False, ["27x", "3.0x (linear, 6 objectives, 100 points)", "50x and 10x: MISSED"]),
        (16.0, True, ["over 63x", "over 16x (linear, 6 objectives, 100 points)", "50x and 10x: met"]),
    ],
)
def test_the_page_judges_the_grid_alone(tmp_path, monkeypatch, other_seconds, timed_out, expected):
    monkeypatch.setattr(report.plot, "save", lambda figure, path: None)  # drawing takes seconds
    files = []
    for goal in GOALS:
        objectives = goal.objectives[0]
        rows = cell("sphere", objectives, 251.0) + cell("linear", objectives, other_seconds, timed_out=timed_out)
        rows += cell("shuffled sphere", objectives, 0.5) + cell("population wfg4", objectives, 2.0)
        rows += cell("converged dtlz2", objectives, 3.0) + cell("shape cliff", objectives, 4.0)
        files.append(tmp_path / f"{goal.work}_{objectives}.csv")
        write_records(files[-1], rows, {"provenance": [MACHINE]})
    report.write_report(files, tmp_path)

    page = (tmp_path / "README.md").read_text()
    summary, confirmation = (
        [each.strip() for each in line.strip("|").split("|")] for line in page.splitlines() if "6 to 13" in line
    )
    assert summary[2:] == ["2", *expected]
    assert confirmation[3:] == ["0.5x / 0.5x", "2.0x / 2.0x", "3.0x / 3.0x", "4.0x / 4.0x"]
    assert f"slower in {len(GOALS)} of all {6 * len(GOALS)} cells" in page
    assert set(pd.read_csv(tmp_path / "hypervolume.csv")["front"]) == {"sphere", "linear"}
