"""Exclusive volumes by pivot splitting: what the points that are present leave uncovered of a box.

That volume is summed directly, never as a difference of two hypervolumes, so it keeps its relative
accuracy however far away the reference point is. All points are ranked once, and a bit set says
which are present, so a selection method can add and remove them at no cost.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints, Ranks
from hvcore.core.exact.pivot.block import own_bits
from hvcore.core.exact.pivot.columns import first_lanes
from hvcore.core.exact.pivot.regions import entry_length, push_region, visit_region, with_room
from hvcore.core.exact.pivot.workspace import Workspace, make_workspace
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, claim, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.simd import bits, least_lane, load, splat, where
from hvcore.core.runtime.unrolled import LANES


class Cover(NamedTuple):
    """Some of the ranked points, and a box in question."""

    space: Workspace
    size: int
    present: Pointer[int]  # a word for each vector of points


@subroutine
def make_cover(points: Floats, ref: Floats, counters: Ints, full: bool) -> tuple[Cover, Ranks, object]:
    """A cover with all points present or none, a stack for its regions, and the arrays to keep alive."""
    size, objectives = points.shape
    space, memory = make_workspace(points, ref, pointer(counters))
    present = np.empty(size // LANES + 1, np.int64)
    for word in range(len(present)):
        present[word] = first_lanes(size - word * LANES) if full else 0
    stack = np.empty(2 * objectives * entry_length(size, objectives), np.int32)
    return Cover(space, size, pointer(present)), stack, (memory, present)


@inlined
def box_of(cover: Cover) -> tuple[Pointer[int], Pointer[int]]:
    """The box's lower ranks and its upper ones, which begin the workspace's scratch."""
    return cover.space.scratch, advance(cover.space.scratch, cover.space.objectives)


@inlined
def is_present(cover: Cover, point: int) -> bool:
    """Whether a point counts."""
    return cover.present[point // LANES] >> (point % LANES) & 1 == 1


@inlined
def toggle(cover: Cover, point: int) -> None:
    """Add a point that is absent, or remove one that is present."""
    cover.present[point // LANES] ^= 1 << (point % LANES)


@inlined
def set_corner(cover: Cover, first: int, second: int) -> None:
    """Let the box be all that both of these points dominate."""
    space = cover.space
    lower, upper = box_of(cover)
    for k in range(space.objectives):
        lower[k] = max(space.ranks[k * space.stride + first], space.ranks[k * space.stride + second])
        upper[k] = cover.size


@inlined
def worse_lanes(cover: Cover, start: int) -> tuple[int, int]:
    """Of the points present in one vector, those worse than the corner in no objective, and those in just one."""
    space = cover.space
    lower, _ = box_of(cover)
    once = 0
    twice = 0
    for k in range(space.objectives):
        worse = ~bits(load(space.ranks, k * space.stride + start, LANES) <= lower[k])
        twice |= once & worse
        once |= worse
    return cover.present[start // LANES] & ~once, cover.present[start // LANES] & once & ~twice


@inlined
def inside_lanes(cover: Cover, start: int) -> int:
    """Of the points present in one vector, those that reach into the box."""
    space = cover.space
    _, upper = box_of(cover)
    inside = cover.present[start // LANES]
    for k in range(space.objectives):
        inside &= bits(load(space.ranks, k * space.stride + start, LANES) < upper[k])
    return inside


@inlined
def list_inside(cover: Cover, out: Ranks) -> int:
    """Write to `out` all the points present that reach into the box, and return their number."""
    count = 0
    for start in range(0, cover.size, LANES):
        inside = inside_lanes(cover, start)
        while inside:
            out[count] = start + lowest_bit(inside)
            inside &= inside - 1
            count += 1
    return count


@subroutine
def shrink_box(cover: Cover) -> bool:
    """Cut off what single points cover from side to side, or tell that all of the box is covered."""
    space = cover.space
    lower, upper = box_of(cover)
    spend(space.block.counters, space.objectives * cover.size // 4 + 32)
    for start in range(0, cover.size, LANES):
        covering, slabs = worse_lanes(cover, start)
        if covering:
            return False
        if slabs:
            chosen = (own_bits() & slabs) != 0
            for k in range(space.objectives):
                ranks = load(space.ranks, k * space.stride + start, LANES)
                cutting = chosen & (splat(lower[k], LANES) < ranks) & (ranks < upper[k])
                upper[k] = least_lane(where(cutting, ranks, upper[k]))
    return True


@subroutine
def open_box(cover: Cover, stack: Ranks) -> int:
    """Put the box on the empty stack as a region, unless it is covered. Returns the top."""
    if not shrink_box(cover):
        return 0
    count = list_inside(cover, stack)
    return push_region(pointer(stack), 0, count, cover.space.scratch, cover.space.objectives, 0)


@subroutine
def add_uncovered(cover: Cover, stack: Ranks, top: int, total: float, enough: float) -> tuple[Ranks, int, float]:
    """Add the regions' uncovered volume to `total` until that exceeds `enough`. The stack may have moved."""
    while top > 0 and not total > enough:
        stack = with_room(stack, top, cover.space.objectives)
        volume, top = visit_region(cover.space, pointer(stack), top, uncovered=True)
        total += volume
    return stack, top, total


@subroutine
def exclusive(cover: Cover, stack: Ranks, first: int, second: int) -> float:
    """What both points dominate, and no other that is present. Give one point twice for its own contribution."""
    words = (cover.present[first // LANES], cover.present[second // LANES])
    cover.present[first // LANES] &= ~(1 << (first % LANES))
    cover.present[second // LANES] &= ~(1 << (second % LANES))
    set_corner(cover, first, second)
    top = open_box(cover, stack)
    cover.present[first // LANES], cover.present[second // LANES] = words
    _, _, volume = add_uncovered(cover, stack, top, 0.0, np.inf)
    return volume


@inlined
def open_own_box(cover: Cover, stack: Ranks, point: int) -> int:
    """`open_box` for what a point that is present alone dominates."""
    toggle(cover, point)
    set_corner(cover, point, point)
    top = open_box(cover, stack)
    toggle(cover, point)
    return top


@kernel
def fill_contributions(points: Floats, ref: Floats, claimed: Ints, result: Floats, counters: Ints) -> None:
    """Write to `result` the contributions that no other thread has `claimed`."""
    cover, stack, memory = make_cover(points, ref, counters, full=True)
    for point in range(len(points)):
        if claim(advance(pointer(claimed), point), np.int64(counters.ctypes.data)):
            result[point] = exclusive(cover, stack, point, point)
    keep_alive(memory)
