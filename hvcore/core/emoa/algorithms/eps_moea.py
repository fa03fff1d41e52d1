"""Epsilon-MOEA (Deb, Mohan and Mishra): a steady-state population beside an archive with one point to a box.

The grid of boxes is fixed, with a corner at the origin. The result is the archive, whose size
follows from `epsilon` and not from the population's.
"""

from typing import Annotated, NamedTuple, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Ints, Words
from hvcore.base.options import Within
from hvcore.core.emoa.engine.scaling import for_each_objective
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.variation import breed
from hvcore.core.primitives.dominance import compare
from hvcore.core.primitives.random import integer
from hvcore.core.primitives.rows import copy_row
from hvcore.core.problems.evaluator import evaluate_rows
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

Side: TypeAlias = Annotated[float, Within(1e-100, 1e100, "above 0 and finite")]


class Archive(NamedTuple):
    """The members stand in the first `held[0]` rows, and there is always one more."""

    epsilon: Floats
    x: Floats
    f: Floats
    boxes: Floats
    held: Ints


@inlined
def _from_corner(archive: Archive, row: int) -> float:
    square = 0.0
    for k in range(len(archive.epsilon)):
        square += (archive.f[row, k] - archive.boxes[row, k] * archive.epsilon[k]) ** 2
    return square


@inlined
def _same_box(boxes: Floats, first: int, second: int) -> bool:
    same = True
    for k in range(boxes.shape[1]):
        same &= boxes[first, k] == boxes[second, k]
    return same


@kernel
def offer(archive: Archive, x: Floats, f: Floats, row: int) -> None:
    """Let the archive take or refuse a row."""
    new = archive.held[0]
    kept = 0
    copy_row(x, row, archive.x, new)
    copy_row(f, row, archive.f, new)
    for k in range(f.shape[1]):
        archive.boxes[new, k] = np.floor(f[row, k] / archive.epsilon[k])
    # Whatever refuses the row is at least as good as every box that the row would drop, so none has gone by then.
    for old in range(new + 1):
        outcome = compare(archive.boxes, new, old)
        if old < new and _same_box(archive.boxes, new, old):
            outcome = compare(archive.f, new, old)
            if outcome == 0:
                outcome = 1 if _from_corner(archive, new) < _from_corner(archive, old) else -1
        if outcome < 0:
            return
        if outcome == 0:
            if kept < old:
                for table in (archive.x, archive.f, archive.boxes):
                    copy_row(table, old, table, kept)
            kept += 1
    archive.held[0] = kept


@kernel
def replaced_member(f: Floats, child: int, stream: Words) -> int:
    """Of the rows before the child, any that it dominates; else none (-1) if one dominates it; else any."""
    chosen = -1
    beaten = 0
    dominated = False
    for row in range(child):
        outcome = compare(f, child, row)
        dominated |= outcome < 0
        if outcome > 0:
            beaten += 1
            if integer(stream, beaten) == 0:
                chosen = row
    return chosen if beaten or dominated else integer(stream, child)


@subroutine
def _step(archive: Archive, population: Population) -> None:
    child = population.size
    x = population.x
    f = population.f
    stream = population.stream
    first = integer(stream, population.size)
    second = integer(stream, population.size)
    from_population = first if compare(f, first, second) >= 0 else second
    from_archive = child + 1  # the spare row, since both parents must be rows of x
    copy_row(archive.x, integer(stream, archive.held[0]), x, from_archive)
    breed(population.variation, x, from_population, from_archive, child, twins=False, stream=stream)
    evaluate_rows(population.evaluator, child, child + 1)
    if population.evaluator.violation[child] == 0.0:
        leaver = replaced_member(f, child, stream)
        if leaver >= 0:
            copy_row(x, child, x, leaver)
            copy_row(f, child, f, leaver)
        offer(archive, x, f, child)
    spend(pointer(population.counters), 4 * (child + archive.held[0]) * f.shape[1] + 64 * x.shape[1])


@kernel
def _run(archive: Archive, population: Population, steps: int) -> int:
    """Returns the steps left when the archive has run out of rows."""
    while steps > 0 and archive.held[0] < len(archive.f):
        _step(archive, population)
        steps -= 1
    return steps


class _EpsilonSearch(Search):
    state: Archive

    def __init__(self, setup: Setup, epsilon: Floats) -> None:
        super().__init__(setup, brood=1, spare_rows=1)
        x = self.population.x
        f = self.population.f
        self.state = Archive(epsilon, np.zeros_like(x), np.zeros_like(f), np.zeros_like(f), np.zeros(1, np.int64))
        for row in range(setup.size):
            offer(self.state, x, f, row)

    def advance(self, evaluations: int) -> None:
        while evaluations := _run(self.state, self.population, evaluations):
            x, f, boxes = (np.vstack([table, table]) for table in (self.state.x, self.state.f, self.state.boxes))
            self.state = self.state._replace(x=x, f=f, boxes=boxes)

    def current(self) -> tuple[Floats, Floats]:
        count = self.state.held[0]
        return self.state.x[:count].copy(), self.state.f[:count].copy()


def eps_moea(setup: Setup, *, epsilon: Side | list[Side] = 0.01) -> Search:
    """`epsilon` is the side of a box in the problem's own units, for all objectives or for each."""
    return _EpsilonSearch(setup, for_each_objective("epsilon", epsilon, setup.problem.objectives))
