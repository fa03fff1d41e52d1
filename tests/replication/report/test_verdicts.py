import numpy as np
import pandas as pd
import pytest

from hvcore.replication.experiment.model import Artefact
from hvcore.replication.report.claims import judge_claim
from hvcore.replication.report.rules import Evidence, Pair, half_unit, same_mean, same_sign
from hvcore.replication.report.table import Column, Table
from hvcore.replication.report.verdicts import cell_verdicts, claim_verdicts

FULL = Evidence(runs=20, published_runs=20, full_size=True, full_grid=True)


@pytest.mark.parametrize(("printed", "half"), [("1.2862e+0", 5e-5), ("6.30e-4", 5e-7), ("1,900", 0.5), ("0.0", 0.05)])
def test_printed_precision(printed, half):
    assert half_unit(printed) == pytest.approx(half)


@pytest.mark.parametrize(
    ("ours", "printed_sd", "evidence", "verdict"),
    [
        # 3 * sqrt((0.3**2 + 0.4**2) / 20) + 0.005 = 0.3404
        (10.34, "0.4", FULL, "reproduced"),
        (9.659, "0.4", FULL, "differs"),
        # Ours stands for both: 3 * sqrt(2 * 0.3**2 / 20) + 0.005 = 0.2896
        (10.289, "", FULL, "reproduced"),
        (10.290, "", FULL, "differs"),
        (10.0, "0.4", FULL._replace(runs=2), "too_few_runs"),
        (10.0, "0.4", FULL._replace(full_size=False), "too_few_runs"),
    ],
)
def test_a_mean(ours, printed_sd, evidence, verdict):
    pair = Pair("mean", {"mean": ours, "sd": 0.3}, {"mean": "10.00", "sd": printed_sd}, evidence)
    assert same_mean("sd")(pair).verdict == verdict


def test_a_sign_needs_the_published_runs():
    pair = Pair("sign", {"sign": "better", "p": 0.01}, {"sign": "similar"}, FULL)
    assert same_sign("p")(pair).verdict == "differs"
    assert same_sign("p")(pair._replace(evidence=FULL._replace(runs=19))).verdict == "too_few_runs"


def test_cells_join_by_key_and_differences_carry_their_explanation():
    data = pd.DataFrame({"size": [1, 2, 2], "algorithm": ["a", "a", "mine"], "mean": [1.0, 5.0, 2.0], "sd": 0.1})
    table = Table(data, ["size"], {"size": "Size"}, [Column("mean", "")], rules={"mean": same_mean("sd")})
    artefact = Artefact("s/t", "table", "", "", explanations=[{"where": {"size": [1, 2]}, "reason": "Looked into."}])
    published = [{"size": size, "mean": f"{size}.0"} for size in "123"]
    verdicts = list(cell_verdicts(artefact, table, published, {"mine"}, FULL))
    assert [each.verdict for each in verdicts] == ["reproduced", "differs", "too_few_runs"]
    assert ["Looked into." in each.reason for each in verdicts] == [False, True, False]


TIMES = pd.DataFrame(
    {"points": [10, 10, 100, 100, 1000, 1000], "algorithm": ["a", "b"] * 3, "seconds": [2, 1, 8, 1, np.nan, 1]}
)
RATIO = {"says": "", "across": "algorithm", "column": "seconds", "measure": "a / b", "over": "geometric_mean"}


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
    ],
)
def test_a_claim(claim, evidence, expected):
    ours, judgement = judge_claim(RATIO | claim, TIMES, ["points", "algorithm"], evidence)
    assert (ours, judgement.verdict) == expected


def test_a_claim_that_rests_on_one_experiment_is_not_held_back_by_a_thinner_one():
    claims = [RATIO | {"at_least": 1}, RATIO | {"at_least": 1, "rests_on": "quality"}]
    artefact, thinnest = Artefact("s/t", "table", "", "", claims=claims), FULL._replace(runs=1)
    verdicts = claim_verdicts(artefact, TIMES, ["points", "algorithm"], (), thinnest, {"quality": FULL}.get)
    assert [each.verdict for each in verdicts] == ["too_few_runs", "reproduced"]
