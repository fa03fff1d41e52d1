"""IHSO: Bradstreet, While and Barone's incremental HSO (thesis Paper 3, as its correction has it).

It slices as HSO does, but for one point's exclusive volume: slices above the point are skipped,
and so are those from where it is dominated. The cost is O(n^(m-1)) at worst, and the work count
is the number of 2-D slices.

Departure: slices are made depth first, on a stack of frames. So a calculation, which is called
a task, can pause after any slice, as the best-first queue needs.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.contribution.objective_order import HEURISTICS, Heuristic, order_objectives
from hvcore.core.contribution.slicing_frames import (
    COUNT,
    FILLED,
    HEADER,
    INNER,
    LEFT,
    PARENT,
    SLICED,
    Slicer,
    fill_frame,
    members_of,
    next_slice,
    objectives_of,
    slice_of,
    sort_members,
)
from hvcore.core.primitives.sorting import SORT_SCRATCH
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine
from hvcore.core.runtime.meter import WORK, Meter, spend
from hvcore.core.runtime.native import Pointer, advance, pointer, wide

# A task's `frames` begin with the offset of its top frame, which is NO_FRAME once it is complete.
TOP = 0
ROOT = 1  # the offset of its first frame
NO_FRAME = 0

# A task's `levels` begin with its volume so far. Then each number of objectives left has a level of two slots.
VOLUME = 0
_EDGE = 0  # where the next slice begins
_WEIGHT = 1  # the product of the depths of the slices around it

#: For `without`, when no point is to be left out.
NO_POINT = -1


class Memory(NamedTuple):
    """The arrays for some tasks on one set of points."""

    points: Floats
    ref: Floats
    heuristic: int
    floats: Floats
    ints: Ints
    frames: Ranks  # [task]
    levels: Floats  # [task]
    others: Ranks  # room for a list of members
    counters: Ints


class Task(NamedTuple):
    """The exclusive volume of one point."""

    point: Pointer[float]
    frames: Pointer[int]
    levels: Pointer[float]


def make_memory(points: Floats, ref: Floats, heuristic: Heuristic, tasks: int, meter: Meter) -> Memory:
    """Memory for some tasks. Most of a task's frames are never touched, and so cost no real memory."""
    size, objectives = points.shape
    scratch = (SORT_SCRATCH + 1) * size + objectives
    frames = np.empty((tasks, ROOT + (objectives + 1) * (HEADER + objectives + 2 * size)), np.int32)
    levels = np.empty((tasks, 2 * objectives + 2))
    others = np.empty(size + objectives, np.int32)
    floats = np.empty(scratch)
    ints = np.empty(scratch, np.int64)
    return Memory(points, ref, HEURISTICS.index(heuristic), floats, ints, frames, levels, others, meter.counters)


@inlined
def slicer_of(memory: Memory) -> Slicer:
    """The shared part of the memory."""
    return Slicer(
        rows=pointer(memory.points),
        objectives=len(memory.ref),
        ref=pointer(memory.ref),
        heuristic=memory.heuristic,
        floats=pointer(memory.floats),
        ints=pointer(memory.ints),
        counters=pointer(memory.counters),
    )


@inlined
def task_of(memory: Memory, number: int, point: Pointer[float]) -> Task:
    """One task's part of the memory."""
    frames = advance(pointer(memory.frames), number * memory.frames.shape[1])
    return Task(point, frames, advance(pointer(memory.levels), number * memory.levels.shape[1]))


@inlined
def _level_of(task: Task, left: int) -> Pointer[float]:
    """The edge and the weight of the frame that has so many objectives left."""
    return advance(task.levels, 2 * left)


@inlined
def _area(slicer: Slicer, point: Pointer[float], members: Pointer[int], count: int, x: int, y: int) -> float:
    """What the point alone dominates in two objectives, against members sorted in the first."""
    slicer.counters[WORK] += 1
    spend(slicer.counters, count + 16)
    area = 0.0
    edge = point[x]
    height = slicer.ref[y]
    for i in range(count):
        member = advance(slicer.rows, members[i])
        if member[x] > edge:
            area += (member[x] - edge) * (height - point[y])
            edge = member[x]
        height = min(height, member[y])
        if height <= point[y]:
            return area
    return area + (slicer.ref[x] - edge) * (height - point[y])


