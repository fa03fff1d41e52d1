"""Drawing a weight of two objectives, and reading populations from the records."""

from collections.abc import Callable, Sequence
from typing import Any

import numpy as np
import pandas as pd
from matplotlib.colors import LinearSegmentedColormap

from hvcore.base.arrays import Bools, Floats
from hvcore.core.weights.toolkit import WeightLike
from hvcore.core.weights.weight import Weight
from hvcore.replication.report.plot import BLUE, RED, SKY, label_axes
from hvcore.replication.report.regions import swatch

SHADES = LinearSegmentedColormap.from_list("weight", ["white", SKY, BLUE])
WEIGHT_ENTRY = ("Weight, darker in tenths of its peak", swatch(SKY))
FRONT: dict[str, Any] = {"color": "black", "linewidth": 0.9}
MEMBERS: dict[str, Any] = {"linestyle": "", "marker": "o", "markersize": 4, "color": RED, "markeredgewidth": 0}

_GRID = 200
_SAMPLES = 3000


def draw_weight(
    panel: Any,
    weight: WeightLike | None,
    window: Sequence[float],
    title: str = "",
    shown: Callable[[Floats], Bools] | None = None,
) -> None:
    """Contours within a window (left, right, bottom, top), where `shown`. A weight on a line appears as its samples."""
    left, right, bottom, top = window
    if weight is not None:
        weight = Weight.of(weight)
        x, y = np.meshgrid(np.linspace(left, right, _GRID), np.linspace(bottom, top, _GRID))
        grid = np.column_stack([x.ravel(), y.ravel()])
        try:
            density = weight.density(grid)
        except ValueError:
            panel.plot(*weight.sample(_SAMPLES, seed=0).T, linestyle="", marker=".", color=BLUE, alpha=0.04)
        else:
            hidden = ~shown(grid) if shown else np.ma.nomask
            shares = np.ma.masked_array(density / (density.max() or 1), hidden).reshape(x.shape)
            panel.contourf(x, y, shares, [0.01, *np.linspace(0.1, 1 + 1e-9, 10)], cmap=SHADES, vmin=-0.1, vmax=1.3)
    panel.set(xlim=(left, right), ylim=(bottom, top))
    panel.grid(visible=False)
    label_axes(panel, "f1", "f2", title)


def population_of(records: pd.DataFrame, algorithm: str, run: int = 0) -> Floats:
    """One run's final objectives."""
    members = records[(records["algorithm"] == algorithm) & (records["run"] == run)]
    return members.filter(regex=r"^f\d+$").dropna(axis=1).to_numpy(float)
