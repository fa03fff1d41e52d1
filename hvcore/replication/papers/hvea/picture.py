"""Figure 1 of the HvEA paper."""

import itertools

import numpy as np
import pandas as pd

from hvcore.api.contributions import contributions
from hvcore.base.arrays import Bools
from hvcore.replication.report.plot import ORANGE, SKY, Plot, add_legend
from hvcore.replication.report.regions import draw_from_reference, draw_solid, mark_points, solid_over_slices, swatch
from hvcore.replication.report.source import Source


def _first_is_alone(by: Bools) -> str:
    return SKY if by[1:].any() else ORANGE


def exclusive_slices(_source: Source, *, points: list[list[float]], point: list[float], ref: list[float]) -> Plot:
    """The exclusive volume of `point` among the other `points`, and its slices in the first objective."""
    front = np.array([point, *points], float)
    corner = np.array(ref, float)
    names = np.array([f"({', '.join(f'{value:g}' for value in each)})" for each in front])
    levels = np.unique([*front[front[:, 0] >= point[0], 0], ref[0]])
    slices = len(levels) - 1
    figure, solid, axes = solid_over_slices(slices, (2.8 * max(slices, 2), 7), 1.5)
    parts = []
    draw_solid(solid, corner - front, _first_is_alone, axes=("less f1", "less f2", "less f3"))
    mark_points(solid, corner - front, list(names))
    for panel, (level, end) in zip(axes, itertools.pairwise(levels), strict=True):
        inside = front[:, 0] <= level
        extent = corner[1:] - front[:, 1:].min(axis=0)
        draw_from_reference(panel, front[inside, 1:], corner[1:], _first_is_alone, extent, ("f2", "f3"))
        mark_points(panel, corner[1:] - front[inside, 1:], [f"{each:g}" for each in front[inside, 0]])
        area = contributions(front[inside, 1:], corner[1:], algorithm="slicing")[0]
        depth = end - level
        panel.set_title(f"f1 from {level:g} to {end:g}: area {area:g}", fontsize=9)
        parts.append(f"{depth:g} \N{MULTIPLICATION SIGN} {area:g}")
    volume = contributions(front, corner, algorithm="slicing")[0]
    solid.set_title(f"Exclusive volume {volume:g} = {' + '.join(parts)}")
    add_legend(figure, [(f"Exclusive to {names[0]}", swatch(ORANGE)), ("Dominated by another point", swatch(SKY))])
    return Plot(figure, pd.DataFrame({"point": [names[0]], "volume": [volume]}), ["point"])
