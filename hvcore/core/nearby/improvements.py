"""The volume that each of some candidates would add to a set of points.

For many candidates in up to five objectives, the free space is cut into boxes once (Lacour, Klamroth and Fonseca),
and a candidate adds up its part of those that it reaches. Otherwise each candidate looks at the points themselves.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.nearby.corner_boxes import cut_free_space, fill_by_boxes
from hvcore.core.nearby.scan import ask_about, enter, find_walls, make_scan, volume_within_walls
from hvcore.core.nearby.staircase_boxes import gains_in_three
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import kernel, portable
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import advance, claim, keep_alive, pointer
from hvcore.core.runtime.threads import Team, share_out

# Cutting the space costs about as much as this many candidates do without it.
_WORTH_CUTTING = 64
# In four objectives and in five, the most points whose boxes a candidate adds up sooner than it looks at the points.
_CUT_POINTS = (1000, 400)


@kernel
def fill_by_scans(
    points: Floats, candidates: Floats, ref: Floats, many: int | None, claimed: Ints, result: Floats, counters: Ints
) -> None:
    """Write to `result` the gains that no other thread has `claimed`."""
    size = len(points)
    scan, memory = make_scan(size, ref, 0)
    for row in range(size):
        enter(scan, row, points, row)
    for row in range(len(candidates)):
        if claim(advance(pointer(claimed), row), np.int64(counters.ctypes.data)):
            ask_about(scan, candidates, row)
            spend(pointer(counters), points.size // 4 + 16)
            result[row] = volume_within_walls(scan, size, many, counters) if find_walls(scan, size, many) else 0.0
    keep_alive(memory)


_by_staircase = deferred(gains_in_three, returns=np.empty(0))
_cut_free_space = deferred(cut_free_space, returns=np.empty((0, 0, 0, 0)))
_fill_by_boxes = deferred(fill_by_boxes)
_fill_by_scans = deferred(fill_by_scans)


@portable
def auto_gains(points: Floats, candidates: Floats, ref: Floats, counters: Ints, team: Team | None) -> Floats:
    """Each candidate's gain by the fastest kernel. All lie strictly below `ref`, and there may be no points."""
    size, objectives = points.shape
    if objectives <= 3 and len(candidates) >= _WORTH_CUTTING:
        return _by_staircase(points, candidates, ref, counters)
    claimed = np.zeros(len(candidates), np.int64)
    result = np.empty(len(candidates))
    if objectives <= 3:
        _fill_by_scans(points, candidates, ref, None, claimed, result, counters)
        return result
    if objectives <= 5 and 0 < size <= _CUT_POINTS[objectives - 4] and len(candidates) >= max(_WORTH_CUTTING, size):
        boxes = _cut_free_space(points, ref)
        if len(boxes):
            share_out(_fill_by_boxes, (boxes, candidates, claimed, result), counters, team)
            return result
    share_out(_fill_by_scans, (points, candidates, ref, objectives, claimed, result), counters, team)
    return result
