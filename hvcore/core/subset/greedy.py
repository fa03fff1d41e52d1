"""The fastest kernel for each greedy method."""

from hvcore.base.arrays import Ints
from hvcore.core.subset.by_pivots import add_lazily, reduce_by_deltas
from hvcore.core.subset.by_tree import MOST_OBJECTIVES, add_by_tree, reduce_by_tree
from hvcore.core.subset.choice import Choice


def fastest_addition(choice: Choice) -> Ints:
    """The points that greedy addition keeps."""
    add = add_by_tree if len(choice.ref) <= MOST_OBJECTIVES else add_lazily
    return add(choice.points, choice.ref, choice.k, choice.meter.counters)


def fastest_reduction(choice: Choice) -> Ints:
    """The points that greedy reduction keeps."""
    reduce = reduce_by_tree if len(choice.ref) <= MOST_OBJECTIVES else reduce_by_deltas
    return reduce(choice.points, choice.ref, choice.k, choice.meter.counters)
