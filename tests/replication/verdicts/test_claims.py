import numpy as np
import pandas as pd
import pytest
from scipy.stats import ttest_1samp

from hvcore.replication.report.rules import Evidence
from hvcore.replication.runs.model import Artefact
from hvcore.replication.verdicts.claims import Grounds, judge_claim
from hvcore.replication.verdicts.controls import claim_controls
from hvcore.replication.verdicts.intervals import by_cells, by_runs, without_group
from hvcore.replication.verdicts.rows import claim_verdicts
from hvcore.replication.verdicts.wording import places_words, published_words, rounded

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
    ours, judgement, *_ = judge_claim(RATIO | claim, EXACT, evidence)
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


def test_always_says_where_it_fails_and_no_arithmetic():
    reason = judge_claim(RATIO | {"over": "min", "at_least": 3}, EXACT, FULL).judgement.reason
    assert reason == "The least value over 2 cells is 2, and the test asks for at least 3. It fails for points 10."


@pytest.mark.parametrize(("bounds", "figure", "place"), [({"at_least": 3}, 2, "10"), ({"at_most": 5}, 8, "100")])
def test_a_mean_does_not_carry_a_case_that_must_pass_too(bounds, figure, place):
    assert judge_claim(RATIO | bounds, EXACT, FULL).judgement.verdict == "reproduced"
    tested = judge_claim(RATIO | bounds | {"each": "points"}, EXACT, FULL)
    assert (tested.judgement.verdict, tested.fails_for) == ("differs", [f"points {place}"])
    assert tested.figure == pytest.approx(figure)


@pytest.mark.parametrize(
    ("claim", "factor", "is_reversed"),
    [
        ({"at_most": 1}, 1.05, True),
        ({"at_most": 1}, 3, False),
        ({"at_least": 10, "no_effect": 1}, 1.05, False),
        ({"at_most": 1, "central": False}, 1.05, False),
    ],
)
def test_only_a_significant_opposite_is_a_reversal(claim, factor, is_reversed):
    tested = judge_claim(RATIO | {"central": True} | claim, varying_by(factor), FULL)
    assert (tested.judgement.verdict, tested.reversed) == ("differs", is_reversed)


def test_cells_that_no_test_could_decide_decide_no_claim():
    undecided = Grounds(pd.DataFrame({"weight": ["w1", "w2"], "is_best": None}), ["weight"])
    claim = {"says": "", "measure": "is_best", "over": "sum", "at_least": 2}
    assert judge_claim(claim, undecided, FULL).judgement.verdict == "too_few_runs"
    with pytest.raises(ValueError, match="selects no cell"):
        judge_claim(claim | {"measure": "is_bets"}, undecided, FULL)


@pytest.mark.parametrize(("volumes", "verdict"), [([0, 0], "too_few_runs"), ([1, 0], "reproduced")])
def test_a_ratio_to_no_volume_leaves_no_figure_to_store(volumes, verdict):
    grounds = Grounds(pd.DataFrame({"algorithm": ["a", "b"], "seconds": volumes}), ["algorithm"])
    (row,) = claim_verdicts(Artefact("s/t", "table", "", "", claims=[RATIO | {"at_least": 1}]), grounds, FULL)
    assert (row.verdict, row.figure) == (verdict, None)


def test_figures_and_places_read_as_prose():
    figures = [1341.1, 0.29183, 10.0, -0.0, 99.96, 2e-29]
    assert list(map(rounded, figures)) == ["1,341", "0.292", "10", "0", "100", "2e-29"]
    assert places_words([f"{n} objectives" for n in (5, 4, 6)]) == "4 to 6 objectives"
    assert places_words([f"{n} objectives" for n in (3, 25, 50)]) == "3, 25 and 50 objectives"
    assert places_words(list("aabcdefg")) == "a, b, c, d and 3 other cases"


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
