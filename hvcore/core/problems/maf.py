"""The MaF suite (Cheng, Li, Tian, Zhang, Yang, Jin and Yao, 2017), as its authors' PlatEMO defines it.

These are the members that vary DTLZ and WFG, and MaF13. The others are in `maf_polygons` and `maf_large`.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems import dtlz, wfg
from hvcore.core.problems.dtlz import multimodal, place, place_near_curve, unimodal
from hvcore.core.problems.family import Definition, Front, check_at_least, objectives_at
from hvcore.core.problems.sampling import spread_on_surface, spread_positions
from hvcore.core.problems.shapes import LINEAR, SPHERICAL, apply_shape
from hvcore.core.runtime.addresses import VectorKernel
from hvcore.core.runtime.jit import inlined

_DISTANCE_VARIABLES = 10


@VectorKernel
def _maf1(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    radius = 1.0 + unimodal(x, len(f))
    apply_shape(LINEAR, x, f)
    for k in range(len(f)):
        f[k] = radius * (1.0 - f[k])


@VectorKernel
def _maf2(x: Floats, f: Floats, narrowed: Floats, _table: Floats) -> None:
    for i in range(len(x)):
        narrowed[i] = x[i] / 2.0 + 0.25
    apply_shape(SPHERICAL, narrowed, f)
    last = len(f) - 1
    width = (len(x) - last) // len(f)
    for k in range(len(f)):
        start = last + k * width
        g = 0.0
        for i in range(start, len(x) if k == last else start + width):
            g += (narrowed[i] - 0.5) ** 2
        f[k] *= 1.0 + g


@VectorKernel
def _maf3(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    place(SPHERICAL, x, 1.0 + multimodal(x, len(f)), f)
    for k in range(len(f) - 1):
        f[k] = f[k] ** 4
    f[-1] = f[-1] ** 2


@VectorKernel
def _maf4(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    radius = 1.0 + multimodal(x, len(f))
    apply_shape(SPHERICAL, x, f)
    for k in range(len(f)):
        f[k] = 2.0 ** (k + 1) * radius * (1.0 - f[k])


@VectorKernel
def _maf5(x: Floats, f: Floats, positions: Floats, _table: Floats) -> None:
    for i in range(len(f) - 1):
        positions[i] = x[i] ** 100.0
    place(SPHERICAL, positions, 1.0 + unimodal(x, len(f)), f)
    for k in range(len(f)):
        f[k] *= 2.0 ** (len(f) - k)


@VectorKernel
def _maf6(x: Floats, f: Floats, positions: Floats, _table: Floats) -> None:
    g = unimodal(x, len(f))
    place_near_curve(x, g, f, positions)
    for k in range(len(f)):
        f[k] *= (1.0 + 100.0 * g) / (1.0 + g)


@inlined
def _penalty(offsets: Floats, start: int, stop: int, step: int) -> float:
    """Twice the mean square of those offsets."""
    total = 0.0
    for i in range(start, stop, step):
        total += offsets[i] ** 2
    return 2.0 * total / len(range(start, stop, step))


@VectorKernel
def _maf13(x: Floats, f: Floats, offsets: Floats, _table: Floats) -> None:
    size = len(x)
    for i in range(size):
        offsets[i] = x[i] - 2.0 * x[1] * math.sin(2.0 * math.pi * x[0] + (i + 1) * math.pi / size)
    first = x[0] * math.pi / 2
    second = x[1] * math.pi / 2
    f[0] = math.sin(first) + _penalty(offsets, 3, size, 3)
    f[1] = math.cos(first) * math.sin(second) + _penalty(offsets, 4, size, 3)
    f[2] = math.cos(first) * math.cos(second) + _penalty(offsets, 2, size, 3)
    for k in range(3, len(f)):
        f[k] = f[0] ** 2 + f[1] ** 10 + f[2] ** 10 + _penalty(offsets, 3, size, 1)


def _sample_scaled(scales: Floats, size: int, stream: Words, *, curved: bool, inverted: bool) -> Floats:
    points = spread_on_surface(size, len(scales), stream, curved=curved)
    return scales * (1.0 - points if inverted else points)


def scaled_surface(scales: Floats, *, curved: bool, inverted: bool) -> Front:
    """The unit simplex or sphere, or 1 minus that, with each objective multiplied by its scale."""
    return Front(np.zeros(len(scales)), scales, partial(_sample_scaled, scales, curved=curved, inverted=inverted))


def _doubling(objectives: int) -> Floats:
    return np.exp2(np.arange(1, objectives + 1, dtype=np.float64))


def _sample_patch(objectives: int, size: int, stream: Words) -> Floats:
    x = np.column_stack([spread_positions(size, objectives - 1, stream), np.full(size, 0.5)])
    return objectives_at(_maf2, x, objectives)


def _patch(objectives: int) -> Front:
    """Each objective is a product of sines and cosines of angles between pi/8 and 3 pi/8."""
    factors = np.minimum(np.arange(objectives, 0, -1), objectives - 1)
    return Front(np.sin(np.pi / 8) ** factors, np.cos(np.pi / 8) ** factors, partial(_sample_patch, objectives))


def _sample_bowl(objectives: int, size: int, stream: Words) -> Floats:
    return spread_on_surface(size, objectives, stream, curved=True) ** np.append(np.full(objectives - 1, 4), 2)


def _bowl(objectives: int) -> Front:
    return Front(np.zeros(objectives), np.ones(objectives), partial(_sample_bowl, objectives))


def _curve(objectives: int) -> Front:
    factors = np.minimum(np.arange(objectives - 1, -1, -1), objectives - 2)
    return Front(np.zeros(objectives), np.sqrt(0.5) ** factors, partial(dtlz.sample_curve, objectives))


@dataclass(frozen=True)
class _Member:
    kernel: VectorKernel
    front: Callable[[int], Front]

    def __call__(self, name: str, objectives: int | None, variables: int | None) -> Definition:
        """By default 3 objectives, and 10 variables besides the positions."""
        objectives = objectives or 3
        variables = variables or objectives - 1 + _DISTANCE_VARIABLES
        check_at_least(name, "variables", objectives, variables)
        return Definition(self.kernel, objectives, np.zeros(variables), np.ones(variables), self.front(objectives))


maf1 = _Member(_maf1, lambda objectives: scaled_surface(np.ones(objectives), curved=False, inverted=True))
maf2 = _Member(_maf2, _patch)
maf3 = _Member(_maf3, _bowl)
maf4 = _Member(_maf4, lambda objectives: scaled_surface(_doubling(objectives), curved=True, inverted=True))
maf5 = _Member(_maf5, lambda objectives: scaled_surface(_doubling(objectives)[::-1], curved=True, inverted=False))
maf7 = dtlz.dtlz7  # the suite takes it as it is


def maf6(name: str, objectives: int | None, variables: int | None) -> Definition:
    """A curve, as for DTLZ5. In many objectives, points far from the curve are optimal too.

    At the greatest distance g, a point can have a last objective of 0 and a first below that of the curve's end.
    """
    definition = _Member(_maf6, _curve)(name, objectives, variables)
    g = (len(definition.lower) - definition.objectives + 1) / 4
    factor = math.sqrt(2.0) * math.sin(math.pi / (4.0 * (1.0 + g)))
    is_partial = (1.0 + 100.0 * g) * factor ** (definition.objectives - 2) < 1.0
    return definition._replace(front=definition.front._replace(is_partial=is_partial))


def _wfg_variables(objectives: int | None, variables: int | None) -> int:
    return variables or (objectives or 3) - 1 + _DISTANCE_VARIABLES


def maf10(name: str, objectives: int | None, variables: int | None, *, round_flat: bool = False) -> Definition:
    """WFG1. `round_flat` rounds its flat bias to four decimals, as PlatEMO 4 does, which makes it far easier."""
    definition = wfg.wfg1(name, objectives, _wfg_variables(objectives, variables))
    return wfg.with_flat_rounded(definition, decimals=4) if round_flat else definition


def maf11(name: str, objectives: int | None, variables: int | None) -> Definition:
    """WFG2."""
    return wfg.wfg2(name, objectives, _wfg_variables(objectives, variables))


def maf12(name: str, objectives: int | None, variables: int | None) -> Definition:
    """WFG9."""
    return wfg.wfg9(name, objectives, _wfg_variables(objectives, variables))


def _sample_degenerate(objectives: int, size: int, stream: Words) -> Floats:
    sphere = spread_on_surface(size, 3, stream, curved=True)
    further = (sphere ** [2, 10, 10]).sum(axis=1, keepdims=True)
    return np.hstack([sphere, further.repeat(objectives - 3, axis=1)])


def maf13(name: str, objectives: int | None, variables: int | None) -> Definition:
    """The front is a sphere in three objectives, from which the others follow. By default 5 variables."""
    objectives = objectives or 3
    variables = variables or 5
    check_at_least(name, "objectives", 3, objectives)
    check_at_least(name, "variables", 5, variables)
    ideal = np.full(objectives, 2 * 0.5**5)  # where the first objective is 0, and the next two are equal
    ideal[:3] = 0.0
    lower = np.full(variables, -2.0)
    upper = np.full(variables, 2.0)
    lower[:2] = 0.0
    upper[:2] = 1.0
    front = Front(ideal, np.ones(objectives), partial(_sample_degenerate, objectives))
    return Definition(_maf13, objectives, lower, upper, front)
