"""Exclusive regions in three objectives, remembered as boxes. What a new point leaves of one takes a few vectors."""

from typing import NamedTuple

import numpy as np

from hvcore.core.nearby.uncovered import BACK, BOX, FRONT, LEFT, RIGHT, TOP, Triple, side_between
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer, advance, highest_bit, pointer
from hvcore.core.runtime.simd import Vector, lane, load, maximum, splat, store

_BOXES = 12  # of a region with more, only a part is remembered
_LANES = 4
_ROUNDING = 1e-12


class Regions(NamedTuple):
    """Remembered regions. A point's place is its row modulo `size`, so one region may displace another."""

    size: int
    rows: Pointer[int]  # whose region is at each place
    boxes: Pointer[float]  # [(place * BOX + field) * _BOXES + box]


@subroutine
def make_regions(size: int) -> tuple[Regions, object]:
    """Room for more regions than asked for, and the arrays to keep alive."""
    places = 2 << highest_bit(size | 1)
    rows = np.empty(places, np.int64)
    for place in range(places):
        rows[place] = -1
    boxes = np.empty(places * BOX * _BOXES)
    return Regions(places, pointer(rows), pointer(boxes)), (rows, boxes)


@inlined
def _place(regions: Regions, row: int) -> int:
    return row & regions.size - 1


@inlined
def is_remembered(regions: Regions, row: int) -> bool:
    """Whether this point's region is remembered."""
    return regions.rows[_place(regions, row)] == row


@inlined
def forget(regions: Regions, row: int) -> None:
    """Free this point's place."""
    regions.rows[_place(regions, row)] = -1


@inlined
def remember(regions: Regions, row: int, boxes: Pointer[float], count: int) -> None:
    """Copy the boxes that a sweep has found."""
    regions.rows[_place(regions, row)] = row
    table = advance(regions.boxes, _place(regions, row) * BOX * _BOXES)
    for start in range(0, BOX * _BOXES, _LANES):
        store(table, start, splat(0.0, _LANES))
    for box in range(min(count, _BOXES)):
        for field in range(BOX):
            table[field * _BOXES + box] = boxes[box * BOX + field]


@inlined
def _length(low: Vector, high: Vector, start: float) -> Vector:
    """The length of a side's part from `start` on."""
    return side_between(maximum(low, splat(start, _LANES)), high)


@inlined
def left_by(regions: Regions, row: int, floor: float, point: Triple) -> float:
    """A lower bound on what `point` leaves of a remembered region, whose own point has the third value `floor`."""
    table = advance(regions.boxes, _place(regions, row) * BOX * _BOXES)
    bottom = splat(floor, _LANES)
    kept = splat(0.0, _LANES)
    for start in range(0, _BOXES, _LANES):
        left = load(table, LEFT * _BOXES + start, _LANES)
        right = load(table, RIGHT * _BOXES + start, _LANES)
        front = load(table, FRONT * _BOXES + start, _LANES)
        back = load(table, BACK * _BOXES + start, _LANES)
        top = load(table, TOP * _BOXES + start, _LANES)
        whole = (right - left) * (back - front) * (top - bottom)
        lost = _length(left, right, point[0]) * _length(front, back, point[1]) * _length(bottom, top, point[2])
        kept += whole * (1.0 - _ROUNDING) - lost
    return (lane(kept, 0) + lane(kept, 2)) + (lane(kept, 1) + lane(kept, 3))
