import itertools

import numpy as np
import pytest
from scipy.stats import spearmanr

from hvcore.replication.report.joint_rules import rank_agreement, same_order, same_tally
from hvcore.replication.report.machines import median_speed_up, same_time, settled
from hvcore.replication.report.rules import Evidence, Pair, SpeedUp, half_unit, same_mean, same_sign, within_factor

FULL = Evidence(runs=20, published_runs=20, full_size=True, full_grid=True)


def pair(ours, printed, *rivals, evidence=FULL, sd=0.3, printed_sd=""):
    others = [{"value": each} for each in rivals]
    row = {"value": ours, "sd": sd, "stopped": False}
    return Pair("value", row, {"value": printed, "sd": printed_sd}, evidence, others)


@pytest.mark.parametrize(("printed", "half"), [("1.2862e+0", 5e-5), ("6.30e-4", 5e-7), ("1,900", 0.5), ("0.0", 0.05)])
def test_printed_precision(printed, half):
    assert half_unit(printed) == pytest.approx(half)


@pytest.mark.parametrize(
    ("given", "verdict"),
    [
        # 3 * sqrt((0.3**2 + 0.4**2) / 20) + 0.005 = 0.3404
        (pair(10.34, "10.00", "11", printed_sd="0.4"), "reproduced"),
        (pair(9.659, "10.00", "11", printed_sd="0.4"), "differs"),
        # Ours stands for both: 3 * sqrt(2 * 0.3**2 / 20) + 0.005 = 0.2896
        (pair(10.289, "10.00", "11"), "reproduced"),
        (pair(10.290, "10.00", "11"), "differs"),
        (pair(10, "10.00", "10.58"), "reproduced"),
        (pair(10, "10.00", "10.57"), "inconclusive"),
        (pair(15, "15.00"), "reproduced"),
        (pair(14, "14.00"), "inconclusive"),
        (pair(830, "10.00", "11", sd=2000, printed_sd="0.4"), "differs"),
        (pair(10, "10.00", evidence=FULL._replace(runs=2)), "too_few_runs"),
        (pair(10, "10.00", evidence=FULL._replace(full_size=False)), "too_few_runs"),
    ],
)
def test_a_mean(given, verdict):
    assert same_mean("sd")(given).verdict == verdict


@pytest.mark.parametrize(("sd", "verdict"), [(2e-5, "reproduced"), (2e-4, "inconclusive")])
def test_a_share_of_an_optimum_is_judged_by_its_loss(sd, verdict):
    given = pair(0.9999, "0.999900", "0.99", sd=sd)
    assert same_mean("sd")(given).verdict == "reproduced" and same_mean("sd", optimum=1)(given).verdict == verdict


def test_a_sign_needs_the_published_runs():
    given = Pair("sign", {"sign": "better", "p": 0.01}, {"sign": "similar"}, FULL)
    assert same_sign("p")(given).verdict == "differs"
    assert same_sign("p")(given._replace(evidence=FULL._replace(runs=19))).verdict == "too_few_runs"


@pytest.mark.parametrize(
    ("given", "verdict"),
    [
        (pair(2.4, "2", "2.6"), "reproduced"),
        (pair(2.4, "2", "2.4"), "inconclusive"),
        (pair(2.6, "2", "2.6"), "differs"),
        (pair(2, "2", "3", evidence=FULL._replace(runs=1)), "too_few_runs"),
    ],
)
def test_an_exponent(given, verdict):
    assert within_factor(1.25)(given).verdict == verdict


@pytest.mark.parametrize(
    ("given", "verdict"),
    [
        (pair(1.9, "10.00", "21"), "reproduced"),
        (pair(0.51, "10.00", "21"), "reproduced"),
        (pair(2.1, "10.00", "21"), "differs"),
        (pair(0.49, "10.00", "21"), "differs"),
        (pair(1, "10.00", "19"), "inconclusive"),
        (pair(1e-4, "0.00", "21"), "inconclusive"),
        (pair(9, "10.00", "21", evidence=FULL._replace(runs=2)), "too_few_runs"),
    ],
)
def test_a_time_on_a_machine_ten_times_as_fast(given, verdict):
    assert settled(same_time("stopped")(given), 10).verdict == verdict


@pytest.mark.parametrize(("limit", "verdict"), [(0.1, "inconclusive"), (3, "differs")])
def test_a_time_limit_can_only_show_a_difference(limit, verdict):
    stopped = pair(limit, "10.00", "21")._replace(ours={"value": limit, "stopped": True})
    assert settled(same_time("stopped")(stopped), 10).verdict == verdict


def test_the_machine_factor_leaves_out_bounds():
    assert median_speed_up([SpeedUp(2, 2), SpeedUp(2, 8), SpeedUp(90, 90), SpeedUp(0, 1), SpeedUp(0, 1)]) == 4
    assert median_speed_up([SpeedUp(0, 1)]) is None


@pytest.mark.parametrize(
    ("counts", "verdict", "words"),
    [
        ((1, 10, 2), "reproduced", "are equal"),
        ((0, 11, 2), "reproduced", "unequal: 1"),
        ((0, 12, 1), "differs", "2 must"),
    ],
)
def test_a_tally_is_one_verdict(counts, verdict, words):
    printed = {"a": "1", "b": "10", "c": "2"}
    found = same_tally("abc", 0.15).judge([dict(zip("abc", counts, strict=True))], [printed], FULL)
    assert found.verdict == verdict and words in found.reason


@pytest.mark.parametrize("seed", range(5))
def test_a_rank_correlation_and_its_chance_are_those_of_every_order(seed):
    ours, theirs = np.random.default_rng(seed).permuted([[0, 0, 1, 2, 3], [0, 1, 1, 4, 4]], axis=1)
    correlation = spearmanr(ours, theirs).statistic
    others = np.array([spearmanr(order, theirs).statistic for order in itertools.permutations(ours)])
    assert rank_agreement(ours, theirs) == pytest.approx((correlation, np.mean(others >= correlation - 1e-9)))


@pytest.mark.parametrize(
    ("ours", "printed", "verdict"),
    [
        ("0123465", "0123456", "reproduced"),
        ("3216540", "0123456", "differs"),
        ("0000000", "0123456", "differs"),
        ("0000006", "0000006", "inconclusive"),
    ],
)
def test_an_order(ours, printed, verdict):
    rows = [{"score": int(each)} for each in ours]
    assert same_order("score").judge(rows, [{"score": each} for each in printed], FULL).verdict == verdict


@pytest.mark.parametrize(
    ("printed", "rival", "verdict"),
    [
        ("10.00", "20", "reproduced"),
        ("11.28", "20", "reproduced"),
        ("11.30", "20", "differs"),
        ("10.00", "12", "inconclusive"),
    ],
)
def test_a_range_of_ours_widens_the_rule_and_weakens_it(printed, rival, verdict):
    given = pair(10, printed, rival)
    given = given._replace(ours=given.ours | {"low": 9, "high": 11})
    assert same_mean("sd", between=("low", "high"))(given).verdict == verdict
