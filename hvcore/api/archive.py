"""A bounded archive that takes points one at a time."""

from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.volumes import hypervolume, least_contributor
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Directions, as_floats, inside_box
from hvcore.base.options import Count, check_value


class HypervolumeArchive:
    """Knowles, Corne and Fleischer's Lebesgue archiving (LAHC; thesis section 2.5). Its hypervolume never falls.

    A point is refused if it is outside the box or no better than a member. Otherwise it replaces the members that it
    dominates, and if that leaves too many the least contributor goes. Of equal ones, the newest does.

    >>> archive = HypervolumeArchive(2, ref=6)
    >>> [archive.add(point, name) for name, point in {"a": (1, 5), "b": (5, 1), "c": (2, 3), "d": (3, 3)}.items()]
    [True, True, True, False]
    >>> archive.items, archive.hypervolume
    (['b', 'c'], 14.0)
    """

    def __init__(self, capacity: int, ref: ArrayLike, *, maximise: Directions = False) -> None:
        check_value("capacity", capacity, Count)
        self.capacity = int(capacity)
        self._ref, self._maximise = as_floats(ref, "ref").copy(), np.array(maximise)
        self._points: Floats = np.empty((0, self._ref.size if self._ref.ndim else 0))
        self._items: list[Any] = []

    def __len__(self) -> int:
        return len(self._items)

    @property
    def points(self) -> Floats:
        """A copy of the members, oldest first."""
        return self._points.copy()

    @property
    def items(self) -> list[Any]:
        """What was given with each member."""
        return list(self._items)

    @property
    def hypervolume(self) -> float:
        """That of the members."""
        return hypervolume(self._points, self._ref, maximise=self._maximise) if len(self) else 0.0

    def add(self, point: ArrayLike, item: Any = None) -> bool:
        """Offer a point, with anything that should stay with it, and tell whether it was kept."""
        new = as_floats(point, "point")
        if new.ndim != 1 or (len(self) and len(new) != self._points.shape[1]):
            raise ValueError(
                f"point must be a vector of {self._points.shape[1] or 'the'} objectives, not of shape {new.shape}"
            )
        offered = np.vstack([self._points, new]) if len(self) else np.array(new, ndmin=2)
        box = inside_box(offered, self._ref, self._maximise)
        if len(box.rows) < len(offered) or (box.points[:-1] <= box.points[-1]).all(axis=1).any():
            return False
        kept = np.append(np.flatnonzero((box.points[:-1] < box.points[-1]).any(axis=1)), len(self))
        if len(kept) > self.capacity:
            kept = np.delete(kept, -1 - least_contributor(box.points[kept[::-1]], box.ref))
        items, is_kept = [*self._items, item], bool(kept[-1] == len(self))
        self._points, self._items = offered[kept], [items[i] for i in kept]
        return is_kept
