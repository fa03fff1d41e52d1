"""Diagrams in three objectives, maximised from the origin."""

import string
from functools import partial
from typing import Any

import numpy as np
import pandas as pd

from hvcore.api.contributions import contributions
from hvcore.api.ranking import is_nondominated
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Bools, Floats
from hvcore.core.exact.lebmeasure import lop
from hvcore.core.runtime.meter import Meter
from hvcore.replication.report.plot import COLOURS, ORANGE, PALE, SKY, Plot, add_legend, panels
from hvcore.replication.report.regions import Painter, draw_plane, draw_solid, mark_points, solid_over_slices, swatch
from hvcore.replication.report.source import Source

_volume = partial(hypervolume, ref=0, maximise=True)
_contributions = partial(contributions, ref=0, maximise=True)


def lettered(points: list[list[float]], letters: str = string.ascii_lowercase) -> tuple[Floats, list[str]]:
    """The points, and a name for each."""
    return np.array(points, float), list(letters[: len(points)])


def _name_points(panel: Any, front: Floats, names: list[str], filled: Bools | None = None) -> None:
    mark_points(panel, front, names, filled)
    lines = [f"{name} ({', '.join(f'{value:g}' for value in point)})" for name, point in zip(names, front, strict=True)]
    panel.text(0.95, 0.95, "\n".join(lines), transform=panel.transAxes, va="top")


def _all_alike(_by: Bools) -> str:
    return SKY


def _last_is_alone(by: Bools, alone: str = ORANGE, shared: str = SKY) -> str:
    return shared if by[:-1].any() else alone


def show_solid(
    panel: Any, front: Floats, names: list[str], title: str, painter: Painter = _all_alike, filled: Bools | None = None
) -> None:
    """The dominated volume with its points marked, and their values beside it."""
    draw_solid(panel, front, painter)
    _name_points(panel, front, names, filled)
    panel.set_title(title)


def dominated_solid(_source: Source, *, points: list[list[float]]) -> Plot:
    """The space that the points dominate."""
    figure, (panel,) = panels(1, size=(5, 3.8))
    show_solid(panel, *lettered(points), f"Hypervolume {_volume(points):g}")
    return Plot(figure)


def spawning(_source: Source, *, points: list[list[float]]) -> Plot:
    """LebMeasure's first step: the box lopped off the first point, and the spawns that take its place."""
    front, names = lettered(points, string.ascii_uppercase)
    lopped, left = lop(-front, np.zeros(3), Meter(), steps=1)
    corner = np.where(front[1:] < front[0], front[1:], 0).max(axis=0)
    potential = np.where(np.eye(3, dtype=bool), corner, front[0])
    spawned = (potential[:, None] == -left).all(axis=2).any(axis=1)
    figure, (before, after) = panels(2, size=(4.2, 3.8))
    draw_solid(before, np.vstack([-left, front[0]]), _last_is_alone)
    _name_points(before, front, names)
    before.set_title(f"A box of {lopped:g} is lopped off {_volume(front):g}")
    draw_solid(after, -left, _all_alike)
    mark_points(after, front[1:], names[1:])
    _name_points(after, potential, ["A1", "A2", "A3"], spawned)
    after.set_title(f"{_volume(-left):g} is left")
    hollow = {"linestyle": "", "marker": "o", "color": "black", "markerfacecolor": "white", "markersize": 5}
    add_legend(figure, [("The box", swatch(ORANGE)), ("A spawn that is dominated, and dropped", hollow)])
    return Plot(figure, pd.DataFrame({"spawn": [1, 2, 3], "kept": spawned}), ["spawn"])


def slicing_step(_source: Source, *, points: list[list[float]], point: list[float] | None = None) -> Plot:
    """HSO's slices in x, or with `point` those of IHSO for its exclusive volume."""
    front, names = lettered(points)
    if point:
        front = np.vstack([front, point])
        names = [*names, "p"]
    levels = np.unique([*front[:, 0], 0])[::-1]
    slices = len(levels) - 1
    figure, solid, axes = solid_over_slices(slices, (max(2.0 * slices, 7), 6.2), 1.75)
    draw_solid(solid, front, _last_is_alone if point else _all_alike, sliced=True)
    _name_points(solid, front, names)
    solid.set_title(f"Exclusive to p: {_contributions(front)[-1]:g}" if point else f"Hypervolume {_volume(front):g}")
    for i, (panel, level) in enumerate(zip(axes, levels, strict=False)):
        inside = front[:, 0] >= level
        section = front[inside, 1:]
        has_point = bool(point) and bool(inside[-1])
        draw_plane(panel, section, _last_is_alone if has_point else _all_alike, front[:, 1:].max(axis=0), "yz")
        mark_points(panel, section, list(np.array(names)[inside]), is_nondominated(section, maximise=True))
        if has_point:
            area = _contributions(section)[-1]
        elif point:
            area = 0
        else:
            area = _volume(section)
        outcome = f"area {area:g}, depth {level - levels[i + 1]:g}" if area else "skipped"
        panel.set_title(f"Slice {i + 1}: x from {level:g} to {levels[i + 1]:g}\n{outcome}", fontsize=9)
    return Plot(figure)


def exclusive_sum(_source: Source, *, points: list[list[float]]) -> Plot:
    """IIHSO's sum: each point's exclusive area against those better in x, times its x."""
    front, names = lettered(sorted(points, reverse=True))
    figure, solid, axes = solid_over_slices(len(front), (2.0 * len(front), 6.2), 1.75)
    colours = [SKY, *COLOURS[2:]]
    parts = []
    for i, (panel, name) in enumerate(zip(axes, names, strict=True)):
        section = front[: i + 1, 1:]
        painter = partial(_last_is_alone, alone=colours[i], shared=PALE)
        draw_plane(panel, section, painter, front[:, 1:].max(axis=0), "yz")
        mark_points(panel, section, names[: i + 1], is_nondominated(section, maximise=True))
        area = _contributions(section)[-1]
        parts.append(area * front[i, 0])
        panel.set_title(f"Adding {name}\narea {area:g}, depth {front[i, 0]:g}", fontsize=9)
    title = f"Hypervolume {_volume(front):g} = {' + '.join(f'{part:g}' for part in parts)}"
    show_solid(solid, front, names, title, lambda by: colours[by.argmax()])
    return Plot(figure)
