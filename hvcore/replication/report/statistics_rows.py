"""Each test of significance as rows of the statistics. `docs/outputs.md` describes their columns."""

import itertools
from collections.abc import Iterable, Mapping, Sequence
from typing import Any

import numpy as np
import pandas as pd
import scipy

from hvcore.replication.report.statistics import listed
from hvcore.replication.runs.run import Row
from hvcore.stats.adjustment import holm
from hvcore.stats.friedman import friedman
from hvcore.stats.rank_sum import rank_sum
from hvcore.stats.ranks import RankTest, kruskal_wallis, quade, quade_sums
from hvcore.stats.two_way import scheirer_ray_hare, unexplained

Samples = Mapping[Any, pd.Series]


def _row(test: str, samples: Samples, groups: Sequence[str], **found: Any) -> Row:
    sizes = [len(samples[name]) for name in groups]
    return {"test": test, "groups": listed(groups), "sizes": listed(sizes), "sidedness": "two-sided"} | found


def _as_family(rows: Iterable[Row]) -> list[Row]:
    rows = list(rows)
    return [row | {"p_adjusted": p} for row, p in zip(rows, holm([row["p_value"] for row in rows]), strict=True)]


def _overall(name: str, samples: Samples, test: RankTest, **found: Any) -> Row:
    ranks = {"mean_ranks": listed(test.mean_ranks.tolist()), "normalised_ranks": listed(test.normalised_ranks.tolist())}
    chances = {"p_value": test.p_value, "p_adjusted": test.p_value}
    return _row(name, samples, list(samples), statistic=test.statistic, **chances, **ranks, **found)


def _pairs(
    name: str, samples: Samples, test: RankTest, t: np.ndarray, df: int, effect: str, sizes: np.ndarray
) -> list[Row]:
    names = list(samples)
    return _as_family(
        _row(name, samples, [names[i], names[j]], among=listed(names), statistic=t[i, j], df=df)
        | {"p_value": test.pairwise[i, j], "effect": effect, "effect_size": sizes[i, j]}
        for i, j in itertools.combinations(range(len(names)), 2)
    )


def _studentised(means: np.ndarray, variances: Any) -> np.ndarray:
    """Each difference of two means over its standard error. Without any error, a difference is infinite."""
    lead = np.subtract.outer(means, means)
    with np.errstate(divide="ignore", invalid="ignore"):
        return np.where(lead == 0, 0.0, lead / np.sqrt(np.maximum(variances, 0)))


def _share_larger(first: pd.Series, second: pd.Series) -> float:
    ranks = scipy.stats.rankdata(np.concatenate([first, second]))[: len(first)]
    return float((ranks.mean() - (len(first) + 1) / 2) / len(second))


def wilcoxon_rows(
    samples: Samples, baseline: str, families: Iterable[Sequence[str]], title: str = "wilcoxon"
) -> list[Row]:
    """Each sample of each family against the baseline's."""

    def row(name: str) -> Row:
        test = rank_sum(samples[name], samples[baseline])
        effect = {"effect": "vargha_delaney_a", "effect_size": test.share_larger}
        return _row(title, samples, [name, baseline], statistic=test.statistic, p_value=test.p_value, **effect)

    return [each for family in families for each in _as_family(map(row, family))]


def kruskal_wallis_rows(samples: Samples) -> list[Row]:
    """The test that all are alike, and Conover and Inman's for each pair."""
    test = kruskal_wallis(*samples.values())
    sizes = np.array([len(each) for each in samples.values()])
    total = int(sizes.sum())
    df = total - len(sizes)
    spread = scipy.stats.rankdata(np.concatenate(list(samples.values()))).var(ddof=1)
    error = spread * (total - 1 - test.statistic) / max(df, 1)
    t = _studentised(test.mean_ranks, error * np.add.outer(1 / sizes, 1 / sizes))
    shares = np.array([[_share_larger(first, second) for second in samples.values()] for first in samples.values()])
    effect = {"effect": "epsilon_squared", "effect_size": test.statistic / (total - 1)}
    overall = _overall("kruskal_wallis", samples, test, df=len(sizes) - 1, **effect)
    return [overall, *_pairs("conover_inman", samples, test, t, df, "vargha_delaney_a", shares)]


def quade_rows(blocks: pd.DataFrame) -> list[Row]:
    """Quade's test on paired runs, which have a row for each block, and his comparison of each pair."""
    test = quade(blocks)
    values = blocks.to_numpy(float)
    count, columns = values.shape
    _, _, scores, total, between = quade_sums(values)
    df = (count - 1) * (columns - 1)
    t = _studentised(scores.sum(axis=0), 2 * count * (total - between) / max(df, 1))
    wins = (np.sign(values[:, :, None] - values[:, None, :]).mean(axis=0) + 1) / 2
    samples = {name: blocks[name] for name in blocks}
    effect = {"effect": "eta_squared", "effect_size": between / total if total else 0.0}
    overall = _overall("quade", samples, test, df=columns - 1, residual_df=df, **effect)
    return [overall, *_pairs("quade_pair", samples, test, t, df, "share_of_blocks_won", wins)]


def friedman_rows(blocks: pd.DataFrame) -> list[Row]:
    """Friedman's test on a row of ranks for each instance, and Nemenyi's for each pair."""
    test = friedman(blocks)
    names = list(blocks.columns)
    samples = {name: blocks[name] for name in names}
    concordance = test.statistic / (len(blocks) * max(len(names) - 1, 1))
    rows = [_overall("friedman", samples, test, df=len(names) - 1, effect="kendall_w", effect_size=concordance)]
    for i, j in itertools.combinations(range(len(names)), 2):
        lead = test.mean_ranks[i] - test.mean_ranks[j]
        found = {"statistic": lead, "p_value": test.pairwise[i, j], "p_adjusted": test.pairwise[i, j]}
        effect = {"effect": "mean_rank_difference", "effect_size": lead}
        rows.append(_row("nemenyi", samples, [names[i], names[j]], among=listed(names), **found, **effect))
    return rows


def scheirer_ray_hare_rows(values: pd.Series, first: pd.Series, second: pd.Series) -> list[Row]:
    """A row for each factor, which has its series' name, and one for their interaction."""
    residual_df, residual_squares = unexplained(values, first, second)
    _, total_squares = unexplained(values)
    rest = {"residual_df": residual_df, "residual_squares": residual_squares, "total_squares": total_squares}
    factors = {first.name: first, second.name: second, "interaction": first + " x " + second}
    rows = []
    for (name, labels), effect in zip(factors.items(), scheirer_ray_hare(values, first, second), strict=True):
        samples = dict(iter(values.groupby(labels, sort=False)))
        row = _row("scheirer_ray_hare", samples, list(samples), factor=name, statistic=effect.statistic)
        row |= {"df": effect.degrees_of_freedom, "p_value": effect.p_value, "effect": "eta_squared"}
        row |= {"effect_size": effect.statistic / (len(values) - 1), "sum_of_squares": effect.sum_of_squares}
        rows.append(row | rest)
    return _as_family(rows)
