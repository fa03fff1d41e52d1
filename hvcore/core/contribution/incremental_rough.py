"""The least contributor in many objectives, of a set that changes by one point at a time.

The points' `pieces` rule out most of them. The rest are enclosed, each time with a finer grain, and are calculated
exactly only where the enclosures leave the answer open.
"""

import math
from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.contribution.enclosure import Encloser, enclose, make_encloser, own_box
from hvcore.core.contribution.pieces import Pieces, admit, forget, keep_listed, total_beside, volume_of_cube
from hvcore.core.contribution.rough import FINEST_GRAIN, Precision
from hvcore.core.primitives.heap import arrange, sink
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.native import keep_alive, pointer

#: In place of a newcomer, for points that have no pieces and get none.
NOBODY = -1

# Grains, as shares of the volume that matters: the newcomer's first, another point's, and the last before an exact
# calculation.
_COARSE = 0.02
_FIRST = 3e-3
_FINEST = 2e-6
# An enclosure stops at this many times that volume, which leaves a bound that lasts.
_LEAD = 2.5
# These guesses only steer the search. A contribution lies about so far up its enclosure, or so far above an old bound.
_WAY_UP = 0.28
_STALE = 0.15


class Task(NamedTuple):
    """What all enclosures of one search share."""

    encloser: Encloser
    stack: Ranks
    pieces: Pieces
    ref: Floats
    units: Floats


class Enclosures(NamedTuple):
    """What is known of each contribution among all the points."""

    lows: Floats
    highs: Floats
    grains: Floats  # of the last enclosure: infinity before the first, and 0 after the last
    held: Floats  # what the pieces hold
    renewed: NDArray[np.bool_]  # whether they allow for the newcomer


