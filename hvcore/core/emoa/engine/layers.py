"""Non-dominated fronts kept up to date in a steady-state loop.

Removing a member of the worst front changes no other rank, so only insertion needs work.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.search import Population
from hvcore.core.primitives.dominance import compare, rank_points
from hvcore.core.runtime.jit import subroutine


def initial_ranks(population: Population) -> Ints:
    """The members' fronts, with a place for the first child."""
    size = population.size
    return np.append(rank_points(population.f[:size], size, population.counters), 0)


@subroutine
def worst_front(f: Floats, ranks: Ints, child: int) -> Ints:
    """Enter `child` in `ranks`, and return the rows of the worst front."""
    rows = np.empty(len(f), np.int64)
    beaten = 0
    ranks[child] = 0
    for i in range(len(f)):
        outcome = compare(f, child, i)
        if outcome < 0:
            ranks[child] = max(ranks[child], ranks[i] + 1)
        elif outcome > 0:
            place = beaten
            while place > 0 and ranks[rows[place - 1]] > ranks[i]:
                rows[place] = rows[place - 1]
                place -= 1
            rows[place] = i
            beaten += 1
    # Only points that the child dominates can sink, and their dominators come first in `rows`.
    for place in range(beaten):
        i = rows[place]
        ranks[i] = max(ranks[i], ranks[child] + 1)
        for earlier in range(place):
            if ranks[rows[earlier]] >= ranks[i] and compare(f, rows[earlier], i) > 0:
                ranks[i] = ranks[rows[earlier]] + 1
    worst = count = 0
    for i in range(len(f)):
        if ranks[i] > worst:
            worst = ranks[i]
            count = 0
        rows[count] = i
        count += ranks[i] == worst  # keeps the row, without a branch
    return rows[:count]
