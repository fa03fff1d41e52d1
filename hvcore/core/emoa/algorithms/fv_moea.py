"""FV-MOEA (Jiang, Zhang, Ong, Zhang and Tan), as the R2HCA-EMOA paper ran it.

Tournaments go by front. The last front, normalised once, loses its least contributor until it fits.
After a removal each other member gains the volume that the two alone shared, so nothing is recalculated.
"""

from hvcore.base.arrays import Floats, Ints
from hvcore.core.emoa.algorithms import on_wfg
from hvcore.core.emoa.engine.fronts import survival_by_volume
from hvcore.core.emoa.engine.generational import Generational, generational_loop
from hvcore.core.emoa.engine.presets import Preset, staged, stages_for
from hvcore.core.emoa.engine.scaling import Reference
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.runtime.jit import kernel
from hvcore.core.subset.tuned import reduce_by_deltas

_survive = survival_by_volume(reduce_by_deltas)
_loop = generational_loop(_survive)


@kernel
def survive(reference: float, population: Population, count: int, keys: Floats) -> Ints:
    """The rows that survive. Their key is their front."""
    return _survive(reference, population, count, keys)


@kernel
def _run(reference: float, population: Population, keys: Floats, evaluations: int) -> None:
    _loop(reference, population, keys, evaluations)


def fv_moea(
    setup: Setup, *, reference: Reference | None = None, volumes: on_wfg.Volumes = "tuned", preset: Preset = "robust"
) -> Search:
    """Without a `reference`, the `preset` places the point.

    `volumes="wfg"` makes the same decisions at the paper's cost.
    """
    stages = stages_for(setup, reference, preset)
    search = Generational(setup).driven_by(on_wfg.run_fv_moea if volumes == "wfg" else _run, stages.early, keys=1)
    return staged(search, setup, stages, lambda _state, value: value)
