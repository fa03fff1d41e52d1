"""Offering points to a bounded archive, one after another.

Each member keeps a lower bound on its contribution, and a box that holds the volume which that bound counts. A
removal leaves both valid, and a newcomer takes at most its overlap with the box. So only the members that could
then be the least are calculated. Each first gets a closer bound, from what it shares with the newcomer alone.
"""

import numpy as np

from hvcore.base.arrays import Bools, Floats, Ints
from hvcore.core.nearby.regions import Regions, forget, is_remembered, left_by, make_regions, remember
from hvcore.core.nearby.scan import (
    Scan,
    ask_about,
    boxes_within_walls,
    column_at,
    enter,
    find_walls,
    make_scan,
    objectives_of,
    volume_within_walls,
)
from hvcore.core.nearby.tree import WIDTH
from hvcore.core.nearby.uncovered import side_between
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, highest_bit, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.simd import bits, load, maximum, splat, store

# Members are in the slots from the oldest on. After their values and the upper ends of their boxes come these columns.
_BOUND = 0
_TRIAL = 1  # the bound if the newcomer stays
_ROW = 2
_FURTHER = 3

# A little more than an overlap is taken off, so that a bound stays one whatever the rounding.
_ROUNDING = 1e-11


@inlined
def _column(scan: Scan, name: int) -> Pointer[float]:
    return advance(scan.columns, (2 * scan.objectives + name) * scan.stride)


@inlined
def _upper_end(scan: Scan, slot: int, objective: int) -> Pointer[float]:
    return advance(scan.columns, (scan.objectives + objective) * scan.stride + slot)


@subroutine
def _remove(scan: Scan, count: int, slot: int) -> None:
    for column in range(2 * scan.objectives + _FURTHER):
        values = advance(scan.columns, column * scan.stride)
        for i in range(slot, count - 1):
            values[i] = values[i + 1]
    scan.columns[count - 1] = np.nan


