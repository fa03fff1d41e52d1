"""IBEA (Zitzler and Künzli) with the additive epsilon indicator, as PISA has it.

There is no non-dominated sorting. A member's loss is how nearly the others cover it, and the
member with the greatest loss goes, one at a time.
"""

import math
from typing import Annotated, TypeAlias

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.base.options import Within
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.scaling import extent
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.runtime.jit import kernel
from hvcore.core.runtime.meter import spend
from hvcore.core.runtime.native import pointer

#: Below this the exponentials leave double precision.
Kappa: TypeAlias = Annotated[float, Within(0.002, 1e6)]


@kernel
def epsilons(f: Floats) -> Floats:
    """[p, q]: the least shift by which p covers q, with each objective scaled to [0, 1]."""
    size, objectives = f.shape
    least, span = extent(f)
    columns = np.empty((objectives, size))
    shifts = np.full((size, size), -np.inf)
    for k in range(objectives):
        for q in range(size):
            columns[k, q] = (f[q, k] - least[k]) / span[k]
    for p in range(size):
        for k in range(objectives):
            value = columns[k, p]
            for q in range(size):
                shifts[p, q] = max(shifts[p, q], value - columns[k, q])
    return shifts


@kernel
def remove_by_loss(terms: Floats, losses: Floats, keep: int) -> Ints:
    """The rows left. Each removal takes its row of `terms` off the `losses`."""
    alive = np.ones(len(losses), np.bool_)
    for _ in range(len(losses) - keep):
        worst = -1
        for q in range(len(losses)):
            if alive[q] and (worst < 0 or losses[q] > losses[worst]):
                worst = q
        alive[worst] = False
        for q in range(len(losses)):
            losses[q] -= terms[worst, q]
    return np.flatnonzero(alive)


@kernel
def survive(kappa: float, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key is the loss that remains."""
    terms = epsilons(population.f[:count])
    losses = np.zeros(count)
    scale = kappa * (max(terms.max(), -terms.min()) or 1.0)
    for p in range(count):
        for q in range(count):
            terms[p, q] = math.exp(-terms[p, q] / scale) if p != q else 0.0
            losses[q] += terms[p, q]
    survivors = remove_by_loss(terms, losses, population.size)
    for row in survivors:
        keys[row, 0] = losses[row]
    spend(pointer(population.counters), count * count * (16 + population.f.shape[1]))
    return survivors


_run = generational_loop(survive, __name__)


def ibea(setup: Setup, *, kappa: Kappa = 0.05) -> Search:
    """A generation costs O(m N^2). A smaller `kappa` gives more weight to the member that covers best."""
    return Generational(setup).driven_by(_run, float(kappa), keys=1, fair=True)
