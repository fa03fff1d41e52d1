"""Figures 1, 4 to 11 and 13 of the weighted hypervolume paper: the weights themselves."""

from typing import Any

import numpy as np
import pandas as pd

from hvcore import weights
from hvcore.api.subsets import select_subset
from hvcore.api.volumes import hypervolume
from hvcore.api.weighted import weighted_hypervolume
from hvcore.base.arrays import Bools, Floats
from hvcore.base.options import Count
from hvcore.core.weights.products import products_of
from hvcore.replication.papers.whype.maps import FRONT, MEMBERS, WEIGHT_ENTRY, draw_weight
from hvcore.replication.report.builders.lines import lines
from hvcore.replication.report.plot import BLUE, SKY, Plot, add_legend, label_axes, panels
from hvcore.replication.report.regions import draw_solid, mark_points, swatch
from hvcore.replication.report.source import Source
from hvcore.weights import Weight


def weighted_volume(
    _source: Source, *, solid: list[list[float]], points: list[list[float]], ref: float, weight: Weight
) -> Plot:
    """The plain hypervolume of the `solid`, and the part of a weight that the `points` dominate."""
    gaps = ref - np.array(solid, float)
    front = np.array(points, float)
    figure, (plain, weighted) = panels(2, size=(4.1, 3.7))
    draw_solid(plain, gaps, lambda _: SKY, axes=("less f1", "less f2", "less f3"))
    mark_points(plain, gaps, [""] * len(gaps))
    plain.set_title(f"Hypervolume {hypervolume(solid, ref):.3f}")
    title = f"Weighted hypervolume {weighted_hypervolume(front, ref, weight, seed=0).value:.3f}"
    window = [0, 1.05 * ref] * 2

    def dominated(places: Floats) -> Bools:
        return np.asarray(np.any((front <= places[:, None]).all(axis=2), axis=1) & (places <= ref).all(axis=1))

    draw_weight(weighted, weight, window, title, dominated)
    outline = np.vstack([[front[0, 0], ref], front, [ref, front[-1, 1]], [ref, ref], [front[0, 0], ref]])
    weighted.plot(*outline.T, drawstyle="steps-post", **FRONT)
    weighted.plot(*front.T, **MEMBERS)
    add_legend(figure, [WEIGHT_ENTRY, ("Points", MEMBERS), ("The dominated space", FRONT)])
    return Plot(figure)


def weight_maps(_source: Source, *, shown: dict[str, Any], window: list[float]) -> Plot:
    """A panel for each title and weight."""
    figure, axes = panels(len(shown), size=(4.0, 3.6))
    for panel, (title, weight) in zip(axes, shown.items(), strict=True):
        draw_weight(panel, weight, window, title)
    add_legend(figure, [("Weight, darker where it is greater", swatch(SKY))])
    return Plot(figure)


def two_samplings(_source: Source, *, weight: Weight, side: float, samples: Count) -> Plot:
    """A weight, uniform samples sized by it, and samples drawn from it."""
    weight = Weight.of(weight)
    window = [0, side] * 2
    uniform = weights.box([0, 0], side).sample(samples, seed=0)
    sizes = weight.density(uniform)
    figure, (left, middle, right) = panels(3, size=(2.9, 2.9))
    draw_weight(left, weight, window, "(a) The weight")
    draw_weight(middle, None, window, "(b) Uniform, sized by the weight")
    middle.scatter(*uniform.T, s=0.6 + 40 * sizes / sizes.max(), color=BLUE, linewidths=0)
    draw_weight(right, None, window, "(c) Drawn from the weight")
    right.scatter(*weight.sample(samples, seed=0).T, s=4, color=BLUE, linewidths=0)
    return Plot(figure)


def _best_subset(front: Floats, ref: Floats, size: int, weight: Weight | None) -> Floats:
    """The best subset by Theorem 1, for a weight that is one product."""
    images = front
    corner = ref
    if weight is not None:
        (product,) = products_of(weight, 0) or []
        images = product.mass_below(front, strict=True)
        corner = product.mass_below(ref[None], strict=False)[0]
    return front[select_subset(images, corner, size, method="optimal")]


def noise_example(_source: Source, *, size: Count) -> Plot:
    """The best points of a made-up trade-off between noise and cost, as a preference is built step by step."""
    decibels = np.linspace(0, 120, 1201)
    costs = (1 - decibels / 120) ** 2
    pascals = 2e-5 * 10 ** (decibels / 20)
    region = weights.box([45, 0], [55, 1.1])
    smooth = weights.smoothed(region, [6, 0])
    steps = {
        "(a) Sound pressure": None,
        "(b) Rescaled to decibels": None,
        "(c) A region, 45 to 55 dB": region,
        "(d) Smoothed": smooth,
        "(e) Mixed with 90 dB": weights.mixture([smooth, weights.smoothed(weights.box([90, 0], [90, 1.1]), [4, 0])]),
    }
    figure, axes = panels(len(steps), size=(2.9, 2.6))
    for panel, (title, weight) in zip(axes, steps.items(), strict=True):
        front = np.column_stack([pascals if panel is axes[0] else decibels, costs])
        ref = 1.1 * front.max(axis=0)
        draw_weight(panel, weight, [-0.03 * ref[0], ref[0], -0.03, ref[1]])
        panel.plot(*front.T, **FRONT)
        panel.plot(*_best_subset(front, ref, size, weight).T, **MEMBERS)
        label_axes(panel, "Pascal" if panel is axes[0] else "Decibel", "Cost", title)
    add_legend(figure, [("Front", FRONT), (f"The best {size} points", MEMBERS), WEIGHT_ENTRY])
    return Plot(figure)


def desirability_curves(source: Source, *, target: float, steepness: list[float]) -> Plot:
    """Equation (21), found as the share of its weight that a point dominates."""
    values = np.linspace(0, 2 * target, 81)
    far = 1e9
    rows = [
        (slope, value, weighted_hypervolume([[value]], far, weights.desirability([target], slope)).value)
        for slope in steepness
        for value in values
    ]
    data = pd.DataFrame(rows, columns=["steepness", "objective", "desirability"])
    return lines(
        source.with_records(data.assign(title=f"a = {target:g}")),
        x="objective",
        y="desirability",
        series="steepness",
        panels=["title"],
        legend="b = {:g}",
        mark_every=8,
        size=[5, 3.3],
    )
