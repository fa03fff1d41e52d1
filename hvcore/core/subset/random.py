"""Random selection, the gauge for the other methods in thesis Paper 4."""

from hvcore.base.arrays import Ints
from hvcore.core.primitives.random import shuffled
from hvcore.core.subset.choice import Choice


def random_subset(choice: Choice) -> Ints:
    """Any k points, with every subset equally likely."""
    return shuffled(len(choice.points), choice.stream)[: choice.k]
