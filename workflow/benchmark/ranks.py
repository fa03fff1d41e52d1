"""Non-dominated sorting against moocore and pygmo."""

from collections.abc import Iterator
from functools import partial
from typing import Any

import numpy as np

from hvcore.api.problems import make_front
from hvcore.api.ranking import nondominated_ranks
from hvcore.base.arrays import Floats
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.core.problems.sampling import unit_cube
from hvcore.replication.runs.run import Row, derive_seed
from workflow.benchmark.cells import Contest, cell_rows, peer
from workflow.benchmark.inputs import POPULATIONS, final_population

_SIZES = (200, 1000, 5000, 50_000)
# Many fronts, a few, and one.
_CLOUDS = ("cube", "shell", "sphere")
_TWINS = {f"shuffled {name}": name for name in _CLOUDS}
_THICKNESS = {"shell": 0.1, "sphere": 0.0}


def _cloud(name: str, size: int, objectives: int, seed: int) -> Floats:
    if name in POPULATIONS:
        return final_population(name, size, objectives, seed)
    shape = _TWINS.get(name, name)
    stream = make_stream(seed + 1)
    points = unit_cube(size, objectives, stream)
    if shape in _THICKNESS:
        radii = 1.0 + points[:, :1] * _THICKNESS[shape]
        points = make_front("sphere", size, objectives, seed=seed) * radii
    return points.take(shuffled(objectives, stream), axis=1) if name in _TWINS else points


def _pygmo_ranks(pygmo: Any, points: Floats) -> Any:
    *_, ranks = pygmo.fast_non_dominated_sorting(points)
    return ranks


def race_ranks(objectives: int, seed: int) -> Iterator[Row]:
    """Each cloud at every size, and its shuffled twin and the populations at the smallest."""
    moocore = peer("moocore")
    pygmo = peer("pygmo")
    for name in (*_CLOUDS, *_TWINS, *POPULATIONS):
        sizes = _SIZES if name in _CLOUDS else _SIZES[:1]
        for size in sizes:
            points = _cloud(name, size, objectives, derive_seed(seed, "peers", name, objectives))
            peers = {"moocore": partial(moocore.pareto_rank, points), "pygmo": partial(_pygmo_ranks, pygmo, points)}
            contest = Contest(partial(nondominated_ranks, points), peers, np.array_equal)
            yield from cell_rows({"front": name, "points": size}, contest)
