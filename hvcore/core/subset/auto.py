"""The best subset that can be had quickly."""

from hvcore.base.arrays import Ints
from hvcore.core.subset.choice import Choice
from hvcore.core.subset.optimal import optimal
from hvcore.core.subset.tuned import add_lazily, reduce_by_deltas

#: Up to this share of the points, adding is the faster.
ADDING_SHARE = 0.75


def auto(choice: Choice) -> Ints:
    """Optimal up to two objectives. Above, greedy addition if at most 3/4 are kept, and otherwise greedy reduction."""
    if len(choice.ref) <= 2:
        return optimal(choice)
    greedy = add_lazily if choice.k <= ADDING_SHARE * len(choice.points) else reduce_by_deltas
    return greedy(choice.points, choice.ref, choice.k, choice.meter.counters)
