"""SMS-EMOA (Beume, Naujoks and Emmerich), as the R2HCA-EMOA paper ran it.

Each step removes the member of the worst front that contributes least to that front's exact
hypervolume. The front is normalised by its own extremes, which get no special protection. The
paper's reference point is that of the published preset.
"""

from typing import NamedTuple

import numpy as np

from hvcore.base.arrays import Floats, Ints
from hvcore.core.contribution.incremental import least_by_bounds
from hvcore.core.contribution.sweep import sweep_contributions
from hvcore.core.emoa.algorithms import on_wfg
from hvcore.core.emoa.engine.layers import initial_ranks, worst_front
from hvcore.core.emoa.engine.presets import Preset, in_phases, phases_for, with_reference
from hvcore.core.emoa.engine.scaling import Reference, extent, rescaled
from hvcore.core.emoa.engine.search import Population, Search, Setup
from hvcore.core.emoa.engine.steady_state import SteadyState, steady_state_loop
from hvcore.core.primitives.rows import rows_of
from hvcore.core.runtime.jit import kernel, subroutine


class State(NamedTuple):
    """What lasts from step to step."""

    ranks: Ints
    reference: float
    shares: Floats  # the least that a member contributes, as a share of its own box, or NaN if not known
    corner: Floats  # the reference point behind them, in the problem's units


@subroutine
def _least_of_all(state: State, f: Floats, front: Floats, ref: Floats, corner: Floats, counters: Ints) -> int:
    """The least contributor when all members form one front, as they do for most of a run.

    An exclusive region is thickest at its own point. So when the reference point comes nearer, the
    region's share of the box does not fall, and when it recedes the region's volume does not.
    """
    boxes = np.ones(len(f))
    bounds = state.shares.copy()
    for i in range(len(f)):
        for k in range(len(ref)):
            boxes[i] *= ref[k] - front[i, k]
            if corner[k] > state.corner[k]:
                bounds[i] *= (state.corner[k] - f[i, k]) / (corner[k] - f[i, k])
        bounds[i] *= boxes[i]
    worst = least_by_bounds(front, ref, bounds, counters)
    for i in range(len(f)):
        state.shares[i] = bounds[i] / boxes[i]
    for k in range(len(ref)):
        state.corner[k] = corner[k]
    return worst


@kernel
def discard(state: State, population: Population, child: int) -> int:
    """The row to vacate."""
    f = population.f
    counters = population.counters
    rows = worst_front(f, state.ranks, child)
    state.shares[child] = np.nan
    if len(rows) == 1:
        return int(rows[0])
    members = rows_of(f, rows)
    ref = np.full(f.shape[1], state.reference)
    corner, span = extent(members)
    front = rescaled(members, corner, span)
    if len(ref) <= 3:  # a sweep of the whole front costs no more than an update
        return int(rows[sweep_contributions(front, ref, counters).argmin()])
    if len(rows) < len(f):
        return int(rows[least_by_bounds(front, ref, np.full(len(rows), np.nan), counters)])
    for k in range(len(ref)):
        corner[k] += state.reference * span[k]
    return _least_of_all(state, f, front, ref, corner, counters)


_run = steady_state_loop(discard, __name__)


def initial_state(population: Population, reference: float) -> State:
    """The state for the first members."""
    rows, objectives = population.f.shape
    return State(initial_ranks(population), reference, np.full(rows, np.nan), np.full(objectives, np.inf))


def sms_emoa(
    setup: Setup, *, reference: Reference | None = None, volumes: on_wfg.Volumes = "tuned", preset: Preset = "robust"
) -> Search:
    """Without a `reference`, the `preset` places the point.

    `volumes="wfg"` makes the same decisions at the paper's cost.
    """
    search = SteadyState(setup)
    phases = phases_for(setup, reference, preset)
    if volumes == "wfg":
        search.driven_by(on_wfg.run_sms_emoa, on_wfg.SmsState(initial_ranks(search.population), phases.early))
    else:
        search.driven_by(_run, initial_state(search.population, phases.early))
    return in_phases(search, setup, phases, with_reference)
