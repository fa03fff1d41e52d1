"""How near each of some targets a set comes, which the distance indicators average or take the greatest of.

The targets first look at all points. If that proves dearer than ordering the points, the rest search a tree of their
bounding boxes. A box is measured by the same operations as a point, and rounding keeps their order, so the search
finds the same value to the last bit.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.nearby.tree import WIDTH, Tree, items_of, make_tree, settle, vector_of
from hvcore.core.primitives.sorting import SORT_SCRATCH, sort_indices
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import new_counters, spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, lowest_bit, pointer, wide
from hvcore.core.runtime.simd import Vector, bits, lane, least_lane, load, maximum, minimum, splat, where
from hvcore.core.runtime.vector_maths import divide

#: The distance, the distance in the objectives where the point is worse, and the greatest difference and the greatest
#: factor by which it is worse.
EUCLIDEAN, WORSE_ONLY, SHIFT, FACTOR = range(4)

# The cost of putting a point in order, and of one search, in vectors of points that could be looked at instead.
_ORDERING = 40
_SEARCH = 80
_RUN = 4 * WIDTH  # a tree has whole runs of so many slots
_PARTS = 4  # each sort divides a block into so many
_PROBES = 16  # so many points tell where a block is widest
_PATIENCE = 64  # descents that do not pay may add 1 part in so many to the time
_LARGEST = 480  # the exponent of 2 to which the values are scaled


@inlined
def _measured(tree: Tree, vector: int, target: Pointer[float], objectives: int, measure: int, boxes: bool) -> Vector:
    """The `measure` of eight points, or its least in eight boxes. A distance is squared."""
    if measure <= WORSE_ONLY:
        total = splat(0.0, WIDTH)
        floor = splat(-np.inf if measure == EUCLIDEAN and not boxes else 0.0, WIDTH)
        for k in range(objectives):
            gap = maximum(vector_of(tree, k, vector) - target[k], floor)
            if boxes and measure == EUCLIDEAN:
                gap = maximum(vector_of(tree, objectives + k, vector) + target[k], gap)
            total += gap * gap
        return total
    worst = splat(-np.inf, WIDTH)
    for k in range(objectives):
        values, own = vector_of(tree, k, vector), splat(target[k], WIDTH)
        if measure == SHIFT:
            worst = maximum(worst, values - own)
        elif target[k] > 0.0:
            worst = maximum(worst, divide(values, own))
        else:  # the objective is maximised, and so negated
            worst = maximum(worst, where(values < 0.0, divide(own, values), np.inf))
    return worst


@inlined
def _least_of_all(tree: Tree, target: Pointer[float], objectives: int, measure: int) -> float:
    """The least `measure` over all leaves. Distances go in runs of several, which a cache can fetch ahead."""
    if measure >= SHIFT:
        worst = splat(np.inf, WIDTH)
        for leaf in range(tree.first_leaf, tree.stride // WIDTH):
            worst = minimum(_measured(tree, leaf, target, objectives, measure, boxes=False), worst)
        return least_lane(worst)
    least = splat(np.inf, _RUN)
    for start in range(WIDTH * tree.first_leaf, tree.stride, _RUN):
        total = splat(0.0, _RUN)
        for k in range(objectives):
            gap = load(tree.nodes, k * tree.stride + start, _RUN) - target[k]
            if measure == WORSE_ONLY:
                gap = maximum(gap, splat(0.0, _RUN))
            total += gap * gap
        least = minimum(total, least)
    return least_lane(least)


@inlined
def _leaf_below(tree: Tree, leaf: int, bound: Pointer[float], objectives: int) -> tuple[int, int]:
    """The first pair of leaves from this one round that has a point below `bound`, or -1, and how many were seen."""
    end = tree.stride // WIDTH
    for seen in range(2, end - tree.first_leaf + 1, 2):
        first, second = vector_of(tree, 0, leaf) < bound[0], vector_of(tree, 0, leaf + 1) < bound[0]
        for k in range(1, objectives):
            first &= vector_of(tree, k, leaf) < bound[k]
            second &= vector_of(tree, k, leaf + 1) < bound[k]
        if bits(first | second):
            return leaf, seen
        leaf = leaf + 2 if leaf + 2 < end else tree.first_leaf
    return -1, end - tree.first_leaf


@inlined
def _widest(points: Floats, rows: Pointer[int], count: int) -> int:
    widest = 0
    width = 0.0
    step = max(count // _PROBES, 1)
    for k in range(points.shape[1]):
        low, high = np.inf, -np.inf
        for i in range(0, count, step):
            low, high = min(low, points[rows[i], k]), max(high, points[rows[i], k])
        if high - low > width:
            widest, width = k, high - low
    return widest


@subroutine
def _compact_order(points: Floats) -> Ints:
    """An order of the rows that makes the tree's boxes small: ever shorter blocks are sorted by their widest side."""
    size = len(points)
    order = np.arange(size)
    floats = np.empty((SORT_SCRATCH + 1) * size)
    ints = np.empty((SORT_SCRATCH + 1) * size, np.int64)
    keys, moves = pointer(floats), pointer(ints)
    span = WIDTH
    while span < size:
        span *= _PARTS
    while span > WIDTH:
        for start in range(0, size, span):
            count = min(span, size - start)
            rows = advance(pointer(order), start)
            k = _widest(points, rows, count)
            for i in range(count):
                keys[i] = points[rows[i], k]
            sort_indices(keys, 1, count, moves, advance(keys, size), advance(moves, size))
            for i in range(count):
                moves[i] = rows[moves[i]]
            for i in range(count):
                rows[i] = moves[i]
        span //= _PARTS
    keep_alive((floats, ints))
    return order


