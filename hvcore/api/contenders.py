"""Choosing points under a derived scale or reference point, which dominated ones must not steer."""

from typing import Any

import numpy as np

from hvcore.api.ranking import is_nondominated, nondominated_ranks
from hvcore.api.subsets import select_subset
from hvcore.base.arrays import Bools, Floats, Ints


def contenders(points: Floats, k: int, maximise: Bools) -> tuple[Ints, Ints]:
    """For a choice of `k` points: the rows of the best fronts that fit whole, and those of the next front."""
    front = is_nondominated(points, maximise=maximise)
    if front.sum() >= k:
        return np.empty(0, np.int64), np.flatnonzero(front)
    ranks = nondominated_ranks(points, maximise=maximise)
    last = np.sort(ranks)[:k].max(initial=0)
    return np.flatnonzero(ranks < last), np.flatnonzero(ranks == last)


def best_of(points: Floats, ref: Floats, k: int, maximise: Bools, **options: Any) -> Ints:
    """The ascending rows of `k` points: whole fronts while they fit, and then those that `select_subset` keeps."""
    safe, rivals = contenders(points, k, maximise)
    chosen = select_subset(points[rivals], ref, k - len(safe), maximise=maximise, **options)
    return np.union1d(safe, rivals[chosen])
