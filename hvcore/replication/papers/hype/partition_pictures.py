"""Figures 1 to 5 of the HypE report: the dominated space in parts, by who dominates them. Objectives are minimised."""

import itertools
import string
from collections.abc import Callable, Iterator, Sequence
from fractions import Fraction
from functools import partial
from typing import Any

import numpy as np
from matplotlib.patches import Rectangle
from numpy.typing import ArrayLike

from hvcore.api.estimates import hype_fitness
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count
from hvcore.core.estimate.slicing import share_weights
from hvcore.replication.report.plot import BLUE, ORANGE, PALE, SKY, Plot, add_legend, label_axes, panels
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source

_NAMES = string.ascii_lowercase
_A, _B = range(2)
_OTHERS = (PALE, "")
# By the number of dominators: one hue, ever darker.
_DEPTHS = ("#DEEBF7", "#B5D4EA", "#7FB9DA", "#4A97C9")


def _depth(owners: Sequence[int]) -> str:
    return _DEPTHS[min(len(owners), len(_DEPTHS)) - 1]


def _depth_legend(points: int) -> list[tuple[str, dict[str, Any]]]:
    return [(f"Dominated by {i + 1}", swatch(colour)) for i, colour in enumerate(_DEPTHS[:points])]


def _paint_owners(owners: list[int], names: Sequence[str]) -> tuple[str, str]:
    return _depth(owners), "".join(names[i] for i in owners)


def _cells(points: Floats, refs: Floats) -> Iterator[tuple[Floats, Floats, list[int]]]:
    """The dominated cells of the grid of all values: their corners, and the points that dominate them."""
    for cell in itertools.product(*(itertools.pairwise(np.unique(values)) for values in np.vstack([points, refs]).T)):
        low, high = np.array(cell).T
        owners = np.flatnonzero((points <= low).all(axis=1)).tolist()
        if owners and (high <= refs).all(axis=1).any():
            yield low, high, owners


def _draw(
    panel: Any,
    points: ArrayLike,
    refs: ArrayLike,
    paint: Callable[[list[int]], tuple[str, str]],
    title: str = "",
    *,
    names: Sequence[str] = _NAMES,
    areas: Any = 22,
    lines: bool = True,
) -> None:
    """`paint` gives each cell's colour and text. The points are dots of these `areas`."""
    front = np.asarray(points, float)
    corners = np.array(refs, float, ndmin=2)
    for low, high, owners in _cells(front, corners):
        colour, text = paint(owners)
        edge = "#555555" if lines else colour
        panel.add_patch(Rectangle(tuple(low), *(high - low), facecolor=colour, edgecolor=edge, linewidth=0.5))
        panel.text(*(low + high) / 2, text, ha="center", va="center", fontsize=8)
    panel.plot(*corners.T, linestyle="", marker="x", markersize=6, color="black")
    panel.scatter(*front.T, s=areas, color="black", zorder=3)
    for name, place, area in zip(names, front, np.broadcast_to(areas, len(front)), strict=False):
        step = -2 - area**0.5 / 3
        panel.annotate(name, place, (step, step), textcoords="offset points", ha="right", va="top")
    panel.margins(0.1)
    panel.grid(visible=False)
    label_axes(panel, "Objective 1", "Objective 2", title)


def _fraction(value: float) -> str:
    return str(Fraction(value).limit_denominator(1000))


def _bars(panel: Any, values: Floats, title: str) -> None:
    panel.bar_label(panel.bar(list(_NAMES[: len(values)]), values, color=BLUE), fmt="{:.4g}")
    panel.margins(y=0.12)
    label_axes(panel, "Point", "Fitness", title)


