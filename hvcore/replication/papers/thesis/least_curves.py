"""How the time to find the least contributor varies: Paper 3, Figures 7, 11 and 12."""

from typing import Any

import numpy as np
import pandas as pd

from hvcore.base.options import Positive
from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.plot import (
    BLUE,
    SKY,
    Plot,
    add_legend,
    label_axes,
    line_style,
    log_x_axis,
    log_y_axis,
    panels,
)
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source

_BINS = 16
_PUBLISHED = {"color": "black", "alpha": 0.35, "linewidth": 6, "solid_capstyle": "butt"}


def _title(source: Source, rows: pd.DataFrame) -> str:
    title = f"{source.words('front', rows['front'].iloc[0])}, {rows['points'].iloc[0]} points"
    return f"{title} (some timed out)" if rows["timed_out"].any() else title


def time_distribution(
    source: Source,
    *,
    histogram: bool = False,
    published_median: list[Positive] | None = None,
    published_worst: list[Positive] | None = None,
) -> Plot:
    """The cumulative distribution of each run's times, over a `histogram` of the first's.

    Without one, a second row has each time relative to its run's best. There the paper's ranges for the median and the
    worst can be shown.
    """
    groups = list(source.records.groupby("front", sort=False))
    rows = []
    legend: dict[str, dict[str, Any]] = {}
    figure, axes = panels(len(groups) * (1 if histogram else 2), len(groups), (3.2, 2.7))
    share = f"Share of the {'fronts' if histogram else 'orders'} (%)"
    relative = axes[len(groups) :]
    for place, (panel, (front, runs)) in enumerate(zip(axes, groups, strict=False)):
        for number, (_, run) in enumerate(runs.groupby("run")):
            times = 1000 * run["seconds"].to_numpy()
            quantiles = 100 * run["quantile"].to_numpy()
            looks = {"color": BLUE} if histogram else line_style(number) | {"markevery": 0.15}
            if histogram and number == 0:
                edges = np.geomspace(times[0], times[-1], _BINS + 1)
                panel.stairs(np.diff(np.interp(edges, times, quantiles)), edges, fill=True, color=SKY)
                legend["Share in each interval"] = swatch(SKY)
            panel.plot(times, quantiles, **looks)
            if relative:
                relative[place].plot(times / times[0], quantiles, **looks)
            legend["Share within that time" if histogram else f"Front {number + 1} of each type"] = looks
            rows.append(
                {"front": front, "run": number, "best": times[0], "median": np.median(times), "worst": times[-1]}
            )
        log_x_axis(panel)
        label_axes(panel, "Time (ms)", share, _title(source, runs))
    published = {percent: ends for percent, ends in ((50, published_median), (100, published_worst)) if ends}
    widest = max([*(row["worst"] / row["best"] for row in rows), *map(max, published.values())])
    for panel in relative:
        for percent, ends in published.items():
            panel.plot(ends, [percent] * len(ends), **_PUBLISHED)
            legend["The paper's range for the median and the worst order"] = _PUBLISHED
        panel.set_xlim(0.8, 1.3 * widest)
        log_x_axis(panel)
        label_axes(panel, "Time relative to the best order", share)
    add_legend(figure, legend.items())
    numbers = source.records[["front", "points", "run", "quantile", "seconds"]]
    return Plot(figure, pd.DataFrame(rows), ["front", "run"], numbers)


def time_by_offset(source: Source) -> Plot:
    """A panel for each type of front, with a line for raw and for scaled objectives."""
    keys = ["front", "scaled"]
    records = source.records.astype({"scaled": bool})
    records["title"] = records["front"].map({front: _title(source, rows) for front, rows in records.groupby("front")})
    records["scaling"] = np.where(records["scaled"], "Scaled to [0, 1]", "Raw objectives")
    drawn = lines(
        source.with_records(records),
        x="offset",
        y="seconds",
        series="scaling",
        panels=["title"],
        x_label="Offset of the reference point",
        log=["y"],
        size=[3.2, 2.9],
    )
    for panel in drawn.figure.axes:
        panel.set_xscale("log")  # plain numbers would touch
        log_y_axis(panel)
    means = records.groupby([*keys, "offset"], sort=False)["seconds"].mean()
    return drawn.claiming(means.groupby(keys, sort=False).agg(least="min", most="max").reset_index(), keys)
