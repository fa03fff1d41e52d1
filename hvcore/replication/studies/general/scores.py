"""The performance score (section VI-B of the HypE report): how many rivals are significantly better on an instance."""

from collections.abc import Iterator, Mapping
from typing import Any

import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import Column, Table
from hvcore.stats.ranks import kruskal_wallis

INSTANCE = ["objectives", "problem"]


def span_of(values: pd.Series) -> tuple[float, float]:
    """The least value and the range, by which a paper normalises. A range of 0 is taken as 1."""
    return values.min(), values.max() - values.min() or 1


def _rows(source: Source, volumes: Mapping[Any, pd.Series], level: float) -> Iterator[dict[str, Any]]:
    names = [each.name for each in source.algorithms if each.name in volumes]
    field = [name for name in names if name not in source.extra] or names

    def among(entrants: list[str]) -> dict[str, int]:
        if len(entrants) < 2:
            return dict.fromkeys(entrants, 0)
        found = kruskal_wallis(*(volumes[name] for name in entrants)).performance_scores(level)
        return dict(zip(entrants, found.tolist(), strict=True))

    among_field = among(field)
    least, span = span_of(pd.concat([volumes[name] for name in field]))
    for name in names:
        yield {
            "algorithm": name,
            "performance_score": among_field[name] if name in field else among([*field, name])[name],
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


def scores(source: Source, *, indicator: str = "hypervolume", level: Probability = 0.05) -> Table:
    """The score on each instance, and its total."""
    source.require(indicator)
    values = source.records[indicator]
    merit = values if source.larger_is_better(indicator) else -values
    data = score_instances(source, source.records.assign(merit=merit), level, "merit")
    keys = ["problem", "objectives", "algorithm"]
    down = {"problem": "Problem", "objectives": "Objectives"}
    columns = [Column("performance_score", "", "d", summed=True)]
    return Table(source.in_order(data[[*keys, "performance_score"]], *keys), keys, down, columns, across=["algorithm"])
