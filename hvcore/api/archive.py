"""A bounded archive that takes points one at a time."""

import threading
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import warn_of_empty_box
from hvcore.api.contributions import least_contributor
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Directions, as_floats
from hvcore.base.labels import Labels, aligned, matched
from hvcore.base.options import Count, check_value
from hvcore.core.primitives.box import inside_box

_MOST_OUTSIDERS = 100


class HypervolumeArchive:
    """Knowles, Corne and Fleischer's Lebesgue archiving (LAHC; thesis section 2.5). Its hypervolume never falls.

    A point is refused if it is outside the box or no better than a member. Otherwise it replaces the members that it
    dominates, and if that leaves too many the least contributor goes. Of those within a relative 1e-9 of it,
    the newest does. Several threads may add at once.

    >>> archive = HypervolumeArchive(2, ref=6)
    >>> [archive.add(point, name) for name, point in {"a": (1, 5), "b": (5, 1), "c": (2, 3), "d": (3, 3)}.items()]
    [True, True, True, False]
    >>> archive.items, archive.hypervolume
    (['b', 'c'], 14.0)
    """

    # An archive that was pickled without these starts from them.
    _labels: Labels | None = None
    _outsiders: Floats | None = None  # for the warning: the latest points, while all have been outside the box

    def __init__(self, capacity: int, ref: ArrayLike, *, maximise: Directions = False) -> None:
        check_value("capacity", capacity, Count)
        self.capacity = int(capacity)
        self._labels, (ref, maximise) = aligned(ref=ref, maximise=maximise)
        self._ref = as_floats(ref, "ref").copy()
        self._maximise = np.array(maximise)
        self._points: Floats = np.empty((0, self._ref.size if self._ref.ndim else 0))
        self._items: list[Any] = []
        self._lock = threading.Lock()

    def __getstate__(self) -> dict[str, Any]:
        with self._lock:
            return {name: value for name, value in vars(self).items() if name != "_lock"}

    def __setstate__(self, state: dict[str, Any]) -> None:
        vars(self).update(state)
        self._lock = threading.Lock()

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
        """That of the members. If every point so far was outside the box, there is an `EmptyBoxWarning`."""
        members = self._points
        if len(members):
            return hypervolume(members, self._ref, maximise=self._maximise)
        if self._outsiders is not None:
            warn_of_empty_box(self._outsiders, self._ref, self._maximise, self._labels)
        return 0.0

    def add(self, point: ArrayLike, item: Any = None) -> bool:
        """Offer a point, with anything that should stay with it, and tell whether it was kept."""
        with self._lock:
            labels, point = matched(point, "point", self._labels, "the archive")
            is_kept = self._offer(as_floats(point, "point"), item)
            self._labels = labels
            return is_kept

    def _offer(self, new: Floats, item: Any) -> bool:
        if new.ndim != 1 or (len(self) and len(new) != self._points.shape[1]):
            raise ValueError(
                f"point must be a vector of {self._points.shape[1] or 'the'} objectives, not of shape {new.shape}"
            )
        offered = np.vstack([self._points, new]) if len(self) else np.array(new, ndmin=2)
        box = inside_box(offered, self._ref, self._maximise)
        if not len(box.rows):
            earlier = offered[:0] if self._outsiders is None else self._outsiders[-_MOST_OUTSIDERS:]
            self._outsiders = np.vstack([earlier, offered])
        if len(box.rows) < len(offered):
            return False
        members = box.points[:-1]
        newcomer = box.points[-1]
        if (members <= newcomer).all(axis=1).any():
            return False
        kept = np.append(np.flatnonzero((members < newcomer).any(axis=1)), len(self))
        if len(kept) > self.capacity:
            newest_first = box.points[kept[::-1]]
            kept = np.delete(kept, -1 - least_contributor(newest_first, box.ref))
        items = [*self._items, item]
        self._points = offered[kept]
        self._items = [items[i] for i in kept]
        return bool(kept[-1] == len(offered) - 1)
