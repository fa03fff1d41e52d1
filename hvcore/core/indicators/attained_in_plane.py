"""What so many runs attain in two objectives, by sweeps up the first. Each run then has a best value in the second."""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.sorting import order_by
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer


@kernel
def steps_of(points: Floats, runs: Ints, run_count: int) -> tuple[Floats, Ints, Floats]:
    """The points that improve their run's best, in the sweep's order, and the values of the second objective's ranks.

    Each step has its first objective, and a row of its run, the rank that it leaves and the rank that it reaches.
    """
    size = len(points)
    ranks = np.empty(size, np.int64)
    seconds = np.full(size + 1, np.inf)
    for rank, row in enumerate(order_by(points, 1)):
        ranks[row] = rank
        seconds[rank] = points[row, 1]
    best = np.full(run_count, size)
    firsts = np.empty(size)
    steps = np.empty((size, 3), np.int64)
    count = 0
    for row in order_by(points, 0):
        run = runs[row]
        if ranks[row] < best[run]:
            firsts[count] = points[row, 0]
            steps[count, 0], steps[count, 1], steps[count, 2] = run, best[run], ranks[row]
            best[run] = ranks[row]
            count += 1
    return firsts[:count], steps[:count], seconds


@kernel
def surface_in_plane(firsts: Floats, steps: Ints, seconds: Floats, needed: int) -> Floats:
    """The corners of what `needed` runs attain, from `steps_of`."""
    level = len(seconds) - 1
    is_best = np.zeros(level + 1, np.int8)
    corners = np.empty((len(steps), 2))
    count = 0
    below = 0  # the runs whose best rank is under the level
    last_first, last_second = -np.inf, np.inf
    for i in range(len(steps)):
        old, new = steps[i, 1], steps[i, 2]
        is_best[old] = 0
        is_best[new] = 1
        below += (new < level) & (level <= old)
        if below == needed:
            below -= 1
            level -= 1
            while not is_best[level]:
                level -= 1
            if seconds[level] < last_second:
                count += firsts[i] > last_first
                last_first, last_second = firsts[i], seconds[level]
                corners[count - 1, 0], corners[count - 1, 1] = last_first, last_second
    return corners[:count].copy()


@inlined
def _close(cells: Floats, count: int, left: float, right: float, low: float, high: float, lead: int) -> int:
    if lead == 0 or left == right or low == high:
        return count
    if len(cells):
        cells[count, 0], cells[count, 1], cells[count, 2], cells[count, 3] = left, low, right, high
        cells[count, 4] = lead
    return count + 1


@kernel
def fill_leads(firsts: Floats, steps: Ints, seconds: Floats, weights: Ints, cells: Floats, counters: Ints) -> int:
    """Count the rectangles in which the `weights` of the attaining runs have one sum, other than 0.

    Unless `cells` is empty, each gets a row there: its lower corner, its upper one and the sum. The runs' best values
    cut the second objective into bands, and a step closes the rectangles of those that it passes.
    """
    top = len(seconds) - 1
    floors = np.full(len(weights) + 2, top)  # of the bands. Band 0 is below all runs, and has the sum 0
    leads = np.zeros(len(floors), np.int64)
    lefts = np.zeros(len(floors))
    floors[0] = -1
    bands = 1
    count = 0
    for i in range(len(steps)):
        weight, old, new = weights[steps[i, 0]], steps[i, 1], steps[i, 2]
        band = np.searchsorted(floors, old)
        bands += old == top
        ceiling = floors[band + 1]
        start = band
        while True:
            count = _close(cells, count, lefts[band], firsts[i], seconds[floors[band]], seconds[ceiling], leads[band])
            lefts[band] = firsts[i]
            ceiling = floors[band]
            if ceiling < new:
                break
            floors[band], leads[band] = max(floors[band - 1], new), leads[band - 1] + weight
            band -= 1
        spend(pointer(counters), 16 * (start - band) + 32)
    for band in range(bands):
        count = _close(cells, count, lefts[band], np.inf, seconds[floors[band]], seconds[floors[band + 1]], leads[band])
    return count
