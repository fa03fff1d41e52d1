"""Greedy reduction: remove the least contributor until k points are left. All variants keep the same points.

- `naive` (thesis Paper 2) takes the hypervolume without each point, by HSO with MWW, in every round;
- `recalculate` (Paper 5, Figure 3) finds every contribution by IHSO in every round;
- `queue` (Paper 4) finds only the least, by IHSO's best-first queue, and keeps the work that a removal leaves valid;
- `delta` (Paper 5, section IV) adds to each contribution what that point shared with the one removed;
- `auto` does the same by pivot splitting, and only for the points that shared anything. Up to three objectives it
  keeps the points in a tree, and calculates only those that could be the least.
"""

from typing import Literal

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count, Positive
from hvcore.core.contribution import ihso
from hvcore.core.contribution.ihso import (
    NO_POINT,
    VOLUME,
    Memory,
    begin_among,
    exclusive,
    forget,
    is_complete,
    proceed,
    row_of,
    slicer_of,
)
from hvcore.core.contribution.ihso_least import first_in_queue, make_queue, own_task, usual_granularity
from hvcore.core.contribution.objective_order import Heuristic
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import borrowing_kernel, inlined
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer
from hvcore.core.subset.choice import Choice, first_least, take
from hvcore.core.subset.greedy import fastest_reduction
from hvcore.core.subset.naive_reduction import all_but_least, reduce_naively


@borrowing_kernel
def _reduce(memory: Memory, present: Ints, k: int, values: Floats, by_deltas: bool, shared: Floats) -> None:
    """Greedy reduction by IHSO. `values` are the contributions of all points. The first k of `present` are left."""
    for count in range(len(present), k, -1):
        removed = take(pointer(present), count, first_least(pointer(values), pointer(present), count))
        if count - 1 == k:
            break
        for i in range(count - 1):
            number = present[i]
            if by_deltas:
                for j in range(len(shared)):
                    shared[j] = max(memory.points[number, j], memory.points[removed, j])
                values[number] += exclusive(memory, pointer(shared), pointer(present), count - 1, number, np.inf)
            else:
                values[number] = exclusive(memory, row_of(memory, number), pointer(present), count - 1, number, np.inf)


@inlined
def _first_tied(memory: Memory, present: Ints, best: int) -> int:
    """The position of the first point whose contribution ties with that of `best`."""
    limit = memory.levels[best, VOLUME] * (1.0 + TIE)
    position = 0
    while present[position] != best:
        task = own_task(memory, present[position])
        while not is_complete(task) and task.levels[VOLUME] <= limit:
            proceed(slicer_of(memory), task, len(memory.ref), limit)
        if task.levels[VOLUME] <= limit:
            break
        position += 1
    return position


@borrowing_kernel
def _reduce_by_queue(memory: Memory, present: Ints, k: int, granularity: int, heap: Ints, keys: Floats) -> None:
    removed = NO_POINT
    for count in range(len(present), k, -1):
        for i in range(count):
            task = own_task(memory, present[i])
            spend(pointer(memory.counters), count)
            if removed == NO_POINT or not forget(task, removed * len(memory.ref)):
                begin_among(memory, task, pointer(present), count, present[i])
        best = first_in_queue(memory, pointer(present), count, granularity, heap, keys)
        removed = take(pointer(present), count, _first_tied(memory, present, best))


def greedy_reduction(
    choice: Choice,
    *,
    variant: Literal["auto", "naive", "recalculate", "queue", "delta"] = "auto",
    heuristic: Heuristic = "rank",
    granularity: Count | None = None,
    rounds: Count | None = None,
    seconds: Positive | None = None,
) -> Ints:
    """The points that greedy reduction keeps.

    After so many `rounds` or `seconds`, `naive` takes its shortcut. `heuristic` and `granularity` are IHSO's.
    """
    points = choice.points
    ref = choice.ref
    k = choice.k
    meter = choice.meter
    if variant == "naive":
        return reduce_naively(choice, rounds, seconds)
    if rounds or seconds:
        raise ValueError(f"rounds and seconds are for variant 'naive', and {variant!r} has no shortcut")
    if variant == "auto":
        return fastest_reduction(choice)
    present = np.arange(len(points))
    values = np.empty(len(points))
    if variant == "queue":
        turn = int(granularity or usual_granularity(len(ref)))
        _reduce_by_queue(make_queue(points, ref, heuristic, meter), present, k, turn, present.copy(), values)
    else:
        memory = ihso.make_memory(points, ref, heuristic, 1, meter)
        values = ihso.contributions(points, ref, meter, heuristic=heuristic)
        choice.record(1, all_but_least(present, values, k))
        _reduce(memory, present, k, values, by_deltas=variant == "delta", shared=np.empty(len(ref)))
    return present[:k]
