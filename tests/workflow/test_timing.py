import time

import numpy as np
import pandas as pd
import pytest

from hvcore.benchmark.race import heat
from hvcore.benchmark.report import ratios
from hvcore.experiment.kinds import timing
from hvcore.experiment.runs import Run
from hvcore.studies.thesis.capacity import size_within
from hvcore.studies.thesis.curves import mean_times


def rows(use="wfg", **settings):
    cell = {"front": "sphere", "objectives": 8}
    return list(timing.TIMING.rows(Run(use, use, {}, cell, {"time_limit": 60} | settings, 0, 1)))


def test_a_ladder_ends_by_effort():
    climbed = rows(start=10, points=10_000, per_decade=8, budget=0.003)
    assert [row["points"] for row in climbed][:4] == [10, 13, 18, 24]
    assert climbed[-2]["effort"] < 3e6 and climbed[-1]["effort"] > 3e5


def test_a_time_out_is_recorded_as_a_bound():
    (row,) = rows(points=2000, time_limit=0.01)
    assert row["timed_out"] and row["seconds"] >= 0.01 and row["hypervolume"] is row["work"] is None
    (mean,) = mean_times(pd.DataFrame([row]).astype({"work": float})).to_dict("records")
    assert np.isnan(mean["seconds"]) and mean["bound"] == row["seconds"]


def test_a_wrong_answer_is_never_timed(monkeypatch):
    monkeypatch.setattr(timing, "hypervolume", lambda *_: 1.0)
    with pytest.raises(ArithmeticError, match="wfg gave") as caught:
        rows(points=10)
    assert "with seed 1" in caught.value.__notes__[0]


@pytest.mark.parametrize(("seconds", "size"), [(0.027, 30), (1.0, 100)])
def test_capacity_follows_the_power_law(seconds, size):
    sizes = np.array([10, 20, 40, 80])
    ladder = pd.DataFrame({"points": sizes, "effort": sizes**3, "seconds": sizes**3 / 1e6, "timed_out": False})
    assert size_within(ladder, seconds) == pytest.approx(size)


def test_a_contestant_that_would_never_end_is_stopped():
    laps = heat({"quick": lambda: 3.0, "stuck": lambda: time.sleep(3600)}, 60)
    assert [(name, lap.answer) for name, lap in laps.items()] == [("quick", 3.0), ("stuck", None)]


def test_a_ratio_is_against_the_best_peer_that_finished():
    times = {"library": ["a", "b", "c", "hvcore"], "seconds": [6, 4, 1, 2], "timed_out": [False, False, True, False]}
    (cell,) = ratios(pd.DataFrame({"front": "f", "objectives": 6, "points": 9} | times)).to_dict("records")
    assert (cell["best_peer"], cell["ratio"]) == ("b", 2)