@inlined
def _remove_dominated(scan: Scan, count: int, objectives: int) -> int:
    """Remove the members that the newcomer dominates, and return the number left."""
    for start in range((count - 1) // WIDTH * WIDTH, -1, -WIDTH):
        dominated = splat(scan.corner[0], WIDTH) <= column_at(scan, 0, start)
        for k in range(1, objectives):
            dominated &= splat(scan.corner[k], WIDTH) <= column_at(scan, k, start)
        lanes = bits(dominated)
        while lanes:
            _remove(scan, count, start + highest_bit(lanes))
            count -= 1
            lanes ^= 1 << highest_bit(lanes)
    return count


@inlined
def _set_trial_bounds(scan: Scan, count: int, objectives: int) -> None:
    for start in range(0, count, WIDTH):
        overlap = splat(1.0 + _ROUNDING, WIDTH)
        for k in range(objectives):
            low = maximum(column_at(scan, k, start), splat(scan.corner[k], WIDTH))
            overlap = overlap * side_between(low, column_at(scan, objectives + k, start))
        store(_column(scan, _TRIAL), start, load(_column(scan, _BOUND), start, WIDTH) - overlap)


@inlined
def _row_at(scan: Scan, slot: int) -> int:
    return int(_column(scan, _ROW)[slot])


@inlined
def _ask_about_member(scan: Scan, slot: int) -> None:
    for k in range(scan.objectives):
        scan.corner[k] = scan.columns[k * scan.stride + slot]


@subroutine
def _learn_region(scan: Scan, regions: Regions, newcomer: int, slot: int, counters: Ints) -> None:
    """Find a member's region without the newcomer."""
    _ask_about_member(scan, slot)
    hidden = scan.columns[newcomer]
    scan.columns[slot] = scan.columns[newcomer] = np.nan
    find_walls(scan, newcomer, None)
    volume, boxes = boxes_within_walls(scan, newcomer, counters)
    scan.columns[slot] = scan.corner[0]
    scan.columns[newcomer] = hidden
    remember(regions, _row_at(scan, slot), scan.sweep.boxes, boxes)
    _column(scan, _BOUND)[slot] = volume
    for k in range(3):
        _upper_end(scan, slot, k)[0] = scan.upper[k]


@inlined
def _bound_by_region(scan: Scan, regions: Regions, newcomer: int, slot: int, counters: Ints) -> float:
    if not is_remembered(regions, _row_at(scan, slot)):
        _learn_region(scan, regions, newcomer, slot, counters)
    point = (scan.columns[newcomer], scan.columns[scan.stride + newcomer], scan.columns[2 * scan.stride + newcomer])
    return left_by(regions, _row_at(scan, slot), scan.columns[2 * scan.stride + slot], point)


@inlined
def _bound_by_shared_volume(scan: Scan, newcomer: int, slot: int, many: int | None, counters: Ints) -> float:
    """Bound a contribution by what the member shares with the newcomer: mostly 0, or far simpler than its own."""
    for k in range(scan.objectives):
        scan.corner[k] = max(scan.columns[k * scan.stride + slot], scan.columns[k * scan.stride + newcomer])
    hidden = (scan.columns[slot], scan.columns[newcomer])
    scan.columns[slot] = scan.columns[newcomer] = np.nan
    shared = volume_within_walls(scan, newcomer, many, counters) if find_walls(scan, newcomer, many) else 0.0
    scan.columns[slot], scan.columns[newcomer] = hidden
    return _column(scan, _BOUND)[slot] * (1.0 - _ROUNDING) - shared * (1.0 + _ROUNDING)


@inlined
def _calculate(scan: Scan, count: int, slot: int, many: int | None, counters: Ints) -> float:
    """A member's contribution beside the newcomer. Its box must serve whether or not the newcomer stays."""
    _ask_about_member(scan, slot)
    scan.columns[slot] = np.nan
    find_walls(scan, count, many)
    volume = volume_within_walls(scan, count, many, counters)
    scan.columns[slot] = scan.corner[0]
    bounds = _column(scan, _BOUND)
    for k in range(objectives_of(many)):
        end = _upper_end(scan, slot, k)
        end[0] = scan.upper[k] if volume >= bounds[slot] else max(end[0], scan.upper[k])
    bounds[slot] = max(bounds[slot], volume)
    return volume


@subroutine
def _leaver(scan: Scan, regions: Regions, count: int, many: int | None, counters: Ints) -> int:
    """The newest that ties with the least contribution. The last slot has the newcomer, whose bound is exact."""
    trials = _column(scan, _TRIAL)
    newcomer = count - 1
    least = trials[newcomer]
    for start in range(0, newcomer, WIDTH):
        # A bound is NaN if its volumes have overflowed, and then rules out nothing.
        ruled_out = bits(splat(least * (1.0 + TIE), WIDTH) < load(trials, start, WIDTH))
        lanes = ~ruled_out & ~(-1 << min(newcomer - start, WIDTH))
        while lanes:
            slot = start + lowest_bit(lanes)
            lanes &= lanes - 1
            if many is None:
                trials[slot] = _bound_by_region(scan, regions, newcomer, slot, counters)
            elif _column(scan, _BOUND)[slot] > least:
                trials[slot] = _bound_by_shared_volume(scan, newcomer, slot, many, counters)
            if not trials[slot] > least * (1.0 + TIE):
                forget(regions, _row_at(scan, slot))  # it may have grown since
                trials[slot] = _calculate(scan, count, slot, many, counters)
                least = min(least, trials[slot])
    slot = newcomer
    while trials[slot] > least * (1.0 + TIE):
        slot -= 1
    return slot


@subroutine
def _offer(
    scan: Scan, regions: Regions, count: int, points: Floats, row: int, capacity: int, many: int | None, counters: Ints
) -> tuple[int, bool]:
    """Offer one point. Returns the number of members, and whether the point is one."""
    objectives = objectives_of(many)
    spend(pointer(counters), objectives * count + 32)
    ask_about(scan, points, row)
    if not find_walls(scan, count, many):
        return count, False
    before = count
    count = _remove_dominated(scan, count, objectives)
    if count < before:  # a wall may have gone
        find_walls(scan, count, many)
    _set_trial_bounds(scan, count, objectives)
    trials = _column(scan, _TRIAL)
    trials[count] = volume_within_walls(scan, count, many, counters) if count >= capacity else 0.0
    enter(scan, count, points, row)
    _column(scan, _ROW)[count] = row
    for k in range(objectives):
        _upper_end(scan, count, k)[0] = scan.upper[k]
    if count < capacity:
        count += 1
    else:
        leaver = _leaver(scan, regions, count + 1, many, counters)
        if leaver == count:
            scan.columns[count] = np.nan
            return count, False
        _remove(scan, count + 1, leaver)
    bounds = _column(scan, _BOUND)
    for slot in range(count):
        if bounds[slot] != trials[slot]:
            forget(regions, _row_at(scan, slot))
            bounds[slot] = trials[slot]
    return count, True


def no_bounds(members: int, objectives: int) -> Floats:
    """What `offer_in_turn` starts from if nothing is known of the members."""
    return np.zeros((max(objectives, 3) + 1, members))


@kernel
def offer_in_turn(
    points: Floats, ref: Floats, known: Floats, capacity: int, many: int | None, counters: Ints
) -> tuple[Ints, Floats, Bools]:
    """Offer points to an archive, one after another.

    `points` has those offered and then the members. `known` has a column for each member: its box and its bound.

    Returns the new members' rows from the oldest on, what is known of them, and whether each offer was kept.
    """
    further, count = known.shape
    offered = len(points) - count
    scan, memory = make_scan(max(capacity, count) + 1, ref, objectives_of(many) + _FURTHER)
    knowledge = _upper_end(scan, 0, 0)
    for slot in range(count):
        enter(scan, slot, points, offered + slot)
        _column(scan, _ROW)[slot] = offered + slot
    for column in range(further):
        for slot in range(count):
            knowledge[column * scan.stride + slot] = known[column, slot]
    regions, regions_memory = make_regions(4 * min(capacity, offered))
    kept = np.empty(offered, np.bool_)
    for row in range(offered):
        count, kept[row] = _offer(scan, regions, count, points, row, capacity, many, counters)
    rows = np.empty(count, np.int64)
    learnt = np.empty((further, count))
    for slot in range(count):
        rows[slot] = _column(scan, _ROW)[slot]
    for column in range(further):
        for slot in range(count):
            learnt[column, slot] = knowledge[column * scan.stride + slot]
    keep_alive((memory, regions_memory))
    return rows, learnt, kept
