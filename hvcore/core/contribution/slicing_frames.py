"""IHSO's `slice`, as a frame that hands out one slice at a time (the correction to thesis Paper 3).

A frame is a run of integers: a header, the objectives left, the members sorted in the first of
those, and then the current slice's list, sorted in the second. Members are offsets of rows.
"""

from typing import NamedTuple

from hvcore.core.primitives.sorting import sort_indices
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, wide

# The slots of a frame's header.
PARENT = 0  # the offset of the frame of which this is a slice
LEFT = 1  # the number of objectives left
COUNT = 2  # the places for members
FILLED = 3  # how many of those hold one
SLICED = 4  # how many members the slices have passed
INNER = 5  # the length of the current slice's list
ENDED = 6  # whether the last slice has been handed out
HEADER = 7  # the header's length


class Slicer(NamedTuple):
    """What all calculations on one set of points share."""

    rows: Pointer[float]
    objectives: int
    ref: Pointer[float]
    heuristic: int
    floats: Pointer[float]  # scratch for sorting, after one item for each objective
    ints: Pointer[int]
    counters: Pointer[int]


@inlined
def objectives_of(frame: Pointer[int]) -> Pointer[int]:
    """The objectives left in a frame, which slices the first."""
    return advance(frame, HEADER)


@inlined
def members_of(frame: Pointer[int]) -> Pointer[int]:
    """The points that the frame slices."""
    return advance(frame, HEADER + frame[LEFT])


@inlined
def slice_of(frame: Pointer[int]) -> Pointer[int]:
    """The points of the current slice."""
    return advance(frame, HEADER + frame[LEFT] + frame[COUNT])


@inlined
def fill_frame(frame: Pointer[int], objectives: Pointer[int], left: int, members: Pointer[int], count: int) -> None:
    """Set up a frame with nothing sliced yet."""
    frame[LEFT] = left
    frame[COUNT] = count
    frame[FILLED] = count
    frame[SLICED] = 0
    frame[INNER] = 0
    frame[ENDED] = 0
    for i in range(left):
        frame[HEADER + i] = objectives[i]
    for i in range(count):
        frame[HEADER + left + i] = members[i]


@subroutine
def sort_members(slicer: Slicer, frame: Pointer[int]) -> None:
    """Sort a frame's members in its first objective."""
    members = members_of(frame)
    count = wide(frame[COUNT])
    keys = advance(slicer.floats, slicer.objectives)
    for i in range(count):
        keys[i] = slicer.rows[members[i] + frame[HEADER]]
    sort_indices(keys, 1, count, slicer.ints, advance(keys, count), advance(slicer.ints, count))
    for i in range(count):
        slicer.ints[i] = members[slicer.ints[i]]
    for i in range(count):
        members[i] = slicer.ints[i]
    spend(slicer.counters, 12 * count)


@inlined
def _covers(first: Pointer[float], second: Pointer[float], objectives: Pointer[int], start: int, stop: int) -> bool:
    for i in range(start, stop):  # noqa: SIM110 (numba has no generator expressions)
        if first[objectives[i]] > second[objectives[i]]:
            return False
    return True


@inlined
def _insert(rows: Pointer[float], frame: Pointer[int], row: int) -> None:
    inner = slice_of(frame)
    size = wide(frame[INNER])
    objectives = objectives_of(frame)
    left = wide(frame[LEFT])
    keys = advance(rows, objectives[1])
    point = advance(rows, row)
    place = 0
    while place < size and keys[inner[place]] < keys[row]:
        place += 1
    waiting = row
    for i in range(place, size):
        member = wide(inner[i])
        if not _covers(point, advance(rows, member), objectives, 2, left):
            inner[place] = waiting
            waiting = member
            place += 1
    inner[place] = waiting
    frame[INNER] = place + 1


@inlined
def next_slice(slicer: Slicer, point: Pointer[float], frame: Pointer[int], edge: float) -> float:
    """Make the list of the slice that begins at `edge`, and return where it ends. That is `edge` if there is none."""
    members = members_of(frame)
    k = frame[HEADER]
    while frame[SLICED] < frame[FILLED] and not frame[ENDED]:
        row = wide(members[frame[SLICED]])
        if slicer.rows[row + k] > edge:
            return slicer.rows[row + k]
        frame[SLICED] += 1
        frame[ENDED] = _covers(advance(slicer.rows, row), point, objectives_of(frame), 1, frame[LEFT])
        if not frame[ENDED]:
            _insert(slicer.rows, frame, row)
        spend(slicer.counters, 3 * frame[INNER] + 16)
    if frame[ENDED]:
        return edge
    frame[ENDED] = 1
    return slicer.ref[k]
