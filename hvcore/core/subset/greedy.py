"""The choice of the fastest kernel for each greedy method."""

from hvcore.base.arrays import Ints
from hvcore.core.subset.by_pivots import add_lazily, reduce_by_deltas
from hvcore.core.subset.by_tree import MOST_OBJECTIVES, add_by_tree, reduce_by_tree
from hvcore.core.subset.choice import Choice


def add_noting_ties(choice: Choice) -> tuple[Ints, bool]:
    """The points that greedy addition keeps, in its order, and whether a tie may have decided any step."""
    add = add_by_tree if len(choice.ref) <= MOST_OBJECTIVES else add_lazily
    return add(choice.points, choice.ref, choice.k, choice.meter.counters)


def fastest_addition(choice: Choice) -> Ints:
    """The points that greedy addition keeps."""
    kept, _ = add_noting_ties(choice)
    return kept


def reduce_noting_zeros(choice: Choice) -> tuple[Ints, bool]:
    """The points that greedy reduction keeps, and whether one that contributes nothing may be among them."""
    if len(choice.ref) <= MOST_OBJECTIVES:
        return reduce_by_tree(choice.points, choice.ref, choice.k, choice.meter.counters)
    return reduce_by_deltas(choice.points, choice.ref, choice.k, choice.meter.counters), True


def fastest_reduction(choice: Choice) -> Ints:
    """The points that greedy reduction keeps."""
    kept, _ = reduce_noting_zeros(choice)
    return kept
