"""Diagrams of selection in three objectives, maximised from the origin."""

import string
from typing import Any

import numpy as np
import pandas as pd

from hvcore.api.subsets import measure_subset
from hvcore.api.volumes import contributions, hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count
from hvcore.replication.report.plot import ORANGE, SKY, Plot, add_legend, panels
from hvcore.replication.report.regions import draw_solid, swatch
from hvcore.replication.report.source import Source
from hvcore.replication.studies.thesis.solid_pictures import name_points


def _draw_contribution(panel: Any, front: Floats, names: list[str], number: int) -> float:
    volume = float(contributions(front, 0, maximise=True)[number])
    draw_solid(panel, front, lambda by: ORANGE if by[number] and by.sum() == 1 else SKY)
    name_points(panel, front, names, (np.arange(len(front)) != number) | (volume > 0))
    title = f"{names[number]} contributes {volume:g}"
    panel.set_title(f"{title}: it is dominated" if volume == 0 else title)
    return volume


def greedy_misses(_source: Source, *, points: list[list[float]], keep: Count) -> Plot:
    """The front, what greedy reduction keeps of it, and the optimum."""
    front = np.array(points, float)
    names = np.array(list(string.ascii_lowercase[: len(points)]))
    shown = {"The front": np.arange(len(front))}
    volumes = {}
    for title, method in (("Greedy reduction", "greedy_reduction"), ("The optimum", "optimal")):
        found = measure_subset(front, 0, keep, maximise=True, method=method)
        shown[title] = found.kept
        volumes[method] = [found.hypervolume]
    figure, axes = panels(3, size=(4, 2.9))
    for panel, (title, kept) in zip(axes, shown.items(), strict=True):
        draw_solid(panel, front[kept], lambda _: SKY)
        name_points(panel, front[kept], list(names[kept]))
        panel.set_title(f"{title}: {hypervolume(front[kept], 0, maximise=True):g}")
    return Plot(figure, pd.DataFrame(volumes))


def delta_update(
    _source: Source, *, points: list[list[float]], updated: str, removed: str, steps: bool = False
) -> Plot:
    """What the point `updated` gains when `removed` goes. With `steps`, its old contribution comes first."""
    front = np.array(points, float)
    names = list(string.ascii_uppercase[: len(points)])
    stays = names.index(updated)
    goes = names.index(removed)
    figure, axes = panels(3 if steps else 1, size=(4.1, 3.2) if steps else (5.2, 3.4))
    if steps:
        draw_solid(axes[0], front, lambda _: SKY)
        name_points(axes[0], front, names)
        axes[0].set_title("The front")
        _draw_contribution(axes[1], front, names, stays)
    others = [i for i in range(len(front)) if i not in (stays, goes)]
    joined = np.vstack([front[others], np.minimum(front[stays], front[goes])])
    delta = _draw_contribution(axes[-1], joined, [*(names[i] for i in others), updated + removed], len(others))
    before = contributions(front, 0, maximise=True)[stays]
    after = contributions(front[[stays, *others]], 0, maximise=True)[0]
    add_legend(
        figure,
        [(f"Exclusive volume. Without {removed}, {updated} has {before:g} + {delta:g} = {after:g}", swatch(ORANGE))],
    )
    return Plot(figure, pd.DataFrame({"before": [before], "delta": delta, "after": after}))
