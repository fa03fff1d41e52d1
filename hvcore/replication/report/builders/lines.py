"""Panels of lines: the mean of one column of the records against another."""

from typing import Any, Literal

import pandas as pd

from hvcore.base.options import Count, Positive
from hvcore.replication.report import plot
from hvcore.replication.report.source import Source
from hvcore.replication.report.table import heading_of

_BOUND: dict[str, Any] = {"linestyle": "", "marker": r"$\uparrow$", "markersize": 9}
_LABELS = {"points": "Number of points", "objectives": "Number of objectives", "seconds": "Time (s)"}


def _label(column: str) -> str:
    return _LABELS.get(column, heading_of(column))


def _draw_bounds(panel: Any, points: pd.DataFrame, colour: str, place: int) -> None:
    """Arrows, set aside by their line's `place` so that those of several lines can be seen."""
    from matplotlib.transforms import offset_copy

    aside = offset_copy(panel.transData, panel.figure, x=4 * place - 6, units="points")
    panel.plot(*points.to_numpy(float).T, color=colour, transform=aside, **_BOUND)
    panel.update_datalim(points.dropna().to_numpy(float))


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
    columns: Count = 3,
    size: list[Positive] | None = None,
) -> plot.Plot:
    """A panel for each of the keys `panels`, and a line for each value of `series`.

    `legend` is a format for those values. `bound` is a column with what `y` had reached when a time limit stopped it.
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
    styles = source.styles_of(series)
    groups = list(source.in_order(data, *panels).groupby(panels, sort=False)) if panels else [((), data)]
    width, height = size or ((3.2, 2.9) if len(groups) > 1 else (6.5, 3.6))
    figure, axes = plot.panels(len(groups), columns, (width, height))
    for panel, (place, rows) in zip(axes, groups, strict=True):
        for name, line in rows.sort_values(x).groupby(series):
            panel.plot(line[x], line[y], markevery=mark_every, **styles[name])
            if bound:
                _draw_bounds(panel, line[[x, bound]], styles[name]["color"], list(styles).index(name))
        plot.label_axes(panel, x_label or _label(x), y_label or _label(y), source.title(panels or [], place))
        if "y" in (log or []):
            panel.set_yscale("log")
        if "x" in (log or []):
            plot.log_x_axis(panel)
        elif pd.api.types.is_integer_dtype(data[x]):
            panel.xaxis.set_major_locator(MaxNLocator(integer=True))
        if y_limits:
            panel.set_ylim(*y_limits)
    entries = [(legend.format(name) if legend else source.words(series, name), styles[name]) for name in styles]
    if bound and data[bound].notna().any():
        entries.append(("stopped at the time limit", _BOUND | {"color": plot.GREY}))
    plot.add_legend(figure, entries)
    return plot.Plot(figure, data, keys, numbers=data)
