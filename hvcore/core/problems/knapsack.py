"""The multi-objective 0/1 knapsack problem (Zitzler and Thiele), on random instances drawn as PISA draws them."""

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.options import Natural
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.family import Definition
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.addresses import VectorKernel

# A row of the table is an item's number, its weights and then its profits. The rows are in the order of
# packing, and a last one has the capacities and the total profits.
_NUMBER, _WEIGHTS = range(2)


@VectorKernel
def _pack(x: Floats, f: Floats, room: Floats, table: Floats) -> None:
    """The objectives are the profit left behind. Packing stops at the first chosen item that does not fit."""
    objectives = len(f)
    profits = _WEIGHTS + objectives
    width = profits + objectives
    totals = len(x) * width
    for k in range(objectives):
        room[k] = table[totals + _WEIGHTS + k]
        f[k] = table[totals + profits + k]
    for item in range(len(x)):
        row = item * width
        if x[int(table[row + _NUMBER])] == 0.0:
            continue
        fits = True
        for k in range(objectives):
            room[k] -= table[row + _WEIGHTS + k]
            fits &= room[k] >= 0.0
        if not fits:
            return
        for k in range(objectives):
            f[k] -= table[row + profits + k]


def draw_items(items: int, objectives: int, instance: int) -> tuple[Floats, Floats]:
    """Each item's weights and profits: whole numbers from 10 to 100."""
    values = np.floor(10 + 91 * unit_cube(items, 2 * objectives, make_stream(instance)))
    return values[:, :objectives], values[:, objectives:]


def knapsack(_name: str, objectives: int | None, variables: int | None, *, instance: Natural = 0) -> Definition:
    """By default 2 knapsacks and 400 items. Each knapsack holds half of its items' weight. `instance` is a seed.

    The chosen items are packed by falling best ratio of profit to weight, and the bits stay as they are.
    """
    objectives = objectives or 2
    items = variables or 400
    weights, profits = draw_items(items, objectives, instance)
    order = np.argsort(-(profits / weights).max(axis=1), kind="stable")
    totals = [0, *weights.sum(axis=0) / 2, *profits.sum(axis=0)]
    table = np.vstack([np.column_stack([order, weights[order], profits[order]]), totals])
    return Definition(_pack, objectives, np.zeros(items), np.ones(items), table=table, binary=True)
