"""What WFG gains from the points that limiting leaves dominated (Paper 7, Figures 4, 6 and 15)."""

from typing import Literal

import pandas as pd

from hvcore.base.options import Count, Natural
from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.plot import Plot
from hvcore.replication.report.source import Source

_KEYS = ["front", "objectives", "points"]


def lost_to_limiting(source: Source, *, by: Literal["each", "worst"]) -> Plot:
    """A panel for each number of objectives, and a line for each type of front."""
    data = source.records.groupby(_KEYS, sort=False)[["by_each_percent", "by_worst_percent"]].mean().reset_index()
    drawn = lines(
        source,
        x="points",
        y=f"by_{by}_percent",
        series="front",
        panels=["objectives"],
        y_label="Points dominated (%)",
        log=["x"],
        y_limits=[0, 102],
        columns=4,
        size=[2.8, 2.8],
    )
    return drawn.claiming(data, _KEYS)


def boxes_counted(most: int, dominated_percent: int) -> list[int]:
    """Equations (8) and (9) for 0 to `most` points, with the size of each limited set rounded to the nearest."""
    boxes = [0]
    for others in range(most):
        boxes.append(boxes[-1] + 1 + boxes[(others * (100 - dominated_percent) + 50) // 100])
    return boxes


def recurrence(source: Source, *, points: Count, percentages: list[Natural]) -> Plot:
    """A line for each share of dominated points."""
    data = pd.DataFrame(
        {"percent": percent, "points": float(size), "boxes": float(boxes)}
        for percent in percentages
        for size, boxes in enumerate(boxes_counted(points, percent)[1:], 1)
    )
    drawn = lines(
        source.with_records(data),
        x="points",
        y="boxes",
        series="percent",
        y_label="Inclusive hypervolumes calculated",
        log=["y"],
        legend="{}% dominated",
        mark_every=max(points // 10, 1),
        size=[6.5, 3.8],
    )
    return drawn.claiming(data[data["points"] == points], ["percent", "points"])
