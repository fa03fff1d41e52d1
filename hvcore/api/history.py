"""The hypervolume as points arrive."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.api.boxes import check_range, checked_box
from hvcore.base.arrays import Floats
from hvcore.base.inputs import Corner, Directions
from hvcore.base.options import Positive, check_value
from hvcore.core.nearby.history import gains_in_turn
from hvcore.core.primitives.box import FOR_WHOLE, restore_volumes
from hvcore.core.runtime.meter import Meter


def hypervolume_history(
    points: ArrayLike, ref: Corner, *, maximise: Directions = False, time_limit: float | None = None
) -> Floats:
    """The hypervolume of the first row, of the first two, and so on. The arguments are those of `hypervolume`.

    It adds up what each row gains, so it never falls, and its last digits may differ from those of `hypervolume`.

    >>> hypervolume_history([[1, 3], [3, 3], [3, 1], [2, 2]], ref=4)
    array([3., 3., 5., 6.])
    """
    if time_limit is not None:
        check_value("time_limit", time_limit, Positive)
    box = checked_box(points, ref, maximise, FOR_WHOLE)
    volumes = np.zeros(box.given)
    if len(box.points):
        meter = Meter(time_limit)
        with np.errstate(over="ignore"):
            found = gains_in_turn(box.points, box.ref, meter.counters).cumsum()
        check_range(restore_volumes(found, box.exponent, box.rows, volumes))
    return np.maximum.accumulate(volumes)  # a row outside the box repeats the last volume
