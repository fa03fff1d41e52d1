"""The times along ladders of sizes, and their figure against the points or the objectives."""

from collections.abc import Sequence
from typing import Literal

import pandas as pd

from hvcore.base.options import Count
from hvcore.replication.report.builders.lines import lines, range_of_runs
from hvcore.replication.report.plot import Plot, log_x_axis, log_y_axis, plain
from hvcore.replication.report.source import Source

KEYS = ["front", "objectives", "points", "algorithm"]


def ladder_tops(records: pd.DataFrame, keys: Sequence[str]) -> pd.DataFrame:
    """The rows of each cell's largest front."""
    return records[records["points"] == records.groupby(list(keys))["points"].transform("max")]


def mean_times(records: pd.DataFrame, up_to: int | None = None) -> pd.DataFrame:
    """Mean seconds, work and effort at each size that all runs reached. With a time-out, only `bound` is known."""
    records = records if up_to is None else records[records["points"] <= up_to]
    costs = [name for name in ("seconds", "work", "effort") if name in records]
    means = records.groupby(KEYS, sort=False).agg(
        **{name: (name, "mean") for name in costs}, timed_out=("timed_out", "any"), runs=("run", "nunique")
    )
    # Only the easier fronts get further up a ladder, so a mean of those would flatter.
    means = means[means["runs"] == means.groupby(["front", "objectives", "algorithm"])["runs"].transform("max")]
    stopped = means["timed_out"]
    known = {name: means[name].mask(stopped) for name in costs}
    return means.assign(bound=means["seconds"].where(stopped), **known).reset_index()


def _ratios(records: pd.DataFrame, timed: pd.DataFrame, baseline: str) -> pd.DataFrame:
    """Each mean time over the baseline's, on the fronts that both had, with the range of the runs' own ratios."""
    runs = records.merge(timed[KEYS]).groupby([*KEYS, "run"], sort=False)["seconds"].mean().reset_index()
    base = runs[runs["algorithm"] == baseline].drop(columns="algorithm").rename(columns={"seconds": "base"})
    pairs = runs.merge(base).assign(ratio=lambda each: each["seconds"] / each["base"])
    sums = pairs.groupby(KEYS, sort=False)[["seconds", "base"]].sum()
    return (sums["seconds"] / sums["base"]).rename("ratio").reset_index().merge(range_of_runs(pairs, KEYS, "ratio"))


def time_curves(
    source: Source,
    *,
    against: Literal["points", "objectives"] = "points",
    up_to: Count | None = None,
    relative_to: str | None = None,
) -> Plot:
    """A panel for each type of front, and a line for each algorithm, `up_to` so many points.

    A factor of 2 is lost among six decades. So further panels have the paper's algorithms `relative_to` one of them,
    by default the first.
    """
    data = mean_times(source.records, up_to)
    timed = data.dropna(subset="seconds")
    numbers = data[[*KEYS, "seconds", "bound"]].merge(
        range_of_runs(source.records.merge(timed[KEYS]), KEYS, "seconds"), how="left"
    )
    places = ["front", "objectives" if against == "points" else "points"]
    count = data.groupby(places).ngroups
    columns = min(3 if count % 4 else 4, count)
    own = [name for name in source.labels if name not in source.extra]
    baseline = relative_to or next(iter(source.labels))
    if baseline not in source.labels:
        raise ValueError(f"relative_to must be one of {', '.join(source.labels)}, not {baseline!r}")
    rows = [numbers]
    if len(own) > 1 and count % columns == 0:
        ratios = _ratios(source.records, timed[timed["algorithm"].isin(own)], baseline)
        if ratios.groupby(places).ngroups == count:
            rows.append(ratios.rename(columns=lambda name: name.replace("ratio", "seconds")))
            numbers = numbers.merge(ratios, how="left")
    drawn = lines(
        source.with_records(pd.concat(each.assign(row=row) for row, each in enumerate(rows))),
        x=against,
        y="seconds",
        panels=["row", *places],
        log=["x", "y"] if against == "points" else ["y"],
        bound="bound",
        columns=columns,
        size=[6.5, 2.9] if count == 1 else [3.2, 2.7],
    )
    panels = drawn.figure.axes
    for panel in panels:
        panel.set_title(panel.get_title().partition(", ")[2])
    for above, panel in zip(panels, panels[count:], strict=False):
        panel.set(xlim=above.get_xlim(), ylabel=plain(f"Time relative to {source.labels[baseline]}"))
        log_y_axis(panel)
        if against == "points":
            log_x_axis(panel)
    return Plot(drawn.figure, data, KEYS, numbers)
