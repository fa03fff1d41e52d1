"""A picture of a set of points."""

from collections.abc import Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Bools
from hvcore.base.inputs import Directions, as_finite
from hvcore.base.labels import labels_of


def _marks(selected: ArrayLike, size: int) -> Bools:
    given = np.asarray(selected)
    if given.dtype == bool and given.shape == (size,):
        return given
    if given.size and (given.dtype.kind not in "iu" or given.min() < 0 or given.max() >= size):
        raise ValueError(f"selected must be positions below {size}, or one bool for each point")
    return np.isin(np.arange(size), given)


def plot(
    points: ArrayLike,
    *,
    maximise: Directions = False,
    selected: ArrayLike | None = None,
    names: Sequence[str] | None = None,
    ax: Any = None,
) -> Any:
    """Draw the points on the matplotlib axes `ax`, or on new ones from pyplot, and return the axes.

    The non-dominated points stand out, or else those `selected`: positions as from `select_subset`, or one bool for
    each point. The objectives have the `names`, or a DataFrame's, and each has its own scale.

    Two objectives are drawn as points, and so are three unless `ax` is flat. Otherwise each objective is an upright
    axis, and each point is a line across them.
    """
    from hvcore.api.drawing import Shown, draw_sets

    table = as_finite(points, "points", maximise=False)
    objectives = table.shape[1]
    titles = [str(each) for each in (labels_of(points) or [] if names is None else names)]
    titles = titles or [f"Objective {k + 1}" for k in range(objectives)]
    if len(titles) != objectives:
        raise ValueError(f"names has {len(titles)} names, but the points have {objectives} objectives")
    marked = is_nondominated(points, maximise=maximise) if selected is None else _marks(selected, len(table))
    if ax is None:
        from matplotlib import pyplot

        ax = pyplot.figure(layout="constrained").add_subplot(projection="3d" if objectives == 3 else None)
    draw_sets(ax, {"": Shown(table, marked)}, titles, "Non-dominated" if selected is None else "Selected")
    return ax
