"""Figures 1 to 4 of the R2HCA-EMOA paper: the estimate's line segments, and the utility tensor."""

import itertools
import math
from typing import Any, Literal

import numpy as np
import pandas as pd
from matplotlib.patches import Rectangle

from hvcore.api.contributions import contributions
from hvcore.api.indicators import r2_contributions
from hvcore.base.arrays import Floats
from hvcore.base.options import Count
from hvcore.core.indicators.r2 import segment_lengths
from hvcore.core.runtime.meter import Meter
from hvcore.replication.report.plot import GREY, ORANGE, PALE, RED, SKY, Plot, add_legend, panels
from hvcore.replication.report.regions import draw_from_reference, mark_points, swatch
from hvcore.replication.report.source import Source

_QUARTER_DISC = math.pi / 4
_CHOSEN = 1  # the point that the pictures are about


def _fan(count: int) -> Floats:
    angles = (np.arange(count) + 0.5) / count * math.pi / 2
    return np.column_stack([np.cos(angles), np.sin(angles)])


def _reach(gaps: Floats, directions: Floats) -> Floats:
    """How far each ray from the reference point stays dominated."""
    reach: Floats = (gaps[:, None] / directions).min(axis=2).max(axis=0)
    return reach


def segments(_source: Source, *, points: list[list[float]], ref: list[float], directions: Count) -> Plot:
    """The rays by which each method estimates the contribution of the second point."""
    front = np.array(points, float)
    corner = np.array(ref, float)
    fan = _fan(directions)
    meter = Meter()
    gaps = corner - front
    figure, (new, old) = panels(2, size=(3.9, 3.7))
    for length, direction in zip(segment_lengths(front, corner, fan, _CHOSEN, meter.counters), fan, strict=True):
        new.plot(*np.array([gaps[_CHOSEN], gaps[_CHOSEN] - length * direction]).T, color=RED, zorder=3)
    with_it = _reach(gaps, fan)
    without = _reach(np.delete(gaps, _CHOSEN, axis=0), fan)
    for far, near, direction in zip(with_it, without, fan, strict=True):
        old.plot(*np.outer([0, near], direction).T, color=GREY, linewidth=0.8, zorder=3)
        old.plot(*np.outer([near, far], direction).T, color=RED, zorder=3)
    estimates = {
        "(a) Rays from the point": r2_contributions(front, corner, directions=fan)[_CHOSEN] * _QUARTER_DISC,
        "(b) Rays from r": (with_it**2 - without**2).mean() * _QUARTER_DISC,
    }
    for panel, (title, estimate) in zip((new, old), estimates.items(), strict=True):
        draw_from_reference(panel, front, corner, lambda by: SKY if by[_CHOSEN] and by.sum() == 1 else PALE)
        mark_points(panel, np.vstack([gaps, [0, 0]]), [*(f"a{i + 1}" for i in range(len(front))), "r"])
        panel.set_title(f"{title}: estimate {estimate:.2f}")
    exact = contributions(front, corner)[_CHOSEN]
    legend = [(f"Exclusive to a2: {exact:g}", swatch(SKY)), ("Counts", {"color": RED})]
    add_legend(figure, [*legend, ("Cancels", {"color": GREY, "linewidth": 0.8})])
    return Plot(figure, pd.DataFrame({"rays": ["point", "reference"], "estimate": estimates.values()}), ["rays"])


def _entries(points: Floats, ref: Floats, fan: Floats) -> Floats:
    """[direction, s, a], with the entry for the reference point on the diagonal: equation (6)."""
    entries: Floats = ((points[None] - points[:, None])[None] / fan[:, None, None]).max(axis=3)
    entries[:, range(len(points)), range(len(points))] = ((ref - points)[None] / fan[:, None]).min(axis=2)
    return entries


def _draw_matrix(panel: Any, entries: Floats, names: list[str], shaded: set[tuple[int, ...]]) -> None:
    for s, a in itertools.product(range(len(names)), repeat=2):
        colour = ORANGE if (s, a) in shaded else "white"
        panel.add_patch(Rectangle((a - 0.5, s - 0.5), 1, 1, facecolor=colour, edgecolor="#333333", linewidth=0.7))
        text = f"{entries[s, a]:.2f}"
        panel.text(a, s, f"{text}\n(r)" if s == a else text, ha="center", va="center")
    ticks = range(len(names))
    ends = (-0.52, len(names) - 0.48)
    panel.set(xlim=ends, ylim=ends[::-1], xticks=ticks, xticklabels=names, yticks=ticks, yticklabels=names)
    panel.set(xlabel="Until covered by", ylabel="From", frame_on=False)
    panel.tick_params(length=0)
    panel.grid(visible=False)


def tensor(
    _source: Source,
    *,
    points: list[list[float]],
    ref: list[float],
    names: list[str],
    shade: Literal["least", "update", "extraction"],
) -> Plot:
    """A matrix for each of three directions. The update and the extraction both concern the second point."""
    fan = _fan(3)
    entries = _entries(np.array(points, float), np.array(ref, float), fan)
    pairs = list(itertools.product(range(len(points)), repeat=2))
    figure, axes = panels(len(fan), size=(2.7, 2.7))
    for j, panel in enumerate(axes):
        shaded: set[tuple[int, ...]]
        if shade == "least":
            shaded = set(enumerate(entries[j].argmin(axis=1).tolist()))
        elif shade == "update":
            shaded = {pair for pair in pairs if _CHOSEN in pair}
        else:
            shaded = {pair for pair in pairs if _CHOSEN not in pair}
        _draw_matrix(panel, entries[j], names, shaded)
        panel.set_title(f"Direction ({fan[j, 0]:.2f}, {fan[j, 1]:.2f})")
    meanings = {
        "least": "The least of its row: the segment's length",
        "update": "Computed for the new point",
        "extraction": "Kept for the last front",
    }
    add_legend(figure, [(meanings[shade], swatch(ORANGE))])
    return Plot(figure)
