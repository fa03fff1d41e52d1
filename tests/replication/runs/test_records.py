import json
import random

import numpy as np
import pandas as pd
import pytest

from hvcore.base.files import replacing
from hvcore.replication.archive.rows import record_differences
from hvcore.replication.archive.spot_check import DEEP_SECONDS, brief_choice, candidates, deep_choices
from hvcore.replication.runs.formats import DamagedFileError
from hvcore.replication.runs.records import read_records, write_records
from hvcore.replication.runs.run import Kind, Run

ROWS = [
    {"algorithm": "nan", "seed": 2**47 + 1, "value": 0.1 + 0.2, "work": 2**40, "timed_out": False},
    {"algorithm": "nan", "seed": 5, "value": None, "work": None, "timed_out": True},
]


@pytest.fixture
def stored(tmp_path):
    write_records(tmp_path / "a.csv", ROWS, {})
    return tmp_path / "a.csv"


def test_every_digit_survives(stored):
    assert read_records(stored).table.iloc[0].to_dict() == ROWS[0]
    assert stored.read_text().splitlines()[1:] == [
        "nan,140737488355329,0.30000000000000004,1099511627776,false",
        "nan,5,,,true",
    ]


def test_a_file_cut_anywhere_is_never_taken_for_whole(stored):
    whole = stored.read_bytes()
    for length in range(len(whole)):
        stored.write_bytes(whole[:length])
        with pytest.raises(DamagedFileError, match=r"a\.csv"):
            read_records(stored)


def test_a_later_format_is_refused(stored):
    about = stored.with_suffix(".json")
    about.write_text(json.dumps(json.loads(about.read_text()) | {"format": 3}))
    with pytest.raises(DamagedFileError, match="Upgrade"):
        read_records(stored)


def test_a_failed_write_leaves_the_old_file(stored):
    before = stored.read_text()
    with pytest.raises(KeyboardInterrupt), replacing(stored) as draft:
        draft.write_text("half")
        raise KeyboardInterrupt
    assert stored.read_text() == before and len(list(stored.parent.iterdir())) == 2


def differences(new, old, exact=True, chaotic=False, whole=True, **more):
    return list(record_differences(new, old, ["problem"], exact=exact, chaotic=chaotic, whole=whole, **more))


def scores(seed, shift=0.0):
    values = np.random.default_rng(seed).normal(1 + shift, 0.01, 20)
    runs = {"problem": ["a", "b"] * 10, "run": np.arange(20) // 2, "seed": range(20)}
    return pd.DataFrame({"algorithm": "x", **runs, "value": values, "seconds": seed})


def test_on_another_platform_runs_may_diverge_but_not_drift():
    assert differences(scores(1), scores(2))
    assert not differences(scores(1), scores(2), exact=False, chaotic=True)
    assert "the mean moved" in differences(scores(1, 0.03), scores(2), exact=False, chaotic=True)[0]
    assert not differences(scores(1)[:1], scores(2), exact=False, chaotic=True, whole=False)
    assert differences(scores(1, 0.2)[:1], scores(2), exact=False, chaotic=True, whole=False)


def test_on_another_platform_other_values_may_only_round_differently():
    old = scores(1)
    assert not differences(old.assign(value=old["value"] * (1 + 1e-12)), old, exact=False)
    assert differences(old.assign(value=old["value"] * (1 + 1e-7)), old, exact=False)


def test_seconds_are_never_compared_but_a_missing_run_is_noticed():
    assert not differences(scores(1).assign(seconds=9), scores(1))
    assert "on one side only" in differences(scores(1)[1:], scores(1), exact=False)[0]


def test_a_ladder_is_compared_up_to_a_time_out():
    full = pd.DataFrame({"problem": "a", "seed": 1, "work": [1.0, 2.0, 3.0], "timed_out": False})
    stopped = full[:2].assign(work=[1.0, None], timed_out=[False, True])
    assert not differences(stopped, full) and not differences(full, stopped)
    assert differences(stopped.assign(work=[7.0, None]), full)
    assert differences(full[:2], full)


def test_a_volume_may_move_in_its_last_bits_and_no_further():
    old = scores(1)
    assert not differences(old.assign(value=old["value"] * (1 + 9e-13)), old)
    assert differences(old.assign(value=old["value"] * (1 + 2e-12)), old)


def test_a_paper_s_algorithm_counts_the_same_work_and_ours_need_not():
    old = pd.DataFrame({"algorithm": "x", "problem": "a", "seed": 1, "work": [10**14, 10**15], "value": 1.0})
    for new in (old.assign(work=old["work"] + 1), old[:1]):
        assert differences(new, old) and not differences(new, old, uncounted=["x"])
    assert differences(old.assign(value=2.0), old, uncounted=["x"])


def test_over_many_commits_the_long_runs_are_repeated_too_within_the_time():
    runs = [Run("a", "a", {}, {}, {}, 0, seed) for seed in range(4)]
    archived = pd.DataFrame({"algorithm": "a", "seed": range(4), "seconds": [0.1, 30, 100, 2 * DEEP_SECONDS]})
    groups = [candidates(Kind(list, chaotic=True), runs, archived, None)] * 3
    samples = [deep_choices(groups, random.Random(i)).values() for i in range(20)]
    assert {each.runs[0].seed for sample in samples for each in sample} == {0, 1, 2}
    assert max(sum(each.whole_seconds for each in sample) for sample in samples) <= DEEP_SECONDS


def ever_chosen(kind, runs, archived, spent=None):
    chosen = (brief_choice(kind, candidates(kind, runs, archived, spent), random.Random(i)) for i in range(20))
    return sorted({each.runs[0].seed for each in chosen if each})


@pytest.mark.parametrize("recorded", [True, False])
@pytest.mark.parametrize(("seconds", "seeds"), [([60, 0.9, 5, 0.1], [1, 3]), ([60, 7, 5], [2]), ([60, 11], [])])
def test_the_check_repeats_only_optimisers_runs_that_it_can_afford(seconds, seeds, recorded):
    runs = [Run("a", "a", {}, {}, {}, 0, seed) for seed in range(len(seconds))]
    archived = pd.DataFrame(
        {"algorithm": "a", "seed": range(len(seconds))} | ({"seconds": seconds} if recorded else {})
    )
    kind = Kind(list, lambda run: 0 if recorded else seconds[run.seed], chaotic=True)
    assert ever_chosen(kind, runs, archived) == seeds


@pytest.mark.parametrize(("spent", "seeds"), [(1.0, [0, 1]), (36.0, [1]), (360.0, [])])
def test_the_check_counts_all_the_calls_behind_a_timed_row(spent, seeds):
    runs = [Run("a", "a", {}, {}, {}, 0, seed) for seed in range(2)]
    archived = pd.DataFrame({"algorithm": "a", "seed": [0, 1], "seconds": [0.9, 0.1]})
    assert ever_chosen(Kind(list, lambda _: 0, timed=True), runs, archived, spent) == seeds


def test_the_check_counts_the_whole_of_a_timing_whose_rows_come_at_its_end():
    runs = [Run("a", "a", {}, {}, {}, 0, seed) for seed in range(2)]
    archived = pd.DataFrame({"algorithm": "a", "seed": [0, 0, 1, 1], "lap": [0.001, 0.9, 0.04, 0.06]})
    kind = Kind(list, lambda _: 0, timed=True, whole_by="lap")
    assert ever_chosen(kind, runs, archived, 60.0) == [1]
