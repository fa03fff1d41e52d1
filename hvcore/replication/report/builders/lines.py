"""Panels of lines: the mean of one column of the records against another."""

from collections.abc import Sequence
from typing import Any, Literal

import numpy as np
import pandas as pd

from hvcore.base.options import Count, Positive
from hvcore.replication.report import plot
from hvcore.replication.report.source import NOT_IN_THE_PAPER, Source
from hvcore.replication.report.table import heading_of

_BOUND: dict[str, Any] = {"linestyle": "", "marker": r"$\uparrow$", "markersize": 9}
#: The legend's entry for the bands.
BAND = ("Range of the runs", {"color": plot.GREY, "alpha": 0.3, "linewidth": 7, "solid_capstyle": "butt"})
# Algorithms that are not from the paper may lengthen the vertical axis by this share at either end.
_ROOM_FOR_EXTRAS = 0.2
_LABELS = {"points": "Number of points", "objectives": "Number of objectives", "seconds": "Time (s)"}


def _label(column: str) -> str:
    return _LABELS.get(column, heading_of(column))


def _draw_bounds(panel: Any, points: pd.DataFrame, colour: str, place: int) -> None:
    """Arrows, set aside by their line's `place` so that those of several lines can be seen."""
    from matplotlib.transforms import offset_copy

    aside = offset_copy(panel.transData, panel.figure, x=4 * place - 6, units="points")
    panel.plot(*points.to_numpy(float).T, color=colour, transform=aside, **_BOUND)
    panel.update_datalim(points.dropna().to_numpy(float))


def range_of_runs(records: pd.DataFrame, keys: Sequence[str], column: str) -> pd.DataFrame:
    """For each value of the keys, the least and the greatest of the runs' means, as `<column>_least` and `_most`."""
    runs = records.groupby(list(dict.fromkeys([*keys, "run"])), sort=False)[column].mean()
    ends = runs.groupby(list(keys), sort=False).agg(["min", "max"])
    return ends.set_axis([f"{column}_least", f"{column}_most"], axis="columns").reset_index()


def _fit_to(panel: Any, own: pd.DataFrame, extras: pd.DataFrame, x: str, y: str) -> None:
    """Freeze the axes on what is drawn, with a little room for the extra algorithms at the same `x`."""
    panel.autoscale_view()
    scale = panel.yaxis.get_transform()
    low, high = scale.transform(np.array(panel.get_ylim()))
    beside = scale.transform(extras.loc[extras[x].between(own[x].min(), own[x].max()), y].dropna().to_numpy(float))
    room = _ROOM_FOR_EXTRAS * (high - low)
    wanted = [beside.min(initial=np.inf) - room / 5, beside.max(initial=-np.inf) + room / 5]
    ends = np.clip(wanted, [low - room, high], [low, high + room])
    panel.set(xlim=panel.get_xlim(), ylim=scale.inverted().transform(ends))


def _name_hidden(panel: Any, extras: pd.DataFrame, x: str, y: str, source: Source) -> None:
    """Say where an extra algorithm is, if nothing of its line is in view."""
    notes = []
    low, high = panel.get_ylim()
    for name, line in extras[extras[x].between(*panel.get_xlim())].dropna(subset=y).groupby("algorithm"):
        if not line[y].between(low, high).any():
            label = source.labels[str(name)].removesuffix(NOT_IN_THE_PAPER)
            notes.append(f"{label} is {'below' if line[y].max() < low else 'above'} this range")
    if notes:
        panel.text(0.98, 0.02, plot.plain("\n".join(notes)), transform=panel.transAxes, ha="right", fontsize=7)


def lines(
    source: Source,
    *,
    x: str,
    y: str,
    series: str = "algorithm",
    panels: list[str] | None = None,
    x_label: str | None = None,
    y_label: str | None = None,
    log: list[Literal["x", "y"]] | None = None,
    y_limits: list[float | None] | None = None,
    legend: str | None = None,
    mark_every: Count | None = None,
    bound: str | None = None,
    band: bool | None = None,
    columns: Count = 3,
    size: list[Positive] | None = None,
) -> plot.Plot:
    """A panel for each of the keys `panels`, and a line for each value of `series`.

    `legend` is a format for those values. `bound` is a column with what `y` had reached when a time limit stopped it.
    A `band` spans the runs, by default where `y` is `seconds`. Records without runs may bring `<y>_least` and `_most`.
    The axes fit the paper's own algorithms, so that another cannot hide their differences.
    """
    from matplotlib.ticker import MaxNLocator

    for option, pair in {"size": size, "y_limits": y_limits}.items():
        if pair is not None and len(pair) != 2:
            raise ValueError(f"{option} must be a list of two, not {pair!r}")
    keys = [*(panels or []), series, x]
    means = [y, bound] if bound else [y]
    source.require(*keys, *means)
    if len({*keys, *means}) < len(keys) + len(means):
        raise ValueError(f"panels, series, x and y must be different columns, not {', '.join(keys + means)}")
    data = source.records.groupby(keys, sort=False)[means].mean().reset_index()
    ends = [f"{y}_least", f"{y}_most"]
    if band or (band is None and y == "seconds"):
        if set(ends) <= set(source.records):
            data[ends] = source.records.groupby(keys, sort=False)[ends].mean().to_numpy()
        elif "run" in source.records and "run" not in keys:
            data[ends] = range_of_runs(source.records, keys, y)[ends].to_numpy()
    has_band = ends[0] in data and bool((data[ends[0]] < data[ends[1]]).any())
    styles = source.styles_of(series)

    def draw(panel: Any, rows: pd.DataFrame) -> None:
        for name, line in rows.sort_values(x).groupby(series):
            colour = styles[name]["color"]
            panel.plot(line[x], line[y], markevery=mark_every, **styles[name])
            if has_band:
                panel.fill_between(line[x], *line[ends].to_numpy(float).T, color=colour, alpha=0.15, linewidth=0)
            if bound:
                _draw_bounds(panel, line[[x, bound]], colour, list(styles).index(name))

    groups = list(source.in_order(data, *panels).groupby(panels, sort=False)) if panels else [((), data)]
    width, height = size or ((3.2, 2.9) if len(groups) > 1 else (6.5, 3.6))
    figure, axes = plot.panels(len(groups), columns, (width, height))
    for panel, (place, rows) in zip(axes, groups, strict=True):
        is_extra = rows[series].isin(list(source.extra) if series == "algorithm" else [])
        is_extra &= pd.api.types.is_numeric_dtype(rows[x]) and bool(rows.loc[~is_extra, y].notna().any())
        draw(panel, rows[~is_extra])
        plot.label_axes(panel, x_label or _label(x), y_label or _label(y), source.title(panels or [], place))
        if "y" in (log or []):
            panel.set_yscale("log")
        if "x" in (log or []):
            plot.log_x_axis(panel)
        elif pd.api.types.is_integer_dtype(data[x]):
            panel.xaxis.set_major_locator(MaxNLocator(integer=True))
        if is_extra.any():
            _fit_to(panel, rows[~is_extra], rows[is_extra], x, y)
            draw(panel, rows[is_extra])
        if y_limits:
            panel.set_ylim(*y_limits)
        if is_extra.any():
            _name_hidden(panel, rows[is_extra], x, y, source)
    entries = [(legend.format(name) if legend else source.words(series, name), styles[name]) for name in styles]
    if bound and data[bound].notna().any():
        entries.append(("stopped at the time limit", _BOUND | {"color": plot.GREY}))
    plot.add_legend(figure, [*entries, BAND] if has_band else entries)
    return plot.Plot(figure, data, keys, numbers=data)
