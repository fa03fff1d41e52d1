"""Figures of time against the size of a front, or against its number of objectives."""

from typing import Any, Literal

import pandas as pd
from matplotlib.ticker import MaxNLocator, NullFormatter

from hvcore.report.plot import Plot, add_legend, label_axes, panels
from hvcore.studies.source import Source

KEYS = ["front", "objectives", "points", "algorithm"]


def mean_times(records: pd.DataFrame) -> pd.DataFrame:
    """Mean seconds and work at each size that all runs reached. With a time-out, only `bound` is known."""
    means = records.groupby(KEYS, sort=False).agg(
        seconds=("seconds", "mean"), work=("work", "mean"), timed_out=("timed_out", "any"), runs=("run", "nunique")
    )
    # Only the easier fronts get further up a ladder, so a mean of those would flatter.
    means = means[means["runs"] == means.groupby(["front", "objectives", "algorithm"])["runs"].transform("max")]
    stopped = means["timed_out"]
    known = {name: means[name].mask(stopped) for name in ("seconds", "work")}
    return means.assign(bound=means["seconds"].where(stopped), **known).reset_index()


def draw_times(panel: Any, x: str, series: pd.DataFrame, looks: dict[str, Any]) -> None:
    """One line. An arrow marks a mean that is only a lower bound."""
    series = series.sort_values(x)
    panel.plot(series[x], series["seconds"], **looks)
    panel.plot(series[x], series["bound"], linestyle="", marker=r"$\uparrow$", markersize=9, color=looks["color"])


def scale_axes(panel: Any, x: str, title: str) -> None:
    """Time on a log scale, and sizes too."""
    label_axes(panel, f"Number of {x}", "Time (s)", title)
    panel.set_yscale("log")
    panel.yaxis.set_minor_formatter(NullFormatter())
    if x == "points":
        panel.set_xscale("log")
        panel.xaxis.set_major_formatter("{x:,.0f}")
        low, high = panel.get_xlim()
        labelled = "25" if high < 100 * low else ""
        panel.xaxis.set_minor_formatter(lambda size, _: f"{size:,.0f}" if f"{size:.0f}"[0] in labelled else "")
    else:
        panel.xaxis.set_major_locator(MaxNLocator(integer=True))


def time_curves(source: Source, *, against: Literal["points", "objectives"] = "points") -> Plot:
    """A panel for each type of front, and a line for each algorithm."""
    fixed = "objectives" if against == "points" else "points"
    data, styles = mean_times(source.records), source.styles
    groups = list(data.groupby(["front", fixed], sort=False))
    figure, axes = panels(len(groups), size=(3.2, 2.9) if len(groups) > 1 else (5.5, 3.5))
    for panel, ((front, value), rows) in zip(axes, groups, strict=True):
        for name, series in rows.groupby("algorithm"):
            draw_times(panel, against, series, styles[str(name)])
        scale_axes(panel, against, f"{front}, {value:,} {fixed}")
    add_legend(figure, [(label, styles[name]) for name, label in source.labels.items()])
    return Plot(figure, data, KEYS)
