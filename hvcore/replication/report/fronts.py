"""A picture of any sets of points."""

from collections.abc import Mapping, Sequence

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.figure import Figure

from hvcore.base.arrays import Floats
from hvcore.replication.report.plot import add_legend, label_axes, line_style, panels, plain

_MOST_IN_LEGEND = 36


def draw_fronts(series: Mapping[str, Floats], names: Sequence[str], title: str) -> Figure:
    """Points in 2 and 3 objectives, and otherwise parallel coordinates. `names` are the objectives'."""
    objectives = len(names)
    solid = len(names) == 3
    size = (max(6.0, min(0.7 * objectives, 20.0)), 4.6)
    figure, (panel,) = panels(1, size=size, projection="3d" if solid else None)
    left_out = "linestyle" if objectives in (2, 3) else "marker"
    looks = [line_style(i) | {left_out: ""} for i in range(len(series))]
    for points, look in zip(series.values(), looks, strict=True):
        if objectives in (2, 3):
            panel.plot(*points.T, **look)
        elif objectives == 1:
            panel.plot(np.zeros(len(points)), points, "o", color=look["color"])
        else:
            lines = [np.column_stack([np.arange(objectives), point]) for point in points]
            panel.add_collection(LineCollection(lines, colors=look["color"], linewidths=0.7, alpha=0.6))
    if objectives in (2, 3):
        label_axes(panel, names[0], names[1], title)
    else:
        panel.autoscale()
        panel.set_xticks(range(objectives), [plain(name) for name in names], rotation=30, ha="right")
        label_axes(panel, "", "Value", title)
    if solid:
        panel.set_zlabel(plain(names[2]))
        panel.view_init(25, 45)
        panel.set_box_aspect(None, zoom=0.88)
    if len(series) <= _MOST_IN_LEGEND:
        add_legend(figure, zip(series, looks, strict=True))
    return figure
