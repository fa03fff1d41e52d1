"""The curves of subset selection: Paper 2's progress over time, and Paper 5's savings."""

import numpy as np
import pandas as pd

from hvcore.replication.papers.thesis.selection_tables import after_first_round
from hvcore.replication.report.builders.lines import lines, range_of_runs
from hvcore.replication.report.plot import Plot, add_legend, label_axes, line_style, log_x_axis, panels
from hvcore.replication.report.source import Source


def progress(source: Source) -> Plot:
    """The whole race, and beside it the end, where the lines part."""
    records = source.records[source.records["run"] == 0]
    greedy = records[records["search"] == 0]
    searches = records[records["search"] > 0]
    greedy_line = line_style(1)
    search_line = line_style(0) | {"marker": "", "linewidth": 1}
    figure, (whole, close) = panels(2, size=(3.9, 3))
    for panel in (whole, close):
        for _, trace in searches.groupby("search"):
            panel.step(trace["seconds"], trace["ratio"], where="post", alpha=0.8, **search_line)
        panel.step(greedy["seconds"], greedy["ratio"], where="post", **greedy_line)
        panel.ticklabel_format(axis="y", useOffset=False)
    front, points, percent = records[["front", "points", "kept_percent"]].iloc[0]
    title = f"{source.words('front', front)}, {points} points, {100 - percent}% removed"
    label_axes(whole, "Time (s)", "Share of the front's hypervolume", title)
    label_axes(close, "Time (s)", "Share of the front's hypervolume", "The best part, enlarged")
    log_x_axis(whole)
    ends = searches.groupby("search")["ratio"].last()
    low = min(ends.min(), greedy["ratio"].min())
    high = max(ends.max(), greedy["ratio"].max())
    margin = max(high - low, (1 - high) / 10, 1e-6)
    in_view = records.loc[records["ratio"] >= low - margin, "seconds"]
    close.set(xlim=(in_view.min() / 1.5, in_view.max() * 1.3), ylim=(low - margin, high + margin / 4))
    log_x_axis(close)
    add_legend(figure, [("Greedy, with its shortcut after each round", greedy_line), ("Local searches", search_line)])
    data = pd.DataFrame(
        {"search_end": [ends.mean()], "greedy_first": greedy["ratio"].iloc[0], "greedy_end": greedy["ratio"].iloc[-1]}
    )
    return Plot(figure, data, numbers=records[["search", "seconds", "ratio"]])


def _saving_at(size: int, curve: pd.DataFrame) -> float:
    """The saving at a size, read off the line as drawn, since the top of one ladder need not be a size of another."""
    return float(np.interp(np.log(size), np.log(curve["points"]), curve["saved_percent"]))


def _saved(records: pd.DataFrame, keys: list[str]) -> pd.DataFrame:
    times = records.pivot_table("seconds", keys, "algorithm")
    return (100 * (1 - times["update"] / times["full"])).dropna().rename("saved_percent").reset_index()


def savings(source: Source) -> Plot:
    """A line for each number of objectives."""
    records = source.records[~source.records["timed_out"]]
    records = records.assign(seconds=after_first_round(records))
    keys = ["objectives", "points"]
    data = _saved(records, keys)
    ranges = range_of_runs(_saved(records, [*keys, "run"]), keys, "saved_percent")
    drawn = lines(
        source.with_records(data.merge(ranges, how="left").assign(front=records["front"].iloc[0])),
        x="points",
        y="saved_percent",
        series="objectives",
        panels=["front"],
        y_label="Time saved (%)",
        log=["x"],
        y_limits=[None, 100],
        band=True,
        size=[6, 3.4],
    )
    curves = data.groupby("objectives")
    ends = curves["saved_percent"].agg(smallest="first", largest="last")
    shared_size = curves["points"].max().min()
    ends["at_shared_size"] = [_saving_at(shared_size, curve) for _, curve in curves]
    return drawn.claiming(ends.reset_index(), ["objectives"])
