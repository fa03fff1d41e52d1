"""Pictures of a set of points, and of two algorithms' runs."""

from collections.abc import Iterable, Sequence
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Bools
from hvcore.base.colours import plain
from hvcore.base.inputs import Directions, as_finite, signs_of
from hvcore.base.labels import Labels, aligned, labels_of
from hvcore.stats.attainment import attainment_difference, attainment_surface


def _marks(selected: ArrayLike, size: int) -> Bools:
    given = np.asarray(selected)
    if given.dtype == bool and given.shape == (size,):
        return given
    if given.size and (given.dtype.kind not in "iu" or given.min() < 0 or given.max() >= size):
        raise ValueError(f"selected must be positions below {size}, or one bool for each point")
    return np.isin(np.arange(size), given)


def _titles(names: Sequence[str] | None, columns: Labels | None, objectives: int) -> list[str]:
    titles = [str(each) for each in (columns or [] if names is None else names)]
    titles = titles or [f"Objective {k + 1}" for k in range(objectives)]
    if len(titles) != objectives:
        raise ValueError(f"names has {len(titles)} names, but the points have {objectives} objectives")
    return titles


def _new_axes(objectives: int) -> Any:
    from matplotlib import pyplot

    return pyplot.figure(layout="constrained").add_subplot(projection="3d" if objectives == 3 else None)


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
    titles = _titles(names, labels_of(points), objectives)
    marked = is_nondominated(points, maximise=maximise) if selected is None else _marks(selected, len(table))
    ax = _new_axes(objectives) if ax is None else ax
    draw_sets(ax, {"": Shown(table, marked)}, titles, "Non-dominated" if selected is None else "Selected")
    return ax


def plot_attainment_difference(
    first: Iterable[ArrayLike],
    second: Iterable[ArrayLike],
    *,
    maximise: Directions = False,
    labels: Sequence[str] = ("first", "second"),
    names: Sequence[str] | None = None,
    ax: Any = None,
) -> Any:
    """Draw the `attainment_difference` of two algorithms' runs on the axes `ax`, or on new ones, and return the axes.

    It is blue where `first` attains more often, and orange where `second` does. A line shows what half of each one's
    runs attain. The algorithms have the `labels`, and the objectives have the `names`, or a DataFrame's.
    """
    from hvcore.api.attainment_drawing import draw_difference

    if isinstance(labels, str) or len(labels) != 2:
        raise ValueError(f"labels must be the names of the two algorithms, not {labels!r}")
    ours, theirs = list(first), list(second)
    found = attainment_difference(ours, theirs, maximise=maximise)
    columns, (*runs, flags) = aligned(**{str(i): run for i, run in enumerate(ours + theirs)}, maximise=maximise)
    titles = _titles(names, columns, 2)
    runs, flags = [np.asarray(run, float).reshape(-1, 2) for run in runs], np.asarray(flags)
    if not any(map(len, runs)):
        raise ValueError("no run has a point, so nothing can be drawn")
    medians = [attainment_surface(own, 50, maximise=flags) for own in (runs[: len(ours)], runs[len(ours) :])]
    extent = np.vstack([run[is_nondominated(run, maximise=flags)] for run in runs])
    ax = _new_axes(2) if ax is None else ax
    draw_difference(ax, found, medians, list(map(str, labels)), extent, signs_of(flags, 2))
    ax.set(xlabel=plain(titles[0]), ylabel=plain(titles[1]))
    return ax