@subroutine
def begin(slicer: Slicer, task: Task, others: Pointer[int], count: int) -> None:
    """Start a task against the rows at the offsets `others`, which has room after them for the objectives."""
    root = advance(task.frames, ROOT)
    left = slicer.objectives
    point = task.point
    for k in range(left):
        others[count + k] = k
    fill_frame(root, advance(others, count), left, others, count)
    order_objectives(slicer, point, root)
    sort_members(slicer, root)
    task.frames[TOP] = ROOT if left > 2 else NO_FRAME
    root[PARENT] = NO_FRAME
    task.levels[VOLUME] = 0.0
    level = _level_of(task, left)
    level[_EDGE] = point[objectives_of(root)[0]]
    level[_WEIGHT] = 1.0
    if left == 2:
        task.levels[VOLUME] = _area(slicer, point, members_of(root), count, 0, 1)
    elif left == 1:
        end = slicer.rows[members_of(root)[0]] if count else slicer.ref[0]
        task.levels[VOLUME] = max(end - point[0], 0.0)


@subroutine
def proceed(slicer: Slicer, task: Task, granularity: int, enough: float) -> float:
    """Go on to the end of a slice in `granularity` objectives, or until the volume exceeds `enough`. Returns it."""
    top = wide(task.frames[TOP])
    levels = task.levels
    point = task.point
    while top > NO_FRAME and not levels[VOLUME] > enough:
        frame = advance(task.frames, top)
        left = wide(frame[LEFT])
        objectives = objectives_of(frame)
        level = _level_of(task, left)
        start = level[_EDGE]
        end = next_slice(slicer, point, frame, start)
        level[_EDGE] = end
        weight = level[_WEIGHT] * (end - start)
        if end == start:  # the frame has no more slices
            top = wide(frame[PARENT])
            if left >= granularity:
                break
        elif left == 3:
            levels[VOLUME] += weight * _area(slicer, point, slice_of(frame), frame[INNER], objectives[1], objectives[2])
            if granularity <= 2:
                break
        else:
            length = HEADER + left + frame[COUNT] + frame[INNER]
            child = advance(frame, length)
            fill_frame(child, advance(objectives, 1), left - 1, slice_of(frame), frame[INNER])
            if order_objectives(slicer, point, child):
                sort_members(slicer, child)
            child[PARENT] = top
            child_level = _level_of(task, left - 1)
            child_level[_EDGE] = point[objectives_of(child)[0]]
            child_level[_WEIGHT] = weight
            top += length
            spend(slicer.counters, frame[INNER] + 32)
    task.frames[TOP] = top
    return levels[VOLUME]


@inlined
def is_complete(task: Task) -> bool:
    """Whether a task's volume so far is the whole."""
    return task.frames[TOP] == NO_FRAME


@subroutine
def forget(task: Task, row: int) -> bool:
    """Take a row out of a begun task, if no slice has used it yet, and tell whether that was so (Paper 4)."""
    root = advance(task.frames, ROOT)
    if root[LEFT] <= 2:  # `begin` has used all rows
        return False
    members = members_of(root)
    found = False
    for i in range(root[SLICED], root[FILLED]):
        if found:
            members[i - 1] = members[i]
        found |= members[i] == row
    if found:
        root[FILLED] -= 1
    return found


@inlined
def begin_among(memory: Memory, task: Task, present: Pointer[int], count: int, without: int) -> None:
    """Start a task against the points numbered in `present`, but for `without`."""
    others = 0
    for i in range(count):
        memory.others[others] = present[i] * len(memory.ref)
        others += present[i] != without  # branch-free
    begin(slicer_of(memory), task, pointer(memory.others), others)


@subroutine
def exclusive(
    memory: Memory, point: Pointer[float], present: Pointer[int], count: int, without: int, enough: float
) -> float:
    """What a point alone dominates against those in `present` but for `without`, or as much as exceeds `enough`."""
    task = task_of(memory, 0, point)
    begin_among(memory, task, present, count, without)
    return proceed(slicer_of(memory), task, len(memory.ref), enough)


@inlined
def row_of(memory: Memory, number: int) -> Pointer[float]:
    """The values of the point with this number."""
    return advance(pointer(memory.points), number * len(memory.ref))


@borrowing_kernel
def _fill(memory: Memory, present: Ints, wanted: Ints, result: Floats) -> None:
    for i, number in enumerate(wanted):
        result[i] = exclusive(memory, row_of(memory, number), pointer(present), len(present), number, np.inf)


def contributions_of(wanted: Ints, points: Floats, ref: Floats, meter: Meter, heuristic: Heuristic = "rank") -> Floats:
    """The contributions of some of the points."""
    result = np.empty(len(wanted))
    _fill(make_memory(points, ref, heuristic, 1, meter), np.arange(len(points)), wanted, result)
    return result


def contributions(points: Floats, ref: Floats, meter: Meter, *, heuristic: Heuristic = "rank") -> Floats:
    """The contribution of each point."""
    return contributions_of(np.arange(len(points)), points, ref, meter, heuristic)
