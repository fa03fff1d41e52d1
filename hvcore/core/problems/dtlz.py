"""DTLZ1 to DTLZ7 (Deb, Thiele, Laumanns and Zitzler), with their true fronts and some of their negations'.

The first m - 1 variables are positions on the front. The others set g, the distance from it.
"""

import math
from collections.abc import Callable
from dataclasses import dataclass
from functools import partial

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.base.options import Positive
from hvcore.core.problems.family import Definition, Front, objectives_at
from hvcore.core.problems.sampling import onto_intervals, spread_on_surface, spread_positions
from hvcore.core.problems.shapes import LINEAR, SPHERICAL, apply_shape
from hvcore.core.runtime.addresses import VectorKernel
from hvcore.core.runtime.jit import inlined

#: Where x (1 + sin 3 pi x) is higher than at any smaller x: DTLZ7's optimal positions.
DTLZ7_INTERVALS = ((0.0, 0.25141183608891715), (0.6316265307000614, 0.8594008566447239))
# The most that one distance variable adds to g. The multimodal one does so at 0.5 +- 0.450228.
_UNIMODAL_PEAK = 0.25
_MULTIMODAL_PEAK = 220.2602641454022


@inlined
def unimodal(x: Floats, objectives: int) -> float:
    """DTLZ2's g."""
    g = 0.0
    for i in range(objectives - 1, len(x)):
        offset = x[i] - 0.5
        g += offset * offset
    return g


@inlined
def multimodal(x: Floats, objectives: int) -> float:
    """DTLZ1's g."""
    g = 0.0
    for i in range(objectives - 1, len(x)):
        offset = x[i] - 0.5
        g += 100.0 * (1.0 + offset * offset - math.cos(20.0 * math.pi * offset))
    return g


@inlined
def place(shape: int, positions: Floats, radius: float, f: Floats) -> None:
    """Write the point at `positions` on a shape of that size."""
    apply_shape(shape, positions, f)
    for k in range(len(f)):
        f[k] *= radius


@inlined
def place_near_curve(x: Floats, g: float, f: Floats, positions: Floats) -> None:
    """DTLZ5's objectives. `positions` is scratch."""
    positions[0] = x[0]
    for i in range(1, len(f) - 1):
        positions[i] = (1.0 + 2.0 * g * x[i]) / (2.0 * (1.0 + g))
    place(SPHERICAL, positions, 1.0 + g, f)


