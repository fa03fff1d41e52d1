"""The two greedy methods in up to three objectives, where a choice changes only the points near it.

Each point waits in a queue with a bound on its contribution or gain, and is calculated only when it could be next. A
removal only raises contributions, so old ones are bounds. An addition takes what it covers off the gains around it.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.sweep import sweep_contributions
from hvcore.core.nearby.climb import exclusive_at
from hvcore.core.nearby.tree import (
    WIDTH,
    Tree,
    items_of,
    list_below,
    make_tree,
    pass_up,
    point_at,
    put,
    settle,
    tree_of,
    vector_of,
)
from hvcore.core.nearby.uncovered import (
    BACK,
    BOX,
    FRONT,
    LEFT,
    RIGHT,
    TOP,
    Sweep,
    Triple,
    make_sweep,
    ref_in_three,
    side_between,
)
from hvcore.core.primitives.sorting import order_by
from hvcore.core.primitives.spatial import spatial_order
from hvcore.core.primitives.ties import TIE
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, lowest_bit, pointer
from hvcore.core.runtime.simd import Vector, bits, least_lane, maximum, splat, store

MOST_OBJECTIVES = 3
# Among so many, a look at all is faster than a climb.
_FEW_POINTS = 320
# Up to so many, sorting in every objective costs more than the better tree saves.
_ONE_SORT = 128

# The queue's columns. The least key is next, so a gain is negated.
_KEY = 0
_ROW = 1
# The items of `_Greedy.latest`. The last is the first of three.
_SLOT, _BOXES, _UPPER = range(3)

# A little less than a lost volume is taken off, so that a gain stays a bound whatever the rounding.
_CAUTION = 1.0 - 1e-12


class _Greedy(NamedTuple):
    """The state of a greedy choice, indexed by slot."""

    points: Tree
    present: Tree
    queue: Tree
    turns: Pointer[int]  # the turn in which each key was calculated
    sign: float  # of the keys
    ref: Triple
    sweep: Sweep
    latest: Pointer[float]  # of the calculation whose boxes are in the sweep
    climbs: bool
    counters: Pointer[int]


@subroutine
def _slot_order(points: Floats) -> Ints:
    """The row at each slot of the trees, which changes only the speed."""
    return order_by(points, 0) if len(points) <= _ONE_SORT else spatial_order(points)


@subroutine
def _make_queue(keys: Floats, order: Ints) -> tuple[Tree, object]:
    queue, memory = make_tree(len(order), 2)
    for slot, row in enumerate(order):
        items_of(queue, _KEY)[slot] = keys[row]
        items_of(queue, _ROW)[slot] = row
    settle(queue, _KEY)
    settle(queue, _ROW)
    return queue, memory


@inlined
def _make_greedy(
    trees: tuple[Tree, Tree, Tree], size: int, most_present: int, ref: Floats, adds: bool, counters: Ints
) -> tuple[_Greedy, object]:
    """The state of a greedy choice.

    `trees` has the points, those present and the queue. Also returns the arrays to keep alive.
    """
    points, present, queue = trees
    turns = np.zeros(size, np.int64)
    sign = -1.0 if adds else 1.0
    sweep, sweep_memory = make_sweep(most_present)
    latest = np.empty(_UPPER + MOST_OBJECTIVES)
    latest[_SLOT] = -1
    climbs = adds or size > _FEW_POINTS or len(ref) < MOST_OBJECTIVES
    top = ref_in_three(ref)
    greedy = _Greedy(
        points, present, queue, pointer(turns), sign, top, sweep, pointer(latest), climbs, pointer(counters)
    )
    return greedy, (turns, sweep_memory, latest)


@inlined
def _least_slot(queue: Tree) -> int:
    least = least_lane(vector_of(queue, _KEY, 0))
    vector = 0
    while True:
        node = WIDTH * vector + lowest_bit(bits(vector_of(queue, _KEY, vector) == least))
        if vector >= queue.first_leaf:
            return node - WIDTH * queue.first_leaf
        vector = node + 1


@inlined
def _first_slot_within(queue: Tree, limit: float) -> int:
    """The slot of the lowest row among the keys up to `limit`. Low rows are tried first, for sets full of ties."""
    rows = advance(queue.nodes, _ROW * queue.stride)
    stack = queue.found
    stack[0] = 0
    waiting = 1
    best = -1
    best_row = np.inf
    while waiting:
        waiting -= 1
        vector = stack[waiting]
        siblings_from = waiting
        lanes = bits((vector_of(queue, _KEY, vector) <= limit) & (vector_of(queue, _ROW, vector) < best_row))
        while lanes:
            node = WIDTH * vector + lowest_bit(lanes)
            lanes &= lanes - 1
            if vector < queue.first_leaf:
                stack[waiting] = node + 1
                if waiting > siblings_from and rows[stack[waiting - 1] - 1] < rows[node]:
                    stack[waiting - 1], stack[waiting] = stack[waiting], stack[waiting - 1]
                waiting += 1
            elif rows[node] < best_row:
                best = node
                best_row = rows[node]
    return best - WIDTH * queue.first_leaf


@inlined
def _calculate(greedy: _Greedy, slot: int) -> float:
    corner = point_at(greedy.points, slot)
    present = greedy.present
    volume, boxes, upper = exclusive_at(present, slot, corner, greedy.ref, greedy.sweep, greedy.climbs, greedy.counters)
    greedy.latest[_SLOT] = slot
    greedy.latest[_BOXES] = boxes
    for k in range(MOST_OBJECTIVES):
        greedy.latest[_UPPER + k] = upper[k]
    return volume


@inlined
def _was_stale(greedy: _Greedy, slot: int, turn: int) -> bool:
    """Calculate a key, unless that has been done in this turn."""
    if greedy.turns[slot] == turn:
        return False
    put(greedy.queue, _KEY, slot, greedy.sign * _calculate(greedy, slot))
    greedy.turns[slot] = turn
    return True


@subroutine
def _take_next(greedy: _Greedy, turn: int) -> tuple[int, float, bool]:
    """Take from the queue the lowest row that ties with the least key. Gives its slot, that key, and if any may tie."""
    queue = greedy.queue
    slot = _least_slot(queue)
    while _was_stale(greedy, slot, turn):
        slot = _least_slot(queue)
    least = items_of(queue, _KEY)[slot]
    limit = least + abs(least) * TIE
    put(queue, _KEY, slot, np.inf)
    may_tie = least_lane(vector_of(queue, _KEY, 0)) <= limit
    if may_tie:
        put(queue, _KEY, slot, least)
        slot = _first_slot_within(queue, limit)
        while _was_stale(greedy, slot, turn):
            slot = _first_slot_within(queue, limit)
        put(queue, _KEY, slot, np.inf)
    put(queue, _ROW, slot, np.inf)
    return slot, least, may_tie


@kernel
def reduce_by_tree(points: Floats, ref: Floats, k: int, counters: Ints) -> tuple[Ints, bool]:
    """Greedy reduction in up to three objectives, and whether a point that contributes nothing may be left."""
    size = len(points)
    order = _slot_order(points)
    present, tree_memory = tree_of(points, order)
    queue, queue_memory = _make_queue(sweep_contributions(points, ref, counters), order)
    greedy, memory = _make_greedy((present, present, queue), size, size, ref, adds=False, counters=counters)
    least = 0.0
    for turn in range(size - k):
        slot, least, _ = _take_next(greedy, turn)
        for objective in range(MOST_OBJECTIVES):
            put(present, objective, slot, np.inf)
    kept = np.empty(k, np.int64)
    count = 0
    for slot in range(size):
        if items_of(queue, _ROW)[slot] < np.inf:
            kept[count] = order[slot]
            count += 1
    keep_alive((tree_memory, queue_memory, memory))
    return kept, not least > 0.0


@inlined
def _overlap(low: Vector, start: float, end: float) -> Vector:
    return side_between(maximum(low, splat(start, WIDTH)), splat(end, WIDTH))


@subroutine
def _lower_gains(greedy: _Greedy, slot: int) -> None:
    """Take off the others' gains their parts of the boxes that this point is about to cover."""
    points = greedy.points
    corner = point_at(points, slot)
    latest = greedy.latest
    if latest[_SLOT] != slot:
        _calculate(greedy, slot)
    boxes = int(latest[_BOXES])
    if not boxes:
        return
    first, last = list_below(points, (latest[_UPPER], latest[_UPPER + 1], latest[_UPPER + 2]))
    for i in range(first, last):
        leaf = points.found[i]
        lost = splat(0.0, WIDTH)
        for number in range(boxes):
            box = advance(greedy.sweep.boxes, number * BOX)
            width = _overlap(vector_of(points, 0, leaf), box[LEFT], box[RIGHT])
            depth = _overlap(vector_of(points, 1, leaf), box[FRONT], box[BACK])
            lost += width * depth * _overlap(vector_of(points, 2, leaf), corner[2], box[TOP])
        store(greedy.queue.nodes, WIDTH * leaf, vector_of(greedy.queue, _KEY, leaf) + lost * _CAUTION)
    for i in range(last - 1, 0, -1):
        pass_up(greedy.queue, _KEY, points.found[i])
    spend(greedy.counters, 8 * last * (boxes + 2))


@kernel
def add_by_tree(points: Floats, ref: Floats, k: int, counters: Ints) -> tuple[Ints, bool]:
    """Greedy addition in up to three objectives, and whether a tie may have decided a step."""
    size, objectives = points.shape
    keys = np.empty(size)
    for row in range(size):
        keys[row] = -1.0
        for objective in range(objectives):
            keys[row] *= ref[objective] - points[row, objective]
    order = _slot_order(points)
    candidates, tree_memory = tree_of(points, order)
    present, present_memory = make_tree(size, MOST_OBJECTIVES)
    queue, queue_memory = _make_queue(keys, order)
    greedy, memory = _make_greedy((candidates, present, queue), size, k, ref, adds=True, counters=counters)
    kept = np.empty(k, np.int64)
    had_tie = False
    for turn in range(k):
        slot, least, may_tie = _take_next(greedy, turn)
        had_tie |= may_tie or not least < 0.0
        kept[turn] = order[slot]
        if turn == k - 1:
            break
        _lower_gains(greedy, slot)
        for objective in range(MOST_OBJECTIVES):
            put(present, objective, slot, items_of(candidates, objective)[slot])
    keep_alive((tree_memory, present_memory, queue_memory, memory))
    return kept, had_tie
