"""MaF8 and MaF9: the distances from a point in the plane to the corners, or the sides, of a regular polygon.

The polygon's inside is optimal. With 5 or more sides, MaF9 forbids some regions outside it that would be optimal too.

Departure: PlatEMO moves a forbidden point to a random place in the box, which is nearly always far from the polygon.
Here it gets the objectives of the box's upper corner, so that a vector has one value.
"""

import math
from functools import partial

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.family import Definition, Front, check_at_least, objectives_at
from hvcore.core.problems.sampling import unit_cube
from hvcore.core.runtime.addresses import VectorKernel
from hvcore.core.runtime.jit import inlined, subroutine

_BOUND = 10_000.0


@inlined
def _angle(place: float, sides: int) -> float:
    """The angle of a corner, counted from 0. The corners go clockwise, and the last is at the top."""
    return math.pi / 2 - 2 * math.pi * (place + 1) / sides


@inlined
def _beyond_side(x: float, y: float, side: int, sides: int) -> float:
    """The distance to the line from a corner to the next. It is negative on the polygon's side."""
    normal = _angle(side + 0.5, sides)
    return x * math.cos(normal) + y * math.sin(normal) - math.cos(math.pi / sides)


@subroutine
def _is_inside(x: float, y: float, sides: int) -> bool:
    inside = True
    for side in range(sides):
        inside &= _beyond_side(x, y, side, sides) <= 0.0
    return inside


@subroutine
def _is_forbidden(x: float, y: float, sides: int) -> bool:
    """Extended, the two sides around a run of others cross. The region between the run and its mirror image
    in that crossing is forbidden. It is a rectangle, less what the polygon and its mirror image cover.
    """
    if _is_inside(x, y, sides):
        return False
    for run in range(1, (sides + 1) // 2 - 1):
        half = run * math.pi / sides
        crossing = math.cos(math.pi / sides) / math.cos(half + math.pi / sides)
        for first in range(sides):
            cosine = math.cos(_angle(first + run / 2, sides))
            sine = math.sin(_angle(first + run / 2, sides))
            along = x * cosine + y * sine
            across = y * cosine - x * sine
            in_rectangle = abs(across) <= math.sin(half) and abs(along - crossing) <= crossing - math.cos(half)
            if in_rectangle and not _is_inside(2 * crossing * cosine - x, 2 * crossing * sine - y, sides):
                return True
    return False


@VectorKernel
def _maf8(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    for corner in range(len(f)):
        angle = _angle(float(corner), len(f))
        f[corner] = math.hypot(x[0] - math.cos(angle), x[1] - math.sin(angle))


@VectorKernel
def _maf9(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    point = (_BOUND, _BOUND) if _is_forbidden(x[0], x[1], len(f)) else (x[0], x[1])
    for side in range(len(f)):
        f[side] = abs(_beyond_side(point[0], point[1], side, len(f)))


def _sample(kernel: VectorKernel, sides: int, size: int, stream: Words) -> Floats:
    """Uniform in the polygon: a side at random, and a point of its triangle with the centre."""
    which, along, outward = unit_cube(size, 3, stream).T
    start = np.exp(1j * (np.pi / 2 - 2 * np.pi * np.floor(which * sides) / sides))
    end = start * np.exp(-2j * np.pi / sides)
    points = np.sqrt(outward) * (start + along * (end - start))
    return objectives_at(kernel, np.column_stack([points.real, points.imag]), sides)


def _definition(name: str, kernel: VectorKernel, sides: int, variables: int | None, farthest: float) -> Definition:
    check_at_least(name, "objectives", 3, sides)
    if variables not in (None, 2):
        raise ValueError(f"{name} has 2 variables, not {variables}")
    front = Front(np.zeros(sides), np.full(sides, farthest), partial(_sample, kernel, sides))
    return Definition(kernel, sides, np.full(2, -_BOUND), np.full(2, _BOUND), front)


def maf8(name: str, objectives: int | None, variables: int | None) -> Definition:
    """By default a triangle."""
    sides = objectives or 3
    longest_diagonal = 2 * math.sin(math.pi * (sides // 2) / sides)
    return _definition(name, _maf8, sides, variables, longest_diagonal)


def maf9(name: str, objectives: int | None, variables: int | None) -> Definition:
    """By default a triangle."""
    sides = objectives or 3
    apothem = math.cos(math.pi / sides)
    width = apothem + (1.0 if sides % 2 else apothem)
    return _definition(name, _maf9, sides, variables, width)
