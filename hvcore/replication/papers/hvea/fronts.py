"""What the HvEA study needs of a true front: how far points are from it, and its hypervolume."""

import math
from functools import cache

import numpy as np

from hvcore.api.indicators import gd
from hvcore.api.problems import get_problem
from hvcore.api.volumes import hypervolume
from hvcore.base.arrays import Floats
from hvcore.core.problems.problem import Problem

_DENSE = 100_001
_SPREAD = 1000
#: A step along the dense curve that is longer than this crosses a gap in the front.
_GAP = 0.05
_SURFACES = ("dtlz1", "dtlz2", "dtlz3", "dtlz4")


def check_front(problem: Problem) -> None:
    """Refuse a problem whose front is neither a known curve nor a plane or sphere."""
    is_curve = problem.family == "zdt" and not problem.negated
    if not is_curve and problem.name not in _SURFACES:
        raise ValueError(f"this kind takes the ZDT problems and {', '.join(_SURFACES)}, not {problem.name}")


@cache
def _curve(name: str) -> Floats:
    return get_problem(name).front(_DENSE)


@cache
def _evenly_spread(name: str) -> Floats:
    steps = np.sqrt((np.diff(_curve(name), axis=0) ** 2).sum(axis=1))
    along = np.cumsum([0, *np.where(steps < _GAP, steps, 0)])
    return _curve(name)[np.searchsorted(along, np.linspace(0, along[-1], _SPREAD))]


def generational_distances(name: str, f: Floats) -> tuple[float, float]:
    """GD in its mean and its root form: to 1,000 evenly spread points of a curve, or to the surface itself."""
    if name not in _SURFACES:
        return gd(f, _evenly_spread(name)), gd(f, _evenly_spread(name), form="root")
    off_plane = (f.sum(axis=1) - 0.5) / math.sqrt(f.shape[1])
    off_sphere = np.sqrt((f**2).sum(axis=1)) - 1
    distances = (off_plane if name == "dtlz1" else off_sphere)[:, None]
    return gd(distances, [[0]]), gd(distances, [[0]], form="root")


def greatest_hypervolume(name: str, objectives: int, ref: float) -> float:
    """The whole front's hypervolume, for a reference point beyond it. For a curve it is too high, by under 3e-5."""
    if name == "dtlz1":
        return float(ref**objectives - 0.5**objectives / math.factorial(objectives))
    if name in _SURFACES:
        return float(ref**objectives - (math.pi / 4) ** (objectives / 2) / math.gamma(objectives / 2 + 1))
    curve = _curve(name)
    return hypervolume(np.minimum(curve[:-1], curve[1:]), ref)
