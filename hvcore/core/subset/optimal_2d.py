"""The best subset in two objectives, as a shortest path along the front.

A step from one kept point to the next costs the area that only the points between them dominate. Auger, Bader,
Brockhoff and Zitzler's dynamic programme (thesis section 2.5.5) finds such a path with a table of k rows.

Departures: what a predecessor offers is a line in the next point's position, so a pass reads the lines' lower hull, as
Bringmann, Friedrich and Klitzke do. And there is no table. The costs have the Monge property, so the least loss is
convex in k, and some price for each point makes k points the cheapest path of any length (Aggarwal, Schieber and
Tokuyama). About log n passes find that price, each in O(n).

Every area is a sum of positive terms, so neither a distant reference point nor an outlier costs digits.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import WORK, spend
from hvcore.core.runtime.native import Pointer, advance, keep_alive, pointer


class _Nodes(NamedTuple):
    """The front's points from 1, between two ends that have the reference point's values. A path joins the ends."""

    end: int
    x: Pointer[float]
    y: Pointer[float]
    losses: Pointer[float]  # of the cheapest path to each node
    steps: Pointer[int]  # of that path
    before: Pointer[int]  # the node before the last on that path
    to_anchor: Pointer[float]  # the cost of a step from each node to just past the anchor


class _Hull(NamedTuple):
    """The predecessors that are the best for some position, in ascending order."""

    nodes: Pointer[int]
    starts: Pointer[float]  # the position from which each beats the one before
    links: Pointer[float]  # the cost of a step from the one before to just past each


@inlined
def _joined(nodes: _Nodes, start: int, middle: int, stop: int, to_middle: float, from_middle: float) -> float:
    """The cost of a step, from the costs of one to just past `middle` and of one from `middle`."""
    return to_middle + from_middle + (nodes.x[stop] - nodes.x[middle + 1]) * (nodes.y[start] - nodes.y[middle])


@inlined
def _push(nodes: _Nodes, hull: _Hull, first: int, last: int, new: int, price: float) -> int:
    """Put a node on the hull after those that it does not hide, and return its place."""
    x, y = nodes.x, nodes.y
    link = (x[new + 1] - x[new]) * (y[new - 1] - y[new])
    while True:
        old = hull.nodes[last]
        # The prices stay apart from the losses, which may be far smaller.
        lead = (nodes.losses[old] - nodes.losses[new] + link) + price * (nodes.steps[old] - nodes.steps[new])
        start = x[new + 1] - lead / (y[old] - y[new])
        if last == first or start > hull.starts[last]:
            break
        link = _joined(nodes, hull.nodes[last - 1], old, new + 1, hull.links[last], link)
        last -= 1
    hull.nodes[last + 1] = new
    hull.starts[last + 1] = start
    hull.links[last + 1] = link
    return last + 1


@subroutine
def _find_cheapest(nodes: _Nodes, hull: _Hull, price: float) -> None:
    """Find each node's cheapest path, when every step costs `price` besides its loss.

    A step's cost is joined from two parts at an anchor, which moves up whenever the best predecessor has passed it.
    """
    x, y = nodes.x, nodes.y
    first = last = anchor = 0
    hull.nodes[0] = nodes.steps[0] = 0
    nodes.losses[0] = nodes.to_anchor[0] = from_anchor = 0.0
    for node in range(1, nodes.end + 1):
        if node > 1:
            last = _push(nodes, hull, first, last, node - 1, price)
        while first < last and hull.starts[first + 1] < x[node]:
            first += 1
        best = hull.nodes[first]
        from_anchor += (x[node] - x[node - 1]) * (y[anchor] - y[node - 1])
        if best > anchor:
            anchor = node - 1
            nodes.to_anchor[anchor] = from_anchor = 0.0
            for i in range(anchor - 1, best - 1, -1):
                nodes.to_anchor[i] = nodes.to_anchor[i + 1] + (x[node] - x[i + 1]) * (y[i] - y[i + 1])
        nodes.losses[node] = nodes.losses[best] + _joined(nodes, best, anchor, node, nodes.to_anchor[best], from_anchor)
        nodes.steps[node] = nodes.steps[best] + 1
        nodes.before[node] = best


@inlined
def _cheapest_path(nodes: _Nodes) -> Ints:
    path = np.empty(nodes.steps[nodes.end] + 1, np.int64)
    path[-1] = nodes.end
    for i in range(len(path) - 1, 0, -1):
        path[i - 1] = nodes.before[path[i]]
    return path


@inlined
def _best_single(nodes: _Nodes) -> tuple[Ints, float]:
    """The cheapest path through one point, and its loss."""
    x, y, end, after = nodes.x, nodes.y, nodes.end, nodes.to_anchor
    after[end - 1] = 0.0
    for i in range(end - 2, 0, -1):
        after[i] = after[i + 1] + (x[end] - x[i + 1]) * (y[i] - y[i + 1])
    path = np.empty(3, np.int64)
    path[0], path[1], path[2] = 0, 1, end
    least = after[1]
    before = 0.0
    for i in range(2, end):
        before += (x[i] - x[i - 1]) * (y[0] - y[i - 1])
        if before + after[i] < least:
            least = before + after[i]
            path[1] = i
    return path, least


@inlined
def _spliced(few: Ints, many: Ints, k: int) -> Ints:
    """The k rows of a path that begins as `many` and ends as `few`, and is as cheap if both are cheapest at one price.

    It changes over where a step of `many` lies within one of `few`.
    """
    extra = k + 2 - len(few)
    change = 0
    while extra and many[change + extra + 1] > few[change + 1]:
        change += 1
    kept = np.empty(k, np.int64)
    for i in range(1, k + 1):
        kept[i - 1] = (many[i] if i <= change + extra else few[i - extra]) - 1
    return kept


@kernel
def best_along_front(front: Floats, ref: Floats, k: int, counters: Ints) -> Ints:
    """The best k of more than k distinct non-dominated points, which are sorted in their first objective."""
    size = len(front) + 2
    floats = np.empty((6, size))
    ints = np.empty((3, size), np.int64)
    x, y, losses = pointer(floats), advance(pointer(floats), size), advance(pointer(floats), 2 * size)
    nodes = _Nodes(size - 1, x, y, losses, pointer(ints[0]), pointer(ints[1]), pointer(floats[3]))
    hull = _Hull(pointer(ints[2]), pointer(floats[4]), pointer(floats[5]))
    for i in range(len(front)):
        x[i + 1], y[i + 1] = front[i, 0], front[i, 1]
    x[0], y[0] = front[0, 0], ref[1]
    x[size - 1] = ref[0]

    # Each of two paths is the best of its length. At the price where they tie, any cheaper one lies between.
    few, few_loss = _best_single(nodes)
    many, many_loss = np.arange(size), 0.0
    while len(few) < k + 2:
        _find_cheapest(nodes, hull, (few_loss - many_loss) / (len(many) - len(few)))
        counters[WORK] += size
        spend(pointer(counters), 24 * size)
        path = _cheapest_path(nodes)
        if not len(few) < len(path) < len(many):
            break
        if len(path) <= k + 2:
            few, few_loss = path, losses[size - 1]
        else:
            many, many_loss = path, losses[size - 1]
    keep_alive((floats, ints))
    return _spliced(few, many, k)
