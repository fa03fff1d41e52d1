"""FV-MOEA (Jiang, Zhang, Ong, Zhang and Tan), as the R2HCA-EMOA paper ran it.

Tournaments go by front. The last front, normalised once, loses its least contributor until it fits.
After a removal each other member gains the volume that the two alone shared, so nothing is recalculated.
"""

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.algorithms import on_wfg
from hvcore.core.emoa.engine.fronts import Bounded, survival_by_volume
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, bounding_for, in_halves
from hvcore.core.emoa.engine.scaling import Reference
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.runtime.jit import kernel
from hvcore.core.subset.by_pivots import reduce_by_deltas

_survive = survival_by_volume(reduce_by_deltas)


@kernel
def survive(state: Bounded, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key is their front."""
    return _survive(state, population, count, keys)


_run = generational_loop(_survive, __name__)


def fv_moea(
    setup: Setup, *, reference: Reference | None = None, volumes: on_wfg.Volumes = "tuned", preset: Preset = "robust"
) -> Search:
    """Without a `reference`, the `preset` places the point.

    `volumes="wfg"` makes the same decisions at the paper's cost.
    """
    state = Bounded(bounding_for(setup, None, reference, preset))
    loop = on_wfg.run_fv_moea if volumes == "wfg" else _run
    return in_halves(Generational(setup).driven_by(loop, state, keys=1), setup)
