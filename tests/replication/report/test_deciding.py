"""Tests that could reject nothing, in each builder that shows significance."""

import itertools
from dataclasses import replace

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from hvcore.replication.report.builders.names import FIGURES, TABLES, TESTS
from hvcore.replication.report.layout import lay_out
from hvcore.replication.report.rules import Evidence
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Statistics
from hvcore.replication.runs.model import Algorithm
from hvcore.stats.friedman import critical_difference, friedman
from hvcore.stats.power import least_p_of_kruskal_wallis, least_p_of_rank_sum
from hvcore.stats.ranks import kruskal_wallis


def source_of(samples, instances=1):
    rows = [
        {"problem": "dtlz2", "objectives": 2 + instance, "algorithm": name, "hypervolume": value, "seconds": 1.0}
        for instance in range(instances)
        for name, values in samples.items()
        for value in values
    ]
    return Source(pd.DataFrame(rows), [], [Algorithm(name, "own", {}, name, extra=False) for name in samples], {})


def apart(algorithms, runs, instances=1):
    """Each algorithm's worst run is better than the next one's best."""
    return source_of({f"a{i}": 1000.0 - 50 * i - np.arange(runs) for i in range(algorithms)}, instances)


def built(build, source, **options):
    shared = {name: value for name, value in options.items() if name == "baseline"}
    tested = replace(source, statistics=Statistics.of(list(TESTS[build](source, **shared))))
    return (TABLES if build in TABLES else FIGURES)[build](tested, **options)


def cells(table):
    return " ".join(itertools.chain(*lay_out(table, [], {}, ()).rows[:1]))


@pytest.mark.parametrize("build", ["results", "comparison"])
@pytest.mark.parametrize(
    ("algorithms", "runs", "options", "decides"),
    [
        (10, 5, {"correction": "holm"}, False),
        (10, 6, {"correction": "holm"}, True),
        (7, 5, {"correction": "holm"}, True),
        (8, 5, {"correction": "holm"}, False),
        (10, 5, {}, True),
        (2, 3, {}, False),
        (2, 4, {}, True),
        (2, 4, {"level": 0.01}, False),
        (3, 1, {}, False),
    ],
)
def test_signs_and_daggers_need_a_test_that_can_reject(build, algorithms, runs, options, decides):
    table = built(build, apart(algorithms, runs), baseline="a0", **options)
    assert set(table.data["versus_baseline"].dropna()) == {"worse" if decides else "undecided"}
    assert ("cannot decide" not in table.note) is ("?" not in cells(table)) is decides
    assert not set("\N{DAGGER}\N{ALMOST EQUAL TO}") & set(cells(table))


def test_samples_that_overlap_are_similar_only_with_enough_runs():
    few, enough = (built("results", source_of({"a": range(n), "b": range(1, n + 1)}), baseline="b") for n in (3, 4))
    assert few.grid.rows[0][2] == "1.0 (1.0) ?" and few.grid.rows[-1][2] == ""
    assert enough.grid.rows[0][2] == "1.5 (1.3)† ≈" and not enough.note


def test_ties_do_not_make_samples_similar_that_have_no_overlap():
    source = source_of({"a": [0, 0, 1, 2], "b": [5, 6, 7, 8]})
    table = built("results", source, baseline="b", level=0.029)
    assert least_p_of_rank_sum(4, 4) < 0.029 < table.data["p_value"][0]
    assert table.data["versus_baseline"][0] == "undecided"


@pytest.mark.parametrize(("build", "options"), [("tallies", {"by": "suite"}), ("duels", {})])
def test_an_undecided_instance_is_not_counted(build, options):
    few, enough = (built(build, apart(2, runs), baseline="a0", **options) for runs in (2, 6))
    outcomes = ["better", "worse", "similar"]
    assert few.data[outcomes].to_numpy().tolist() == [[0, 0, 0]] and "cannot decide" in few.note
    assert enough.data[outcomes].to_numpy().tolist() == [[0, 1, 0]] and not enough.note


def test_scores_need_a_test_that_can_reject():
    few, enough = (built("scores", apart(3, runs)) for runs in (2, 3))
    assert [row[2:] for row in lay_out(few, [], {}, ()).rows] == [["?"] * 3] * 2 and "cannot decide" in few.note
    assert [row[2:] for row in lay_out(enough, [], {}, ()).rows] == [["0", "1", "2"]] * 2 and not enough.note


@pytest.mark.parametrize(
    ("algorithms", "instances", "decides"), [(3, 2, False), (3, 3, True), (2, 5, False), (2, 6, True)]
)
def test_mean_ranks_need_enough_instances(algorithms, instances, decides):
    source = apart(algorithms, 2, instances)
    assert ("cannot decide" not in built("mean_ranks", source).note) is decides
    assert ("cannot decide" not in built("critical_difference", source).figure.axes[0].get_title()) is decides


def test_a_paper_s_shortened_protocol_says_that_it_cannot_decide():
    source = replace(apart(2, 2), evidence={"paper/runs": Evidence(2, 20, full_size=True, full_grid=True)})
    assert built("comparison", source, baseline="a0").data["versus_baseline"][1] == "undecided"


@pytest.mark.parametrize("sizes", [(2, 2), (1, 4), (2, 2, 2), (1, 2, 3)])
def test_no_order_of_the_runs_has_a_smaller_p_value(sizes):
    labels = np.repeat(range(len(sizes)), sizes)
    orders = map(np.array, set(itertools.permutations(labels)))
    tests = [kruskal_wallis(*(np.flatnonzero(order == i) for i in range(len(sizes)))) for order in orders]
    least = min(max(test.p_value, test.pairwise.min()) for test in tests)
    assert least_p_of_kruskal_wallis(sizes, corrected=False) == pytest.approx(least)


@pytest.mark.parametrize(("wins", "losses", "ties"), [(8, 0, 0), (2, 7, 0), (6, 1, 3), (3, 3, 0)])
def test_friedman_s_test_of_two_is_the_sign_test(wins, losses, ties):
    test = friedman([[1, 2]] * wins + [[2, 1]] * losses + [[1, 1]] * ties)
    p_value = min(1, 2 * stats.binom.cdf(min(wins, losses), wins + losses, 0.5))
    assert [test.p_value, test.pairwise[0, 1]] == pytest.approx([p_value] * 2)
    assert test.statistic == pytest.approx((wins - losses) ** 2 / (wins + losses))


@pytest.mark.parametrize("blocks", [4, 6, 9, 20])
def test_the_critical_difference_of_two_agrees_with_their_test(blocks):
    for wins in range(blocks + 1):
        test = friedman([[1, 2]] * wins + [[2, 1]] * (blocks - wins))
        assert (test.p_value < 0.05) == (np.ptp(test.mean_ranks) > critical_difference(2, blocks, 0.05) - 1e-9)
