"""The HypE report's performance score (section VI-B), for each instance."""

import warnings
from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd
from scipy.stats import ConstantInputWarning, spearmanr

from hvcore.replication.report.source import Source
from hvcore.replication.studies.general.summary import span_of
from hvcore.stats.ranks import kruskal_wallis

INSTANCE = ["objectives", "problem"]


def _rows(source: Source, volumes: Mapping[Any, pd.Series], level: float) -> Iterator[dict[str, Any]]:
    names = [each.name for each in source.algorithms if each.name in volumes]
    field = [name for name in names if name not in source.extra] or names

    def scores(entrants: list[str]) -> dict[str, int]:
        if len(entrants) < 2:
            return dict.fromkeys(entrants, 0)
        found = kruskal_wallis(*(volumes[name] for name in entrants)).performance_scores(level)
        return dict(zip(entrants, found.tolist(), strict=True))

    among_field = scores(field)
    least, span = span_of(pd.concat([volumes[name] for name in field]))
    for name in names:
        yield {
            "algorithm": name,
            "performance_score": among_field[name] if name in field else scores([*field, name])[name],
            "hypervolume_normalised": (volumes[name].mean() - least) / span,
        }


def score_instances(source: Source, records: pd.DataFrame, level: float, column: str = "hypervolume") -> pd.DataFrame:
    """Each algorithm's score, and its mean between the least and greatest value of any run.

    An added algorithm is tested with the paper's, and changes neither their scores nor that scale.
    """
    rows = [
        dict(zip(INSTANCE, instance, strict=True)) | row
        for instance, runs in records.groupby(INSTANCE, sort=False)
        for row in _rows(source, {name: group[column] for name, group in runs.groupby("algorithm")}, level)
    ]
    return source.in_order(pd.DataFrame(rows), *INSTANCE, "algorithm")


def published_scores(source: Source) -> pd.DataFrame:
    """Table V as printed."""
    printed = pd.DataFrame(source.published, columns=[*INSTANCE, "algorithm", "performance_score"])
    return printed.astype({"objectives": int, "performance_score": int})


def rank_correlations(ours: pd.DataFrame, theirs: pd.DataFrame) -> pd.DataFrame:
    """Spearman's correlation of two sets of scores on each instance. It is empty where either finds no difference."""
    both = ours.merge(theirs, on=[*INSTANCE, "algorithm"], suffixes=("", "_theirs"))
    with warnings.catch_warnings(action="ignore", category=ConstantInputWarning):
        rows = [
            (*instance, round(spearmanr(group["performance_score"], group["performance_score_theirs"]).statistic, 9))
            for instance, group in both.groupby(INSTANCE)
        ]
    return pd.DataFrame(rows, columns=[*INSTANCE, "rank_correlation"])
