"""MaF14 and MaF15, which have 20 variables for each objective. They come from LSMOP3 and LSMOP8.

Each objective has its own group of distance variables, in two equal parts. Their optima move with the first variable.
"""

import math

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.problems.family import Definition, Front
from hvcore.core.problems.maf import scaled_surface
from hvcore.core.problems.shapes import LINEAR, SPHERICAL, apply_shape
from hvcore.core.runtime.addresses import VectorKernel
from hvcore.core.runtime.jit import inlined, subroutine

_PARTS = 2
_RASTRIGIN, _ROSENBROCK, _GRIEWANK, _SPHERE = range(4)


@inlined
def _landscape(kind: int, y: Floats, start: int, stop: int) -> float:
    total = 0.0
    product = 1.0
    for i in range(start, stop):
        if kind == _RASTRIGIN:
            total += y[i] ** 2 - 10.0 * math.cos(2.0 * math.pi * y[i]) + 10.0
        elif kind == _ROSENBROCK and i + 1 < stop:
            total += 100.0 * (y[i] ** 2 - y[i + 1]) ** 2 + (y[i] - 1.0) ** 2
        elif kind == _GRIEWANK:
            total += y[i] ** 2 / 4000.0
            product *= math.cos(y[i] / math.sqrt(i - start + 1))
        elif kind == _SPHERE:
            total += y[i] ** 2
    return total + (1.0 - product)


@subroutine
def _reduce(y: Floats, lengths: Floats, odd: int, even: int) -> None:
    """Write each group's mean to the start of `y`. Groups take the two landscapes in turn."""
    start = len(lengths) - 1
    for k in range(len(lengths)):
        length = int(lengths[k])
        total = 0.0
        for _ in range(_PARTS):
            total += _landscape(even if k % 2 else odd, y, start, start + length)
            start += length
        y[k] = total / (_PARTS * length)


@VectorKernel
def _maf14(x: Floats, f: Floats, y: Floats, lengths: Floats) -> None:
    for i in range(len(f) - 1, len(x)):
        y[i] = (1.0 + (i + 1) / len(x)) * x[i] - 10.0 * x[0]
    _reduce(y, lengths, _RASTRIGIN, _ROSENBROCK)
    apply_shape(LINEAR, x, f)
    for k in range(len(f)):
        f[k] *= 1.0 + y[k]


@VectorKernel
def _maf15(x: Floats, f: Floats, y: Floats, lengths: Floats) -> None:
    for i in range(len(f) - 1, len(x)):
        y[i] = (1.0 + math.cos((i + 1) / len(x) * math.pi / 2)) * x[i] - 10.0 * x[0]
    _reduce(y, lengths, _GRIEWANK, _SPHERE)
    apply_shape(SPHERICAL, x, f)
    for k in range(len(f)):
        following = y[k + 1] if k + 1 < len(f) else 0.0
        f[k] = (1.0 + y[k] + following) * (1.0 - f[k])


def _part_lengths(objectives: int, variables: int) -> Floats:
    """The groups' shares of the distance variables follow the logistic map."""
    shares = [0.1]
    for _ in range(objectives):
        shares.append(3.8 * shares[-1] * (1.0 - shares[-1]))
    sizes = np.array(shares[1:])
    lengths: Floats = np.floor(sizes / sizes.sum() * (variables - objectives + 1) / _PARTS)
    return lengths


def _definition(name: str, kernel: VectorKernel, objectives: int, variables: int | None, front: Front) -> Definition:
    variables = variables or 20 * objectives
    lengths = _part_lengths(objectives, variables)
    if lengths.min() < 1:
        raise ValueError(f"{name} with {objectives} objectives needs more than {variables} variables")
    upper = np.full(variables, 10.0)
    upper[: objectives - 1] = 1.0
    return Definition(kernel, objectives, np.zeros(variables), upper, front, table=lengths)


def maf14(name: str, objectives: int | None, variables: int | None) -> Definition:
    """MaF14, whose front is the unit simplex."""
    objectives = objectives or 3
    front = scaled_surface(np.ones(objectives), curved=False, inverted=False)
    return _definition(name, _maf14, objectives, variables, front)


def maf15(name: str, objectives: int | None, variables: int | None) -> Definition:
    """MaF15, whose front is 1 minus the unit sphere."""
    objectives = objectives or 3
    front = scaled_surface(np.ones(objectives), curved=True, inverted=True)
    return _definition(name, _maf15, objectives, variables, front)
