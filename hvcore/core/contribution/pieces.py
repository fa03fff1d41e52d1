"""Lower bounds on the contributions in a set that changes by one point at a time.

Each point keeps some *pieces*: disjoint regions from its last enclosure, each with a lower bound on what it alone
dominates there. By Harris's inequality, a newcomer that covers some share of a piece takes at most that share of the
bound. A removal leaves all bounds valid. So an update is one pass over the pieces, with no recursion.

An exclusive region is thickest at its own point. So when the reference point comes nearer, the region's share of the
point's box does not fall, and when it recedes the region's volume does not.

Points may be scaled differently at each step. `units` has the length of 1 in each objective, on a scale that lasts.
"""

from typing import NamedTuple

import numpy as np
from numpy.typing import NDArray

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.enclosure import Encloser, edges
from hvcore.core.contribution.rough import LISTED, ROUNDOFF, listed
from hvcore.core.contribution.rough_regions import ONE, WIDTH, ZERO, whole_vectors
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, pointer
from hvcore.core.runtime.packing import sum_of_lanes
from hvcore.core.runtime.simd import Vector, load, maximum, minimum, splat, store

_MOST_EACH = 2048
_MOST_BYTES = 1 << 25


class Pieces(NamedTuple):
    """The regions behind the lower bounds, a row for each point. They lie in the unit cube of its enclosure."""

    room: int  # the most pieces of one point
    vectors: NDArray[np.float32]  # for each `WIDTH` pieces their bounds, then by objective their ends and 1 / length
    counts: Ints
    totals: Floats  # the sum of the bounds
    portions: Floats  # the cube's share of the point's box
    cubes: Floats  # the cube's sides
    boxes: Floats  # the box's sides
    offsets: NDArray[np.float32]  # scratch: where a newcomer lies in a cube
    cutting: Ints  # scratch: the objectives in which that is above 0


def no_pieces(size: int, objectives: int) -> Pieces:
    """Empty pieces for points of which nothing is known."""
    items = 2 * objectives + 1
    room = min(_MOST_EACH, (_MOST_BYTES // (4 * items * size * WIDTH) + 1) * WIDTH)
    return Pieces(
        room,
        vectors=np.empty((size, room * items), np.float32),
        counts=np.zeros(size, np.int64),
        totals=np.zeros(size),
        portions=np.zeros(size),
        cubes=np.ones((size, objectives)),
        boxes=np.ones((size, objectives)),
        offsets=np.empty(objectives, np.float32),
        cutting=np.empty(objectives, np.int64),
    )


@inlined
def forget(pieces: Pieces, point: int) -> None:
    """Drop the pieces of a row that another point takes."""
    pieces.counts[point] = 0
    pieces.totals[point] = 0.0


@inlined
def _vectors_of(pieces: Pieces, point: int, first: int) -> Pointer[float]:
    """The vectors of `WIDTH` of a point's pieces, from the `first` on."""
    return advance(pointer(pieces.vectors), (point * pieces.room + first) * (2 * len(pieces.cutting) + 1))


@inlined
def volume_of_cube(pieces: Pieces, points: Floats, ref: Floats, units: Floats, point: int) -> float:
    """What turns a sum of the point's bounds into a bound on its contribution, with all rounding allowed for."""
    volume = pieces.portions[point] * (1.0 - 4 * ROUNDOFF * (len(points) + len(ref)))
    for k in range(len(ref)):
        volume *= min(ref[k] - points[point, k], pieces.boxes[point, k] / units[k])
    return volume if volume < np.inf else 0.0


@subroutine
def keep_listed(pieces: Pieces, encloser: Encloser, ref: Floats, units: Floats, point: int, known: float) -> float:
    """Take the regions of the point's enclosure, if they hold more than is `known`. Returns the greater."""
    rough = encloser.rough
    count = int(rough.sums[LISTED])
    total = 0.0
    for piece in range(count):
        total += listed(rough, piece)[2][0]
    volume = total
    for k in range(len(ref)):
        begin, end = edges(encloser.cover, k)
        volume *= end - begin
    if not volume > known:
        return known
    pieces.counts[point] = count
    pieces.totals[point] = total
    pieces.portions[point] = 1.0
    for k in range(len(ref)):
        begin, end = edges(encloser.cover, k)
        pieces.portions[point] *= (end - begin) / (ref[k] - begin)
        pieces.cubes[point, k] = (end - begin) * units[k]
        pieces.boxes[point, k] = (ref[k] - begin) * units[k]
    for piece in range(whole_vectors(count)):
        lower, upper, bound = listed(rough, min(piece, count - 1))
        lane = advance(_vectors_of(pieces, point, piece & -WIDTH), piece & WIDTH - 1)
        lane[0] = bound[0] if piece < count else ZERO
        for k in range(len(ref)):
            lane[(2 * k + 1) * WIDTH] = upper[k]
            lane[(2 * k + 2) * WIDTH] = ONE / (upper[k] - lower[k])
    spend(rough.counters, 3 * len(ref) * count)
    return volume


@inlined
def _place(pieces: Pieces, points: Floats, units: Floats, point: int, newcomer: int) -> int:
    """Put the newcomer in the point's cube. Returns the number of objectives that are `cutting`."""
    cuts = 0
    for k in range(len(units)):
        offset = (points[newcomer, k] - points[point, k]) * units[k] / pieces.cubes[point, k]
        pieces.offsets[cuts] = min(offset, 1.0)
        pieces.cutting[cuts] = k
        cuts += offset > 0.0  # branch-free
    return cuts


@inlined
def _bounds_left(pieces: Pieces, vectors: Pointer[float], cuts: int) -> Vector:
    """The lower bounds of one vector of pieces, beside the newcomer that has been placed."""
    zero = splat(ZERO, WIDTH)
    one = splat(ONE, WIDTH)
    covered = one
    for cut in range(cuts):
        ends = advance(vectors, (2 * pieces.cutting[cut] + 1) * WIDTH)
        share = (load(ends, 0, WIDTH) - pieces.offsets[cut]) * load(ends, WIDTH, WIDTH)
        covered = covered * minimum(maximum(share, zero), one)
    return load(vectors, 0, WIDTH) * maximum(one - covered - 6 * ROUNDOFF * (cuts + 1), zero)


@inlined
def total_beside(
    pieces: Pieces, points: Floats, units: Floats, point: int, newcomer: int, enough: float, counters: Pointer[int]
) -> float:
    """The sum of the point's bounds if the newcomer stayed, or a part of it that is above `enough`."""
    cuts = _place(pieces, points, units, point, newcomer)
    total = 0.0
    first = 0
    while first < pieces.counts[point] and not total > enough:
        total += sum_of_lanes(_bounds_left(pieces, _vectors_of(pieces, point, first), cuts))
        first += WIDTH
    spend(counters, 4 * len(units) + first * cuts // 4)
    return total


@subroutine
def admit(
    pieces: Pieces, points: Floats, units: Floats, newcomer: int, done: NDArray[np.bool_], counters: Ints
) -> None:
    """Lower the bounds for a newcomer that stays, but for the points that are `done`."""
    for point in range(len(points)):
        if done[point] or point == newcomer:
            continue
        cuts = _place(pieces, points, units, point, newcomer)
        total = 0.0
        for first in range(0, pieces.counts[point], WIDTH):
            vectors = _vectors_of(pieces, point, first)
            left = _bounds_left(pieces, vectors, cuts)
            store(vectors, 0, left)
            total += sum_of_lanes(left)
        pieces.totals[point] = total
        spend(pointer(counters), 4 * len(units) + pieces.counts[point] * cuts // 4)
