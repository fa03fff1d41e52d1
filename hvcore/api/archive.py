"""A bounded archive that takes points in turn."""

import threading
from collections.abc import Iterable
from typing import Any

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_range, check_some_inside, check_values
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Bools, Floats
from hvcore.base.inputs import Corner, Directions, as_floats, as_table, plain_box
from hvcore.base.labels import Labels, aligned, matched
from hvcore.base.options import Count, check_value
from hvcore.core.nearby.scan import many_or_none
from hvcore.core.primitives.box import FOR_DETAIL, Boxed, enter_box
from hvcore.core.runtime.meter import INTERRUPTIBLE, new_counters
from hvcore.core.subset.bounded import no_bounds, offer_in_turn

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
    _known: Floats | None = None  # bounds on the members' contributions, which only save time

    def __init__(self, capacity: int, ref: Corner, *, maximise: Directions = False) -> None:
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
            return {name: value for name, value in vars(self).items() if name not in ("_lock", "_known")}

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
        """The members' hypervolume. If every point so far was outside the box, there is an `EmptyBoxWarning`."""
        members = self._points
        if len(members):
            return hypervolume(members, self._ref, maximise=self._maximise)
        if self._outsiders is not None:
            check_some_inside(self._outsiders, self._ref, self._maximise, self._labels)
        return 0.0

    def add(self, point: ArrayLike, item: Any = None) -> bool:
        """Offer a point, with anything that should stay with it, and tell whether it was kept."""
        with self._lock:
            labels, point = matched(point, "point", self._labels, "the archive")
            new = as_floats(point, "point")
            if new.ndim != 1 or (self._items and len(new) != self._points.shape[1]):
                raise ValueError(
                    f"point must be a vector of {self._points.shape[1] or 'the'} objectives, not of shape {new.shape}"
                )
            kept = self._offer(new[None], [item])
            self._labels = labels
            return bool(kept[0])

    def extend(self, points: ArrayLike, items: Iterable[Any] | None = None) -> Bools:
        """Offer the points in turn, as `add` would but far faster, and tell of each whether it was kept when offered.

        A later point may displace it. If a point is refused with an error, none has been offered.

        >>> archive = HypervolumeArchive(2, ref=6)
        >>> archive.extend([(1, 5), (5, 1), (2, 3), (3, 3)], "abcd").tolist(), archive.items
        ([True, True, True, False], ['b', 'c'])
        """
        given = None if items is None else list(items)
        with self._lock:
            labels, points = matched(points, "points", self._labels, "the archive")
            objectives = self._points.shape[1]
            new = as_table(points, objectives)
            if self._items and new.shape[1] != objectives:
                raise ValueError(f"the points have {new.shape[1]} objectives, but the archive has {objectives}")
            if given is not None and len(given) != len(new):
                raise ValueError(f"there are {len(new)} points, but {len(given)} items")
            kept = self._offer(new, given or [None] * len(new)) if len(new) else np.zeros(0, np.bool_)
            self._labels = labels
            return kept

    def _box(self, table: Floats) -> Boxed:
        """The points inside the box, in safe units. None need be inside."""
        # One truth value is checked much faster than an array of them.
        maximise = self._maximise if self._maximise.ndim else self._maximise.item()
        table, corner, signs = plain_box(table, self._ref, maximise)
        box = enter_box(table, corner, signs, FOR_DETAIL)
        if box.status:
            check_values(box.status, table, corner, signs)
            check_range(box.status)
        return box

    def _offer(self, new: Floats, items: list[Any]) -> Bools:
        members = len(self._items)
        table = np.concatenate([new, self._points]) if members else new
        box = self._box(table)
        inside = len(box.rows) - members
        if not inside:
            if not members:
                latest = new if self._outsiders is None else np.vstack([self._outsiders, new])
                self._outsiders = latest[-_MOST_OUTSIDERS:].copy()
            return np.zeros(len(new), np.bool_)

        known = self._known
        if known is None or box.rescaled:
            known = no_bounds(members, len(box.ref))
        capacity = min(self.capacity, len(table))
        rows, known, kept = offer_in_turn(
            box.points, box.ref, known, capacity, many_or_none(len(box.ref)), new_counters(INTERRUPTIBLE)
        )
        self._known = None
        if rows[-1] < inside or len(rows) != members:
            rows = box.rows[rows]
            everyone = items + self._items
            self._items = [everyone[row] for row in rows.tolist()]
            self._points = table.take(rows, axis=0)
        if not box.rescaled:  # scaled units may be others next time
            self._known = known
        if inside == len(new):
            return kept
        of_all = np.zeros(len(new), np.bool_)
        of_all[box.rows[:inside]] = kept
        return of_all
