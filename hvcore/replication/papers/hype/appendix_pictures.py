"""Figures 12 to 15 of the HypE report: the counting behind alpha_i, and the confidence in estimates."""

import itertools
import string

import numpy as np
import pandas as pd
import scipy
from matplotlib.patches import FancyBboxPatch

from hvcore.api.estimates import estimate_fitness
from hvcore.base.options import Count
from hvcore.core.estimate.confidence import RANKING, confidence_bound, thresholds
from hvcore.core.estimate.sampled import Confidence
from hvcore.replication.report.plot import (
    BLUE,
    COLOURS,
    ORANGE,
    PALE,
    RED,
    SKY,
    Plot,
    add_legend,
    label_axes,
    log_x_axis,
    panels,
)
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source


def nested_sets(_source: Source, *, size: Count, k: Count, i: Count) -> Plot:
    """T within S within A, with the number of such S found by listing them."""
    with_a = [set(rows) for rows in itertools.combinations(range(size), k) if 0 in rows]
    holding = sum(set(range(i)) <= rows for rows in with_a)
    figure, (panel,) = panels(1, size=(6.0, 2.2))
    sets = [
        (f"A, all {size}", size, PALE),
        (f"S, the k = {k} removed", k, SKY),
        (f"T, i = {i} that share a part", i, ORANGE),
    ]
    for (_, count, colour), pad in zip(sets, (0.5, 0.38, 0.26), strict=True):
        panel.add_patch(FancyBboxPatch((0, 0), count - 1, 0, f"round,pad={pad + 0.1}", facecolor=colour, linewidth=0.6))
    for place, name in enumerate(string.ascii_lowercase[:size]):
        panel.text(place, 0, name, ha="center", va="center", fontsize=12)
    title = (
        f"Of the {len(with_a)} sets S that hold a, {holding} hold all of T: "
        + rf"$\alpha_{i}$ = {holding}/{len(with_a)}"
    )
    panel.set(xlim=(-0.8, size - 0.2), ylim=(-0.8, 0.8), aspect="equal", title=title)
    panel.set_axis_off()
    add_legend(figure, [(label, swatch(colour)) for label, _, colour in sets])
    return Plot(figure)


def correlations(source: Source) -> Plot:
    """The correlation of two points' estimates against their distance."""
    pairs = source.records.dropna(subset="correlation")
    figure, (panel,) = panels(1, size=(5.5, 3.6))
    panel.scatter(pairs["distance"], pairs["correlation"], s=7, color=BLUE, alpha=0.5, linewidths=0)
    panel.axhline(0, color="black", linewidth=0.6)
    label_axes(panel, "Distance between the two points", "Correlation of their estimates")
    summary = {"trend": pairs["distance"].corr(pairs["correlation"], "spearman"), "least": pairs["correlation"].min()}
    return Plot(figure, pd.DataFrame([summary]))


def pair_confidence(source: Source, *, pairs: Count = 3) -> Plot:
    """The confidence in the order of each run's first pair, with their correlation and by the bound (33)."""
    samples = np.geomspace(10, 1e7, 80)
    rows = []
    figure, (panel,) = panels(1, size=(7, 3.6))
    chosen = source.records.dropna(subset="correlation").groupby("run").head(1).head(pairs)
    values = chosen[["gap", "deviation_first", "deviation_second", "correlation"]].to_numpy()
    for colour, (gap, first, second, correlation) in zip(itertools.cycle(COLOURS), values):
        exact = scipy.stats.norm.cdf(gap * np.sqrt(samples / (first**2 + second**2 - 2 * correlation * first * second)))
        bounds = [
            confidence_bound(np.array([[0, first / n**0.5], [gap, second / n**0.5]]), RANKING, 0.0) for n in samples
        ]
        panel.plot(samples, exact, color=colour)
        panel.plot(samples, bounds, color=colour, linestyle="--")
        rows.append({"excess": (bounds - exact).max()})
    log_x_axis(panel)
    label_axes(panel, "Samples", "Confidence in the order of a pair")
    legend = [("With the correlation", "-"), ("Lower bound (33)", "--")]
    add_legend(figure, [(label, {"color": "black", "linestyle": line}) for label, line in legend])
    return Plot(figure, pd.DataFrame(rows))


def confidence_thresholds(
    _source: Source,
    *,
    points: list[list[float]],
    ref: list[float],
    samples: Count,
    worst: Count,
    confidence: Confidence,
) -> Plot:
    """One set of estimates, with the thresholds and the bound of each of the three decisions."""
    found = estimate_fitness(points, ref, samples=samples, seed=0)
    order = np.argsort(found.values)
    quantile = scipy.stats.norm.ppf((1 + confidence) / 2)
    values = found.values[order]
    errors = found.stderr[order]
    along = np.linspace(values[0] - 4 * errors[0], values[-1] + 4 * errors[-1], 400)
    decisions = {"The worst: $C_w$": 1, f"The {worst} worst: $C_s$": worst, "The ranking: $C_r$": RANKING}
    figure, axes = panels(len(decisions), size=(3.0, 2.6))
    for panel, (title, decision) in zip(axes, decisions.items(), strict=True):
        for i, (value, error) in enumerate(zip(values, errors, strict=True)):
            panel.fill_between(
                along, scipy.stats.norm.pdf(along, value, error), color=ORANGE if i < decision else SKY, alpha=0.7
            )
        for level in thresholds(values, errors, decision, quantile):
            panel.axvline(level, color=RED, linestyle="--")
        label_axes(panel, "Fitness", "Density")
        bound = confidence_bound(np.column_stack([values, errors]), decision, quantile)
        panel.set_title(rf"{title} $\geq$ {bound:.2f}")
    legend = [
        ("To be removed", swatch(ORANGE)),
        ("Others", swatch(SKY)),
        ("Threshold B", {"color": RED, "linestyle": "--"}),
    ]
    add_legend(figure, legend)
    return Plot(figure)
