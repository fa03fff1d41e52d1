"""Where the runs on one instance end: each algorithm's median run over the front, and attainment surfaces."""

import textwrap
from typing import Any

import numpy as np
import pandas as pd

from hvcore.base.arrays import Floats
from hvcore.replication.report.plot import Plot, add_legend, fit_to_page, label_axes, page_panels, panels, plain
from hvcore.replication.report.source import Source

_FRONT: dict[str, Any] = {"color": "#BBBBBB", "marker": "o", "linestyle": ""}
# An algorithm's colour may be grey or yellow, which would vanish against the front without an outline.
_OUTLINE = "#333333"
_FRONTS = {"front": "True front", "pooled_front": "Pooled front"}
_COLUMNS = 4
_TITLE_LETTERS = 26


def _instance(source: Source) -> tuple[str, int]:
    """The title and the number of objectives of the one instance that the records have."""
    instances = source.records[["problem", "objectives"]].drop_duplicates().to_numpy()
    if len(instances) != 1:
        raise ValueError(f"it shows one instance, and its records have {len(instances)}. Choose one with where")
    return source.title(["problem", "objectives"], instances[0]), int(instances[0][1])


def _points(source: Source, objectives: int, shows: list[str], algorithm: str | None = None) -> Floats:
    rows = source.points[source.points["shows"].isin(shows)]
    if algorithm:
        rows = rows[rows["algorithm"] == algorithm]
    return rows.reindex(columns=[f"f{k + 1}" for k in range(objectives)]).to_numpy(float)


def _front_entry(source: Source) -> list[tuple[str, dict[str, Any]]]:
    return [(words, _FRONT) for shows, words in _FRONTS.items() if (source.points["shows"] == shows).any()]


def _numbers(source: Source, shows: list[str]) -> pd.DataFrame:
    return source.points[source.points["shows"].isin([*_FRONTS, *shows])].dropna(axis="columns", how="all")


def _scatter(panel: Any, front: Floats, members: Floats, colour: str) -> None:
    flat = {"depthshade": False} if front.shape[1] == 3 else {}
    panel.scatter(*front.T, s=3, color=_FRONT["color"], linewidths=0, **flat)
    panel.scatter(*members.T, s=8, color=colour, edgecolors=_OUTLINE, linewidths=0.3, **flat)
    label_axes(panel, "f1", "f2")
    if flat:
        panel.set_zlabel("f3", fontsize=8)
        panel.xaxis.labelpad, panel.yaxis.labelpad, panel.zaxis.labelpad = -1, -4, -5
        panel.computed_zorder = False
        panel.view_init(25, 25)  # from 45 degrees, DTLZ5's curve would be seen edge on
        panel.set_box_aspect(None, zoom=0.88)
        panel.tick_params(labelsize=7, pad=-2)
        panel.locator_params(nbins=3)


def _parallel(panel: Any, front: Floats, members: Floats, colour: str) -> None:
    from matplotlib.collections import LineCollection
    from matplotlib.ticker import MaxNLocator

    places = np.arange(1, front.shape[1] + 1)
    for points, looks in ((front, {"color": "#DDDDDD"}), (members, {"color": colour, "alpha": 0.8})):
        lines = np.stack(np.broadcast_arrays(places, points), axis=-1)
        panel.add_collection(LineCollection(list(lines), linewidths=0.5, rasterized=True, **looks))
    panel.autoscale_view()
    panel.set_xlim(1, len(places))
    panel.xaxis.set_major_locator(MaxNLocator(integer=True))
    label_axes(panel, "Objective", "Value")


def median_runs(source: Source) -> Plot:
    """A panel for each algorithm, in the problem's own units. Above 3 objectives a point is a line."""
    title, objectives = _instance(source)
    front = _points(source, objectives, list(_FRONTS))
    names = [name for name in source.labels if (source.records["algorithm"] == name).any()]
    projection = "3d" if objectives == 3 else None
    figure, axes = page_panels(len(names), 3 if len(names) in (5, 6, 9) else _COLUMNS, 2.0, projection=projection)
    draw = _parallel if objectives > 3 else _scatter
    for panel, name in zip(axes, names, strict=True):
        members = _points(source, objectives, ["median_run"], name)
        draw(panel, front, members, source.styles[name]["color"])
        panel.set_title(
            plain(
                textwrap.fill(source.labels[name], _TITLE_LETTERS) + ("" if len(members) else "\n(no points to show)")
            )
        )
    figure.suptitle(plain(title), fontsize=10)
    outlined = _FRONT | {"color": _OUTLINE, "markerfacecolor": "white"}
    add_legend(figure, [*_front_entry(source), ("Median run, in its algorithm's colour", outlined)])
    fit_to_page(figure)
    return Plot(figure, numbers=_numbers(source, ["median_run"]))


def _heights(corners: Floats, along: Floats, top: float) -> Floats:
    """A staircase's second objective at these values of the first. Before its first corner it is the `top`."""
    heights: Floats = np.append(top, corners[:, 1])[np.searchsorted(corners[:, 0], along, side="right")]
    return heights


def attainment(source: Source) -> Plot:
    """In two objectives: what half of each algorithm's runs attain, in a band from a quarter to three quarters."""
    title, objectives = _instance(source)
    if objectives != 2:
        raise ValueError(f"attainment surfaces are drawn in 2 objectives, not {objectives}")
    shows = ["attained_25", "attained_50", "attained_75"]
    everything = _points(source, 2, [*_FRONTS, *shows])
    figure, (panel,) = panels(1, size=(6.0, 4.2))
    present = set(source.records["algorithm"])
    styles = {name: looks for name, looks in source.styles.items() if name in present}
    panel.scatter(*_points(source, 2, list(_FRONTS)).T, s=4, color=_FRONT["color"], linewidths=0)
    if len(everything):
        right, top = everything.max(axis=0) + 0.05 * np.where(np.ptp(everything, axis=0), np.ptp(everything, axis=0), 1)
        for name, looks in styles.items():
            surfaces = [_points(source, 2, [each], name) for each in shows]
            along = np.union1d(np.vstack(surfaces)[:, 0], [right])
            best, median, worst = (_heights(each, along, top) for each in surfaces)
            panel.fill_between(along, best, worst, step="post", color=looks["color"], alpha=0.15, linewidth=0)
            panel.step(along, median, where="post", markevery=0.15, **looks)
        panel.set_xlim(right=right)
        panel.set_ylim(top=np.nextafter(top, -np.inf) - 0.01 * np.ptp(everything[:, 1]))
    label_axes(panel, "f1", "f2", title)
    add_legend(figure, [*((source.labels[name], looks) for name, looks in styles.items()), *_front_entry(source)])
    return Plot(figure, numbers=_numbers(source, shows))
