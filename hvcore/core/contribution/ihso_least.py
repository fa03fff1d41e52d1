"""The least contributor by IHSO (thesis Paper 3, section IV-B).

With a point ordering (Figure 5), the points are taken in turn, and each is given up once it exceeds the least
so far. `rank` begins with those that the most points beat, over all objectives, `volume` with the smallest
boxes, and `given` with the first. With the best-first `queue` (Figure 6), the point that is least so far always
gets the next slice of `granularity` objectives.

The paper's formula (5) for the granularity is lost. Here it is m - 3 for m objectives, and at least 3. So in three
objectives every point is calculated whole, as the paper says of few objectives.
"""

from typing import Literal

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Count
from hvcore.core.contribution.ihso import (
    VOLUME,
    Memory,
    Task,
    begin_among,
    exclusive,
    is_complete,
    make_memory,
    proceed,
    row_of,
    slicer_of,
    task_of,
)
from hvcore.core.contribution.objective_order import Heuristic
from hvcore.core.primitives.heap import arrange, sink
from hvcore.core.primitives.sorting import order_by
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import borrowing_kernel, inlined, kernel, subroutine
from hvcore.core.runtime.meter import IntractableError, Meter, spend
from hvcore.core.runtime.native import Pointer, pointer

Scheme = Literal["queue", "rank", "volume", "given"]

# Every point's task holds a list of all the others.
_MOST_QUEUED = 10_000


def make_queue(points: Floats, ref: Floats, heuristic: Heuristic, meter: Meter) -> Memory:
    """Memory for a task for every point."""
    if len(points) > _MOST_QUEUED:
        raise IntractableError(
            f"the queue's memory is quadratic, so it takes at most {_MOST_QUEUED:,} points, not {len(points):,}. "
            "Use 'auto'."
        )
    return make_memory(points, ref, heuristic, len(points), meter)


def usual_granularity(objectives: int) -> int:
    """The objectives of the slice that is one turn in the queue."""
    return max(objectives - 3, 3)


@inlined
def own_task(memory: Memory, number: int) -> Task:
    """The task of one of the points."""
    return task_of(memory, number, row_of(memory, number))


@subroutine
def first_in_queue(
    memory: Memory, present: Pointer[int], count: int, granularity: int, heap: Ints, keys: Floats
) -> int:
    """Work on the begun tasks of the points in `present` until the least is complete, and return that point."""
    for i in range(count):
        heap[i] = present[i]
        keys[present[i]] = memory.levels[present[i], VOLUME]
    arrange(pointer(heap), pointer(keys), count)
    while not is_complete(own_task(memory, heap[0])):
        keys[heap[0]] = proceed(slicer_of(memory), own_task(memory, heap[0]), granularity, np.inf)
        sink(pointer(heap), pointer(keys), count, 0)
        spend(pointer(memory.counters), 48)
    return int(heap[0])


@subroutine
def _first_tied(memory: Memory, present: Ints, bounds: Floats, best: int) -> tuple[int, float]:
    """The first point that ties with `best`, and its contribution. `bounds` are from below, and exact for `best`."""
    limit = bounds[best] * (1.0 + TIE)
    for number in range(best):
        if bounds[number] <= limit:
            volume = exclusive(memory, row_of(memory, number), pointer(present), len(present), number, limit)
            if volume <= limit:
                return number, volume
    return best, bounds[best]


@borrowing_kernel
def _by_queue(memory: Memory, present: Ints, granularity: int, heap: Ints, keys: Floats) -> tuple[int, float]:
    for number in present:
        begin_among(memory, own_task(memory, number), pointer(present), len(present), number)
    best = first_in_queue(memory, pointer(present), len(present), granularity, heap, keys)
    return _first_tied(memory, present, keys, best)


@borrowing_kernel
def _in_turn(memory: Memory, present: Ints, order: Ints, bounds: Floats) -> tuple[int, float]:
    best = order[0]
    least = np.inf
    for number in order:
        volume = exclusive(memory, row_of(memory, number), pointer(present), len(present), number, least)
        bounds[number] = volume
        if volume < least or (volume == least and number < best):
            best = number
            least = volume
    return _first_tied(memory, present, bounds, best)


@kernel
def point_order(points: Floats, ref: Floats, by_rank: bool) -> Ints:
    """The points by descending sum of ranks, or by ascending volume."""
    size, objectives = points.shape
    keys = np.full((size, 1), 0.0 if by_rank else 1.0)
    for k in range(objectives):
        if by_rank:
            order = order_by(points, k)
            rank = 0
            for i in range(size):
                if points[order[i], k] != points[order[rank], k]:
                    rank = i
                keys[order[i], 0] -= rank
        else:
            for i in range(size):
                keys[i, 0] *= ref[k] - points[i, k]
    return order_by(keys, 0)


def least_contributor(
    points: Floats,
    ref: Floats,
    meter: Meter,
    *,
    scheme: Scheme = "queue",
    heuristic: Heuristic = "rank",
    granularity: Count | None = None,
) -> tuple[int, float]:
    """The first point that ties with the least contribution, and its contribution."""
    present = np.arange(len(points))
    bounds = np.empty(len(points))
    if scheme != "queue":
        order = present if scheme == "given" else point_order(points, ref, by_rank=scheme == "rank")
        return _in_turn(make_memory(points, ref, heuristic, 1, meter), present, order, bounds)
    turn = int(granularity or usual_granularity(len(ref)))
    return _by_queue(make_queue(points, ref, heuristic, meter), present, turn, present.copy(), bounds)
