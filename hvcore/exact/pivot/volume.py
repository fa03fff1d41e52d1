"""The hypervolume by pivot splitting, on any number of threads with identical results.

The top of the recursion is dealt in turn to a fixed number of parts, each with its own sum.
Every thread walks that top, and descends only into the parts that it claims first.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.jit import kernel
from hvcore.base.native import advance, claim, keep_alive, pointer
from hvcore.exact.pivot.leaf import LANES
from hvcore.exact.pivot.regions import entry_length, peek, push_region, visit_region, with_room
from hvcore.exact.pivot.workspace import make_workspace

PARTS = 128
_SHARED_DEPTH = 3


@kernel
def sum_parts(points: Floats, ref: Floats, claimed: Ints, sums: Floats, counters: Ints) -> None:
    """Add to `sums` the volume of the parts that no other thread has `claimed`."""
    size, objectives = points.shape
    space, memory = make_workspace(points, ref, pointer(counters))
    stack = np.empty(2 * objectives * entry_length(size, objectives), np.int32)
    for i in range(size):
        stack[i] = i
    for k in range(objectives):
        space.scratch[k], space.scratch[objectives + k] = 0, size
    top = push_region(pointer(stack), 0, size, space.scratch, objectives, 0)

    token = np.int64(counters.ctypes.data)  # unique to this thread
    part, lost = -1, 0.0
    while top > 0:
        count, depth = peek(stack, top)
        if depth <= _SHARED_DEPTH:
            part, lost = (part + 1) % PARTS, 0.0
        mine = depth > _SHARED_DEPTH or claim(advance(pointer(claimed), part), token)
        if not mine and (depth == _SHARED_DEPTH or count <= LANES):
            top -= entry_length(count, objectives)
            continue
        stack = with_room(stack, top, objectives)
        volume, top = visit_region(space, pointer(stack), top, False)
        if mine:
            # Kahan's summation: there may be millions of terms, most of them tiny.
            volume -= lost
            lost = (sums[part] + volume - sums[part]) - volume
            sums[part] += volume
    keep_alive((memory, stack))
