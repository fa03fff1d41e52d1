"""Figures of time against the size of a front, or against its number of objectives."""

from typing import Any, Literal

import pandas as pd
from matplotlib.ticker import MaxNLocator
from matplotlib.transforms import offset_copy

from hvcore.base.options import Count
from hvcore.replication.report.plot import GREY, Plot, add_legend, label_axes, log_x_axis, panels
from hvcore.replication.report.source import Source

KEYS = ["front", "objectives", "points", "algorithm"]

_STOPPED: dict[str, Any] = {"linestyle": "", "marker": r"$\uparrow$", "markersize": 9}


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


def draw_times(panel: Any, x: str, series: pd.DataFrame, looks: dict[str, Any], place: int) -> None:
    """One line. An arrow, set aside by the line's `place`, marks a mean that is only a lower bound."""
    series = series.sort_values(x)
    panel.plot(series[x], series["seconds"], **looks)
    aside = offset_copy(panel.transData, panel.figure, x=4 * place - 6, units="points")
    panel.plot(series[x], series["bound"], color=looks["color"], transform=aside, **_STOPPED)
    panel.update_datalim(series[[x, "bound"]].dropna().to_numpy(float))


def scale_axes(panel: Any, x: str, title: str) -> None:
    """Time on a log scale, and sizes too."""
    label_axes(panel, f"Number of {x}", "Time (s)", title)
    panel.set_yscale("log")
    if x == "points":
        log_x_axis(panel)
    else:
        panel.xaxis.set_major_locator(MaxNLocator(integer=True))


def time_curves(
    source: Source, *, against: Literal["points", "objectives"] = "points", up_to: Count | None = None
) -> Plot:
    """A panel for each type of front, and a line for each algorithm, `up_to` so many points."""
    fixed = "objectives" if against == "points" else "points"
    data = mean_times(source.records, up_to)
    styles = source.styles
    groups = list(source.in_order(data, "front", fixed).groupby(["front", fixed], sort=False))
    size = (3.2, 2.9) if len(groups) > 1 else (6.5, 3.6)
    figure, axes = panels(len(groups), 3 if len(groups) % 4 else 4, size)
    for panel, ((front, value), rows) in zip(axes, groups, strict=True):
        for name, series in rows.groupby("algorithm"):
            draw_times(panel, against, series, styles[str(name)], list(styles).index(str(name)))
        scale_axes(panel, against, f"{front}, {value:,} {fixed}")
    stopped = [("stopped at the time limit", _STOPPED | {"color": GREY})] * bool(data["timed_out"].any())
    add_legend(figure, source.legend + stopped)
    return Plot(figure, data, KEYS)
