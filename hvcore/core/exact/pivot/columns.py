"""A region's points as columns of clipped ranks, and the vector passes over them."""

from typing import NamedTuple

import numpy as np

from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer, count_bits, lowest_bit
from hvcore.core.runtime.simd import bits, lane_numbers, least_lane, load, rough_log, splat, where
from hvcore.core.runtime.unrolled import LANES


class Columns(NamedTuple):
    """`ranks[k * stride + i]` is the rank, in objective k, of the point `points[i]`.

    Each column has room to be read in whole vectors. Lanes past the last point hold leftovers.
    """

    objectives: int
    stride: int
    ranks: Pointer[int]
    points: Pointer[int]


@inlined
def column_stride(count: int) -> int:
    """Whole vectors, and an odd number of cache lines so that columns use different cache sets."""
    return (count + LANES - 1) // LANES * LANES + 16


@inlined
def first_lanes(count: int) -> int:
    """A bit for each of the first `count` lanes of a vector."""
    return (1 << min(count, LANES)) - 1


@subroutine
def drop_dominated(columns: Columns, count: int, alive: Pointer[int]) -> int:
    """Remove each point that a remaining one weakly dominates, and return the new count."""
    objectives, stride, ranks, points = columns
    groups = (count + LANES - 1) // LANES
    for group in range(groups):
        alive[group] = first_lanes(count - group * LANES)
    for i in range(count):
        own = 1 << (i & (LANES - 1))
        alive[i // LANES] &= ~own
        for group in range(groups):
            no_worse = load(ranks, group * LANES, LANES) <= ranks[i]
            for k in range(1, objectives):
                no_worse &= load(ranks, k * stride + group * LANES, LANES) <= ranks[k * stride + i]
            if bits(no_worse) & alive[group]:
                own = 0
                break
        alive[i // LANES] |= own
    kept = 0
    for group in range(groups):
        members = alive[group]
        while members:
            i = group * LANES + lowest_bit(members)
            members &= members - 1
            points[kept] = points[i]
            for k in range(objectives):
                ranks[k * stride + kept] = ranks[k * stride + i]
            kept += 1
    return kept


@subroutine
def largest_box(columns: Columns, count: int, upper: Pointer[int]) -> int:
    """The point whose box up to `upper` has about the largest volume, measured in ranks."""
    objectives, stride, ranks, _ = columns
    best = 0
    best_cost = 1
    for start in range(0, count, LANES):
        cost = splat(np.int32(0), LANES)
        for k in range(objectives):
            cost -= rough_log(splat(upper[k], LANES) - load(ranks, k * stride + start, LANES))
        cost = where(lane_numbers(cost) < count - start, cost, 1)
        least = least_lane(cost)
        if start == 0 or least < best_cost:
            best = start + lowest_bit(bits(cost <= least) & first_lanes(count - start))
            best_cost = least
    return best


@inlined
def count_below(columns: Columns, count: int, objective: int, rank: int) -> int:
    """The number of points that beat `rank` in one objective."""
    found = 0
    for start in range(0, count, LANES):
        below = load(columns.ranks, objective * columns.stride + start, LANES) < rank
        found += count_bits(bits(below) & first_lanes(count - start))
    return found


@inlined
def list_below(columns: Columns, count: int, objective: int, rank: int, out: Pointer[int]) -> None:
    """Write the points that beat `rank` in one objective to `out`, which has room for one more."""
    found = 0
    for i in range(count):
        out[found] = columns.points[i]
        found += columns.ranks[objective * columns.stride + i] < rank  # branch-free
