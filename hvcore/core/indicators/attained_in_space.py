"""What so many runs attain in three objectives, by the sweep of Fonseca, Guerreiro, López-Ibáñez and Paquete.

It ascends the first objective. In the other two, each run has a staircase of what it has attained so far, and so has
each number of runs. Where a point gains ground for its run, what t runs had attained is now attained by t + 1.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.primitives import ordered_set
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer, wide

# The fields of a step: its rank in the third objective, the next step's place, and its row among the corners found.
_HEIGHT, _NEXT, _ROW, _FIELDS = range(4)


class _Staircase(NamedTuple):
    """Steps at places, which are ranks in the second objective. Place 0 and the last are always there."""

    places: Pointer[int]
    steps: Pointer[int]  # [place * _FIELDS + field]


@subroutine
def _ranks_in(points: Floats, objective: int) -> tuple[Ints, Floats]:
    """Each row's rank from 1, which equal values share, and each rank's value."""
    ranks = np.empty(len(points), np.int64)
    values = np.full(len(points) + 1, -np.inf)
    rank = 0
    for row in order_by(points, objective):
        rank += points[row, objective] > values[rank]
        ranks[row], values[rank] = rank, points[row, objective]
    return ranks, values


@inlined
def _staircase(sets: Ints, steps: Ranks, number: int) -> _Staircase:
    return _Staircase(advance(pointer(sets), number * sets.shape[1]), advance(pointer(steps), number * steps.shape[1]))


@inlined
def _height(stairs: _Staircase, place: int) -> int:
    return wide(stairs.steps[place * _FIELDS + _HEIGHT])


@inlined
def _next(stairs: _Staircase, place: int) -> int:
    return wide(stairs.steps[place * _FIELDS + _NEXT])


@inlined
def _add(stairs: _Staircase, place: int, height: int, row: int, found: Pointer[int], first_tied: int) -> bool:
    """Add a step unless it is covered. A corner that it hides is none if it is among those from `first_tied` on."""
    left = ordered_set.before(stairs.places, place + 1)
    if _height(stairs, left) <= height:
        return False
    if left == place:
        left = ordered_set.before(stairs.places, place)
    right = _next(stairs, left)
    while _height(stairs, right) >= height:
        if stairs.steps[right * _FIELDS + _ROW] >= first_tied:
            found[4 * stairs.steps[right * _FIELDS + _ROW]] = 0
        ordered_set.remove(stairs.places, right)
        right = _next(stairs, right)
    ordered_set.add(stairs.places, place)
    stairs.steps[left * _FIELDS + _NEXT] = place
    step = advance(stairs.steps, place * _FIELDS)
    step[_HEIGHT], step[_NEXT], step[_ROW] = height, right, row
    return True


@subroutine
def _doubled(found: Ranks) -> Ranks:
    more = np.empty((2 * len(found), 4), np.int32)
    for i in range(found.size):
        pointer(more)[i] = pointer(found)[i]
    keep_alive(found)
    return more


@kernel
def surfaces_in_space(points: Floats, runs: Ints, run_count: int, wanted: Ints, counters: Ints) -> tuple[Floats, Ints]:
    """The corners of what t runs attain, for each t that `wanted` flags, and the row where those of each t end."""
    size = len(points)
    places, seconds = _ranks_in(points, 1)
    heights, thirds = _ranks_in(points, 2)
    end = size + 1
    levels = len(wanted)
    sets = np.empty((levels + run_count, ordered_set.words_needed(end + 1)), np.int64)
    steps = np.empty((levels + run_count, (end + 1) * _FIELDS), np.int32)
    for number in range(len(sets)):
        stairs = _staircase(sets, steps, number)
        ordered_set.clear(stairs.places, end + 1)
        ordered_set.add(stairs.places, 0)
        stairs.steps[_HEIGHT] = end if number else 0  # all is attained by 0 runs
        stairs.steps[_NEXT] = end
        stairs.steps[end * _FIELDS + _HEIGHT] = -1
    found = np.empty((4 * end, 4), np.int32)  # a corner's number of runs or else 0, its point, place and height
    count = first_tied = 0
    last = -np.inf
    for row in order_by(points, 0):
        if points[row, 0] > last:
            last, first_tied = points[row, 0], count
        own = _staircase(sets, steps, levels + runs[row])
        own_start = ordered_set.before(own.places, places[row] + 1)
        floor = heights[row]
        if _height(own, own_start) <= floor:
            continue
        effort = 0
        for level in range(levels - 1, 0, -1):
            if count + end > len(found):
                found = _doubled(found)
            fewer, more = _staircase(sets, steps, level - 1), _staircase(sets, steps, level)
            place, own_step = places[row], own_start
            step = ordered_set.before(fewer.places, place + 1)
            while place < end and _height(own, own_step) > floor:
                effort += 32
                height = max(_height(fewer, step), floor)
                mark = count if wanted[level] else -1
                if height < _height(own, own_step) and _add(more, place, height, mark, pointer(found), first_tied):
                    found[count, 0], found[count, 1], found[count, 2], found[count, 3] = level, row, place, height
                    count += wanted[level]
                if height == floor:
                    break
                place = step = _next(fewer, step)
                while place < end and _next(own, own_step) <= place:
                    own_step = _next(own, own_step)
        _add(own, places[row], floor, -1, pointer(found), first_tied)
        spend(pointer(counters), effort)
    ends = np.zeros(levels + 1, np.int64)
    for i in range(count):
        ends[found[i, 0] + 1] += found[i, 0] > 0
    for level in range(levels):
        ends[level + 1] += ends[level]
    corners = np.empty((ends[levels], 3))
    for i in range(count):
        if found[i, 0]:
            at = ends[found[i, 0]]
            corners[at, 0], corners[at, 1] = points[found[i, 1], 0], seconds[found[i, 2]]
            corners[at, 2] = thirds[found[i, 3]]
            ends[found[i, 0]] += 1
    keep_alive((sets, steps))
    return corners, ends
