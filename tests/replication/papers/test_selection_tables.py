"""Where a search or a time limit leaves only a bound."""

import pandas as pd
import pytest

from hvcore.outputs import Source
from hvcore.replication.papers.thesis.selection_tables import search_against_greedy, update_times
from hvcore.replication.runs.model import Algorithm, Experiment

CELL = {"front": "linear", "kept_percent": 50, "objectives": 5}


def source_of(rows, settings=None):
    records = pd.DataFrame([CELL | row for row in rows])
    algorithms = [Algorithm(name, "auto", {}, name, extra=False) for name in records["algorithm"].unique()]
    return Source(
        records, [Experiment("s/e", "search_race", 1, 2, algorithms, [CELL], settings or {}, {})], algorithms, {}
    )


def test_a_ladder_that_was_stopped_below_its_top_gives_a_bound_and_no_saving():
    columns = ["algorithm", "run", "points", "seconds", "seconds_first", "timed_out"]
    rows = [
        ("update", 0, 10, 1, 0.5, False),
        ("update", 0, 20, 5, 3, False),
        ("update", 1, 20, 7, 3, False),
        ("full", 0, 10, 100, 20, True),
        ("full", 1, 20, 100, 0, True),
    ]
    (row,) = update_times(source_of([dict(zip(columns, each, strict=True)) for each in rows])).data.to_dict("records")
    assert (row["points"], row["update_time_s"], row["full_time_s"]) == (20, 3, 80)
    assert row["full_stopped"] and not row["update_stopped"] and pd.isna(row["saved_percent"])


@pytest.mark.parametrize(("matched", "seconds", "is_bound"), [([0, 0], 12, True), ([0, 1], 7, False)])
def test_without_a_match_the_time_that_the_searches_had_is_a_bound(matched, seconds, is_bound):
    ratios = dict.fromkeys(["ratio_rival", "ratio_equal", "ratio_limit_1", "ratio_limit_2"], 0.9)
    times = {"seconds_rival": 2, "seconds_equal": 3, "seconds_to_match": 7}
    rows = [{"algorithm": "search", "points": 9, "matched_share": share} | ratios | times for share in matched]
    (row,) = search_against_greedy(source_of(rows, {"limits": [10, 1], "length": 4})).data.to_dict("records")
    assert (row["time_to_match_s"], row["unmatched"]) == (seconds, is_bound)
