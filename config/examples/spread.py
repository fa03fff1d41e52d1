"""An example of a survival step and of a subset scheme, in plain NumPy: keep the points that lie farthest apart."""

import numpy as np
from numpy.typing import NDArray

import hvcore

Floats = NDArray[np.float64]
Ints = NDArray[np.intp]


def farthest_first(points: Floats, count: int, rng: np.random.Generator) -> Ints:
    """From a random point, add again and again the one farthest from those chosen."""
    points = np.where(np.isfinite(points), points, 0.0)  # failed evaluations share a front, and any of them will do
    scaled = points / np.maximum(np.ptp(points, axis=0), 1e-12)
    chosen = [int(rng.integers(len(points)))]
    distance = np.full(len(points), np.inf)
    while len(chosen) < count:
        distance = np.minimum(distance, np.linalg.norm(scaled - scaled[chosen[-1]], axis=1))
        distance[chosen] = -1
        chosen.append(int(distance.argmax()))
    return np.array(chosen)


def survive(f: Floats, keep: int, rng: np.random.Generator) -> Ints:
    """Whole fronts while they fit, and a spread of the next."""
    ranks = hvcore.nondominated_ranks(f)
    last = np.sort(ranks)[keep - 1]
    safe = np.flatnonzero(ranks < last)
    rivals = np.flatnonzero(ranks == last)
    return np.concatenate([safe, rivals[farthest_first(f[rivals], keep - len(safe), rng)]])


def choose(points: Floats, ref: Floats, k: int, rng: np.random.Generator) -> Ints:
    """The indices of `k` points. This scheme has no use for the reference point."""
    return farthest_first(points, k, rng)