def partitions(_source: Source, *, points: list[list[float]], ref: list[float]) -> Plot:
    """The parts H(S, A, R), and those of the second point grouped as H_i."""
    figure, (left, right) = panels(2, size=(3.9, 3.5))
    _draw(left, points, ref, partial(_paint_owners, names=_NAMES), "H(S, A, R), marked with S")
    _draw(right, points, ref, lambda by: (_depth(by), f"$H_{len(by)}$") if _B in by else _OTHERS)
    right.set_title("$H_i$(b, A, R)")
    add_legend(figure, _depth_legend(len(points)))
    return Plot(figure)


def shares(_source: Source, *, points: list[list[float]], ref: list[float]) -> Plot:
    """The second point's share of each part, and every point's fitness I_h."""
    figure, (left, right) = panels(2, size=(3.9, 3.5))
    _draw(left, points, ref, lambda by: (_depth(by), _fraction(1 / len(by))) if _B in by else _OTHERS, "The share of b")
    _bars(right, hype_fitness(points, ref), f"The shares add up to the hypervolume, {hypervolume(points, ref):g}")
    return Plot(figure)


def selection_chances(
    _source: Source, *, points: list[list[float]], ref: list[float], added: list[list[float]]
) -> Plot:
    """Chances in proportion to I_h, before and after adding points that the second one dominates."""
    figure, axes = panels(2, size=(3.9, 3.5))
    for panel, members in zip(axes, (points, points + added), strict=True):
        front = np.array(members, float)
        chances = hype_fitness(front, ref) / hypervolume(front, ref)
        # Each point's fitness within the shaded box is that of the points clipped to it.
        shaded = hype_fitness(np.maximum(front, front[_B]), ref).sum() / hypervolume(front, ref)
        title = f"{len(front)} points: the shaded area carries {shaded:.1%}"
        dots: dict[str, Any] = {"names": [f"{chance:.0%}" for chance in chances], "areas": 700 * chances}
        _draw(panel, front, ref, lambda by: (SKY if _B in by else PALE, ""), title, lines=False, **dots)
        panel.margins(0.16)
    return Plot(figure)


def loss_chances(_source: Source, *, points: list[list[float]], ref: list[float], k: Count) -> Plot:
    """What outlasts any k removals, and the chance alpha_i that each part of the first point is lost with it."""
    weights = share_weights(len(points), k)

    def paint(by: list[int]) -> tuple[str, str]:
        if len(by) > k:
            return SKY, "p = 0" if _A in by else ""
        return (ORANGE, f"p = {_fraction(weights[len(by)] * len(by))}") if _A in by else _OTHERS

    figure, (panel,) = panels(1, size=(5.5, 3.9))
    _draw(panel, points, ref, paint)
    add_legend(figure, [(f"Outlasts any {k} removals", swatch(SKY)), ("Lost with a, with chance p", swatch(ORANGE))])
    return Plot(figure)


def slices(_source: Source, *, points: list[list[float]], refs: list[list[float]], k: Count) -> Plot:
    """The slices along the third objective, each cut into cells, and the fitness that they add up to."""
    front = np.array(points, float)
    corners = np.array(refs, float)
    everything = np.vstack([front, corners])
    levels = list(itertools.pairwise(np.unique(everything[:, 2])))
    figure, axes = panels(len(levels) + 1, size=(3.1, 2.8))
    for panel, (low, high) in zip(axes, levels, strict=False):
        rows = np.flatnonzero(front[:, 2] <= low)
        names = [_NAMES[row] for row in rows]
        paint = partial(_paint_owners, names=names)
        title = f"Objective 3 from {low:g} to {high:g}"
        _draw(panel, front[rows, :2], corners[corners[:, 2] >= high, :2], paint, title, names=names)
        limits = np.array([everything.min(axis=0) - 1.2, everything.max(axis=0) + 0.6])
        panel.set(xlim=limits[:, 0], ylim=limits[:, 1])
    _bars(axes[-1], hype_fitness(front, corners, k), f"k = {k}; hypervolume {hypervolume(front, corners):g}")
    reference = ("Reference point", {"linestyle": "", "marker": "x", "color": "black"})
    add_legend(figure, [*_depth_legend(len(points)), reference])
    return Plot(figure)
