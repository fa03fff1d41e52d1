"""Drawing the difference between two algorithms' attainment. It imports matplotlib, so it is imported late."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from matplotlib.collections import PolyCollection
from matplotlib.colors import LinearSegmentedColormap

from hvcore.base.arrays import Floats
from hvcore.base.colours import colour_of, plain
from hvcore.stats.attainment import AttainmentDifference

_MARGIN = 0.05


def draw_difference(
    axes: Any,
    found: AttainmentDifference,
    medians: Sequence[Floats],
    labels: Sequence[str],
    extent: Floats,
    signs: Floats,
) -> None:
    """Colour the rectangles, and draw the two median surfaces. The view holds all points of `extent`."""
    spans = np.ptp(extent, axis=0)
    margins = _MARGIN * np.where(spans > 0, spans, np.maximum(np.abs(extent[0]), 1))
    low, high = extent.min(axis=0) - margins, extent.max(axis=0) + margins
    (left, bottom), (right, top) = found.lower.clip(low, high).T, found.upper.clip(low, high).T
    outlines: Any = np.array([[left, bottom], [right, bottom], [right, top], [left, top]]).transpose(2, 0, 1)
    shades = LinearSegmentedColormap.from_list("difference", [colour_of(1), "white", colour_of(0)], 255)
    # Smoothed edges would show as seams, and thousands of shapes would make a large PDF.
    cells = PolyCollection(outlines, cmap=shades, linewidths=0, antialiaseds=False, rasterized=True)
    cells.set(array=found.difference, clim=(-1, 1))
    axes.add_collection(cells, autolim=False)
    worst = np.where(signs > 0, high, low)
    for label, corners, dashes in zip(labels, medians, ("-", "--"), strict=True):
        x, y = np.append(corners[:, 0].repeat(2), worst[0]), np.append(worst[1], corners[:, 1].repeat(2))
        axes.plot(x, y, color="black", linewidth=0.8, linestyle=dashes, label=f"Median of {plain(label)}")
    axes.set(xlim=(low[0], high[0]), ylim=(low[1], high[1]))
    axes.legend(loc=f"{'upper' if signs[1] > 0 else 'lower'} {'right' if signs[0] > 0 else 'left'}")
    bar = axes.figure.colorbar(cells, ax=axes, label="Lead in the share of runs that attain")
    first, second = map(plain, labels)
    bar.set_ticks([-1, -0.5, 0, 0.5, 1], labels=[f"100%\n{second}", "50%", "0", "50%", f"100%\n{first}"])
