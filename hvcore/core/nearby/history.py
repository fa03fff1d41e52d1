"""What each point adds to the volume of those before it. Only those that are still non-dominated are kept."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.nearby.climb import exclusive_at
from hvcore.core.nearby.scan import Scan, ask_about, column_at, enter, find_walls, make_scan, volume_within_walls
from hvcore.core.nearby.tree import WIDTH, Tree, lanes_below, list_below, make_tree, put
from hvcore.core.nearby.uncovered import Triple, make_sweep, ref_in_three, value_in_three
from hvcore.core.primitives.spatial import spatial_order
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import highest_bit, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.simd import bits


@inlined
def _remove_from_trees(present: Tree, negated: Tree, corner: Triple) -> int:
    """Remove the points that `corner` is as good as, and return how many nodes that took."""
    upper = (np.nextafter(-corner[0], np.inf), np.nextafter(-corner[1], np.inf), np.nextafter(-corner[2], np.inf))
    first, last = list_below(negated, upper)
    for i in range(first, last):
        lanes = lanes_below(negated, negated.found[i], upper)
        while lanes:
            slot = WIDTH * (negated.found[i] - negated.first_leaf) + lowest_bit(lanes)
            for k in range(3):
                put(present, k, slot, np.inf)
                put(negated, k, slot, np.inf)
            lanes &= lanes - 1
    return last


@kernel
def _gains_by_tree(points: Floats, ref: Floats, counters: Ints) -> Floats:
    size = len(points)
    slots = np.empty(size, np.int64)
    for slot, row in enumerate(spatial_order(points)):
        slots[row] = slot
    present, memory = make_tree(size, 3)
    negated, negated_memory = make_tree(size, 3)
    sweep, sweep_memory = make_sweep(size)
    gains = np.empty(size)
    for row in range(size):
        corner = (value_in_three(points, row, 0), value_in_three(points, row, 1), value_in_three(points, row, 2))
        gains[row], _, upper = exclusive_at(
            present, slots[row], corner, ref_in_three(ref), sweep, climbs=True, counters=pointer(counters)
        )
        if upper[0] > corner[0]:
            spend(pointer(counters), 16 * _remove_from_trees(present, negated, corner) + 128)
            for k in range(3):
                put(present, k, slots[row], corner[k])
                put(negated, k, slots[row], -corner[k])
    keep_alive((memory, negated_memory, sweep_memory))
    return gains


@inlined
def _remove_from_scan(scan: Scan, count: int) -> int:
    """Remove the points that the one in question is as good as, and return how many are left."""
    for start in range((count - 1) // WIDTH * WIDTH, -1, -WIDTH):
        covered = (1 << min(count - start, WIDTH)) - 1
        for k in range(scan.objectives):
            covered &= ~bits(column_at(scan, k, start) < scan.corner[k])
        while covered:  # backwards, so the point that fills a gap has been looked at
            slot = start + highest_bit(covered)
            count -= 1
            for k in range(scan.objectives):
                scan.columns[k * scan.stride + slot] = scan.columns[k * scan.stride + count]
            scan.columns[count] = np.nan
            covered ^= 1 << slot - start
    return count


@kernel
def _gains_by_scan(points: Floats, ref: Floats, counters: Ints) -> Floats:
    size, objectives = points.shape
    scan, memory = make_scan(size, ref, 0)
    gains = np.zeros(size)
    count = 0
    for row in range(size):
        ask_about(scan, points, row)
        spend(pointer(counters), count * objectives // 4 + 16)
        if find_walls(scan, count, objectives):
            gains[row] = volume_within_walls(scan, count, objectives, counters)
            count = _remove_from_scan(scan, count)
            enter(scan, count, points, row)
            count += 1
    keep_alive(memory)
    return gains


def gains_in_turn(points: Floats, ref: Floats, counters: Ints) -> Floats:
    """Each point's gain over the earlier ones. All lie strictly below `ref`."""
    return (_gains_by_tree if len(ref) <= 3 else _gains_by_scan)(points, ref, counters)
