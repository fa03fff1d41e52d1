"""The rows of the statistics, against SciPy and against each other."""

import numpy as np
import pandas as pd
import pytest
from scipy import stats

from hvcore import kruskal_wallis, quade
from hvcore.replication.report import statistics_rows
from hvcore.replication.report.statistics import COLUMNS, Statistics
from hvcore.stats.adjustment import holm

PLACE = {"problem": "zdt1", "objectives": 2}


def drawn(seed, sizes=(7, 9, 8)):
    random = np.random.default_rng(seed)
    return {
        name: pd.Series(random.integers(0, 6, size) + i / 2)
        for i, (name, size) in enumerate(zip("abc", sizes, strict=True))
    }


def stored(rows):
    return Statistics.of([PLACE | row for row in rows])


def share_larger(first, second):
    return np.mean([(x > y) + (x == y) / 2 for x in first for y in second])


def assert_same(read, computed):
    assert all(np.array_equal(*pair) for pair in zip(read, computed, strict=True))


@pytest.mark.parametrize("seed", range(4))
def test_wilcoxon(seed):
    samples = drawn(seed)
    rows = statistics_rows.wilcoxon_rows(samples, "a", [["b", "c"]])
    theirs = stats.mannwhitneyu(samples["c"], samples["a"])
    row = stored(rows).row("wilcoxon", ["c", "a"], PLACE)
    assert (row["statistic"], row["p_value"], row["sizes"], row["sidedness"]) == (*theirs, "8; 7", "two-sided")
    assert row["effect_size"] == pytest.approx(share_larger(samples["c"], samples["a"]))
    assert min(each["p_adjusted"] for each in rows) == min(2 * min(each["p_value"] for each in rows), 1)


@pytest.mark.parametrize("seed", range(4))
def test_kruskal_wallis_and_its_pairs(seed):
    samples = drawn(seed)
    overall, *pairs = rows = statistics_rows.kruskal_wallis_rows(samples)
    assert_same(stored(rows).kruskal_wallis(list(samples), PLACE), kruskal_wallis(*samples.values()))
    assert overall["p_value"] == pytest.approx(stats.chi2.sf(overall["statistic"], overall["df"]))
    ranks = stats.rankdata(pd.concat(samples.values()))
    means = np.repeat([each.mean() for each in np.split(ranks, [7, 16])], [7, 9, 8])
    assert overall["effect_size"] == pytest.approx(means.var() / ranks.var())
    for row in pairs:
        first, second = (samples[name] for name in row["groups"].split("; "))
        assert row["p_value"] == pytest.approx(2 * stats.t.sf(abs(row["statistic"]), row["df"]))
        assert row["effect_size"] == pytest.approx(share_larger(first, second))


@pytest.mark.parametrize("seed", range(4))
def test_quade_and_its_pairs(seed):
    blocks = pd.DataFrame(drawn(seed, (9, 9, 9)))
    overall, *pairs = rows = statistics_rows.quade_rows(blocks)
    assert_same(stored(rows).quade(list(blocks), PLACE), quade(blocks))
    assert overall["p_value"] == pytest.approx(stats.f.sf(overall["statistic"], overall["df"], overall["residual_df"]))
    for row in pairs:
        first, second = (blocks[name] for name in row["groups"].split("; "))
        assert row["p_value"] == pytest.approx(2 * stats.t.sf(abs(row["statistic"]), row["df"]))
        assert row["effect_size"] == pytest.approx(((first > second) + (first == second) / 2).mean())


def test_the_two_way_table_adds_up():
    first = pd.Series(np.repeat(["x", "y"], 12), name="weight")
    second = pd.Series(np.tile(["a", "b", "c"], 8), name="algorithm")
    values = pd.Series(np.random.default_rng(1).integers(0, 9, 24))
    rows = statistics_rows.scheirer_ray_hare_rows(values, first, second)
    assert [(row["factor"], row["df"]) for row in rows] == [("weight", 1), ("algorithm", 2), ("interaction", 2)]
    assert (rows[0]["sizes"], rows[0]["residual_df"]) == ("12; 12", 18)
    assert sum(row["sum_of_squares"] for row in rows) + rows[0]["residual_squares"] == pytest.approx(
        rows[0]["total_squares"]
    )
    assert [row["effect_size"] for row in rows] == pytest.approx(
        [row["sum_of_squares"] / row["total_squares"] for row in rows]
    )


@pytest.mark.filterwarnings("error")
@pytest.mark.parametrize("values", [[[1, 1], [1, 1]], [[1, 1], [2, 2]], [[1], [2]]])
def test_samples_without_spread_fill_every_column(values):
    samples = {name: pd.Series(each, dtype=float) for name, each in zip("ab", values, strict=True)}
    rows = statistics_rows.kruskal_wallis_rows(samples) + statistics_rows.quade_rows(pd.DataFrame(samples))
    assert stored(rows).table[list(COLUMNS)].notna().all(axis=None)


def test_holm_against_its_definition():
    p = np.random.default_rng(2).choice([0.001, 0.01, 0.02, 0.3], 7).tolist()
    expected = [min(1, max(q * sum(r >= q for r in p) for q in p if q <= each)) for each in p]
    assert holm(p) == pytest.approx(expected)
