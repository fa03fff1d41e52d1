"""Choosing by fronts, as both integrations do."""

from collections.abc import Callable

import numpy as np

from hvcore.base.arrays import Ints


def whole_fronts_first(ranks: Ints, count: int, choose: Callable[[Ints, int], Ints]) -> Ints:
    """`count` rows, ascending. `choose(rows, keep)` gives the places to keep in the front that does not fit."""
    last = np.sort(ranks)[count - 1]
    safe = np.flatnonzero(ranks < last)
    rivals = np.flatnonzero(ranks == last)
    if len(safe) + len(rivals) > count:
        rivals = rivals[choose(rivals, count - len(safe))]
    return np.union1d(safe, rivals)
