"""ZDT1 to ZDT4 and ZDT6 (Zitzler, Deb and Thiele), with their true fronts.

The first variable sets the first objective. The others set g, which is 1 on the front.
"""

import math
from dataclasses import dataclass

import numpy as np

from hvcore.base.arrays import Floats, Words
from hvcore.core.problems.family import Definition, Front, objectives_at
from hvcore.core.problems.sampling import onto_intervals
from hvcore.core.runtime.addresses import VectorKernel
from hvcore.core.runtime.jit import inlined

_ZDT3_INTERVALS = (
    (0.0, 0.08300153492691162),
    (0.18222872802939982, 0.2577623633878302),
    (0.4093136748086568, 0.4538821040888302),
    (0.6183967944392658, 0.6525117038046625),
    (0.8233317983266328, 0.8518328654364139),
)


@inlined
def _mean_of_rest(x: Floats) -> float:
    total = 0.0
    for i in range(1, len(x)):
        total += x[i]
    return total / (len(x) - 1)


@VectorKernel
def _zdt1(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    g = 1.0 + 9.0 * _mean_of_rest(x)
    f[0] = x[0]
    f[1] = g * (1.0 - math.sqrt(f[0] / g))


@VectorKernel
def _zdt2(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    g = 1.0 + 9.0 * _mean_of_rest(x)
    f[0] = x[0]
    f[1] = g * (1.0 - (f[0] / g) ** 2)


@VectorKernel
def _zdt3(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    g = 1.0 + 9.0 * _mean_of_rest(x)
    f[0] = x[0]
    f[1] = g * (1.0 - math.sqrt(f[0] / g) - f[0] / g * math.sin(10.0 * math.pi * f[0]))


@VectorKernel
def _zdt4(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    total = 0.0
    for i in range(1, len(x)):
        total += 10.0 + x[i] * x[i] - 10.0 * math.cos(4.0 * math.pi * x[i])
    g = 1.0 + total
    f[0] = x[0]
    f[1] = g * (1.0 - math.sqrt(f[0] / g))


@VectorKernel
def _zdt6(x: Floats, f: Floats, _scratch: Floats, _table: Floats) -> None:
    g = 1.0 + 9.0 * _mean_of_rest(x) ** 0.25
    f[0] = 1.0 - math.exp(-4.0 * x[0]) * math.sin(6.0 * math.pi * x[0]) ** 6
    f[1] = g * (1.0 - (f[0] / g) ** 2)


@dataclass(frozen=True)
class _Member:
    kernel: VectorKernel
    variables: int = 30  # by default
    rest: tuple[float, float] = (0.0, 1.0)  # the bounds of all variables but the first
    firsts: tuple[tuple[float, float], ...] = ((0.0, 1.0),)  # the first objective's values on the front
    curve: VectorKernel | None = None  # another with that front, if the first objective here is not the first variable

    def __call__(self, name: str, _objectives: int | None, variables: int | None) -> Definition:
        variables = variables or self.variables
        if variables < 2:
            raise ValueError(f"{name} needs at least 2 variables, not {variables}")
        lower = np.zeros(variables)
        upper = np.ones(variables)
        lower[1:], upper[1:] = self.rest
        ends = self.sample(2)
        return Definition(self.kernel, 2, lower, upper, Front(ends.min(axis=0), ends.max(axis=0), self.sample))

    def sample(self, size: int, _stream: Words | None = None) -> Floats:
        """Points of the front, evenly spaced in the first objective."""
        x = np.zeros((size, 2))
        x[:, 0] = onto_intervals(np.linspace(0.0, 1.0, size), self.firsts)
        return objectives_at(self.curve or self.kernel, x, objectives=2)


zdt1 = _Member(_zdt1)
zdt2 = _Member(_zdt2)
zdt3 = _Member(_zdt3, firsts=_ZDT3_INTERVALS)
zdt4 = _Member(_zdt4, variables=10, rest=(-5.0, 5.0))
zdt6 = _Member(_zdt6, variables=10, firsts=((0.28077531881536977, 1.0),), curve=_zdt2)
