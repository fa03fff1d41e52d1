"""Figures 14 to 17 of the weighted hypervolume paper: the first run's final population of each optimiser."""

from typing import Any

import numpy as np
import pandas as pd
from matplotlib.ticker import MaxNLocator

from hvcore.api.problems import get_problem
from hvcore.base.options import Positive
from hvcore.replication.papers.whype.maps import FRONT, MEMBERS, SHADES, WEIGHT_ENTRY, draw_weight, population_of
from hvcore.replication.report.plot import BLUE, RED, SKY, Plot, add_legend, label_axes, panels, plain
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source
from hvcore.stats.attainment import attainment_surface
from hvcore.weights import Weight

_REACH = 1.25


def _members(source: Source) -> pd.DataFrame:
    """The populations that are drawn. The weights behind them are in the configuration."""
    first = source.records[source.records["run"] == 0]
    return first.filter(regex=r"^(algorithm|f\d+)$").dropna(axis=1, how="all")


def over_contours(source: Source, *, window: list[float]) -> Plot:
    """The populations in two objectives, with the true front and each optimiser's weight."""
    figure, axes = panels(len(source.algorithms), 4, (2.6, 2.6))
    front = get_problem(source.records["problem"].iloc[0], 2).front(500)
    for panel, algorithm in zip(axes, source.algorithms, strict=True):
        draw_weight(panel, algorithm.options.get("weight"), window, source.labels[algorithm.name])
        panel.plot(*front.T, **FRONT)
        members = population_of(source.records, algorithm.name)
        panel.plot(*members.T, **MEMBERS)
        if hidden := ((members < window[::2]) | (members > window[1::2])).any(axis=1).sum():
            panel.text(0.98, 0.98, f"{hidden} out of view", transform=panel.transAxes, ha="right", va="top")
    add_legend(figure, [("Final population", MEMBERS), ("True front", FRONT), WEIGHT_ENTRY])
    return Plot(figure, numbers=_members(source))


def on_sphere(source: Source) -> Plot:
    """The populations in three objectives, with the unit sphere and samples of each optimiser's weight."""
    figure, axes = panels(len(source.algorithms), 3, (3.1, 2.9), projection="3d", computed_zorder=False)
    around, up = np.meshgrid(*[np.linspace(0, np.pi / 2, 10)] * 2)
    cloud = {"linestyle": "", "marker": ".", "markersize": 3, "color": BLUE, "markeredgewidth": 0}
    for panel, algorithm in zip(axes, source.algorithms, strict=True):
        sphere = np.cos(around) * np.cos(up), np.sin(around) * np.cos(up), np.sin(up)
        panel.plot_wireframe(*sphere, color="#AAAAAA", linewidth=0.4)
        if weight := algorithm.options.get("weight"):
            samples = Weight.of(weight).sample(20_000, seed=0)
            panel.plot(*samples[(abs(samples - 0.6) <= _REACH - 0.6).all(axis=1)][:700].T, alpha=0.35, **cloud)
        members = population_of(source.records, algorithm.name)
        panel.plot(*members.T, axlim_clip=True, **MEMBERS)
        if hidden := (members > _REACH).any(axis=1).sum():
            panel.text2D(0.5, 0.9, f"{hidden} out of view", transform=panel.transAxes, ha="center", fontsize=7)
        for k, axis in enumerate((panel.xaxis, panel.yaxis, panel.zaxis), 1):
            axis.set_ticks([0, 0.5, 1])
            axis.set_label_text(f"f{k}")
            axis.labelpad = -7
        panel.set(xlim=(-0.05, _REACH), ylim=(-0.05, _REACH), zlim=(-0.05, _REACH))
        panel.view_init(22, 25)
        panel.set_box_aspect(None, zoom=0.9)
        panel.tick_params(labelsize=7, pad=-2)
        panel.set_title(plain(source.labels[algorithm.name]), pad=0)
    add_legend(figure, [("Final population", MEMBERS), ("Samples of the weight", cloud | {"markersize": 6})])
    return Plot(figure, numbers=_members(source))


def _draw_margins(panel: Any, weight: Weight) -> None:
    """A strip on each objective's axis, darker where more of the weight has that value."""
    edges = np.linspace(0, _REACH, 51)
    counts = np.array([np.histogram(values, edges)[0] for values in weight.sample(100_000, seed=0).T])
    for objective, shares in enumerate(np.sqrt(counts / max(counts.max(), 1)), 1):
        sides = [objective - 0.22, objective + 0.22]
        panel.pcolormesh(sides, edges, np.ma.masked_equal(shares, 0)[:, None], cmap=SHADES, vmin=0, vmax=1, zorder=1)


def parallel_coordinates(source: Source) -> Plot:
    """The populations in any number of objectives on one scale, over each optimiser's weight in each objective."""
    figure, axes = panels(len(source.algorithms), 4, (2.8, 2.6))
    member = {"color": RED, "linewidth": 0.6}
    for panel, algorithm in zip(axes, source.algorithms, strict=True):
        points = population_of(source.records, algorithm.name)
        objectives = np.arange(1, points.shape[1] + 1)
        if weight := algorithm.options.get("weight"):
            _draw_margins(panel, Weight.of(weight))
        panel.plot(objectives, points.T, alpha=0.5, **member)
        panel.set(xticks=objectives, xlim=(0.6, len(objectives) + 0.4), ylim=(-0.03, _REACH))
        panel.grid(visible=False)
        title = source.labels[algorithm.name]
        if hidden := (points > _REACH).any(axis=1).sum():
            title += f"\n{hidden} out of view, up to {points.max():.1f}"
        label_axes(panel, "Objective", "Value", title)
    weight_entry = ("The weight in each objective, darker where it is greater", swatch(SKY))
    add_legend(figure, [("A member of the final population", member), weight_entry])
    return Plot(figure, numbers=_members(source))


def against_attainment(source: Source, *, baseline: str, percent: Positive) -> Plot:
    """The populations in two objectives, with their weights and what so many percent of `baseline`'s runs attain."""
    records = source.records
    shown = [each for each in source.algorithms if each.name != baseline]
    runs = records.loc[records["algorithm"] == baseline, "run"].unique()
    surface = attainment_surface([population_of(records, baseline, run) for run in runs], percent)
    low, high = records[["f1", "f2"]].agg(["min", "max"]).to_numpy()
    left, bottom = low - 0.12 * (high - low)
    right, top = high + 0.12 * (high - low)
    staircase = np.vstack([[surface[0, 0], top], surface, [right, surface[-1, 1]]])
    figure, axes = panels(len(shown), 2, (3.8, 3.2))
    for panel, algorithm in zip(axes, shown, strict=True):
        draw_weight(panel, algorithm.options.get("weight"), [left, right, bottom, top], source.labels[algorithm.name])
        panel.plot(*staircase.T, drawstyle="steps-post", **FRONT)
        panel.plot(*population_of(records, algorithm.name).T, **MEMBERS)
        panel.xaxis.set_major_locator(MaxNLocator(5))
    attained = f"{percent:g}% attainment of {source.labels[baseline]}"
    add_legend(figure, [("Final population", MEMBERS), (attained, FRONT), WEIGHT_ENTRY])
    attainment = pd.DataFrame(surface, columns=["f1", "f2"]).assign(algorithm=f"attainment of {baseline}")
    members = _members(source)
    return Plot(figure, numbers=pd.concat([members[members["algorithm"] != baseline], attainment]))
