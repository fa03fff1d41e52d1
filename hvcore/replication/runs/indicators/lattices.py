"""The points of the built-in problems' fronts against which PlatEMO measures distances.

Most are a simplex lattice, moved along its rays onto the front. For DTLZ5, DTLZ6, WFG3 and MaF6 they are the intended
curve, although other points are optimal too in many objectives.
"""

import math
from collections.abc import Callable
from functools import partial

import numpy as np

from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.core.emoa.algorithms.ar_moea.reference_archive import uniform_weights
from hvcore.core.problems.dtlz import DTLZ7_INTERVALS
from hvcore.core.problems.problem import Problem

_FIRST_POSITIONS = np.linspace(0.0, 1.0, 10_001)
_BEST_FITS = 10
# DTLZ7's grid has at least two values in each of its dimensions.
_MOST_OBJECTIVES_OF_A_GRID = 20


def _unit(points: Floats) -> Floats:
    units: Floats = points / np.linalg.norm(points, axis=1, keepdims=True)
    return units


def _surface(problem: Problem, size: int, *, curved: bool, inverted: bool = False) -> Floats:
    assert problem.ideal is not None and problem.nadir is not None
    rays = uniform_weights(size, problem.objectives)
    start, end = (problem.nadir, problem.ideal) if inverted else (problem.ideal, problem.nadir)
    return start + (end - start) * (_unit(rays) if curved else rays)


def _shape(factors: Floats, closing: Floats) -> Floats:
    """The objectives of DTLZ and WFG: each is a product of the first few factors, and the next one's closing value."""
    ones = np.ones((len(factors), 1))
    products: Floats = np.cumprod(np.hstack([ones, factors]), axis=1) * np.hstack([closing, ones])
    return products[:, ::-1]


def _doubles(problem: Problem) -> Floats:
    return np.arange(2.0, 2 * problem.objectives + 1, 2.0)


def _curve(problem: Problem, size: int) -> Floats:
    arc = _unit(uniform_weights(size, 2))
    others = np.full((len(arc), problem.objectives - 2), math.sqrt(0.5))
    return _shape(np.column_stack([arc[:, 0], others]), np.column_stack([arc[:, 1], others]))


def _line(problem: Problem, size: int) -> Floats:
    positions = np.column_stack([np.linspace(0.0, 1.0, size), np.full((size, problem.objectives - 2), 0.5)])
    return _doubles(problem) * _shape(positions, 1.0 - positions)


def _patches(problem: Problem, size: int) -> Floats:
    free = problem.objectives - 1
    (_, first_end), (second_start, second_end) = DTLZ7_INTERVALS
    gap = second_start - first_end
    steps = np.linspace(0.0, second_end - gap, math.ceil(round(size ** (1 / free), 9)))
    steps += gap * (steps > first_end)
    x = np.stack(np.meshgrid(*[steps] * free), axis=-1).reshape(-1, free)
    return np.column_stack([x, 2.0 * problem.objectives - (x * (1.0 + np.sin(3.0 * np.pi * x))).sum(axis=1)])


def _mixed(x: Floats) -> Floats:
    return 1.0 - x + np.sin(10.0 * np.pi * x) / (10.0 * np.pi)


def _disconnected(x: Floats) -> Floats:
    return 1.0 - x * np.cos(5.0 * np.pi * x) ** 2


def _convex(problem: Problem, size: int, *, last: Callable[[Floats], Floats]) -> Floats:
    """WFG1 and WFG2. All positions but the first follow from a ray in closed form, from the last one back."""
    rays = uniform_weights(size, problem.objectives)
    cosines = np.ones((len(rays), problem.objectives - 1))
    product = np.ones(len(rays))
    for k in range(1, problem.objectives - 1):
        slope = rays[:, k] / rays[:, 0] * product
        cosines[:, -k] = (slope**2 - slope + np.sqrt(2.0 * slope)) / (slope**2 + 1.0)
        product *= 1.0 - cosines[:, -k]
    closing = 1.0 - np.sqrt(1.0 - cosines**2)
    slopes = rays[:, -1] / rays[:, -2] * (closing[:, 1] if problem.objectives > 2 else 1.0)
    # A ray may cross the last objective's curve several times. The earliest of its best fits counts.
    factors, heights = 1.0 - np.cos(_FIRST_POSITIONS * np.pi / 2), last(_FIRST_POSITIONS)
    first = [np.argpartition(np.abs(slope * factors - heights), _BEST_FITS)[:_BEST_FITS].min() for slope in slopes]
    closing[:, 0] = heights[first]
    points = _doubles(problem) * _shape(np.column_stack([factors[first], 1.0 - cosines[:, 1:]]), closing)
    return points[is_nondominated(points)] if last is _disconnected else points


