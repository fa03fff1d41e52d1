"""The points of a true front that lie along reference directions, as pymoo's many-objective problems give them."""

import numpy as np
from numpy.typing import ArrayLike

from hvcore.base.arrays import Floats
from hvcore.base.inputs import as_floats
from hvcore.core.problems.problem import Problem

_SAMPLE = 20_000


def front_along(problem: Problem, directions: ArrayLike) -> Floats:
    """A point of the front for each direction, which starts at the ideal point in objectives scaled from 0 to 1.

    On a simplex or a sphere it is where the ray meets the front. Elsewhere it is the nearest to the ray of a sample.
    """
    rays = as_floats(directions, "ref_dirs")
    if rays.ndim != 2 or rays.shape[1] != problem.objectives:
        raise ValueError(f"ref_dirs has shape {rays.shape}, but {problem.name} has {problem.objectives} objectives")
    if not (np.isfinite(rays).all() and (rays >= 0).all() and rays.any(axis=1).all()):
        raise ValueError("each of ref_dirs must be finite, not negative, and above 0 in some objective")
    sample = problem.front(_SAMPLE)
    ideal = sample.min(axis=0) if problem.ideal is None else problem.ideal
    span = (sample.max(axis=0) if problem.nadir is None else problem.nadir) - ideal
    scaled = (sample - ideal) / span
    is_surface = np.linalg.matrix_rank(scaled) == problem.objectives  # WFG3's line lies on a simplex too
    for norm in (1, 2) if is_surface else ():
        if np.allclose(np.linalg.norm(scaled, norm, axis=1), 1.0, rtol=0, atol=1e-12):
            met: Floats = ideal + span * rays / np.linalg.norm(rays, norm, axis=1, keepdims=True)
            return met
    squares = (scaled**2).sum(axis=1)
    units = rays / np.linalg.norm(rays, axis=1, keepdims=True)
    return sample[[np.argmin(squares - (scaled @ unit) ** 2) for unit in units]]
