"""Non-dominated fronts kept up to date in a steady-state loop.

Removing a member of the worst front changes no other rank, so only insertion needs work.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.bounding import Bounding, follows_front, greatest_row, reach
from hvcore.core.emoa.engine.front_extent import is_news, survey
from hvcore.core.emoa.engine.search import Population
from hvcore.core.primitives.dominance import compare, rank_points
from hvcore.core.runtime.jit import borrowing_kernel, inlined, subroutine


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


@borrowing_kernel
def _has_extreme(f: Floats, rows: Ints) -> bool:
    """Whether one of the rows has the greatest value of some objective."""
    for row in rows:
        for k in range(f.shape[1]):
            other = 0
            while other < len(f) and f[other, k] <= f[row, k]:
                other += 1
            if other == len(f):
                return True
    return False


@subroutine
def _sparing_extremes(f: Floats, ranks: Ints, worst: Ints) -> Ints:
    """What takes the place of the `worst` front if each objective's greatest member goes last of the dominated ones.

    A removal from a better front may leave such a member's rank too high, but it is still dominated.
    """
    risks = ranks.copy()
    for k in range(f.shape[1]):
        risks[greatest_row(f, k, ranks, ranks[worst[0]])] = 0
    greatest = risks.max()
    return np.flatnonzero(risks == greatest) if greatest else worst


@borrowing_kernel
def _farthest_outlier(bounding: Bounding, f: Floats, ranks: Ints) -> int:
    """Of members that form one front, the one that lies farthest beyond the box, or -1."""
    farthest = -1
    most = bounding.reference
    for k in range(f.shape[1]):
        row = greatest_row(f, k, ranks, 0)
        own = reach(bounding.front, f, row)
        if own >= most:
            farthest = row
            most = own
    return farthest


@inlined
def at_risk(bounding: Bounding, f: Floats, ranks: Ints, child: int) -> Ints:
    """Enter `child`, and return the rows of which one must go.

    They are the worst front. The robust preset learns the front's extent from the child, and may name others.
    """
    rows = worst_front(f, ranks, child)
    if not follows_front(bounding):
        return rows
    if ranks[child] == 0 and is_news(bounding.front, f, child):
        survey(bounding.front, f, len(f))
    if len(rows) == len(f):
        outlier = _farthest_outlier(bounding, f, ranks)
        return rows if outlier < 0 else rows[outlier : outlier + 1]
    return _sparing_extremes(f, ranks, rows) if bounding.explores and _has_extreme(f, rows) else rows