def _zdt(_problem: Problem, size: int, *, second: Callable[[Floats], Floats], start: float = 0.0) -> Floats:
    first = np.linspace(start, 1.0, size)
    points = np.column_stack([first, second(first)])
    return points[is_nondominated(points)]


def _maf2(problem: Problem, size: int) -> Floats:
    """Up to 5 objectives, the rays that meet the patch. In more hardly any do, so all are squeezed into it."""
    rays = uniform_weights(size, problem.objectives)
    lengths = np.sqrt(np.cumsum(rays**2, axis=1))
    cosines = (lengths[:, :-1] / lengths[:, 1:])[:, ::-1]
    low, high = math.cos(3 * math.pi / 8), math.cos(math.pi / 8)
    if problem.objectives > 5:
        cosines = low + (high - low) * cosines
    else:
        cosines = cosines[((low <= cosines) & (cosines <= high)).all(axis=1)]
    return _shape(cosines, np.sqrt(1.0 - cosines**2))


def _maf3(problem: Problem, size: int) -> Floats:
    rays = uniform_weights(size, problem.objectives)
    rays[:, -1] **= 2
    shares: Floats = rays / rays.sum(axis=1, keepdims=True)
    shares[:, :-1] **= 2
    return shares


def _polygon(problem: Problem, size: int) -> Floats:
    steps = np.linspace(-1.0, 1.0, math.ceil(math.sqrt(size)))
    grid = np.stack(np.meshgrid(steps, steps), axis=-1).reshape(-1, 2)
    sides = problem.objectives
    normals = np.pi / 2 + np.pi * (2 * np.arange(sides) + 1) / sides
    reach = grid @ np.array([np.cos(normals), np.sin(normals)])
    return problem.evaluate(grid[reach.max(axis=1) <= math.cos(math.pi / sides)])


def _maf13(problem: Problem, size: int) -> Floats:
    sphere = _unit(uniform_weights(size, 3))
    return np.column_stack([sphere, *[(sphere ** [2, 10, 10]).sum(axis=1)] * (problem.objectives - 3)])


_SPHERES = "dtlz2 dtlz3 dtlz4 wfg4 wfg5 wfg6 wfg7 wfg8 wfg9"
_OF_SEVERAL: dict[str, Callable[[Problem, int], Floats]] = {
    "dtlz1 maf14": partial(_surface, curved=False),
    "minus_dtlz1 maf1": partial(_surface, curved=False, inverted=True),
    f"{_SPHERES} maf5 maf12": partial(_surface, curved=True),
    f"minus_{_SPHERES.replace(' ', ' minus_')} maf4 maf15": partial(_surface, curved=True, inverted=True),
    "dtlz5 dtlz6 maf6": _curve,
    "dtlz7 maf7": _patches,
    "wfg1 maf10": partial(_convex, last=_mixed),
    "wfg2 maf11": partial(_convex, last=_disconnected),
    "wfg3": _line,
    "zdt1 zdt4": partial(_zdt, second=lambda x: 1.0 - np.sqrt(x)),
    "zdt2": partial(_zdt, second=lambda x: 1.0 - x**2),
    "zdt3": partial(_zdt, second=lambda x: 1.0 - np.sqrt(x) - x * np.sin(10.0 * np.pi * x)),
    "zdt6": partial(_zdt, second=lambda x: 1.0 - x**2, start=0.280775),
    "maf2": _maf2,
    "maf3": _maf3,
    "maf8 maf9": _polygon,
    "maf13": _maf13,
}
_LATTICES = {name: make for names, make in _OF_SEVERAL.items() for name in names.split()}


def has_lattice(problem: Problem) -> bool:
    """Whether `lattice_on` knows the problem. A user's own may have the name of a built-in one."""
    make = _LATTICES.get(problem.name) if problem.family else None
    return make is not None and (make is not _patches or problem.objectives <= _MOST_OBJECTIVES_OF_A_GRID)


def lattice_on(problem: Problem, size: int) -> Floats:
    """About `size` points of a problem's front, in its own units."""
    return np.ascontiguousarray(_LATTICES[problem.name](problem, size))
