"""Readings of the reference point, which the HypE report does not give."""

from functools import lru_cache
from typing import Literal, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats
from hvcore.core.primitives.random import make_stream
from hvcore.core.problems.problem import Problem
from hvcore.core.problems.sampling import unit_cube

#: `vector` bounds each objective. `scalar` has its greatest value throughout, as in PISA, and `far` ten times that.
Reading: TypeAlias = Literal["scalar", "vector", "far"]

_SAMPLED_VECTORS = 1000
_MARGIN = 1.1
_FAR = 10


@lru_cache(maxsize=8)
def _bounds(problem: Problem) -> Floats:
    if problem.family == "wfg" and not problem.negated:
        return 2.0 * np.arange(1, problem.objectives + 1) + 1
    if problem.binary:
        return problem.evaluate(problem.lower)  # an empty knapsack leaves all profit behind
    shares = unit_cube(_SAMPLED_VECTORS, problem.variables, make_stream(0))
    greatest: Floats = problem.evaluate(problem.lower + shares * (problem.upper - problem.lower)).max(axis=0)
    return _MARGIN * greatest


def reference_for(problem: Problem, reading: Reading) -> Floats:
    """One point for all runs on an instance. Without a known bound it is 1.1 times the worst of a random sample."""
    bounds = _bounds(problem)
    if reading == "vector":
        return bounds
    factor = _FAR if reading == "far" else 1
    return np.full(len(bounds), factor * bounds.max())
