"""The times along ladders of sizes, and their figure against the points or the objectives."""

from collections.abc import Sequence
from typing import Literal

import pandas as pd

from hvcore.base.options import Count
from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.plot import Plot
from hvcore.replication.report.source import Source

KEYS = ["front", "objectives", "points", "algorithm"]


def ladder_tops(records: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """The rows of each cell's largest front."""
    return records[records["points"] == records.groupby(list(keys))["points"].transform("max")]


def mean_times(records: pd.DataFrame, up_to: int | None = None) -> pd.DataFrame:
    """Mean seconds and work at each size that all runs reached. With a time-out, only `bound` is known."""
    records = records if up_to is None else records[records["points"] <= up_to]
    means = records.groupby(KEYS, sort=False).agg(
        seconds=("seconds", "mean"), work=("work", "mean"), timed_out=("timed_out", "any"), runs=("run", "nunique")
    )
    # Only the easier fronts get further up a ladder, so a mean of those would flatter.
    means = means[means["runs"] == means.groupby(["front", "objectives", "algorithm"])["runs"].transform("max")]
    stopped = means["timed_out"]
    known = {name: means[name].mask(stopped) for name in ("seconds", "work")}
    return means.assign(bound=means["seconds"].where(stopped), **known).reset_index()


def time_curves(
    source: Source, *, against: Literal["points", "objectives"] = "points", up_to: Count | None = None
) -> Plot:
    """A panel for each type of front, and a line for each algorithm, `up_to` so many points."""
    fixed = "objectives" if against == "points" else "points"
    data = mean_times(source.records, up_to)
    log: list[Literal["x", "y"]] = ["x", "y"] if against == "points" else ["y"]
    shown = ["front", fixed]
    columns = 3 if data.groupby(shown).ngroups % 4 else 4
    drawn = lines(
        source.with_records(data), x=against, y="seconds", panels=shown, log=log, bound="bound", columns=columns
    )
    return drawn.claiming(data, KEYS)