@subroutine
def _usual_least(held: Floats) -> float:
    """The first decile of the positive bounds, or 0. A newcomer and its parent are often far below it."""
    heap = np.empty(len(held), np.int64)
    count = 0
    for point in range(len(held)):
        heap[count] = point
        count += held[point] > 0.0
    arrange(pointer(heap), pointer(held), count)
    for left in range(count - 1, count - 1 - count // 10, -1):
        heap[0] = heap[left]
        sink(pointer(heap), pointer(held), left, 0)
    return float(held[heap[0]]) if count else 0.0


@inlined
def _ceiling(found: Enclosures) -> float:
    """The least upper bound. It is never NaN, which an underflow and an overflow together give."""
    ceiling = np.inf
    for high in found.highs:
        ceiling = high if high < ceiling else ceiling
    return ceiling


@inlined
def _guess(found: Enclosures, point: int) -> float:
    low = found.lows[point]
    high = found.highs[point]
    return float(low + (_WAY_UP * (high - low) if high < np.inf else _STALE * low))


@inlined
def _closest_pair(found: Enclosures, ceiling: float) -> tuple[int, int]:
    """The likeliest point to be least, and its lowest rival below the `ceiling`, or -1.

    A rival that is known exactly is taken only if there is no other.
    """
    favourite = -1
    for point in range(len(found.lows)):
        if not found.lows[point] > ceiling and (favourite < 0 or _guess(found, point) < _guess(found, favourite)):
            favourite = point
    rival = -1
    for point in range(len(found.lows)):
        if point == favourite or found.lows[point] > ceiling:
            continue
        is_open = found.grains[point] > 0.0
        if rival < 0 or (is_open and (found.grains[rival] == 0.0 or found.lows[point] < found.lows[rival])):
            rival = point
    return favourite, rival


@inlined
def _next_enclosure(found: Enclosures, favourite: int, rival: int, scale: float) -> tuple[int, float]:
    """Whether to enclose the favourite or its rival, and the grain.

    The favourite's upper bound must sink below the rival's lower one.
    """
    above = found.highs[favourite] - _guess(found, favourite)
    below = _guess(found, rival) - found.lows[rival]
    untried = found.grains[rival] == np.inf and found.lows[rival] < _guess(found, favourite)
    point = favourite if found.grains[favourite] == np.inf or (above > below and not untried) else rival
    if found.grains[point] == 0.0:
        point = rival if point == favourite else favourite
    if found.grains[point] == np.inf:
        return point, _FIRST * scale if scale < np.inf else 0.0
    # The gap between the bounds shrinks with about the power 2/3 of the grain.
    needed = 0.45 * abs(_guess(found, rival) - _guess(found, favourite)) / (above if point == favourite else below)
    factor = max(needed * math.sqrt(needed), 1 / 60) if needed < 0.4 else 1 / 4
    grain = min(found.grains[point] * factor, _COARSE * found.highs[point])
    return point, grain if grain > _FINEST * _guess(found, point) else 0.0


@subroutine
def _narrow(task: Task, found: Enclosures, point: int, grain: float, enough: float) -> None:
    """Enclose a point's contribution, and renew its pieces if the new ones are better."""
    growth = 0.0
    least_grain = 2 * FINEST_GRAIN * own_box(task.encloser.cover, point)
    if grain > 0.0 and found.grains[point] == np.inf and least_grain < np.inf:
        # After a leap of the reference point, the old bounds may be too low by many orders of magnitude.
        growth = _FIRST / 2
        grain = max(grain, least_grain)
    low, high = enclose(task.encloser, task.stack, point, Precision(grain, growth, enough))
    is_final = grain == 0.0 or low == high
    found.highs[point] = high if is_final else min(found.highs[point], high)
    found.lows[point] = low if is_final else min(max(found.lows[point], low), found.highs[point])
    found.grains[point] = 0.0 if is_final else max(grain, growth * low)
    held = keep_listed(task.pieces, task.encloser, task.ref, task.units, point, found.held[point])
    found.renewed[point] |= held > found.held[point]
    found.held[point] = held


@subroutine
def _enter_newcomer(task: Task, found: Enclosures, points: Floats, newcomer: int) -> float:
    """Enclose the newcomer, and bound the others by their pieces. Returns the usual least contribution."""
    pieces = task.pieces
    forget(pieces, newcomer)
    cubes = np.empty(len(points))
    for point in range(len(points)):
        cubes[point] = volume_of_cube(pieces, points, task.ref, task.units, point)
        found.held[point] = pieces.totals[point] * cubes[point]
    usual = _usual_least(found.held)
    _narrow(task, found, newcomer, _COARSE * usual, _LEAD * usual if usual > 0.0 else np.inf)
    enough = 1.01 * _ceiling(found)
    counters = task.encloser.rough.counters
    for point in range(len(points)):
        if point != newcomer and found.held[point] > 0.0:
            total = total_beside(pieces, points, task.units, point, newcomer, enough / cubes[point], counters)
            found.lows[point] = total * cubes[point]
    return usual


@kernel
def least_by_enclosures(
    points: Floats, ref: Floats, units: Floats, newcomer: int, pieces: Pieces, counters: Ints
) -> int:
    """The first point with the least contribution.

    The `pieces` hold among all points but the `newcomer`. Afterwards they hold among all but the point returned.
    """
    size = len(points)
    remembers = newcomer != NOBODY
    encloser, stack, memory = make_encloser(points, ref, pieces.room if remembers else 0, counters)
    task = Task(encloser, stack, pieces, ref, units)
    renewed = np.zeros(size, np.bool_)
    found = Enclosures(np.zeros(size), np.full(size, np.inf), np.full(size, np.inf), np.zeros(size), renewed)
    usual = _enter_newcomer(task, found, points, newcomer) if remembers else 0.0
    while True:
        ceiling = _ceiling(found)
        favourite, rival = _closest_pair(found, ceiling)
        if rival < 0 or found.grains[favourite] == found.grains[rival] == 0.0:
            break
        scale = max(usual, min(ceiling, 1.2 * _guess(found, favourite))) if usual > 0.0 else ceiling
        point, grain = _next_enclosure(found, favourite, rival, scale)
        _narrow(task, found, point, grain, _LEAD * max(usual, ceiling))
    keep_alive(memory)
    if remembers and favourite != newcomer:
        admit(pieces, points, units, newcomer, renewed, counters)
    return favourite
