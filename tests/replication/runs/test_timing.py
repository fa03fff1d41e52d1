import itertools
import time

import numpy as np
import pandas as pd
import pytest

from hvcore import hypervolume, make_front, measure_subset
from hvcore.core.primitives.random import make_stream
from hvcore.replication.papers.thesis.bounding import boxes_counted
from hvcore.replication.papers.thesis.capacity import size_within
from hvcore.replication.papers.thesis.curves import mean_times
from hvcore.replication.papers.thesis.growth import fastest_sizes, fit
from hvcore.replication.papers.thesis.order_timing import sample_orders
from hvcore.replication.papers.thesis.races import RACE
from hvcore.replication.runs.kinds import timing
from hvcore.replication.runs.run import Run, derive_seed
from workflow.benchmark.laps import heat
from workflow.benchmark.report import ratios


def rows(use="wfg", **settings):
    cell = {"front": "sphere", "objectives": 8}
    return list(timing.TIMING.rows(Run(use, use, {}, cell, {"time_limit": 60} | settings, 0, 1)))


def test_a_ladder_ends_by_effort():
    climbed = rows(start=10, points=10_000, per_decade=8, budget=0.003)
    assert [row["points"] for row in climbed][:4] == [10, 13, 18, 24]
    assert climbed[-2]["effort"] < 6e6 and climbed[-1]["effort"] > 1e6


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


def test_an_input_that_is_refused_is_recorded_as_a_bound():
    (row,) = rows("inclusion_exclusion", points=100)
    assert row["timed_out"] and row["seconds"] == 60


def test_orders_are_sampled_as_in_paper_1():
    assert sorted(sample_orders(5, 120, True, 1, make_stream(1))) == list(itertools.permutations(range(5)))
    orders = sample_orders(7, 120, True, 1, make_stream(1))
    assert len(orders) == 120 + 42 and len({order[:2] for order in orders}) == 42
    assert all(sorted(order) == list(range(7)) for order in orders)
    assert len(sample_orders(7, 120, True, 0.1, make_stream(1))) == 17


@pytest.mark.parametrize("logarithmic", [False, True])
def test_a_fit_recovers_the_exponent_and_ignores_the_overhead_of_small_sizes(logarithmic):
    sizes = 2.0 ** np.arange(2, 11)
    seconds = np.maximum(1e-7 * sizes**2.5 * (np.log2(sizes) if logarithmic else 1), 1e-4)
    times = pd.DataFrame({"points": sizes, "seconds": seconds})
    assert fit(times, logarithmic=logarithmic)[:2] == pytest.approx((2.5, -7))


def test_the_published_coefficients_give_the_published_ranges():
    models = {
        "iihso": (1.770704, -7.240801, False),
        "fpl": (0.558358, -5.611359, True),
        "hoy": (0.935127, -4.967349, False),
    }
    assert fastest_sizes(models) == {"iihso": "1-106", "fpl": "107+", "hoy": ""}


def test_the_recurrence_of_wfg():
    assert boxes_counted(70, 0)[70] == 2**70 - 1
    assert boxes_counted(70, 100)[70] == 70


def test_a_race_gives_the_search_the_effort_of_its_rival():
    cell = {"front": "sphere", "objectives": 5, "points": 30, "kept_percent": 20}
    settings = {"rival": {"variant": "naive", "rounds": 1}, "searches": 2, "length": 4}
    (row,) = RACE.rows(Run("search", "local_search", {"variant": "hso"}, cell, settings, 0, 1))
    front = make_front("sphere", 30, 5, seed=1)
    ref, effort = front.max(axis=0) + 1, 2 * row["effort"]
    found = [
        measure_subset(front, ref, 6, method="local_search", variant="hso", effort=effort, seed=derive_seed(1, i))
        for i in (0, 1)
    ]
    assert row["ratio_twice"] == pytest.approx(np.mean([each.hypervolume for each in found]) / hypervolume(front, ref))
    assert row["ratio_equal"] <= row["ratio_twice"] < 1
    (thinned,) = RACE.rows(
        Run("search", "local_search", {"variant": "hso"}, cell, settings | {"search_share": 0.05}, 0, 1)
    )
    assert thinned["ratio_twice"] == pytest.approx(found[0].hypervolume / hypervolume(front, ref))
