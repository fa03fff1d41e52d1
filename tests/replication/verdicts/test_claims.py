import numpy as np
import pandas as pd
import pytest
from scipy.stats import ttest_1samp

from hvcore.replication.report.rules import Evidence
from hvcore.replication.runs.model import Artefact
from hvcore.replication.verdicts.claims import Grounds, judge_claim, published_words
from hvcore.replication.verdicts.controls import claim_controls
from hvcore.replication.verdicts.intervals import by_cells, by_runs, without_group
from hvcore.replication.verdicts.rows import claim_verdicts

FULL = Evidence(runs=20, published_runs=20, full_size=True, full_grid=True)
TIMES = pd.DataFrame(
    {"points": [10, 10, 100, 100, 1000, 1000], "algorithm": ["a", "b"] * 3, "seconds": [2, 1, 8, 1, np.nan, 1]}
)
EXACT = Grounds(TIMES, ["points", "algorithm"])
RATIO = {"says": "", "across": "algorithm", "column": "seconds", "measure": "a / b", "over": "geometric_mean"}


def varying_by(factor):
    slower = TIMES.assign(seconds=TIMES["seconds"] * np.where(TIMES["algorithm"] == "a", factor, 1))
    return EXACT._replace(resampled=lambda groups: [slower] + [TIMES] * (groups - 1))


@pytest.mark.parametrize(
    ("claim", "evidence", "expected"),
    [
        ({"at_least": 3.9}, FULL, ("4", "reproduced")),
        ({"at_least": 4.1}, FULL, ("4", "differs")),
        ({"at_least": 1, "at_most": 3}, FULL, ("4", "differs")),
        ({"at_least": 1, "from": {"points": 100}}, FULL, ("8", "reproduced")),
        ({"at_least": 1, "where": {"points": 1000}}, FULL, ("", "too_few_runs")),
        ({"at_least": 1, "runs": 30}, FULL, ("4", "too_few_runs")),
        ({"at_least": 1, "full_size": True}, FULL._replace(full_grid=False), ("4", "too_few_runs")),
        ({"at_most": 1, "across": "points", "measure": "`100` / `10`", "over": "max"}, FULL, ("4", "differs")),
        ({"at_least": 1, "not_comparable": "Lost."}, FULL, ("4", "not_comparable")),
        ({"at_least": 1, "reads": "{a} takes {} times as long"}, FULL, ("{a} takes 4 times as long", "reproduced")),
    ],
)
def test_a_claim(claim, evidence, expected):
    ours, judgement = judge_claim(RATIO | claim, EXACT, evidence)
    assert (ours, judgement.verdict) == expected


@pytest.mark.parametrize(
    ("claim", "factor", "verdict"),
    [
        ({"at_least": 3}, 1.05, "reproduced"),
        ({"at_least": 3}, 1.5, "inconclusive"),
        ({"at_least": 3, "no_effect": 1}, 1.5, "reproduced"),
        ({"at_least": 3, "no_effect": 1}, 2, "inconclusive"),
    ],
)
def test_the_interval_must_exclude_no_effect(claim, factor, verdict):
    assert judge_claim(RATIO | claim, varying_by(factor), FULL)[1].verdict == verdict


def test_one_run_of_one_cell_cannot_tell():
    claim = RATIO | {"at_least": 1, "from": {"points": 100}}
    assert judge_claim(claim, varying_by(1), FULL._replace(runs=1, published_runs=1))[1].verdict == "inconclusive"


def test_always_says_in_how_many_cells_it_fails():
    _, judgement = judge_claim(RATIO | {"over": "min", "at_least": 3}, EXACT, FULL)
    assert judgement.verdict == "differs" and "It fails in 1 of them" in judgement.reason


def test_the_published_figure_is_put_in_the_same_words():
    claim = {"says": "It is faster", "reads": "It is {} times as fast"}
    assert [published_words(claim | more) for more in ({}, {"published": 2.5})] == [
        "It is faster",
        "It is 2.5 times as fast",
    ]


def test_for_a_mean_both_intervals_are_student_s():
    values = np.random.default_rng(1).normal(size=5)
    records = pd.DataFrame({"experiment": "e", "run": range(5), "value": values})
    others = [without_group(records, group, 5)["value"].mean() for group in range(5)]
    expected = pytest.approx(tuple(ttest_1samp(values, 0).confidence_interval()))
    assert by_runs(values.mean(), others, ratio=False) == expected == by_cells(list(values), "mean", ratio=False)


def test_an_experiment_with_few_runs_keeps_them():
    records = pd.DataFrame({"experiment": ["many"] * 4 + ["one"], "run": [0, 1, 2, 3, 0], "value": range(5)})
    assert without_group(records, 0, 3)[["run", "value"]].to_numpy().tolist() == [[0, 1], [1, 2], [0, 4]]


def test_a_claim_that_rests_on_one_experiment_is_not_held_back_by_a_thinner_one():
    claims = [RATIO | {"at_least": 1}, RATIO | {"at_least": 1, "rests_on": "quality"}]
    artefact = Artefact("s/t", "table", "", "", claims=claims)
    verdicts = claim_verdicts(artefact, EXACT, FULL._replace(runs=1), {"quality": FULL}.get)
    assert [each.verdict for each in verdicts] == ["too_few_runs", "reproduced"]


def test_exchanged_labels_show_a_claim_that_cannot_fail():
    controls = claim_controls([RATIO | {"at_least": 1}, RATIO | {"at_least": 0}], EXACT)
    assert [(each.verdict, each.candidates) for each in controls] == [("differs", 1), ("reproduced", 1)]