@inlined
def _descend(
    tree: Tree, bounds: Floats, target: Pointer[float], objectives: int, measure: int, enough: float, leaf: int
) -> tuple[float, int, int]:
    """The least `measure` in a tree, or some that is `enough`. Also the last leaf, and the number of vectors seen."""
    least = np.inf
    if measure >= SHIFT:  # the leaf that ended the last search often ends this one
        least = least_lane(_measured(tree, leaf, target, objectives, measure, boxes=False))
    waiting = tree.found  # a stack of vectors, each with its place in `bounds`
    waiting[0], bounds[0] = 0, -np.inf
    top = seen = 1
    while top and least > enough:
        top -= 1
        vector = waiting[top]
        if bounds[top] >= least:
            continue
        seen += 1
        if vector >= tree.first_leaf:
            leaf = vector
            least = min(least, least_lane(_measured(tree, leaf, target, objectives, measure, boxes=False)))
            continue
        values = _measured(tree, vector, target, objectives, measure, boxes=True)
        lanes = bits(values < least)
        nearest_lane = 1 << lowest_bit(bits(values == least_lane(values)))
        for chosen in (lanes & ~nearest_lane, lanes & nearest_lane):  # the nearest box is opened first
            while chosen:
                waiting[top] = WIDTH * vector + lowest_bit(chosen) + 1
                bounds[top] = lane(values, lowest_bit(chosen))
                top += 1
                chosen &= chosen - 1
    return least, leaf, seen


