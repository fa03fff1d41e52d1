"""Diagrams of selection in three objectives, maximised from the origin."""

import string
from typing import Any

import numpy as np
import pandas as pd

from hvcore.api.contributions import contributions
from hvcore.api.subsets import measure_subset
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.options import Count
from hvcore.replication.papers.thesis.solid_pictures import lettered, show_solid
from hvcore.replication.report.plot import ORANGE, SKY, Plot, add_legend, panels
from hvcore.replication.report.regions import swatch
from hvcore.replication.report.source import Source


def _draw_contribution(panel: Any, front: Floats, names: list[str], number: int) -> float:
    volume = float(contributions(front, 0, maximise=True)[number])
    title = f"{names[number]} contributes {volume:g}"
    filled = np.ones(len(front), bool)
    if volume == 0:
        title += ": it is dominated"
        filled[number] = False
    show_solid(panel, front, names, title, lambda by: ORANGE if by[number] and by.sum() == 1 else SKY, filled)
    return volume


def greedy_misses(_source: Source, *, points: list[list[float]], keep: Count) -> Plot:
    """The front, what greedy reduction keeps of it, and the optimum."""
    front, names = lettered(points)
    figure, (whole, *axes) = panels(3, size=(4, 2.9))
    show_solid(whole, front, names, f"The front: {hypervolume(front, 0, maximise=True):g}")
    titles = {"greedy_reduction": "Greedy reduction", "optimal": "The optimum"}
    volumes = {}
    for panel, (method, title) in zip(axes, titles.items(), strict=True):
        found = measure_subset(front, 0, keep, maximise=True, method=method)
        show_solid(panel, front[found.kept], [names[i] for i in found.kept], f"{title}: {found.hypervolume:g}")
        volumes[method] = [found.hypervolume]
    return Plot(figure, pd.DataFrame(volumes))


def delta_update(
    _source: Source, *, points: list[list[float]], updated: str, removed: str, steps: bool = False
) -> Plot:
    """What the point `updated` gains when `removed` goes. With `steps`, its old contribution comes first."""
    front, names = lettered(points, string.ascii_uppercase)
    stays = names.index(updated)
    goes = names.index(removed)
    figure, axes = panels(3 if steps else 1, size=(4.1, 3.2) if steps else (5.2, 3.4))
    if steps:
        show_solid(axes[0], front, names, "The front")
        _draw_contribution(axes[1], front, names, stays)
    others = [i for i in range(len(front)) if i not in (stays, goes)]
    joined = np.vstack([front[others], np.minimum(front[stays], front[goes])])
    delta = _draw_contribution(axes[-1], joined, [*(names[i] for i in others), updated + removed], len(others))
    before = contributions(front, 0, maximise=True)[stays]
    after = contributions(front[[stays, *others]], 0, maximise=True)[0]
    label = f"Exclusive volume. Without {removed}, {updated} has {before:g} + {delta:g} = {after:g}"
    add_legend(figure, [(label, swatch(ORANGE))])
    return Plot(figure, pd.DataFrame({"before": [before], "delta": delta, "after": after}))
