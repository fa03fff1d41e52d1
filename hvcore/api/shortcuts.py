"""One compiled call for a small set, where the checks in Python would cost more than the volume.

A shortcut gives the same bits as `auto`. It explains nothing: at anything unusual it gives
None, and the caller takes the long way, which has the messages.
Each sweep has a kernel of its own here, so that a first call compiles only the one that it needs.
"""

import math
from typing import Any

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.corners import corner_contributions
from hvcore.core.contribution.sweep import sweep_contributions
from hvcore.core.exact.corners import corner_volume
from hvcore.core.exact.sweep import sweep_hypervolume
from hvcore.core.primitives.box import is_plain, plainly_inside
from hvcore.core.primitives.scales import is_ordinary
from hvcore.core.runtime.jit import inlined, kernel
from hvcore.core.runtime.meter import unpolled

# So many points take a tenth of a second at most, which needs no polling for Ctrl-C.
_SMALL = 2000


@kernel
def _swept_volume(points: Floats, ref: Floats, maximise: bool) -> float:
    inside, corner, _ = plainly_inside(points, ref, maximise)
    if len(inside) and is_ordinary(inside, corner):
        return sweep_hypervolume(inside, corner, unpolled())
    return -1.0


@kernel
def _corner_volume(points: Floats, ref: Floats, maximise: bool) -> float:
    inside, corner, _ = plainly_inside(points, ref, maximise)
    if len(inside) and is_ordinary(inside, corner):
        volume, _ = corner_volume(inside, corner)
        return volume
    return -1.0


@inlined
def _scatter(found: Floats, rows: Ints, result: Floats) -> None:
    for i in range(len(found)):
        result[rows[i]] = found[i]


@kernel
def _fill_by_strips(points: Floats, ref: Floats, maximise: bool, result: Floats) -> bool:
    inside, corner, rows = plainly_inside(points, ref, maximise)
    if not (len(inside) and is_ordinary(inside, corner)):
        return False
    _scatter(sweep_contributions(inside, corner, unpolled()), rows, result)
    return True


@kernel
def _fill_by_corners(points: Floats, ref: Floats, maximise: bool, result: Floats) -> bool:
    inside, corner, rows = plainly_inside(points, ref, maximise)
    if not (len(inside) and is_ordinary(inside, corner)):
        return False
    _scatter(corner_contributions(inside, corner, unpolled()), rows, result)
    return True


def _objectives(points: Any, ref: Any, maximise: Any) -> float:
    """Their number, or infinity unless the arguments are small and plain."""
    if type(maximise) is bool and is_plain(points, 2) and is_plain(ref, 1):
        size, objectives = points.shape
        if size <= _SMALL and 0 < objectives == len(ref):
            return int(objectives)
    return math.inf


def short_hypervolume(points: Any, ref: Any, maximise: Any) -> float | None:
    """The hypervolume in up to five objectives."""
    objectives = _objectives(points, ref, maximise)
    if objectives > 5:
        return None
    method = _swept_volume if objectives <= 3 else _corner_volume
    volume = method(points, ref, maximise)
    return volume if volume >= 0.0 else None


def short_contributions(points: Any, ref: Any, maximise: Any) -> Floats | None:
    """The contributions in up to four objectives."""
    objectives = _objectives(points, ref, maximise)
    if objectives > 4:
        return None
    fill = _fill_by_strips if objectives <= 3 else _fill_by_corners
    result = np.zeros(len(points))
    return result if fill(points, ref, maximise, result) else None
