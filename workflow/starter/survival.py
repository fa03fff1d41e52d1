"""A survival step to edit. hvcore makes the children, and this chooses who stays."""

import numpy as np
from numpy.typing import NDArray

import hvcore


def survive(f: NDArray[np.float64], keep: int, rng: np.random.Generator) -> NDArray[np.intp]:
    """The indices of the `keep` rows that survive.

    `f` has a row of objectives for each parent and child, all minimised. Draw any random numbers from `rng`.
    """
    fronts = hvcore.nondominated_ranks(f)
    distances = np.linalg.norm(f[:, None] - f, axis=2)
    room = np.sort(distances, axis=1)[:, 1:3].sum(axis=1)  # to the two nearest others
    best_first = np.lexsort((-room, fronts))
    return best_first[:keep]
