"""The best subset that can be had quickly."""

from hvcore.base.arrays import Ints
from hvcore.core.subset.choice import Choice
from hvcore.core.subset.greedy import fastest_addition, fastest_reduction
from hvcore.core.subset.optimal import optimal

#: Up to this share of the points, adding is the faster from four objectives. Another share would change results.
ADDING_SHARE = 0.75


def auto(choice: Choice) -> Ints:
    """Optimal up to two objectives. Above, greedy addition if at most 3/4 are kept, and otherwise greedy reduction."""
    if len(choice.ref) <= 2:
        return optimal(choice)
    greedy = fastest_addition if choice.k <= ADDING_SHARE * len(choice.points) else fastest_reduction
    return greedy(choice)
