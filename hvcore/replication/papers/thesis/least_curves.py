"""How the time to find the least contributor varies: Paper 3, Figures 7, 11 and 12."""

import numpy as np
import pandas as pd

from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.plot import BLUE, SKY, Plot, add_legend, label_axes, line_style, log_x_axis, panels
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source

_BINS = 16


def _title(rows: pd.DataFrame) -> str:
    title = f"{rows['front'].iloc[0]}, {rows['points'].iloc[0]} points"
    return f"{title} (some timed out)" if rows["timed_out"].any() else title


def time_distribution(source: Source, *, histogram: bool = False) -> Plot:
    """The cumulative distribution of each run's times, over a `histogram` of the first's."""
    groups = list(source.records.groupby("front", sort=False))
    rows = []
    legend = {}
    figure, axes = panels(len(groups))
    for panel, (front, runs) in zip(axes, groups, strict=True):
        for number, (_, run) in enumerate(runs.groupby("run")):
            times = 1000 * run["seconds"].to_numpy()
            quantiles = 100 * run["quantile"].to_numpy()
            looks = {"color": BLUE} if histogram else line_style(number) | {"markevery": 0.15}
            if histogram and number == 0:
                edges = np.geomspace(times[0], times[-1], _BINS + 1)
                panel.stairs(np.diff(np.interp(edges, times, quantiles)), edges, fill=True, color=SKY)
                legend["Share in each interval"] = swatch(SKY)
            panel.plot(times, quantiles, **looks)
            legend["Share within that time" if histogram else f"Front {number + 1}"] = looks
            rows.append(
                {"front": front, "run": number, "best": times[0], "median": np.median(times), "worst": times[-1]}
            )
        log_x_axis(panel)
        label_axes(panel, "Time (ms)", f"Share of the {'fronts' if histogram else 'orders'} (%)", _title(runs))
    add_legend(figure, legend.items())
    numbers = source.records[["front", "points", "run", "quantile", "seconds"]]
    return Plot(figure, pd.DataFrame(rows), ["front", "run"], numbers)


def time_by_offset(source: Source) -> Plot:
    """A panel for each type of front, with a line for raw and for scaled objectives."""
    keys = ["front", "scaled"]
    records = source.records.astype({"scaled": bool})
    records["title"] = records["front"].map({front: _title(rows) for front, rows in records.groupby("front")})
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
        panel.set_xscale("log")  # labelled in powers of ten, like the times
    means = records.groupby([*keys, "offset"], sort=False)["seconds"].mean()
    return drawn.claiming(means.groupby(keys, sort=False).agg(least="min", most="max").reset_index(), keys)
