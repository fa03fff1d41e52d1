"""NSGA-III's normalisation: from the ideal point to where the plane through the extreme points meets each axis.

The ideal and the extreme points are the best of the whole run. The paper does not say what to do if the plane is
degenerate. As Blank, Deb and Roy (2019) propose, the first front's worst values then stand in for the intercepts, and
no intercept lies beyond the worst value seen.

Departure: extreme points are sought in the last normalisation's units, and a value within a thousandth of the ideal
counts as on the axis. Otherwise an early point far from the front, but closer to an axis, would stay extreme for good.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.engine.scaling import extent, rescaled
from hvcore.core.primitives.rows import copy_row
from hvcore.core.runtime.jit import inlined, kernel, subroutine

_OFF_AXIS_WEIGHT = 1e-6
_ON_AXIS = 1e-3
_LEAST_PIVOT = 1e-12
_LEAST_INTERCEPT = 1e-6


class Hyperplane(NamedTuple):
    """What normalisation remembers from one generation to the next."""

    ideal: Floats
    worst: Floats
    extremes: Floats  #: the objectives of each axis's extreme point
    span: Floats  #: the intercepts, measured from the ideal point


def make_hyperplane(f: Floats) -> Hyperplane:
    """The memory of an initial population. Its first member is every axis's extreme point until a better is met."""
    _, span = extent(f)
    return Hyperplane(f.min(axis=0), f.max(axis=0), np.tile(f[0], (f.shape[1], 1)), span)


@inlined
def _achievement(points: Floats, row: int, axis: int) -> float:
    off_axis = 0.0
    for k in range(points.shape[1]):
        if k != axis:
            off_axis = max(off_axis, points[row, k])
    return max(points[row, axis], off_axis / _OFF_AXIS_WEIGHT if off_axis >= _ON_AXIS else 0.0)


@subroutine
def _update_extremes(plane: Hyperplane, f: Floats) -> None:
    points = rescaled(f, plane.ideal, plane.span)
    earlier = rescaled(plane.extremes, plane.ideal, plane.span)
    for axis in range(len(earlier)):
        least = _achievement(earlier, axis, axis)
        for row in range(len(f)):
            achievement = _achievement(points, row, axis)
            if achievement < least:
                least = achievement
                copy_row(f, row, plane.extremes, axis)


@subroutine
def _find_intercepts(points: Floats, intercepts: Floats) -> bool:
    """Whether one plane passes through the rows and meets each positive axis. Gauss and Jordan's method spoils them."""
    size = len(points)
    sides = np.ones(size)
    for column in range(size):
        pivot = column
        for row in range(column + 1, size):
            if abs(points[row, column]) > abs(points[pivot, column]):
                pivot = row
        if not abs(points[pivot, column]) > _LEAST_PIVOT:
            return False
        sides[column], sides[pivot] = sides[pivot], sides[column]
        for k in range(size):
            points[column, k], points[pivot, k] = points[pivot, k], points[column, k]
        for row in range(size):
            if row != column:
                factor = points[row, column] / points[column, column]
                sides[row] -= factor * sides[column]
                for k in range(column, size):
                    points[row, k] -= factor * points[column, k]
    for k in range(size):
        intercepts[k] = points[k, k] / sides[k]
        if not _LEAST_INTERCEPT < intercepts[k] < np.inf:
            return False
    return True


@kernel
def update_hyperplane(plane: Hyperplane, f: Floats, ranks: Ints) -> None:
    """Take in a generation's parents and children, whose fronts are `ranks`."""
    objectives = f.shape[1]
    for row in range(len(f)):
        for k in range(objectives):
            plane.ideal[k] = min(plane.ideal[k], f[row, k])
            plane.worst[k] = max(plane.worst[k], f[row, k])
    _update_extremes(plane, f)
    intercepts = np.empty(objectives)
    is_sound = _find_intercepts(rescaled(plane.extremes, plane.ideal, plane.span), intercepts)
    for k in range(objectives):
        if is_sound:
            span = min(intercepts[k] * plane.span[k], plane.worst[k] - plane.ideal[k])
        else:
            span = of_all = 0.0
            for row in range(len(f)):
                of_all = max(of_all, f[row, k] - plane.ideal[k])
                if ranks[row] == 0:
                    span = max(span, f[row, k] - plane.ideal[k])
            if span <= _LEAST_INTERCEPT * plane.span[k]:  # the first front has no extent in this objective
                span = of_all
        if span > 0.0:
            plane.span[k] = span
