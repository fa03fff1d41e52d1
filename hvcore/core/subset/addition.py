"""Greedy addition: add the point that gains the most until there are k. Both variants keep the same points.

- `ihso` (thesis Paper 4, section III-A) finds the whole gain of every candidate in every round;
- `auto` runs on our own kernels, and brings a gain up to date only when it could be the greatest.
"""

from typing import Literal

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.ihso import NO_POINT, Memory, exclusive, make_memory, row_of
from hvcore.core.contribution.objective_order import Heuristic
from hvcore.core.runtime.jit import borrowing_kernel
from hvcore.core.runtime.native import pointer
from hvcore.core.subset.choice import Choice, first_least, take
from hvcore.core.subset.greedy import fastest_addition


@borrowing_kernel
def _add(memory: Memory, candidates: Ints, kept: Ints, negated: Floats) -> None:
    for count in range(len(kept)):
        left = len(candidates) - count
        for i in range(left):
            point = row_of(memory, candidates[i])
            negated[candidates[i]] = -exclusive(memory, point, pointer(kept), count, NO_POINT, np.inf)
        kept[count] = take(pointer(candidates), left, first_least(pointer(negated), pointer(candidates), left))


def greedy_addition(
    choice: Choice, *, variant: Literal["auto", "ihso"] = "auto", heuristic: Heuristic = "rank"
) -> Ints:
    """The points that greedy addition keeps. `heuristic` is IHSO's."""
    if variant == "auto":
        return fastest_addition(choice)
    size = len(choice.points)
    kept = np.empty(choice.k, np.int64)
    _add(make_memory(choice.points, choice.ref, heuristic, 1, choice.meter), np.arange(size), kept, np.empty(size))
    return kept
