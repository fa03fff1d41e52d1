"""A tree over some columns of values, whose nodes hold the least of what is below them.

Eight siblings are one vector. Vector 0 is the top, and the children of node i are vector i + 1. The items are in the
vectors from `first_leaf` on, each at its *slot*. An absent item is infinite.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.nearby.uncovered import Triple, value_in_three
from hvcore.core.runtime.jit import inlined, subroutine
from hvcore.core.runtime.native import Pointer, advance, lowest_bit, pointer
from hvcore.core.runtime.simd import Vector, bits, least_lane, load

WIDTH = 8


class Tree(NamedTuple):
    """A tree of minima. Where the columns are three objectives, a node is the lowest corner of its points."""

    nodes: Pointer[float]  # [column * stride + node]
    stride: int
    first_leaf: int
    found: Pointer[int]  # room to list every vector


@subroutine
def make_tree(size: int, columns: int) -> tuple[Tree, object]:
    """A tree whose items are all absent, and the arrays to keep alive."""
    leaves = max((size + WIDTH - 1) // WIDTH, 1)
    first_leaf = 0
    while (WIDTH - 1) * first_leaf + 1 < leaves:
        first_leaf = WIDTH * first_leaf + 1
    stride = WIDTH * (first_leaf + leaves)
    nodes = np.empty(columns * stride)
    for i in range(len(nodes)):
        pointer(nodes)[i] = np.inf
    found = np.empty(first_leaf + leaves, np.int64)
    return Tree(pointer(nodes), stride, first_leaf, pointer(found)), (nodes, found)


@inlined
def items_of(tree: Tree, column: int) -> Pointer[float]:
    """A column's values, by slot."""
    return advance(tree.nodes, column * tree.stride + WIDTH * tree.first_leaf)


@inlined
def vector_of(tree: Tree, column: int, vector: int) -> Vector:
    """Eight siblings' values."""
    return load(tree.nodes, column * tree.stride + WIDTH * vector, WIDTH)


@inlined
def pass_up(tree: Tree, column: int, vector: int) -> None:
    """Give a vector's parent its least value. The vector must not be the top one."""
    tree.nodes[column * tree.stride + vector - 1] = least_lane(vector_of(tree, column, vector))


@subroutine
def settle(tree: Tree, column: int) -> None:
    """Make the nodes fit the items."""
    for vector in range(tree.stride // WIDTH - 1, 0, -1):
        pass_up(tree, column, vector)


@subroutine
def put(tree: Tree, column: int, slot: int, value: float) -> None:
    """Change one item, and the nodes above it."""
    nodes = advance(tree.nodes, column * tree.stride)
    node = WIDTH * tree.first_leaf + slot
    while nodes[node] != value:
        nodes[node] = value
        if node < WIDTH:
            break
        vector = node // WIDTH
        value = least_lane(load(nodes, WIDTH * vector, WIDTH))
        node = vector - 1


@inlined
def lanes_below(tree: Tree, vector: int, upper: Triple) -> int:
    """The siblings that are below `upper` in all three columns, as bits."""
    in_plane = (vector_of(tree, 0, vector) < upper[0]) & (vector_of(tree, 1, vector) < upper[1])
    return bits(in_plane & (vector_of(tree, 2, vector) < upper[2]))


@inlined
def list_below(tree: Tree, upper: Triple) -> tuple[int, int]:
    """List in `found` the vectors that may have an item below `upper`, from the top. Returns the leaves' range."""
    found = tree.found
    found[0] = 0
    count = 1
    seen = 0
    while seen < count and found[seen] < tree.first_leaf:
        lanes = lanes_below(tree, found[seen], upper)
        while lanes:
            found[count] = WIDTH * found[seen] + lowest_bit(lanes) + 1
            count += 1
            lanes &= lanes - 1
        seen += 1
    return seen, count


@subroutine
def tree_of(points: Floats, order: Ints) -> tuple[Tree, object]:
    """The points of up to three objectives, with row `order[slot]` at each slot, and the arrays to keep alive."""
    tree, memory = make_tree(len(order), 3)
    for k in range(3):
        items = items_of(tree, k)
        for slot in range(len(order)):
            items[slot] = value_in_three(points, order[slot], k)
        settle(tree, k)
    return tree, memory


@inlined
def point_at(tree: Tree, slot: int) -> Triple:
    """An item's three values."""
    return items_of(tree, 0)[slot], items_of(tree, 1)[slot], items_of(tree, 2)[slot]
