"""The objectives of the multi-objective 0/1 knapsack problem (Zitzler and Thiele), with its repair."""

from hvcore.base.arrays import Floats
from hvcore.core.runtime.jit import subroutine


@subroutine
def evaluate_knapsack(table: Floats, x: Floats, f: Floats, room: Floats) -> None:
    """Write the profit left behind to `f`. Packing stops at the first chosen item that does not fit.

    A row of `table` is an item's number, weights and profits, in the order of packing. The last row
    has the capacities and the total profits.
    """
    objectives = len(f)
    items = len(x)
    for k in range(objectives):
        room[k], f[k] = table[items, 1 + k], table[items, 1 + objectives + k]
    for i in range(items):
        if x[int(table[i, 0])] == 0.0:
            continue
        fits = True
        for k in range(objectives):
            room[k] -= table[i, 1 + k]
            fits &= room[k] >= 0.0
        if not fits:
            return
        for k in range(objectives):
            f[k] -= table[i, 1 + objectives + k]
