"""FPL's base case: the 3-D sweep over a linked list, resumed from the first point that has changed.

Each node keeps the volume that it added and the position at which it left the staircase. So the
sweep's state at any position is rebuilt with no searching. Nodes are numbered by x, and
the staircase is a set of bits with the head and a right end as its sentinels.
"""

from typing import NamedTuple

from hvcore.core.exact.links import HEAD, after
from hvcore.core.runtime.jit import inlined
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, highest_bit, lowest_bit
from hvcore.core.runtime.simd import bits, load

#: The level of the base case, and the mark of a point that it has found dominated.
BASE = 2

#: `position` and `left_at` are read a word of nodes at a time, and need this much room after the last.
PADDING = 64
_HALF = 32


class Base(NamedTuple):
    """The state of FPL's sweep in three objectives. All but the last three fields are indexed by node."""

    end: int  # the node at the staircase's right end
    links: Pointer[int]
    x: Pointer[float]
    y: Pointer[float]
    depth: Pointer[float]  # from the node to the reference point
    added: Pointer[float]
    position: Pointer[int]  # in the full list. The head's is past the end
    left_at: Pointer[int]  # the position of the node that removed it from the staircase, or -1 if it is not in
    marks: Pointer[int]
    steps: Pointer[int]
    resume: Pointer[int]  # one item: the least position that has changed
    counters: Pointer[int]


@inlined
def _step_before(steps: Pointer[int], node: int) -> int:
    word = node >> 6
    found = steps[word] & ~(-1 << (node & 63))
    while found == 0:
        word -= 1
        found = steps[word]
    return (word << 6) + highest_bit(found)


@inlined
def _step_after(steps: Pointer[int], node: int) -> int:
    word = node >> 6
    found = steps[word] & (-2 << (node & 63))
    while found == 0:
        word += 1
        found = steps[word]
    return (word << 6) + lowest_bit(found)


@inlined
def _add_step(base: Base, node: int) -> float:
    """Put a node in the staircase and return the volume that it adds, or mark it if it is dominated."""
    x = base.x
    y = base.y
    steps = base.steps
    height = y[_step_before(steps, node)]
    if height <= y[node]:
        base.marks[node] = BASE
        base.left_at[node] = -1
        base.added[node] = 0.0
        return 0.0
    area = 0.0
    edge = x[node]
    right = _step_after(steps, node)
    while y[right] >= y[node]:
        area += (x[right] - edge) * (height - y[node])
        steps[right >> 6] ^= 1 << (right & 63)
        base.left_at[right] = base.position[node]
        edge = x[right]
        height = y[right]
        right = _step_after(steps, right)
    steps[node >> 6] |= 1 << (node & 63)
    base.added[node] = (area + (x[right] - edge) * (height - y[node])) * base.depth[node]
    return base.added[node]


@inlined
def _rebuild(base: Base, position: int) -> None:
    """Make the staircase what it was just before `position`."""
    for word in range((base.end >> 6) + 1):
        steps = 0
        for start in (0, _HALF):
            placed = bits(load(base.position, 64 * word + start, _HALF) < position)
            steps |= (placed & ~bits(load(base.left_at, 64 * word + start, _HALF) < position)) << start
        base.steps[word] = steps
    base.steps[0] |= 1 << HEAD
    base.steps[base.end >> 6] |= 1 << (base.end & 63)
    base.resume[0] = base.end
    spend(base.counters, base.end // 8 + 48)


@inlined
def sweep_base(base: Base) -> float:
    """The volume of the list, after any changes."""
    volume = 0.0
    swept = 0
    walked = 0
    node = after(base.links, HEAD)
    while base.position[node] < base.resume[0]:
        volume += base.added[node]
        walked += 1
        node = after(base.links, node)
    _rebuild(base, base.resume[0])
    step = _step_after(base.steps, HEAD)
    while step != base.end:
        base.left_at[step] = base.end
        step = _step_after(base.steps, step)
    while node != HEAD:
        if base.marks[node] < BASE:
            base.left_at[node] = base.end
            volume += _add_step(base, node)
            swept += 1
        node = after(base.links, node)
    base.counters[WORK] += swept
    spend(base.counters, 26 * swept + 4 * walked)
    return volume


@inlined
def sweep_change(base: Base, new: int) -> float:
    """The change in volume, when one new node is all that has changed.

    Once that node has left the staircase, the rest of the sweep would repeat the one before.
    """
    _rebuild(base, base.position[new])
    base.left_at[new] = base.end
    change = _add_step(base, new)
    swept = 1
    node = after(base.links, new)
    while node != HEAD and base.left_at[new] == base.end:
        if base.marks[node] < BASE:
            old = base.added[node]
            change += _add_step(base, node) - old
            swept += 1
        node = after(base.links, node)
    base.counters[WORK] += swept
    spend(base.counters, 26 * swept)
    return change
