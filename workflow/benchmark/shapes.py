"""Shapes that break recursion. Each is a function of a number of points and of objectives."""

from collections.abc import Callable

import numpy as np

from hvcore.api.problems import make_front
from hvcore.base.arrays import Floats


def _sphere(size: int, objectives: int) -> Floats:
    return make_front("sphere", size, objectives, seed=1)


def _flat(size: int, objectives: int) -> Floats:
    return np.insert(_sphere(size, objectives - 1), 1, 0.5, axis=1)


def _integer_grid(size: int, objectives: int) -> Floats:
    levels = round(size ** (1 / (objectives - 1))) + objectives
    points = np.floor(make_front("simplex", size, objectives, seed=1) * levels)
    points[:, -1] = levels - points[:, :-1].sum(axis=1)
    return points


def _curve(size: int, objectives: int) -> Floats:
    arc = _sphere(size, 2)
    return arc[:, [0] * (objectives - 1) + [1]] / np.arange(1, objectives + 1)


def _crossed_staircases(size: int, objectives: int) -> Floats:
    """Each group of points is a staircase in two objectives and 0 in the rest, which gives the most corners."""
    points = np.zeros((size, objectives))
    arc = _sphere(size, 2)
    for group in range(objectives // 2):
        points[group :: objectives // 2, 2 * group : 2 * group + 2] = arc[group :: objectives // 2]
    return points


def _cliff(size: int, objectives: int) -> Floats:
    """A quarter circle in each pair of objectives, drawn independently. An odd objective is uniform."""
    arcs = [make_front("sphere", size, 2, seed=pair) for pair in range(objectives // 2)]
    return np.hstack([*arcs, np.random.default_rng(1).random((size, objectives % 2))])


def _outlier(size: int, objectives: int) -> Floats:
    points = _sphere(size, objectives)
    points[:3] = 1e9 * np.eye(3, objectives)
    return points


SHAPES: dict[str, Callable[[int, int], Floats]] = {
    "flat": _flat,
    "integer_grid": _integer_grid,
    "curve": _curve,
    "crossed_staircases": _crossed_staircases,
    "cliff": _cliff,
    "outliers": _outlier,
    "identical": lambda size, objectives: np.full((size, objectives), 0.5),
    "chain": lambda size, objectives: np.linspace(1, 0, size)[:, None].repeat(objectives, axis=1),
}
