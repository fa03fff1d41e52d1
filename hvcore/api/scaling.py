"""Putting objectives on one scale, and choosing a reference point. No other function does either unasked."""

from typing import Any, NamedTuple

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions, as_floats, as_table, signs_of
from hvcore.base.labels import Labels, aligned, labels_of
from hvcore.base.options import Finite, NonNegative, check_value


class _Sets(NamedTuple):
    """One or several sets, with their columns in one order."""

    given: list[Any]
    tables: list[Floats]
    labels: Labels | None
    signs: Floats
    corners: list[Any]

    def extremes(self) -> tuple[Floats, Floats]:
        """Each objective's best value and its worst."""
        minimised = np.vstack(self.tables) * self.signs
        if not len(minimised):
            raise ValueError("points is empty, so it has no best and worst values")
        return minimised.min(axis=0) * self.signs, minimised.max(axis=0) * self.signs


def _is_several(points: Any) -> bool:
    return isinstance(points, list | tuple) and any(np.ndim(each) == 2 for each in (*points[:1], *points[-1:]))


def _checked(points: Any, maximise: Directions, **corners: Corner | None) -> _Sets:
    several = _is_several(points)
    given = {f"points[{i}]": each for i, each in enumerate(points)} if several else {"points": points}
    labels, (*values, maximise) = aligned(**given, **corners, maximise=maximise)
    objectives = max(as_table(each, 0, name).shape[1] for name, each in zip(given, values, strict=False))
    tables = [as_table(each, objectives, name) for name, each in zip(given, values, strict=False)]
    for name, table in zip(given, tables, strict=True):
        if table.shape[1] != objectives:
            raise ValueError(f"{name} has {table.shape[1]} objectives, and another set has {objectives}")
        if not np.isfinite(table).all():
            row, column = np.argwhere(~np.isfinite(table))[0]
            raise ValueError(f"{name}[{row}, {column}] is {table[row, column]}, but must be finite")
    return _Sets(list(given.values()), tables, labels, signs_of(maximise, objectives), values[len(given) :])


def checked_corner(given: Any, name: str, objectives: int) -> Floats:
    """A finite value for each objective."""
    corner = as_floats(given, name)
    if corner.shape not in ((), (objectives,)) or not np.isfinite(corner).all():
        raise ValueError(f"{name} must be one finite number, or one for each of the {objectives} objectives")
    return np.full(objectives, corner)


def _like(original: Any, values: Floats, labels: Labels | None) -> Any:
    """A DataFrame keeps its index, and the order of its own columns."""
    own = labels_of(original)
    if own is None or labels is None or not hasattr(original, "iloc"):
        return values
    if own != labels and set(own) == set(labels):
        values = values[:, [labels.index(label) for label in own]]
    return type(original)(values, index=original.index, columns=original.columns)


def normalise(
    points: Any, *, ideal: Corner | None = None, nadir: Corner | None = None, maximise: Directions = False
) -> Any:
    """The points, scaled so that each objective's best value is 0 and its worst is 1. All are then to be minimised.

    `points` is one set, or a list of sets that then share one scale. A DataFrame comes back with its labels, and
    anything else as an array. `ideal` and `nadir` fix the best and the worst values, in the points' own units, so
    points beyond them fall outside 0 to 1. An objective whose values are all the same becomes 0. Every point
    that is given counts, so to choose among points, give only the non-dominated ones.

    >>> normalise([[100, 0.9], [300, 0.7], [200, 0.5]], maximise=[False, True])
    array([[0. , 0. ],
           [1. , 0.5],
           [0.5, 1. ]])
    """
    sets = _checked(points, maximise, ideal=ideal, nadir=nadir)
    objectives = len(sets.signs)
    ideal, nadir = sets.corners
    best = sets.extremes()[0] if ideal is None else checked_corner(ideal, "ideal", objectives)
    worst = sets.extremes()[1] if nadir is None else checked_corner(nadir, "nadir", objectives)
    spans = worst / 2 - best / 2  # halved, so that they cannot overflow
    if (reversed_at := np.flatnonzero(spans * sets.signs < 0)).size:
        k = reversed_at[0]
        name = repr(sets.labels[k]) if sets.labels else k
        raise ValueError(f"in objective {name}, the ideal {best[k]:g} is worse than the nadir {worst[k]:g}")
    spans = np.where(spans == 0, sets.signs / 2, spans)
    scaled = [(table / 2 - best / 2) / spans + 0.0 for table in sets.tables]  # adding 0 turns -0 into 0
    results = [_like(original, values, sets.labels) for original, values in zip(sets.given, scaled, strict=True)]
    return results if _is_several(points) else results[0]


def reference_point(points: Any, *, margin: float = 0.1, maximise: Directions = False) -> Floats:
    """Each objective's worst value, moved further out by `margin` times its range. It is the command line's default.

    `points` is one set, or a list of sets that are to be compared. An objective whose values are all the same
    takes that value's size for its range, and at least 1. To choose among points, give only the non-dominated ones.

    >>> reference_point([[100, 0.75], [300, 0.25]], margin=0.5, maximise=[False, True])
    array([400.,   0.])
    """
    check_value("margin", margin, NonNegative)
    check_value("margin", margin, Finite)
    sets = _checked(points, maximise)
    best, worst = (each * sets.signs for each in sets.extremes())
    ref = worst + margin * np.where(worst > best, worst - best, np.maximum(abs(worst), 1))
    # Where the range is a few last digits, the margin would be lost in rounding.
    return (np.maximum(ref, np.nextafter(worst, np.inf)) if margin else ref) * sets.signs + 0.0
