"""Drawing sets of points on matplotlib axes. It imports matplotlib, so only `plots` imports it, and late."""

from collections.abc import Mapping, Sequence
from typing import Any, NamedTuple

import numpy as np
from matplotlib.collections import LineCollection
from matplotlib.ticker import MaxNLocator

from hvcore.base.arrays import Bools, Floats
from hvcore.base.colours import colour_of, marker_of, plain

_MOST_IN_LEGEND = 36
_FAINT = "#B0B0B0"
_WHITE_BOX = {"facecolor": "white", "alpha": 0.8, "linewidth": 0, "pad": 1}


class Shown(NamedTuple):
    """A set, and its rows that stand out."""

    points: Floats
    marked: Bools


def _parallel_axes(axes: Any, everything: Floats, names: Sequence[str]) -> tuple[Floats, Floats]:
    """An upright axis for each objective, with its own ticks. Returns the value at its foot, and its length."""
    low, high = everything.min(axis=0), everything.max(axis=0)
    spans = np.where(high > low, high - low, 1.0)
    feet = np.where(high > low, low, low - 0.5)
    for k in range(len(names)):
        axes.axvline(k, color="black", linewidth=0.8, zorder=3)
        ticks = MaxNLocator(5).tick_values(low[k], high[k]) if high[k] > low[k] else low[k : k + 1]
        for value in (each for each in ticks if low[k] <= each <= high[k]):
            place = (k, (value - feet[k]) / spans[k])
            axes.plot(*place, marker="_", color="black", zorder=3)
            shift: dict[str, Any] = {"xytext": (-5, 0), "textcoords": "offset points", "ha": "right", "va": "center"}
            axes.annotate(f"{value:,.10g}", place, fontsize=8, bbox=_WHITE_BOX, zorder=4, **shift)
    slanted = {"rotation": 30, "ha": "right"} if sum(map(len, names)) > 60 else {}
    axes.set_xticks(range(len(names)), [plain(name) for name in names], **slanted)
    axes.set(xlim=(-0.45, len(names) - 0.8), ylim=(-0.04, 1.04), yticks=[])
    axes.spines[["left", "right", "top"]].set_visible(False)
    axes.grid(visible=False)
    return feet, spans


def _name_axes(axes: Any, names: Sequence[str]) -> None:
    axes.set(xlabel=plain(names[0]), ylabel=plain(names[1]))
    if len(names) == 3:
        axes.set_zlabel(plain(names[2]))
        axes.view_init(25, 45)
        axes.set_box_aspect(None, zoom=0.8)
        axes.locator_params(nbins=5)
        for axis in (axes.xaxis, axes.yaxis, axes.zaxis):
            axis.labelpad = 10
        axes.zaxis.set_rotate_label(False)  # or it is upside down from this side
        axes.zaxis.label.set_rotation(90)


def draw_sets(axes: Any, sets: Mapping[str, Shown], names: Sequence[str], marked_as: str) -> None:
    """Points in 2 objectives, and in 3 on axes of three dimensions. Otherwise a line for each across parallel axes."""
    as_points = len(names) == (3 if axes.name == "3d" else 2)
    if as_points:
        _name_axes(axes, names)
    else:
        feet, spans = _parallel_axes(axes, np.vstack([each.points for each in sets.values()]), names)

    def draw(points: Floats, colour: str, marker: str, label: str, *, faint: bool) -> None:
        looks: dict[str, Any] = {
            "color": colour,
            "label": label,
            "alpha": 0.45 if faint else 0.9,
            "zorder": 1 if faint else 2,
        }
        if as_points:
            axes.plot(*points.T, linestyle="", marker=marker, markersize=3 if faint else 5, **looks)
        elif len(names) == 1:
            axes.plot(np.zeros(len(points)), (points[:, 0] - feet) / spans, linestyle="", marker=marker, **looks)
        else:
            lines = np.stack(np.broadcast_arrays(np.arange(len(names)), (points - feet) / spans), axis=-1)
            axes.add_collection(LineCollection(list(lines), linewidths=0.5 if faint else 1.2, **looks), autolim=False)

    alone = len(sets) == 1
    for i, (label, (points, marked)) in enumerate(sets.items()):
        colour = colour_of(i)
        marker = marker_of(i)
        if not marked.all():
            draw(points[~marked], _FAINT if alone else colour, marker, "Others" if alone else "_faint", faint=True)
        draw(points[marked], colour, marker, marked_as if alone else f" {plain(label)}", faint=False)
    if len(sets) <= _MOST_IN_LEGEND:
        has_faint = not alone and not all(each.marked.all() for each in sets.values())
        title = f"{marked_as} in strong colour" if has_faint else None
        if alone:
            title = plain(next(iter(sets)))
        axes.legend(loc="upper left", bbox_to_anchor=(1.02, 1), frameon=False, title=title, ncols=1 + len(sets) // 19)
