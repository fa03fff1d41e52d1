"""The fronts that runs need, as plain data from which any job can make them."""

from collections.abc import Callable
from typing import NamedTuple, TypeAlias

import numpy as np

from hvcore.api.problems import make_front
from hvcore.base.arrays import Floats
from hvcore.core.primitives.random import make_stream, shuffled
from hvcore.replication.plugins.front_files import is_file, own_fronts
from hvcore.replication.runs.model import Settings
from hvcore.replication.runs.run import derive_seed

#: With one seed, a larger front of these kinds begins with the points of a smaller one.
GROWING = (
    *("spherical", "linear", "degenerate", "discontinuous", "discontinuous_thesis"),
    *("sphere", "simplex", "inverted", "random"),
)


class Need(NamedTuple):
    """The fronts of one file: a run's front, or its sample of independent ones."""

    shape: str  #: the name of a kind of front, or a user's file
    points: int
    objectives: int
    seed: int
    sample: int | None = None  #: how many, if they are independent ones
    number: int = 0  #: the run's, which chooses among the sets of a user's file
    options: Settings | None = None  #: for reading that


#: It gives an array with a first dimension for the fronts.
Supply: TypeAlias = Callable[[Need], Floats]


def grows(shape: str) -> bool:
    """Whether the largest front of a ladder holds all its others."""
    return shape in GROWING or is_file(shape)


def _drawn(need: Need, seed: int, turn: int) -> Floats:
    """The file's sets take turns, and each comes in a random order."""
    fronts = own_fronts(need.shape, need.options)
    front = fronts[turn % len(fronts)]
    drawn: Floats = front[shuffled(len(front), make_stream(seed))[: need.points]]
    return drawn


def generate(need: Need) -> Floats:
    """The supply that reads no stored front."""
    seeds = [need.seed] if need.sample is None else [derive_seed(need.seed, i) for i in range(need.sample)]
    fronts = np.empty((len(seeds), need.points, need.objectives))
    for i, seed in enumerate(seeds):
        if is_file(need.shape):
            fronts[i] = _drawn(need, seed, need.number * len(seeds) + i)
        else:
            fronts[i] = make_front(need.shape, need.points, need.objectives, seed=seed)
    return fronts


def keeping_the_last(supply: Supply) -> Supply:
    """Most rungs of a ladder need the same fronts as the one before."""
    last: list[tuple[Need, Floats]] = []

    def kept(need: Need) -> Floats:
        if not last or last[0][0] != need:
            last[:] = [(need, supply(need))]
        return last[0][1]

    return kept
