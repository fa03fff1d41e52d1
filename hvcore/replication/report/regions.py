"""Pictures of the space that points dominate, maximised from the origin, in two or three objectives.

The points' values cut the space into cells. A `Painter` colours each cell by which points dominate
it, and lines are drawn wherever the colour changes or the surface bends.
"""

import itertools
from collections.abc import Callable, Sequence
from typing import Any, TypeAlias

import numpy as np
from matplotlib.colors import to_rgb
from matplotlib.figure import Figure
from matplotlib.patches import Polygon
from matplotlib.patheffects import withStroke
from matplotlib.ticker import MaxNLocator

from hvcore.base.arrays import Bools, Floats

#: A colour, or a colour and a number that sets its region apart from others of that colour.
Paint: TypeAlias = str | tuple[str, int]
Painter: TypeAlias = Callable[[Bools], Paint]
_Cells: TypeAlias = dict[tuple[int, ...], tuple[str, int]]

# Where a unit of x, y and z lands on the page. The viewer is on the far side of all points from the origin.
_PROJECTION = np.array([[-0.62, -0.40], [0.95, -0.22], [0.0, 0.9]])
_SHADES = (0.88, 0.72, 1.0)
_LINE: dict[str, Any] = {"color": "#333333", "linewidth": 0.7, "solid_capstyle": "round"}


def swatch(colour: str) -> dict[str, Any]:
    """The legend's style for a region."""
    return {"linestyle": "", "marker": "s", "markersize": 9, "color": colour}


def _paint_cells(points: Floats, painter: Painter) -> tuple[list[Floats], _Cells]:
    cuts = [np.unique([0.0, *values]) for values in points.T]
    cells = {}
    for index in itertools.product(*(range(len(values) - 1) for values in cuts)):
        by = (points >= [values[i + 1] for values, i in zip(cuts, index, strict=True)]).all(axis=1)
        if by.any():
            paint = painter(np.asarray(by))
            cells[index] = (paint, 0) if isinstance(paint, str) else paint
    return cuts, cells


def _moved(index: tuple[int, ...], axis: int, step: int) -> tuple[int, ...]:
    return tuple(i + step if k == axis else i for k, i in enumerate(index))


def _outline(cuts: list[Floats], index: tuple[int, ...], first: int, second: int) -> Floats:
    """The corners of a cell's far face in two axes. Side i runs from corner i to corner i + 1."""
    corners = np.tile([values[i + 1] for values, i in zip(cuts, index, strict=True)], (5, 1))
    corners[[0, 3, 4], first] = cuts[first][index[first]]
    corners[[0, 1, 4], second] = cuts[second][index[second]]
    return corners


def _sides(first: int, second: int) -> list[tuple[int, int]]:
    return [(second, -1), (first, 1), (second, 1), (first, -1)]


def draw_plane(
    panel: Any, points: Floats, painter: Painter, extent: Floats | None = None, axes: Sequence[str] = "xy"
) -> None:
    """The dominated area, on axes that reach past `extent`."""
    cuts, cells = _paint_cells(points, painter)
    for index, paint in cells.items():
        corners = _outline(cuts, index, 0, 1)
        panel.add_patch(Polygon(corners, color=paint[0], linewidth=0.4))
        for side, (axis, step) in enumerate(_sides(0, 1)):
            if cells.get(_moved(index, axis, step)) != paint:
                panel.plot(*corners[side : side + 2].T, **_LINE)
    right, top = 1.15 * (points.max(axis=0) if extent is None else extent)
    panel.set(xlim=(0, right), ylim=(0, top), xlabel=axes[0], ylabel=axes[1])
    panel.grid(visible=False)
    for axis in (panel.xaxis, panel.yaxis):
        axis.set_major_locator(MaxNLocator(6, integer=True))


def draw_from_reference(
    panel: Any,
    points: Floats,
    ref: Floats,
    painter: Painter,
    extent: Floats | None = None,
    axes: Sequence[str] = ("f1", "f2"),
) -> None:
    """`draw_plane` for minimised points. The panel's own coordinates are then distances from `ref`."""
    draw_plane(panel, ref - points, painter, extent, axes)
    for axis, end in zip((panel.xaxis, panel.yaxis), ref, strict=True):
        axis.set_major_formatter(lambda distance, _, end=end: f"{end - distance:g}")
    right = panel.get_xlim()[1]
    top = panel.get_ylim()[1]
    panel.set(xlim=(right, -0.06 * right), ylim=(top, -0.06 * top))


def draw_solid(
    panel: Any, points: Floats, painter: Painter, *, sliced: bool = False, axes: Sequence[str] = "xyz"
) -> None:
    """The dominated volume, with lines between the slices in x if `sliced`."""
    cuts, cells = _paint_cells(points, painter)
    # Every outer face of such a solid is in view, so none can hide another.
    for index in cells:
        for normal in (axis for axis in range(3) if _moved(index, axis, 1) not in cells):
            first, second = (axis for axis in range(3) if axis != normal)
            corners = _outline(cuts, index, first, second) @ _PROJECTION
            shade = tuple(_SHADES[normal] * np.array(to_rgb(cells[index][0])))
            panel.add_patch(Polygon(corners, color=shade, linewidth=0.4, zorder=1))
            for side, (axis, step) in enumerate(_sides(first, second)):
                beside = _moved(index, axis, step)
                if cells.get(beside) != cells[index] or _moved(beside, normal, 1) in cells or (sliced and axis == 0):
                    panel.plot(*corners[side : side + 2].T, zorder=2, **_LINE)
    for name, reach, direction in zip(axes, points.max(axis=0), _PROJECTION, strict=True):
        start = reach * direction
        end = (reach + 0.16 * points.max()) * direction
        arrow = {"arrowstyle": "<-", "color": "#555555", "shrinkB": 0}
        panel.annotate(name, start, end, ha="center", va="center", arrowprops=arrow)
        panel.update_datalim([end])
    panel.autoscale_view()
    panel.set_aspect("equal")
    panel.set_axis_off()


def solid_over_slices(slices: int, size: tuple[float, float], ratio: float) -> tuple[Figure, Any, list[Any]]:
    """A figure with a panel for a solid, `ratio` times as high as the row of panels below it."""
    figure = Figure(figsize=size, layout="constrained")
    grid = figure.add_gridspec(2, slices, height_ratios=(ratio, 1))
    return figure, figure.add_subplot(grid[0, :]), [figure.add_subplot(grid[1, i]) for i in range(slices)]


def mark_points(panel: Any, points: Floats, names: Sequence[str], filled: Bools | None = None) -> None:
    """Dots with their names. Those not `filled` are hollow."""
    places = points @ _PROJECTION if points.shape[1] == 3 else points
    for i, (name, place) in enumerate(zip(names, places, strict=True)):
        face = "black" if filled is None or filled[i] else "white"
        panel.plot(*place, marker="o", markersize=5, color="black", markerfacecolor=face, zorder=3)
        halo = [withStroke(linewidth=2, foreground="white")]
        panel.annotate(name, place, (4, 4), textcoords="offset points", path_effects=halo, zorder=4)
