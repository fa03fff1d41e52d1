"""The performance score (section VI-B of the HypE report): how many rivals are significantly better on an instance."""

from collections.abc import Iterator, Mapping
from dataclasses import replace
from functools import cache

import pandas as pd

from hvcore.base.options import Probability
from hvcore.replication.report.builders.by_instance import ABSENT, shared_by_all
from hvcore.replication.report.builders.deciding import deciding_test, too_few_runs
from hvcore.replication.report.builders.significance import INSTANCE, entrants_with, field_of, samples_by_place
from hvcore.replication.report.layout import cell_text
from hvcore.replication.report.protocol import counted
from hvcore.replication.report.published import rows_of
from hvcore.replication.report.source import Source
from hvcore.replication.report.statistics import Correction
from hvcore.replication.report.table import Column, Grid, Table
from hvcore.replication.runs.run import Row


def span_of(values: pd.Series) -> tuple[float, float]:
    """The least value and the range, by which a paper normalises. A range of 0 is taken as 1."""
    return values.min(), values.max() - values.min() or 1


def _rows(
    source: Source, place: Row, values: Mapping[str, pd.Series], level: float, correction: Correction
) -> Iterator[Row]:
    field = field_of(source, list(values))
    larger_is_better = source.larger_is_better(place["measure"])

    @cache
    def among(*entrants: str) -> Mapping[str, int | None]:
        if len(entrants) < 2:
            return dict.fromkeys(entrants, 0)
        test = deciding_test(source, entrants, place, level, correction)
        if test is None:
            return dict.fromkeys(entrants)
        return dict(
            zip(entrants, test.performance_scores(level, larger_is_better=larger_is_better).tolist(), strict=True)
        )

    least, span = span_of(pd.concat([values[name] for name in field]))
    for name in values:
        yield {
            "algorithm": name,
            "performance_score": among(*entrants_with(name, field))[name],
            "hypervolume_normalised": (values[name].mean() - least) / span,
        }


def score_instances(
    source: Source,
    records: pd.DataFrame,
    level: float,
    column: str = "hypervolume",
    correction: Correction = "none",
    **more: str,
) -> pd.DataFrame:
    """Each algorithm's score, and its mean between the least and greatest value of any run. Too few runs give no score.

    An added algorithm is tested with the paper's, and changes neither their scores nor that scale. `more` is what
    else the tests' place has.
    """
    rows = [
        {key: place[key] for key in INSTANCE} | row
        for place, values in samples_by_place(source, records, INSTANCE, column, **more)
        for row in _rows(source, place, values, level, correction)
    ]
    data = pd.DataFrame(rows)
    return source.in_order(
        data.assign(performance_score=pd.to_numeric(data["performance_score"])), *INSTANCE, "algorithm"
    )


def note_on(scores: pd.DataFrame, level: float, correction: Correction = "none") -> str:
    """Why some performance scores are missing, if any are."""
    return too_few_runs(level, correction) if scores["performance_score"].isna().any() else ""


def _with_absences(source: Source, table: Table, shared: pd.DataFrame) -> Table:
    """A total over fewer instances would be lower, so all totals are over the `shared` rows."""
    (column,) = table.columns
    rows = []
    for (problem, objectives), own in table.data.groupby(list(table.down), sort=False):
        texts = {row["algorithm"]: cell_text(row, column) for row in rows_of(own)}
        rows.append(
            [source.words("problem", problem), str(objectives), *(texts.get(name, ABSENT) for name in source.labels)]
        )
    totals = {name: {column.name: own.sum(skipna=False)} for name, own in shared.groupby("algorithm")[column.name]}
    rows.append(["Total", "", *(cell_text(totals.get(name), column) or ABSENT for name in source.labels)])
    instances = counted(len(shared.drop_duplicates(list(table.down))), "instance")
    note = f"With {ABSENT}, an algorithm did not run here. The totals are over the {instances} on which all ran."
    grid = Grid([*table.down.values(), *source.labels.values()], rows, len(table.down), footers=1)
    return replace(table, grid=grid, note=f"{table.note} {note}".strip())


def scores(
    source: Source, *, indicator: str = "hypervolume", level: Probability = 0.05, correction: Correction = "none"
) -> Table:
    """The score on each instance, and its total."""
    data = score_instances(source, source.records, level, indicator, correction)
    keys = ["problem", "objectives", "algorithm"]
    down = {"problem": "Problem", "objectives": "Objectives"}
    columns = [Column("performance_score", "", ".0f", summed=True, missing="?")]
    data = source.in_order(data[[*keys, "performance_score"]], *keys)
    note = note_on(data, level, correction)
    table = Table(data, keys, down, columns, across=["algorithm"], note=note, titles={"problem": source.problem_titles})
    is_shared = shared_by_all(data, list(down))
    return table if is_shared.all() else _with_absences(source, table, data[is_shared])
