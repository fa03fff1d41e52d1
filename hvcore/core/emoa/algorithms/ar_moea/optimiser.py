"""AR-MOEA (Tian, Cheng, Zhang, Cheng and Jin), as PlatEMO has it.

Mating and survival both go by how much IGD-NS would rise without a member, against reference points that
adapt to an archive. Objectives are measured from the best values seen, and never divided.
"""

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.algorithms.ar_moea.igd_ns import LEAST_VALUE, adjusted_distances, reduce_by_igd_ns
from hvcore.core.emoa.algorithms.ar_moea.reference_archive import (
    MEMBERS,
    REFERENCES,
    ReferenceArchive,
    make_archive,
    update_archive,
)
from hvcore.core.emoa.engine.fronts import split_fronts, survivors_of
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.scaling import translated
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import inlined, kernel, subroutine
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer


@subroutine
def _reduce(archive: ReferenceArchive, f: Floats, keep: int) -> tuple[Ints, Floats]:
    distances = adjusted_distances(translated(f, archive.ideal), archive.references[: archive.counts[REFERENCES]])
    return reduce_by_igd_ns(distances, keep)


@inlined
def _update_upper(archive: ReferenceArchive, f: Floats, survivors: Ints) -> None:
    for k in range(f.shape[1]):
        upper = -np.inf
        for row in survivors:
            upper = max(upper, f[row, k])
        archive.upper[k] = upper if upper - archive.ideal[k] >= LEAST_VALUE else 1.0


@kernel
def survive(archive: ReferenceArchive, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key is the rise without them, negated."""
    size = population.size
    f = population.f
    counters = population.counters
    if count > size:
        update_archive(archive, f[size:count], counters)
    split = split_fronts(f[:count], size, counters)
    kept = np.arange(split.places)
    if split.places < len(split.front):
        kept, _ = _reduce(archive, rows_of(f, split.front), split.places)
    survivors = survivors_of(split, kept)
    if count > size:
        _update_upper(archive, f, survivors)
    _, losses = _reduce(archive, rows_of(f, survivors), size)
    for i, loss in enumerate(losses):
        keys[survivors[i], 0] = -loss
    spend(pointer(counters), 4 * (archive.counts[MEMBERS] + count) ** 2 * f.shape[1])
    return survivors


_run = generational_loop(survive, __name__)


def ar_moea(setup: Setup) -> Search:
    """A generation costs O(m N^2). The result is the population, and not the archive."""
    search = Generational(setup)
    return search.driven_by(_run, make_archive(search.population.f[: setup.size], setup.meter.counters), keys=1)
