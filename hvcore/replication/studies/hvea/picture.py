"""Figure 1 of the HvEA paper."""

import numpy as np
import pandas as pd
from matplotlib.figure import Figure

from hvcore.api.volumes import contributions
from hvcore.base.arrays import Bools
from hvcore.replication.report.plot import ORANGE, SKY, Plot, add_legend
from hvcore.replication.report.regions import draw_from_reference, draw_solid, mark_points, swatch
from hvcore.replication.report.source import Source


def _first_is_alone(by: Bools) -> str:
    return SKY if by[1:].any() else ORANGE


def exclusive_slices(_source: Source, *, points: list[list[float]], point: list[float], ref: list[float]) -> Plot:
    """The exclusive volume of `point` among the other `points`, and its slices in the first objective."""
    front, corner = np.array([point, *points], float), np.array(ref, float)
    names = np.array([f"({', '.join(f'{value:g}' for value in each)})" for each in front])
    levels = np.unique([*front[front[:, 0] >= point[0], 0], ref[0]])
    figure = Figure(figsize=(2.8 * max(len(levels) - 1, 2), 7))
    grid = figure.add_gridspec(2, len(levels) - 1, height_ratios=(1.5, 1))
    solid = figure.add_subplot(grid[0, :])
    parts = []
    draw_solid(solid, corner - front, _first_is_alone, axes=("less f1", "less f2", "less f3"))
    mark_points(solid, corner - front, list(names))
    for i, level in enumerate(levels[:-1]):
        panel = figure.add_subplot(grid[1, i])
        inside = front[:, 0] <= level
        extent = corner[1:] - front[:, 1:].min(axis=0)
        draw_from_reference(panel, front[inside, 1:], corner[1:], _first_is_alone, extent, ("f2", "f3"))
        mark_points(panel, corner[1:] - front[inside, 1:], [f"{each:g}" for each in front[inside, 0]])
        area = contributions(front[inside, 1:], corner[1:], algorithm="slicing")[0]
        depth = levels[i + 1] - level
        panel.set_title(f"f1 from {level:g} to {levels[i + 1]:g}: area {area:g}", fontsize=9)
        parts.append(f"{depth:g} \N{MULTIPLICATION SIGN} {area:g}")
    volume = contributions(front, corner, algorithm="slicing")[0]
    solid.set_title(f"Exclusive volume {volume:g} = {' + '.join(parts)}")
    add_legend(figure, [(f"Exclusive to {names[0]}", swatch(ORANGE)), ("Dominated by another point", swatch(SKY))])
    return Plot(figure, pd.DataFrame({"point": [names[0]], "volume": [volume]}), ["point"])
