"""Diagrams in two objectives, maximised from the origin."""

import string

import numpy as np

from hvcore.api.contributions import contributions
from hvcore.api.ranking import is_nondominated
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Bools
from hvcore.replication.report.plot import BLUE, ORANGE, PALE, SKY, Plot, add_legend, panels
from hvcore.replication.report.regions import Paint, draw_plane, mark_points, swatch
from hvcore.replication.report.source import Source


def _paint_parts(by: Bools) -> Paint:
    """A cell belongs to the last point that dominates it, which is the part that equation (4) gives to that point."""
    others = np.flatnonzero(by[:-1])
    return (SKY, int(others[-1])) if len(others) else ORANGE


def _paint_limited(by: Bools) -> Paint:
    if not by[-1]:
        return PALE
    return SKY if by[:-1].any() else ORANGE


def exclusive_area(_source: Source, *, points: list[list[float]], point: list[float]) -> Plot:
    """The hypervolume of `points` in the parts of equation (4), and what `point` adds."""
    front = np.array(points, float)
    whole = np.array([*points, point], float)
    figure, (panel,) = panels(1, size=(5.5, 3.9))
    draw_plane(panel, whole, _paint_parts)
    panel.plot([0, point[0], point[0]], [point[1], point[1], 0], color="black", linestyle=":")
    mark_points(panel, whole, [*string.ascii_lowercase[: len(front)], "p"])
    legend = [
        (f"H, the hypervolume of the others: {hypervolume(front, 0, maximise=True):g}", swatch(SKY)),
        (f"E, exclusive to p: {contributions(whole, 0, maximise=True)[-1]:g}", swatch(ORANGE)),
        (f"Inclusive of p: {hypervolume([point], 0, maximise=True):g}", {"color": "black", "linestyle": ":"}),
    ]
    add_legend(figure, legend)
    return Plot(figure)


def limit_set(_source: Source, *, points: list[list[float]], point: list[float]) -> Plot:
    """The exclusive volume of `point` as its own box less the hypervolume of the limited points."""
    front = np.array(points, float)
    whole = np.array([*points, point], float)
    limited = np.minimum(front, point)
    names = string.ascii_lowercase[: len(front)]
    moved = (limited != front).any(axis=1)
    figure, (panel,) = panels(1, size=(5.5, 3.9))
    draw_plane(panel, whole, _paint_limited)
    for start, end in zip(front[moved], limited[moved], strict=True):
        panel.annotate("", end, start, arrowprops={"arrowstyle": "->", "color": BLUE, "shrinkA": 4, "shrinkB": 4})
    mark_points(panel, whole, [*names, "p"])
    primed = [f"{name}'" for name, is_moved in zip(names, moved, strict=True) if is_moved]
    mark_points(panel, limited[moved], primed, is_nondominated(limited, maximise=True)[moved])
    box = hypervolume([point], 0, maximise=True)
    rest = hypervolume(limited, 0, maximise=True)
    legend = [
        (f"H', of the limited points: {rest:g}", swatch(SKY)),
        (f"E = {box:g} - {rest:g} = {box - rest:g}", swatch(ORANGE)),
    ]
    add_legend(figure, legend)
    return Plot(figure)
