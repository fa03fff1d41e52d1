"""The best subset that can be had quickly, which has no dominated point.

A greedy method keeps a dominated point only through a tie. So where ranking the points would cost much beside the
choice itself, the choice is made first, and made again among the non-dominated points only after a tie.
"""

from collections.abc import Callable
from dataclasses import replace

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.ties import TIE
from hvcore.core.subset.choice import Choice
from hvcore.core.subset.greedy import add_noting_ties, fastest_addition, fastest_reduction, reduce_noting_zeros
from hvcore.core.subset.optimal import nondominated_rows, optimal

#: Up to this share of the points, adding is the faster from four objectives. Another share would change results.
ADDING_SHARE = 0.75
# From four objectives, ranking more points than this costs little beside adding, and saves much if many are dominated.
_FEW_POINTS = 150


def _among(choice: Choice, rows: Ints, greedy: Callable[[Choice], Ints]) -> Ints:
    """A greedy choice among `rows`, whose order decides its ties, or all of them if they are no more than k."""
    if len(rows) <= choice.k:
        return rows
    return rows[greedy(replace(choice, points=choice.points.take(rows, axis=0)))]


def _largest_box(points: Floats, ref: Floats) -> int:
    """The first point that lacks least of the ideal point's box. Under a distant `ref`, the boxes all tie."""
    ideal = points.min(axis=0)
    with np.errstate(divide="ignore"):
        lacks = -np.log1p((ideal - points) / (ref - ideal)).sum(axis=1)
    return int(np.argmax(lacks <= lacks.min() * (1 + TIE)))


def _among_nondominated(choice: Choice, greedy: Callable[[Choice], Ints]) -> Ints:
    rows = nondominated_rows(choice)
    return greedy(choice) if len(rows) == len(choice.points) else _among(choice, rows, greedy)


def _add(choice: Choice) -> Ints:
    """Greedy addition, in which no tie goes to a dominated point, nor the first step to a smaller box."""
    kept, had_tie = add_noting_ties(choice)
    if not had_tie:
        return kept
    rows = nondominated_rows(choice)
    first = rows[_largest_box(choice.points[rows], choice.ref)]
    if kept[0] == first and np.isin(kept, rows).all():
        return kept
    return _among(choice, np.append(first, rows[rows != first]), fastest_addition)


def _reduce(choice: Choice) -> Ints:
    """Greedy reduction, in which no dominated point outlasts a duplicate."""
    kept, has_zero = reduce_noting_zeros(choice)
    if not has_zero:
        return kept
    rows = nondominated_rows(choice)
    return kept if np.isin(kept, rows).all() else _among(choice, rows, fastest_reduction)


def auto(choice: Choice) -> Ints:
    """At most k non-dominated points: optimal up to two objectives, and above that greedy, by the faster direction."""
    size, objectives = choice.points.shape
    if objectives <= 2:
        return optimal(choice)
    if choice.k > ADDING_SHARE * size:
        return _among_nondominated(choice, fastest_reduction) if objectives > 3 else _reduce(choice)
    return _among_nondominated(choice, _add) if objectives > 3 and size > _FEW_POINTS else _add(choice)
