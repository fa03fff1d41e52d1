"""Figures 2 and 3 of the weighted hypervolume paper: where near-optimal points lie along a front."""

import numpy as np
import pandas as pd

from hvcore.api.problems import get_problem
from hvcore.base.arrays import Floats
from hvcore.replication.papers.whype.maps import FRONT, MEMBERS, population_of
from hvcore.replication.report.plot import BLUE, SKY, Plot, add_legend, label_axes, panels
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source
from hvcore.replication.runs.titles import problem_title
from hvcore.weights import predicted_density

_POINTS = 2001
_GAP = 0.05
_BINS = 10


def _distance(places: Floats) -> float:
    """Kolmogorov's distance between points at these quantiles and the distribution."""
    return float(abs(np.sort(places) - (np.arange(len(places)) + 0.5) / len(places)).max() + 0.5 / len(places))


def predicted_densities(source: Source) -> Plot:
    """Each front with its points, and the density of equation (2) drawn diagonally outward from it."""
    problems = source.records.groupby("problem", sort=False)
    rows = []
    figure, axes = panels(len(problems), size=(3.9, 3.7))
    for panel, (name, records) in zip(axes, problems, strict=True):
        front = get_problem(str(name), 2).front(_POINTS)
        points = population_of(records, source.algorithms[0].name)
        steps = np.diff(front, axis=0)
        middles = (front[1:] + front[:-1]) / 2
        sides = np.ptp(front, axis=0)
        front[1:, 1] = np.minimum.accumulate(front[:, 1])[1:]  # rounding can raise the end of a gap
        density = predicted_density(front)
        lengths = np.hypot(*steps.T)
        outer = middles + 0.14 * (density / density.max())[:, None] * sides  # normals would cross where it bends
        for piece in np.split(np.arange(len(steps)), np.flatnonzero(lengths > _GAP)):
            piece = piece[lengths[piece] <= _GAP]
            panel.fill(*np.vstack([middles[piece], outer[piece][::-1]]).T, color=SKY, linewidth=0)
            panel.plot(*middles[piece].T, **FRONT)
        panel.plot(*points.T, **MEMBERS)
        label_axes(panel, "f1", "f2", problem_title(str(name)))
        rows.append((name, _distance(np.interp(points[:, 0], front[1:, 0], np.cumsum(density * lengths)))))
    add_legend(figure, [("Front", FRONT), ("Points found", MEMBERS), ("Predicted density", swatch(SKY))])
    return Plot(figure, pd.DataFrame(rows, columns=["problem", "distance"]), ["problem"])


def desired_densities(source: Source) -> Plot:
    """On a quarter circle, each run's points with their histogram and the density that its weight was made for."""
    shown = [each for each in source.algorithms if "density" in each.options.get("weight", {})]
    figure, axes = panels(len(shown), size=(3.9, 3.7), projection="polar")
    angles = np.linspace(np.pi / 2, 0, _POINTS)
    edges = np.linspace(0, np.pi / 2, _BINS + 1)
    rows = []
    desired = {"color": "black", "linestyle": ":"}
    counted = {"color": BLUE}
    for panel, algorithm in zip(axes, shown, strict=True):
        points = population_of(source.records, algorithm.name)
        given = algorithm.options["weight"]["density"]
        found = np.arctan2(points[:, 1], points[:, 0])
        wanted = np.interp(-angles, np.linspace(-np.pi / 2, 0, len(given)), given)
        counts = np.histogram(found, edges)[0] / len(points) * _BINS
        scale = 0.7 * wanted.mean() / wanted.max()
        panel.plot(angles, np.ones(_POINTS), **FRONT)
        panel.plot(angles, 1 + scale * wanted / wanted.mean(), **desired)
        panel.plot(angles, 1 + scale * counts[np.minimum(angles // edges[1], _BINS - 1).astype(int)], **counted)
        panel.plot(found, np.hypot(*points.T), **MEMBERS)
        panel.set(thetamin=0, thetamax=90, ylim=(0, 1.95), yticks=[0.5, 1], xticks=edges[::2])
        label_axes(panel, "", "", algorithm.label)
        panel.text(0.5, -0.12, "f1", transform=panel.transAxes, ha="center")
        panel.text(-0.12, 0.5, "f2", transform=panel.transAxes, va="center")
        rows.append((algorithm.name, _distance(np.interp(-found, -angles, np.cumsum(wanted) / wanted.sum()))))
    add_legend(figure, [("Points found", MEMBERS), ("Their histogram, above the front", counted), ("Desired", desired)])
    return Plot(figure, pd.DataFrame(rows, columns=["algorithm", "distance"]), ["algorithm"])
