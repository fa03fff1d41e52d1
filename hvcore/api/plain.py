"""Recognising arguments that a kernel can take as they are.

On a small set, the general checks would cost more than the work.
"""

from typing import Any, TypeGuard

from hvcore.base.arrays import Floats
from hvcore.core.primitives.box import is_plain
from hvcore.core.primitives.scales import is_ordinary
from hvcore.core.runtime.jit import kernel


@kernel
def _needs_nothing(points: Floats, ref: Floats) -> bool:
    inside = True
    for i in range(len(points)):
        for k in range(len(ref)):
            inside &= points[i, k] < ref[k]
    return inside and is_ordinary(points, ref)


def is_plain_box(points: Any, ref: Any, maximise: Any) -> TypeGuard[Floats]:
    """Whether these are minimised arrays of ordinary numbers, with some points and all of them inside the box."""
    if not (maximise is False and is_plain(points, 2) and is_plain(ref, 1)):
        return False
    return points.size > 0 and points.shape[1] == len(ref) and _needs_nothing(points, ref)
