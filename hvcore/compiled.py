"""The main functions, for use inside your own `numba.njit` function. That may have `cache=True` and use `prange`.

They minimise, and take arrays of float64 in any layout. `ref` is a vector or a number. Their answers are those of the
public functions, to the last bit.

They neither raise nor warn, since numba would drop an exception in a `prange` loop. Where the public function would
refuse its input, each volume is NaN and each index or rank is -1. A volume too large for a double is infinite.
Ctrl-C does not stop a call.
"""

from typing import Any

import numpy as np

from hvcore.api.contributions import CONTRIBUTIONS, LEAST
from hvcore.api.improvements import drive_improvements
from hvcore.api.ranking import drive_ranks
from hvcore.api.volumes import VOLUME
from hvcore.base.arrays import Floats, Ints
from hvcore.core.primitives.box import TOO_LARGE, TOO_WIDE
from hvcore.core.runtime.deferred import deferred
from hvcore.core.runtime.jit import kernel, subroutine
from hvcore.core.runtime.meter import UNPOLLED

__all__ = ["contributions", "hypervolume", "improvements", "least_contributor", "nondominated_ranks"]

_drive_volume = VOLUME.compiled
_drive_contributions = CONTRIBUTIONS.compiled
_drive_least = LEAST.compiled


@subroutine
def _table(points: Floats) -> Floats:
    """The points as doubles in C's order. With no objective they are as unusable as with a NaN, so they get one."""
    size, objectives = points.shape
    table = np.empty((size, max(objectives, 1)))
    for i in range(size):
        table[i, 0] = np.nan
        for k in range(objectives):
            table[i, k] = points[i, k]
    return table


@subroutine
def _plain_box(points: Floats, ref: Any) -> tuple[Floats, Floats, Floats]:
    """A driver's table, reference point and signs. A `ref` of the wrong length becomes NaN."""
    table = _table(points)
    corner = np.empty(table.shape[1])
    for k in range(len(corner)):
        if isinstance(ref, (int, float)):
            corner[k] = ref
        else:
            corner[k] = ref[k] if len(ref) == len(corner) else np.nan
    return table, corner, np.ones(len(corner))


def _hypervolume(points: Floats, ref: Floats | float) -> float:
    table, corner, signs = _plain_box(points, ref)
    volume, status = _drive_volume(table, corner, signs, UNPOLLED)
    return float(volume) if status < TOO_WIDE else np.nan


def _contributions(points: Floats, ref: Floats | float) -> Floats:
    table, corner, signs = _plain_box(points, ref)
    result = np.zeros(len(points))
    if _drive_contributions(table, corner, signs, result, UNPOLLED) >= TOO_WIDE:
        result.fill(np.nan)
    return result


def _least_contributor(points: Floats, ref: Floats | float) -> int:
    table, corner, signs = _plain_box(points, ref)
    best, status = _drive_least(table, corner, signs, UNPOLLED)
    return int(best) if len(points) and status < TOO_LARGE else -1


def _improvements(points: Floats, candidates: Floats, ref: Floats | float) -> Floats:
    table, corner, signs = _plain_box(points, ref)
    result = np.zeros(len(candidates))
    fits = candidates.shape[1] == points.shape[1]
    if not fits or drive_improvements(table, _table(candidates), corner, signs, result, UNPOLLED) >= TOO_WIDE:
        result.fill(np.nan)
    return result


def _nondominated_ranks(points: Floats) -> Ints:
    table = _table(points)
    ranks = drive_ranks(table, np.ones(table.shape[1]), len(table), UNPOLLED)
    return ranks if len(ranks) == len(table) else np.full(len(table), -1)


# numba's cache of a user's function never notices an upgrade of hvcore. So all that such a function holds of ours is a
# deferred call, which finds the installed code by name. The five functions above must keep their names and types.
_installed_hypervolume = deferred(_hypervolume, returns=0.0)
_installed_contributions = deferred(_contributions, returns=np.empty(0))
_installed_least_contributor = deferred(_least_contributor, returns=0)
_installed_improvements = deferred(_improvements, returns=np.empty(0))
_installed_ranks = deferred(_nondominated_ranks, returns=np.empty(0, np.int64))


@kernel
def hypervolume(points: Floats, ref: Floats | float) -> float:
    """The volume that `points` dominate and that dominates `ref`."""
    return _installed_hypervolume(points, ref)


@kernel
def contributions(points: Floats, ref: Floats | float) -> Floats:
    """The hypervolume lost by removing each point alone."""
    return _installed_contributions(points, ref)


@kernel
def least_contributor(points: Floats, ref: Floats | float) -> int:
    """The index of the least contribution. Of those within a relative 1e-9 of it, the lowest index."""
    return _installed_least_contributor(points, ref)


@kernel
def improvements(points: Floats, candidates: Floats, ref: Floats | float) -> Floats:
    """The hypervolume that each candidate alone would add to the points."""
    return _installed_improvements(points, candidates, ref)


@kernel
def nondominated_ranks(points: Floats) -> Ints:
    """The front of each point: 0 if nothing dominates it, else one more than its worst dominator."""
    return _installed_ranks(points)
