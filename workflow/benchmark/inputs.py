"""The benchmark's point sets: the grid's fronts, and those that confirm its ratios."""

import numpy as np

from hvcore.api.optimisation import optimise
from hvcore.api.problems import get_problem, make_front
from hvcore.api.ranking import is_nondominated
from hvcore.base.arrays import Floats
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.runs.run import derive_seed
from workflow.benchmark.shapes import SHAPES

FRONTS = ("spherical", "linear", "discontinuous", "random", "sphere", "inverted")
#: The same types from other seeds, with their objectives in random order. Each name gives its type.
SHUFFLED = {f"shuffled {front}": front for front in FRONTS}
#: Final populations of NSGA-II. Each name gives its problem.
POPULATIONS = {f"population {problem}": problem for problem in ("dtlz1", "dtlz7", "wfg4")}
#: Those of R2HCA-EMOA, whose members contribute about equally.
CONVERGED = {f"converged {problem}": problem for problem in ("dtlz2", "minus_wfg4")}
#: Shapes that break recursion.
HARD = {f"shape {shape}": shape for shape in ("cliff", "crossed_staircases")}

_GENERATIONS = 200


def group_of(name: str) -> str:
    """`grid`, `shuffled`, `population`, `converged` or `shape`."""
    return name.rpartition(" ")[0] or "grid"


def final_population(name: str, size: int, objectives: int, seed: int) -> Floats:
    """A population of `POPULATIONS` or `CONVERGED`, with its dominated members."""
    problem = get_problem((POPULATIONS | CONVERGED)[name], objectives)
    algorithm = "r2hca" if name in CONVERGED else "nsga2"
    return optimise(problem, algorithm, evaluations=_GENERATIONS * size, population=size, seed=seed).f


def point_set(name: str, size: int, objectives: int, seed: int) -> Floats:
    """At most `size` distinct, non-dominated points. The peers differ on what others contribute."""
    seed = derive_seed(seed, "peers", name, objectives)
    if name in HARD:
        return SHAPES[HARD[name]](size, objectives)
    if name in POPULATIONS | CONVERGED:
        points = final_population(name, size, objectives, seed)
        _, firsts = np.unique(points, axis=0, return_index=True)
        points = points[np.sort(firsts)]
        return points[is_nondominated(points)]
    points = make_front(SHUFFLED.get(name, name), size, objectives, seed=seed)
    return points.take(shuffled(objectives, make_stream(seed + 1)), axis=1) if name in SHUFFLED else points


def reference_for(points: Floats) -> Floats:
    """The worst value plus 1."""
    ref: Floats = points.max(axis=0) + 1.0
    return ref
