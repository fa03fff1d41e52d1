"""What WFG gains from the points that limiting leaves dominated (Paper 7, Figures 4, 6 and 15)."""

from typing import Literal

import pandas as pd

from hvcore.base.options import Count, Natural
from hvcore.replication.report.plot import Plot, add_legend, label_axes, line_style, log_x_axis, panels
from hvcore.replication.report.source import Source

_KEYS = ["front", "objectives", "points"]


def lost_to_limiting(source: Source, *, by: Literal["each", "worst"]) -> Plot:
    """A panel for each number of objectives, and a line for each type of front."""
    data = source.records.groupby(_KEYS, sort=False)[["by_each_percent", "by_worst_percent"]].mean().reset_index()
    styles = {str(front): line_style(i) for i, front in enumerate(data["front"].unique())}
    groups = list(data.groupby("objectives"))
    figure, axes = panels(len(groups), 4, (2.8, 2.8))
    for panel, (objectives, rows) in zip(axes, groups, strict=True):
        for front, series in rows.groupby("front"):
            panel.plot(series["points"], series[f"by_{by}_percent"], **styles[str(front)])
        label_axes(panel, "Number of points", "Points dominated (%)", f"{objectives} objectives")
        panel.set_ylim(0, 102)
        log_x_axis(panel)
    add_legend(figure, styles.items())
    return Plot(figure, data, _KEYS)


def boxes_counted(most: int, dominated_percent: int) -> list[int]:
    """Equations (8) and (9) for 0 to `most` points, with the size of each limited set rounded to the nearest."""
    boxes = [0]
    for others in range(most):
        boxes.append(boxes[-1] + 1 + boxes[(others * (100 - dominated_percent) + 50) // 100])
    return boxes


def recurrence(_source: Source, *, points: Count, percentages: list[Natural]) -> Plot:
    """A line for each share of dominated points."""
    figure, (panel,) = panels(1, size=(6.5, 3.8))
    rows = []
    legend = []
    for i, percent in enumerate(percentages):
        boxes = [float(count) for count in boxes_counted(points, percent)[1:]]
        looks = line_style(i)
        panel.plot(range(1, points + 1), boxes, markevery=max(points // 10, 1), **looks)
        legend.append((f"{percent}% dominated", looks))
        rows.append({"percent": percent, "points": points, "boxes": boxes[-1]})
    panel.set_yscale("log")
    label_axes(panel, "Number of points", "Inclusive hypervolumes calculated")
    add_legend(figure, legend)
    return Plot(figure, pd.DataFrame(rows), ["percent", "points"])
