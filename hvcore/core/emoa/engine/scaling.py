"""Normalisation, and the reference point 1 + 1/H of Ishibuchi, Imada, Setoguchi and Nojima."""

import math
from typing import Annotated, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.base.options import Finite, Within
from hvcore.core.runtime.jit import kernel

#: A reference value for normalised objectives.
Reference: TypeAlias = Annotated[float, Within(math.nextafter(1.0, 2.0), 1e6, "above 1 and at most 1e6")]
#: A reference point in the problem's own units: one value for all objectives, or one for each.
Bound: TypeAlias = Finite | list[Finite]


def lattice_divisions(size: int, objectives: int) -> int:
    """H, the divisions of the largest simplex lattice of at most `size` points, and at least 1."""
    divisions = 1
    while math.comb(divisions + objectives, objectives - 1) <= size:
        divisions += 1
    return divisions


def reference_value(size: int, objectives: int) -> float:
    """1 + 1/H."""
    return 1.0 + 1.0 / lattice_divisions(size, objectives)


def for_each_objective(name: str, value: float | list[float], objectives: int) -> Floats:
    """An option that is one value for all objectives, or one for each."""
    if np.ndim(value) and np.size(value) != objectives:
        raise ValueError(f"{name} has {np.size(value)} values, but the problem has {objectives} objectives")
    return np.full(objectives, value, np.float64)


@kernel
def extent(f: Floats) -> tuple[Floats, Floats]:
    """Each objective's least value and its range, which is taken as 1 where it is 0."""
    least = np.empty(f.shape[1])
    span = np.empty(f.shape[1])
    for k in range(f.shape[1]):
        low = high = f[0, k]
        for i in range(len(f)):
            low = f[i, k] if f[i, k] < low else low
            high = f[i, k] if f[i, k] > high else high
        least[k] = low
        span[k] = high - low if high > low else 1.0
    return least, span


@kernel
def rescaled(f: Floats, least: Floats, span: Floats) -> Floats:
    """`(f - least) / span`."""
    scaled = np.empty(f.shape)
    for i in range(len(f)):
        for k in range(f.shape[1]):
            scaled[i, k] = (f[i, k] - least[k]) / span[k]
    return scaled


@kernel
def normalised(f: Floats) -> Floats:
    """The points scaled by their own extent."""
    least, span = extent(f)
    return rescaled(f, least, span)


@kernel
def translated(f: Floats, ideal: Floats) -> Floats:
    """`f - ideal`, after lowering `ideal` to the best values in `f`."""
    for i in range(len(f)):
        for k in range(len(ideal)):
            ideal[k] = min(ideal[k], f[i, k])
    return rescaled(f, ideal, np.ones(len(ideal)))