@VectorKernel
def _dtlz1(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    place(LINEAR, x, 0.5 * (1.0 + multimodal(x, len(f))), f)


@VectorKernel
def _dtlz2(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    place(SPHERICAL, x, 1.0 + unimodal(x, len(f)), f)


@VectorKernel
def _dtlz3(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    place(SPHERICAL, x, 1.0 + multimodal(x, len(f)), f)


@VectorKernel
def _dtlz4(x: Floats, f: Floats, positions: Floats, table: Floats) -> None:
    alpha = table[0]
    for i in range(len(f) - 1):
        positions[i] = x[i] ** alpha
    place(SPHERICAL, positions, 1.0 + unimodal(x, len(f)), f)


@VectorKernel
def _dtlz5(x: Floats, f: Floats, positions: Floats, _table: Floats) -> None:
    place_near_curve(x, unimodal(x, len(f)), f, positions)


@VectorKernel
def _dtlz6(x: Floats, f: Floats, positions: Floats, _table: Floats) -> None:
    g = 0.0
    for i in range(len(f) - 1, len(x)):
        g += x[i] ** 0.1
    place_near_curve(x, g, f, positions)


@VectorKernel
def _dtlz7(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    last = len(f) - 1
    total = 0.0
    for i in range(last, len(x)):
        total += x[i]
    g = 1.0 + 9.0 * total / (len(x) - last)
    f[last] = (1.0 + g) * len(f)
    for i in range(last):
        f[i] = x[i]
        f[last] -= x[i] * (1.0 + math.sin(3.0 * math.pi * x[i]))


def _sample_surface(objectives: int, radius: float, size: int, stream: Words, *, curved: bool) -> Floats:
    return radius * spread_on_surface(size, objectives, stream, curved=curved)


def sample_curve(objectives: int, size: int, stream: Words) -> Floats:
    """The curve on which DTLZ5's g is 0."""
    positions = np.full((size, objectives - 1), 0.5)
    positions[:, :1] = spread_positions(size, 1, stream)
    return dtlz5.at_optimal_distance(positions)


def _sample_patches(objectives: int, size: int, stream: Words) -> Floats:
    return dtlz7.at_optimal_distance(onto_intervals(spread_positions(size, objectives - 1, stream), DTLZ7_INTERVALS))


def _surface(objectives: int, radius: float, *, curved: bool) -> Front:
    ideal = np.full(objectives, min(radius, 0.0))
    nadir = np.full(objectives, max(radius, 0.0))
    return Front(ideal, nadir, partial(_sample_surface, objectives, radius, curved=curved))


def _plane(objectives: int, factor: float = 1.0) -> Front:
    return _surface(objectives, 0.5 * factor, curved=False)


def _sphere(objectives: int, factor: float = 1.0) -> Front:
    return _surface(objectives, factor, curved=True)


def _curve(objectives: int) -> Front:
    if objectives > 3:  # the front is then more than the intended curve
        return Front(ideal=np.zeros(objectives))
    nadir = np.array([1.0, 1.0] if objectives == 2 else [math.sqrt(0.5), math.sqrt(0.5), 1.0])
    return Front(np.zeros(objectives), nadir, partial(sample_curve, objectives))


def _patches(objectives: int) -> Front:
    end = DTLZ7_INTERVALS[-1][-1]
    ideal = np.zeros(objectives)
    nadir = np.full(objectives, end)
    nadir[-1] = 2.0 * objectives
    ideal[-1] = nadir[-1] - (objectives - 1) * end * (1.0 + math.sin(3.0 * math.pi * end))
    return Front(ideal, nadir, partial(_sample_patches, objectives))


@dataclass(frozen=True)
class _Member:
    kernel: VectorKernel
    front: Callable[..., Front]
    peak: float | None = None  # given where the negation's front is known: it is `front`, where g is largest
    distance_variables: int = 10
    optimum: float = 0.5  # the best value of each of them

    def __call__(self, name: str, objectives: int | None, variables: int | None) -> Definition:
        """By default 3 objectives."""
        objectives = objectives or 3
        variables = variables or objectives - 1 + self.distance_variables
        if variables < objectives:
            raise ValueError(
                f"{name} with {objectives} objectives needs at least {objectives} variables, not {variables}"
            )
        negated = Front()
        if self.peak is not None:
            largest = (variables - objectives + 1) * self.peak
            negated = self.front(objectives, factor=-1.0 - largest)
        front = self.front(objectives)
        return Definition(self.kernel, objectives, np.zeros(variables), np.ones(variables), front, negated)

    def at_optimal_distance(self, positions: Floats) -> Floats:
        """The objectives at each row of m - 1 `positions`."""
        x = np.column_stack([positions, np.full(len(positions), self.optimum)])
        return objectives_at(self.kernel, x, objectives=x.shape[1])


dtlz1 = _Member(_dtlz1, _plane, _MULTIMODAL_PEAK, distance_variables=5)
dtlz2 = _Member(_dtlz2, _sphere, _UNIMODAL_PEAK)
dtlz3 = _Member(_dtlz3, _sphere, _MULTIMODAL_PEAK)
dtlz5 = _Member(_dtlz5, _curve)
dtlz6 = _Member(_dtlz6, _curve, optimum=0.0)
dtlz7 = _Member(_dtlz7, _patches, distance_variables=20, optimum=0.0)


def dtlz4(name: str, objectives: int | None, variables: int | None, *, alpha: Positive = 100.0) -> Definition:
    """DTLZ2 with each position raised to the power `alpha`."""
    return dtlz2(name, objectives, variables)._replace(kernel=_dtlz4, table=np.array([alpha], np.float64))