@kernel
def _search(points: Floats, targets: Floats, measure: int, enough: float, found: Floats, counters: Ints) -> None:
    """Fill `found` from a tree, whose columns are the objectives and, for a box's other end, their negatives."""
    size, objectives = points.shape
    order = _compact_order(points)
    columns = 2 * objectives if measure == EUCLIDEAN else objectives
    tree, memory = make_tree(size + -size % _RUN, columns)
    for column in range(columns):
        items = items_of(tree, column)
        k, sign = column % objectives, 1.0 if column < objectives else -1.0
        for slot in range(size):
            items[slot] = sign * points[order[slot], k]
        settle(tree, column)
    bounds = np.empty(tree.stride // WIDTH)
    leaf = tree.first_leaf
    effort_of_all = points.size // WIDTH
    # In many objectives the boxes rule out little. What a descent loses is then paid off by looking at all points.
    debt = 0
    for row in range(len(targets)):
        target = advance(pointer(targets), row * objectives)
        if debt > 0:
            least, effort = _least_of_all(tree, target, objectives, measure), effort_of_all
            debt -= effort_of_all // _PATIENCE + 1
        else:
            least, leaf, seen = _descend(tree, bounds, target, objectives, measure, enough, leaf)
            effort = seen * (2 * objectives + 24)
            debt += effort - effort_of_all
        found[row] = max(least, enough)
        enough = found[row] if measure >= SHIFT else enough
        spend(pointer(counters), 2 * effort)
    keep_alive(memory)


_by_search = deferred(_search)


@inlined
def _largest(table: Floats, above: float) -> float:
    """The largest magnitude, or infinity unless all values are finite and `above`."""
    values = pointer(table)
    largest = 0
    fine = True
    for i in range(table.size):
        largest = max(largest, wide(np.float64(abs(values[i])).view(np.int64)))  # of integers, it runs on vectors
        fine &= values[i] > above
    return np.int64(largest).view(np.float64) if fine else np.inf


@subroutine
def _scaled(table: Floats, factors: Floats, rest: float) -> Floats:
    scaled = np.empty(table.shape)
    for row in range(len(table)):
        for k in range(len(factors)):
            scaled[row, k] = table[row, k] * factors[k] * rest
    return scaled


@inlined
def _fill(
    points: Floats, targets: Floats, factors: Floats, rest: float, measure: int, found: Floats, counters: Ints
) -> None:
    """Fill `found` in the units that `factors` and `rest` scale to. For an epsilon, only its last value counts."""
    size, objectives = points.shape
    tree, memory = make_tree(size + -size % _RUN, objectives)
    for k in range(objectives):
        items = items_of(tree, k)
        for row in range(size):
            items[row] = points[row, k] * factors[k] * rest
    scratch = np.empty(2 * objectives)
    target, bound = pointer(scratch), advance(pointer(scratch), objectives)
    enough = -np.inf if measure == SHIFT else 0.0
    leaf = tree.first_leaf
    looked = 0
    for row in range(len(targets)):
        given = advance(pointer(targets), row * objectives)
        below, seen = -1, 0
        if measure >= SHIFT:  # a point below the target, moved by the epsilon so far, shows that this cannot grow
            for k in range(objectives):
                value = given[k] * pointer(factors)[k] * rest
                bound[k] = value + enough if measure == SHIFT else value * enough if value > 0.0 else value / enough
            below, seen = _leaf_below(tree, leaf, bound, objectives)
            if below >= 0:
                leaf = below
                if seen == 2:
                    continue
        if below < 0:
            for k in range(objectives):
                target[k] = given[k] * pointer(factors)[k] * rest
            seen += size // WIDTH
            found[row] = _least_of_all(tree, target, objectives, measure)
            enough = max(enough, found[row]) if measure >= SHIFT else enough
        looked += seen
        spend(pointer(counters), 2 * objectives * seen)
        left = len(targets) - row - 1
        if 8 * looked > _ORDERING * size and looked * left > (_ORDERING * size + _SEARCH * left) * (row + 1.0):
            later = _scaled(targets[row + 1 :], factors, rest)
            _by_search(_scaled(points, factors, rest), later, measure, enough, found[row + 1 :], counters)
            return
    if measure >= SHIFT:
        found[-1] = enough
    keep_alive((memory, scratch))


@kernel
def nearest(points: Floats, targets: Floats, signs: Floats, measure: int, callback: int) -> Floats:
    """Each target's least `measure` over the points. Neither set is empty.

    For `SHIFT` and `FACTOR` it is only the greatest of those, so a search stops once it cannot exceed that.
    All are NaN if a value is not finite, or for `FACTOR` not above 0.
    """
    above = 0.0 if measure == FACTOR else -np.inf
    largest = max(_largest(points, above), _largest(targets, above))
    if largest == np.inf:
        return np.full(len(targets), np.nan)
    # A power of two leaves the most room for the squares of small distances. It may take two doubles to hold it.
    exponent = 0 if measure == FACTOR else _LARGEST - math.frexp(largest)[1]
    scale, rest = math.ldexp(1.0, min(exponent, 1000)), math.ldexp(1.0, max(exponent - 1000, 0))
    factors = np.empty(len(signs))
    for k in range(len(signs)):
        factors[k] = signs[k] * scale
    found = np.empty(len(targets))
    _fill(points, targets, factors, rest, measure, found, new_counters(callback))
    if measure >= SHIFT:
        found = found[-1:]
    for row in range(len(found)):
        found[row] = (found[row] if measure >= SHIFT else math.sqrt(found[row])) * (1 / rest) * (1 / scale)
    return found
