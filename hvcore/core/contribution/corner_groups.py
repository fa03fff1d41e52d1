"""The corners of a sweep, kept in groups so that a search can pass over those that lie elsewhere.

A corner has a *record* of four numbers, and a *level* in each of three objectives: its rank, counted down from the
reference point. It is above a point if all its levels are lower. A group is a chain of blocks, all full but the last.
"""

from typing import NamedTuple, cast

import numpy as np

from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer, advance, highest_bit, lowest_bit, pointer
from hvcore.core.runtime.simd import bits, least_lane, load, minimum, splat, store

SIDES = 3
RECORD = 4

_BLOCK = 32
_VACANT = cast(int, np.int32(2**31 - 1))
_NONE = -1


class Groups(NamedTuple):
    """Corners in groups.

    A corner is at a *slot*. Levels and bounds have a run of `_BLOCK` items for each side in turn.
    """

    size: int
    levels: Pointer[int]
    records: Pointer[int]  # [slot * RECORD + i]
    bounds: Pointer[int]  # for each group, levels that none of its corners is lower than
    lasts: Pointer[int]  # [group]: its last slot
    earlier: Pointer[int]  # [block]: the slot that comes before it in its group
    spare: Pointer[int]  # the number of unused blocks, and then those


@subroutine
def make_groups(size: int, most_corners: int) -> tuple[Groups, object]:
    """Empty groups for corners, and the arrays to keep alive."""
    blocks = most_corners // _BLOCK + size
    bounds_length = (size // _BLOCK + 1) * _BLOCK * SIDES
    tables = np.empty(bounds_length + blocks * _BLOCK * (SIDES + RECORD), np.int32)
    lists = np.empty(size + 2 * blocks + 1, np.int64)
    bounds = pointer(tables)
    levels = advance(bounds, bounds_length)
    records = advance(levels, blocks * _BLOCK * SIDES)
    lasts = pointer(lists)
    earlier = advance(lasts, size)
    spare = advance(earlier, blocks)
    for i in range(bounds_length):
        bounds[i] = _VACANT
    for group in range(size):
        lasts[group] = _NONE
    for i in range(blocks + 1):
        spare[i] = blocks - i
    return Groups(size, levels, records, bounds, lasts, earlier, spare), (tables, lists)


@inlined
def _at(table: Pointer[int], slot: int) -> Pointer[int]:
    return advance(table, (slot & -_BLOCK) * SIDES + (slot & _BLOCK - 1))


@inlined
def _lanes_above(block: Pointer[int], own: Pointer[int]) -> int:
    in_plane = (load(block, 0, _BLOCK) < own[0]) & (load(block, _BLOCK, _BLOCK) < own[1])
    return bits(in_plane & (load(block, 2 * _BLOCK, _BLOCK) < own[2]))


@inlined
def _open_block(groups: Groups, last: int) -> int:
    """The first slot of an empty block that follows `last`."""
    block = groups.spare[groups.spare[0]]
    groups.spare[0] -= 1
    groups.earlier[block] = last
    for side in range(SIDES):
        store(groups.levels, (block * SIDES + side) * _BLOCK, splat(_VACANT, _BLOCK))
    return block * _BLOCK


@inlined
def add_corners(groups: Groups, group: int, records: Pointer[int], count: int, point_levels: Pointer[int]) -> None:
    """Add corners to a group. The first three numbers of a record are the points from which it has its levels."""
    last = groups.lasts[group]
    bounds = _at(groups.bounds, group)
    lowest = (bounds[0], bounds[_BLOCK], bounds[2 * _BLOCK])
    for i in range(count):
        last = last + 1 if (last + 1) & _BLOCK - 1 else _open_block(groups, last)
        record = advance(records, i * RECORD)
        x = point_levels[record[0] * RECORD]
        y = point_levels[record[1] * RECORD + 1]
        z = point_levels[record[2] * RECORD + 2]
        levels = _at(groups.levels, last)
        levels[0], levels[_BLOCK], levels[2 * _BLOCK] = x, y, z
        store(groups.records, last * RECORD, load(record, 0, RECORD))
        lowest = (min(lowest[0], x), min(lowest[1], y), min(lowest[2], z))
    bounds[0], bounds[_BLOCK], bounds[2 * _BLOCK] = lowest
    groups.lasts[group] = last


@inlined
def _fill_with_last(groups: Groups, slot: int, last: int) -> int:
    """Move a group's last corner into a gap, and return the group's new last slot."""
    store(groups.records, slot * RECORD, load(groups.records, last * RECORD, RECORD))
    target = _at(groups.levels, slot)
    source = _at(groups.levels, last)
    for side in range(SIDES):
        target[side * _BLOCK] = source[side * _BLOCK]
        source[side * _BLOCK] = _VACANT
    if last & _BLOCK - 1:
        return last - 1
    groups.spare[0] += 1
    groups.spare[groups.spare[0]] = last // _BLOCK
    return groups.earlier[last // _BLOCK]


@inlined
def _take_from(groups: Groups, group: int, own: Pointer[int], taken: Pointer[int], count: int) -> int:
    """Take a group's corners above a point, backwards, so the corner that fills a gap has been looked at."""
    last = groups.lasts[group]
    end = last
    while end != _NONE:
        start = end & -_BLOCK
        end = groups.earlier[start // _BLOCK]
        lanes = _lanes_above(advance(groups.levels, start * SIDES), own)
        while lanes:
            slot = start + highest_bit(lanes)
            lanes ^= 1 << highest_bit(lanes)
            store(taken, count * RECORD, load(groups.records, slot * RECORD, RECORD))
            count += 1
            last = _fill_with_last(groups, slot, last)
    groups.lasts[group] = last
    return count


@inlined
def _tighten(groups: Groups, group: int) -> None:
    for side in range(SIDES):
        lowest = splat(_VACANT, _BLOCK)
        end = groups.lasts[group]
        while end != _NONE:
            lowest = minimum(lowest, load(groups.levels, (end & -_BLOCK) * SIDES + side * _BLOCK, _BLOCK))
            end = groups.earlier[end // _BLOCK]
        _at(groups.bounds, group)[side * _BLOCK] = least_lane(lowest)


@inlined
def take_above(groups: Groups, own: Pointer[int], taken: Pointer[int]) -> tuple[int, int]:
    """Move to `taken` the records of the corners above a point. Returns their number, and the groups searched."""
    count = 0
    searched = 0
    for start in range(0, groups.size, _BLOCK):
        lanes = _lanes_above(advance(groups.bounds, start * SIDES), own)
        while lanes:
            group = start + lowest_bit(lanes)
            lanes &= lanes - 1
            before = count
            count = _take_from(groups, group, own, taken, count)
            searched += 1
            if count == before:  # bounds are renewed only when they have misled
                _tighten(groups, group)
    return count, searched


@inlined
def list_all(groups: Groups, taken: Pointer[int]) -> int:
    """Copy to `taken` the records of all corners, and return their number."""
    count = 0
    for group in range(groups.size):
        end = groups.lasts[group]
        while end != _NONE:
            for slot in range(end, (end & -_BLOCK) - 1, -1):
                store(taken, count * RECORD, load(groups.records, slot * RECORD, RECORD))
                count += 1
            end = groups.earlier[end // _BLOCK]
    return count
